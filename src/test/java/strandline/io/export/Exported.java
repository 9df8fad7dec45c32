package strandline.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import strandline.Maps;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.io.export.tables.GeoJsonWriter;

/** A map's features as its GeoJSON has them, by id: what a user could check, and nothing of our own bookkeeping. */
public record Exported(Map<String, JsonNode> byId) {
    public static Exported of(MapDocument map) {
        try (var out = new ByteArrayOutputStream()) {
            GeoJsonWriter.write(map, Maps.SERVICES.typesetter(), true, out);
            Map<String, JsonNode> features = new TreeMap<>();
            for (JsonNode feature :
                    new ObjectMapper().readTree(out.toByteArray()).get("features"))
                assertThat(features.put(feature.at("/properties/id").asText(), feature))
                        .as("a second feature with one id")
                        .isNull();
            return new Exported(features);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Set<String> ids() {
        return byId.keySet();
    }

    public String get(String id, String property) {
        return byId.containsKey(id)
                ? byId.get(id).get("properties").path(property).asText()
                : "";
    }

    public String name(String id) {
        return get(id, "name");
    }

    public Exported where(Predicate<String> id) {
        Map<String, JsonNode> some = new TreeMap<>(byId);
        some.keySet().removeIf(id.negate());
        return new Exported(some);
    }

    public Exported kind(String... kinds) {
        return where(id -> List.of(kinds).contains(get(id, "kind")));
    }

    /** Every position in a feature's geometry. */
    public List<Point> points(String id) {
        List<Point> points = new ArrayList<>();
        collect(byId.get(id).at("/geometry/coordinates"), points);
        return points;
    }

    private static void collect(JsonNode node, List<Point> points) {
        if (node.path(0).isNumber())
            points.add(new Point(node.get(0).asDouble(), node.get(1).asDouble()));
        else node.forEach(part -> collect(part, points));
    }

    public Box bounds(String id) {
        return Box.of(points(id));
    }

    public Optional<String> labelOf(String feature) {
        return ids().stream().filter(id -> get(id, "feature").equals(feature)).findFirst();
    }

    /** The features that are in only one of two exports, or differ between them. */
    public List<String> differences(Exported other) {
        return Stream.concat(ids().stream(), other.ids().stream())
                .distinct()
                .filter(id -> !Objects.equals(byId.get(id), other.byId.get(id)))
                .map(id -> id + ": " + contrast(String.valueOf(byId.get(id)), String.valueOf(other.byId.get(id))))
                .toList();
    }

    /** The features that had a name, and are in a later export under another or none. Numbered parts of a chain or island come and go. */
    public List<String> renamedIn(Exported later) {
        return ids().stream()
                .filter(id -> !name(id).isEmpty() && later.ids().contains(id) && !name(id).equals(later.name(id)))
                .map(id -> id + ": " + name(id) + " to " + later.name(id))
                .toList();
    }

    private static String contrast(String one, String other) {
        int from = Math.max(0, Arrays.mismatch(one.toCharArray(), other.toCharArray()) - 20);
        return one.substring(from, Math.min(one.length(), from + 45)) + " against "
                + other.substring(from, Math.min(other.length(), from + 45));
    }

    public String get(ItemId id, String property) {
        return get(id.text(), property);
    }

    public String name(ItemId id) {
        return name(id.text());
    }

    public List<Point> points(ItemId id) {
        return points(id.text());
    }

    public Box bounds(ItemId id) {
        return bounds(id.text());
    }

    public Optional<String> labelOf(ItemId id) {
        return labelOf(id.text());
    }
}
