package strandline.io.importing.gis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import strandline.document.sheet.Sheet;
import strandline.geometry.Point;
import strandline.io.importing.CoordinateKind;
import strandline.io.importing.ImportNotes;
import strandline.io.importing.ImportRequest;
import strandline.io.importing.tables.TableRow;

/** Reads GeoJSON, whether a bare geometry, a Feature or a collection of either, and TopoJSON, which differs only in sharing its arcs. */
final class GeoJsonReader {
    private final GisFeatureSet file;
    private final ImportRequest request;
    private final ImportNotes notes;
    private final List<List<Point>> arcs = new ArrayList<>();
    private JsonNode transform = MissingNode.getInstance();

    GeoJsonReader(GisFeatureSet file, ImportRequest request, ImportNotes notes) {
        this.file = file;
        this.request = request;
        this.notes = notes;
    }

    void read(JsonNode root) {
        if (root.path("format").asText().equals("strandline-map"))
            throw request.refusal("it is a Strandline project; open it, or export GeoJSON from it");
        if (!root.isArray() && !root.path("type").isTextual())
            throw request.refusal("it is not GeoJSON or TopoJSON, which have a 'type'");
        file.declare(root.at("/crs/properties/name")
                .asText(root.at("/crs/properties/code").isNumber() ? "EPSG:" + root.at("/crs/properties/code") : ""));
        JsonNode sheet = root.path("sheet");
        if (sheet.path("kilometresPerMm").isNumber())
            file.declare(
                    CoordinateKind.SHEET,
                    new Sheet(
                            sheet.path("width").asDouble(),
                            sheet.path("height").asDouble(),
                            sheet.path("kilometresPerMm").asDouble()));
        if (root.path("positions").asText().equals("plane")) file.declare(CoordinateKind.PLANE, null);
        if (!root.path("type").asText().equals("Topology")) {
            // A file called rivers.geojson says what it holds.
            collect(root, request.stem());
            return;
        }
        transform = root.path("transform");
        for (JsonNode arc : root.path("arcs")) {
            List<Point> points = new ArrayList<>();
            Point at = Point.ZERO;
            for (JsonNode position : arc) {
                at = transform.isObject() ? at.plus(position(position)) : position(position);
                points.add(transformed(at));
            }
            arcs.add(points);
        }
        for (String name : request.layersOf(
                root.path("objects").properties().stream()
                        .map(Map.Entry::getKey)
                        .toList(),
                notes)) {
            JsonNode object = root.path("objects").path(name);
            collect(object.has("geometries") ? object.path("geometries") : object, name);
        }
    }

    private void collect(JsonNode node, String layer) {
        JsonNode members = node.isArray() ? node : node.path("features");
        if (members.isArray()) {
            members.forEach(member -> collect(member, layer));
            return;
        }
        Map<String, String> properties = new LinkedHashMap<>();
        node.path("properties")
                .properties()
                .forEach(entry -> properties.put(
                        entry.getKey(),
                        entry.getValue().isContainerNode()
                                ? "[]"
                                : entry.getValue().asText("")));
        GisFeature shape = file.next(properties, layer);
        JsonNode geometry = node.has("geometry") ? node.path("geometry") : node;
        if (geometry.path("type").isTextual()) {
            geometry(geometry, shape);
        } else {
            file.shapes().remove(file.shapes().size() - 1);
            notes.addLike(
                    "have no geometry",
                    shape.row().origin(),
                    shape.row().origin() + " has no geometry and was skipped.");
        }
    }

    private void geometry(JsonNode geometry, GisFeature shape) {
        boolean shared = geometry.has("arcs");
        JsonNode parts = geometry.path(shared ? "arcs" : "coordinates");
        Function<JsonNode, List<Point>> line = shared ? this::joined : this::line;
        Consumer<JsonNode> polygon = node -> {
            List<List<Point>> rings = new ArrayList<>();
            node.forEach(ring -> rings.add(line.apply(ring)));
            if (!rings.isEmpty() && rings.get(0).size() > 2) shape.polygons().add(rings);
        };
        switch (geometry.path("type").asText().toLowerCase(Locale.ROOT)) {
            case "geometrycollection" -> geometry.path("geometries").forEach(part -> geometry(part, shape));
            case "point" -> shape.points().add(transformed(position(parts)));
            case "multipoint" -> shape.points().addAll(line(parts));
            case "polygon" -> polygon.accept(parts);
            case "multipolygon" -> parts.forEach(polygon);
            case "linestring" -> shape.lines().add(line.apply(parts));
            case "multilinestring" -> parts.forEach(part -> shape.lines().add(line.apply(part)));
            default -> {}
        }
        shape.lines().removeIf(points -> points.size() < 2);
    }

    /** A negative number is the complement of an arc that runs backwards. */
    private List<Point> joined(JsonNode numbers) {
        List<Point> points = new ArrayList<>();
        for (JsonNode number : numbers) {
            int index = number.asInt() < 0 ? ~number.asInt() : number.asInt();
            if (!number.isInt() || index >= arcs.size())
                throw request.refusal(
                        "it refers to the arc " + TableRow.quoted(number.toString()) + ", which it does not have");
            List<Point> arc = new ArrayList<>(arcs.get(index));
            if (number.asInt() < 0) Collections.reverse(arc);
            file.count(arc.size());
            arc.stream().skip(points.isEmpty() ? 0 : 1).forEach(points::add);
        }
        return points;
    }

    private List<Point> line(JsonNode coordinates) {
        List<Point> points = new ArrayList<>(coordinates.size());
        coordinates.forEach(position -> points.add(transformed(position(position))));
        return points;
    }

    private Point position(JsonNode position) {
        return file.point(
                position.path(0).isNull() ? Double.NaN : position.path(0).asDouble(Double.NaN),
                position.path(1).isNull() ? Double.NaN : position.path(1).asDouble(Double.NaN));
    }

    private Point transformed(Point point) {
        if (!transform.isObject()) return point;
        file.count(-1);
        return file.point(
                point.x() * transform.at("/scale/0").asDouble(1)
                        + transform.at("/translate/0").asDouble(),
                point.y() * transform.at("/scale/1").asDouble(1)
                        + transform.at("/translate/1").asDouble());
    }
}
