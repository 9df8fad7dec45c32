package strandline.geometry.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** Conversion to and from JTS, whose mutable coordinates never leave this package. */
final class JtsConversion {
    static final GeometryFactory FACTORY = new GeometryFactory();
    private static final PrecisionModel GRID = new PrecisionModel(1000);

    private JtsConversion() {}

    static Coordinate coordinate(Point point) {
        return new Coordinate(point.x(), point.y());
    }

    static Point point(Coordinate coordinate) {
        return new Point(coordinate.x, coordinate.y);
    }

    static Envelope envelope(Box box) {
        return box.isEmpty() ? new Envelope() : new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
    }

    static Coordinate[] coordinates(Line line) {
        Coordinate[] coordinates = new Coordinate[line.size()];
        for (int i = 0; i < coordinates.length; i++) coordinates[i] = new Coordinate(line.x(i), line.y(i));
        return coordinates;
    }

    static Line line(Coordinate[] coordinates) {
        List<Point> points = new ArrayList<>(coordinates.length);
        for (Coordinate coordinate : coordinates) points.add(point(coordinate));
        return Line.of(points);
    }

    static Geometry lineString(Line line) {
        return line.size() == 1
                ? FACTORY.createPoint(coordinate(line.first()))
                : FACTORY.createLineString(coordinates(line));
    }

    static Polygon polygon(Face face) {
        return FACTORY.createPolygon(
                FACTORY.createLinearRing(coordinates(face.shell())),
                face.holes().stream()
                        .map(hole -> FACTORY.createLinearRing(coordinates(hole)))
                        .toArray(LinearRing[]::new));
    }

    static Geometry geometry(List<Face> faces) {
        return FACTORY.createMultiPolygon(
                faces.stream().map(JtsConversion::polygon).toArray(Polygon[]::new));
    }

    /** Rounds a valid geometry to the grid; snap rounding is slow, so it runs only when plain rounding breaks it. */
    static List<Face> faces(Geometry valid) {
        List<Face> faces = rounded(valid);
        if (geometry(faces).isValid()) return faces;
        return rounded(GeometryPrecisionReducer.reduce(valid.isValid() ? valid : GeometryFixer.fix(valid), GRID));
    }

    private static List<Face> rounded(Geometry geometry) {
        List<Face> faces = new ArrayList<>();
        for (Object part : PolygonExtracter.getPolygons(geometry)) {
            Polygon polygon = (Polygon) part;
            Line shell = line(polygon.getExteriorRing().getCoordinates());
            if (!shell.isRing()) continue;
            faces.add(new Face(
                    shell,
                    IntStream.range(0, polygon.getNumInteriorRing())
                            .mapToObj(i -> line(polygon.getInteriorRingN(i).getCoordinates()))
                            .filter(Line::isRing)
                            .toList()));
        }
        return faces;
    }

    /** Every smallest area that the rings enclose between them. */
    static List<Polygon> cells(List<Line> rings) {
        Geometry lines = FACTORY.buildGeometry(
                rings.stream().map(JtsConversion::lineString).toList());
        Polygonizer polygonizer = new Polygonizer();
        polygonizer.add(OverlayNG.overlay(lines, FACTORY.createLineString(), OverlayNG.UNION, GRID));
        List<Polygon> cells = new ArrayList<>();
        for (Object cell : polygonizer.getPolygons()) cells.add((Polygon) cell);
        return cells;
    }
}
