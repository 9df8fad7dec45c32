package strandline.edit;

import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;

/** What is done to one layer when recipes or the paper change. */
enum RunMode {
    /** Nothing: its items are locked, or the sheet does not have it. */
    KEEP,
    /** It repairs what changed under it, as after a hand edit. */
    FOLLOW,
    /** It keeps what still fits, and generates only what is missing. */
    REFIT,
    /** It is generated afresh, around the handwork. */
    REROLL,
    /** It now holds only what is drawn, so its generated items become dormant. */
    SUSPEND_GENERATED,
    /** It holds only what is drawn and has a new seed, so its generated items are gone for good. */
    DISCARD_GENERATED,
    /** It held only what was drawn, and now gets its generated items back. */
    RESUME_GENERATED;

    /**
     * @param before the map with its old recipes
     * @param map the map with its new ones
     * @param rerolled the layer has a new seed or generator
     */
    static RunMode of(LayerStage stage, MapDocument before, MapDocument map, boolean rerolled, boolean paperChanged) {
        LayerId layer = stage.layer();
        if (keeps(map, layer)) return KEEP;
        // A detail's world comes from its parent.
        if (map.isDetail() && layer.isInherited()) return FOLLOW;
        // Even a locked shore must reach the edge of new paper, and the heights must lie under it.
        if (map.locked().contains(layer) && !paperChanged) return FOLLOW;
        if (!stage.handlesDrawnOnly()) {
            if (map.layer(layer).recipe().drawnOnly()) return rerolled ? DISCARD_GENERATED : SUSPEND_GENERATED;
            if (before.layer(layer).recipe().drawnOnly() && !rerolled) return RESUME_GENERATED;
        }
        return rerolled ? REROLL : REFIT;
    }

    /** The mode after a hand edit. */
    static RunMode afterHandEdit(MapDocument map, LayerId layer) {
        return keeps(map, layer) ? KEEP : FOLLOW;
    }

    /** Locked heights still follow, since they must agree with the shore. */
    private static boolean keeps(MapDocument map, LayerId layer) {
        return !map.has(layer) || (map.locked().contains(layer) && map.layer(layer) instanceof ItemLayer);
    }
}
