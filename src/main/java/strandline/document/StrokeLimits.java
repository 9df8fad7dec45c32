package strandline.document;

import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;

/** The limits that every drawn path and brush shares. */
public final class StrokeLimits {
    public static final int MAX_POINTS = 100_000;
    public static final double MIN_RADIUS_MM = 0.1;
    public static final double MAX_RADIUS_MM = 300;
    /** No stroke may lie farther than this from the sheet's corner. */
    public static final double MAX_COORDINATE_MM = 10_000;

    public static final double MAX_LENGTH_MM = 100_000;

    public static final int MAX_CROSSINGS = 20_000;

    private StrokeLimits() {}

    public static void check(Line path) {
        Limits.check("the number of points", path.size(), 1, MAX_POINTS);
        check(path.bounds().at(0, 0));
        check(path.bounds().at(1, 1));
        Limits.check("a stroke's length in mm", path.length(), 0, MAX_LENGTH_MM);
        if (path.size() > 200)
            Limits.check(
                    "the times that a stroke crosses itself",
                    Curves.countCrossings(path, MAX_CROSSINGS + 1),
                    0,
                    MAX_CROSSINGS);
    }

    public static void check(Point point) {
        Limits.check("x", point.x(), -MAX_COORDINATE_MM, MAX_COORDINATE_MM);
        Limits.check("y", point.y(), -MAX_COORDINATE_MM, MAX_COORDINATE_MM);
    }

    public static void check(Line path, double radius) {
        check(path);
        Limits.check("radius", radius, MIN_RADIUS_MM, MAX_RADIUS_MM);
    }

    /** A brush's radius on land that has been scaled. */
    public static double scaled(double radius, Motion motion) {
        return motion.scale() == 1
                ? radius
                : Scalars.rounded(Scalars.clamp(radius * motion.scale(), MIN_RADIUS_MM, MAX_RADIUS_MM));
    }
}
