package strandline.geometry;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.common.Limits;

/** Mirrors left to right, scales and turns about a pivot, and then shifts. The turn is in degrees clockwise. */
public record Motion(
        Point pivot,
        Point by,
        double turn,
        double scale,
        @Nullable Boolean mirrored) {
    public Motion {
        Limits.check("scale", scale, 0.001, 1000);
        mirrored = Boolean.TRUE.equals(mirrored) ? mirrored : null;
    }

    public Motion(Point pivot, Point by, double turn, double scale) {
        this(pivot, by, turn, scale, null);
    }

    public Point apply(Point point) {
        return isShift()
                ? point.plus(by)
                : pivot.plus(applyToVector(point.minus(pivot))).plus(by);
    }

    /** What becomes of a displacement, which no shift changes. */
    public Point applyToVector(Point vector) {
        return (mirrors() ? new Point(-vector.x(), vector.y()) : vector)
                .times(scale)
                .turned(Math.toRadians(turn));
    }

    /** The upright box around a box that has been moved. */
    public Box around(Box box) {
        return box.isEmpty()
                ? box
                : Box.of(Stream.of(box.at(0, 0), box.at(1, 0), box.at(1, 1), box.at(0, 1))
                        .map(this::apply)
                        .toList());
    }

    public boolean mirrors() {
        return mirrored != null;
    }

    public Orientation orientation() {
        return new Orientation(mirrors(), turn % 360);
    }

    public boolean isShift() {
        return turn == 0 && scale == 1 && !mirrors();
    }

    public Motion inverse() {
        return new Motion(pivot.plus(by), by.times(-1), mirrors() ? turn : -turn, 1 / scale, mirrored);
    }

    /** The same motion on a plane that has itself been shifted. */
    public Motion shifted(Point offset) {
        return new Motion(pivot.plus(offset), by, turn, scale, mirrored);
    }

    /** The same motion, which must not mirror, on a plane that has itself been moved. */
    public Motion on(Motion plane) {
        return new Motion(plane.apply(pivot), plane.applyToVector(by), plane.mirrors() ? 0 - turn : turn, scale);
    }

    /** About the origin. */
    public static Motion scaling(double factor) {
        return new Motion(Point.ZERO, Point.ZERO, 0, factor);
    }
}
