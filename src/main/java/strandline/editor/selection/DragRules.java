package strandline.editor.selection;

import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.Landform;
import strandline.document.sheet.Sheet;

/** Decides what a drag that starts on a thing does to it. */
public record DragRules(ItemPicker picker) {
    /** Land that covers more of the sheet than this is not moved by dragging on it. */
    private static final double LARGE_LANDMASS_SHARE = 0.03;

    public boolean isLargeLandmass(ItemId id) {
        Sheet sheet = picker.map().sheet();
        return picker.shape(id)
                .filter(face -> face.area() > LARGE_LANDMASS_SHARE * sheet.width() * sheet.height())
                .isPresent();
    }

    /** Whether the drag moves or bends it. What covers ground must be selected first, since most drags there mean a box. */
    public boolean takesDrag(ItemId id, boolean selected) {
        Item<?> item = picker.map().item(id).orElse(null);
        if (item == null || isLargeLandmass(id)) return false;
        boolean inReach = item.reach() == Item.Reach.ALWAYS || item.layer() == picker.chosen();
        if (item.shape() instanceof ItemShape.Area && !inReach) return false;
        return selected
                || item instanceof BarrierChain
                || (inReach && item.shape() instanceof ItemShape.Spot && !(item instanceof Landform));
    }

    /** Large land, and lines drawn by hand, which a drag bends. */
    boolean needsMoveHandle(ItemId id) {
        return isLargeLandmass(id) || (id.isByHand() && picker.course(id).isPresent());
    }
}
