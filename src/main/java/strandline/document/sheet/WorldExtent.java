package strandline.document.sheet;

import org.jspecify.annotations.Nullable;
import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Motion;
import strandline.geometry.Orientation;
import strandline.geometry.Point;

/**
 * The ground that generators work on, in the sheet's millimetres. Paper is only a window onto it.
 *
 * @param frame the paper that the coast was drafted on, which fixes the size of things and where noise is counted from
 * @param bounds all the paper that it has been seen on since
 * @param scope what it was drafted for; null while that is what the sheet's scale says
 * @param orientation how it has been flipped or turned since, about the frame's middle. The frame itself only turns by quarters
 */
public record WorldExtent(
        Box frame,
        Box bounds,
        @Nullable MapScope scope,
        @Nullable Orientation orientation) {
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

    public WorldExtent(Box frame, Box bounds, @Nullable MapScope scope) {
        this(frame, bounds, scope, null);
    }

    public static WorldExtent of(Sheet sheet) {
        return new WorldExtent(sheet.bounds(), sheet.bounds(), null);
    }
    /** The paper that it was drafted on, with its corner at zero. */
    public Sheet firstSheet() {
        Box first = firstFrame();
        return new Sheet(first.width(), first.height(), 1);
    }

    private Box firstFrame() {
        return (Orientation.of(orientation).isSideways()
                        ? new Box(0, 0, frame.height(), frame.width())
                        : new Box(0, 0, frame.width(), frame.height()))
                .rounded();
    }

    /** From the sheet to where generators work: unturned, and counted from the corner of the first paper. */
    public Motion toDrafted() {
        return orientation == null
                ? new Motion(Point.ZERO, origin().times(-1), 0, 1)
                : orientation.inverse().taking(frame.centre(), firstFrame().centre());
    }

    /** All of this world, where {@link #toDrafted} puts it. */
    public WorldExtent asDrafted() {
        return orientation == null
                ? atOrigin()
                : new WorldExtent(
                        firstFrame(),
                        toDrafted()
                                .around(extent())
                                .grown(-Sheet.OVERHANG_MM)
                                .rounded()
                                .union(firstFrame()),
                        scope);
    }

    /** On a map that has been flipped or turned. At an odd angle its bounds are only its frame, until paper is included. */
    public WorldExtent turned(Motion motion) {
        Orientation now = Orientation.of(orientation).then(motion.orientation());
        Box first = firstFrame();
        Point half = now.isSideways() ? new Point(first.height(), first.width()).times(0.5) : first.centre();
        Box moved = Box.around(motion.apply(frame.centre()), half.x(), half.y()).rounded();
        return new WorldExtent(
                moved,
                motion.orientation().keepsAxes() ? motion.around(bounds).union(moved) : moved,
                scope,
                now.stored());
    }

    public WorldExtent withScope(MapScope other) {
        return new WorldExtent(frame, bounds, other, orientation);
    }

    public Point origin() {
        return frame.at(0, 0);
    }

    public WorldExtent shifted(Point by) {
        return new WorldExtent(frame.shifted(by), bounds.shifted(by), scope, orientation);
    }
    /** With its frame's corner at zero. */
    public WorldExtent atOrigin() {
        return shifted(origin().times(-1));
    }

    public WorldExtent including(Box paper) {
        return new WorldExtent(frame, bounds.union(paper), scope, orientation);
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
