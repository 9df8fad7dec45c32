package strandline.edit.memory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.document.memory.DormantItem;
import strandline.document.memory.MapMemory;
import strandline.document.memory.RememberedLayout;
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
        Map<ItemId, RememberedLayout> best = new LinkedHashMap<>();
        ToDoubleFunction<Box> fitness =
                other -> paper.equals(other) ? Double.POSITIVE_INFINITY : other.width() * other.height();
        for (RememberedLayout layout : map.memory().layouts()) {
            Item<?> item = layout.item();
            if (map.locked().contains(item.layer())) continue;
            // A layout from before a turn serves only to bring back handwork that has no other place.
            if (layout.turned() != null
                    && (!item.pinned() || map.item(item.id()).isPresent())) continue;
            RememberedLayout rival = best.get(item.id());
            double bar = rival != null
                    ? fitness.applyAsDouble(rival.paper())
                    : map.item(item.id()).isPresent() ? fitness.applyAsDouble(left) : 0;
            if (fitness.applyAsDouble(layout.paper()) > bar) best.put(item.id(), layout);
        }
        return map.withAll(
                best.values().stream().<Item<?>>map(RememberedLayout::item).toList());
    }

    /** Adds how things stood on the paper that was left, for each that has moved on this or any other. */
    public static MapDocument recorded(MapDocument before, MapDocument after, Box left) {
        Set<ItemId> movedBefore = before.memory().layouts().stream()
                .map(layout -> layout.item().id())
                .collect(Collectors.toSet());
        List<RememberedLayout> layouts = new ArrayList<>(before.memory().layouts());
        layouts.removeIf(layout -> layout.paper().equals(left)
                || layout.paper().equals(after.sheet().bounds()));
        for (LayerId layer : ON_THE_PAPER) {
            Set<Item<?>> unmoved = new HashSet<>(after.layer(layer).items());
            before.layer(layer).items().stream()
                    .filter(item -> movedBefore.contains(item.id()) || !unmoved.contains(item))
                    .forEach(item -> layouts.add(new RememberedLayout(item, left)));
        }
        Map<ItemId, Integer> papers = new HashMap<>();
        // The roomiest paper is worth keeping however long ago it was, and of the others only the last few.
        for (int i = layouts.size() - 1; i >= 0; i--) {
            RememberedLayout layout = layouts.get(i);
            if (papers.merge(layout.item().id(), 1, Integer::sum) > MOST_PAPERS
                    && layouts.stream()
                            .anyMatch(other -> !other.equals(layout)
                                    && other.item().id().equals(layout.item().id())
                                    && other.paper().longSide()
                                            >= layout.paper().longSide())) layouts.remove(i);
        }
        // What lost its room on the new paper comes back with its layout, and not as a dormant item.
        return after.with(after.memory()
                .forgetting(dormant -> papers.containsKey(dormant.item().id()))
                .withLayouts(layouts));
    }

    /** After any other change, forgets the old position of whatever has changed, or whose feature has. */
    public static MapDocument outdated(MapDocument before, MapDocument after) {
        if (after.memory().layouts().isEmpty()) return after;
        Set<ItemId> changed = new HashSet<>();
        for (LayerId layer : LayerId.values())
            before.layer(layer).differences(after.layer(layer)).forEach(item -> changed.add(item.id()));
        MapMemory memory = after.memory();
        List<RememberedLayout> valid = new ArrayList<>();
        for (RememberedLayout layout : after.memory().layouts()) {
            Item<?> item = layout.item();
            if (changed.contains(item.id())) continue;
            if (!(item instanceof Label label && changed.contains(label.featureOrNone()))) valid.add(layout);
            // The mapmaker's own label must not be lost because it is off today's paper.
            else if (item.pinned() && after.item(item.id()).isEmpty() && !memory.isDormant(item.id()))
                memory = memory.makingDormant(List.of(item), DormantItem.Cause.GROUND);
        }
        return after.with(memory.withLayouts(valid));
    }
}
