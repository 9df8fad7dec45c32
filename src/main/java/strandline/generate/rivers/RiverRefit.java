package strandline.generate.rivers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import strandline.document.Kept;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Recipe;
import strandline.document.Sleeper;
import strandline.document.rivers.RiverProfile;
import strandline.document.rivers.Water;
import strandline.generate.Neighbourhood;
import strandline.generate.Settings;
import strandline.geometry.Curves;
import strandline.geometry.Dice;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.geometry.Scalars;
import strandline.geometry.Walk;

/**
 * Fits the rivers to other rain, other heights or a wider world. Those that still fit stay, and the rain fills the
 * rest. A new river that runs where an old one ran is that river, and has its id.
 */
public record RiverRefit(RainRivers generator, Settings settings, Dice dice) {
    private static final double SAME_REACH_MM = 3;
    private static final double SAME_SHARE = 0.35;
    /** How far a locked river is kept beyond the lock, for the new ground to take it over. */
    private static final double VERGE_MM = 1;

    /** What no dice may change. A river that crosses a locked area is kept inside it, and joined to the ground outside. */
    public static List<Water> kept(MapDocument map) {
        Kept kept = new Kept(map);
        Courses courses = new Courses(map);
        List<Water> items = new ArrayList<>();
        List<Water.River> rivers = new ArrayList<>();
        for (Water water : kept.in(map.rivers())) {
            if (water instanceof Water.River river) {
                rivers.add(
                        kept.isLocked(river) && !river.pinned() ? joinedUp(river, rivers, kept, map, courses) : river);
                items.add(rivers.get(rivers.size() - 1));
            } else {
                items.add(water);
            }
        }
        return items;
    }

    private static Water.River joinedUp(
            Water.River river, List<Water.River> others, Kept kept, MapDocument map, Courses courses) {
        Walk walk = new Walk(river.course());
        double[] inside = DoubleStream.iterate(0, at -> at < walk.length() + 0.5, at -> at + 0.5)
                .filter(at -> kept.isLocked(walk.at(at)))
                .toArray();
        if (inside.length == 0) return river;
        double entry = Math.max(0, inside[0] - VERGE_MM);
        double exit = Math.min(walk.length(), inside[inside.length - 1] + VERGE_MM);
        double from = entry;
        // Upstream it is kept for as long as the new ground would feed it.
        while (from > 0 && fits(walk.slice(Math.max(0, from - 1), entry + VERGE_MM), map, courses)) {
            from = Math.max(0, from - 1);
        }
        boolean foot = courses.endsWell(river, others)
                && (exit >= walk.length() || fits(walk.slice(exit - VERGE_MM, walk.length()), map, courses));
        if (from == 0 && foot) return river;
        Line head = walk.slice(from, foot ? walk.length() : exit);
        Line course = foot ? head : courses.runOn(head, others);
        return new Water.River(
                river.id(),
                course,
                from == 0 ? river.sourceWidth() : Water.River.MIN_WIDTH_MM,
                river.mouthWidth(),
                false);
    }

    private static boolean fits(Line reach, MapDocument map, Courses courses) {
        return map.land().contains(reach.first())
                && courses.staysAshore(reach)
                && RiverProfile.deepestCut(reach, map) < Watershed.shallows(map);
    }

