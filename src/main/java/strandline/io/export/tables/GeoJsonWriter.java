package strandline.io.export.tables;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.common.Scalars;
import strandline.document.Feature;
import strandline.document.FeatureInfo;
import strandline.document.ItemShape;
import strandline.document.MapDocument;
import strandline.document.sheet.Projection;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.text.Typesetter;

/** Writes one FeatureCollection, in longitude and latitude or in sheet millimetres. */
public final class GeoJsonWriter {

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

    public static void write(MapDocument map, Typesetter typesetter, boolean onSheet, OutputStream out)
            throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            // So that an import knows these for what they are.
            if (onSheet) {
                json.writeObjectFieldStart("sheet");
                json.writeNumberField("width", map.sheet().width());
                json.writeNumberField("height", map.sheet().height());
                json.writeNumberField("kilometresPerMm", map.sheet().kilometresPerMm());
                json.writeEndObject();
            } else if (!map.sheet().geography().isGeographic()) {
                json.writeStringField("positions", "plane");
            }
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
        json.writeStringField("id", feature.id().text());
        json.writeObjectFieldStart("properties");
        json.writeStringField("layer", feature.layer().keyword());
        json.writeStringField("kind", feature.kind());
        json.writeStringField("id", feature.id().text());
        FeatureInfo info = feature.info();
        if (!info.name().isEmpty()) json.writeStringField("name", info.name());
        Map<String, Object> more = new TreeMap<>(feature.properties());
        if (!info.notes().isEmpty()) more.put("notes", info.notes());
        if (!info.playerNotesOrEmpty().isEmpty()) more.put("playerNotes", info.playerNotesOrEmpty());
        if (info.secret()) more.put("secret", true);
        for (Map.Entry<String, Object> property : more.entrySet())
            json.writeObjectField(property.getKey(), property.getValue());
        json.writeEndObject();
        json.writeFieldName("geometry");
        json.writeRawValue(geometry(feature.shape()));
        json.writeEndObject();
    }

    private String geometry(ItemShape shape) {
        if (shape instanceof ItemShape.Spot spot) return point(spot.at());
        if (shape instanceof ItemShape.Area area) return polygons(area.region());
        List<String> parts = parts((ItemShape.Course) shape);
        return parts.size() == 1
                ? geometry("LineString", parts.get(0))
                : geometry("MultiLineString", list(parts.stream()));
    }

    /** The line's positions, cut wherever it crosses the antimeridian. */
    private List<String> parts(ItemShape.Course course) {
        Line line = course.line();
        List<String> parts = new ArrayList<>();
        List<String> part = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            String height = course.heights().isEmpty()
                    ? ""
                    : "," + Scalars.plain(Scalars.rounded(course.heights().get(i)));
            if (i > 0 && !beyond.isEmpty() && turns(line.point(i - 1)) != turns(line.point(i))) {
                Point from = geography.toSource(line.point(i - 1));
                Point to = geography.toSource(line.point(i));
                double meridian = 180 * (turns(line.point(i - 1)) + turns(line.point(i)));
                String north = degrees(Scalars.mix(from.y(), to.y(), (meridian - from.x()) / (to.x() - from.x())));
                part.add("[" + (to.x() > from.x() ? "180," : "-180,") + north + height + "]");
                parts.add(list(part.stream()));
                part = new ArrayList<>(List.of("[" + (to.x() > from.x() ? "-180," : "180,") + north + height + "]"));
            }
            part.add("[" + position(line.point(i)) + height + "]");
        }
        parts.add(list(part.stream()));
        return parts;
    }

    /** How many times round the globe a point's longitude has run on. */
    private double turns(Point point) {
        return geography.isGeographic() ? Math.rint(geography.toSource(point).x() / 360 * (1 - 1e-12)) : 0;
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
        double east = source.x() - 360 * turns(side == null ? point : side);
        return degrees(geography.isGeographic() ? Scalars.clamp(east, -180, 180) : east) + "," + degrees(source.y());
    }

    private static String degrees(double value) {
        return BigDecimal.valueOf(value)
                .setScale(Math.abs(value) > 1000 ? 6 : 11, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
