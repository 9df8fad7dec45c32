package strandline.edit;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.MapDocument;

/**
 * What an edit's handler made, before the other layers follow.
 *
 * @param touched the strokes and items that the mapmaker added, changed or deleted. The edit is listed, and can be
 *     removed, under these ids. What merely went along, such as the label of a moved town, is not among them
 */
public record EditResult(MapDocument map, List<ItemId> touched) {
    public EditResult {
        touched = touched.stream().distinct().toList();
    }

    public static EditResult of(MapDocument map, ItemId touched) {
        return new EditResult(map, List.of(touched));
    }

    /** For an edit that changed nothing, or nothing that has an id. */
    public static EditResult unlisted(MapDocument map) {
        return new EditResult(map, List.of());
    }

    /** The map with one item added or replaced. */
    public static EditResult putting(MapDocument map, Item<?> item) {
        return of(map.with(item), item.id());
    }

    /** With a further change that only goes along. */
    public EditResult alongWith(UnaryOperator<MapDocument> change) {
        return new EditResult(change.apply(map), touched);
    }

    /** With a further edit, as part of the same one. */
    public EditResult then(Function<MapDocument, EditResult> edit) {
        EditResult next = edit.apply(map);
        return new EditResult(
                next.map, Stream.concat(touched.stream(), next.touched.stream()).toList());
    }
}
