package strandline.geometry;

import strandline.common.Scalars;
import strandline.geometry.shapes.Face;

/** A position or a displacement in the plane. */
public record Point(double x, double y) {
    public static final Point ZERO = new Point(0, 0);

    public static Point polar(double radius, double radians) {
        return new Point(radius * Math.cos(radians), radius * Math.sin(radians));
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Point other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return Math.sqrt(dx * dx + dy * dy);
    }

    public double angle() {
        return Math.atan2(y, x);
    }

    /** The same direction at length one; the x axis for a zero vector. */
    public Point unit() {
        double length = length();
        return length == 0 ? new Point(1, 0) : times(1 / length);
    }

    /** A quarter turn that takes the direction of a {@link Face}'s ring to its outside. */
    public Point outward() {
        return new Point(y, -x);
    }

    public Point turned(double radians) {
        double cos = Math.cos(radians);
        double sin = Math.sin(radians);
        return new Point(x * cos - y * sin, x * sin + y * cos);
    }

    public Point towards(Point other, double share) {
        return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
    }

    /** On the thousandths grid that lines are stored on. */
    public Point rounded() {
        return new Point(Scalars.rounded(x), Scalars.rounded(y));
    }

    /** How far along the segment, from 0 to 1, its nearest point to this one lies. */
    public double shareAlong(Point from, Point to) {
        double dx = to.x - from.x;
        double dy = to.y - from.y;
        double squared = dx * dx + dy * dy;
        return squared == 0 ? 0 : Scalars.clamp(((x - from.x) * dx + (y - from.y) * dy) / squared, 0, 1);
    }
}
