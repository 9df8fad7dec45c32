package strandline.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import strandline.document.FeatureInfo;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.coastline.Landform;
import strandline.document.cover.SymbolItem;
import strandline.document.edits.ItemEdit;
import strandline.document.labels.Label;
import strandline.geometry.Point;

/** The edits that work by id, on whichever layer holds it. A layer's stage has the first say. */
public record ItemEditor(LayerCatalogue catalogue) {
    /** The common rule for an edit; empty if it means nothing for this item. */
    @FunctionalInterface
    private interface Rule<E> {
        Optional<EditResult> apply(MapDocument map, Item<?> item, E edit);
    }

    void register(EditRegistry edits) {
        on(edits, ItemEdit.Move.class, (map, item, move) -> Optional.of(moved(map, item, move.by())));
        on(edits, ItemEdit.Duplicate.class, (map, item, copy) -> Optional.of(duplicated(map, item, copy.by())));
        on(edits, ItemEdit.Delete.class, (map, item, delete) -> Optional.of(deleted(map, item)));
        on(
                edits,
                ItemEdit.Release.class,
                (map, item, release) -> Optional.of(EditResult.unlisted(map.with(item.withPin(false)))));
        on(
                edits,
                ItemEdit.Resize.class,
                (map, item, resize) -> item.resized(resize.size()).map(resized -> EditResult.putting(map, resized)));
        on(
                edits,
                ItemEdit.SetSymbol.class,
                (map, item, set) -> item instanceof SymbolItem symbol && symbol.takesALook()
                        ? Optional.of(EditResult.putting(map, symbol.withLook(set.appliedTo(symbol.lookOrPlain()))))
                        : Optional.empty());
        on(edits, ItemEdit.Reshape.class, (map, item, reshape) -> Optional.empty());
        on(edits, ItemEdit.Reroll.class, (map, item, reroll) -> Optional.empty());
        on(edits, ItemEdit.Describe.class, (map, item, describe) -> Optional.of(described(map, item, describe)));
    }

    private <E extends ItemEdit> void on(EditRegistry edits, Class<E> type, Rule<E> rule) {
        edits.on(type, (map, edit) -> {
            Item<?> item = map.item(edit.id())
                    .or(() -> map.item(edit.id().whole()).filter(whole -> edit instanceof ItemEdit.Describe))
                    .orElseThrow(() -> Refusal.unknownId(edit.id()));
            return catalogue
                    .stage(item.layer())
                    .edit(map.requireUnlocked(item.layer()), item, edit)
                    .or(() -> rule.apply(map, item, edit))
                    .orElseThrow(() -> new Refusal("'" + edit.op() + "' does not work on a "
                            + Keyword.of(item.getClass()).replace('-', ' ') + "."));
        });
    }

    /** An automatic name is placed afresh when the labels follow; a pinned one must be carried. */
    public static EditResult moved(MapDocument map, Item<?> item, Point by) {
        if (by.length() == 0) return EditResult.unlisted(map);
        List<Label> carried = map
                .labelOf(item.id())
                .filter(label -> label.pinned() && !label.equals(item))
                .map(label -> label.shifted(by))
                .stream()
                .toList();
        return EditResult.putting(map, item.shifted(by).withPin(true)).alongWith(moved -> moved.withAll(carried));
    }

    /** A copy is as secret as its original and has its notes, but gets a name of its own. */
    private static EditResult duplicated(MapDocument map, Item<?> item, Point by) {
        ItemId id = map.freshId(item.id().kind());
        Item<?> original = item instanceof Label label ? map.standingAlone(label) : item;
        return EditResult.putting(map, original.shifted(by).withPin(true).withId(id))
                .alongWith(copied -> copied.with(map.info(item.id()).withId(id).named("", false)));
    }

    /** A name of the mapmaker's own goes with its item, and is kept among the deleted so that it can be restored. */
    public static EditResult deleted(MapDocument map, Item<?> item) {
        MapDocument without = map.with(item.layer(), ((ItemLayer<?>) map.layer(item.layer())).delete(item.id()));
        return EditResult.of(
                without.labelOf(item.id())
                        .filter(Label::pinned)
                        .map(label ->
                                without.with(LayerId.LABELS, without.labels().delete(label.id())))
                        .orElse(without),
                item.id());
    }

    /** Notes and secrets are the feature's, even when its label is what was chosen. */
    private static EditResult described(MapDocument map, Item<?> item, ItemEdit.Describe edit) {
        if (item instanceof Label label) {
            Optional<Item<?>> feature = map.item(label.featureOrNone());
            if (feature.isPresent()) return described(map, feature.get(), edit);
            if (edit.notes() != null || edit.playerNotes() != null)
                throw new Refusal("A label that names nothing cannot have notes.");
            return EditResult.putting(
                    map,
                    label.styled(
                                    label.role(),
                                    label.look()
                                            .withSecret(Objects.requireNonNullElse(
                                                    edit.secret(), label.look().secret())))
                            .withPin(true));
        }
        FeatureInfo old = map.info(item.id());
        FeatureInfo info = old.withNotes(Objects.requireNonNullElse(edit.notes(), old.notes()))
                .withPlayerNotes(Objects.requireNonNullElse(edit.playerNotes(), old.playerNotesOrEmpty()))
                .withSecret(Objects.requireNonNullElse(edit.secret(), old.secret()));
        if (info.equals(old)) return EditResult.unlisted(map);
        // A bay or island cannot outlast its coast, so it is its label that keeps what is said of it.
        List<Label> lettering = map
                .labelOf(item.id())
                .filter(label -> item instanceof Landform && !map.locked().contains(label.layer()))
                .map(label -> label.withPin(true))
                .stream()
                .toList();
        return EditResult.of(map.with(item.withPin(true)).withAll(lettering).with(info), item.id());
    }
}
