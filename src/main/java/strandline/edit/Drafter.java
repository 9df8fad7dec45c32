package strandline.edit;

import java.util.List;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.generate.Generator;
import strandline.generate.Settings;
import strandline.geometry.Dice;

/** A layer's generator, with the settings and dice of its recipe. */
public record Drafter<G extends Generator<?>>(G generator, Settings settings, Dice dice) {
    public static <G extends Generator<?>> Drafter<G> of(List<G> generators, LayerId layer, MapDocument map) {
        return new Drafter<>(
                Catalogue.pick(generators, layer, map.layer(layer).recipe().generator()),
                settings(map, layer),
                dice(map, layer));
    }

    public static <R> R draft(List<? extends Generator<R>> generators, LayerId layer, MapDocument map) {
        return Catalogue.pick(generators, layer, map.layer(layer).recipe().generator())
                .generate(map, settings(map, layer), dice(map, layer));
    }

    public static Settings settings(MapDocument map, LayerId layer) {
        return new Settings(map.layer(layer).recipe().settings());
    }

    public static Dice dice(MapDocument map, LayerId layer) {
        return Dice.of(map.layer(layer).recipe().seed()).keyed(layer.keyword());
    }
}
