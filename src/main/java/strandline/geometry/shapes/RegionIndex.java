package strandline.geometry.shapes;

import java.util.Optional;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import strandline.common.Lazy;
import strandline.geometry.Point;

/** Answers many questions about one region quickly. Safe to share between threads. */
public final class RegionIndex {
    private final IndexedPointInAreaLocator locator;
    private final Lazy<IndexedFacetDistance> edges;
    private final boolean empty;

    public RegionIndex(Region region) {
        Geometry geometry = JtsConversion.geometry(region.faces());
        empty = region.isEmpty();
        locator = new IndexedPointInAreaLocator(geometry);
        edges = new Lazy<>(() -> new IndexedFacetDistance(geometry));
    }

    public boolean contains(Point point) {
        return !empty && locator.locate(JtsConversion.coordinate(point)) != Location.EXTERIOR;
    }

    /** The nearest point of the region's edge, if it has one. */
    public Optional<Point> nearestEdge(Point point) {
        return empty
                ? Optional.empty()
                : Optional.of(
                        JtsConversion.point(edges.get().nearestPoints(JtsConversion.lineString(Line.of(point)))[0]));
    }

    public double gapToEdge(Point point) {
        return gapToEdge(Line.of(point));
    }

    public double gapToEdge(Line line) {
        return empty ? Double.POSITIVE_INFINITY : edges.get().distance(JtsConversion.lineString(line));
    }
}
