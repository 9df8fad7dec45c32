package strandline.edit.sheets;

import java.util.List;
import java.util.Optional;
import strandline.document.Item;
import strandline.document.project.Inheritance;
import strandline.document.project.ParentHashes;
import strandline.document.project.ProjectSheet;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Region;

/** The part of a detail's paper that a change of its parent reaches. */
final class ChangedArea {
    /** On the detail's paper: how far a change of the parent reaches, besides two of the parent's millimetres. */
    private static final double REACH_MM = 12;
    /** After a change of this share of the ground, all of it counts as changed. */
    private static final double WHOLE_SHARE = 0.9;

    private final List<Box> boxes;
    private final BoxIndex<Box> index;
    private final boolean everywhere;
    private final Box bounds;

    ChangedArea(ProjectSheet detail, ParentHashes now, Inheritance earlier) {
        Box extent = detail.map().sheet().extent();
        List<Box> tiles = now.changedSince(earlier);
        boxes = tiles.stream()
                .map(tile -> tile.grown(REACH_MM + 2 * detail.zoom()))
                .filter(extent::meets)
                .toList();
        index = new BoxIndex<>(boxes, box -> box);
        everywhere = tiles.size() > WHOLE_SHARE * now.tiles().size();
        bounds = everywhere ? extent : boxes.stream().reduce(Box.EMPTY, Box::union);
    }

    boolean isEmpty() {
        return boxes.isEmpty();
    }

    Box bounds() {
        return bounds;
    }

    /** Empty if it is the whole sheet. */
    Optional<Region> part() {
        return everywhere
                ? Optional.empty()
                : Optional.of(Region.unionOf(boxes.stream().map(Region::of).toList()));
    }

    boolean contains(Point point) {
        return everywhere
                || (bounds.contains(point)
                        && !index.meeting(Box.around(point, 0)).isEmpty());
    }

    boolean meets(Item<?> item) {
        return everywhere || index.meeting(item.bounds()).stream().anyMatch(item.shape()::meets);
    }
}
