package strandline.io.project;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** Version 1 held one map, with fonts and symbols in its style, names in its labels, and notes in its places. */
final class MigrationFromVersion1 implements Migration {
    /** A layer's key then and now, and the tag that its items gain, if they had none. */
    private record Moved(String from, String to, String tag) {}

    private static final List<Moved> LAYERS = List.of(
            new Moved("coastline", "coastline", "landform"),
            new Moved("elevation", "elevation", ""),
            new Moved("barrierIslands", "barrier-islands", "barrier-chain"),
            new Moved("rivers", "rivers", ""),
            new Moved("landCover", "land-cover", ""),
            new Moved("places", "places", ""),
            new Moved("realms", "realms", "realm"),
            new Moved("furniture", "furniture", "ornament"),
            new Moved("labels", "labels", "label"));

    @Override
    public void apply(ObjectNode file) {
        if (!(file.remove("map") instanceof ObjectNode map))
            throw new IllegalArgumentException("the key 'map' is missing");
        file.putArray("sheets")
                .addObject()
                .put("id", "sheet-1")
                .put("name", "Main")
                .set("map", map);
        ObjectNode store = file.putObject("store");
        if (map.get("style") instanceof ObjectNode style) {
            for (String kind : List.of("fonts", "art")) store.set(kind, style.replace(kind, style.objectNode()));
        }
        map.putArray("canon").addAll(canon(map));
        // A ridge was the one crest that an exact stroke gives now.
        for (ObjectNode edit : objects(map.path("elevation"), "edits"))
            if (edit.get("gesture") instanceof ObjectNode gesture
                    && gesture.path("op").asText().equals("ridge")) gesture.put("exact", true);
        ObjectNode memory = map.putObject("memory");
        memory.putArray("asleep");
        memory.putArray("aftermaths");
        ObjectNode layers = map.putObject("layers");
        for (Moved moved : LAYERS) {
            JsonNode layer = map.remove(moved.from());
            if (layer == null) throw new IllegalArgumentException("the key '" + moved.from() + "' is missing");
            if (!moved.tag().isEmpty())
                objects(layer, "landforms", "items", "deleted").forEach(item -> item.put("is", moved.tag()));
            layers.set(moved.to(), layer);
        }
    }

    private static Collection<ObjectNode> canon(ObjectNode map) {
        Map<String, ObjectNode> canon = new TreeMap<>();
        Function<String, ObjectNode> infos = feature -> canon.computeIfAbsent(
                feature, id -> map.objectNode().put("id", id).put("name", "").put("notes", ""));
        for (ObjectNode place : objects(map.path("places"), "items", "deleted")) {
            for (String key : List.of("notes", "secret")) {
                JsonNode value = place.remove(key);
                if (value != null) infos.apply(place.path("id").asText()).set(key, value);
            }
        }
        for (ObjectNode label : objects(map.path("labels"), "items")) {
            if (!label.hasNonNull("feature")) continue;
            ObjectNode named = infos.apply(label.get("feature").asText());
            named.put("name", label.path("text").asText())
                    .put("given", label.path("pinned").asBoolean());
            if (label.get("look") instanceof ObjectNode look && look.has("secret"))
                named.set("secretName", look.remove("secret"));
        }
        return canon.values();
    }

    private static List<ObjectNode> objects(JsonNode layer, String... lists) {
        return Arrays.stream(lists)
                .flatMap(list -> layer.path(list).valueStream())
                .filter(ObjectNode.class::isInstance)
                .map(ObjectNode.class::cast)
                .toList();
    }
}
