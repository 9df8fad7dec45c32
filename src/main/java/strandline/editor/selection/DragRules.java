package strandline.editor.selection;

import java.util.List;
import java.util.Optional;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.Landform;
import strandline.document.sheet.Sheet;
import strandline.geometry.Point;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;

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
    private boolean takesDrag(ItemId id, boolean selected) {
        Item<?> item = picker.map().item(id).orElse(null);
        if (item == null || isLargeLandmass(id)) return false;
        boolean inReach = item.reach() == Item.Reach.ALWAYS || item.layer() == picker.chosen();
        if (item.shape() instanceof ItemShape.Area && !inReach) return false;
        return selected
                || item instanceof BarrierChain
                || (inReach && item.shape() instanceof ItemShape.Spot && !(item instanceof Landform));
    }

    /** The thing that a drag at a point is meant for. Scenery and woods give way to a selected island or area that they lie in. */
    public Optional<ItemId> grabbed(List<ItemId> selection, Point point, double grip) {
        return selection.stream()
                .filter(id -> picker.touches(id, point, grip))
                .findFirst()
                .or(() -> picker.at(point, grip).filter(id -> takesDrag(id, selection.contains(id))))
                .or(() -> selection.stream().filter(id -> covers(id, point)).findFirst())
                .filter(id -> takesDrag(id, selection.contains(id)));
    }

    private boolean covers(ItemId id, Point point) {
        return picker.shape(id)
                .map(Face::region)
                .or(() -> area(id))
                .filter(region -> region.contains(point))
                .isPresent();
    }

    private Optional<Region> area(ItemId id) {
        return picker.map()
                .item(id)
                .filter(item -> item.reach() == Item.Reach.ALWAYS && !(item instanceof BarrierChain))
                .flatMap(item ->
                        item.shape() instanceof ItemShape.Area area ? Optional.of(area.region()) : Optional.empty());
    }

    /** The line that a drag from a point bends: a course, or the edge of an area that is no lake. */
    public Optional<Line> bentFrom(ItemId id, Point point, double grip) {
        return picker.course(id)
                .or(() -> area(id).filter(any -> picker.shape(id).isEmpty()).stream()
                        .flatMap(region -> region.rings().stream())
                        .filter(ring -> new MeasuredLine(ring).gapTo(point) < 0.6 * grip)
                        .findFirst());
    }

    /** Large land, and lines drawn by hand, which a drag bends. Roads and trails stay with their places. */
    boolean needsMoveHandle(ItemId id) {
        return isLargeLandmass(id)
                || (id.isByHand()
                        && picker.course(id).isPresent()
                        && picker.map().places().find(id).isEmpty());
    }
}
