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
import strandline.document.Kept;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Sleeper;
import strandline.document.places.PlaceType;
import strandline.document.places.Site;
import strandline.generate.Neighbourhood;
import strandline.generate.Parameter;
import strandline.generate.Settings;
import strandline.generate.Terrain;
import strandline.generate.Terrains;
import strandline.geometry.Box;
import strandline.geometry.BoxIndex;
import strandline.geometry.Dice;
import strandline.geometry.Point;

/**
 * Fits the places to other settings or other ground. Every place that still has its ground stays where it is. A setting
 * that asks for more of a type wakes or founds that many, and one that asks for fewer puts the last founded, which had
 * the worst sites, to sleep. New land is settled as thickly as the old. Only places that gained or lost a neighbour get new ways.
 */
record Resettling(MapDocument before, Neighbourhood near, Terrains terrains, Settings settings, Dice dice) {
    /** Land must grow by this share before anything is founded on it. */
    private static final double GROWTH_SHARE = 1.05;

    /** A generated place makes way for an imported one that is this near. */
    private static final double CROWDING_MM = 7;

    MapDocument of(MapDocument given) {
        Settings old = new Settings(before.places().recipe().settings());
        Kept kept = new Kept(given);
        MapDocument map = makingWay(given, kept);
        boolean grown = map.land().area() > GROWTH_SHARE * before.land().area();
        if (grown || !old.equals(settings))
            map = landmarks(camps(recounted(map, old, grown, kept), old, kept), old, kept);
        for (boolean sea : List.of(false, true)) {
            if (Ways.areWanted(old, sea) && !Ways.areWanted(settings, sea))
                map = map.sleeping(
                        map.places().all(Site.Road.class).stream()
                                .filter(road -> road.sea() == sea && !kept.holds(road))
                                .toList(),
                        Sleeper.Cause.SURPLUS);
        }
        map = map.withItems(LayerId.PLACES, PlaceRepair.follow(before, map, near, kept::isLocked));
        Set<String> stirred = new HashSet<>();
        for (Site site : before.places().differences(map.places())) {
            if (site instanceof Site.Road road) {
                if (map.item(road.id()).isEmpty()) stirred.addAll(road.ends());
            } else if (before.item(site.id()).isEmpty()) stirred.add(site.id());
        }
        boolean everywhere = !old.text(Settlers.WAYS).equals(settings.text(Settlers.WAYS));
        if (map.land().isEmpty()
                || (stirred.isEmpty() && !everywhere && (kept.lockedArea().isEmpty() || !near.shoreChanged())))
            return map;
        return map.withItems(
                LayerId.PLACES,
                new Ways(terrains.of(map), settings, kept)
                        .laid(
                                map.places().items(),
                                (one, other) ->
                                        everywhere || stirred.contains(one.id()) || stirred.contains(other.id())));
    }

    private MapDocument makingWay(MapDocument map, Kept kept) {
        Set<Site> known = new HashSet<>(before.places().items());
        BoxIndex<Site.Place> newcomers = new BoxIndex<>(
                map.places().all(Site.Place.class).stream()
                        .filter(place -> !known.contains(place))
                        .toList(),
                place -> Box.around(place.at(), CROWDING_MM));
        return map.sleeping(
                map.places().all(Site.Place.class).stream()
                        .filter(place -> !kept.holds(place)
                                && !newcomers.meeting(Box.around(place.at(), 0)).isEmpty())
                        .toList(),
                Sleeper.Cause.SURPLUS);
    }

    private MapDocument recounted(MapDocument given, Settings old, boolean grown, Kept kept) {
        if (given.land().isEmpty()) return given;
        Predicate<Point> open = point -> !kept.isLocked(point)
                && (near.widened()
                        ? near.isNew(point)
                        : !grown || !before.land().contains(point));
        double area = new SiteSurvey(terrains.of(given), dice, open).landArea();
        Quotas was =
                Quotas.of(grown ? area * before.land().area() / given.land().area() : area, given, old, dice);
        Quotas now = Quotas.of(area, given, settings, dice);
        MapDocument map = given;
        Map<PlaceType, Integer> lacking = new LinkedHashMap<>();
        for (PlaceType type : now.wanted().keySet()) {
            int more = now.of(type) - was.of(type);
            List<Site.Place> standing = map.places().all(Site.Place.class).stream()
                    .filter(place -> place.type() == type)
                    .toList();
            List<Site.Place> free = new ArrayList<>(
                    standing.stream().filter(place -> !kept.holds(place)).toList());
            Collections.reverse(free);
            if (more < 0)
                map = map.sleeping(
                        free.stream()
                                .limit(
                                        now.of(type) == 0
                                                ? free.size()
                                                : Math.max(0, Math.min(-more, standing.size() - now.of(type))))
                                .toList(),
                        Sleeper.Cause.SURPLUS);
            // On land that has grown, those that it once drowned come before any that are new.
            List<Site.Place> woken = grown
                    ? wakeable(map, type, Sleeper.Cause.GROUND).toList()
                    : wakeable(map, type, Sleeper.Cause.SURPLUS)
                            .limit(Math.max(0, more))
                            .toList();
            map = map.withAll(woken);
            lacking.put(type, more - woken.size());
        }
        SiteSurvey survey = new SiteSurvey(terrains.of(map), dice, open);
        lacking.forEach(survey::found);
        return map.withAll(survey.founded());
    }

