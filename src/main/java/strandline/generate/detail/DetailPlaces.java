package strandline.generate.detail;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import strandline.document.places.PlaceGround;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.MapScope;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

/** The parent's places and ways on a detail. Sizes are for A3. */
record DetailPlaces(DetailEnlargement view, DetailLineWiggles bends) {
    private static final double LARGEST_MM = 90;

    /** Every place, however far off, since a road must be able to say where it leads. */
    List<PlaceItem.Place> places() {
        return view.parent().places().all(PlaceItem.Place.class).stream()
                .map(place -> {
                    PlaceType type = place.type();
                    double growth = Math.pow(view.zoom(), type.traits().growth(MapScope.of(view.sheet())));
                    Point at = view.of(place.at());
                    List<Line> plan = place.plan().stream()
                            .flatMap(line -> type.isLong()
                                    ? bends.of(line, 0.3).stream()
                                            .max(Comparator.comparingDouble(Line::length))
                                            .map(run -> Curves.simplified(run, 0.02))
                                            .stream()
                                    : Stream.of(line.map(point -> point.minus(place.at())
                                            .times(growth)
                                            .plus(at))))
                            .toList();
                    return new PlaceItem.Place(
                            place.id(),
                            type,
                            at,
                            Math.min(
                                    LARGEST_MM,
                                    place.size()
                                            * growth
                                            / view.parent().world().detail()),
                            plan,
                            place.art(),
                            false,
                            place.look());
                })
                .toList();
    }

    List<PlaceItem.Road> roads() {
        return view.parent().places().all(PlaceItem.Road.class).stream()
                .flatMap(road -> bends.ofWay(road.path(), road.sea()).stream()
                        .map(run -> road.along(run).withPin(false)))
                .toList();
    }

    /**
     * On the parent, a port's symbol reaches the water. Enlarged, its middle would stand well inland, so it moves to the
     * waterside within that symbol, and its ways follow.
     */
    List<PlaceItem> atTheWaterside(
            List<PlaceItem.Place> places, List<PlaceItem.Road> roads, Region land, List<WaterItem.River> rivers) {
        RegionIndex shore = new RegionIndex(land);
        List<PlaceItem.Road> ways = new ArrayList<>(roads);
        List<PlaceItem> sites = new ArrayList<>();
        for (PlaceItem.Place place : places) {
            Point from = place.at();
            Optional<Point> quay = place.type().standsOn(PlaceGround.COAST)
                            && view.work().contains(from)
                            && shore.contains(from)
                    ? shore.nearestEdge(from)
                            .filter(edge -> edge.distance(from)
                                            < 4
                                                    * view.zoom()
                                                    * view.parent().world().detail()
                                    && view.work().inset(edge) > 1)
                    : Optional.empty();
            Point to = quay.map(edge -> edge.towards(
                                    from, Math.min(1, (1.5 + 0.2 * place.size()) / edge.distance(from)))
                            .rounded())
                    .filter(at -> at.equals(from)
                            || rivers.stream()
                                    .noneMatch(river -> river.bounds().meets(Box.of(List.of(from, at)))
                                            && !Curves.crossings(Line.of(from, at), river.course())
                                                    .isEmpty()))
                    .orElse(from);
            sites.add(place.shifted(to.minus(from)));
            if (!to.equals(from))
                ways.replaceAll(
                        road -> !road.sea() && road.ends().contains(place.id()) ? led(road, from, to, shore) : road);
        }
        sites.addAll(ways);
        return sites;
    }

    private static PlaceItem.Road led(PlaceItem.Road road, Point from, Point to, RegionIndex land) {
        boolean first = road.path().first().distance(from) < 1;
        if (!first && road.path().last().distance(from) > 1) return road;
        Line path = first ? road.path() : road.path().reversed();
        Line dragged = Curves.dragged(path, from, to, Math.min(0.9 * path.length(), 10 + 2 * from.distance(to)));
        Line led = Curves.runs(dragged, point -> !land.contains(point)).size()
                        <= Curves.runs(path, point -> !land.contains(point)).size()
                ? dragged
                : Curves.densified(
                        Line.of(Stream.concat(Stream.of(to), path.points().stream())
                                .toList()),
                        0.8);
        return road.along(first ? led : led.reversed());
    }
}
