package strandline.document;

import java.util.List;
import strandline.document.coastline.CoastLayer;
import strandline.document.elevation.ElevationLayer;
import strandline.style.text.Typesetter;

/** A recipe, hand edits, and their stored result. */
public sealed interface Layer permits CoastLayer, ElevationLayer, ItemLayer {
    LayerRecipe recipe();

    Layer withRecipe(LayerRecipe recipe);

    /** Everything on it that has an id of its own. */
    List<? extends Item<?>> items();

    /** This layer with other items, which must belong on it. */
    Layer holding(List<? extends Item<?>> items);

    default List<Feature> features(MapDocument map, Typesetter typesetter) {
        return items().stream()
                .flatMap(item -> item.features(map, typesetter).stream())
                .toList();
    }

    /** The items that are in only one of two versions of a layer, in either's form. */
    default List<? extends Item<?>> differences(Layer other) {
        return ItemLayer.<Item<?>>inOnlyOne(items(), other.items());
    }
}
