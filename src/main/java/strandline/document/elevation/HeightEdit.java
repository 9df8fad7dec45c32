package strandline.document.elevation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import strandline.document.ItemId;
import strandline.document.StrokeLimits;
import strandline.geometry.Motion;
import strandline.geometry.Point;

/**
 * A gesture on the heights, with the id by which it can be taken back.
 *
 * @param riverBeds where it leaves the way open for rivers that it would have dammed
 */
public record HeightEdit(
        ItemId id, HeightGesture gesture, @Nullable List<RiverBed> riverBeds) {
    public HeightEdit {
        riverBeds = riverBeds == null || riverBeds.isEmpty() ? null : List.copyOf(riverBeds);
    }

    public HeightEdit(ItemId id, HeightGesture gesture) {
        this(id, gesture, null);
    }

    public HeightEdit withId(ItemId other) {
        return new HeightEdit(other, gesture, riverBeds);
    }

    public HeightEdit shifted(Point by) {
        return moved(new Motion(Point.ZERO, by, 0, 1));
    }

    public HeightEdit moved(Motion motion) {
        return new HeightEdit(
                id,
                gesture.along(gesture.path().map(motion::apply), StrokeLimits.scaled(gesture.radius(), motion)),
                riverBeds == null
                        ? null
                        : riverBeds.stream().map(bed -> bed.moved(motion)).toList());
    }

    /** A drawn river's valley is part of that river, and no edit of its own. */
    public boolean belongsToARiver() {
        return id.isValley();
    }
}
