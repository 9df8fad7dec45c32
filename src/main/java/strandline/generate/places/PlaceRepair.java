package strandline.generate.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import strandline.common.Lazy;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.memory.DormantItem;
import strandline.document.places.PlaceItem;
import strandline.generate.EditNeighbourhood;
import strandline.generate.GeneratorSettings;
import strandline.generate.TerrainSurvey;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/** Keeps places on their ground and roads joined after a change, and wakes those whose ground it brought back. The rest are left. */
public final class PlaceRepair {
    /** A shore that moves this near to a port may leave it inland. */
    private static final double HARBOUR_REACH_MM = 8;

    private PlaceRepair() {}

    /** {@code fixed} picks any roads that are not to be touched. */
    public static List<PlaceItem> follow(
            MapDocument before, MapDocument map, EditNeighbourhood near, Predicate<PlaceItem> fixed) {
        boolean flooded = !before.tarns().equals(map.tarns());
        boolean rerouted = !before.rivers().items().equals(map.rivers().items());
        if (!near.shoreChanged()
                && !flooded
                && !rerouted
                && before.places().items().equals(map.places().items()))
            return map.places().items();
        PlaceGroundRules placeGroundRules = new PlaceGroundRules(map);
        PlaceGroundRules former = new PlaceGroundRules(before);
        Set<PlaceItem> same = new HashSet<>(before.places().items());
        Predicate<PlaceItem.Place> doubtful = place -> flooded
                || (rerouted && PlaceGroundRules.needsARiver(place))
                || near.touches(place.bounds().grown(PlaceGroundRules.needsTheSea(place) ? HARBOUR_REACH_MM : 0));
        Map<ItemId, PlaceItem> items = new LinkedHashMap<>();
        for (PlaceItem item : map.places().items()) {
            // A detail sheet holds the far ends of its roads, though not the ground under them.
            if (!(item instanceof PlaceItem.Place place)
                    || !map.world().extent().contains(place.at())
                    || !(doubtful.test(place) || !same.contains(place))) {
                items.put(item.id(), item);
            } else if (place.pinned() || near.isSealed(place.at())) {
                // It stays where the mapmaker wants it, but a port that has lost the sea is no port.
                boolean stranded = place.type().hasHarbour()
                        && same.contains(place)
                        && !near.isSealed(place.at())
                        && placeGroundRules.isInland(place)
                        && !former.isInland(place);
                items.put(
                        place.id(),
                        stranded
                                ? place.as(
                                        place.type().traits().withoutHarbour().orElseThrow())
                                : place);
            } else {
                placeGroundRules.found(place).ifPresent(kept -> items.put(kept.id(), kept));
            }
        }
        for (PlaceItem.Place place : map.memory().dormant(PlaceItem.Place.class, DormantItem.Cause.GROUND)) {
            if (!items.containsKey(place.id())
                    && doubtful.test(place)
                    && placeGroundRules.wakes(place, items.values())
                    && !former.wakes(place, List.of())) items.put(place.id(), place);
        }
        mendRoads(before, map, near, fixed, placeGroundRules, items);
        return List.copyOf(items.values());
    }

