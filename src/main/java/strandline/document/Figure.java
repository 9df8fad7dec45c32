package strandline.document;

import java.util.List;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.geometry.Region;

/** The shape of an item or a feature on the sheet. */
public sealed interface Figure {
    /** A point; whatever is drawn on it fills the item's bounds. */
    record Spot(Point at) implements Figure {}

    /** A line, with a height in metres for every point or for none. */
    record Course(Line line, List<Double> heights) implements Figure {
        public Course(Line line) {
            this(line, List.of());
        }
    }

    /** Polygons. */
    record Area(Region region) implements Figure {}
}
