package strandline.document;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Something in the world as exports and lists see it, whichever layer it came from.
 *
 * @param kind the word for it in GeoJSON, which scripts rely on
 * @param info its name, notes and secrecy
 * @param properties what else there is to say: words, numbers and switches, by key
 */
public record Feature(
        LayerId layer, String kind, ItemId id, FeatureInfo info, ItemShape shape, Map<String, Object> properties) {
    public Feature {
        properties = Collections.unmodifiableMap(new TreeMap<>(properties));
    }

    /** The one feature that an item is. */
    public static List<Feature> of(
            Item<?> item, MapDocument map, String kind, ItemShape shape, Map<String, Object> properties) {
        return List.of(new Feature(item.layer(), kind, item.id(), map.info(item.id()), shape, properties));
    }
}
