package strandline.io.project;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import strandline.common.Lazy;
import strandline.document.elevation.HeightField;
import strandline.document.project.ContentHasher;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/** Hashes the JSON that a value is saved as. Switches that are off are left out, so that adding one changes no hash. */
public final class JsonContentHasher implements ContentHasher {
    private static final String LINES = "lines";

    // Most runs have no detail sheet, and never need it.
    private final Lazy<ObjectWriter> writer = new Lazy<>(JsonContentHasher::writer);

    private static ObjectWriter writer() {
        SimpleModule geometry = new SimpleModule("geometry set aside");
        setAside(geometry, Point.class, point -> List.of(Line.of(point)));
        setAside(geometry, Line.class, List::of);
        setAside(geometry, Region.class, Region::rings);
        geometry.addSerializer(HeightField.class, new JsonSerializer<>() {
            @Override
            public void serialize(HeightField field, JsonGenerator json, SerializerProvider provider)
                    throws IOException {
                // Packing them as a file does would take far longer.
                Grid heights = field.grid();
                long hash = 0;
                for (int i = 0; i < heights.lattice().size(); i++)
                    hash = SeededRandom.mix(hash, Float.floatToIntBits(heights.get(i)));
                json.writeNumber(hash);
            }
        });
        ObjectMapper mapper = new Json().mapper().registerModule(geometry);
        mapper.configOverride(boolean.class)
                .setInclude(JsonInclude.Value.construct(JsonInclude.Include.NON_DEFAULT, JsonInclude.Include.ALWAYS));
        return mapper.writer();
    }

    private static <T> void setAside(SimpleModule module, Class<T> type, Function<T, List<Line>> lines) {
        module.addSerializer(type, new JsonSerializer<>() {
            @Override
            public void serialize(T value, JsonGenerator json, SerializerProvider provider) throws IOException {
                ((Lines) provider.getAttribute(LINES)).found().addAll(lines.apply(value));
                json.writeNull();
            }
        });
    }

    private record Lines(List<Line> found) {}

    @Override
    public Parts partsOf(Object stored) {
        Lines lines = new Lines(new ArrayList<>());
        try {
            String attributes = writer.get().withAttribute(LINES, lines).writeValueAsString(stored);
            return new Parts(SeededRandom.mix(0, attributes), lines.found());
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
