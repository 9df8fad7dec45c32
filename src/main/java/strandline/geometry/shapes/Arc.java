package strandline.geometry.shapes;

import strandline.common.Scalars;
import strandline.geometry.Point;

/**
 * A circular arc or straight line, addressed by distance from its middle.
 *
 * @param angle the direction at the middle, in degrees clockwise from the x axis
 * @param bend degrees turned clockwise in 100 units of length
 */
public record Arc(Point at, double angle, double bend) {
    public Arc {
        at = at.rounded();
        angle = Scalars.rounded(Math.IEEEremainder(angle, 360));
        bend = Scalars.rounded(bend);
    }

    public static Arc level(Point at) {
        return new Arc(at, 0, 0);
    }

    /** The arc through three points with its middle at the second, running left to right. */
    public static Arc through(Point from, Point middle, Point to) {
        if (to.x() < from.x()) return through(to, middle, from);
        Point first = middle.minus(from);
        Point second = to.minus(middle);
        double sides = first.length() * second.length() * from.distance(to);
        double curvature = sides == 0 ? 0 : 2 * first.cross(second) / sides;
        return new Arc(middle, Math.toDegrees(to.minus(from).angle()), Math.toDegrees(curvature) * 100);
    }

    /** The direction at a distance from the middle, in radians. */
    public double heading(double distance) {
        return Math.toRadians(angle + bend * distance / 100);
    }

    /** The point {@code distance} along and {@code lift} above the arc. */
    public Point point(double distance, double lift) {
        double half = Math.toRadians(bend * distance / 100) / 2;
        double chord = Math.abs(half) < 1e-9 ? distance : distance * Math.sin(half) / half;
        double bearing = Math.toRadians(angle) + half;
        return new Point(
                at.x() + chord * Math.cos(bearing) + lift * Math.sin(bearing + half),
                at.y() + chord * Math.sin(bearing) - lift * Math.cos(bearing + half));
    }

    public Arc shifted(Point by) {
        return new Arc(at.plus(by), angle, bend);
    }

    public Arc bentAtMost(double limit) {
        return new Arc(at, angle, Scalars.clamp(bend, -limit, limit));
    }
}
