package strandline.document.coastline;

import org.jspecify.annotations.Nullable;
import strandline.document.ItemId;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.shapes.Region;

/**
 * A gesture on the coast, with the ground that it made land and the ground that it made water.
 *
 * @param motion how that land came there, if it is an island that was moved or copied
 */
public record CoastEdit(
        ItemId id,
        CoastGesture gesture,
        Region land,
        Region water,
        @Nullable Motion motion) {
    public CoastEdit claiming(Region otherLand, Region otherWater) {
        return new CoastEdit(id, gesture, otherLand, otherWater, motion);
    }

    public CoastEdit shifted(Point by) {
        return new CoastEdit(
                id,
                gesture.moved(new Motion(Point.ZERO, by, 0, 1)),
                land.shifted(by),
                water.shifted(by),
                motion == null ? null : motion.shifted(by));
    }

    /** On a sheet that has been scaled, flipped or turned. */
    public CoastEdit moved(Motion sheet) {
        return new CoastEdit(
                id,
                gesture.moved(sheet),
                land.map(sheet::apply),
                water.map(sheet::apply),
                motion == null ? null : motion.on(sheet));
    }

    public Box bounds() {
        return gesture.bounds().union(land.bounds()).union(water.bounds());
    }
}
