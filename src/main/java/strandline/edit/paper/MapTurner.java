package strandline.edit.paper;

import java.util.List;
import strandline.common.Scalars;
import strandline.document.Item;
import strandline.document.ItemLayer;
import strandline.document.ItemShape;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.CoastLayer;
import strandline.document.coastline.Landform;
import strandline.document.elevation.ElevationLayer;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightField;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.memory.DormantItem;
import strandline.document.memory.EditRecord;
import strandline.document.memory.MapMemory;
import strandline.document.sheet.Projection;
import strandline.document.sheet.Sheet;
import strandline.document.sheet.WorldExtent;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Motion;
import strandline.geometry.Orientation;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Region;

/**
 * Carries all that a map stores through a flip or a turn, onto the paper that it needs. It runs no generator.
 *
 * @param motion from the old sheet's millimetres to the new one's
 * @param paper the new sheet's bounds
 * @param world the world on the new sheet
 */
public record MapTurner(Motion motion, Box paper, WorldExtent world) {
    /** Between the land and the edge of paper that has had to grow, as a multiple of the frame's own margin. */
    private static final double MARGINS = 2;

    /** The paper turns by the nearest quarter. At an odd angle it also moves, and grows if it must, to keep the land on it. */
    public static MapTurner of(MapDocument map, Orientation change) {
        if (map.sheet().underlay() != null)
            throw new Refusal("The tracing underlay cannot be flipped or turned with the map; remove it first.");
        Box old = map.sheet().bounds();
        Box paper = change.isSideways() ? new Box(0, 0, old.height(), old.width()) : old;
        Motion centred = change.taking(old.centre(), paper.centre());
        if (change.keepsAxes()) return new MapTurner(centred, paper, map.world().turned(centred));
        Box needed = contentIn(old, map, centred)
                .grown(MARGINS * map.sheet().neatline().minX());
        Point corner = Point.ZERO;
        if (!needed.isEmpty()) {
            paper = new Box(
                    0,
                    0,
                    Math.max(paper.width(), Math.ceil(needed.width())),
                    Math.max(paper.height(), Math.ceil(needed.height())));
            corner = new Point(
                    Math.min(needed.minX(), Math.max(0, needed.maxX() - paper.width())),
                    Math.min(needed.minY(), Math.max(0, needed.maxY() - paper.height())));
        }
        if (paper.longSide() > Sheet.MAX_SIDE_MM)
            throw new Refusal("At that angle the land would need paper longer than " + Scalars.plain(Sheet.MAX_SIDE_MM)
                    + " mm; fit the map to smaller paper first.");
        Motion motion = change.taking(old.centre(), centred.apply(old.centre()).minus(corner));
        // Land that a crop has hidden stays part of the world.
        Box known = contentIn(map.world().bounds(), map, motion);
        return new MapTurner(motion, paper, map.world().turned(motion).including(paper.union(known)));
    }

    /** Where the land and the handwork inside a box go. */
    private static Box contentIn(Box box, MapDocument map, Motion motion) {
        return map.items()
                .filter(item -> (item.pinned() || item instanceof BarrierChain)
                        && !(item instanceof FurniturePiece)
                        && !(item instanceof Label label && label.feature() != null)
                        && !(item instanceof Landform)
                        && !item.bounds().isEmpty()
                        && box.contains(item.bounds())
                        && !(item.shape() instanceof ItemShape.Area && item.reach() != Item.Reach.ALWAYS))
                .map(item -> item.moved(motion).bounds())
                .reduce(map.land().clipped(box).map(motion::apply).bounds(), Box::union);
    }

    /** The ground, on the old sheet, that must be known before the turn so that the new world has no empty corners. */
    public Box groundNeeded() {
        return motion.inverse().around(world.extent()).grown(-Sheet.OVERHANG_MM).rounded();
    }

    public MapDocument of(MapDocument map) {
        Projection projection = map.sheet().projection();
        Sheet sheet = new Sheet(
                paper.width(),
                paper.height(),
                map.sheet().kilometresPerMm(),
                projection == null ? null : projection.turned(motion),
                null);
        CoastLayer coast = map.coastline();
        CoastLayer shore = new CoastLayer(
                coast.recipe().in(world.equals(WorldExtent.of(sheet)) ? null : world),
                land(coast.unedited()),
                coast.edits().stream().map(edit -> edit.moved(motion)).toList(),
                land(coast.land()),
                coast.landforms().stream().map(form -> form.moved(motion)).toList());
        MapDocument turned = map.with(sheet)
                .with(map.campaign().moved(motion::apply))
                .with(shore)
                .with(of(map.elevation(), shore.land()))
                .with(new MapMemory(
                        map.memory().dormant().stream()
                                .map(dormant -> new DormantItem(carried(dormant.item(), motion), dormant.cause()))
                                .toList(),
                        map.memory().layouts().stream()
                                .map(layout -> layout.moved(motion))
                                .toList(),
                        map.memory().editRecords().stream().map(this::of).toList()));
        for (LayerId layer : LayerId.values())
            if (map.has(layer) && map.layer(layer) instanceof ItemLayer<?> items)
                turned = turned.with(layer, of(items));
        return turned;
    }

