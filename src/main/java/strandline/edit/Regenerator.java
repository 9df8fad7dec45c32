package strandline.edit;

import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.MapEdit;
import strandline.document.Recipe;
import strandline.generate.furniture.PlayGrid;

/** Turns a request to regenerate into new recipes, and runs the layers that they make stale. */
record Regenerator(Recipes recipes, LayerScheduler scheduler) {
    MapDocument regenerate(MapDocument map, MapEdit.Regenerate request, Consumer<MapDocument> early) {
        Map<LayerId, Map<String, String>> changes =
                Recipes.byLayer(Objects.requireNonNullElse(request.set(), Map.of()));
        LayerId named = request.layer();
        String seed = request.seed();
        if (named != null) map.requireUnlocked(named);
        SortedSet<LayerId> stale = new TreeSet<>();
        MapDocument revised = map;
        for (LayerId layer : LayerId.values()) {
            Map<String, String> own = changes.getOrDefault(layer, Map.of());
            boolean chosen = named == null ? !map.locked().contains(layer) : layer == named;
            if (!chosen && own.isEmpty()) continue;
            Recipe recipe = recipes.revised(
                    layer, map.requireUnlocked(layer).layer(layer).recipe(), own);
            revised = revised.with(
                    layer,
                    map.layer(layer).withRecipe(chosen && seed != null ? recipe.withSeed(seed.strip()) : recipe));
            if ((chosen && (seed != null || changes.isEmpty()))
                    || own.keySet().stream()
                            .anyMatch(recipes.catalogue().generator(layer, recipe.generator())::draftsWith))
                stale.add(layer);
        }
        PlayGrid.checked(revised);
        return stale.isEmpty() ? revised : scheduler.rerun(map, revised, stale.first(), LayerId.LABELS, early);
    }
}
