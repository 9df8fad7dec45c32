package strandline.edit;

import java.util.function.BiFunction;
import strandline.document.Edit;
import strandline.document.MapDocument;

/** Where a layer says how its edits are made. */
public interface EditRegistry {
    /** A sealed type stands for all its records. */
    <E extends Edit> void on(Class<E> type, BiFunction<MapDocument, E, EditResult> make);
}
