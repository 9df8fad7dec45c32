package strandline.document;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import strandline.common.JsonName;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.edits.PlayEdit;
import strandline.document.edits.SheetEdit;

/** Lists every record that an edit or an item can be. Each has a {@link JsonName}, by which files tell them apart. */
public final class TaggedRecords {
    private static final List<Class<?>> EDITS_OF_NO_LAYER =
            List.of(ItemEdit.class, MapEdit.class, PlayEdit.class, SheetEdit.class);

    private TaggedRecords() {}

    public static List<Class<?>> edits() {
        return records(Stream.concat(
                Arrays.stream(LayerId.values()).flatMap(layer -> layer.editType().stream()),
                EDITS_OF_NO_LAYER.stream()));
    }

    public static List<Class<?>> items() {
        return records(Arrays.stream(LayerId.values()).flatMap(layer -> layer.itemType().stream()));
    }

    /** The records that a sealed type can be. */
    public static List<Class<?>> of(Class<?> type) {
        return type.isSealed() ? records(Arrays.stream(type.getPermittedSubclasses())) : List.of(type);
    }

    private static List<Class<?>> records(Stream<Class<?>> types) {
        return types.flatMap(type -> of(type).stream())
                .sorted(Comparator.comparing(Class::getName))
                .toList();
    }
}
