package strandline.document;

import java.util.List;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

/** The shape of an item or a feature on the sheet. */
public sealed interface ItemShape {
    /** A point; whatever is drawn on it fills the item's bounds. */
    record Spot(Point at) implements ItemShape {}

    /** A line, with a height in metres for every point or for none. */
    record Course(Line line, List<Double> heights) implements ItemShape {
        public Course(Line line) {
            this(line, List.of());
        }
    }

    /** Polygons. */
    record Area(Region region) implements ItemShape {}

    default boolean meets(Box box) {
        if (this instanceof Spot spot) return box.contains(spot.at());
        if (this instanceof Course course)
            return course.line().bounds().meets(box)
                    && (box.contains(course.line().first())
                            || !Region.of(box).inside(course.line()).isEmpty());
        Region region = ((Area) this).region();
        return region.bounds().meets(box)
                && (region.faces().stream()
                                .anyMatch(face -> box.contains(face.shell().first()))
                        || region.meets(Region.of(box)));
    }

    /** How far a point is from it; nothing, inside an area. */
    default double gapTo(Point point) {
        if (this instanceof Spot spot) return spot.at().distance(point);
        if (this instanceof Course course) return new MeasuredLine(course.line()).gapTo(point);
        Region region = ((Area) this).region();
        return region.contains(point) ? 0 : new RegionIndex(region).gapToEdge(point);
    }
}
