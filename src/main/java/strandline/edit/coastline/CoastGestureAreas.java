package strandline.edit.coastline;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.coastline.CoastEdit;
import strandline.document.coastline.CoastGesture;
import strandline.geometry.Motion;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;

/** Works out, once, which ground a new gesture makes land and which water. That is what survives a new seed. */
final class CoastGestureAreas {
    /** How near to the shore a redrawn stretch must start and end. */
    private static final double SNAP_MM = 15;
    /** How much ground on each side belongs to a redrawn shore. */
    private static final double VERGE_MM = 2;

    private static final double BROAD_MM = 12;
    private static final double POND_MM = 4.5;
    private static final double MOST_SWAY_MM = 2.6;

    private final MapDocument map;
    private final Region land;
    private final NewShoreRoughener blend;

    CoastGestureAreas(MapDocument map) {
        this.map = map;
        land = map.land();
        blend = new NewShoreRoughener(land, map.world());
    }

    CoastEdit of(ItemId id, CoastGesture gesture) {
        LandAndWaterAreas landAndWaterAreas = claim(gesture);
        Motion motion = gesture instanceof CoastGesture.TransformShape move
                ? land.faceAt(move.at())
                        .map(island -> move.motion(island.bounds()))
                        .orElse(null)
                : null;
        return new CoastEdit(id, gesture, landAndWaterAreas.land(), landAndWaterAreas.water(), motion);
    }

    private LandAndWaterAreas claim(CoastGesture gesture) {
        if (gesture instanceof CoastGesture.AddLand add)
            return drawn(false, Region.enclosedBy(add.outline()), add.exact());
        if (gesture instanceof CoastGesture.CarveWater carve)
            return drawn(true, Region.enclosedBy(carve.outline()), carve.exact());
        if (gesture instanceof CoastGesture.PaintLand paint)
            return drawn(false, Region.around(paint.path(), paint.radius()), paint.exact());
        if (gesture instanceof CoastGesture.PaintWater paint)
            return drawn(true, Region.around(paint.path(), paint.radius()), paint.exact());
        if (gesture instanceof CoastGesture.AddLake lake) return LandAndWaterAreas.water(lake(lake));
        if (gesture instanceof CoastGesture.PasteShape paste)
            return paste.water()
                    ? LandAndWaterAreas.water(paste.shape())
                    : LandAndWaterAreas.land(onTheMap(paste.shape()));
        if (gesture instanceof CoastGesture.RedrawShore redraw) return redrawn(redraw);
        if (gesture instanceof CoastGesture.LockArea lock)
            return LandAndWaterAreas.matching(
                    land, onTheMap(Region.enclosedBy(lock.outline())).buffered(NewShoreRoughener.BAND_MM));
        if (gesture instanceof CoastGesture.DeleteShape delete)
            return lifted(delete.at(), shape -> Region.EMPTY, false);
        if (gesture instanceof CoastGesture.TransformShape move) {
            return lifted(move.at(), shape -> onTheMap(shape.map(move.motion(shape.bounds())::apply)), move.copy());
        }
        if (!(gesture instanceof CoastGesture.Shaping))
            throw new IllegalStateException("nothing handles the edit '" + gesture.op() + "'");
        // Shaping claims nothing of its own, but it does overrule the claims that it reshapes.
        Region claimed = CoastReplay.claimedNear(gesture, map.coastline().edits());
        if (claimed.isEmpty()) return LandAndWaterAreas.NONE;
        Region before = land.intersection(claimed);
        Region after = ShoreVertexEdits.apply(land, gesture, map.world()).intersection(claimed);
        return new LandAndWaterAreas(
                after.minus(before).withoutSpecks(0.005), before.minus(after).withoutSpecks(0.005));
    }

    private LandAndWaterAreas drawn(boolean water, Region drawn, boolean exact) {
        Region area = exact ? onTheMap(drawn) : natural(drawn, water);
        LandAndWaterAreas landAndWaterAreas = water ? LandAndWaterAreas.water(area) : LandAndWaterAreas.land(area);
        // A slender stroke is a channel or a spit, which has no room for more.
        boolean broad = 2 * drawn.area()
                > BROAD_MM * drawn.rings().stream().mapToDouble(Line::length).sum();
        return exact || !broad
                ? landAndWaterAreas
                : new NewSkerries(land, map.world()).appliedTo(landAndWaterAreas, drawn);
    }

