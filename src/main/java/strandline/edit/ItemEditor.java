package strandline.edit;

import java.util.Optional;
import strandline.document.Item;
import strandline.document.ItemEdit;
import strandline.document.ItemLayer;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.labels.Label;
import strandline.geometry.Point;

/** The edits that work by id, on whichever layer holds it. A layer's stage has the first say. */
record ItemEditor(Catalogue catalogue) {
    /** The common rule for an edit; empty if it means nothing for this item. */
    @FunctionalInterface
    private interface Rule<E> {
        Optional<MapDocument> apply(MapDocument map, Item<?> item, E edit);
    }

    void register(EditRegistry edits) {
        on(edits, ItemEdit.Move.class, (map, item, move) -> Optional.of(moved(map, item, move.by())));
        on(edits, ItemEdit.Duplicate.class, (map, item, copy) -> Optional.of(duplicated(map, item, copy.by())));
        on(edits, ItemEdit.Delete.class, (map, item, delete) -> Optional.of(deleted(map, item)));
        on(edits, ItemEdit.Release.class, (map, item, release) -> Optional.of(map.with(item.withPin(false))));
        on(
                edits,
                ItemEdit.Resize.class,
                (map, item, resize) -> item.resized(resize.size()).map(map::with));
        on(edits, ItemEdit.Reshape.class, (map, item, reshape) -> Optional.empty());
        on(edits, ItemEdit.Reroll.class, (map, item, reroll) -> Optional.empty());
        edits.on(ItemEdit.RemoveEdit.class, (map, remove) -> takeBack(map, remove.id()));
    }

    private <E extends ItemEdit> void on(EditRegistry edits, Class<E> type, Rule<E> rule) {
        edits.on(type, (map, edit) -> {
            Item<?> item = map.item(edit.id()).orElseThrow(() -> Refusal.unknownId(edit.id()));
            return catalogue
                    .stage(item.layer())
                    .edit(map.requireUnlocked(item.layer()), item, edit)
                    .or(() -> rule.apply(map, item, edit))
                    .orElseThrow(() -> new Refusal("'" + edit.op() + "' does not work on a "
                            + Keyword.of(item.getClass()).replace('-', ' ') + "."));
        });
    }

    /** An automatic name is placed afresh when the labels follow; a pinned one must be carried. */
    private static MapDocument moved(MapDocument map, Item<?> item, Point by) {
        if (by.length() == 0) return map;
        MapDocument moved = map.with(item.shifted(by).withPin(true));
        return map.labelOf(item.id())
                .filter(label -> label.pinned() && !label.equals(item))
                .map(label -> moved.with(label.shifted(by)))
                .orElse(moved);
    }

    /** A copy is as secret as its original and has its notes, but gets a name of its own. */
    private static MapDocument duplicated(MapDocument map, Item<?> item, Point by) {
        String id = map.freshId(item.id().replaceFirst("-.*", ""));
        Item<?> original = item instanceof Label label ? map.standingAlone(label) : item;
        return map.with(original.shifted(by).withPin(true).withId(id))
                .with(map.lore(item.id()).about(id).named("", false));
    }

    /** A name of the mapmaker's own goes with its item, and is kept among the deleted so that it can be restored. */
    private static MapDocument deleted(MapDocument map, Item<?> item) {
        MapDocument without = map.with(item.layer(), ((ItemLayer<?>) map.layer(item.layer())).delete(item.id()));
        return without.labelOf(item.id())
                .filter(Label::pinned)
                .map(label -> without.with(LayerId.LABELS, without.labels().delete(label.id())))
                .orElse(without);
    }

    private MapDocument takeBack(MapDocument map, String id) {
        for (LayerId layer : LayerId.values()) {
            if (Handwork.of(map, layer).stream().noneMatch(entry -> entry.id().equals(id))) continue;
            if (!(map.requireUnlocked(layer).layer(layer) instanceof ItemLayer<?> items))
                return catalogue.stage(layer).removeStroke(map, id);
            if (items.wasDeleted(id)) {
                MapDocument restored = map.with(layer, items.restore(id));
                return map.labels().deleted().stream()
                        .filter(label -> id.equals(label.feature()))
                        .findFirst()
                        .map(label ->
                                restored.with(LayerId.LABELS, restored.labels().restore(label.id())))
                        .orElse(restored);
            }
            // A label that is taken away is named afresh when the labels follow.
            if (layer == LayerId.LABELS) return map.with(layer, items.without(id));
            if (!ItemLayer.wasAddedByHand(id))
                return map.with(items.find(id).orElseThrow().withPin(false));
            return map.with(layer, items.without(id))
                    .with(
                            LayerId.LABELS,
                            map.labelOf(id)
                                    .map(label -> map.labels().without(label.id()))
                                    .orElse(map.labels()));
        }
        throw new Refusal("The map has no hand edit with the id '" + id + "'.");
    }
}
