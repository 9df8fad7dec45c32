package strandline.editor.drawings;

import org.jspecify.annotations.Nullable;
import strandline.document.drawings.DrawingEdit;
import strandline.document.drawings.DrawingShape;
import strandline.document.drawings.FreeDrawing;

/** One choice in the controls, in the words of a script. What is null stays as it is. */
public record LookChange(
        @Nullable String colour,
        @Nullable Double width,
        @Nullable String dash,
        @Nullable String fill) {
    /** A line takes no fill, and each shape no more than its greatest width. */
    public DrawingEdit.SetDrawing madeTo(FreeDrawing drawing) {
        return new DrawingEdit.SetDrawing(
                drawing.id(),
                null,
                colour,
                width == null ? null : Double.valueOf(drawing.kind().allowedWidth(width)),
                dash,
                drawing.kind() == DrawingShape.LINE ? null : fill,
                null);
    }

    /** For the history. */
    public String title() {
        return "Change a drawing's "
                + (colour != null ? "colour" : width != null ? "width" : dash != null ? "dash" : "fill");
    }
}
