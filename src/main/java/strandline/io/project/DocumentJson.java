package strandline.io.project;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.std.StdDelegatingDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.StdDelegatingSerializer;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import com.fasterxml.jackson.databind.util.StdConverter;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import strandline.document.FeatureInfo;
import strandline.document.FeatureInfoStore;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.Layer;
import strandline.document.LayerId;
import strandline.document.Layers;
import strandline.document.Refusal;
import strandline.document.coastline.CoastLayer;
import strandline.document.elevation.ElevationLayer;

/** A map's layers as an object keyed by their keywords, and its features' names and notes as a list. */
final class DocumentJson {
    private DocumentJson() {}

    static SimpleModule module() {
        SimpleModule module = new SimpleModule("document");
        module.addSerializer(ItemId.class, ToStringSerializer.instance);
        module.addDeserializer(ItemId.class, new StdDelegatingDeserializer<>(new StdConverter<String, ItemId>() {
            @Override
            public ItemId convert(String text) {
                return new ItemId(text);
            }
        }));
        module.addKeyDeserializer(ItemId.class, new KeyDeserializer() {
            @Override
            public ItemId deserializeKey(String text, DeserializationContext context) {
                return new ItemId(text);
            }
        });
        module.addDeserializer(Layers.class, new JsonDeserializer<>() {
            @Override
            public Layers deserialize(JsonParser parser, DeserializationContext context) throws IOException {
                try {
                    return layers(parser, context);
                } catch (IllegalArgumentException | Refusal e) {
                    throw JsonMappingException.from(parser, e.getMessage(), e);
                }
            }
        });
        module.addSerializer(Layers.class, new JsonSerializer<>() {
            @Override
            public void serialize(Layers layers, JsonGenerator json, SerializerProvider provider) throws IOException {
                json.writeStartObject();
                for (Map.Entry<LayerId, Layer> layer : layers.byId().entrySet())
                    provider.defaultSerializeField(layer.getKey().keyword(), layer.getValue(), json);
                json.writeEndObject();
            }
        });
        module.addDeserializer(
                FeatureInfoStore.class,
                new StdDelegatingDeserializer<>(new StdConverter<List<FeatureInfo>, FeatureInfoStore>() {
                    @Override
                    public FeatureInfoStore convert(List<FeatureInfo> entries) {
                        if (entries.stream().anyMatch(Objects::isNull))
                            throw new IllegalArgumentException("an entry is null");
                        return FeatureInfoStore.EMPTY.with(entries);
                    }
                }));
        module.addSerializer(
                FeatureInfoStore.class,
                new StdDelegatingSerializer(new StdConverter<FeatureInfoStore, List<FeatureInfo>>() {
                    @Override
                    public List<FeatureInfo> convert(FeatureInfoStore featureInfo) {
                        return featureInfo.entries();
                    }
                }));
        return module;
    }

    private static Layers layers(JsonParser parser, DeserializationContext context) throws IOException {
        if (!parser.isExpectedStartObjectToken()) throw new IllegalArgumentException("expected an object in { }");
        Map<LayerId, Layer> layers = new EnumMap<>(LayerId.class);
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            LayerId id = LayerId.parse(key);
            JavaType type = switch (id) {
                case COASTLINE -> context.constructType(CoastLayer.class);
                case ELEVATION -> context.constructType(ElevationLayer.class);
                default ->
                    context.getTypeFactory()
                            .constructParametricType(
                                    ItemLayer.class, id.itemType().orElseThrow());
            };
            parser.nextToken();
            try {
                layers.put(id, context.readValue(parser, type));
            } catch (JsonMappingException e) {
                throw JsonMappingException.wrapWithPath(e, layers, key);
            }
        }
        return new Layers(layers);
    }
}
