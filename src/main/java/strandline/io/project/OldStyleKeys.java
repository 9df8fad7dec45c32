package strandline.io.project;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import strandline.style.ArtOptions;

/**
 * Keeps old styles looking as they did. Until format 3, four keys of a style's {@code drawing} section also turned on
 * other art. That art now has switches of its own, which are filled in here when a style is read without them.
 */
final class OldStyleKeys {
    /** An old key, and the switches that were on whenever it was true or above 0. */
    private record OldKey(String name, List<String> switches) {
        boolean isOn(JsonNode drawing) {
            JsonNode value = drawing.path(name);
            return value.asDouble() != 0 || Boolean.parseBoolean(value.asText().strip());
        }
    }

    private static final List<OldKey> OLD_KEYS = List.of(
            new OldKey(
                    "clearance",
                    List.of(
                            "iceDrifts",
                            "sandyDunes",
                            "patchyCover",
                            "crispWashes",
                            "clearBanks",
                            "unevenRivers",
                            "fords",
                            "curvedBridges",
                            "castawayCamps",
                            "scaleBarPanel")),
            new OldKey("oneShore", List.of("marshPools", "clearShores", "estuaries")),
            new OldKey("seaLife", List.of("floes")),
            new OldKey("bordersOnTop", List.of("borderRibbons")));

    private OldStyleKeys() {}

    /** Fills in the missing switches of every whole style that is read, in a project or a style file. */
    static SimpleModule module() {
        return new SimpleModule("old-style-keys").setDeserializerModifier(new BeanDeserializerModifier() {
            @Override
            public JsonDeserializer<?> modifyDeserializer(
                    DeserializationConfig config, BeanDescription type, JsonDeserializer<?> usual) {
                return type.getBeanClass() == ArtOptions.class ? new SwitchFiller(usual) : usual;
            }
        });
    }

    /**
     * For a style file that extends another. Where it turns an old key on or off, that key's switches are added to the
     * file, so that they replace the parent's. A switch that the file sets itself is left alone.
     */
    static void addSwitches(ObjectNode style, ObjectNode parent) {
        if (!(style.get("drawing") instanceof ObjectNode drawing)) return;
        for (OldKey key : OLD_KEYS)
            if (drawing.has(key.name()) && key.isOn(drawing) != key.isOn(parent.path("drawing"))) fillIn(drawing, key);
    }

    private static void fillIn(ObjectNode drawing, OldKey key) {
        for (String name : key.switches()) if (!drawing.has(name)) drawing.put(name, key.isOn(drawing));
    }

    private static final class SwitchFiller extends DelegatingDeserializer {
        SwitchFiller(JsonDeserializer<?> usual) {
            super(usual);
        }

        @Override
        protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> usual) {
            return new SwitchFiller(usual);
        }

        @Override
        public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            if (!parser.isExpectedStartObjectToken()) return super.deserialize(parser, context);
            ObjectNode drawing = (ObjectNode) context.readTree(parser);
            OLD_KEYS.forEach(key -> fillIn(drawing, key));
            try (JsonParser filled = drawing.traverse(parser.getCodec())) {
                filled.nextToken();
                return super.deserialize(filled, context);
            }
        }
    }
}
