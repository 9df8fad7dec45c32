package strandline.edit.coastline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.coastline.CoastEdit;
import strandline.document.coastline.CoastGesture;
import strandline.document.sheet.WorldExtent;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Orientation;
import strandline.geometry.Point;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Region;

/** Applies recorded coast edits to any land, whether the one they were made on or a new seed's. */
final class CoastReplay {
    private static final double NARROWEST_BAND_MM = 14;

    private static final double SAME_SHAPE_SHARE = 0.3;
    private static final double FRINGE_MM = 4;

    private CoastReplay() {}

    static Region all(Region draft, List<CoastEdit> edits, WorldExtent world) {
        Region land = draft;
        for (int i = 0; i < edits.size(); i++) {
            Parallel.stopIfCancelled();
            land = one(land, edits.get(i), edits.subList(0, i), world);
        }
        return land;
    }

    /** The edits, with each that lifted an island or lake now lifting all of it, though its shore has been redrawn since. */
    static List<CoastEdit> relifted(Region draft, List<CoastEdit> edits, WorldExtent world) {
        if (edits.stream().noneMatch(CoastReplay::lifts)) return edits;
        List<CoastEdit> result = new ArrayList<>();
        Region land = draft;
        for (CoastEdit edit : edits) {
            CoastEdit whole = lifts(edit) ? relifted(edit, land) : edit;
            land = one(land, whole, result, world);
            result.add(whole);
        }
        return result;
    }

    static boolean lifts(CoastEdit edit) {
        return edit.gesture() instanceof CoastGesture.DeleteShape
                || (edit.gesture() instanceof CoastGesture.TransformShape move && !move.copy());
    }

    private static CoastEdit relifted(CoastEdit edit, Region land) {
        if (edit.motion() != null || edit.land().isEmpty())
            return edit.claiming(edit.land(), grown(edit.water(), land));
        Region lakes = new Region(land.faces().stream()
                .flatMap(face -> face.holes().stream())
                .map(Face::of)
                .toList());
        return edit.claiming(grown(edit.land(), lakes).minus(edit.water()), edit.water());
    }

    /** A shape with whichever of some others it now is, or the fringe of one that it has joined. */
    private static Region grown(Region shape, Region others) {
        return others.near(shape.bounds()).faces().stream()
                .map(Face::region)
                .filter(shape::meets)
                .map(other -> other.intersection(shape).area() > SAME_SHAPE_SHARE * other.area()
                        ? other
                        : other.intersection(shape.buffered(FRINGE_MM)))
                .reduce(shape, Region::union);
    }

    static Region one(Region land, CoastEdit edit, List<CoastEdit> earlier, WorldExtent world) {
        CoastGesture gesture = edit.gesture();
        // Blends are worked out on lattices, which must lie on the land as they did before the paper was shifted or
        // turned. Turning back by an odd angle would move every vertex a little, so that is left out.
        boolean exact = Orientation.of(world.orientation()).keepsAxes();
        Motion back = exact
                ? world.toDrafted()
                : new Motion(Point.ZERO, world.origin().times(-1), 0, 1);
        if ((back.by().length() > 0 || !back.isShift())
                && (gesture instanceof CoastGesture.Shaping || gesture instanceof CoastGesture.LockArea))
            return one(
                            land.map(back::apply),
                            edit.moved(back),
                            earlier.stream().map(each -> each.moved(back)).toList(),
                            exact ? world.asDrafted() : world.atOrigin())
                    .map(back.inverse()::apply);
        if (gesture instanceof CoastGesture.LockArea lock)
            return locked(land, edit, Region.enclosedBy(lock.outline()), earlier, world);
        if (!(gesture instanceof CoastGesture.Shaping))
            return LandAndWaterAreas.of(edit).appliedTo(land);
        Region shaped = ShoreVertexEdits.apply(land, gesture, world);
        Region claimed = claimedNear(gesture, earlier);
        // On a new coast the gesture meets another shore; drawn ground must still end as the mapmaker left it.
        return claimed.isEmpty()
                ? shaped
                : reasserted(shaped, LandAndWaterAreas.of(edit).appliedTo(land), claimed);
    }

    private static Region locked(Region land, CoastEdit edit, Region area, List<CoastEdit> earlier, WorldExtent world) {
        LandAndWaterAreas remembered = LandAndWaterAreas.of(edit);
        if (agrees(land, remembered)) return land;
        Region old = remembered.appliedTo(land);
        // The first release remembered a narrower band.
        double band = Scalars.clamp(
                area.bounds().outline().points().stream()
                        .mapToDouble(corner -> Math.max(
                                Math.min(
                                        corner.x() - edit.bounds().minX(),
                                        edit.bounds().maxX() - corner.x()),
                                Math.min(
                                        corner.y() - edit.bounds().minY(),
                                        edit.bounds().maxY() - corner.y())))
                        .max()
                        .orElse(0),
                NARROWEST_BAND_MM,
                NewShoreRoughener.BAND_MM);
        Region joined = new NewShoreRoughener(old, world).joinedTo(land, area, band);
        joined = reasserted(joined, land, claimedWithin(edit.bounds(), earlier));
        return LandAndWaterAreas.matching(old, area)
                .appliedTo(joined)
                .clipped(world.extent().union(land.bounds()));
    }

    private static Region reasserted(Region land, Region wanted, Region zone) {
        LandAndWaterAreas landAndWaterAreas = LandAndWaterAreas.matching(wanted, zone);
        return agrees(land, landAndWaterAreas) ? land : landAndWaterAreas.appliedTo(land);
    }

    /** Whether a claim would change no more than rounding does. */
    private static boolean agrees(Region land, LandAndWaterAreas landAndWaterAreas) {
        return landAndWaterAreas.land().minus(land).area()
                        + landAndWaterAreas.water().intersection(land).area()
                < 0.01;
    }

    static Region claimedNear(CoastGesture gesture, List<CoastEdit> earlier) {
        return claimedWithin(gesture.bounds().grown(1), earlier);
    }

    private static Region claimedWithin(Box box, List<CoastEdit> earlier) {
        List<Region> claims = earlier.stream()
                .filter(edit -> !(edit.gesture() instanceof CoastGesture.Shaping))
                .flatMap(edit -> Stream.of(edit.land(), edit.water()))
                .map(region -> region.near(box))
                .filter(region -> !region.isEmpty())
                .map(region -> region.clipped(box))
                .toList();
        return claims.isEmpty() ? Region.EMPTY : Region.unionOf(claims);
    }
}
