package strandline.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Memory;
import strandline.document.Sleeper;
import strandline.document.labels.Label;
import strandline.geometry.Box;

/** Remembers where labels and furniture were before a change of paper moved them, so that they can go back. */
final class Displaced {
    private static final List<LayerId> ON_THE_PAPER = List.of(LayerId.FURNITURE, LayerId.LABELS);

    private static final int MOST_PAPERS = 4;

    private Displaced() {}

    /**
     * With everything where it was on this very paper, or else on the roomiest. Whatever does not fit there will be moved again.
     *
     * @param left the paper that has just been left
     */
    static MapDocument restored(MapDocument map, Box left) {
        Box paper = map.sheet().bounds();
        Map<String, Sleeper> best = new LinkedHashMap<>();
        ToDoubleFunction<Box> fitness =
                other -> paper.equals(other) ? Double.POSITIVE_INFINITY : other.width() * other.height();
        for (Sleeper sleeper : map.memory().asleep()) {
            Item<?> item = sleeper.item();
            if (sleeper.paper() == null || map.locked().contains(item.layer())) continue;
            Sleeper rival = best.get(item.id());
            double bar = rival != null
                    ? fitness.applyAsDouble(paperOf(rival))
                    : map.item(item.id()).isPresent() ? fitness.applyAsDouble(left) : 0;
            if (fitness.applyAsDouble(paperOf(sleeper)) > bar) best.put(item.id(), sleeper);
        }
        return map.withAll(best.values().stream().<Item<?>>map(Sleeper::item).toList());
    }

    private static Box paperOf(Sleeper sleeper) {
        return Objects.requireNonNull(sleeper.paper());
    }

    /** Adds how things stood on the paper that was left, for each that has moved on this or any other. */
    static MapDocument recorded(MapDocument before, MapDocument after, Box left) {
        List<Sleeper> earlier = before.memory().asleep().stream()
                .filter(sleeper -> sleeper.paper() != null
                        && !left.equals(sleeper.paper())
                        && !after.sheet().bounds().equals(sleeper.paper()))
                .toList();
        Set<String> restless = before.memory().asleep().stream()
                .filter(sleeper -> sleeper.paper() != null)
                .map(sleeper -> sleeper.item().id())
                .collect(Collectors.toSet());
        List<Sleeper> displaced = new ArrayList<>(earlier);
        for (LayerId layer : ON_THE_PAPER) {
            Set<Item<?>> unmoved = new HashSet<>(after.layer(layer).items());
            before.layer(layer).items().stream()
                    .filter(item -> restless.contains(item.id()) || !unmoved.contains(item))
                    .forEach(item -> displaced.add(new Sleeper(item, Sleeper.Cause.PAPER, left)));
        }
        Map<String, Integer> papers = new HashMap<>();
        // The roomiest paper is worth keeping however long ago it was, and of the others only the last few.
        for (int i = displaced.size() - 1; i >= 0; i--) {
            Sleeper sleeper = displaced.get(i);
            if (papers.merge(sleeper.item().id(), 1, Integer::sum) > MOST_PAPERS
                    && displaced.stream()
                            .anyMatch(other -> !other.equals(sleeper)
                                    && other.item().id().equals(sleeper.item().id())
                                    && paperOf(other).longSide()
                                            >= paperOf(sleeper).longSide())) displaced.remove(i);
        }
        Memory others = after.memory()
                .forgetting(sleeper -> sleeper.paper() != null
                        || papers.containsKey(sleeper.item().id()));
        return after.with(others.withAsleep(
                Stream.concat(others.asleep().stream(), displaced.stream()).toList()));
    }

    /** After any other change: the old position of something that has changed since, or whose feature has, is of no use. */
    static MapDocument outdated(MapDocument before, MapDocument after) {
        if (after.memory().asleep().stream().noneMatch(sleeper -> sleeper.cause() == Sleeper.Cause.PAPER)) return after;
        Set<String> changed = new HashSet<>();
        for (LayerId layer : LayerId.values())
            before.layer(layer).differences(after.layer(layer)).forEach(item -> changed.add(item.id()));
        List<Sleeper> asleep = new ArrayList<>();
        for (Sleeper sleeper : after.memory().asleep()) {
            boolean moved = sleeper.item() instanceof Label label && changed.contains(label.feature());
            if (sleeper.cause() != Sleeper.Cause.PAPER
                    || !(moved || changed.contains(sleeper.item().id()))) {
                asleep.add(sleeper);
            } else if (sleeper.item().pinned()
                    && !changed.contains(sleeper.item().id())
                    && after.item(sleeper.item().id()).isEmpty()
                    && asleep.stream()
                            .noneMatch(other ->
                                    other.item().id().equals(sleeper.item().id()))) {
                asleep.add(new Sleeper(sleeper.item(), Sleeper.Cause.GROUND, null));
            }
        }
        return after.with(after.memory().withAsleep(asleep));
    }
}
