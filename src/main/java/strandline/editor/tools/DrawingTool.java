package strandline.editor.tools;

import atlantafx.base.controls.Card;
import java.awt.BasicStroke;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.document.drawings.DrawingEdit;
import strandline.document.drawings.DrawingGroup;
import strandline.document.drawings.DrawingLook;
import strandline.document.drawings.DrawingPaths;
import strandline.document.drawings.DrawingShape;
import strandline.document.drawings.FreeDrawing;
import strandline.draw.Mark;
import strandline.draw.drawings.DrawingPainter;
import strandline.editor.drawings.DrawingSettings;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.Colour;

/** Draws one shape of free drawing, and shows it as it will be while it is dragged. */
public final class DrawingTool extends PathRecordingTool {
    private final DrawingShape shape;
    private final MapSession session;
    private final DrawingSettings settings;
    private boolean regular;

    // Finished drawings stay in view until their edits have landed.
    private final List<Line> pending = new ArrayList<>();

    DrawingTool(Card card, DrawingShape shape, MapSession session, DrawingSettings settings) {
        super(card);
        this.shape = shape;
        this.session = session;
        this.settings = settings;
    }

    /** Empty for any other tool. */
    public static Optional<DrawingShape> shapeOf(Tool tool) {
        return tool instanceof DrawingTool drawing ? Optional.of(drawing.shape) : Optional.empty();
    }

    @Override
    public void drag(Pointer pointer) {
        super.drag(pointer);
        regular = pointer.shift();
    }

    @Override
    public void release(Pointer pointer) {
        if (points.isEmpty()) return;
        points.add(pointer.at());
        Optional<Line> path = path(pointer.pixel());
        points.clear();
        if (path.isEmpty()) {
            session.tell(card().hint());
            return;
        }
        DrawingEdit.AddDrawing add = settings.adding(shape, path.get(), session.map());
        DrawingGroup group = DrawingGroup.named(Objects.requireNonNull(add.group()), session.map());
        // A drawing that vanished as it was made would look like a fault.
        List<Edit> edits = group.hidden()
                ? List.of(add, new DrawingEdit.SetDrawingGroup(group.name(), null, true, null))
                : List.of(add);
        pending.add(path.get());
        session.applyAndSelect(
                "Draw " + (shape == DrawingShape.LINE || shape == DrawingShape.WASH ? "a " : "an ") + Keyword.of(shape),
                edits);
        session.jobs().then(() -> pending.remove(path.get()));
    }

    /** The drag with the shake of the hand taken out; empty while it is too slight to make the shape. */
    private Optional<Line> path(double pixel) {
        Line drag = Line.of(points);
        if (drag.size() < 2 || drag.bounds().longSide() < Math.max(1, 5 * pixel)) return Optional.empty();
        Point from = drag.first();
        Point by = drag.last().minus(from);
        double side = Math.max(Math.abs(by.x()), Math.abs(by.y()));
        Line path = switch (shape) {
            case ELLIPSE ->
                Line.of(
                        from,
                        regular ? from.plus(Math.copySign(side, by.x()), Math.copySign(side, by.y())) : drag.last());
            case ARROW -> regular ? Line.of(from, drag.last()) : steadied(drag, 12 * pixel, 3 * pixel);
            case LINE -> regular ? Line.of(from, drag.last()) : steadied(drag, 2.5 * pixel, 0.15 * pixel);
            case AREA ->
                regular ? Box.of(List.of(from, drag.last())).outline() : steadied(drag, 2.5 * pixel, 0.15 * pixel);
            case WASH -> washed(steadied(drag, 3 * pixel, 0.4 * pixel));
        };
        return DrawingPaths.makes(shape, path) ? Optional.of(path) : Optional.empty();
    }

    private static Line steadied(Line drag, double blur, double tolerance) {
        return Curves.simplified(Curves.smoothed(drag, blur, blur / 2), tolerance);
    }

    /** A stroke that goes round nothing much is taken as the stroke of a brush. */
    private Line washed(Line stroke) {
        double rim = settings.look(shape, session.map()).width();
        return Region.enclosedBy(stroke).area() > rim * stroke.length()
                        || stroke.first().distance(stroke.last()) < 0.3 * stroke.length()
                ? stroke
                : Region.around(stroke, 1 + 2 * rim).largest().orElseThrow().shell();
    }

    @Override
    public void paint(ToolOverlay overlay, @Nullable Pointer pointer) {
        pending.forEach(path -> preview(overlay, path));
        path(overlay.pixel())
                .ifPresentOrElse(
                        path -> preview(overlay, path), () -> overlay.line(Line.of(points), ToolOverlay.ACCENT));
    }

    private void preview(ToolOverlay overlay, Line path) {
        MapDocument map = session.map();
        DrawingLook look = settings.look(shape, map);
        // A wash is too slow to paint at every move of the mouse.
        if (shape == DrawingShape.WASH) {
            overlay.area(
                    path, colour(Objects.requireNonNullElse(look.colour(), DrawingPainter.usualColour(map.style()))));
            return;
        }
        FreeDrawing drawing = new FreeDrawing(
                ItemId.NONE,
                shape,
                DrawingPaths.checked(shape, path, look.width()),
                look,
                new DrawingGroup(DrawingGroup.USUAL, 1, false),
                null,
                true);
        for (Mark mark : DrawingPainter.paint(drawing, map)) {
            if (mark instanceof Mark.Fill fill) overlay.fill(fill.path(), colour(fill.colour()));
            if (mark instanceof Mark.Stroke stroke)
                overlay.fill(
                        new BasicStroke((float) stroke.pen().width(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND)
                                .createStrokedShape(stroke.path()),
                        colour(stroke.pen().colour()));
        }
    }

    private static Color colour(Colour colour) {
        return Color.web(colour.toString());
    }
}
