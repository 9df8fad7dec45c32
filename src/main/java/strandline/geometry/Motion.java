package strandline.geometry;

import strandline.common.Limits;

/** Scales and turns about a pivot, and then shifts. The turn is in degrees clockwise. */
public record Motion(Point pivot, Point by, double turn, double scale) {
    public Motion {
        Limits.check("scale", scale, 0.001, 1000);
    }

    public Point apply(Point point) {
        return isShift()
                ? point.plus(by)
                : pivot.plus(point.minus(pivot).times(scale).turned(Math.toRadians(turn)))
                        .plus(by);
    }

    public boolean isShift() {
        return turn == 0 && scale == 1;
    }

    public Motion inverse() {
        return new Motion(pivot.plus(by), by.times(-1), -turn, 1 / scale);
    }
    /** The same motion on a plane that has itself been shifted. */
    public Motion shifted(Point offset) {
        return new Motion(pivot.plus(offset), by, turn, scale);
    }

    /** About the origin. */
    public static Motion scaling(double factor) {
        return new Motion(Point.ZERO, Point.ZERO, 0, factor);
    }
}
