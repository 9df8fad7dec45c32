package strandline.edit;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import strandline.document.Keyword;
import strandline.document.Layer;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.sheet.MapScope;
import strandline.generate.Generator;
import strandline.generate.Parameter;
import strandline.generate.coastline.CoastTemplate;
import strandline.generate.furniture.PlayGrid;

/** Checks settings against the generators' declarations, and writes them into recipes. */
record RecipeSettings(LayerCatalogue catalogue) {
    LayerRecipe usualRecipe(LayerId layer, String seed) {
        return revised(layer, new LayerRecipe(catalogue.generators(layer).get(0).name(), seed, Map.of()), Map.of());
    }

    /** The recipe with some values changed. Every value is stored, so later defaults cannot alter a saved map. */
    LayerRecipe revised(LayerId layer, LayerRecipe recipe, Map<String, String> changes) {
        Generator<?> generator = catalogue.generator(layer, changes.getOrDefault("generator", recipe.generator()));
        boolean same = generator.name().equals(recipe.generator());
        List<Parameter> former = same
                ? generator.parameters()
                : catalogue.generators(layer).stream()
                        .filter(other -> other.name().equals(recipe.generator()))
                        .flatMap(other -> other.parameters().stream())
                        .toList();
        Map<String, String> values = new LinkedHashMap<>();
        String generate = changes.getOrDefault(LayerRecipe.GENERATE, recipe.drawnOnly() ? "no" : "yes")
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
            if (!key.equals("generator") && !key.equals(LayerRecipe.GENERATE) && !values.containsKey(key))
                throw Keyword.unknown(
                        "setting of the " + layer.keyword() + " generator '" + generator.name() + "'",
                        key,
                        values.keySet());
        }
        return new LayerRecipe(generator.name(), recipe.seed(), values, recipe.world(), drawnOnly);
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

    /** A new map's recipes: the settings, over what its template and size imply. */
    MapDocument started(MapDocument blank, Map<String, String> settings) {
        return revised(blank, over(CoastTemplate.in(settings).presets(MapScope.of(blank)), settings, blank));
    }

    /** Presets for a parameter that the chosen generator lacks are passed over. */
    private Map<String, String> over(Map<String, String> presets, Map<String, String> settings, MapDocument map) {
        Map<String, String> all = new LinkedHashMap<>(presets);
        all.putAll(settings);
        byLayer(all).forEach((layer, own) -> {
            List<String> known = catalogue
                    .generator(
                            layer,
                            own.getOrDefault(
                                    "generator", map.layer(layer).recipe().generator()))
                    .parameters()
                    .stream()
                    .map(Parameter::name)
                    .toList();
            own.keySet().stream()
                    .filter(key -> !key.equals("generator") && !known.contains(key))
                    .map(key -> layer.keyword() + "." + key)
                    .filter(key -> presets.containsKey(key) && !settings.containsKey(key))
                    .forEach(all::remove);
        });
        return all;
    }

    /** A map that has been given another template takes that one's size and presets, except where the mapmaker had chosen otherwise. */
    MapDocument resized(MapDocument before, MapDocument map) {
        Function<MapDocument, CoastTemplate> template = each -> CoastTemplate.in(Map.of(
                "coastline.template", each.coastline().recipe().settings().getOrDefault("template", "")));
        CoastTemplate was = template.apply(before);
        CoastTemplate now = template.apply(map);
        double usual = WorldSize.scale(was, before.world().firstSheet());
        if (was == now
                || map.sheet().projection() != null
                || Math.abs(before.sheet().kilometresPerMm() / usual - 1) > 0.01) return map;
        MapDocument scaled = map.with(map.sheet().withScale(WorldSize.scale(now, map.sheet())))
                .in(null);
        Map<String, String> old = was.presets(MapScope.of(before));
        Map<String, String> presets = now.presets(MapScope.of(scaled));
        Map<String, String> changes = new TreeMap<>();
        for (String key :
                Stream.concat(old.keySet().stream(), presets.keySet().stream()).toList()) {
            LayerId layer = LayerId.parse(key.substring(0, key.indexOf('.')));
            Function<LayerRecipe, Optional<String>> value = recipe -> Optional.ofNullable(
                    key.endsWith(".generator")
                            ? recipe.generator()
                            : recipe.settings().get(key.substring(key.indexOf('.') + 1)));
            String plain = value.apply(usualRecipe(layer, "")).orElse("");
            String unchosen = old.getOrDefault(key, plain);
            if (!map.locked().contains(layer)
                    && value.apply(map.layer(layer).recipe()).orElse(unchosen).equals(unchosen))
                changes.put(key, presets.getOrDefault(key, plain));
        }
        return revised(scaled, over(changes, Map.of(), scaled));
    }
}
