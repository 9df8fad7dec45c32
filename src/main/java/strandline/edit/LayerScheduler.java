package strandline.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import strandline.common.Lazy;
import strandline.common.Parallel;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.edit.coastline.CoastStage;
import strandline.edit.memory.DormantItems;
import strandline.generate.EditNeighbourhood;
import strandline.generate.TerrainSurveyCache;

/** Runs the layers' stages in order, and side by side where neither reads the other. */
public final class LayerScheduler {
    private final LayerCatalogue catalogue;
    private final TerrainSurveyCache terrainSurveyCache;
    private final List<List<LayerId>> waves = new ArrayList<>();

    LayerScheduler(LayerCatalogue catalogue, TerrainSurveyCache terrainSurveyCache) {
        this.catalogue = catalogue;
        this.terrainSurveyCache = terrainSurveyCache;
        for (LayerId layer : LayerId.values()) {
            if (!catalogue.stage(layer).runsBesideThePrevious()) waves.add(new ArrayList<>());
            waves.get(waves.size() - 1).add(layer);
        }
    }

    /** A new map's layers, as far as one of them. */
    MapDocument drafted(MapDocument blank, LayerId last, Consumer<MapDocument> early) {
        return rerun(blank, blank, LayerId.COASTLINE, last, EnumSet.allOf(LayerId.class), false, early);
    }

    /** From one layer on, drafts the rolled ones afresh and refits the others. A locked one only follows. */
    MapDocument rerun(
            MapDocument before, MapDocument revised, LayerId first, Set<LayerId> rolled, Consumer<MapDocument> early) {
        return rerun(before, revised, first, LayerId.LABELS, rolled, false, early);
    }

    /** Fits one layer to the paper that the map is now on. */
    MapDocument repapered(MapDocument map, LayerId layer) {
        return rerun(map, map, layer, layer, Set.of(), true, early -> {});
    }

    /** Fits every layer to new paper, onto which {@code before} has been shifted. */
    MapDocument repapered(MapDocument before, MapDocument map) {
        return rerun(before, map, LayerId.COASTLINE, LayerId.LABELS, Set.of(), true, early -> {});
    }

    private MapDocument rerun(
            MapDocument before,
            MapDocument revised,
            LayerId first,
            LayerId last,
            Set<LayerId> rolled,
            boolean repapered,
            Consumer<MapDocument> early) {
        MapDocument map = revised;
        Lazy<EditNeighbourhood> near = new Lazy<>(() -> new EditNeighbourhood(before, revised, repapered));
        for (List<LayerId> wave : waves) {
            MapDocument sofar = map;
            if (wave.contains(LayerId.ELEVATION))
                near = new Lazy<>(() -> new EditNeighbourhood(before, sofar, repapered));
            Supplier<EditNeighbourhood> changes = near;
            Map<LayerId, Supplier<MapDocument>> work = new EnumMap<>(LayerId.class);
            for (LayerId layer : wave) {
                if (layer.compareTo(first) >= 0 && layer.compareTo(last) <= 0) {
                    RunMode mode = RunMode.of(catalogue.stage(layer), before, sofar, rolled.contains(layer), repapered);
                    work.put(layer, () -> run(layer, mode, before, sofar, changes));
                }
            }
            if (rolled.contains(LayerId.COASTLINE) && !map.isDetail() && wave.contains(LayerId.ELEVATION))
                work.put(LayerId.COASTLINE, () -> CoastStage.resurveyed(sofar));
            if (wave.contains(LayerId.LAND_COVER) && rolled.containsAll(wave) && !work.isEmpty())
                terrainSurveyCache.of(map).prepare();
            map = merged(map, work);
            if (wave.contains(first) && first.compareTo(LayerId.ELEVATION) <= 0)
                early.accept(map.withHidden(Arrays.stream(LayerId.values())
                        .filter(other -> other.compareTo(first) > 0 || !sofar.shows(other))
                        .collect(Collectors.toSet())));
        }
        return map;
    }

    private MapDocument run(
            LayerId layer, RunMode mode, MapDocument before, MapDocument map, Supplier<EditNeighbourhood> near) {
        Parallel.stopIfCancelled();
        LayerStage stage = catalogue.stage(layer);
        UnaryOperator<MapDocument> follow =
                given -> DormantItems.after(layer, given, stage.follow(before, given, near.get()));
        return switch (mode) {
            case KEEP -> map;
            case FOLLOW -> follow.apply(map);
            case REFIT -> DormantItems.after(layer, map, stage.refit(before, map, near.get()));
            case REROLL -> DormantItems.afterDraft(layer, stage.reroll(map));
            case SUSPEND_GENERATED -> follow.apply(DormantItems.suspendingGenerated(layer, map));
            case DISCARD_GENERATED -> follow.apply(DormantItems.discardingGenerated(layer, map));
            // A layer that began as drawn only has nothing to get back.
            case RESUME_GENERATED ->
                DormantItems.resumingGenerated(layer, map)
                        .map(follow)
                        .orElseGet(() -> run(layer, RunMode.REROLL, before, map, near));
        };
    }

    /** Each piece of work changes only its own layer, with that layer's names and dormant items, so they can run at once. */
    private static MapDocument merged(MapDocument map, Map<LayerId, Supplier<MapDocument>> work) {
        List<LayerId> layers = List.copyOf(work.keySet());
        List<MapDocument> results = Parallel.map(List.copyOf(work.values()), Supplier::get);
        MapDocument merged = map;
        for (int i = 0; i < layers.size(); i++) {
            MapDocument result = results.get(i);
            merged = merged.with(layers.get(i), result.layer(layers.get(i)))
                    .with(merged.featureInfo().with(result.featureInfo().changedSince(map.featureInfo())));
            merged = merged.with(merged.memory().withLayerFrom(result.memory(), layers.get(i)));
        }
        return merged;
    }

    /** Lets every layer repair what an edit touched. */
    public MapDocument followed(MapDocument before, MapDocument edited) {
        return followed(before, edited, List.of(LayerId.values()));
    }

    public MapDocument followed(MapDocument before, MapDocument edited, List<LayerId> layers) {
        EditNeighbourhood near = new EditNeighbourhood(before, edited);
        MapDocument map = edited;
        for (LayerId layer : layers) map = run(layer, RunMode.afterHandEdit(map, layer), before, map, () -> near);
        return map;
    }
}
