package strandline.document.elevation;

import strandline.geometry.Point;

/** A gesture on the heights, with the id by which it can be taken back. */
public record HeightEdit(String id, HeightGesture gesture) {
    public HeightEdit shifted(Point by) {
        return new HeightEdit(id, gesture.shifted(by));
    }
}
