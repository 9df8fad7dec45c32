package strandline.generate.rivers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.memory.DormantItem;
import strandline.document.rivers.RiverProfile;
import strandline.document.rivers.WaterItem;
import strandline.generate.EditNeighbourhood;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/** Keeps rivers true after an edit: each one that it touched is cut, run on or turned aside, and the rest are left. */
public final class RiverRepair {
    private static final double SHORTEST_MM = 3;
    /** On A3. What new water leaves of a river must get this far from the shore. */
    private static final double SLIVER_MM = 4.5;
    /** On A3. Below a cut by the sea, a river rises again this far inland. */
    private static final double SPRING_INLAND_MM = 3.5;

    private static final double DAM_SHALLOWS = 2;
    private static final double WAKING_SHARE = 0.7;

    private RiverRepair() {}

    public static MapDocument follow(MapDocument before, MapDocument map, EditNeighbourhood near, SeededRandom random) {
        if (near.isEmpty() && before.rivers().equals(map.rivers())) return map;
        RiverCourses riverCourses = new RiverCourses(map);
        MapDocument flooded = near.isEmpty()
                ? map
                : map.withItems(LayerId.RIVERS, withTarns(before, map, near, riverCourses, random));
        List<WaterItem.River> rivers = new ArrayList<>(map.rivers().all(WaterItem.River.class));
        List<WaterItem.River> changed = new ArrayList<>(before.rivers().differences(map.rivers()).stream()
                .filter(WaterItem.River.class::isInstance)
                .map(WaterItem.River.class::cast)
                .toList());
        Set<ItemId> deleted = changed.stream()
                .map(WaterItem.River::id)
                .filter(map.rivers()::wasDeleted)
                .collect(Collectors.toCollection(HashSet::new));
        List<WaterItem.River> orphans = new ArrayList<>();
        // A new stroke has left every river a way through: see RiverCrossings.
        boolean stroked = !near.shoreChanged()
                && map.elevation().edits().stream()
                        .anyMatch(edit -> !edit.belongsToARiver()
                                && !before.elevation().edits().contains(edit));
        for (WaterItem.River river : map.rivers().all(WaterItem.River.class)) {
            List<WaterItem.River> parents = changed.stream()
                    .filter(old -> !old.id().equals(river.id())
                            && (RiverCourses.joins(river, old) || RiverCourses.leaves(river, old)))
                    .toList();
            // A river that the mapmaker has just put somewhere stays there; any other must answer to the shore.
            boolean doubtful = near.touches(river.course(), 1)
                    || (!river.pinned() && (!parents.isEmpty() || changed.contains(river)));
            if (!doubtful) continue;
            int index = rivers.indexOf(river);
            // A deleted river takes its tributaries with it; run on, they would bring it back.
            boolean orphan = !river.pinned() && parents.stream().anyMatch(parent -> deleted.contains(parent.id()));
            List<WaterItem.River> repaired = orphan
                    ? List.of()
                    : repaired(
                            river,
                            rivers,
                            !river.pinned() && !stroked && isDammed(river, before, flooded),
                            flooded,
                            riverCourses,
                            random);
            if (repaired.equals(List.of(river))) continue;
            if (orphan && deleted.add(river.id())) orphans.add(river);
            changed.add(river);
            rivers.remove(index);
            rivers.addAll(index, repaired);
        }
        wake(rivers, flooded, near, riverCourses, random);
        if (rivers.equals(map.rivers().all(WaterItem.River.class))) return flooded;
        return flooded.withItems(
                        LayerId.RIVERS,
                        Stream.<WaterItem>concat(flooded.rivers().all(WaterItem.Tarn.class).stream(), rivers.stream())
                                .toList())
                .makingDormant(orphans, DormantItem.Cause.SURPLUS);
    }

    /** Oldest first, so that a river is there before its tributaries. */
    private static void wake(
            List<WaterItem.River> rivers,
            MapDocument map,
            EditNeighbourhood near,
            RiverCourses riverCourses,
            SeededRandom random) {
        List<WaterItem.River> asleep = map.memory().dormant(WaterItem.River.class, DormantItem.Cause.GROUND);
        Collections.reverse(asleep);
        for (WaterItem.River river : asleep) {
            if (!near.touches(river.course(), 1)
                    || riverCourses.ashore(river.course()).stream()
                            .noneMatch(part -> part.length()
                                    > WAKING_SHARE * river.course().length())) continue;
            if (Curves.shareNear(
                                    river.course(),
                                    rivers.stream().map(WaterItem.River::course).toList(),
                                    2)
                            > 1 - WAKING_SHARE
                    || (!river.pinned()
                            && RiverProfile.deepestCut(river.course(), map) > DAM_SHALLOWS * Watershed.shallows(map)))
                continue;
            repaired(river, rivers, false, map, riverCourses, random).stream()
                    .filter(part -> part.id().equals(river.id()))
                    .forEach(rivers::add);
        }
    }

