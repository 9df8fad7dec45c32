package strandline.edit;

import java.util.Map;
import strandline.Maps;
import strandline.common.Scalars;
import strandline.document.Edit;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.edits.MapEdit;
import strandline.generate.Parameter;
import strandline.geometry.SeededRandom;

/** Changes of settings, dice and paper, to mix with {@link RandomEdits}. */
final class RandomChanges {
    private final SeededRandom random;

    RandomChanges(long seed) {
        random = new SeededRandom(seed).keyed("changes");
    }

    /** Moves one slider by up to three notches. */
    Edit slider(MapDocument map) {
        LayerId layer = random.pick(LayerId.generated());
        LayerRecipe recipe = map.layer(layer).recipe();
        Parameter.Amount amount =
                random.pick(Maps.MAP_EDITOR.catalogue().generator(layer, recipe.generator()).parameters().stream()
                        .filter(Parameter.Amount.class::isInstance)
                        .map(Parameter.Amount.class::cast)
                        .toList());
        double value = Scalars.clamp(
                recipe.number(amount.name(), amount.preset()) + random.spread(0.3) * (amount.max() - amount.min()),
                amount.min(),
                amount.max());
        return new MapEdit.ChangeRecipes(
                layer,
                null,
                Map.of(
                        layer.keyword() + "." + amount.name(),
                        Scalars.plain(amount.whole() ? Math.rint(value) : Scalars.rounded(value))));
    }

    Edit roll() {
        LayerId layer = random.pick(LayerId.generated());
        return random.chance(0.5)
                ? new MapEdit.ChangeRecipes(layer, random.tag(), null)
                : new MapEdit.RerollFrom(layer, null);
    }

    /** Crops or extends each side, keeping the sheet near its size. */
    MapEdit.ExtendSheet paper(MapDocument map) {
        double across = (210 - map.sheet().width()) / 2;
        double down = (148 - map.sheet().height()) / 2;
        return new MapEdit.ExtendSheet(side(across), side(down), side(across), side(down));
    }

    private double side(double towards) {
        return Math.rint(towards + random.between(-30, 20));
    }
}
