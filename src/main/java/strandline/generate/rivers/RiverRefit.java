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
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.memory.DormantItem;
import strandline.document.rivers.RiverProfile;
import strandline.document.rivers.WaterItem;
import strandline.generate.EditNeighbourhood;
import strandline.generate.GeneratorSettings;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/**
 * Fits the rivers to other rain, other heights or a wider world. Those that still fit stay, and the rain fills the
 * rest. A new river that runs where an old one ran is that river, and has its id.
 */
public record RiverRefit(RainRivers generator, GeneratorSettings settings, SeededRandom dice) {
    private static final double SAME_REACH_MM = 3;
    private static final double SAME_SHARE = 0.35;
    /** How far a locked river is kept beyond the lock, for the new ground to take it over. */
    private static final double VERGE_MM = 1;

    /** What no dice may change. A river that crosses a locked area is kept inside it, and joined to the ground outside. */
    public static List<WaterItem> kept(MapDocument map) {
        ProtectedItems protectedItems = new ProtectedItems(map);
        RiverCourses riverCourses = new RiverCourses(map);
        List<WaterItem> items = new ArrayList<>();
        List<WaterItem.River> rivers = new ArrayList<>();
        for (WaterItem item : protectedItems.in(map.rivers())) {
            if (item instanceof WaterItem.River river) {
                rivers.add(
                        protectedItems.isLocked(river) && !river.pinned()
                                ? joinedUp(river, rivers, protectedItems, map, riverCourses)
                                : river);
                items.add(rivers.get(rivers.size() - 1));
            } else {
                items.add(item);
            }
        }
        return items;
    }

    private static WaterItem.River joinedUp(
            WaterItem.River river,
            List<WaterItem.River> others,
            ProtectedItems protectedItems,
            MapDocument map,
            RiverCourses riverCourses) {
        MeasuredLine measured = new MeasuredLine(river.course());
        double[] inside = DoubleStream.iterate(0, at -> at < measured.length() + 0.5, at -> at + 0.5)
                .filter(at -> protectedItems.isLocked(measured.at(at)))
                .toArray();
        if (inside.length == 0) return river;
        double entry = Math.max(0, inside[0] - VERGE_MM);
        double exit = Math.min(measured.length(), inside[inside.length - 1] + VERGE_MM);
        double from = entry;
        // Upstream it is kept for as long as the new ground would feed it.
        while (from > 0 && fits(measured.slice(Math.max(0, from - 1), entry + VERGE_MM), map, riverCourses)) {
            from = Math.max(0, from - 1);
        }
        boolean foot = riverCourses.endsWell(river, others)
                && (exit >= measured.length()
                        || fits(measured.slice(exit - VERGE_MM, measured.length()), map, riverCourses));
        if (from == 0 && foot) return river;
        Line head = measured.slice(from, foot ? measured.length() : exit);
        Line course = foot ? head : riverCourses.runOn(head, others);
        return new WaterItem.River(
                river.id(),
                course,
                from == 0 ? river.sourceWidth() : WaterItem.River.MIN_WIDTH_MM,
                river.mouthWidth(),
                false);
    }

    private static boolean fits(Line reach, MapDocument map, RiverCourses riverCourses) {
        return map.land().contains(reach.first())
                && riverCourses.staysAshore(reach)
                && RiverProfile.deepestCut(reach, map) < Watershed.shallows(map);
    }