    private static Stream<Site.Place> wakeable(MapDocument map, PlaceType type, Sleeper.Cause cause) {
        Footing footing = new Footing(map);
        return map.memory().asleep(Site.Place.class, cause).stream()
                .filter(place -> place.type() == type
                        && footing.wakes(place, map.places().items()));
    }

    /** They sleep while the setting is nothing. */
    private MapDocument landmarks(MapDocument map, Settings old, Kept kept) {
        if (settings.number(Settlers.LANDMARKS) == 0)
            return map.sleeping(
                    map.places().all(Site.Place.class).stream()
                            .filter(place -> place.type().isLandmark() && !kept.holds(place))
                            .toList(),
                    Sleeper.Cause.SURPLUS);
        if (old.number(Settlers.LANDMARKS) > 0 || map.land().isEmpty()) return map;
        MapDocument woken = map.withAll(Arrays.stream(PlaceType.values())
                .filter(PlaceType::isLandmark)
                .flatMap(type -> wakeable(map, type, Sleeper.Cause.SURPLUS))
                .toList());
        return woken.withAll(
                new Landmarks(terrains.of(woken)).generate(point -> !kept.isLocked(point), dice.keyed("wonders")));
    }

    /** A greater chance only adds a camp, and a lesser one only takes one away. */
    private MapDocument camps(MapDocument given, Settings old, Kept kept) {
        Map<PlaceType, Parameter.Amount> chances = new EnumMap<>(Map.of(
                PlaceType.HUTS, Camps.VILLAGE, PlaceType.SHRINE, Camps.SHRINE, PlaceType.CASTAWAY, Camps.CASTAWAY));
        MapDocument map = given;
        double growth = settings.number(Camps.SIZE) / old.number(Camps.SIZE);
        if (growth != 1)
            map = map.withAll(map.places().all(Site.Place.class).stream()
                    .filter(place -> !place.plan().isEmpty() && !place.type().isLong() && !kept.holds(place))
                    .map(place -> place.planned(place.plan().stream()
                            .map(line -> line.map(point -> place.at().towards(point, growth)))
                            .toList()))
                    .toList());
        if (given.land().isEmpty()
                || chances.values().stream().allMatch(chance -> settings.number(chance) == old.number(chance)))
            return map;
        Terrain bare = terrains.of(map.withItems(
                LayerId.PLACES,
                map.places().items().stream()
                        .filter(site -> !(site instanceof Site.Place place && chances.containsKey(place.type())))
                        .toList()));
        SiteSurvey survey = new SiteSurvey(bare, dice, point -> !kept.isLocked(point));
        Camps camps = new Camps(bare, settings);
        List<Site.Place> wanted = camps.generate(settings, survey::isFree, dice);
        double huts = settings.number(Camps.VILLAGE) - old.number(Camps.VILLAGE);
        for (Map.Entry<PlaceType, Parameter.Amount> chance : chances.entrySet()) {
            PlaceType type = chance.getKey();
            double more = settings.number(chance.getValue())
                    - old.number(chance.getValue())
                    + (type == PlaceType.SHRINE ? huts : 0);
            List<Site.Place> standing = map.places().all(Site.Place.class).stream()
                    .filter(place -> place.type() == type)
                    .toList();
            Optional<Site.Place> fresh =
                    wanted.stream().filter(place -> place.type() == type).findFirst();
            if (more < 0 && fresh.isEmpty())
                map = map.sleeping(
                        standing.stream().filter(place -> !kept.holds(place)).toList(), Sleeper.Cause.SURPLUS);
            if (more <= 0 || fresh.isEmpty() || !standing.isEmpty() || survey.count(type) > 0) continue;
            Point at = type != PlaceType.SHRINE
                    ? fresh.get().at()
                    : map.places().all(Site.Place.class).stream()
                            .filter(place -> place.type() == PlaceType.HUTS)
                            .map(Site.Place::at)
                            .findFirst()
                            .orElse(fresh.get().at());
            map = map.with(wakeable(map, type, Sleeper.Cause.SURPLUS)
                    .findFirst()
                    .orElse(fresh.get().shifted(at.minus(fresh.get().at()))));
        }
        return map;
    }
}
