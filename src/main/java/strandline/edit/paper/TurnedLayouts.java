package strandline.edit.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.document.memory.RememberedLayout;

/** Remembers where labels and furniture stood before a flip or a turn, so that undoing it by another gives the same layout. */
public final class TurnedLayouts {
    private static final List<LayerId> ON_THE_PAPER = List.of(LayerId.FURNITURE, LayerId.LABELS);
    /** For each item. Four quarter turns need four. */
    private static final int MOST_LAYOUTS = 6;

    private TurnedLayouts() {}

    /** With today's layout added to its memory. */
    public static MapDocument recorded(MapDocument map) {
        List<RememberedLayout> layouts = new ArrayList<>(map.memory().layouts());
        layouts.removeIf(layout -> suits(layout, map));
        for (LayerId layer : ON_THE_PAPER)
            map.layer(layer)
                    .items()
                    .forEach(item ->
                            layouts.add(new RememberedLayout(item, map.sheet().bounds())));
        Map<ItemId, Integer> counts = new HashMap<>();
        for (int i = layouts.size() - 1; i >= 0; i--)
            if (counts.merge(layouts.get(i).item().id(), 1, Integer::sum) > MOST_LAYOUTS) layouts.remove(i);
        return map.with(map.memory().withLayouts(layouts));
    }

    /** With the layout that it had when it last lay this way on this paper. Empty if it has none. */
    public static Optional<MapDocument> restored(MapDocument map) {
        List<RememberedLayout> own = map.memory().layouts().stream()
                .filter(layout -> suits(layout, map))
                .toList();
        if (own.isEmpty()) return Optional.empty();
        Set<ItemId> ids = own.stream().map(layout -> layout.item().id()).collect(Collectors.toSet());
        MapDocument restored = map.with(map.memory()
                .forgetting(dormant -> ids.contains(dormant.item().id()))
                .withLayouts(map.memory().layouts().stream()
                        .filter(layout -> !suits(layout, map))
                        .toList()));
        for (LayerId layer : ON_THE_PAPER) {
            if (map.locked().contains(layer)) continue;
            // An automatic name that is not remembered is placed afresh when the labels follow.
            Stream<? extends Item<?>> others = map.layer(layer).items().stream()
                    .filter(item -> !ids.contains(item.id())
                            && (item.pinned() || !(item instanceof Label label) || label.feature() == null));
            restored = restored.withItems(
                    layer,
                    Stream.<Item<?>>concat(
                                    own.stream()
                                            .<Item<?>>map(RememberedLayout::item)
                                            .filter(item -> item.layer() == layer),
                                    others)
                            .toList());
        }
        return Optional.of(restored);
    }

    private static boolean suits(RememberedLayout layout, MapDocument map) {
        return layout.turned() == null && layout.paper().equals(map.sheet().bounds());
    }
}
