package strandline.document.elevation;

import strandline.document.ItemId;
import strandline.document.StrokeLimits;
import strandline.geometry.Motion;
import strandline.geometry.Point;

/** A gesture on the heights, with the id by which it can be taken back. */
public record HeightEdit(ItemId id, HeightGesture gesture) {

    public HeightEdit shifted(Point by) {
        return moved(new Motion(Point.ZERO, by, 0, 1));
    }

    public HeightEdit moved(Motion motion) {
        return new HeightEdit(
                id, gesture.along(gesture.path().map(motion::apply), StrokeLimits.scaled(gesture.radius(), motion)));
    }

    /** A drawn river's valley is part of that river, and no edit of its own. */
    public boolean belongsToARiver() {
        return id.isValley();
    }
}
