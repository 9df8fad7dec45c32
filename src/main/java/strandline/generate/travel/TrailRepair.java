package strandline.generate.travel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.document.Item;
import strandline.document.ItemShape;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.memory.DormantItem;
import strandline.document.places.PlaceItem;
import strandline.document.places.TravelMode;
import strandline.generate.EditNeighbourhood;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;

/**
 * Keeps each trail running through its stops. A leg is found again when a stop at either end moves, goes or comes back,
 * or when the shore, heights, roads or painted cover under it change; the other legs stay as they are. A trail that has
 * fewer than two stops left, or no way between them, is dormant until it has.
 */
public final class TrailRepair {
    /** A path this near to a stop passes through it. */
    private static final double AT_A_STOP_MM = 0.05;
    /** A change this near to a leg is under it. */
    private static final double UNDERFOOT_MM = 1;

    private final MapDocument before;
    private final MapDocument map;
    private final EditNeighbourhood near;
    private final Lazy<RouteFinder> routes;

    private TrailRepair(MapDocument before, MapDocument map, EditNeighbourhood near) {
        this.before = before;
        this.map = map;
        this.near = near;
        routes = new Lazy<>(() -> new RouteFinder(map));
    }

    /** {@code map} must already have its places and roads repaired. */
    public static MapDocument follow(MapDocument before, MapDocument map, EditNeighbourhood near) {
        TrailRepair repair = new TrailRepair(before, map, near);
        MapDocument result = map;
        for (PlaceItem.Trail trail : map.places().all(PlaceItem.Trail.class)) {
            if (!repair.isOwn(trail) || !repair.isDisturbed(trail)) continue;
            Optional<PlaceItem.Trail> found = repair.rerouted(trail);
            result = found.isPresent()
                    ? result.with(found.get())
                    : result.makingDormant(List.of(trail), DormantItem.Cause.GROUND);
        }
        for (PlaceItem.Trail trail : map.memory().dormant(PlaceItem.Trail.class, DormantItem.Cause.GROUND)) {
            if (repair.isOwn(trail)
                    && map.item(trail.id()).isEmpty()
                    && (repair.isDisturbed(trail) || near.shoreChanged()))
                result = result.withAll(repair.rerouted(trail).stream().toList());
        }
        return result;
    }

    /** A detail leaves an inherited trail to its parent, and the players' map has only pieces of trails. */
    private boolean isOwn(PlaceItem.Trail trail) {
        return trail.stops().size() > 1
                && !map.campaign().veiled()
                && (!map.isDetail()
                        || trail.id().handSheet() == map.freshId("trail").handSheet());
    }

    /** The stops that are on a map. The trail keeps the ids of the others, for when they come back. */
    private static List<PlaceItem.Place> stops(PlaceItem.Trail trail, MapDocument on) {
        return trail.stops().stream()
                .flatMap(id -> on.places().find(id, PlaceItem.Place.class).stream())
                .toList();
    }

    private static List<Point> positions(PlaceItem.Trail trail, MapDocument on) {
        return stops(trail, on).stream().map(PlaceItem.Place::at).toList();
    }

    private boolean isDisturbed(PlaceItem.Trail trail) {
        return !positions(trail, before).equals(positions(trail, map)) || groundChanged(trail.path());
    }

    private boolean groundChanged(Line path) {
        if (near.touches(path, UNDERFOOT_MM)) return true;
        List<Point> steps = Curves.resampled(path, UNDERFOOT_MM).points();
        if (!before.tarns().equals(map.tarns())
                && steps.stream()
                        .anyMatch(step ->
                                before.tarns().contains(step) != map.tarns().contains(step))) return true;
        Box reach = path.bounds().grown(UNDERFOOT_MM);
        return Stream.<Item<?>>concat(lostRoads(), repainted())
                .filter(item -> item.bounds().meets(reach))
                .anyMatch(item -> item instanceof CoverItem.Sowing paint
                        ? steps.stream().anyMatch(paint.area()::contains)
                        : runsAlong(steps, item.shape()));
    }

    /** The roads that have gone or been laid differently, as they were. */
    private Stream<PlaceItem.Road> lostRoads() {
        return before.places().all(PlaceItem.Road.class).stream()
                .filter(road -> !road.sea()
                        && map.places()
                                .find(road.id(), PlaceItem.Road.class)
                                .filter(now -> now.path().equals(road.path()))
                                .isEmpty());
    }

    private Stream<CoverItem.Sowing> repainted() {
        List<CoverItem.Sowing> old = before.landCover().all(CoverItem.Sowing.class);
        List<CoverItem.Sowing> now = map.landCover().all(CoverItem.Sowing.class);
        return Stream.concat(
                old.stream().filter(paint -> !now.contains(paint)), now.stream().filter(paint -> !old.contains(paint)));
    }

    /** More than crossing it, or meeting it at a town. */
    private static boolean runsAlong(List<Point> steps, ItemShape road) {
        return steps.stream()
                .filter(step -> road.gapTo(step) < UNDERFOOT_MM)
                .skip(4)
                .findAny()
                .isPresent();
    }

    private Optional<PlaceItem.Trail> rerouted(PlaceItem.Trail trail) {
        Map<List<Point>, Line> old = legs(trail.path(), positions(trail, before));
        List<PlaceItem.Place> stops = stops(trail, map);
        List<Point> points = new ArrayList<>();
        for (int i = 1; i < stops.size(); i++) {
            PlaceItem.Place from = stops.get(i - 1);
            PlaceItem.Place to = stops.get(i);
            if (from.at().equals(to.at())) continue;
            Optional<Line> known = Optional.ofNullable(old.get(List.of(from.at(), to.at())));
            Optional<Line> leg =
                    known.filter(line -> !groundChanged(line)).or(() -> found(from, to, trail.by(), known));
            if (leg.isEmpty()) return Optional.empty();
            points.addAll(leg.get().points());
        }
        return points.isEmpty() ? Optional.empty() : Optional.of(trail.along(Line.of(points)));
    }

    /** No way can be searched for beyond the paper, so a leg that ends there stays as it was, or else runs straight. */
    private Optional<Line> found(PlaceItem.Place from, PlaceItem.Place to, TravelMode by, Optional<Line> known) {
        Box paper = map.sheet().bounds();
        return paper.contains(from.at()) && paper.contains(to.at())
                ? routes.get().from(from, List.of(to), by).get(0).map(Journey::path)
                : known.or(() -> Optional.of(Line.of(from.at(), to.at())));
    }

    /** The stretches of a path between each stop and the next, by their two ends. None is found after a stop that it misses. */
    private static Map<List<Point>, Line> legs(Line path, List<Point> stops) {
        Map<List<Point>, Line> legs = new HashMap<>();
        List<Point> points = path.points();
        if (stops.isEmpty() || path.first().distance(stops.get(0)) > AT_A_STOP_MM) return legs;
        for (int start = 0, end = 1, next = 1; end < points.size() && next < stops.size(); end++) {
            if (points.get(end).distance(stops.get(next)) > AT_A_STOP_MM) continue;
            legs.put(List.of(stops.get(next - 1), stops.get(next)), Line.of(points.subList(start, end + 1)));
            start = end;
            next++;
        }
        return legs;
    }
}
