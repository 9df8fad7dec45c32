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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.common.Parallel;
import strandline.document.ItemLayer;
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
                if (layer.compareTo(first) >= 0 && layer.compareTo(last) <= 0)
                    work.put(layer, () -> run(layer, before, sofar, rolled.contains(layer), changes));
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
            LayerId layer, MapDocument before, MapDocument map, boolean rolled, Supplier<EditNeighbourhood> near) {
        LayerStage stage = catalogue.stage(layer);
        // A detail's world comes from its parent, when the project lets it catch up.
        if (map.isDetail() && layer.compareTo(LayerId.FURNITURE) < 0) return follow(layer, before, map, near.get());
        // The shore must reach the edge of new paper, and the heights lie under it, locked or not.
        if (map.locked().contains(layer)
                && (map.layer(layer) instanceof ItemLayer || !near.get().paperChanged()))
            return follow(layer, before, map, near.get());
        boolean drawnOnly = map.layer(layer).recipe().drawnOnly();
        if (!stage.draftsByHand() && drawnOnly)
            return follow(
                    layer,
                    before,
                    DormantItems.unasked(layer, rolled ? DormantItems.afterDraft(layer, map) : map, rolled),
                    near.get());
        if (!stage.draftsByHand() && before.layer(layer).recipe().drawnOnly() && !rolled) {
            MapDocument woken = DormantItems.asked(layer, map);
            return woken.equals(map)
                    ? DormantItems.afterDraft(layer, stage.regenerate(map))
                    : follow(layer, before, woken, near.get());
        }
        return rolled
                ? DormantItems.afterDraft(layer, stage.regenerate(map))
                : DormantItems.after(layer, map, stage.refit(before, map, near.get()));
    }

    /** Each piece of work changes only its own layer, with that layer's lore and sleepers, so they can run at once. */
    private static MapDocument merged(MapDocument map, Map<LayerId, Supplier<MapDocument>> work) {
        List<LayerId> layers = List.copyOf(work.keySet());
        List<MapDocument> results = Parallel.map(List.copyOf(work.values()), Supplier::get);
        MapDocument merged = map;
        for (int i = 0; i < layers.size(); i++) {
            MapDocument result = results.get(i);
            merged = merged.with(layers.get(i), result.layer(layers.get(i)))
                    .with(merged.featureInfo().with(result.featureInfo().changedSince(map.featureInfo())));
            LayerId own = layers.get(i);
            merged = merged.with(merged.memory()
                    .withDormant(Stream.concat(
                                    merged.memory().dormant().stream()
                                            .filter(dormant -> dormant.item().layer() != own),
                                    result.memory().dormant().stream()
                                            .filter(dormant -> dormant.item().layer() == own))
                            .toList()));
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
        for (LayerId layer : layers) map = follow(layer, before, map, near);
        return map;
    }

    /** Locked items stay as they are; even locked heights must agree with the shore. */
    private MapDocument follow(LayerId layer, MapDocument before, MapDocument map, EditNeighbourhood near) {
        Parallel.stopIfCancelled();
        return map.locked().contains(layer) && map.layer(layer) instanceof ItemLayer
                ? map
                : DormantItems.after(layer, map, catalogue.stage(layer).follow(before, map, near));
    }
}
