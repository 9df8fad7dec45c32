package strandline.edit;

import java.util.List;
import java.util.Map;
import strandline.Maps;
import strandline.document.Edit;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.MapEdit;
import strandline.document.Recipe;
import strandline.generate.Parameter;
import strandline.geometry.Dice;
import strandline.geometry.Scalars;

/** Changes of settings, dice and paper, to mix with {@link RandomEdits}. */
final class RandomChanges {
    private final Dice dice;

    RandomChanges(long seed) {
        dice = new Dice(seed).keyed("changes");
    }

    /** Moves one slider by up to three notches. */
    Edit slider(MapDocument map) {
        LayerId layer = dice.pick(List.of(LayerId.values()));
        Recipe recipe = map.layer(layer).recipe();
        Parameter.Amount amount =
                dice.pick(Maps.CARTOGRAPHER.catalogue().generator(layer, recipe.generator()).parameters().stream()
                        .filter(Parameter.Amount.class::isInstance)
                        .map(Parameter.Amount.class::cast)
                        .toList());
        double value = Scalars.clamp(
                recipe.number(amount.name(), amount.preset()) + dice.spread(0.3) * (amount.max() - amount.min()),
                amount.min(),
                amount.max());
        return new MapEdit.Regenerate(
                layer,
                null,
                Map.of(
                        layer.keyword() + "." + amount.name(),
                        Scalars.plain(amount.whole() ? Math.rint(value) : Scalars.rounded(value))));
    }

    Edit roll() {
        LayerId layer = dice.pick(List.of(LayerId.values()));
        return dice.chance(0.5) ? new MapEdit.Regenerate(layer, dice.tag(), null) : new MapEdit.RerollFrom(layer, null);
    }

    /** Crops or extends each side, keeping the sheet near its size. */
    MapEdit.ExtendSheet paper(MapDocument map) {
        double across = (210 - map.sheet().width()) / 2;
        double down = (148 - map.sheet().height()) / 2;
        return new MapEdit.ExtendSheet(side(across), side(down), side(across), side(down));
    }

    private double side(double towards) {
        return Math.rint(towards + dice.between(-30, 20));
    }
}
