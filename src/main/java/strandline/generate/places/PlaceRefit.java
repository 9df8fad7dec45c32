package strandline.generate.places;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.memory.DormantItem;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.generate.EditNeighbourhood;
import strandline.generate.GeneratorSettings;
import strandline.generate.Parameter;
import strandline.generate.TerrainSurvey;
import strandline.generate.TerrainSurveyCache;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.BoxIndex;

/**
 * Fits the places to other settings or other ground. Every place that still has its ground stays where it is. A setting
 * that asks for more of a type wakes or founds that many, and one that asks for fewer puts the last founded, which had
 * the worst sites, to sleep. New land is settled as thickly as the old. Only places that gained or lost a neighbour get new ways.
 */
record PlaceRefit(
        MapDocument before,
        EditNeighbourhood near,
        TerrainSurveyCache terrains,
        GeneratorSettings settings,
        SeededRandom random) {
    /** Land must grow by this share before anything is founded on it. */
    private static final double GROWTH_SHARE = 1.05;

    /** A generated place makes way for an imported one that is this near. */
    private static final double CROWDING_MM = 7;

    MapDocument of(MapDocument given) {
        GeneratorSettings old = new GeneratorSettings(before.places().recipe().settings());
        ProtectedItems protectedItems = new ProtectedItems(given);
        MapDocument map = makingWay(given, protectedItems);
        boolean grown = map.land().area() > GROWTH_SHARE * before.land().area();
        if (grown || !old.equals(settings))
            map = landmarks(
                    camps(recounted(map, old, grown, protectedItems), old, protectedItems), old, protectedItems);
        for (boolean sea : List.of(false, true)) {
            if (RoadNetwork.areWanted(old, sea) && !RoadNetwork.areWanted(settings, sea))
                map = map.makingDormant(
                        map.places().all(PlaceItem.Road.class).stream()
                                .filter(road -> road.sea() == sea && !protectedItems.holds(road))
                                .toList(),
                        DormantItem.Cause.SURPLUS);
        }
        map = map.withItems(LayerId.PLACES, PlaceRepair.follow(before, map, near, protectedItems::isLocked));
        Set<ItemId> stirred = new HashSet<>();
        for (PlaceItem item : before.places().differences(map.places())) {
            if (item instanceof PlaceItem.Road road) {
                if (map.item(road.id()).isEmpty()) stirred.addAll(road.ends());
            } else if (before.item(item.id()).isEmpty()) stirred.add(item.id());
        }
        boolean everywhere = !old.text(PlaceGenerator.WAYS).equals(settings.text(PlaceGenerator.WAYS));
        if (map.land().isEmpty()
                || (stirred.isEmpty()
                        && !everywhere
                        && (protectedItems.lockedArea().isEmpty() || !near.shoreChanged()))) return map;
        MapDocument joined = map.withItems(
                LayerId.PLACES,
                new RoadNetwork(terrains.of(map), settings, protectedItems)
                        .laid(
                                map.places().items(),
                                (one, other) ->
                                        everywhere || stirred.contains(one.id()) || stirred.contains(other.id())));
        return withoutBypasses(joined, protectedItems);
    }

    /** A generated way that skips a place which has just woken was only standing in for the ways through that place. */
    private MapDocument withoutBypasses(MapDocument map, ProtectedItems protectedItems) {
        List<PlaceItem.Place> woken = map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type().isSettlement() && before.memory().isDormant(place.id()))
                .toList();
        List<PlaceItem.Road> roads = new ArrayList<>(map.places().all(PlaceItem.Road.class));
        Set<ItemId> bypasses = new HashSet<>();
        for (PlaceItem.Road road : List.copyOf(roads)) {
            List<Point> ends = road.ends().stream()
                    .flatMap(end -> map.places().find(end, PlaceItem.Place.class).stream())
                    .map(PlaceItem.Place::at)
                    .toList();
            if (ends.size() < 2
                    || protectedItems.holds(road)
                    || before.item(road.id()).isEmpty()) continue;
            double span = ends.get(0).distance(ends.get(1));
            boolean skips = woken.stream()
                    .anyMatch(place -> (!road.sea() || place.type().hasHarbour())
                            && ends.stream().allMatch(end -> end.distance(place.at()) < span)
                            && !road.ends().contains(place.id()));
            if (skips && hasAnotherWay(road, roads)) {
                roads.remove(road);
                bypasses.add(road.id());
            }
        }
        return map.makingDormant(
                map.places().items().stream()
                        .filter(item -> bypasses.contains(item.id()))
                        .toList(),
                DormantItem.Cause.SURPLUS);
    }

    private static boolean hasAnotherWay(PlaceItem.Road road, List<PlaceItem.Road> roads) {
        Set<ItemId> reached = new HashSet<>(List.of(road.ends().get(0)));
        for (int known = 0; known < reached.size(); ) {
            known = reached.size();
            for (PlaceItem.Road other : roads)
                if (other.sea() == road.sea()
                        && !other.equals(road)
                        && other.ends().stream().anyMatch(reached::contains)) reached.addAll(other.ends());
        }
        return reached.containsAll(road.ends());
    }

    private MapDocument makingWay(MapDocument map, ProtectedItems protectedItems) {
        Set<PlaceItem> known = new HashSet<>(before.places().items());
        BoxIndex<PlaceItem.Place> newcomers = new BoxIndex<>(
                map.places().all(PlaceItem.Place.class).stream()
                        .filter(place -> !known.contains(place))
                        .toList(),
                place -> Box.around(place.at(), CROWDING_MM));
        return map.makingDormant(
                map.places().all(PlaceItem.Place.class).stream()
                        .filter(place -> !protectedItems.holds(place)
                                && !newcomers.meeting(Box.around(place.at(), 0)).isEmpty())
                        .toList(),
                DormantItem.Cause.SURPLUS);
    }

    private MapDocument recounted(
            MapDocument given, GeneratorSettings old, boolean grown, ProtectedItems protectedItems) {
        if (given.land().isEmpty()) return given;
        Predicate<Point> open = point -> !protectedItems.isLocked(point)
                && (near.widened()
                        ? near.isNew(point)
                        : !grown || !before.land().contains(point));
        double area = new PlaceFounder(terrains.of(given), random, open).landArea();
        PlaceQuotas was = PlaceQuotas.of(
                grown ? area * before.land().area() / given.land().area() : area, given, old, random);
        PlaceQuotas now = PlaceQuotas.of(area, given, settings, random);
        MapDocument map = given;
        Map<PlaceType, Integer> lacking = new LinkedHashMap<>();
        for (PlaceType type : now.wanted().keySet()) {
            int more = now.of(type) - was.of(type);
            List<PlaceItem.Place> standing = map.places().all(PlaceItem.Place.class).stream()
                    .filter(place -> place.type() == type)
                    .toList();
            List<PlaceItem.Place> free = new ArrayList<>(standing.stream()
                    .filter(place -> !protectedItems.holds(place))
                    .toList());
            Collections.reverse(free);
            if (more < 0)
                map = map.makingDormant(
                        free.stream()
                                .limit(
                                        now.of(type) == 0
                                                ? free.size()
                                                : Math.max(0, Math.min(-more, standing.size() - now.of(type))))
                                .toList(),
                        DormantItem.Cause.SURPLUS);
            // On land that has grown, those that it once drowned come before any that are new.
            List<PlaceItem.Place> woken = grown
                    ? wakeable(map, type, DormantItem.Cause.GROUND).toList()
                    : wakeable(map, type, DormantItem.Cause.SURPLUS)
                            .limit(Math.max(0, more))
                            .toList();
            map = map.withAll(woken);
            lacking.put(type, more - woken.size());
        }
        PlaceFounder survey = new PlaceFounder(terrains.of(map), random, open);
        lacking.forEach(survey::found);
        return map.withAll(survey.founded());
    }

    private static Stream<PlaceItem.Place> wakeable(MapDocument map, PlaceType type, DormantItem.Cause cause) {
        PlaceGroundRules placeGroundRules = new PlaceGroundRules(map);
        return map.memory().dormant(PlaceItem.Place.class, cause).stream()
                .filter(place -> place.type() == type
                        && placeGroundRules.wakes(place, map.places().items()));
    }

    /** They sleep while the setting is nothing. */
    private MapDocument landmarks(MapDocument map, GeneratorSettings old, ProtectedItems protectedItems) {
        if (settings.number(PlaceGenerator.LANDMARKS) == 0)
            return map.makingDormant(
                    map.places().all(PlaceItem.Place.class).stream()
                            .filter(place -> place.type().isLandmark() && !protectedItems.holds(place))
                            .toList(),
                    DormantItem.Cause.SURPLUS);
        if (old.number(PlaceGenerator.LANDMARKS) > 0 || map.land().isEmpty()) return map;
        MapDocument woken = map.withAll(Arrays.stream(PlaceType.values())
                .filter(PlaceType::isLandmark)
                .flatMap(type -> wakeable(map, type, DormantItem.Cause.SURPLUS))
                .toList());
        return woken.withAll(new LandmarkPlacer(terrains.of(woken))
                .generate(point -> !protectedItems.isLocked(point), random.keyed("wonders")));
    }

    /** A greater chance only adds a camp, and a lesser one only takes one away. */
    private MapDocument camps(MapDocument given, GeneratorSettings old, ProtectedItems protectedItems) {
        Map<PlaceType, Parameter.Amount> chances = new EnumMap<>(Map.of(
                PlaceType.HUTS,
                IsletCamps.VILLAGE,
                PlaceType.SHRINE,
                IsletCamps.SHRINE,
                PlaceType.CASTAWAY,
                IsletCamps.CASTAWAY));
        MapDocument map = given;
        double growth = settings.number(IsletCamps.SIZE) / old.number(IsletCamps.SIZE);
        if (growth != 1)
            map = map.withAll(map.places().all(PlaceItem.Place.class).stream()
                    .filter(place -> !place.plan().isEmpty() && !place.type().isLong() && !protectedItems.holds(place))
                    .map(place -> place.planned(place.plan().stream()
                            .map(line -> line.map(point -> place.at().towards(point, growth)))
                            .toList()))
                    .toList());
        if (given.land().isEmpty()
                || chances.values().stream().allMatch(chance -> settings.number(chance) == old.number(chance)))
            return map;
        TerrainSurvey bare = terrains.of(map.withItems(
                LayerId.PLACES,
                map.places().items().stream()
                        .filter(item -> !(item instanceof PlaceItem.Place place && chances.containsKey(place.type())))
                        .toList()));
        PlaceFounder survey = new PlaceFounder(bare, random, point -> !protectedItems.isLocked(point));
        IsletCamps isletCamps = new IsletCamps(bare, settings);
        List<PlaceItem.Place> wanted = isletCamps.generate(settings, survey::isFree, random);
        double huts = settings.number(IsletCamps.VILLAGE) - old.number(IsletCamps.VILLAGE);
        for (Map.Entry<PlaceType, Parameter.Amount> chance : chances.entrySet()) {
            PlaceType type = chance.getKey();
            double more = settings.number(chance.getValue())
                    - old.number(chance.getValue())
                    + (type == PlaceType.SHRINE ? huts : 0);
            List<PlaceItem.Place> standing = map.places().all(PlaceItem.Place.class).stream()
                    .filter(place -> place.type() == type)
                    .toList();
            Optional<PlaceItem.Place> fresh =
                    wanted.stream().filter(place -> place.type() == type).findFirst();
            if (more < 0 && fresh.isEmpty())
                map = map.makingDormant(
                        standing.stream()
                                .filter(place -> !protectedItems.holds(place))
                                .toList(),
                        DormantItem.Cause.SURPLUS);
            if (more <= 0 || fresh.isEmpty() || !standing.isEmpty() || survey.count(type) > 0) continue;
            Point at = type != PlaceType.SHRINE
                    ? fresh.get().at()
                    : map.places().all(PlaceItem.Place.class).stream()
                            .filter(place -> place.type() == PlaceType.HUTS)
                            .map(PlaceItem.Place::at)
                            .findFirst()
                            .orElse(fresh.get().at());
            map = map.with(wakeable(map, type, DormantItem.Cause.SURPLUS)
                    .findFirst()
                    .orElse(fresh.get().shifted(at.minus(fresh.get().at()))));
        }
        return map;
    }
}