    private static void mendRoads(
            MapDocument before,
            MapDocument map,
            EditNeighbourhood near,
            Predicate<PlaceItem> fixed,
            PlaceGroundRules placeGroundRules,
            Map<ItemId, PlaceItem> items) {
        boolean flooded = !before.tarns().equals(map.tarns());
        Set<PlaceItem> same = new HashSet<>(before.places().items());
        List<PlaceItem.Road> roads = new ArrayList<>(map.places().all(PlaceItem.Road.class));
        Lazy<RoadBuilder> builder = new Lazy<>(
                () -> new RoadBuilder(new TerrainSurvey(map), map.places().all(PlaceItem.Road.class)));
        GeneratorSettings settings = new GeneratorSettings(map.places().recipe().settings());
        map.memory().dormant(PlaceItem.Road.class, DormantItem.Cause.GROUND).stream()
                .filter(road -> !items.containsKey(road.id())
                        && RoadNetwork.areWanted(settings, road.sea())
                        && (road.ends().stream()
                                        .anyMatch(end -> items.containsKey(end)
                                                && before.item(end).isEmpty())
                                || (near.touches(road.path(), 0.3)
                                        && RoadBuilder.isPassable(
                                                road.path(), road.sea(), placeGroundRules.dryLand()))))
                .forEach(roads::add);
        for (PlaceItem.Road road : roads) {
            List<PlaceItem.Place> ends = road.ends().stream()
                    .map(items::get)
                    .filter(PlaceItem.Place.class::isInstance)
                    .map(PlaceItem.Place.class::cast)
                    .filter(end -> !road.sea() || !hasLostItsHarbour(end, before))
                    .toList();
            if (road.pinned() && same.contains(road))
                ends.forEach(end ->
                        items.computeIfPresent(road.id(), (id, own) -> tugged((PlaceItem.Road) own, before, end)));
            if (road.pinned() || (fixed.test(road) && items.containsKey(road.id()))) continue;
            if (map.isDetail() && ends.size() == road.ends().size() && items.containsKey(road.id())) {
                PlaceItem.Road led =
                        ends.stream().reduce(road, (own, end) -> tugged(own, before, end), (first, second) -> second);
                boolean cut = (flooded || near.touches(led.path(), 0.3))
                        && !RoadBuilder.isPassable(led.path(), led.sea(), placeGroundRules.dryLand());
                items.compute(
                        road.id(), (id, old) -> cut ? builder.get().detour(led).orElse(null) : led);
                continue;
            }
            boolean sound = ends.size() == road.ends().size()
                    && ends.stream().allMatch(end -> reaches(road, end))
                    && !((flooded || !same.contains(road) || near.touches(road.path(), 0.3))
                            && !RoadBuilder.isPassable(road.path(), road.sea(), placeGroundRules.dryLand()));
            Optional<PlaceItem.Road> again = sound
                    ? Optional.of(road)
                    : ends.size() < 2
                            ? Optional.empty()
                            : builder.get()
                                    .between(ends.get(0), ends.get(1), road.sea())
                                    .map(found -> road.along(found.path()));
            items.compute(road.id(), (id, old) -> again.orElse(null));
        }
    }

    /** A ferry may serve a place that never had one. */
    private static boolean hasLostItsHarbour(PlaceItem.Place place, MapDocument before) {
        return !place.type().hasHarbour()
                && before.places()
                        .find(place.id(), PlaceItem.Place.class)
                        .filter(was -> was.type().hasHarbour())
                        .isPresent();
    }

    private static boolean reaches(PlaceItem.Road road, PlaceItem.Place end) {
        return Math.min(
                        road.path().first().distance(end.at()),
                        road.path().last().distance(end.at()))
                < (road.sea() ? 1.7 * RoadBuilder.HARBOUR_MM : 0.05);
    }

    /** A drawn road goes along with a place that it ended at. */
    private static PlaceItem.Road tugged(PlaceItem.Road road, MapDocument before, PlaceItem.Place end) {
        Point was = before.places()
                .find(end.id(), PlaceItem.Place.class)
                .map(PlaceItem.Place::at)
                .orElse(end.at());
        boolean first = road.path().first().equals(was);
        if (was.equals(end.at()) || !(first || road.path().last().equals(was))) return road;
        MeasuredLine measured = new MeasuredLine(
                Curves.densified(first ? road.path() : road.path().reversed(), 1));
        double reach = Math.min(measured.length(), 8 + 3 * was.distance(end.at()));
        Line bent = Line.of(IntStream.range(0, measured.line().size())
                .mapToObj(i -> measured.line()
                        .point(i)
                        .plus(end.at()
                                .minus(was)
                                .times(Math.pow(Math.max(0, 1 - measured.distanceTo(i) / reach), 1.3))))
                .toList());
        return bent.size() < 2 ? road : road.along(first ? bent : bent.reversed());
    }

    /** A road from a new settlement to the nearest one that it can reach. */
    public static Optional<PlaceItem.Road> link(PlaceItem.Place place, MapDocument map) {
        if (map.places().recipe().drawnOnly()
                || !place.type().isSettlement()
                || map.isSecret(place)
                || map.places().all(PlaceItem.Road.class).stream().allMatch(PlaceItem.Road::sea))
            return Optional.empty();
        RoadBuilder builder =
                new RoadBuilder(new TerrainSurvey(map), map.places().all(PlaceItem.Road.class));
        return map.places().all(PlaceItem.Place.class).stream()
                .filter(other -> other.type().isSettlement() && !map.isSecret(other) && !other.equals(place))
                .sorted(Comparator.comparingDouble(other -> other.at().distance(place.at())))
                .limit(3)
                .flatMap(other -> builder.between(place, other, false).stream())
                .findFirst();
    }
}
