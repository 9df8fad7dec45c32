package strandline.document;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import strandline.document.coastline.CoastLayer;
import strandline.document.coastline.Landform;
import strandline.document.labels.Label;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.RaggedMargin;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

/** What no dice may change: whatever the mapmaker touched, be it only by its label, and whatever meets a locked area. */
public final class ProtectedItems {
    private final Set<ItemId> touched = new HashSet<>();
    private final CoastLayer coast;
    private final Region area;
    private final Box bounds;
    private final RegionIndex index;
    private final Point origin;

    public ProtectedItems(MapDocument map) {
        Stream.concat(map.labels().items().stream(), map.memory().items()).forEach(item -> {
            if (item instanceof Label label && label.pinned() && label.feature() != null) touched.add(label.feature());
        });
        map.featureInfo().entries().stream()
                .filter(info -> info.given() || info.hasNotes())
                .forEach(info -> touched.add(info.id()));
        coast = map.coastline();
        area = coast.lockedArea();
        bounds = area.bounds();
        index = new RegionIndex(area);
        origin = map.world().origin();
    }

    public boolean holds(Item<?> item) {
        return isTouched(item) || isLocked(item);
    }

    public <T extends Item<T>> List<T> in(ItemLayer<T> layer) {
        return layer.items().stream().filter(this::holds).toList();
    }

    public boolean isTouched(Item<?> item) {
        return item.pinned() || touched.contains(item.id());
    }

    public Region lockedArea() {
        return area;
    }

    public boolean isLocked(Point point) {
        return bounds.contains(point) && index.contains(point);
    }

    /** Whether a point lies outside the locked area, but in its {@link RaggedMargin}. */
    public boolean isOnFringe(Point point) {
        return !area.isEmpty()
                && bounds.inset(point) > -RaggedMargin.WIDEST_MM
                && !isLocked(point)
                && index.gapToEdge(point) < RaggedMargin.widthAt(point.minus(origin));
    }

    public boolean isLocked(Line line) {
        return bounds.meets(line.bounds()) && (isLocked(line.first()) || index.gapToEdge(line) == 0);
    }

    public boolean isLocked(Region region) {
        return bounds.meets(region.bounds()) && area.meets(region);
    }

    public boolean isLocked(Item<?> item) {
        if (item instanceof Landform form && form.isShape() && !area.isEmpty())
            return coast.shapeAt(form.anchor())
                    .filter(shape -> isLocked(shape.region()))
                    .isPresent();
        if (!bounds.meets(item.bounds())) return false;
        ItemShape itemShape = item.shape();
        if (itemShape instanceof ItemShape.Spot spot) return isLocked(spot.at());
        return itemShape instanceof ItemShape.Course course
                ? isLocked(course.line())
                : isLocked(((ItemShape.Area) itemShape).region());
    }
}