    /** Whether it has to cut deeper than a river does, and deeper than it did. */
    static boolean isDammed(WaterItem.River river, MapDocument before, MapDocument map) {
        double cut = RiverProfile.deepestCut(river.course(), map);
        Line old = before.rivers()
                .find(river.id(), WaterItem.River.class)
                .orElse(river)
                .course();
        return cut > DAM_SHALLOWS * Watershed.shallows(map)
                && cut / map.peak() > (RiverProfile.deepestCut(old, before) + 1) / before.peak();
    }

    static List<WaterItem.River> repaired(
            WaterItem.River river,
            List<WaterItem.River> all,
            boolean dammed,
            MapDocument map,
            RiverCourses riverCourses,
            SeededRandom random) {
        if (!dammed && riverCourses.staysAshore(river.course()) && riverCourses.endsWell(river, all))
            return List.of(river);
        // Its own tributaries end on it, and it must not turn into them.
        MeasuredLine old = new MeasuredLine(river.course());
        List<WaterItem.River> others = all.stream()
                .filter(other -> !other.equals(river)
                        && !RiverCourses.leaves(other, river)
                        && !RiverCourses.leaves(river, other)
                        && (!river.bounds().grown(1).contains(other.course().last())
                                || old.gapTo(other.course().last()) > 0.1
                                || other.course().last().distance(river.course().last()) < 0.8))
                .toList();
        List<WaterItem.River> parts = new ArrayList<>();
        List<Line> stretches = stretches(river, dammed, map, riverCourses);
        // The longest stretch keeps the id, and so the name. It is settled first, so that the others can join it.
        stretches.sort(Comparator.comparingDouble(stretch -> -stretch.length()));
        for (Line stretch : stretches) {
            boolean spring = riverCourses.gapToShore(stretch.first()) > RiverCourses.TOUCH_MM
                    && stretch.first().distance(river.course().first()) > RiverCourses.TOUCH_MM;
            riverCourses
                    .settled(
                            stretch,
                            Stream.concat(others.stream(), parts.stream()).toList())
                    .filter(course -> course.length() > SHORTEST_MM)
                    .ifPresent(course -> parts.add(new WaterItem.River(
                            parts.isEmpty()
                                    ? river.id()
                                    : ItemId.generated(
                                            "river",
                                            random.keyed(river.id().text())
                                                    .keyed(course.first())
                                                    .keyed(course.last())),
                            Curves.simplified(course, 0.004),
                            spring
                                    ? WaterItem.River.MIN_WIDTH_MM
                                    : river.width(old.nearest(course.first()) / old.length()),
                            river.width(old.nearest(stretch.last()) / old.length()),
                            river.pinned())));
        }
        return parts;
    }

    /** The stretches of its old course in which a river can still run. */
    private static List<Line> stretches(
            WaterItem.River river, boolean dammed, MapDocument map, RiverCourses riverCourses) {
        double unit = map.world().detail();
        List<Line> ashore = riverCourses.ashore(Curves.densified(river.course(), 0.5));
        boolean cut = !riverCourses.staysAshore(river.course());
        List<Line> stretches = new ArrayList<>();
        for (Line part : ashore) {
            boolean headless = part.first().distance(river.course().first()) > RiverCourses.TOUCH_MM;
            // A river may drain a lake, but none flows out of the sea.
            Line rest = headless && !riverCourses.isAtALake(part.first())
                    ? Line.of(part.points().stream()
                            .dropWhile(at -> riverCourses.gapToShore(at) < SPRING_INLAND_MM * unit)
                            .toList())
                    : part;
            if (rest.size() < 2 || (headless && riverCourses.returnsToItsLake(rest))) continue;
            int top = dammed
                    ? RiverCrossings.lastClimb(
                            RiverProfile.groundUnder(rest, map), DAM_SHALLOWS * Watershed.shallows(map))
                    : 0;
            stretches.add(Line.of(rest.points().subList(top, rest.size())));
            if (top > 0 && !headless) stretches.add(aboveTheDam(rest, map));
        }
        Predicate<Line> sliver = stretch -> stretch.length() < 2 * SLIVER_MM * unit
                ? stretch.points().stream().anyMatch(at -> riverCourses.gapToShore(at) < SLIVER_MM * unit)
                : stretch.points().stream().allMatch(at -> riverCourses.gapToShore(at) < SLIVER_MM * unit);
        stretches.removeIf(stretch -> stretch.size() < 2 || (cut && sliver.test(stretch)));
        // A drawn river stays for as long as any of it is on land.
        if (stretches.isEmpty() && river.pinned())
            ashore.stream().max(Comparator.comparingDouble(Line::length)).ifPresent(stretches::add);
        return stretches;
    }

