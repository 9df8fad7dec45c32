package strandline.generate.labels;

import java.util.List;
import java.util.function.ToDoubleFunction;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;

/** The curved long axis of a cloud of points: its principal direction, bent by a least-squares parabola. */
record CurvedAxis(Arc arc, double length, double breadth) {
    static CurvedAxis of(List<Point> points) {
        Point centre = points.stream().reduce(Point.ZERO, Point::plus).times(1.0 / points.size());
        List<Point> arms = points.stream().map(point -> point.minus(centre)).toList();
        // A slight bias makes a round area's name level.
        double angle = 0.5
                * Math.atan2(
                        2 * mean(arms, arm -> arm.x() * arm.y()),
                        mean(arms, arm -> 1.25 * arm.x() * arm.x() - arm.y() * arm.y()));
        List<Point> upright = arms.stream().map(arm -> arm.turned(-angle)).toList();
        double variance = mean(upright, arm -> arm.x() * arm.x());
        double curve = mean(upright, arm -> (arm.x() * arm.x() - variance) * arm.y())
                / Math.max(1e-9, mean(upright, arm -> Math.pow(arm.x() * arm.x() - variance, 2)));
        Point middle = centre.plus(new Point(0, -curve * variance).turned(angle));
        double spread = mean(upright, arm -> Math.pow(arm.y() - curve * (arm.x() * arm.x() - variance), 2));
        return new CurvedAxis(
                new Arc(middle, Math.toDegrees(angle), Math.toDegrees(2 * curve) * 100),
                Math.max(1, Math.sqrt(14 * variance)),
                Math.sqrt(14 * spread));
    }

    private static double mean(List<Point> points, ToDoubleFunction<Point> value) {
        return points.stream().mapToDouble(value).average().orElse(0);
    }
}
