package strandline.edit;

import java.util.List;
import strandline.document.Item;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.Lens;
import strandline.document.MapDocument;
import strandline.document.Memory;
import strandline.document.Projection;
import strandline.document.Sheet;
import strandline.document.Sleeper;
import strandline.document.Underlay;
import strandline.document.World;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.CoastLayer;
import strandline.document.cover.Cover;
import strandline.document.elevation.ElevationLayer;
import strandline.document.furniture.Ornament;
import strandline.document.labels.Label;
import strandline.document.rivers.Water;
import strandline.geometry.Arc;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.Scalars;
import strandline.style.LabelRole;
import strandline.style.Lettering;

/**
 * Scales a whole map about the corner of its sheet. Lettering, symbols and river widths go with the root of the factor,
 * as they do between maps that were drafted on those papers. What each edit changed is forgotten.
 */
record Rescaling(double factor) {
    private Motion motion() {
        return new Motion(Point.ZERO, Point.ZERO, 0, factor);
    }

    private Box of(Box box) {
        return new Box(box.minX() * factor, box.minY() * factor, box.maxX() * factor, box.maxY() * factor);
    }

    MapDocument of(MapDocument map) {
        Sheet old = map.sheet();
        Projection projection = old.projection();
        Underlay underlay = old.underlay();
        Lens lens = old.lens();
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
                lens == null ? null : lens.scaled(factor));
        CoastLayer coast = map.coastline();
        ElevationLayer heights = map.elevation();
        MapDocument scaled = map.with(sheet)
                .with(map.campaign().moved(motion()::apply))
                .with(new CoastLayer(
                        coast.recipe()
                                .in(new World(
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
                .with(new Memory(
                        map.memory().asleep().stream()
                                .map(sleeper -> new Sleeper(
                                        of(sleeper.item()),
                                        sleeper.cause(),
                                        sleeper.paper() == null
                                                ? null
                                                : of(sleeper.paper()).rounded()))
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
        double growth = item instanceof Ornament || (item instanceof Label label && label.role() == LabelRole.TITLE)
                ? factor
                : Math.sqrt(factor);
        if (moved instanceof Label label) {
            Arc arc = label.arc();
            return label.placed(
                    arc == null ? null : new Arc(arc.at(), arc.angle(), arc.bend() / growth),
                    Scalars.clamp(label.size() * growth, Lettering.MIN_POINTS, Lettering.MAX_POINTS),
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
        double allowed = item instanceof Water
                ? Scalars.clamp(width, Water.River.MIN_WIDTH_MM, Water.River.MAX_WIDTH_MM)
                : item instanceof Ornament
                        ? Scalars.clamp(width, Ornament.MIN_SIZE_MM, Ornament.MAX_SIZE_MM)
                        : Scalars.clamp(width, Cover.Symbol.MIN_SIZE_MM, Cover.Symbol.MAX_SIZE_MM);
        return moved.resized(allowed)
                .<Item<?>>map(resized -> resized.withPin(item.pinned()))
                .orElse(moved);
    }
}
