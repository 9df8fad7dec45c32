package strandline.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import strandline.common.Lazy;
import strandline.document.Keyword;
import strandline.document.Refusal;
import strandline.io.files.AtomicFileBatch;
import strandline.io.files.TextFile;
import strandline.style.Colour;
import strandline.style.Style;

/** The bundled styles and the mapmaker's own. A style may extend another, giving only what differs. */
public final class StyleFiles {
    /** The first is the default. */
    public static final List<String> BUNDLED =
            List.of("parchment", "atlas", "ink", "chart", "treasure", "volcanic", "political");

    private static final int MAX_ANCESTORS = 8;

    private final Json json;
    private final Lazy<Style> usual = new Lazy<>(() -> load(BUNDLED.get(0)));

    public StyleFiles(Json json) {
        this.json = json;
    }

    public Style usual() {
        return usual.get();
    }

    /** A bundled style by name, or else a style file. */
    public Style load(String nameOrFile) {
        return load(nameOrFile, new InputFiles());
    }

    /** The same, and adds each file that it reads to {@code inputs}. */
    public Style load(String nameOrFile, InputFiles inputs) {
        return json.convert(merged(nameOrFile, Path.of(""), 0, inputs), Style.class, source(nameOrFile));
    }

    /** Every colour, number, word and switch of a style by its dotted key, for a panel to edit. */
    public Map<String, Object> values(Style style) {
        Map<String, Object> values = new LinkedHashMap<>();
        json.tree(style).properties().stream()
                .filter(part ->
                        !Set.of("name", "summary", "sprites", "fonts", "art").contains(part.getKey()))
                .forEach(part -> flatten(part.getKey(), part.getValue(), values));
        return values;
    }

    private static void flatten(String key, JsonNode node, Map<String, Object> values) {
        for (Map.Entry<String, JsonNode> part : node.properties())
            flatten(key + "." + part.getKey(), part.getValue(), values);
        for (int i = 0; node.isArray() && i < node.size(); i++) flatten(key + "." + i, node.get(i), values);
        if (node.isValueNode())
            values.put(
                    key,
                    node.isNumber()
                            ? (Object) node.asDouble()
                            : node.isBoolean()
                                    ? (Object) node.asBoolean()
                                    : node.asText().startsWith("#") ? Colour.parse(node.asText()) : node.asText());
    }

    /** The style with the value at one dotted key replaced. */
    public Style with(Style style, String key, Object value) {
        JsonNode tree = json.tree(style);
        int dot = key.lastIndexOf('.');
        JsonNode parent = dot < 0 ? tree : tree.at("/" + key.substring(0, dot).replace('.', '/'));
        JsonNode node = json.tree(
                value instanceof Double number && number == Math.rint(number) ? (Object) number.longValue() : value);
        if (parent instanceof ArrayNode list) list.set(Integer.parseInt(key.substring(dot + 1)), node);
        if (parent instanceof ObjectNode object) object.set(key.substring(dot + 1), node);
        return json.convert(tree, Style.class, "Cannot change the style");
    }

    /** Writes a whole style, named after its file. */
    public void save(Style style, Path file) {
        AtomicFileBatch.write(file, out -> json.write(with(style, "name", nameOf(file)), out));
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", "");
    }

    private static String source(Object style) {
        return "Cannot use the style " + style;
    }

    private ObjectNode merged(String nameOrFile, Path folder, int ancestors, InputFiles inputs) {
        if (ancestors > MAX_ANCESTORS)
            throw new Refusal(
                    source(nameOrFile) + ": it extends itself, or more than " + MAX_ANCESTORS + " other styles.");
        String name = nameOrFile.strip().toLowerCase(Locale.ROOT);
        Path file = folder.resolve(nameOrFile);
        boolean bundled = BUNDLED.contains(name);
        if (!bundled && !name.endsWith(".json") && !Files.isRegularFile(file))
            throw Keyword.unknown("style", nameOrFile, BUNDLED);
        if (!(json.read(bundled ? bundledText(name) : TextFile.read(file), JsonNode.class, source(file))
                instanceof ObjectNode own)) throw new Refusal(source(file) + ": it is not a JSON object.");
        if (!bundled) inputs.add(file, ancestors == 0 ? InputFiles.Content.STYLE : InputFiles.Content.OTHER);
        JsonNode parent = own.remove("extends");
        if (!own.has("name")) own.put("name", nameOf(file));
        if (parent == null) return own;
        if (!parent.isTextual()) throw new Refusal(source(file) + ": 'extends' must be the name of a style.");
        ObjectNode base = merged(parent.asText(), file.resolveSibling(""), ancestors + 1, inputs);
        OldStyleKeys.addSwitches(own, base);
        return overlaid(base, own);
    }

    private static ObjectNode overlaid(ObjectNode base, ObjectNode changes) {
        for (Map.Entry<String, JsonNode> change : changes.properties()) {
            if (base.get(change.getKey()) instanceof ObjectNode inner && change.getValue() instanceof ObjectNode over) {
                overlaid(inner, over);
            } else {
                base.set(change.getKey(), change.getValue());
            }
        }
        return base;
    }

    private static String bundledText(String name) {
        try (InputStream in =
                Objects.requireNonNull(StyleFiles.class.getResourceAsStream("styles/" + name + ".json"), name)) {
            return TextFile.decode(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
