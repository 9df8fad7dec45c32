package strandline.document.memory;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import strandline.document.FeatureInfo;
import strandline.document.Item;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastLayer;
import strandline.document.elevation.ElevationLayer;

/**
 * A map as it was under other settings. It holds only what differs from today's map, and so is true of that map alone.
 *
 * @param recipes those of all layers
 * @param coastline null if it is as today's, but for its recipe; the same goes for the elevation
 * @param layers the other layers that differ, all of whose items are in {@code items}
 */
public record SettingsSnapshot(
        Map<LayerId, LayerRecipe> recipes,
        @Nullable CoastLayer coastline,
        @Nullable ElevationLayer elevation,
        List<LayerId> layers,
        List<Item<?>> items,
        List<FeatureInfo> featureInfo,
        List<DormantItem> dormant) {
    public SettingsSnapshot {
        recipes = Collections.unmodifiableMap(new TreeMap<>(recipes));
        layers = List.copyOf(layers);
        items = List.copyOf(items);
        featureInfo = List.copyOf(featureInfo);
        dormant = List.copyOf(dormant);
    }

    /** The two maps must differ only by what a change of settings does. */
    public static SettingsSnapshot of(MapDocument earlier, MapDocument today) {
        Map<LayerId, LayerRecipe> recipes = new TreeMap<>();
        earlier.layers().byId().forEach((id, layer) -> recipes.put(id, layer.recipe()));
        Predicate<LayerId> differs =
                id -> !earlier.layer(id).withRecipe(today.layer(id).recipe()).equals(today.layer(id));
        List<LayerId> layers = recipes.keySet().stream()
                .filter(id -> earlier.layer(id) instanceof ItemLayer && differs.test(id))
                .toList();
        return new SettingsSnapshot(
                recipes,
                differs.test(LayerId.COASTLINE) ? earlier.coastline() : null,
                differs.test(LayerId.ELEVATION) ? earlier.elevation() : null,
                layers,
                layers.stream()
                        .<Item<?>>flatMap(id -> earlier.layer(id).items().stream())
                        .toList(),
                earlier.featureInfo().changedSince(today.featureInfo()),
                earlier.memory().dormant());
    }

    /** The earlier map, made from the one that this snapshot was taken against. */
    public MapDocument restore(MapDocument today) {
        MapDocument map = today.with(Objects.requireNonNullElse(coastline, today.coastline()))
                .with(Objects.requireNonNullElse(elevation, today.elevation()));
        for (LayerId id : layers)
            map = map.withItems(
                    id, items.stream().filter(item -> item.layer() == id).toList());
        for (Map.Entry<LayerId, LayerRecipe> recipe : recipes.entrySet())
            map = map.with(recipe.getKey(), map.layer(recipe.getKey()).withRecipe(recipe.getValue()));
        return map.with(map.featureInfo().with(featureInfo)).with(map.memory().withDormant(dormant));
    }

    /** Whether it holds a shore, heights or land cover, which are most of a project's size. */
    public boolean isLarge() {
        return coastline != null || elevation != null || layers.contains(LayerId.LAND_COVER);
    }
}