    public MapDocument refit(MapDocument before, MapDocument map, Neighbourhood near) {
        Recipe was = before.rivers().recipe();
        boolean ownChanged = !was.equals(map.rivers().recipe());
        if (near.widened())
            return near.shoreChanged() ? inheriting(map, runOn(map, near), near::isNew, List.of()) : map;
        boolean newGround =
                !before.elevation().unedited().equals(map.elevation().unedited());
        if (!ownChanged && !newGround) return RiverRepair.follow(before, map, near, dice);
        Kept kept = new Kept(map);
        if (!newGround
                && near.isEmpty()
                && was.settings().keySet().stream()
                        .allMatch(key -> key.equals(RainRivers.WIDTH.name())
                                || !was.differs(map.rivers().recipe(), key)))
            return widened(
                    map,
                    kept,
                    settings.number(RainRivers.WIDTH) / new Settings(was.settings()).number(RainRivers.WIDTH));
        List<Water> held = kept(map);
        Set<String> ids = held.stream()
                .filter(water -> water.pinned() || kept.isLocked(water))
                .map(Water::id)
                .collect(Collectors.toSet());
        MapDocument whole = map.withAll(
                held.stream().filter(water -> ids.contains(water.id())).toList());
        List<Water> hollows = new ArrayList<>(new Watershed(map).tarns(map, dice));
        Predicate<Water> stays = water -> ids.contains(water.id())
                || (water instanceof Water.River river
                        ? !RiverRepair.isDammed(river, before, map)
                        : !newGround || hollows.stream().anyMatch(hollow -> sameness(water, hollow) > 0));
        if (settings.number(RainRivers.RAINFALL) == 0)
            return map.sleeping(
                    map.rivers().items().stream()
                            .filter(water -> !kept.holds(water))
                            .toList(),
                    Sleeper.Cause.SURPLUS);
        List<Water> fitting = whole.rivers().items().stream().filter(stays).toList();
        List<Water> staying = sound(
                ownChanged
                        ? fitting.stream()
                                .filter(water -> ids.contains(water.id()) || water instanceof Water.Tarn)
                                .toList()
                        : RiverRepair.follow(before, whole.withItems(LayerId.RIVERS, fitting), near, dice)
                                .rivers()
                                .items(),
                ids,
                map);
        MapDocument filled = inheriting(
                map,
                staying,
                point -> true,
                whole.rivers().items().stream()
                        .filter(water ->
                                staying.stream().noneMatch(other -> other.id().equals(water.id())))
                        .toList());
        // A river that an edit has turned aside may match none of the new ones, and only less rain dries it up.
        boolean drier = settings.number(RainRivers.RAINFALL) < new Settings(was.settings()).number(RainRivers.RAINFALL);
        List<Water> left = whole.rivers().items().stream()
                .filter(water -> filled.rivers().find(water.id()).isEmpty()
                        && (kept.isTouched(water)
                                || (ownChanged
                                        && !drier
                                        && fitting.contains(water)
                                        && filled.rivers().items().stream()
                                                .allMatch(other -> sameness(water, other) == 0
                                                        || (water instanceof Water.River arm
                                                                && other instanceof Water.River trunk
                                                                && Courses.leaves(arm, trunk))))))
                .toList();
        return rejoined(filled.withAll(left), kept)
                .sleeping(
                        whole.rivers().items().stream()
                                .filter(water ->
                                        filled.rivers().find(water.id()).isEmpty() && !left.contains(water))
                                .toList(),
                        Sleeper.Cause.SURPLUS);
    }

    private static MapDocument widened(MapDocument map, Kept kept, double ratio) {
        DoubleUnaryOperator scaled =
                width -> Scalars.clamp(width * ratio, Water.River.MIN_WIDTH_MM, Water.River.MAX_WIDTH_MM);
        return map.withAll(map.rivers().all(Water.River.class).stream()
                .filter(river -> !river.pinned() && !kept.isLocked(river))
                .map(river -> new Water.River(
                        river.id(),
                        river.course(),
                        scaled.applyAsDouble(river.sourceWidth()),
                        scaled.applyAsDouble(river.mouthWidth()),
                        false))
                .toList());
    }

    /** Without the rivers that have lost what they flowed into, unless they must stay. */
    private static List<Water> sound(List<Water> items, Set<String> fixed, MapDocument map) {
        Courses courses = new Courses(map);
        List<Water> left = new ArrayList<>(items);
        for (boolean shrinking = true; shrinking; ) {
            List<Water.River> rivers = left.stream()
                    .filter(Water.River.class::isInstance)
                    .map(Water.River.class::cast)
                    .toList();
            shrinking = left.removeIf(water -> water instanceof Water.River river
                    && !fixed.contains(river.id())
                    && !courses.endsWell(river, rivers));
        }
        return left;
    }

