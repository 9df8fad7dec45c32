package strandline.edit.drawings;

import java.util.ArrayList;
import java.util.List;
import strandline.common.Scalars;
import strandline.document.drawings.DrawingShape;
import strandline.document.drawings.FreeDrawing;
import strandline.document.edits.ItemEdit;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/** Drags part of a drawing. */
public final class DrawingReshaper {
    private DrawingReshaper() {}

    public static FreeDrawing dragged(FreeDrawing drawing, ItemEdit.Reshape drag) {
        Point by = drag.to().minus(drag.from());
        MeasuredLine course = new MeasuredLine(drawing.course());
        Point held = course.at(course.nearest(drag.from()));
        if (drawing.piece() == null && drawing.kind() == DrawingShape.ELLIPSE)
            return drawing.withPath(stretched(drawing.path(), held, by));
        // An arrow keeps its few points, which its curve runs through.
        Line points = drawing.piece() == null && drawing.kind() == DrawingShape.ARROW
                ? withPointAt(drawing.path(), course, held, drag.radius() / 2)
                : Curves.densified(drawing.path(), Math.max(0.3, drag.radius() / 12), Box.around(held, drag.radius()));
        FreeDrawing result = drawing.mapped(
                points, point -> point.plus(by.times(Scalars.ease(drag.radius(), 0, point.distance(held)))));
        return result.piece() == null ? result.withPath(result.path()) : result;
    }

    /** Stretches an ellipse about its centre, so that the held point of its outline moves. */
    private static Line stretched(Line axes, Point held, Point by) {
        Point arm = held.minus(axes.first());
        return axes.map(
                point -> point.plus(by.times(point.minus(axes.first()).dot(arm) / Math.max(1e-6, arm.dot(arm)))));
    }

    /** With the held point in place of those that are near it. The ends stay. */
    private static Line withPointAt(Line path, MeasuredLine course, Point held, double near) {
        if (Math.min(held.distance(path.first()), held.distance(path.last())) < near / 2) return path;
        double along = course.nearest(held);
        List<Point> between = new ArrayList<>(path.points().subList(1, path.size() - 1));
        between.removeIf(point -> point.distance(held) < near);
        between.add(
                (int) between.stream()
                        .takeWhile(point -> course.nearest(point) < along)
                        .count(),
                held);
        between.add(0, path.first());
        between.add(path.last());
        return Line.of(between);
    }
}