    public MapDocument refit(MapDocument before, MapDocument map, EditNeighbourhood near) {
        LayerRecipe was = before.rivers().recipe();
        boolean ownChanged = !was.equals(map.rivers().recipe());
        if (near.widened())
            return near.shoreChanged() ? inheriting(map, runOn(map, near), near::isNew, List.of()) : map;
        boolean newGround =
                !before.elevation().unedited().equals(map.elevation().unedited());
        if (!ownChanged && !newGround) return RiverRepair.follow(before, map, near, dice);
        ProtectedItems protectedItems = new ProtectedItems(map);
        if (!newGround
                && near.isEmpty()
                && was.settings().keySet().stream()
                        .allMatch(key -> key.equals(RainRivers.WIDTH.name())
                                || !was.differs(map.rivers().recipe(), key)))
            return widened(
                    map,
                    protectedItems,
                    settings.number(RainRivers.WIDTH) / new GeneratorSettings(was.settings()).number(RainRivers.WIDTH));
        List<WaterItem> held = kept(map);
        Set<ItemId> ids = held.stream()
                .filter(item -> item.pinned() || protectedItems.isLocked(item))
                .map(WaterItem::id)
                .collect(Collectors.toSet());
        MapDocument whole = map.withAll(
                held.stream().filter(item -> ids.contains(item.id())).toList());
        List<WaterItem> hollows = new ArrayList<>(new Watershed(map).tarns(map, dice));
        Predicate<WaterItem> stays = item -> ids.contains(item.id())
                || (item instanceof WaterItem.River river
                        ? !RiverRepair.isDammed(river, before, map)
                        : !newGround || hollows.stream().anyMatch(hollow -> sameness(item, hollow) > 0));
        if (settings.number(RainRivers.RAINFALL) == 0)
            return map.makingDormant(
                    map.rivers().items().stream()
                            .filter(item -> !protectedItems.holds(item))
                            .toList(),
                    DormantItem.Cause.SURPLUS);
        List<WaterItem> fitting = whole.rivers().items().stream().filter(stays).toList();
        List<WaterItem> staying = sound(
                ownChanged
                        ? fitting.stream()
                                .filter(item -> ids.contains(item.id()) || item instanceof WaterItem.Tarn)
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
                        .filter(item ->
                                staying.stream().noneMatch(other -> other.id().equals(item.id())))
                        .toList());
        // A river that an edit has turned aside may match none of the new ones, and only less rain dries it up.
        boolean drier = settings.number(RainRivers.RAINFALL)
                < new GeneratorSettings(was.settings()).number(RainRivers.RAINFALL);
        List<WaterItem> left = whole.rivers().items().stream()
                .filter(item -> filled.rivers().find(item.id()).isEmpty()
                        && (protectedItems.isTouched(item)
                                || (ownChanged
                                        && !drier
                                        && fitting.contains(item)
                                        && filled.rivers().items().stream()
                                                .allMatch(other -> sameness(item, other) == 0
                                                        || (item instanceof WaterItem.River arm
                                                                && other instanceof WaterItem.River trunk
                                                                && RiverCourses.leaves(arm, trunk))))))
                .toList();
        return rejoined(filled.withAll(left), protectedItems)
                .makingDormant(
                        whole.rivers().items().stream()
                                .filter(item -> filled.rivers().find(item.id()).isEmpty() && !left.contains(item))
                                .toList(),
                        DormantItem.Cause.SURPLUS);
    }

    private static MapDocument widened(MapDocument map, ProtectedItems protectedItems, double ratio) {
        DoubleUnaryOperator scaled =
                width -> Scalars.clamp(width * ratio, WaterItem.River.MIN_WIDTH_MM, WaterItem.River.MAX_WIDTH_MM);
        return map.withAll(map.rivers().all(WaterItem.River.class).stream()
                .filter(river -> !river.pinned() && !protectedItems.isLocked(river))
                .map(river -> new WaterItem.River(
                        river.id(),
                        river.course(),
                        scaled.applyAsDouble(river.sourceWidth()),
                        scaled.applyAsDouble(river.mouthWidth()),
                        false))
                .toList());
    }

    /** Without the rivers that have lost what they flowed into, unless they must stay. */
    private static List<WaterItem> sound(List<WaterItem> items, Set<ItemId> fixed, MapDocument map) {
        RiverCourses riverCourses = new RiverCourses(map);
        List<WaterItem> left = new ArrayList<>(items);
        for (boolean shrinking = true; shrinking; ) {
            List<WaterItem.River> rivers = left.stream()
                    .filter(WaterItem.River.class::isInstance)
                    .map(WaterItem.River.class::cast)
                    .toList();
            shrinking = left.removeIf(item -> item instanceof WaterItem.River river
                    && !fixed.contains(river.id())
                    && !riverCourses.endsWell(river, rivers));
        }
        return left;
    }

