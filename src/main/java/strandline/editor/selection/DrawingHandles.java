package strandline.editor.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import strandline.document.StrokeLimits;
import strandline.document.drawings.DrawingEdit;
import strandline.document.drawings.DrawingPaths;
import strandline.document.drawings.DrawingShape;
import strandline.document.drawings.FreeDrawing;
import strandline.document.edits.ItemEdit;
import strandline.edit.drawings.DrawingReshaper;
import strandline.editor.viewport.ToolOverlay;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/** The grips that reshape a selected drawing. */
final class DrawingHandles {
    /** With more points than this, a few grips each pull a stretch. */
    private static final int MOST_POINTS = 12;

    private static final int STRETCHES = 8;

    private DrawingHandles() {}

    static List<DragHandle> of(FreeDrawing drawing) {
        Line path = drawing.path();
        if (drawing.piece() != null || path.corners().size() > MOST_POINTS) return stretches(drawing);
        if (drawing.kind() == DrawingShape.ELLIPSE)
            return path.size() == 3 ? List.of(axis(drawing, 1), axis(drawing, 2)) : List.of();
        List<Point> corners = path.corners();
        List<DragHandle> handles = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            int index = i;
            handles.add(toPath("Move point", corners.get(i), drawing, to -> {
                List<Point> moved = new ArrayList<>(corners);
                moved.set(index, to);
                return path.through(moved);
            }));
        }
        if (path.size() == 2)
            handles.add(toPath(
                    "Bend",
                    path.first().towards(path.last(), 0.5),
                    drawing,
                    to -> Line.of(path.first(), to, path.last())));
        return handles;
    }

    /** The other axis turns along, and keeps its length. */
    private static DragHandle axis(FreeDrawing drawing, int index) {
        Point centre = drawing.path().first();
        Point end = drawing.path().point(index);
        Point other = drawing.path().point(3 - index).minus(centre);
        return toPath("Stretch and turn", end, drawing, to -> {
            Point turned = centre.plus(
                    other.turned(to.minus(centre).angle() - end.minus(centre).angle()));
            return index == 1 ? Line.of(centre, to, turned) : Line.of(centre, turned, to);
        });
    }

    private static DragHandle toPath(String name, Point at, FreeDrawing drawing, Function<Point, Line> path) {
        return new DragHandle(
                name,
                at,
                to -> DrawingEdit.SetDrawing.path(drawing.id(), path.apply(to)),
                (overlay, to) -> overlay.line(DrawingPaths.traced(drawing.kind(), path.apply(to)), ToolOverlay.ACCENT));
    }

    private static List<DragHandle> stretches(FreeDrawing drawing) {
        MeasuredLine course = new MeasuredLine(drawing.course());
        double step = course.length() / STRETCHES;
        return IntStream.range(0, drawing.kind().isClosed() ? STRETCHES : STRETCHES + 1)
                .mapToObj(i -> course.at(i * step))
                .map(at -> {
                    Function<Point, ItemEdit.Reshape> pull = to -> new ItemEdit.Reshape(
                            drawing.id(),
                            at,
                            to,
                            Math.min(StrokeLimits.MAX_RADIUS_MM, 1 + Math.max(step, 1.5 * at.distance(to))));
                    return new DragHandle(
                            "Reshape",
                            at,
                            pull::apply,
                            (overlay, to) -> overlay.line(
                                    DrawingReshaper.dragged(drawing, pull.apply(to))
                                            .course(),
                                    ToolOverlay.ACCENT));
                })
                .toList();
    }
}
