package strandline.document.drawings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.document.StrokeLimits;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/** The geometry that a drawing's points stand for. */
public final class DrawingPaths {
    private static final double LEAST_LENGTH_MM = 0.5;
    private static final double LEAST_AREA_MM2 = 0.25;
    private static final int ELLIPSE_SIDES = 120;
    private static final int MOST_STEPS_BETWEEN_POINTS = 40;

    private DrawingPaths() {}

    /** The points to store for a path as a tool or script gives it. Throws if they do not make the shape. */
    public static Line checked(DrawingShape shape, Line path, double width) {
        StrokeLimits.check(path);
        if (shape == DrawingShape.ELLIPSE) return axes(path);
        if (!shape.isClosed()) {
            if (path.length() < LEAST_LENGTH_MM)
                throw new IllegalArgumentException(
                        "the path of a line or arrow needs two points or more, and a length of 0.5 mm");
            return path;
        }
        if (path.size() >= 3 && Region.enclosedBy(path).area() >= LEAST_AREA_MM2) return path.closed();
        if (shape == DrawingShape.AREA)
            throw new IllegalArgumentException(
                    "the path of an area needs three points or more, which enclose some ground");
        return Region.around(path, Math.max(LEAST_LENGTH_MM, width / 2))
                .largest()
                .orElseThrow()
                .shell();
    }

    /** Whether {@link #checked} would take the path. */
    public static boolean makes(DrawingShape shape, Line path) {
        try {
            return !checked(shape, path, 1).isEmpty();
        } catch (IllegalArgumentException refused) {
            return false;
        }
    }

    /** An ellipse is stored as its centre and the ends of two axes, which can be turned and mirrored like any points. */
    private static Line axes(Line path) {
        Box box = path.bounds();
        Line axes = path.size() == 3 ? path : Line.of(box.centre(), box.at(1, 0.5), box.at(0.5, 1));
        if (axes.size() < 3
                || Math.abs(axes.point(1).minus(axes.first()).cross(axes.last().minus(axes.first()))) < LEAST_AREA_MM2)
            throw new IllegalArgumentException(
                    "the path of an ellipse is two opposite corners of a box, or its centre and the ends of two axes, and must not be flat");
        return axes;
    }

    /** The line or ring that stored points stand for. */
    public static Line traced(DrawingShape shape, Line points) {
        return switch (shape) {
            case ARROW -> curveThrough(points);
            case ELLIPSE -> ellipse(points);
            default -> points;
        };
    }

    private static Line ellipse(Line axes) {
        Point centre = axes.first();
        Point first = axes.point(Math.min(1, axes.size() - 1)).minus(centre);
        Point second = axes.last().minus(centre);
        return Line.ring(IntStream.range(0, ELLIPSE_SIDES)
                .mapToObj(i -> Point.polar(1, 2 * Math.PI * i / ELLIPSE_SIDES))
                .map(on -> centre.plus(first.times(on.x())).plus(second.times(on.y())))
                .toList());
    }

    /** A cubic between each two points. Its tangents are as long as its own chord, so uneven spacing makes no loops. */
    private static Line curveThrough(Line points) {
        if (points.size() < 3) return points;
        List<Point> curve = new ArrayList<>(List.of(points.first()));
        for (int i = 1; i < points.size(); i++) {
            Point from = points.point(i - 1);
            Point to = points.point(i);
            double chord = from.distance(to);
            Point out = from.plus(direction(points, i - 1).times(chord / 3));
            Point in = to.minus(direction(points, i).times(chord / 3));
            int steps = Scalars.clamp((int) chord, 1, MOST_STEPS_BETWEEN_POINTS);
            for (int k = 1; k <= steps; k++) {
                double t = (double) k / steps;
                Point middle = out.towards(in, t);
                curve.add(from.towards(out, t).towards(middle, t).towards(middle.towards(in.towards(to, t), t), t));
            }
        }
        return Line.of(curve);
    }

    /** The direction of the circle through a point and its neighbours. An end goes on bending as the curve before it did. */
    private static Point direction(Line points, int index) {
        int middle = Scalars.clamp(index, 1, points.size() - 2);
        Point before = points.point(middle).minus(points.point(middle - 1));
        Point after = points.point(middle + 1).minus(points.point(middle));
        Point through = before.unit()
                .times(after.length())
                .plus(after.unit().times(before.length()))
                .unit();
        if (index == middle) return through;
        Point chord = (index == 0 ? before : after).unit();
        return chord.times(2 * Math.abs(chord.dot(through)))
                .minus(through)
                .plus(chord.times(0.3))
                .unit();
    }
}
