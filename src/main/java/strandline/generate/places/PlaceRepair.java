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
import strandline.document.MapDocument;
import strandline.document.Sleeper;
import strandline.document.places.PlaceType;
import strandline.document.places.Site;
import strandline.generate.Neighbourhood;
import strandline.generate.Settings;
import strandline.generate.Terrain;
import strandline.geometry.Curves;
import strandline.geometry.Lazy;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.geometry.Walk;

/** Keeps places on their ground and roads joined after a change, and wakes those whose ground it brought back. The rest are left. */
public final class PlaceRepair {
    /** A shore that moves this near to a port may leave it inland. */
    private static final double HARBOUR_REACH_MM = 8;

    private PlaceRepair() {}

    /** {@code fixed} picks any roads that are not to be touched. */
    public static List<Site> follow(MapDocument before, MapDocument map, Neighbourhood near, Predicate<Site> fixed) {
        boolean flooded = !before.tarns().equals(map.tarns());
        boolean rerouted = !before.rivers().items().equals(map.rivers().items());
        if (!near.shoreChanged()
                && !flooded
                && !rerouted
                && before.places().items().equals(map.places().items()))
            return map.places().items();
        Footing footing = new Footing(map);
        Footing former = new Footing(before);
        Set<Site> same = new HashSet<>(before.places().items());
        Predicate<Site.Place> doubtful = place -> flooded
                || (rerouted && Footing.needsARiver(place))
                || near.touches(place.bounds().grown(Footing.needsTheSea(place) ? HARBOUR_REACH_MM : 0));
        Map<String, Site> items = new LinkedHashMap<>();
        for (Site item : map.places().items()) {
            // A detail sheet holds the far ends of its roads, though not the ground under them.
            if (!(item instanceof Site.Place place)
                    || !map.world().extent().contains(place.at())
                    || !(doubtful.test(place) || !same.contains(place))) {
                items.put(item.id(), item);
            } else if (place.pinned() || near.isSealed(place.at())) {
                // It stays where the mapmaker wants it, but a port that has lost the sea is no port.
                boolean stranded = place.type() == PlaceType.PORT
                        && same.contains(place)
                        && !near.isSealed(place.at())
                        && footing.isInland(place)
                        && !former.isInland(place);
                items.put(place.id(), stranded ? place.as(PlaceType.TOWN) : place);
            } else {
                footing.found(place).ifPresent(kept -> items.put(kept.id(), kept));
            }
        }
        for (Site.Place place : map.memory().asleep(Site.Place.class, Sleeper.Cause.GROUND)) {
            if (!items.containsKey(place.id())
                    && doubtful.test(place)
                    && footing.wakes(place, items.values())
                    && !former.wakes(place, List.of())) items.put(place.id(), place);
        }
        mendRoads(before, map, near, fixed, footing, items);
        return List.copyOf(items.values());
    }

