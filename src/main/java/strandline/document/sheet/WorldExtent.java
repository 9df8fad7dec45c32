package strandline.document.sheet;

import org.jspecify.annotations.Nullable;
import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;

/**
 * The ground that generators work on, in the sheet's millimetres. Paper is only a window onto it.
 *
 * @param frame the paper that the coast was drafted on, which fixes the size of things and where noise is counted from
 * @param bounds all the paper that it has been seen on since
 * @param scope what it was drafted for; null while that is what the sheet's scale says
 */
public record WorldExtent(Box frame, Box bounds, @Nullable MapScope scope) {
    public WorldExtent {
        frame = frame.rounded();
        bounds = bounds.rounded();
        Limits.check(
                "the shorter side of a recipe's frame",
                frame.shortSide(),
                Sheet.MIN_SIDE_MM - 1,
                Sheet.MAX_SIDE_MM + 1);
        if (!bounds.contains(frame)) throw new IllegalArgumentException("a world's bounds must hold its frame");
    }

    public static WorldExtent of(Sheet sheet) {
        return new WorldExtent(sheet.bounds(), sheet.bounds(), null);
    }
    /** The paper that it was drafted on, with its corner at zero. */
    public Sheet firstSheet() {
        return new Sheet(Scalars.rounded(frame.width()), Scalars.rounded(frame.height()), 1);
    }

    public Point origin() {
        return frame.at(0, 0);
    }

    public WorldExtent shifted(Point by) {
        return new WorldExtent(frame.shifted(by), bounds.shifted(by), scope);
    }
    /** With its frame's corner at zero, as generators saw it first. */
    public WorldExtent atOrigin() {
        return shifted(origin().times(-1));
    }

    public WorldExtent including(Box paper) {
        return new WorldExtent(frame, bounds.union(paper), scope);
    }

    public boolean isWidened() {
        return !bounds.equals(frame);
    }
    /** As {@link Sheet#size}, whatever the paper is now. */
    public double size() {
        return Sheet.size(frame);
    }

    public double detail() {
        return Math.sqrt(size());
    }

    public Box extent() {
        return bounds.grown(Sheet.OVERHANG_MM);
    }

    public Box neatline() {
        return bounds.grown(-Sheet.margin(frame));
    }
    /** The lattice of the height field. */
    public Lattice lattice() {
        return Lattice.covering(extent(), Scalars.rounded(0.7 * Math.pow(size(), 0.7)));
    }
}
