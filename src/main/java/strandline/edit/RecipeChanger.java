package strandline.edit;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.edits.MapEdit;
import strandline.edit.memory.EditRecorder;
import strandline.generate.Generator;
import strandline.generate.coastline.ImportedCoast;
import strandline.generate.detail.InheritedContent;
import strandline.generate.furniture.PlayGrid;

/** Writes new seeds and settings into the recipes, and decides which layers are re-rolled and which only refitted. */
record RecipeChanger(RecipeSettings recipes, LayerScheduler scheduler) {
    MapDocument change(MapDocument map, MapEdit.ChangeRecipes request, Consumer<MapDocument> early) {
        Map<LayerId, Map<String, String>> changes =
                RecipeSettings.byLayer(Objects.requireNonNullElse(request.set(), Map.of()));
        LayerId named = request.layer();
        String seed = request.seed();
        if (named != null) map.requireUnlocked(named);
        SortedSet<LayerId> stale = new TreeSet<>();
        Set<LayerId> rolled = EnumSet.noneOf(LayerId.class);
        MapDocument revised = map;
        for (LayerId layer : LayerId.values()) {
            Map<String, String> own = changes.getOrDefault(layer, Map.of());
            boolean chosen = named == null
                    ? layer.isGenerated() && map.has(layer) && !map.locked().contains(layer)
                    : layer == named;
            if (!chosen && own.isEmpty()) continue;
            own.keySet().stream()
                    .filter(key -> map.isDetail() && !InheritedContent.isOwn(layer, key))
                    .findFirst()
                    .ifPresent(key -> {
                        throw new Refusal("A detail sheet takes " + layer.keyword() + "." + key
                                + " from its parent; set it there.");
                    });
            LayerRecipe stored = map.requireUnlocked(layer).layer(layer).recipe();
            // With the usual values of any parameters that the map predates, which are no change.
            LayerRecipe old = recipes.revised(layer, stored, Map.of());
            LayerRecipe recipe =
                    recipes.revised(layer, stored, own).withSeed(chosen && seed != null ? seed.strip() : stored.seed());
            Generator<?> generator = recipes.catalogue().generator(layer, recipe.generator());
            List<String> changed = recipe.settings().keySet().stream()
                    .filter(key -> recipe.differs(old, key))
                    .toList();
            if (!recipe.seed().equals(stored.seed())
                    || !recipe.generator().equals(stored.generator())
                    || changed.stream().anyMatch(generator::rollsWith)) rolled.add(layer);
            if (rolled.contains(layer)
                    || recipe.drawnOnly() != stored.drawnOnly()
                    || changed.stream().anyMatch(generator::draftsWith)) stale.add(layer);
            if (stale.contains(layer) || !changed.isEmpty())
                revised = revised.with(layer, map.layer(layer).withRecipe(recipe));
        }
        PlayGrid.checked(revised);
        MapDocument wanted = revised;
        Supplier<MapDocument> run =
                () -> stale.isEmpty() ? wanted : rerun(map, recipes.resized(map, wanted), stale.first(), rolled, early);
        boolean onlySettings = rolled.isEmpty()
                && stale.stream()
                        .allMatch(layer -> map.layer(layer).recipe().drawnOnly()
                                == wanted.layer(layer).recipe().drawnOnly());
        // A detail's content is worked out afresh from its parent, so its sliders need no memory.
        if (!onlySettings || map.isDetail() || wanted.equals(map)) return run.get();
        SliderMemory sliders = new SliderMemory(recipes);
        return sliders.recorded(
                map,
                sliders.restored(map, wanted)
                        .map(earlier -> EditRecorder.redrafted(map, earlier, rolled))
                        .orElseGet(run));
    }

    MapDocument rerollFrom(MapDocument map, MapEdit.RerollFrom request, Consumer<MapDocument> early) {
        LayerId first = request.layer();
        String seed = Objects.requireNonNullElse(
                        request.seed(),
                        ConfiguredGenerator.dice(map.requireUnlocked(first), first)
                                .keyed("again")
                                .tag())
                .strip();
        Set<LayerId> rolled = EnumSet.range(first, LayerId.LABELS);
        rolled.removeIf(
                layer -> map.locked().contains(layer) || (layer != first && !(layer.isGenerated() && map.has(layer))));
        MapDocument revised = map;
        for (LayerId layer : rolled)
            revised = revised.with(
                    layer,
                    map.layer(layer)
                            .withRecipe(recipes.revised(layer, map.layer(layer).recipe(), Map.of())
                                    .withSeed(seed)));
        return rerun(map, revised, first, rolled, early);
    }

    /** A new coast is a new world, on today's paper. An imported coast is the same whatever its dice. */
    private MapDocument rerun(
            MapDocument map, MapDocument revised, LayerId first, Set<LayerId> rolled, Consumer<MapDocument> early) {
        if (revised.coastline().recipe().generator().equals(ImportedCoast.NAME) || map.isDetail())
            rolled.remove(LayerId.COASTLINE);
        return rolled.contains(LayerId.COASTLINE)
                ? newWorld(map, revised, early)
                : EditRecorder.redrafted(map, scheduler.rerun(map, revised, first, rolled, early), rolled);
    }

    MapDocument newWorld(MapDocument map, MapDocument revised, Consumer<MapDocument> early) {
        Set<LayerId> all = EnumSet.allOf(LayerId.class);
        return EditRecorder.redrafted(map, scheduler.rerun(map, revised.in(null), LayerId.COASTLINE, all, early), all);
    }
}