    private static void mendRoads(
            MapDocument before,
            MapDocument map,
            Neighbourhood near,
            Predicate<Site> fixed,
            Footing footing,
            Map<String, Site> items) {
        boolean flooded = !before.tarns().equals(map.tarns());
        Set<Site> same = new HashSet<>(before.places().items());
        List<Site.Road> roads = new ArrayList<>(map.places().all(Site.Road.class));
        Lazy<RoadBuilder> builder =
                new Lazy<>(() -> new RoadBuilder(new Terrain(map), map.places().all(Site.Road.class)));
        Settings settings = new Settings(map.places().recipe().settings());
        map.memory().asleep(Site.Road.class, Sleeper.Cause.GROUND).stream()
                .filter(road -> !items.containsKey(road.id())
                        && Ways.areWanted(settings, road.sea())
                        && (road.ends().stream()
                                        .anyMatch(end -> items.containsKey(end)
                                                && before.item(end).isEmpty())
                                || (near.touches(road.path(), 0.3)
                                        && RoadBuilder.isPassable(road.path(), road.sea(), footing.dryLand()))))
                .forEach(roads::add);
        for (Site.Road road : roads) {
            List<Site.Place> ends = road.ends().stream()
                    .map(items::get)
                    .filter(Site.Place.class::isInstance)
                    .map(Site.Place.class::cast)
                    .filter(end -> !road.sea() || end.type() == PlaceType.PORT)
                    .toList();
            if (road.pinned() && same.contains(road))
                ends.forEach(end ->
                        items.computeIfPresent(road.id(), (id, own) -> tugged((Site.Road) own, before, end)));
            if (road.pinned() || (fixed.test(road) && items.containsKey(road.id()))) continue;
            if (map.isDetail() && ends.size() == road.ends().size() && items.containsKey(road.id())) {
                Site.Road led =
                        ends.stream().reduce(road, (own, end) -> tugged(own, before, end), (first, second) -> second);
                boolean cut = (flooded || near.touches(led.path(), 0.3))
                        && !RoadBuilder.isPassable(led.path(), led.sea(), footing.dryLand());
                items.compute(
                        road.id(), (id, old) -> cut ? builder.get().detour(led).orElse(null) : led);
                continue;
            }
            boolean sound = ends.size() == road.ends().size()
                    && ends.stream().allMatch(end -> reaches(road, end))
                    && !((flooded || !same.contains(road) || near.touches(road.path(), 0.3))
                            && !RoadBuilder.isPassable(road.path(), road.sea(), footing.dryLand()));
            Optional<Site.Road> again = sound
                    ? Optional.of(road)
                    : ends.size() < 2
                            ? Optional.empty()
                            : builder.get()
                                    .between(ends.get(0), ends.get(1), road.sea())
                                    .map(found -> road.along(found.path()));
            items.compute(road.id(), (id, old) -> again.orElse(null));
        }
    }

    private static boolean reaches(Site.Road road, Site.Place end) {
        return Math.min(
                        road.path().first().distance(end.at()),
                        road.path().last().distance(end.at()))
                < (road.sea() ? 1.7 * RoadBuilder.HARBOUR_MM : 0.05);
    }

    /** A drawn road goes along with a place that it ended at. */
    private static Site.Road tugged(Site.Road road, MapDocument before, Site.Place end) {
        Point was = before.places()
                .find(end.id(), Site.Place.class)
                .map(Site.Place::at)
                .orElse(end.at());
        boolean first = road.path().first().equals(was);
        if (was.equals(end.at()) || !(first || road.path().last().equals(was))) return road;
        Walk walk = new Walk(Curves.densified(first ? road.path() : road.path().reversed(), 1));
        double reach = Math.min(walk.length(), 8 + 3 * was.distance(end.at()));
        Line bent = Line.of(IntStream.range(0, walk.line().size())
                .mapToObj(i -> walk.line()
                        .point(i)
                        .plus(end.at().minus(was).times(Math.pow(Math.max(0, 1 - walk.distanceTo(i) / reach), 1.3))))
                .toList());
        return bent.size() < 2 ? road : road.along(first ? bent : bent.reversed());
    }

    /** A road from a new settlement to the nearest one that it can reach. */
    public static Optional<Site.Road> link(Site.Place place, MapDocument map) {
        if (map.places().recipe().drawnOnly()
                || !place.type().isSettlement()
                || map.isSecret(place)
                || map.places().all(Site.Road.class).stream().allMatch(Site.Road::sea)) return Optional.empty();
        RoadBuilder builder = new RoadBuilder(new Terrain(map), map.places().all(Site.Road.class));
        return map.places().all(Site.Place.class).stream()
                .filter(other -> other.type().isSettlement() && !map.isSecret(other) && !other.equals(place))
                .sorted(Comparator.comparingDouble(other -> other.at().distance(place.at())))
                .limit(3)
                .flatMap(other -> builder.between(place, other, false).stream())
                .findFirst();
    }
}
