package strandline.edit.paper;

import java.util.List;
import strandline.document.Item;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastLayer;
import strandline.document.elevation.ElevationLayer;
import strandline.document.memory.DormantItem;
import strandline.document.memory.MapMemory;
import strandline.document.memory.RememberedLayout;
import strandline.document.sheet.DetailTransform;
import strandline.document.sheet.Projection;
import strandline.document.sheet.Sheet;
import strandline.document.sheet.Underlay;
import strandline.document.sheet.WorldExtent;
import strandline.geometry.Box;
import strandline.geometry.Motion;

/**
 * Scales a whole map about the corner of its sheet. Lettering, symbols and river widths go with the root of the factor,
 * as they do between maps that were drafted on those papers. What each edit changed is forgotten.
 */
public record MapScaler(double factor) {
    private Motion motion() {
        return Motion.scaling(factor);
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
                                projection.scale() * factor,
                                projection.orientation()),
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
                                        map.world().scope(),
                                        map.world().orientation())),
                        coast.unedited().map(motion()::apply),
                        coast.edits().stream().map(edit -> edit.moved(motion())).toList(),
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
                                .map(dormant -> new DormantItem(dormant.item().scaled(factor), dormant.cause()))
                                .toList(),
                        map.memory().layouts().stream()
                                .map(layout -> new RememberedLayout(
                                        layout.item().scaled(factor), of(layout.paper()), layout.turned()))
                                .toList(),
                        List.of()));
        for (LayerId layer : LayerId.values())
            if (map.layer(layer) instanceof ItemLayer<?> items) scaled = scaled.with(layer, of(items));
        return scaled;
    }

    private <T extends Item<T>> ItemLayer<T> of(ItemLayer<T> layer) {
        return new ItemLayer<>(
                layer.recipe(),
                layer.items().stream().map(item -> item.scaled(factor)).toList(),
                layer.deleted().stream().map(item -> item.scaled(factor)).toList());
    }
}
