package strandline.document.elevation;

import strandline.document.StrokeLimits;
import strandline.geometry.Motion;
import strandline.geometry.Point;

/** A gesture on the heights, with the id by which it can be taken back. */
public record HeightEdit(String id, HeightGesture gesture) {
    private static final String VALLEY = "valley-of-";

    public HeightEdit shifted(Point by) {
        return moved(new Motion(Point.ZERO, by, 0, 1));
    }

    public HeightEdit moved(Motion motion) {
        return new HeightEdit(
                id, gesture.along(gesture.path().map(motion::apply), StrokeLimits.scaled(gesture.radius(), motion)));
    }

    /** The id of the valley that is part of a drawn river, and no edit of its own. */
    public static String valleyOf(String river) {
        return VALLEY + river;
    }

    public boolean belongsToARiver() {
        return id.startsWith(VALLEY);
    }
}
