package strandline.editor.session;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.Edit;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.coastline.Landform;
import strandline.document.cover.CoverEdit;
import strandline.document.cover.CoverItem;
import strandline.document.elevation.HeightGesture;
import strandline.document.realms.RealmEdit;
import strandline.document.rivers.RiverEdit;

/** Tells what a tool has just made from all that followed from it. */
final class NewItemFinder {
    private NewItemFinder() {}

    static List<ItemId> of(MapDocument before, MapDocument after, List<? extends Edit> edits) {
        Set<ItemId> known = before.items().map(Item::id).collect(Collectors.toSet());
        Edit edit = edits.isEmpty() ? null : edits.get(0);
        if (edit instanceof CoverEdit.PaintCover
                || edit instanceof CoverEdit.LassoCover
                || edit instanceof HeightGesture.Ridge)
            return grown(before, after, after.landCover().all(CoverItem.Tract.class));
        if (edit instanceof RealmEdit && !(edit instanceof RealmEdit.EraseRealm))
            return grown(before, after, after.realms().items());
        if (edit instanceof CoastGesture.AddLake)
            return after.coastline().landforms().stream()
                    .filter(form -> form.kind() == Landform.Kind.LAKE && !known.contains(form.id()))
                    .map(Landform::id)
                    .limit(1)
                    .toList();
        Stream<ItemId> added = after.items()
                .filter(item -> item.pinned() && item.reach() == Item.Reach.ALWAYS)
                .map(Item::id)
                .filter(id -> id.isByHand() && !known.contains(id));
        // A river that a lake parts is named by its lower reach.
        return edit instanceof RiverEdit
                ? added.reduce((upper, lower) -> lower).stream().toList()
                : added.toList();
    }

    /** The area that gained the most ground. */
    private static List<ItemId> grown(MapDocument before, MapDocument after, List<? extends Item<?>> areas) {
        ToDoubleFunction<Item<?>> size = item ->
                item.shape() instanceof ItemShape.Area area ? area.region().area() : 0;
        ToDoubleFunction<Item<?>> gain = item -> size.applyAsDouble(item)
                - before.item(item.id()).map(size::applyAsDouble).orElse(0.0);
        return areas.stream()
                .<Item<?>>map(item -> item)
                .filter(item -> gain.applyAsDouble(item) > 0 && after.takesClicks(item.layer()))
                .max(Comparator.comparingDouble(gain))
                .map(Item::id)
                .stream()
                .toList();
    }
}
