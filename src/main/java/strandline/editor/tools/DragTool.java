package strandline.editor.tools;

import atlantafx.base.controls.Card;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import strandline.document.Edit;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.Point;

/** A tool whose gesture is a straight drag from where the button went down. */
abstract class DragTool implements Tool {
    private final Card card;
    private @Nullable Point from;
    private Point to = Point.ZERO;

    DragTool(Card card) {
        this.card = card;
    }

    @Override
    public final Card card() {
        return card;
    }

    /** The edit that a drag makes of the shore, if it makes one. */
    Optional<Edit> shoreEdit(Point start, Pointer end) {
        return Optional.empty();
    }

    /** Where the dragged end is, which a tool may snap to something. */
    Pointer aimed(Point start, Pointer pointer) {
        return pointer;
    }

    @Override
    public final Optional<Draft> draft(Pointer pointer) {
        return Optional.ofNullable(from)
                .flatMap(start -> shoreEdit(start, pointer))
                .map(edit -> new Draft(edit, () -> {}));
    }

    abstract void finish(Point start, Pointer end);

    abstract void paintDrag(ToolOverlay overlay, Point start, Point end);

    void paintIdle(ToolOverlay overlay, @Nullable Pointer pointer) {}

    @Override
    public void press(Pointer pointer) {
        from = pointer.at();
        to = pointer.at();
    }

    @Override
    public final void drag(Pointer pointer) {
        if (from != null) to = aimed(from, pointer).at();
    }

    @Override
    public final void release(Pointer pointer) {
        Point start = from;
        from = null;
        if (start != null) finish(start, aimed(start, pointer));
    }

    @Override
    public boolean cancel() {
        boolean dragging = from != null;
        from = null;
        return dragging;
    }

    @Override
    public final void paint(ToolOverlay overlay, @Nullable Pointer pointer) {
        if (from == null) {
            paintIdle(overlay, pointer);
        } else {
            paintDrag(overlay, from, to);
        }
    }
}
