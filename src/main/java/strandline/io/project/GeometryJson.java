package strandline.io.project;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.geometry.Point;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.Asset;
import strandline.style.Colour;

/** Points as {@code [x, y]}, lines as lists of points, regions as lists of polygons as in GeoJSON, and colours as text. */
final class GeometryJson {
    static final int MAX_VERTICES = 3_000_000;

    private GeometryJson() {}

    /** Reads one value, with the parser on its first token. */
    @FunctionalInterface
    interface Reading<T> {
        T read(JsonParser parser) throws IOException;
    }

    /** Writes one value. */
    @FunctionalInterface
    interface Writing<T> {
        void write(T value, JsonGenerator json) throws IOException;
    }

    static SimpleModule module() {
        SimpleModule module = new SimpleModule("geometry");
        add(
                module,
                Point.class,
                GeometryJson::point,
                (point, json) ->
                        json.writeRawValue("[" + Scalars.plain(point.x()) + "," + Scalars.plain(point.y()) + "]"));
        add(module, Line.class, GeometryJson::line, GeometryJson::write);
        add(module, Region.class, GeometryJson::region, GeometryJson::write);
        add(
                module,
                Colour.class,
                parser -> Colour.parse(parser.getText()),
                (colour, json) -> json.writeString(colour.toString()));
        add(
                module,
                Asset.class,
                parser -> new Asset(parser.getText()),
                (asset, json) -> json.writeString(asset.base64()));
        return module;
    }

    static <T> void add(SimpleModule module, Class<T> type, Reading<T> reading, Writing<T> writing) {
        module.addDeserializer(type, new JsonDeserializer<T>() {
            @Override
            public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
                try {
                    return reading.read(parser);
                } catch (IllegalArgumentException e) {
                    throw JsonMappingException.from(parser, e.getMessage(), e);
                }
            }
        });
        module.addSerializer(type, new JsonSerializer<T>() {
            @Override
            public void serialize(T value, JsonGenerator json, SerializerProvider provider) throws IOException {
                writing.write(value, json);
            }
        });
    }

    private static Point point(JsonParser parser) throws IOException {
        if (parser.isExpectedStartArrayToken()) {
            Point point = new Point(coordinate(parser), coordinate(parser));
            if (parser.nextToken() == JsonToken.END_ARRAY) return point;
        }
        throw notAPoint();
    }

    private static double coordinate(JsonParser parser) throws IOException {
        if (!parser.nextToken().isNumeric()) throw notAPoint();
        return Limits.check("a coordinate", parser.getDoubleValue(), -Line.LIMIT, Line.LIMIT);
    }

    private static IllegalArgumentException notAPoint() {
        return new IllegalArgumentException("a point must be two numbers, as in [40, 60]");
    }

    private static <T> List<T> list(JsonParser parser, Reading<T> element) throws IOException {
        if (!parser.isExpectedStartArrayToken()) throw new IllegalArgumentException("expected a list in [ ]");
        List<T> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            if (list.size() == MAX_VERTICES)
                throw new IllegalArgumentException("a line has more than " + MAX_VERTICES + " points");
            list.add(element.read(parser));
        }
        return list;
    }

    private static Line line(JsonParser parser) throws IOException {
        return Line.of(list(parser, GeometryJson::point));
    }

    private static Region region(JsonParser parser) throws IOException {
        Region region = new Region(list(parser, polygon -> {
            List<Line> rings = list(polygon, GeometryJson::line);
            if (rings.isEmpty()) throw new IllegalArgumentException("a polygon needs a ring");
            return new Face(rings.get(0), rings.subList(1, rings.size()));
        }));
        if (!region.isValid()) throw new IllegalArgumentException("polygons cross themselves or each other");
        return region;
    }

    private static void write(Region region, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Face face : region.faces()) {
            json.writeStartArray();
            for (Line ring : face.rings()) write(ring, json);
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    private static void write(Line line, JsonGenerator json) throws IOException {
        StringBuilder text = new StringBuilder("[");
        for (int i = 0; i < line.size(); i++) {
            Scalars.appendRounded(text.append(i == 0 ? "[" : ",["), line.x(i)).append(',');
            Scalars.appendRounded(text, line.y(i)).append(']');
        }
        json.writeRawValue(text.append(']').toString());
    }
}
