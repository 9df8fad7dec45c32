package strandline.edit.sheets;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.coastline.CoastLayer;
import strandline.document.elevation.ElevationLayer;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.memory.DormantItem;
import strandline.document.memory.MapMemory;
import strandline.document.project.ContentHasher;
import strandline.document.project.ProjectSheet;
import strandline.document.sheet.DetailTransform;
import strandline.edit.MapEditor;
import strandline.edit.paper.MapTurner;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.shapes.Region;
import strandline.style.LabelRole;

/**
 * Moves a detail to another part of its parent, or to other paper. It stays on its plane, so its minor features are the
 * same ones, unless its scale changes so much that they would be too thick or too thin. Handwork keeps its place in the world.
 *
 * @param parentMotion how the parent has just been flipped or turned, if at all. That gives the detail other minor features
 */
record DetailReframing(
        MapEditor mapEditor,
        ContentHasher hasher,
        MapDocument parent,
        ProjectSheet old,
        DetailFraming.Fit fit,
        Motion parentMotion) {
    private static final double MOST_STRETCH = 1.8;

    /** From the old paper's millimetres to the new. */
    Motion motion() {
        Point corner =
                parentMotion.apply(Objects.requireNonNull(old.parent()).region().at(0, 0));
        return new Motion(
                Point.ZERO,
                corner.minus(fit.region().at(0, 0)).times(fit.zoom()),
                parentMotion.turn(),
                Math.abs(fit.zoom() / old.zoom() - 1) < 1e-9 ? 1 : fit.zoom() / old.zoom(),
                parentMotion.mirrored());
    }

    /** Empty but for its handwork, names and notes, and ready to catch up. */
    ProjectSheet sheet() {
        MapDocument map = old.map();
        Motion motion = motion();
        boolean turned = !parentMotion.isShift();
        DetailTransform kept =
                map.detailTransform().orElseThrow().scaled(motion.scale()).shifted(motion.by());
        DetailTransform transform = !turned && kept.stretch() < MOST_STRETCH && kept.stretch() > 1 / MOST_STRETCH
                ? kept
                : DetailFraming.transformFor(kept.number(), parent, fit);
        MapDocument bare = DetailFraming.blank(parent, fit, transform, mapEditor)
                .with(map.style())
                .withHidden(map.hidden())
                .with(map.campaign().moved(motion::apply))
                .with(map.featureInfo());
        Map<ItemId, Integer> given =
                Objects.requireNonNull(old.parent()).inheritance().items();
        ProtectedItems touched = new ProtectedItems(map);
        Predicate<Item<?>> handwork = item -> item instanceof FurniturePiece
                ? item.pinned() && (turned || fit.paper().neatline().contains(item.bounds()))
                : DetailMerge.isChangedByHand(item, given, hasher::ofItem)
                        || (touched.isTouched(item)
                                && (!given.containsKey(item.id()) || (turned && kept.isMinor(item.id()))));
        UnaryOperator<Item<?>> moved = item -> item instanceof FurniturePiece piece
                ? piece.inside(fit.paper().neatline())
                : MapTurner.carried(item, motion);
        bare = bare.with(new CoastLayer(
                        map.coastline().recipe().in(null),
                        Region.EMPTY,
                        map.coastline().edits().stream()
                                .map(edit -> edit.moved(motion))
                                .toList(),
                        Region.EMPTY,
                        List.of()))
                .with(new ElevationLayer(
                        map.elevation().recipe(),
                        null,
                        map.elevation().edits().stream()
                                .map(edit -> edit.moved(motion))
                                .toList(),
                        bare.elevation().heights()));
        for (LayerId layer : LayerId.values())
            if (map.layer(layer) instanceof ItemLayer<?> items) bare = bare.with(layer, emptied(items, motion));
        // A name's place on the paper is worked out again, and everything else that was named sleeps until it is given
        // again.
        List<Item<?>> carried = map.items()
                .filter(item -> !item.isScattered() && handwork.test(item))
                .<Item<?>>map(item -> item instanceof Label label
                                && label.feature() != null
                                && (!motion.isShift() || label.role() == LabelRole.TITLE)
                        ? label.placed(null, label.size(), label.spacing())
                        : moved.apply(item))
                .toList();
        List<Item<?>> named = Stream.concat(
                        map.items().filter(item -> !item.isScattered() && !handwork.test(item)),
                        map.memory().dormant().stream().map(DormantItem::item))
                .filter(item -> !(item instanceof FurniturePiece)
                        && map.featureInfo().byId().containsKey(item.id()))
                .map(moved)
                .toList();
        return old.with(bare.withAll(carried).with(MapMemory.EMPTY.makingDormant(named, DormantItem.Cause.SURPLUS)))
                .with(new ProjectSheet.Parent(
                        Objects.requireNonNull(old.parent()).sheet(), fit.region()))
                .withBehind(true);
    }

    private static <T extends Item<T>> ItemLayer<T> emptied(ItemLayer<T> layer, Motion motion) {
        return new ItemLayer<T>(
                layer.recipe(),
                List.of(),
                layer.deleted().stream().map(item -> item.moved(motion)).toList());
    }
}
