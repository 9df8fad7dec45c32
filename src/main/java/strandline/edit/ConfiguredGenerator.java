package strandline.edit;

import java.util.List;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.generate.Generator;
import strandline.generate.GeneratorSettings;
import strandline.geometry.SeededRandom;

/** A layer's generator, with the settings and dice of its recipe. */
public record ConfiguredGenerator<G extends Generator<?>>(G generator, GeneratorSettings settings, SeededRandom dice) {
    public static <G extends Generator<?>> ConfiguredGenerator<G> of(
            List<G> generators, LayerId layer, MapDocument map) {
        return new ConfiguredGenerator<>(
                LayerCatalogue.pick(generators, layer, map.layer(layer).recipe().generator()),
                settings(map, layer),
                dice(map, layer));
    }

    public static <R> R draft(List<? extends Generator<R>> generators, LayerId layer, MapDocument map) {
        return LayerCatalogue.pick(generators, layer, map.layer(layer).recipe().generator())
                .generate(map, settings(map, layer), dice(map, layer));
    }

    public static GeneratorSettings settings(MapDocument map, LayerId layer) {
        return new GeneratorSettings(map.layer(layer).recipe().settings());
    }

    public static SeededRandom dice(MapDocument map, LayerId layer) {
        return SeededRandom.of(map.layer(layer).recipe().seed()).keyed(layer.keyword());
    }
}
