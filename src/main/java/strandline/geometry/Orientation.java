package strandline.geometry;

import org.jspecify.annotations.Nullable;
import strandline.common.Limits;
import strandline.common.Scalars;

/** Swaps left and right if it is mirrored, and then turns by degrees clockwise. */
public record Orientation(boolean mirrored, double turn) {
    public static final Orientation UNCHANGED = new Orientation(false, 0);

    public Orientation {
        Limits.check("a turn in degrees", turn, -3600, 3600);
        turn = Scalars.rounded(turn + 3600) % 360;
        turn = Scalars.rounded(turn);
    }

    /** Files leave out an orientation that changes nothing. */
    public static Orientation of(@Nullable Orientation stored) {
        return stored == null ? UNCHANGED : stored;
    }

    public @Nullable Orientation stored() {
        return equals(UNCHANGED) ? null : this;
    }

    public Point apply(Point direction) {
        Point mirror = mirrored ? new Point(-direction.x(), direction.y()) : direction;
        return turn == 0 ? mirror : mirror.turned(Math.toRadians(turn));
    }

    public Orientation then(Orientation next) {
        return new Orientation(mirrored != next.mirrored, next.turn + (next.mirrored ? -turn : turn));
    }

    public Orientation inverse() {
        return mirrored ? this : new Orientation(false, -turn);
    }

    /** Whether it turns by whole quarters, so that upright boxes and grids stay upright. */
    public boolean keepsAxes() {
        return turn % 90 == 0;
    }

    /** Whether it leaves a box nearer to lying on its side than to standing. */
    public boolean isSideways() {
        return Math.abs(turn % 180 - 90) < 45;
    }

    /** The motion that does this about one point, and takes that point to another. */
    public Motion taking(Point from, Point to) {
        return new Motion(from, to.minus(from), turn, 1, mirrored);
    }
}