    private Region lake(CoastGesture.AddLake lake) {
        Point at = lake.outline().first();
        SeededRandom random = SeededRandom.of("lake").keyed(at.minus(map.world().origin()));
        Region drawn = lake.outline().closed().isRing()
                ? Region.enclosedBy(lake.outline())
                : Region.enclosedBy(Line.circle(Point.ZERO, POND_MM, 24)
                        .map(point -> at.plus(new Point(1.3 * point.x(), 0.7 * point.y())
                                .turned(random.keyed("lie").angle()))));
        Noise bends = random.noise("bends");
        double sway = lake.exact() ? 0 : Math.min(MOST_SWAY_MM, 0.12 * Math.sqrt(drawn.area()));
        Region water = lake.exact()
                ? drawn
                : natural(
                        drawn.mapRings(ring -> Curves.smoothed(ring, sway, 0.5)
                                        .map(point -> point.plus(bends.drift(point.minus(at), 5 * sway, 3, 0.45)
                                                .times(sway))))
                                .buffered(-sway / 2),
                        true);
        Region inland = water.minus(verge(water)).withoutSpecks(1);
        if (inland.isEmpty()) throw new Refusal("A lake must lie on land.");
        return inland;
    }

    boolean isNearSea(Region water) {
        return !water.intersection(verge(water)).isEmpty();
    }

    /** The sea near some water, with the strip of land that must part them. */
    private Region verge(Region water) {
        return Region.of(water.bounds().grown(2 * VERGE_MM))
                .minus(land.near(water.bounds()).without(ring -> ring.signedArea() < 0))
                .buffered(VERGE_MM);
    }

    private Region onTheMap(Region area) {
        return area.clipped(map.world().extent());
    }

    private Region natural(Region drawn, boolean water) {
        return onTheMap(blend.asShore(onTheMap(drawn), water));
    }

    private LandAndWaterAreas lifted(Point at, UnaryOperator<Region> destination, boolean copy) {
        Face face = map.coastline()
                .shapeAt(at)
                .orElseThrow(() -> new Refusal(
                        "There is no island or lake at " + Scalars.plain(at.x()) + ", " + Scalars.plain(at.y()) + "."));
        Region shape = land.contains(at) ? map.coastline().withItsIslets(face) : face.region();
        Region moved = destination.apply(shape);
        if (moved.equals(shape)) return LandAndWaterAreas.NONE;
        if (land.contains(at)) return new LandAndWaterAreas(moved, copy ? Region.EMPTY : shape);
        return new LandAndWaterAreas(copy ? Region.EMPTY : shape.buffered(0.02).minus(moved), moved);
    }

    private LandAndWaterAreas redrawn(CoastGesture.RedrawShore redraw) {
        Line path = redraw.path();
        if (path.length() < 0.5) return LandAndWaterAreas.NONE;
        ToDoubleFunction<MeasuredLine> miss = ring -> Math.max(ring.gapTo(path.first()), ring.gapTo(path.last()));
        // An islet that happens to lie near both ends is not the shore that a long stroke means.
        MeasuredLine ring = land.near(path.bounds().grown(SNAP_MM)).rings().stream()
                .map(MeasuredLine::new)
                .filter(measured -> miss.applyAsDouble(measured) <= SNAP_MM)
                .min(Comparator.comparingDouble(measured ->
                        miss.applyAsDouble(measured) + (measured.length() < path.length() / 2 ? SNAP_MM : 0)))
                .orElseThrow(() -> new Refusal("To redraw a shore, start and end the stroke on the same shore."));
        double from = ring.nearest(path.first());
        double to = ring.nearest(path.last());
        List<Point> points = path.points();
        points.set(0, ring.at(from));
        points.set(points.size() - 1, ring.at(to));
        Line drawn = redraw.exact() ? Line.of(points) : blend.roughened(Line.of(points));
        Line onward = ring.slice(from, to < from ? to + ring.length() : to);
        Line backward = ring.slice(to, from <= to ? from + ring.length() : from);
        Line withOnward = joined(onward, drawn.reversed());
        Line withBackward = joined(backward, drawn);
        boolean keepsOnward = Math.abs(withOnward.signedArea()) > Math.abs(withBackward.signedArea());
        Line kept = keepsOnward ? withOnward : withBackward;
        Region inside = Region.evenOdd(List.of(kept));
        Region old = Face.of(ring.line()).region();
        Region between = Region.enclosedBy(keepsOnward ? withBackward : withOnward);
        Region others = new Region(land.near(between.bounds().grown(20)).faces().stream()
                .filter(face -> !face.rings().contains(ring.line()))
                .toList());
        Region own = land.filter(face -> face.rings().contains(ring.line()));
        Region result = ring.line().signedArea() > 0
                ? inside.minus(old.minus(own))
                : own.union(old).minus(inside);
        Region zone = blend.roughened(Region.around(drawn, VERGE_MM)
                        .union(between.simplified(0.2).buffered(VERGE_MM)))
                .clipped(map.world().extent());
        LandAndWaterAreas landAndWaterAreas = LandAndWaterAreas.matching(result.union(others), zone);
        return redraw.exact()
                ? landAndWaterAreas
                : new NewSkerries(land, map.world())
                        .appliedTo(
                                landAndWaterAreas, Region.around(path, VERGE_MM).union(between));
    }

    private static Line joined(Line first, Line second) {
        return Line.ring(
                Stream.concat(first.points().stream(), second.points().stream()).toList());
    }
}
