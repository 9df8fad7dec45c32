package strandline.edit;

import java.util.List;
import java.util.Optional;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.edits.ItemEdit;
import strandline.generate.EditNeighbourhood;
import strandline.generate.Generator;

/** One layer's part in the pipeline: its generators, its hand edits, and how it keeps up with the layers before it. */
public interface LayerStage {
    LayerId layer();

    /** The first is the default. */
    List<? extends Generator<?>> generators();

    /** Whether it reads nothing of the layer just before it, so that the two can be drafted at once. */
    default boolean runsBesideThePrevious() {
        return false;
    }

    /** Whether its stage sees to "only what I draw" itself. Otherwise the layer's generated items are simply put to sleep. */
    default boolean handlesDrawnOnly() {
        return false;
    }

    /** Says how each of the layer's own edits is made. Later layers are not its concern. */
    void register(EditRegistry edits);

    /** Makes an edit by id that means something special on this layer; empty leaves it to the common rules. */
    default Optional<EditResult> edit(MapDocument map, Item<?> item, ItemEdit edit) {
        return Optional.empty();
    }

    /** Takes back a stroke, on a layer that keeps a list of them. {@code recorded} says that all it moved will be put back by the caller. */
    default MapDocument removeStroke(MapDocument map, ItemId id, boolean recorded) {
        throw new IllegalStateException("the " + layer().keyword() + " layer keeps no strokes");
    }

    /** The later strokes that make no sense without this one, and go with it. */
    default List<ItemId> dependents(MapDocument map, ItemId id) {
        return List.of();
    }

    /** Generates the layer afresh, around its {@link ProtectedItems}, and applies its hand edits again. */
    MapDocument reroll(MapDocument map);

    /** Repairs what an edit of this or an earlier layer touched, and nothing else. Whatever it takes away becomes dormant. */
    MapDocument follow(MapDocument before, MapDocument map, EditNeighbourhood near);

    /**
     * Keeps up with a change of its own settings, of an earlier layer's recipe, or of the world's size. It keeps what
     * still fits, moves what nearly fits, and fills only what is new.
     */
    MapDocument refit(MapDocument before, MapDocument map, EditNeighbourhood near);
}
