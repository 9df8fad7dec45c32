package strandline.edit.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.RoadKind;
import strandline.edit.EditResult;
import strandline.generate.TerrainSurvey;
import strandline.generate.places.RoadBuilder;
import strandline.generate.places.RoadStrokeFitter;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.RegionIndex;

/** Roads that are drawn, or asked for between two places. */
final class DrawnRoads {
    private static final double SNAP_MM = 5;

    private DrawnRoads() {}

    static EditResult withRoad(MapDocument map, PlaceEdit.AddRoad add) {
        Line drawn = add.path();
        if (drawn.length() < 2) return EditResult.unlisted(map);

        List<Point> points = Curves.smoothed(drawn, 0.8, 0.5).points();
        boolean sea = add.kind() == RoadKind.FERRY || isMostlyOverWater(points, map);
        Optional<PlaceItem.Place> from = placeNear(map, drawn.first());
        Optional<PlaceItem.Place> to = placeNear(map, drawn.last());
        if (!sea) {
            from.map(PlaceItem.Place::at)
                    .or(() -> add.exact() ? Optional.empty() : roadNear(map, drawn.first()))
                    .ifPresent(at -> points.set(0, at));
            to.map(PlaceItem.Place::at)
                    .or(() -> add.exact() ? Optional.empty() : roadNear(map, drawn.last()))
                    .ifPresent(at -> points.set(points.size() - 1, at));
        }
        Line path = Curves.simplified(Line.of(points), 0.005);
        return EditResult.putting(
                map,
                new PlaceItem.Road(
                        map.freshId("road"),
                        sea || add.exact() ? path : bent(path, map),
                        sea,
                        from.map(PlaceItem.Place::id).orElse(null),
                        to.map(PlaceItem.Place::id).orElse(null),
                        true,
                        suited(add.kind(), sea)));
    }

    private static boolean isMostlyOverWater(List<Point> points, MapDocument map) {
        RegionIndex land = new RegionIndex(map.land());
        return 2 * points.stream().filter(land::contains).count() < points.size();
    }

    /** A way over water is a sea lane, unless a ferry was asked for. */
    private static @Nullable RoadKind suited(@Nullable RoadKind wanted, boolean sea) {
        return sea == (wanted == RoadKind.FERRY) ? wanted : null;
    }

    static EditResult withKind(MapDocument map, PlaceEdit.SetRoad set) {
        PlaceItem.Road road = map.places()
                .find(set.id(), PlaceItem.Road.class)
                .orElseThrow(() -> map.item(set.id()).isPresent()
                        ? new Refusal("'" + set.id() + "' is not a road.")
                        : Refusal.unknownId(set.id()));
        if (road.sea()
                && set.kind() != RoadKind.FERRY
                && isMostlyOverWater(Curves.densified(road.path(), 0.5).points(), map))
            throw new Refusal(
                    "That way runs over water, so it can be a ferry but not a " + Keyword.of(set.kind()) + ".");
        return EditResult.putting(map, road.as(set.kind()));
    }

    /** It goes through every town that the stroke passes. */
    private static Line bent(Line stroke, MapDocument map) {
        MeasuredLine measured = new MeasuredLine(stroke);
        SortedMap<Double, Point> stops = new TreeMap<>(Map.of(0.0, stroke.first(), measured.length(), stroke.last()));
        for (PlaceItem.Place place : map.places().all(PlaceItem.Place.class)) {
            double along = measured.nearest(place.at());
            if (place.type().isSettlement()
                    && !map.isSecret(place)
                    && measured.gapTo(place.at()) < SNAP_MM
                    && Math.min(along, measured.length() - along) > 2 * SNAP_MM) stops.put(along, place.at());
        }
        List<Double> at = List.copyOf(stops.keySet());
        List<Point> points = new ArrayList<>();
        for (int i = 1; i < at.size(); i++) {
            List<Point> leg = Curves.resampled(measured.slice(at.get(i - 1), at.get(i)), 2)
                    .points();
            leg.set(0, stops.get(at.get(i - 1)));
            leg.set(leg.size() - 1, stops.get(at.get(i)));
            points.addAll(RoadStrokeFitter.of(Line.of(leg), map).points());
        }
        return Line.of(points);
    }

    private static Optional<Point> roadNear(MapDocument map, Point at) {
        return map.places().all(PlaceItem.Road.class).stream()
                .filter(road -> !road.sea())
                .map(road -> new MeasuredLine(road.path()))
                .map(measured -> measured.at(measured.nearest(at)))
                .filter(point -> point.distance(at) < SNAP_MM)
                .min(Comparator.comparingDouble(at::distance));
    }

    static EditResult joined(MapDocument map, PlaceEdit.JoinPlaces join) {
        PlaceItem.Place from = PlaceStage.place(map, join.from());
        PlaceItem.Place to = PlaceStage.place(map, join.to());
        if (from.equals(to)) throw new Refusal("A road needs two different places.");
        TerrainSurvey terrain = new TerrainSurvey(map);
        RoadBuilder builder = new RoadBuilder(terrain, map.places().all(PlaceItem.Road.class));
        RegionIndex dry = builder.dryLand();
        PlaceItem.Road way = join.kind() == RoadKind.FERRY
                ? builder.between(from, to, true)
                        .orElseThrow(() -> new Refusal("No water joins those places; draw the ferry instead."))
                : builder.between(from, to, false)
                        .or(() -> builder.between(inland(from, terrain, dry), inland(to, terrain, dry), false)
                                .map(road -> road.along(Line.of(Stream.of(
                                                List.of(from.at()), road.path().points(), List.of(to.at()))
                                        .flatMap(List::stream)
                                        .toList()))))
                        .or(() -> builder.between(from, to, true))
                        .orElseThrow(
                                () -> new Refusal(
                                        "Water, a narrow neck of land or steep ground bars the way between those places; draw the road instead."));
        // Where it shares another road's way, it must stay on it.
        boolean alone = Curves.shareNear(
                                way.path(),
                                map.places().all(PlaceItem.Road.class).stream()
                                        .map(PlaceItem.Road::path)
                                        .toList(),
                                0.6)
                        * way.path().length()
                < 2 * SNAP_MM;
        Line bent = way.sea() || !alone ? way.path() : RoadStrokeFitter.of(way.path(), map);
        return EditResult.putting(
                map,
                new PlaceItem.Road(
                        map.freshId("road"),
                        RoadBuilder.isPassable(bent, way.sea(), dry) ? bent : way.path(),
                        way.sea(),
                        from.id(),
                        to.id(),
                        true,
                        suited(join.kind(), way.sea())));
    }

    /** Roads are routed clear of the shore, so a place at the water's edge sets out from the driest ground in its reach. */
    private static PlaceItem.Place inland(PlaceItem.Place place, TerrainSurvey terrain, RegionIndex dry) {
        double unit = terrain.map().world().detail();
        if (terrain.inland(place.at()) > 2 * unit) return place;
        return IntStream.range(0, 4 * 16)
                .mapToObj(i -> Point.polar(1.5 * unit * (1 + (i >> 4)), i * Math.PI / 8))
                .filter(by ->
                        RoadBuilder.isPassable(Line.of(place.at(), place.at().plus(by)), false, dry))
                .max(Comparator.comparingDouble(by -> terrain.inland(place.at().plus(by)) - by.length() / 3))
                .map(place::shifted)
                .orElse(place);
    }

    private static Optional<PlaceItem.Place> placeNear(MapDocument map, Point at) {
        return map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.at().distance(at) < SNAP_MM)
                .min(Comparator.comparingDouble(place -> place.at().distance(at)));
    }
}
