package strandline.editor.tools;

import atlantafx.base.controls.Card;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import strandline.document.Edit;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;

/** A lasso, brush or pen: it records one drag and turns it into one edit. A lasso or pen may do something else when clicked. */
final class StrokeTool extends PathRecordingTool {
    /** What the stroke stands for. */
    enum Form {
        LASSO,
        BRUSH,
        PEN
    }

    private final Form form;
    private final Color colour;
    private final MapSession session;
    private final ToolSettings settings;
    private final Function<Line, Edit> edit;
    private final Consumer<Pointer> click;

    // Finished strokes stay in view until their edits have landed.
    private final List<Line> pending = new ArrayList<>();

    StrokeTool(
            Card card,
            Form form,
            Color colour,
            MapSession session,
            ToolSettings settings,
            Function<Line, Edit> edit,
            Consumer<Pointer> click) {
        super(card);
        this.click = click;

        this.form = form;
        this.colour = colour;
        this.session = session;
        this.settings = settings;
        this.edit = edit;
    }

    @Override
    public void release(Pointer pointer) {
        if (points.isEmpty()) return;
        points.add(pointer.at());
        Line stroke = Curves.simplified(Line.of(points), 0.4 * pointer.pixel());
        points.clear();
        if (form != Form.BRUSH && stroke.bounds().longSide() < 4 * pointer.pixel()) {
            click.accept(pointer);
            return;
        }
        pending.add(stroke);
        session.applyAndSelect(card().name(), List.of(edit.apply(stroke)));
        session.jobs().then(() -> pending.remove(stroke));
    }

    @Override
    public void paint(ToolOverlay overlay, @Nullable Pointer pointer) {
        for (Line stroke :
                Stream.concat(pending.stream(), Stream.of(Line.of(points))).toList()) {
            if (form == Form.LASSO) overlay.area(stroke, colour);
            if (form == Form.BRUSH) {
                overlay.band(stroke, settings.millimetres(), colour);
            } else {
                overlay.line(stroke, colour.darker());
            }
        }
        if (form == Form.BRUSH && pointer != null)
            overlay.circle(pointer.at(), settings.millimetres(), colour.darker());
    }
}
