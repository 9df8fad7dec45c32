package strandline.document.edits;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.common.Limits;
import strandline.document.Edit;
import strandline.document.LayerId;
import strandline.geometry.Orientation;

/** An edit of the map as a whole. */
public sealed interface MapEdit extends Edit {
    /** Shows, hides, locks or unlocks a layer. */
    @JsonName("set-layer")
    record SetLayer(
            LayerId layer,
            @Nullable Boolean visible,
            @Nullable Boolean locked) implements MapEdit {}

    /**
     * Changes seeds or settings. A layer with new dice is drafted afresh, and the others keep what still fits.
     *
     * @param layer null for every layer
     * @param set values by {@code LAYER.KEY}
     */
    @JsonName("regenerate")
    record ChangeRecipes(
            @Nullable LayerId layer,
            @Nullable String seed,
            @Nullable Map<String, String> set) implements MapEdit {}

    /** Drafts a layer and all after it afresh, keeping hand edits. Without a seed, one is drawn from the layer's own. */
    @JsonName("reroll-from")
    record RerollFrom(LayerId layer, @Nullable String seed) implements MapEdit {}

    /** Changes the paper or the scale (kilometres to the millimetre). The content keeps its place. */
    @JsonName("set-sheet")
    record SetSheet(
            @Nullable String paper,
            @Nullable Boolean portrait,
            @Nullable Double scale,
            boolean centre) implements MapEdit {}

    /** Scales the whole map to other paper. If the shapes differ, the spare paper shows more of the world. */
    @JsonName("fit-sheet")
    record FitSheet(String paper, @Nullable Boolean portrait) implements MapEdit {}

    /** Takes away the image that lies under the map for tracing. */
    @JsonName("remove-underlay")
    record RemoveUnderlay() implements MapEdit {}

    /** Adds paper on each side; a negative length crops. */
    @JsonName("extend-sheet")
    record ExtendSheet(
            @Nullable Double left,
            @Nullable Double top,
            @Nullable Double right,
            @Nullable Double bottom) implements MapEdit {}

    /** Flips or turns the whole map. Names and symbols stay upright, and the compass still points to the top of the sheet. */
    sealed interface Reorient extends MapEdit {
        Orientation orientation();
    }

    /** Mirrors the whole map. */
    @JsonName("flip-map")
    record FlipMap(Axis axis) implements Reorient {
        /** Horizontal swaps east and west, and vertical north and south. */
        public enum Axis {
            HORIZONTAL,
            VERTICAL
        }

        @Override
        public Orientation orientation() {
            return new Orientation(true, axis == Axis.HORIZONTAL ? 0 : 180);
        }
    }

    /** Turns the whole map by degrees clockwise. */
    @JsonName("turn-map")
    record TurnMap(double angle) implements Reorient {
        public TurnMap {
            Limits.check("angle", angle, -360, 360);
        }

        @Override
        public Orientation orientation() {
            return new Orientation(false, angle);
        }
    }

    /** Several edits as one, with one repair after them all. They may not change settings or paper, or remove other edits. */
    @JsonName("batch")
    record Batch(List<Edit> edits) implements MapEdit {
        public Batch {
            edits = List.copyOf(edits);
        }
    }
}
