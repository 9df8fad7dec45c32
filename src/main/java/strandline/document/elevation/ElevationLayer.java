package strandline.document.elevation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import strandline.document.Item;
import strandline.document.Layer;
import strandline.document.LayerRecipe;

/**
 * Heights in metres, negative under water.
 *
 * @param draft the generator's heights, kept once they differ from the result, so that land carved away and drawn
 *     again gets its mountains back
 */
public record ElevationLayer(
        LayerRecipe recipe, @Nullable HeightField draft, List<HeightEdit> edits, HeightField heights) implements Layer {
    public ElevationLayer {
        edits = List.copyOf(edits);
        draft = heights.equals(draft) ? null : draft;
    }

    public HeightField unedited() {
        return draft == null ? heights : draft;
    }

    public ElevationLayer withEdits(List<HeightEdit> others) {
        return new ElevationLayer(recipe, unedited(), others, heights);
    }

    public ElevationLayer withDraft(HeightField other) {
        return new ElevationLayer(recipe, other, edits, heights);
    }

    @Override
    public ElevationLayer withRecipe(LayerRecipe other) {
        return new ElevationLayer(other, draft, edits, heights);
    }

    @Override
    public List<Item<?>> items() {
        return List.of();
    }

    @Override
    public ElevationLayer holding(List<? extends Item<?>> items) {
        if (!items.isEmpty()) throw new IllegalArgumentException("the elevation holds no items");
        return this;
    }
}
