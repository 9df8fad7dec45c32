package strandline.io.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.document.Feature;
import strandline.document.Figure;
import strandline.document.Lore;
import strandline.document.MapDocument;
import strandline.document.Projection;
import strandline.geometry.Box;
import strandline.geometry.Contours;
import strandline.geometry.Curves;
import strandline.geometry.Face;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.Scalars;
import strandline.style.text.Typesetter;

/** Writes one FeatureCollection, in longitude and latitude or in sheet millimetres. */
final class GeoJsonWriter {

    private final boolean onSheet;
    private final JsonGenerator json;
    private final Projection geography;
    private final Region beyond;

    private GeoJsonWriter(MapDocument map, boolean onSheet, JsonGenerator json) {

        this.onSheet = onSheet;
        this.json = json;
        geography = map.sheet().geography();
        beyond = onSheet ? Region.EMPTY : beyond(geography, map.sheet().bounds());
    }

    static void write(MapDocument map, Typesetter typesetter, boolean onSheet, OutputStream out) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            json.writeArrayFieldStart("features");
            GeoJsonWriter writer = new GeoJsonWriter(map, onSheet, json);
            for (Feature feature : map.features(typesetter)) writer.write(feature);
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void write(Feature feature) throws IOException {
        json.writeRaw('\n');
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        json.writeStringField("layer", feature.layer().keyword());
        json.writeStringField("kind", feature.kind());
        json.writeStringField("id", feature.id());
        Lore lore = feature.lore();
        if (!lore.name().isEmpty()) json.writeStringField("name", lore.name());
        Map<String, Object> more = new TreeMap<>(feature.properties());
        if (!lore.notes().isEmpty()) more.put("notes", lore.notes());
        if (lore.secret()) more.put("secret", true);
        for (Map.Entry<String, Object> property : more.entrySet())
            json.writeObjectField(property.getKey(), property.getValue());
        json.writeEndObject();
        json.writeFieldName("geometry");
        json.writeRawValue(geometry(feature.figure()));
        json.writeEndObject();
    }

    private String geometry(Figure figure) {
        if (figure instanceof Figure.Spot spot) return point(spot.at());
        if (figure instanceof Figure.Area area) return polygons(area.region());
        Figure.Course course = (Figure.Course) figure;
        return geometry(
                "LineString",
                list(IntStream.range(0, course.line().size())
                        .mapToObj(i -> "[" + position(course.line().point(i))
                                + (course.heights().isEmpty()
                                        ? ""
                                        : ","
                                                + Scalars.plain(Scalars.rounded(
                                                        course.heights().get(i))))
                                + "]")));
    }

    private static String geometry(String type, String coordinates) {
        return "{\"type\":\"" + type + "\",\"coordinates\":" + coordinates + "}";
    }

    private static String list(Stream<String> items) {
        return items.collect(Collectors.joining(",", "[", "]"));
    }

    private String point(Point point) {
        return geometry("Point", "[" + position(point) + "]");
    }

    private List<Face> cut(Region region) {
        return beyond.isEmpty() || !region.meets(beyond)
                ? region.faces()
                : Stream.of(region.minus(beyond), region.intersection(beyond))
                        .flatMap(part -> part.faces().stream())
                        .toList();
    }

    /** The part of the sheet that lies past the antimeridian. */
    private static Region beyond(Projection geography, Box sheet) {
        if (!geography.isGeographic()
                || Curves.densified(sheet.outline(), 10).points().stream()
                        .allMatch(point -> Math.abs(geography.toSource(point).x()) <= 180)) return Region.EMPTY;
        return Contours.above(
                Grid.of(
                        Lattice.covering(sheet.grown(5), 1),
                        (i, x, y) ->
                                Math.abs(geography.toSource(new Point(x, y)).x()) - 180),
                0);
    }

    private String polygons(Region region) {
        // Latitude runs the other way from y, which would turn the rings against RFC 7946's right-hand rule.
        List<String> faces = cut(region).stream()
                .map(face -> {
                    Point side = beyond.isEmpty() ? null : face.interiorPoint();
                    return list(face.rings().stream()
                            .map(ring -> list((onSheet ? ring : ring.reversed())
                                    .points().stream().map(point -> "[" + position(point, side) + "]"))));
                })
                .toList();
        return faces.size() == 1 ? geometry("Polygon", faces.get(0)) : geometry("MultiPolygon", list(faces.stream()));
    }

    private String position(Point point) {
        return position(point, null);
    }

    /** {@code side} is a point of the same shape, which decides the side of the antimeridian. */
    private String position(Point point, @Nullable Point side) {
        if (onSheet)
            return Scalars.appendRounded(
                            Scalars.appendRounded(new StringBuilder(), point.x())
                                    .append(','),
                            point.y())
                    .toString();
        Point source = geography.toSource(point);
        // RFC 7946 wants longitudes within ±180; shapes have been cut there already.
        double turns = geography.isGeographic()
                ? Math.rint(geography.toSource(side == null ? point : side).x() / 360 * (1 - 1e-12))
                : 0;
        double east = source.x() - 360 * turns;
        return degrees(geography.isGeographic() ? Scalars.clamp(east, -180, 180) : east) + "," + degrees(source.y());
    }

    private static String degrees(double value) {
        return BigDecimal.valueOf(value)
                .setScale(Math.abs(value) > 1000 ? 6 : 11, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
