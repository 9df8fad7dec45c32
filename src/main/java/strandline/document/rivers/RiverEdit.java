package strandline.document.rivers;

import org.jspecify.annotations.Nullable;
import strandline.document.Edit;
import strandline.document.Strokes;
import strandline.document.Tag;
import strandline.geometry.Limits;
import strandline.geometry.Line;

/** A hand edit of rivers. */
public sealed interface RiverEdit extends Edit {
    /** Draws a river, in either direction. It is run on from its lower end until it meets water. Unless exact, it meanders and gets a valley. */
    @Tag("add-river")
    record AddRiver(Line path, @Nullable Double width, boolean exact) implements RiverEdit {
        public AddRiver {
            Strokes.check(path);
            Limits.checkIfGiven("width", width, Water.River.MIN_WIDTH_MM, Water.River.MAX_WIDTH_MM);
        }
    }
}
