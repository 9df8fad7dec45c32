package strandline.document.rivers;

import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.common.Limits;
import strandline.document.Edit;
import strandline.document.StrokeLimits;
import strandline.geometry.shapes.Line;

/** A hand edit of rivers. */
public sealed interface RiverEdit extends Edit {
    /** Draws a river, in either direction. It is run on from its lower end until it meets water. Unless exact, it meanders and gets a valley. */
    @JsonName("add-river")
    record AddRiver(Line path, @Nullable Double width, boolean exact) implements RiverEdit {
        public AddRiver {
            StrokeLimits.check(path);
            Limits.checkIfGiven("width", width, WaterItem.River.MIN_WIDTH_MM, WaterItem.River.MAX_WIDTH_MM);
        }
    }
}