    /** The course as far as the last point before it would have to climb. */
    private static Line aboveTheDam(Line course, MapDocument map) {
        MeasuredLine measured = new MeasuredLine(course);
        double low = 0;
        double high = measured.length();
        while (high - low > 0.5) {
            double middle = (low + high) / 2;
            if (RiverProfile.deepestCut(measured.slice(0, middle), map) > Watershed.shallows(map)) high = middle;
            else low = middle;
        }
        return measured.slice(0, Math.max(0.2, low - 1));
    }

    private static List<WaterItem> withTarns(
            MapDocument before,
            MapDocument map,
            EditNeighbourhood near,
            RiverCourses riverCourses,
            SeededRandom random) {
        Predicate<WaterItem> disturbed = item -> item instanceof WaterItem.Tarn tarn
                && !tarn.pinned()
                && near.touches(tarn.bounds().grown(2));
        // Only a stroke on the heights digs a hollow on purpose; the low hills of new land should not fill with ponds.
        if (near.shoreChanged()
                || map.rivers().recipe().drawnOnly()
                || before.elevation().edits().equals(map.elevation().edits())) {
            Stream<WaterItem> woken = map.memory().dormant(WaterItem.Tarn.class, DormantItem.Cause.GROUND).stream()
                    .filter(tarn -> near.touches(tarn.bounds())
                            && tarn.water().minus(map.land()).area() < 0.05
                            && tarn.water().minus(before.land()).area() > 0.05)
                    .map(WaterItem.class::cast);
            return Stream.concat(map.rivers().items().stream(), woken)
                    .map(item -> item instanceof WaterItem.Tarn tarn
                                    && near.touches(tarn.bounds().grown(2))
                                    && tarn.water().minus(map.land()).area() > 0.05
                            ? new WaterItem.Tarn(
                                    tarn.id(),
                                    tarn.water().intersection(map.land()).withoutSpecks(1),
                                    tarn.level(),
                                    tarn.pinned())
                            : item)
                    .filter(item -> !item.bounds().isEmpty())
                    .toList();
        }
        List<WaterItem> items = new ArrayList<>(map.rivers().items());
        List<WaterItem.Tarn> old = new ArrayList<>(map.rivers().all(WaterItem.Tarn.class).stream()
                .filter(disturbed)
                .toList());
        items.removeAll(old);
        old.addAll(map.memory().dormant(WaterItem.Tarn.class, DormantItem.Cause.GROUND));
        for (WaterItem.Tarn tarn : unclaimed(
                riverCourses.watershed().tarns(map, random).stream()
                        .filter(disturbed)
                        .toList(),
                items,
                map)) {
            Optional<WaterItem.Tarn> same = old.stream()
                    .filter(other -> other.water().meets(tarn.water()))
                    .findFirst();
            same.ifPresent(old::remove);
            WaterItem.Tarn named = same.map(other -> tarn.withId(other.id())).orElse(tarn);
            if (items.stream().noneMatch(item -> item.id().equals(named.id()))) items.add(named);
        }
        return items;
    }

    /** The tarns that are neither there already nor were deleted. */
    static List<WaterItem.Tarn> unclaimed(List<WaterItem.Tarn> tarns, List<WaterItem> present, MapDocument map) {
        return tarns.stream()
                .filter(tarn -> Stream.concat(present.stream(), map.rivers().deleted().stream())
                        .noneMatch(other -> other.id().equals(tarn.id())
                                || (other instanceof WaterItem.Tarn lake
                                        && lake.water().meets(tarn.water()))))
                .toList();
    }
}
