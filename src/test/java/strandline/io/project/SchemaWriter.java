package strandline.io.project;

import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.document.Edit;
import strandline.document.FeatureInfo;
import strandline.document.FeatureInfoStore;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.Layers;
import strandline.document.TaggedRecords;
import strandline.document.coastline.CoastLayer;
import strandline.document.elevation.ElevationLayer;
import strandline.document.elevation.HeightField;
import strandline.document.project.ProjectSheet;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.AssetStore;
import strandline.style.Colour;

/** Derives the JSON Schema of project files from the records themselves. Run it to rewrite docs/project.schema.json. */
final class SchemaWriter {
    static final Path FILE = Path.of("docs/project.schema.json");

    private final Map<String, Object> definitions = new TreeMap<>();

    public static void main(String[] arguments) throws IOException {
        Files.writeString(FILE, text());
    }

    static String text() {
        var writer = new SchemaWriter();
        Object sheets = list(writer.of(ProjectSheet.class));
        Object store = writer.of(AssetStore.class);
        return new Json()
                .text(object(
                        "$schema",
                        "https://json-schema.org/draft/2020-12/schema",
                        "title",
                        "Strandline project",
                        "type",
                        "object",
                        "required",
                        List.of("format", "version", "sheets", "store"),
                        "properties",
                        object(
                                "format",
                                object("const", "strandline-map"),
                                "version",
                                object("const", ProjectFiles.VERSION),
                                "sheets",
                                sheets,
                                "store",
                                store),
                        "$defs",
                        writer.definitions));
    }

    private static Map<String, Object> object(Object... pairs) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) object.put((String) pairs[i], pairs[i + 1]);
        return object;
    }

    private static Object list(Object items) {
        return object("type", "array", "items", items);
    }

    private Object of(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType() == Map.class)
                return object(
                        "type", "object", "propertyNames", of(arguments[0]), "additionalProperties", of(arguments[1]));
            return generic.getRawType() == Item.class ? of(Item.class) : list(of(arguments[0]));
        }
        Class<?> kind = type == ItemId.class ? String.class : (Class<?>) type;
        String simple = Map.of(
                        "double", "number", "Double", "number", "int", "integer", "Integer", "integer", "boolean",
                        "boolean", "Boolean", "boolean", "String", "string", "Asset", "string")
                .get(kind.getSimpleName());
        if (simple != null) return object("type", simple);
        String name = kind.getName().replaceFirst(".*\\.", "").replace('$', '.');
        if (definitions.putIfAbsent(name, "") == null) definitions.put(name, define(kind));
        return object("$ref", "#/$defs/" + name);
    }

    private Object define(Class<?> kind) {
        if (kind == Point.class)
            return object("type", "array", "items", of(double.class), "minItems", 2, "maxItems", 2);
        if (kind == Line.class) return list(of(Point.class));
        if (kind == Region.class) return list(list(of(Line.class)));
        if (kind == Colour.class) return object("type", "string", "pattern", "^#[0-9a-fA-F]{6}([0-9a-fA-F]{2})?$");
        if (kind == HeightField.class)
            return closed(
                    object("lattice", of(Lattice.class), "step", of(double.class), "levels", of(String.class)),
                    List.of("lattice", "step", "levels"));
        if (kind == FeatureInfoStore.class) return list(of(FeatureInfo.class));
        if (kind == Layers.class) {
            Map<String, Object> layers = new LinkedHashMap<>();
            for (LayerId id : LayerId.values()) layers.put(id.keyword(), layer(id));
            return closed(layers, List.of("coastline", "elevation"));
        }
        if (kind.isEnum())
            return object(
                    "enum",
                    Arrays.stream(kind.getEnumConstants())
                            .map(constant -> Keyword.of((Enum<?>) constant))
                            .toList());
        if (kind.isInterface())
            return object(
                    "anyOf",
                    (kind == Item.class ? TaggedRecords.items() : TaggedRecords.of(kind))
                            .stream().map(this::of).toList());
        Map<String, Object> properties = new LinkedHashMap<>();
        if (Stream.of(Edit.class, Item.class).anyMatch(family -> family.isAssignableFrom(kind)))
            properties.put(Edit.class.isAssignableFrom(kind) ? "op" : "is", object("const", Keyword.of(kind)));
        List<String> required = new ArrayList<>(properties.keySet());
        for (RecordComponent component : kind.getRecordComponents()) {
            JsonName renamed = component.getAnnotation(JsonName.class);
            String key = renamed == null ? component.getName() : renamed.value();
            properties.put(key, of(component.getGenericType()));
            if (component.getType() != boolean.class
                    && !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) required.add(key);
        }
        return closed(properties, required);
    }

    private static Object closed(Map<String, Object> properties, List<String> required) {
        return object("type", "object", "additionalProperties", false, "required", required, "properties", properties);
    }

    private Object layer(LayerId id) {
        if (id == LayerId.COASTLINE || id == LayerId.ELEVATION)
            return of(id == LayerId.COASTLINE ? CoastLayer.class : ElevationLayer.class);
        Object items = list(of(id.itemType().orElseThrow()));
        return closed(
                object("recipe", of(LayerRecipe.class), "items", items, "deleted", items),
                List.of("recipe", "items", "deleted"));
    }
}