    /** Runs on any river that stayed while what it flowed into was drawn again. */
    private static MapDocument rejoined(MapDocument map, Kept kept) {
        Courses courses = new Courses(map);
        MapDocument joined = map;
        for (Water.River river : map.rivers().all(Water.River.class)) {
            List<Water.River> all = joined.rivers().all(Water.River.class);
            if (!courses.endsWell(river, all)
                    && courses.staysAshore(river.course())
                    && !kept.isLocked(river.course().last()))
                joined = joined.with(river.along(courses.runOn(
                        river.course(),
                        all.stream()
                                .filter(other ->
                                        !other.equals(river) && !Courses.joins(/* river= */ other, /* other= */ river))
                                .toList())));
        }
        return joined;
    }

    /** The rivers that left the old paper, run on from its edge. */
    private static List<Water> runOn(MapDocument map, Neighbourhood near) {
        Courses courses = new Courses(map);
        List<Water> items = new ArrayList<>(map.rivers().all(Water.Tarn.class));
        List<Water.River> rivers = new ArrayList<>();
        for (Water.River river : map.rivers().all(Water.River.class)) {
            List<Line> known = Curves.runs(river.course(), point -> !near.isNew(point));
            if (!near.isNew(river.course().last())
                    && (courses.endsWell(river, map.rivers().all(Water.River.class))
                            || near.known().inset(river.course().last()) > VERGE_MM)) rivers.add(river);
            else if (!known.isEmpty())
                rivers.add(river.along(courses.runOn(
                        new Walk(river.course())
                                .slice(
                                        0,
                                        new Walk(river.course())
                                                        .nearest(known.get(known.size() - 1)
                                                                .last())
                                                + VERGE_MM),
                        rivers)));
            else if (river.pinned()) rivers.add(river);
        }
        items.addAll(rivers);
        return items;
    }

    /** The given water and what the rain adds, under the ids of any dropped or sleeping water that it replaces. */
    private MapDocument inheriting(MapDocument map, List<Water> given, Predicate<Point> open, List<Water> dropped) {
        List<Water> all = generator.filled(map.withItems(LayerId.RIVERS, given), settings, dice, open);
        List<Water> fresh = new ArrayList<>(all.subList(given.size(), all.size()));
        List<Water> forebears = new ArrayList<>(dropped);
        forebears.sort(Comparator.comparing(
                        (Water water) -> map.lore(water.id()).name().isEmpty())
                .thenComparingDouble(water -> -water.bounds().longSide()));
        forebears.addAll(map.memory().asleep(Water.class, Sleeper.Cause.SURPLUS));
        Map<Water, String> ids = new HashMap<>();
        for (Water old : forebears) {
            fresh.stream()
                    .filter(water -> !ids.containsKey(water) && sameness(old, water) > 0)
                    .max(Comparator.comparingDouble(water -> sameness(old, water)))
                    .ifPresent(heir -> ids.put(heir, old.id()));
        }
        Set<String> known = map.knownIds();
        fresh.replaceAll(water -> water.withId(ids.getOrDefault(
                water,
                known.contains(water.id())
                        ? water.id().replaceFirst("-.*", "-")
                                + dice.keyed(water.id()).keyed(known.size()).tag()
                        : water.id())));
        return map.withItems(
                LayerId.RIVERS, Stream.concat(given.stream(), fresh.stream()).toList());
    }

    /** How much two waters have in common, or nothing if they are not the same water. */
    private static double sameness(Water one, Water other) {
        if (!one.bounds().grown(SAME_REACH_MM).meets(other.bounds())) return 0;
        if (one instanceof Water.Tarn lake)
            return other instanceof Water.Tarn same
                    ? lake.water().intersection(same.water()).area()
                    : 0;
        if (!(one instanceof Water.River river && other instanceof Water.River same)) return 0;
        double shared = Curves.shareNear(river.course(), List.of(same.course()), SAME_REACH_MM)
                * river.course().length();
        return shared
                                > Math.max(
                                        2 * SAME_REACH_MM,
                                        SAME_SHARE
                                                * Math.min(
                                                        river.course().length(),
                                                        same.course().length()))
                        || shared > 0.9 * river.course().length()
                ? shared
                : 0;
    }
}
