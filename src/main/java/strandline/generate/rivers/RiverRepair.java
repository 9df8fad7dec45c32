package strandline.generate.rivers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.rivers.RiverProfile;
import strandline.document.rivers.Water;
import strandline.generate.Neighbourhood;
import strandline.geometry.Curves;
import strandline.geometry.Dice;
import strandline.geometry.Line;
import strandline.geometry.Walk;

/** Keeps rivers true after an edit: each one that it touched is cut, run on or turned aside, and the rest are left. */
public final class RiverRepair {
    private static final double SHORTEST_MM = 3;

    private RiverRepair() {}

    public static List<Water> follow(MapDocument before, MapDocument map, Neighbourhood near, Dice dice) {
        Courses courses = new Courses(map);
        MapDocument flooded = near.isEmpty()
                ? map
                : map.with(LayerId.RIVERS, map.rivers().withItems(withTarns(before, map, near, courses, dice)));
        List<Water.River> rivers = new ArrayList<>(map.rivers().all(Water.River.class));
        List<Water.River> changed = new ArrayList<>(before.rivers().differences(map.rivers()).stream()
                .filter(Water.River.class::isInstance)
                .map(Water.River.class::cast)
                .toList());
        Set<String> deleted = changed.stream()
                .map(Water.River::id)
                .filter(id -> map.rivers().find(id).isEmpty())
                .collect(Collectors.toCollection(HashSet::new));
        for (Water.River river : map.rivers().all(Water.River.class)) {
            boolean touched = near.touches(river.course(), 1);
            List<Water.River> parents = changed.stream()
                    .filter(old -> !old.id().equals(river.id())
                            && old.bounds().grown(1).contains(river.course().last())
                            && new Walk(old.course()).gapTo(river.course().last()) < Courses.TOUCH_MM)
                    .toList();
            if (river.pinned() || (!touched && parents.isEmpty())) continue;
            int index = rivers.indexOf(river);
            // A deleted river takes its tributaries with it; run on, they would bring it back.
            boolean orphan = parents.stream().anyMatch(parent -> deleted.contains(parent.id()));
            List<Water.River> repaired = orphan ? List.of() : repaired(river, rivers, before, flooded, courses, dice);
            if (repaired.equals(List.of(river))) continue;
            if (orphan) deleted.add(river.id());
            changed.add(river);
            rivers.remove(index);
            rivers.addAll(index, repaired);
        }
        return rivers.equals(map.rivers().all(Water.River.class))
                ? flooded.rivers().items()
                : Stream.<Water>concat(flooded.rivers().all(Water.Tarn.class).stream(), rivers.stream())
                        .toList();
    }

    private static List<Water.River> repaired(
            Water.River river, List<Water.River> all, MapDocument before, MapDocument map, Courses courses, Dice dice) {
        boolean dammed = RiverProfile.deepestCut(river.course(), map)
                > Math.max(RiverProfile.deepestCut(river.course(), before) + 1, 2 * Watershed.shallows(map));
        if (!dammed && courses.staysAshore(river.course()) && courses.endsWell(river, all)) return List.of(river);
        // Its own tributaries end on it, and it must not turn into them.
        Walk old = new Walk(river.course());
        List<Water.River> others = all.stream()
                .filter(other -> !other.equals(river)
                        && (!river.bounds().grown(1).contains(other.course().last())
                                || old.gapTo(other.course().last()) > 0.1
                                || other.course().last().distance(river.course().last()) < 0.8))
                .toList();
        List<Water.River> parts = new ArrayList<>();
        for (Line part :
                courses.ashore(Curves.densified(dammed ? aboveTheDam(river.course(), map) : river.course(), 0.5))) {
            courses.settled(part, others)
                    .filter(course -> course.length() > SHORTEST_MM)
                    .ifPresent(course -> parts.add(new Water.River(
                            "river-"
                                    + dice.keyed(river.id())
                                            .keyed(course.first())
                                            .keyed(course.last())
                                            .tag(),
                            Curves.simplified(course, 0.004),
                            river.width(old.nearest(course.first()) / old.length()),
                            river.width(old.nearest(course.last()) / old.length()),
                            false)));
        }
        // The longest part keeps the id, and so the name.
        parts.stream()
                .max(Comparator.comparingDouble(part -> part.course().length()))
                .ifPresent(longest -> parts.set(parts.indexOf(longest), longest.withId(river.id())));
        return parts;
    }

    /** The course as far as the last point before it would have to climb. */
    private static Line aboveTheDam(Line course, MapDocument map) {
        Walk walk = new Walk(course);
        double low = 0;
        double high = walk.length();
        while (high - low > 0.5) {
            double middle = (low + high) / 2;
            if (RiverProfile.deepestCut(walk.slice(0, middle), map) > Watershed.shallows(map)) high = middle;
            else low = middle;
        }
        return walk.slice(0, Math.max(0.2, low - 1));
    }

    private static List<Water> withTarns(
            MapDocument before, MapDocument map, Neighbourhood near, Courses courses, Dice dice) {
        Predicate<Water> disturbed = item -> item instanceof Water.Tarn tarn
                && !tarn.pinned()
                && near.touches(tarn.bounds().grown(2));
        // Only a stroke on the heights digs a hollow on purpose; the low hills of new land should not fill with ponds.
        if (before.elevation().edits().equals(map.elevation().edits())) {
            return map.rivers().items().stream()
                    .map(item -> item instanceof Water.Tarn tarn
                                    && disturbed.test(item)
                                    && tarn.water().minus(map.land()).area() > 0.05
                            ? new Water.Tarn(
                                    tarn.id(),
                                    tarn.water().intersection(map.land()).withoutSpecks(1),
                                    tarn.level(),
                                    false)
                            : item)
                    .filter(item -> !item.bounds().isEmpty())
                    .toList();
        }
        List<Water> items = new ArrayList<>(map.rivers().items());
        List<Water.Tarn> old = new ArrayList<>(
                map.rivers().all(Water.Tarn.class).stream().filter(disturbed).toList());
        items.removeAll(old);
        for (Water.Tarn tarn : unclaimed(
                courses.watershed().tarns(map, dice).stream().filter(disturbed).toList(), items, map)) {
            Optional<Water.Tarn> same = old.stream()
                    .filter(other -> other.water().meets(tarn.water()))
                    .findFirst();
            same.ifPresent(old::remove);
            Water.Tarn named = same.map(other -> tarn.withId(other.id())).orElse(tarn);
            if (items.stream().noneMatch(item -> item.id().equals(named.id()))) items.add(named);
        }
        return items;
    }

    /** The tarns that are neither there already nor were deleted. */
    static List<Water.Tarn> unclaimed(List<Water.Tarn> tarns, List<Water> present, MapDocument map) {
        return tarns.stream()
                .filter(tarn -> Stream.concat(present.stream(), map.rivers().deleted().stream())
                        .noneMatch(other -> other.id().equals(tarn.id())
                                || (other instanceof Water.Tarn lake
                                        && lake.water().meets(tarn.water()))))
                .toList();
    }
}
