package strandline.document.project;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.geometry.Box;
import strandline.geometry.SeededRandom;

/** Hashes of all that a detail is made from: its parent's ground and features, and its own recipes. */
public final class ParentHashes {
    private final Map<LayerId, Integer> recipes = new EnumMap<>(LayerId.class);
    private final TileHashes tiles;
    private final int source;

    public ParentHashes(MapDocument parent, ProjectSheet detail, ContentHasher hasher) {
        MapDocument map = detail.map();
        // Any change of the detail's recipes or paper changes every square.
        long common = SeededRandom.mix(
                SeededRandom.mix(0, parent.coastline().recipe().seed()),
                map.detailTransform().orElseThrow().offset());
        for (LayerId layer : LayerId.generated()) {
            if (!layer.isInherited()) continue;
            int recipe = hasher.of(map.layer(layer).recipe().in(null));
            recipes.put(layer, recipe);
            common = SeededRandom.mix(common, recipe);
        }
        tiles = new TileHashes(detail, common);
        tiles.addShoreAndHeights(parent);
        Box near = tiles.source();
        Set<ItemId> destinations = parent.places().all(PlaceItem.Road.class).stream()
                .filter(road -> road.bounds().meets(near))
                .flatMap(road -> road.ends().stream())
                .collect(Collectors.toSet());
        long features = 0;
        for (Item<?> item : parent.items().filter(ParentHashes::matters).toList()) {
            // What is only drawn over the ground is no reason to generate that ground again.
            if (item.layer().isGenerated() && item.bounds().meets(near)) {
                ContentHasher.Parts parts = hasher.partsOf(item.withPin(false));
                long attributes = SeededRandom.mix(parts.attributes(), parent.isSecret(item) ? 1 : 0);
                parts.lines().forEach(line -> tiles.add(line, attributes));
            }
            // A long river, a sea or the town that a road leads to can change the detail from outside its squares.
            if (!item.isScattered() && (item.bounds().meets(near) || destinations.contains(item.id()) || isVast(item)))
                features += SeededRandom.mix(
                        hasher.ofItem(item), parent.info(item.id()).name().isEmpty() ? 0 : 1);
        }
        source = Long.hashCode(features);
    }

    /** A detail has its own furniture, and letters its features for itself. */
    private static boolean matters(Item<?> item) {
        return item.layer().isInherited() || (item instanceof Label label && label.feature() == null);
    }

    /** Whether it can reach far from its anchor. */
    private static boolean isVast(Item<?> item) {
        return item instanceof Landform form && (form.isShape() || form.kind() == Landform.Kind.SEA);
    }

    public List<Integer> tiles() {
        return tiles.values();
    }

    public int source() {
        return source;
    }

    public Map<LayerId, Integer> recipes() {
        return Collections.unmodifiableMap(recipes);
    }

    /** The squares, on the detail's paper, where the parent has changed. */
    public List<Box> changedSince(Inheritance earlier) {
        return tiles.changedSince(earlier.tiles());
    }
}
