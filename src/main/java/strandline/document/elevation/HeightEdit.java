package strandline.document.elevation;

import strandline.document.Strokes;
import strandline.geometry.Motion;
import strandline.geometry.Point;

/** A gesture on the heights, with the id by which it can be taken back. */
public record HeightEdit(String id, HeightGesture gesture) {
    public HeightEdit shifted(Point by) {
        return moved(new Motion(Point.ZERO, by, 0, 1));
    }

    public HeightEdit moved(Motion motion) {
        return new HeightEdit(
                id, gesture.along(gesture.path().map(motion::apply), Strokes.scaled(gesture.radius(), motion)));
    }
}
