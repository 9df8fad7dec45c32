package strandline.edit.paper;

import java.util.List;
import strandline.common.Scalars;
import strandline.document.Item;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.CoastLayer;
import strandline.document.cover.CoverItem;
import strandline.document.elevation.ElevationLayer;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.memory.DormantItem;
import strandline.document.memory.MapMemory;
import strandline.document.memory.RememberedLayout;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.DetailTransform;
import strandline.document.sheet.Projection;
import strandline.document.sheet.Sheet;
import strandline.document.sheet.Underlay;
import strandline.document.sheet.WorldExtent;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.style.LabelRole;
import strandline.style.LabelStyle;

/**
 * Scales a whole map about the corner of its sheet. Lettering, symbols and river widths go with the root of the factor,
 * as they do between maps that were drafted on those papers. What each edit changed is forgotten.
 */
public record MapScaler(double factor) {
    private Motion motion() {
        return new Motion(Point.ZERO, Point.ZERO, 0, factor);
    }

    private Box of(Box box) {
        return new Box(box.minX() * factor, box.minY() * factor, box.maxX() * factor, box.maxY() * factor);
    }

    public MapDocument of(MapDocument map) {
        Sheet old = map.sheet();
        Projection projection = old.projection();
        Underlay underlay = old.underlay();
        DetailTransform transform = old.detailTransform();
        Sheet sheet = new Sheet(
                old.width() * factor,
                old.height() * factor,
                old.kilometresPerMm() / factor,
                projection == null
                        ? null
                        : new Projection(
                                projection.kind(),
                                projection.centre(),
                                projection.at().times(factor),
                                projection.scale() * factor),
                underlay == null ? null : new Underlay(underlay.jpeg(), of(underlay.box())),
                transform == null ? null : transform.scaled(factor));
        CoastLayer coast = map.coastline();
        ElevationLayer heights = map.elevation();
        MapDocument scaled = map.with(sheet)
                .with(map.campaign().moved(motion()::apply))
                .with(new CoastLayer(
                        coast.recipe()
                                .in(new WorldExtent(
                                        of(map.world().frame()),
                                        of(map.world().bounds()),
                                        map.world().scope())),
                        coast.unedited().map(motion()::apply),
                        coast.edits().stream()
                                .map(edit -> edit.scaled(motion()))
                                .toList(),
                        coast.land().map(motion()::apply),
                        coast.landforms().stream()
                                .map(form -> form.moved(motion()))
                                .toList()))
                .with(new ElevationLayer(
                        heights.recipe(),
                        heights.unedited().scaled(factor),
                        heights.edits().stream()
                                .map(edit -> edit.moved(motion()))
                                .toList(),
                        heights.heights().scaled(factor)))
                .with(new MapMemory(
                        map.memory().dormant().stream()
                                .map(dormant -> new DormantItem(of(dormant.item()), dormant.cause()))
                                .toList(),
                        map.memory().layouts().stream()
                                .map(layout -> new RememberedLayout(of(layout.item()), of(layout.paper())))
                                .toList(),
                        List.of()));
        for (LayerId layer : LayerId.values())
            if (map.layer(layer) instanceof ItemLayer<?> items) scaled = scaled.with(layer, of(items));
        return scaled;
    }

    @SuppressWarnings("unchecked") // An item keeps its type.
    private <T extends Item<T>> ItemLayer<T> of(ItemLayer<T> layer) {
        return new ItemLayer<>(
                layer.recipe(),
                layer.items().stream().map(item -> (T) of(item)).toList(),
                layer.deleted().stream().map(item -> (T) of(item)).toList());
    }

    private Item<?> of(Item<?> item) {
        Item<?> moved = item.moved(motion());
        // Furniture is laid out on the paper, and the title in its cartouche, so they keep their proportions.
        double growth =
                item instanceof FurniturePiece || (item instanceof Label label && label.role() == LabelRole.TITLE)
                        ? factor
                        : Math.sqrt(factor);
        if (moved instanceof Label label) {
            Arc arc = label.arc();
            return label.placed(
                    arc == null ? null : new Arc(arc.at(), arc.angle(), arc.bend() / growth),
                    Scalars.clamp(label.size() * growth, LabelStyle.MIN_POINTS, LabelStyle.MAX_POINTS),
                    label.spacing());
        }
        if (moved instanceof BarrierChain chain) {
            BarrierChain.Plan plan = chain.plan();
            return new BarrierChain(
                    chain.id(),
                    new BarrierChain.Plan(
                            plan.shore(),
                            Scalars.clamp(plan.width() * factor, BarrierChain.MIN_WIDTH_MM, BarrierChain.MAX_WIDTH_MM),
                            Scalars.clamp(
                                    plan.lagoon() * factor, BarrierChain.MIN_LAGOON_MM, BarrierChain.MAX_LAGOON_MM),
                            plan.inlets(),
                            plan.spit(),
                            plan.seed()),
                    chain.course(),
                    chain.islands(),
                    chain.pinned());
        }
        if (moved.drawnWidth().isEmpty()) return moved;
        double width = moved.drawnWidth().getAsDouble() * growth;
        double allowed = item instanceof WaterItem
                ? Scalars.clamp(width, WaterItem.River.MIN_WIDTH_MM, WaterItem.River.MAX_WIDTH_MM)
                : item instanceof FurniturePiece
                        ? Scalars.clamp(width, FurniturePiece.MIN_SIZE_MM, FurniturePiece.MAX_SIZE_MM)
                        : Scalars.clamp(width, CoverItem.Symbol.MIN_SIZE_MM, CoverItem.Symbol.MAX_SIZE_MM);
        return moved.resized(allowed)
                .<Item<?>>map(resized -> resized.withPin(item.pinned()))
                .orElse(moved);
    }
}
