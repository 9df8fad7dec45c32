package strandline.editor.tools;

import atlantafx.base.controls.Card;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    /** How much of the stroke the map already shows the result of. */
    private int previewedPoints;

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

    private Line strokeTo(Pointer pointer) {
        return Curves.simplified(
                Line.of(Stream.concat(points.stream(), Stream.of(pointer.at())).toList()), 0.4 * pointer.pixel());
    }

    private boolean isClick(Line stroke, Pointer pointer) {
        return form != Form.BRUSH && stroke.bounds().longSide() < 4 * pointer.pixel();
    }

    @Override
    public void press(Pointer pointer) {
        super.press(pointer);
        previewedPoints = 0;
    }

    @Override
    public Optional<Draft> draft(Pointer pointer) {
        Line stroke = strokeTo(pointer);
        int count = points.size();
        return count == 0 || isClick(stroke, pointer)
                ? Optional.empty()
                : Optional.of(new Draft(edit.apply(stroke), () -> previewedPoints = count));
    }

    @Override
    public void release(Pointer pointer) {
        if (points.isEmpty()) return;
        Line stroke = strokeTo(pointer);
        points.clear();
        if (isClick(stroke, pointer)) {
            click.accept(pointer);
            return;
        }
        if (previewedPoints == 0) pending.add(stroke);
        session.applyAndSelect(card().name(), List.of(edit.apply(stroke)));
        session.jobs().then(() -> pending.remove(stroke));
    }

    @Override
    public void paint(ToolOverlay overlay, @Nullable Pointer pointer) {
        pending.forEach(stroke -> paint(overlay, stroke));
        if (previewedPoints == 0) {
            paint(overlay, Line.of(points));
        } else {
            // Only what the preview has yet to catch up with is covered.
            overlay.faint(Line.of(points), colour.darker());
            if (form == Form.BRUSH && points.size() > previewedPoints)
                paint(overlay, Line.of(points.subList(previewedPoints - 1, points.size())));
        }
        if (form == Form.BRUSH && pointer != null)
            overlay.circle(pointer.at(), settings.millimetres(), colour.darker());
    }

    private void paint(ToolOverlay overlay, Line stroke) {
        if (form == Form.LASSO) overlay.area(stroke, colour);
        if (form == Form.BRUSH) overlay.band(stroke, settings.millimetres(), colour);
        else overlay.line(stroke, colour.darker());
    }
}
