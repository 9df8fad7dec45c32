package strandline.edit;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import strandline.document.Keyword;
import strandline.document.Layer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Recipe;
import strandline.document.Refusal;
import strandline.generate.Generator;
import strandline.generate.Parameter;
import strandline.generate.furniture.PlayGrid;

/** Checks settings against the generators' declarations, and writes them into recipes. */
record Recipes(Catalogue catalogue) {
    Recipe usualRecipe(LayerId layer, String seed) {
        return revised(layer, new Recipe(catalogue.generators(layer).get(0).name(), seed, Map.of()), Map.of());
    }

    /** The recipe with some values changed. Every value is stored, so later defaults cannot alter a saved map. */
    Recipe revised(LayerId layer, Recipe recipe, Map<String, String> changes) {
        Generator<?> generator = catalogue.generator(layer, changes.getOrDefault("generator", recipe.generator()));
        boolean same = generator.name().equals(recipe.generator());
        List<Parameter> former = same
                ? generator.parameters()
                : catalogue.generators(layer).stream()
                        .filter(other -> other.name().equals(recipe.generator()))
                        .flatMap(other -> other.parameters().stream())
                        .toList();
        Map<String, String> values = new LinkedHashMap<>();
        String generate = changes.getOrDefault(Recipe.GENERATE, recipe.drawnOnly() ? "no" : "yes")
                .strip()
                .toLowerCase(Locale.ROOT);
        if (!Generator.GENERATE.options().contains(generate))
            throw new Refusal(
                    "The setting " + layer.keyword() + ".generate must be yes or no, not '" + generate + "'.");
        boolean drawnOnly = generate.equals("no");
        for (Parameter parameter : generator.parameters()) {
            String kept = former.contains(parameter)
                    ? recipe.settings()
                            .getOrDefault(
                                    parameter.name(),
                                    recipe.settings().isEmpty() ? parameter.usual() : parameter.former())
                    : parameter.usual();
            try {
                values.put(parameter.name(), parameter.checked(changes.getOrDefault(parameter.name(), kept)));
            } catch (IllegalArgumentException e) {
                throw new Refusal("The setting " + layer.keyword() + "." + e.getMessage() + ".", e);
            }
        }
        for (String key : changes.keySet()) {
            if (!key.equals("generator") && !key.equals(Recipe.GENERATE) && !values.containsKey(key))
                throw Keyword.unknown(
                        "setting of the " + layer.keyword() + " generator '" + generator.name() + "'",
                        key,
                        values.keySet());
        }
        return new Recipe(generator.name(), recipe.seed(), values, recipe.world(), drawnOnly);
    }

    /** Sorts values given as {@code LAYER.KEY} by layer. */
    static Map<LayerId, Map<String, String>> byLayer(Map<String, String> settings) {
        Map<LayerId, Map<String, String>> sorted = new EnumMap<>(LayerId.class);
        settings.forEach((name, value) -> {
            int dot = name.indexOf('.');
            if (dot < 0)
                throw new Refusal("The setting '" + name + "' must name its layer, as in coastline.ruggedness=0.8.");
            sorted.computeIfAbsent(LayerId.parse(name.substring(0, dot)), layer -> new TreeMap<>())
                    .put(name.substring(dot + 1).strip(), value);
        });
        return sorted;
    }

    /** The map with settings, keyed {@code LAYER.KEY}, written into its recipes but not run. */
    MapDocument revised(MapDocument map, Map<String, String> settings) {
        MapDocument revised = map;
        for (Map.Entry<LayerId, Map<String, String>> own : byLayer(settings).entrySet()) {
            Layer layer = map.layer(own.getKey());
            revised =
                    revised.with(own.getKey(), layer.withRecipe(revised(own.getKey(), layer.recipe(), own.getValue())));
        }
        return PlayGrid.checked(revised);
    }
}
