package strandline.generate.places;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.linearref.LengthIndexedLine;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.io.export.tables.GeoJsonWriter;

/** What would keep a reader from following a map's roads, measured from its exported GeoJSON. */
final class RoadFaults {
    private static final GeometryFactory SHAPES = new GeometryFactory();
    private static final double STEP_MM = 0.2;
    /** A road this near passes under the symbol. */
    private static final double UNDER_SYMBOL_MM = 2;

    final List<String> roadless = new ArrayList<>();
    final List<String> deadEnds = new ArrayList<>();
    final List<String> inRivers = new ArrayList<>();
    final List<String> doubled = new ArrayList<>();
    final List<Shape> settlements;
    final List<Shape> roads;

    record Shape(JsonNode properties, Geometry geometry, IndexedFacetDistance index) {
        String get(String key) {
            return properties.path(key).asText();
        }
    }

    RoadFaults(MapDocument map) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        GeoJsonWriter.write(map, Maps.SERVICES.typesetter(), true, file);
        JsonNode features = new ObjectMapper().readTree(file.toByteArray()).get("features");
        Box frame = map.sheet().neatline().grown(-2);
        Predicate<Coordinate> inView = at -> frame.contains(new Point(at.x, at.y));
        List<Shape> places = ofKind(features, "place");
        List<Shape> lanes = ofKind(features, "sea-lane");
        roads = ofKind(features, "road");
        settlements = places.stream()
                .filter(place -> place.get("type").matches("capital|town|port|village|hamlet")
                        && inView.test(place.geometry().getCoordinate()))
                .toList();
        for (Shape place : settlements)
            if (settlements.size() > 1
                    && !isNear(roads, place.geometry(), UNDER_SYMBOL_MM)
                    && !isNear(lanes, place.geometry(), 8))
                roadless.add(place.get("type") + " " + describe(place.geometry().getCoordinate()));
        List<Shape> rivers = ofKind(features, "river");
        for (Shape road : roads) {
            List<Shape> others = roads.stream()
                    .filter(other -> other != road && other.geometry().isWithinDistance(road.geometry(), 2))
                    .toList();
            Coordinate[] path = road.geometry().getCoordinates();
            for (Coordinate end : List.of(path[0], path[path.length - 1]))
                if (inView.test(end)
                        && !isNear(places, SHAPES.createPoint(end), 0.5)
                        && !isNear(others, SHAPES.createPoint(end), 0.5)) deadEnds.add(describe(end));
            // Roads nearer than 0.4 mm are drawn as one.
            stretches(
                            road,
                            inView.and(at -> isNear(others, SHAPES.createPoint(at), 1.8)
                                    && !isNear(others, SHAPES.createPoint(at), 0.4)))
                    .filter(run -> run.getLength() > 6)
                    .forEach(run -> doubled.add(describe(run.getCoordinate())));
            for (Shape river : rivers)
                if (river.geometry().isWithinDistance(road.geometry(), 3)) checkBanks(road, river, inView);
        }
    }

    /** A road may touch a river only to cross it, and at no less than about 35 degrees. */
    private void checkBanks(Shape road, Shape river, Predicate<Coordinate> inView) {
        LengthIndexedLine course = new LengthIndexedLine(river.geometry());
        double mouth = river.properties().get("width").asDouble();
        // The file gives only the width at the mouth, and a river widens about evenly.
        ToDoubleFunction<Coordinate> reach = at -> 0.25 + mouth / 2 * course.project(at) / course.getEndIndex();
        stretches(
                        road,
                        inView.and(at -> river.index().distance(SHAPES.createPoint(at)) < mouth + 0.25
                                && river.index().distance(SHAPES.createPoint(at)) < reach.applyAsDouble(at)))
                .filter(run -> run.getLength()
                        > (run.intersects(river.geometry()) ? 3.5 * reach.applyAsDouble(run.getCoordinate()) + 0.5 : 1))
                .forEach(run -> inRivers.add(describe(run.getCoordinate())));
    }

    private static Stream<Geometry> stretches(Shape road, Predicate<Coordinate> test) {
        LengthIndexedLine path = new LengthIndexedLine(road.geometry());
        List<Geometry> found = new ArrayList<>();
        double start = -1;
        for (double along = 0; along < path.getEndIndex() + STEP_MM; along += STEP_MM) {
            boolean inside = along < path.getEndIndex() && test.test(path.extractPoint(along));
            if (inside && start < 0) start = along;
            if (!inside && start >= 0) {
                found.add(path.extractLine(start, along - STEP_MM));
                start = -1;
            }
        }
        return found.stream();
    }

    private static boolean isNear(List<Shape> shapes, Geometry point, double gap) {
        return shapes.stream().anyMatch(shape -> shape.index().isWithinDistance(point, gap));
    }

    private static String describe(Coordinate at) {
        return Math.round(at.x) + "," + Math.round(at.y);
    }

    private static List<Shape> ofKind(JsonNode features, String kind) {
        List<Shape> shapes = new ArrayList<>();
        for (JsonNode feature : features) {
            if (!feature.at("/properties/kind").asText().equals(kind)) continue;
            JsonNode numbers = feature.at("/geometry/coordinates");
            Geometry geometry = numbers.get(0).isNumber()
                    ? SHAPES.createPoint(coordinate(numbers))
                    : SHAPES.createLineString(IntStream.range(0, numbers.size())
                            .mapToObj(i -> coordinate(numbers.get(i)))
                            .toArray(Coordinate[]::new));
            shapes.add(new Shape(feature.get("properties"), geometry, new IndexedFacetDistance(geometry)));
        }
        return shapes;
    }

    private static Coordinate coordinate(JsonNode pair) {
        return new Coordinate(pair.get(0).asDouble(), pair.get(1).asDouble());
    }
}
