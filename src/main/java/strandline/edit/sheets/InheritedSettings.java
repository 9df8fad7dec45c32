package strandline.edit.sheets;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.project.ProjectSheet;
import strandline.edit.MapEditor;
import strandline.generate.Parameter;
import strandline.generate.furniture.FurnitureGenerator;
import strandline.generate.names.NameGenerator;

/** The seeds and settings that a detail takes from its parent. Each follows the parent until the mapmaker changes it on the detail. */
final class InheritedSettings {
    private static final String SEED = "seed";
    private static final Map<LayerId, List<Parameter>> COPIED = Map.of(
            LayerId.LABELS, List.of(NameGenerator.WORDS, NameGenerator.CULTURE),
            LayerId.FURNITURE, List.of(FurnitureGenerator.UNITS, FurnitureGenerator.GRATICULE));

    private InheritedSettings() {}

    /** By {@code LAYER.KEY}. */
    static Map<String, String> of(MapDocument parent, double zoom) {
        Map<String, String> all = new TreeMap<>();
        for (LayerId layer : LayerId.generated()) {
            if (!parent.has(layer)) continue;
            LayerRecipe recipe = parent.layer(layer).recipe();
            all.put(key(layer, SEED), recipe.seed());
            for (Parameter parameter : COPIED.getOrDefault(layer, List.of()))
                all.put(
                        key(layer, parameter.name()),
                        recipe.settings().getOrDefault(parameter.name(), parameter.usual()));
            // A detail refines any shore and heights, and always has furniture.
            if (layer.compareTo(LayerId.ELEVATION) > 0 && layer != LayerId.FURNITURE)
                all.put(key(layer, LayerRecipe.GENERATE), recipe.drawnOnly() ? "no" : "yes");
        }
        double contours = Math.min(2000, parent.elevation().recipe().number("contours", 250));
        all.put(key(LayerId.ELEVATION, "contours"), Scalars.plain(contours / (zoom < 4.5 ? 2 : 5)));
        return all;
    }

    /** The same, but a layer that is locked on the detail is offered only what it had, and so takes changes once it is unlocked. */
    static Map<String, String> offeredTo(ProjectSheet detail, MapDocument parent) {
        Map<String, String> offered = of(parent, detail.zoom());
        Map<String, String> earlier =
                Objects.requireNonNull(detail.parent()).inheritance().settings();
        for (LayerId layer : detail.map().locked())
            offered.replaceAll(
                    (key, value) -> key.startsWith(key(layer, "")) ? earlier.getOrDefault(key, value) : value);
        return offered;
    }

    /** The detail with the parent's new values, where it still has the old ones. A new world brings all its seeds. */
    static MapDocument merged(
            MapDocument detail,
            Map<String, String> earlier,
            Map<String, String> now,
            boolean newWorld,
            MapEditor mapEditor) {
        Map<String, String> taken = new TreeMap<>();
        for (LayerId layer : LayerId.generated()) {

            valuesOf(detail.layer(layer).recipe()).forEach((name, own) -> {
                String key = key(layer, name);
                String offered = now.getOrDefault(key, own);
                if (!offered.equals(own)
                        && (own.equals(earlier.get(key))
                                || (newWorld
                                        && name.equals(SEED)
                                        && !detail.locked().contains(layer)))) taken.put(key, offered);
            });
        }
        return applied(detail, taken, mapEditor);
    }

    static MapDocument applied(MapDocument detail, Map<String, String> values, MapEditor mapEditor) {
        MapDocument map = detail;
        for (LayerId layer : LayerId.generated()) {
            Map<String, String> own = new TreeMap<>();
            String prefix = key(layer, "");
            values.forEach((key, value) -> {
                if (key.startsWith(prefix)) own.put(key.substring(prefix.length()), value);
            });
            if (own.isEmpty()) continue;
            LayerRecipe recipe = map.layer(layer).recipe();
            String seed = Objects.requireNonNullElse(own.remove(SEED), recipe.seed());
            map = map.with(layer, map.layer(layer).withRecipe(mapEditor.recipe(layer, recipe.withSeed(seed), own)));
        }
        return map;
    }

    private static Map<String, String> valuesOf(LayerRecipe recipe) {
        Map<String, String> values = new TreeMap<>(recipe.settings());
        values.put(SEED, recipe.seed());
        values.put(LayerRecipe.GENERATE, recipe.drawnOnly() ? "no" : "yes");
        return values;
    }

    private static String key(LayerId layer, String name) {
        return layer.keyword() + "." + name;
    }
}