    /** Runs on any river that stayed while what it flowed into was drawn again. */
    private static MapDocument rejoined(MapDocument map, ProtectedItems protectedItems) {
        RiverCourses riverCourses = new RiverCourses(map);
        MapDocument joined = map;
        for (WaterItem.River river : map.rivers().all(WaterItem.River.class)) {
            List<WaterItem.River> all = joined.rivers().all(WaterItem.River.class);
            if (!riverCourses.endsWell(river, all)
                    && riverCourses.staysAshore(river.course())
                    && !protectedItems.isLocked(river.course().last()))
                joined = joined.with(river.along(riverCourses.runOn(
                        river.course(),
                        all.stream()
                                .filter(other -> !other.equals(river)
                                        && !RiverCourses.joins(/* river= */ other, /* other= */ river))
                                .toList())));
        }
        return joined;
    }

    /** The rivers that left the old paper, run on from its edge. */
    private static List<WaterItem> runOn(MapDocument map, EditNeighbourhood near) {
        RiverCourses riverCourses = new RiverCourses(map);
        List<WaterItem> items = new ArrayList<>(map.rivers().all(WaterItem.Tarn.class));
        List<WaterItem.River> rivers = new ArrayList<>();
        for (WaterItem.River river : map.rivers().all(WaterItem.River.class)) {
            List<Line> known = Curves.runs(river.course(), point -> !near.isNew(point));
            if (!near.isNew(river.course().last())
                    && (riverCourses.endsWell(river, map.rivers().all(WaterItem.River.class))
                            || near.known().inset(river.course().last()) > VERGE_MM)) rivers.add(river);
            else if (!known.isEmpty())
                rivers.add(river.along(riverCourses.runOn(
                        new MeasuredLine(river.course())
                                .slice(
                                        0,
                                        new MeasuredLine(river.course())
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
    private MapDocument inheriting(
            MapDocument map, List<WaterItem> given, Predicate<Point> open, List<WaterItem> dropped) {
        List<WaterItem> all = generator.filled(map.withItems(LayerId.RIVERS, given), settings, dice, open);
        List<WaterItem> fresh = new ArrayList<>(all.subList(given.size(), all.size()));
        List<WaterItem> forebears = new ArrayList<>(dropped);
        forebears.sort(Comparator.comparing(
                        (WaterItem item) -> map.info(item.id()).name().isEmpty())
                .thenComparingDouble(item -> -item.bounds().longSide()));
        forebears.addAll(map.memory().dormant(WaterItem.class, DormantItem.Cause.SURPLUS));
        Map<WaterItem, ItemId> ids = new HashMap<>();
        for (WaterItem old : forebears) {
            fresh.stream()
                    .filter(item -> !ids.containsKey(item) && sameness(old, item) > 0)
                    .max(Comparator.comparingDouble(item -> sameness(old, item)))
                    .ifPresent(heir -> ids.put(heir, old.id()));
        }
        Set<ItemId> known = map.knownIds();
        fresh.replaceAll(item -> item.withId(ids.getOrDefault(
                item,
                known.contains(item.id())
                        ? ItemId.generated(
                                item.id().kind(), dice.keyed(item.id().text()).keyed(known.size()))
                        : item.id())));
        return map.withItems(
                LayerId.RIVERS, Stream.concat(given.stream(), fresh.stream()).toList());
    }

    /** How much two waters have in common, or nothing if they are not the same water. */
    private static double sameness(WaterItem one, WaterItem other) {
        if (!one.bounds().grown(SAME_REACH_MM).meets(other.bounds())) return 0;
        if (one instanceof WaterItem.Tarn lake)
            return other instanceof WaterItem.Tarn same
                    ? lake.water().intersection(same.water()).area()
                    : 0;
        if (!(one instanceof WaterItem.River river && other instanceof WaterItem.River same)) return 0;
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
