package strandline.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.edit.coastline.CoastStage;
import strandline.generate.Neighbourhood;
import strandline.generate.Terrains;
import strandline.geometry.Parallel;

/** Runs the layers' stages in order, and side by side where neither reads the other. */
final class LayerScheduler {
    private final Catalogue catalogue;
    private final Terrains terrains;
    private final List<List<LayerId>> waves = new ArrayList<>();

    LayerScheduler(Catalogue catalogue, Terrains terrains) {
        this.catalogue = catalogue;
        this.terrains = terrains;
        for (LayerId layer : LayerId.values()) {
            if (!catalogue.stage(layer).runsBesideThePrevious()) waves.add(new ArrayList<>());
            waves.get(waves.size() - 1).add(layer);
        }
    }

    /** Drafts a run of layers afresh. A locked one only follows. */
    MapDocument rerun(
            MapDocument before, MapDocument revised, LayerId first, LayerId last, Consumer<MapDocument> early) {
        MapDocument map = revised;
        for (List<LayerId> wave : waves) {
            MapDocument sofar = map;
            Map<LayerId, Supplier<MapDocument>> work = new EnumMap<>(LayerId.class);
            for (LayerId layer : wave) {
                if (layer.compareTo(first) < 0 || layer.compareTo(last) > 0) continue;
                work.put(
                        layer,
                        () -> sofar.locked().contains(layer)
                                ? follow(layer, before, sofar, new Neighbourhood(before, sofar))
                                : catalogue.stage(layer).regenerate(sofar));
            }
            if (first == LayerId.COASTLINE && wave.contains(LayerId.ELEVATION))
                work.put(LayerId.COASTLINE, () -> CoastStage.resurveyed(sofar));
            if (work.containsKey(LayerId.LAND_COVER)) terrains.of(map).prepare();
            map = merged(map, work);
            if (wave.contains(first) && first.compareTo(LayerId.ELEVATION) <= 0)
                early.accept(map.withHidden(Arrays.stream(LayerId.values())
                        .filter(other -> other.compareTo(first) > 0 || !sofar.shows(other))
                        .collect(Collectors.toSet())));
        }
        return map;
    }

    /** Each piece of work changes only its own layer and that layer's lore, so they can run at once. */
    private static MapDocument merged(MapDocument map, Map<LayerId, Supplier<MapDocument>> work) {
        List<LayerId> layers = List.copyOf(work.keySet());
        List<MapDocument> results = Parallel.map(List.copyOf(work.values()), Supplier::get);
        MapDocument merged = map;
        for (int i = 0; i < layers.size(); i++) {
            MapDocument result = results.get(i);
            merged = merged.with(layers.get(i), result.layer(layers.get(i)))
                    .with(merged.canon().with(result.canon().changedSince(map.canon())));
        }
        return merged;
    }

    /** Lets every layer repair what an edit touched. */
    MapDocument followed(MapDocument before, MapDocument edited) {
        Neighbourhood near = new Neighbourhood(before, edited);
        MapDocument map = edited;
        for (LayerId layer : LayerId.values()) map = follow(layer, before, map, near);
        return map;
    }

    /** Locked items stay as they are; even locked heights must agree with the shore. */
    private MapDocument follow(LayerId layer, MapDocument before, MapDocument map, Neighbourhood near) {
        Parallel.stopIfCancelled();
        return map.locked().contains(layer) && map.layer(layer) instanceof ItemLayer
                ? map
                : catalogue.stage(layer).follow(before, map, near);
    }
}