    /** With only its land and heights moved, for working out heights. */
    public MapDocument groundOf(MapDocument map) {
        Region land = land(map.land());
        return map.with(new CoastLayer(map.coastline().recipe().in(world), null, List.of(), land, List.of()))
                .with(of(map.elevation(), land));
    }

    private boolean isExact() {
        return motion.orientation().keepsAxes();
    }

    private Region land(Region old) {
        Region moved = old.map(motion::apply);
        return isExact() ? moved : moved.clipped(world.extent());
    }

    private <T extends Item<T>> ItemLayer<T> of(ItemLayer<T> layer) {
        return new ItemLayer<>(
                        layer.recipe(),
                        List.of(),
                        layer.deleted().stream().map(item -> item.moved(motion)).toList())
                .holding(layer.items().stream()
                        .map(item -> carried(item, motion))
                        .toList());
    }

    /** As {@link Item#moved}, but a name that slants or bends does so along the same ground, and still reads from the left. */
    public static Item<?> carried(Item<?> item, Motion motion) {
        Item<?> moved = item.moved(motion);
        if (!(moved instanceof Label label) || motion.orientation().equals(Orientation.UNCHANGED)) return moved;
        Arc arc = label.arc();
        if (arc == null || (arc.angle() == 0 && arc.bend() == 0)) return moved;
        Point heading = motion.applyToVector(Point.polar(1, Math.toRadians(arc.angle())));
        boolean backwards = heading.x() < -1e-9;
        return label.placed(
                new Arc(
                        arc.at(),
                        Math.toDegrees(heading.times(backwards ? -1 : 1).angle()),
                        backwards == motion.mirrors() ? arc.bend() : -arc.bend()),
                label.size(),
                label.spacing());
    }

    private ElevationLayer of(ElevationLayer layer, Region land) {
        List<HeightEdit> edits =
                layer.edits().stream().map(edit -> edit.moved(motion)).toList();
        if (isExact()) return new ElevationLayer(layer.recipe(), of(layer.unedited()), edits, of(layer.heights()));
        Lattice lattice =
                Lattice.covering(world.extent(), layer.heights().lattice().cell());
        Grid between = resampled(layer.heights(), lattice);
        boolean[] dry = RegionRasteriser.of(land, lattice);
        HeightField heights = HeightField.of(
                Grid.of(lattice, (i, x, y) -> layer.heights().snapped(between.get(i), dry[i])),
                layer.heights().step());
        return new ElevationLayer(
                layer.recipe(),
                layer.draft() == null
                        ? null
                        : HeightField.of(
                                resampled(layer.unedited(), lattice),
                                layer.unedited().step()),
                edits,
                heights);
    }

    private Grid resampled(HeightField field, Lattice lattice) {
        Grid old = field.grid();
        Motion back = motion.inverse();
        return Grid.of(lattice, (i, x, y) -> old.at(back.apply(new Point(x, y))));
    }

    /** Node for node, which only a turn by quarters allows. */
    private HeightField of(HeightField field) {
        Lattice old = field.lattice();
        Box bounds = motion.around(old.bounds());
        boolean sideways = motion.orientation().isSideways();
        Lattice lattice = new Lattice(
                HeightField.exact(bounds.minX(), old.cell()),
                HeightField.exact(bounds.minY(), old.cell()),
                old.cell(),
                sideways ? old.rows() : old.columns(),
                sideways ? old.columns() : old.rows());
        Motion back = motion.inverse();
        return HeightField.of(Grid.of(lattice, (i, x, y) -> field.at(back.apply(new Point(x, y)))), field.step());
    }

    /** It is stale, since names have been placed again around what it would put back. */
    private EditRecord of(EditRecord record) {
        return new EditRecord(
                record.edits(),
                motion.around(record.zone()).rounded(),
                true,
                record.was().stream()
                        .<Item<?>>map(item -> carried(item, motion))
                        .toList(),
                record.made(),
                record.woke(),
                record.strokes().stream().map(stroke -> stroke.moved(motion)).toList(),
                isExact() ? record.ground().stream().map(this::of).toList() : List.of(),
                record.infoChanges());
    }
}
