package strandline.edit.memory;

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
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.document.memory.DormantItem;
import strandline.document.memory.MapMemory;
import strandline.geometry.Box;

/** Remembers where labels and furniture were before a change of paper moved them, so that they can go back. */
public final class LayoutMemory {
    private static final List<LayerId> ON_THE_PAPER = List.of(LayerId.FURNITURE, LayerId.LABELS);

    private static final int MOST_PAPERS = 4;

    private LayoutMemory() {}

    /**
     * With everything where it was on this very paper, or else on the roomiest. Whatever does not fit there will be moved again.
     *
     * @param left the paper that has just been left
     */
    public static MapDocument restored(MapDocument map, Box left) {
        Box paper = map.sheet().bounds();
        Map<ItemId, DormantItem> best = new LinkedHashMap<>();
        ToDoubleFunction<Box> fitness =
                other -> paper.equals(other) ? Double.POSITIVE_INFINITY : other.width() * other.height();
        for (DormantItem dormant : map.memory().dormant()) {
            Item<?> item = dormant.item();
            if (dormant.paper() == null || map.locked().contains(item.layer())) continue;
            DormantItem rival = best.get(item.id());
            double bar = rival != null
                    ? fitness.applyAsDouble(paperOf(rival))
                    : map.item(item.id()).isPresent() ? fitness.applyAsDouble(left) : 0;
            if (fitness.applyAsDouble(paperOf(dormant)) > bar) best.put(item.id(), dormant);
        }
        return map.withAll(
                best.values().stream().<Item<?>>map(DormantItem::item).toList());
    }

    private static Box paperOf(DormantItem dormant) {
        return Objects.requireNonNull(dormant.paper());
    }

    /** Adds how things stood on the paper that was left, for each that has moved on this or any other. */
    public static MapDocument recorded(MapDocument before, MapDocument after, Box left) {
        List<DormantItem> earlier = before.memory().dormant().stream()
                .filter(dormant -> dormant.paper() != null
                        && !left.equals(dormant.paper())
                        && !after.sheet().bounds().equals(dormant.paper()))
                .toList();
        Set<ItemId> restless = before.memory().dormant().stream()
                .filter(dormant -> dormant.paper() != null)
                .map(dormant -> dormant.item().id())
                .collect(Collectors.toSet());
        List<DormantItem> displaced = new ArrayList<>(earlier);
        for (LayerId layer : ON_THE_PAPER) {
            Set<Item<?>> unmoved = new HashSet<>(after.layer(layer).items());
            before.layer(layer).items().stream()
                    .filter(item -> restless.contains(item.id()) || !unmoved.contains(item))
                    .forEach(item -> displaced.add(new DormantItem(item, DormantItem.Cause.PAPER, left)));
        }
        Map<ItemId, Integer> papers = new HashMap<>();
        // The roomiest paper is worth keeping however long ago it was, and of the others only the last few.
        for (int i = displaced.size() - 1; i >= 0; i--) {
            DormantItem dormant = displaced.get(i);
            if (papers.merge(dormant.item().id(), 1, Integer::sum) > MOST_PAPERS
                    && displaced.stream()
                            .anyMatch(other -> !other.equals(dormant)
                                    && other.item().id().equals(dormant.item().id())
                                    && paperOf(other).longSide()
                                            >= paperOf(dormant).longSide())) displaced.remove(i);
        }
        MapMemory others = after.memory()
                .forgetting(dormant -> dormant.paper() != null
                        || papers.containsKey(dormant.item().id()));
        return after.with(others.withDormant(
                Stream.concat(others.dormant().stream(), displaced.stream()).toList()));
    }

    /** After any other change: the old position of something that has changed since, or whose feature has, is of no use. */
    public static MapDocument outdated(MapDocument before, MapDocument after) {
        if (after.memory().dormant().stream().noneMatch(dormant -> dormant.cause() == DormantItem.Cause.PAPER))
            return after;
        Set<ItemId> changed = new HashSet<>();
        for (LayerId layer : LayerId.values())
            before.layer(layer).differences(after.layer(layer)).forEach(item -> changed.add(item.id()));
        List<DormantItem> asleep = new ArrayList<>();
        for (DormantItem dormant : after.memory().dormant()) {
            boolean moved = dormant.item() instanceof Label label && changed.contains(label.feature());
            if (dormant.cause() != DormantItem.Cause.PAPER
                    || !(moved || changed.contains(dormant.item().id()))) {
                asleep.add(dormant);
            } else if (dormant.item().pinned()
                    && !changed.contains(dormant.item().id())
                    && after.item(dormant.item().id()).isEmpty()
                    && asleep.stream()
                            .noneMatch(other ->
                                    other.item().id().equals(dormant.item().id()))) {
                asleep.add(new DormantItem(dormant.item(), DormantItem.Cause.GROUND, null));
            }
        }
        return after.with(after.memory().withDormant(asleep));
    }
}
