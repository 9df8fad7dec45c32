package strandline.edit.coastline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;

/**
 * The inlets and headlands of a new shore. Each is a winding, tapering row of discs that starts at the stroke's edge and runs into or out of it. They come as thickly as the shore nearby is rough.
 */
final class InletsAndHeadlands {
    // Lengths are on A3.
    private static final double USUAL_GAP_MM = 11;
    private static final double LONGEST_MM = 26;
    private static final double INLET_RADIUS_MM = 2.3;
    private static final double HEADLAND_RADIUS_MM = 4;
    private static final double STEP_MM = 0.6;
    /** A thinner stroke is a channel or a spit, and nothing is taken from it. */
    private static final double BROAD_MM = 7;
    /** Of the stroke's area. */
    private static final double MOST_TAKEN_SHARE = 0.1;
    /** The fields are true this far from a disc. */
    static final float VERGE_MM = 4;

    private final Grid inside;
    private final boolean water;
    private final double unit;
    private final double reach;
    private final SeededRandom random;
    private final Grid added;
    private final Grid taken;
    private double allowance;

    /**
     * @param inside the signed distance to the stroke's edge
     * @param water whether the stroke makes water
     * @param reach how far outside the stroke anything may lie
     */
    InletsAndHeadlands(Grid inside, boolean water, double unit, double reach, SeededRandom random) {
        this.inside = inside;
        this.water = water;
        this.unit = unit;
        this.reach = reach;
        this.random = random;
        added = new Grid(
                Lattice.covering(inside.lattice().bounds(), 2 * inside.lattice().cell()));
        Arrays.fill(added.values(), -VERGE_MM);
        taken = added.copy();
    }

    /** Above zero where the stroke is made larger. */
    Grid added() {
        return added;
    }

    /** Above zero where the stroke is to leave the map as it is. */
    Grid taken() {
        return taken;
    }

    /** Lays them along those edges of the stroke that become shore. {@code rock} runs from 0 for a beach to 1. */
    void layAlong(Region drawn, double thickness, Region coast, Grid rock) {
        boolean[] dry = RegionRasteriser.of(coast, added.lattice());
        Predicate<Point> land = at -> dry[added.lattice().index(at)];
        // A new island or lake joins no shore that it must match, and keeps all that was drawn.
        boolean joinsAShore = drawn.rings().stream()
                        .flatMap(ring -> Curves.resampled(ring, 1).points().stream())
                        .map(land::test)
                        .distinct()
                        .count()
                > 1;
        allowance = joinsAShore && thickness >= BROAD_MM ? MOST_TAKEN_SHARE * drawn.area() : 0;
        for (Line ring : drawn.rings()) {
            MeasuredLine edge = new MeasuredLine(ring);
            boolean inward = random.chance(0.5);
            for (double along = random.next() * USUAL_GAP_MM * unit;
                    along < edge.length();
                    along += USUAL_GAP_MM * unit * random.between(0.4, 1.6)) {
                Point at = edge.at(along);
                Point out = edge.heading(along, 2).outward();
                double hard = rock.at(at);
                if (land.test(at) != water || !random.chance(0.1 + hard)) continue;
                inward = allowance > 0
                        && land.test(at.plus(out.times(reach / 2))) == water
                        && random.chance(inward ? 0.45 : 0.9);
                double length = LONGEST_MM * unit * (0.3 + 0.7 * hard) * random.between(0.35, 1);
                double radius =
                        unit * (inward == water ? HEADLAND_RADIUS_MM : INLET_RADIUS_MM) * random.between(0.6, 1.25);
                double heading = out.angle() + random.spread(0.75);
                if (inward)
                    takeFrom(at, heading + Math.PI, Math.min(length, 1.1 * thickness), Math.min(radius, thickness / 4));
                else
                    lay(
                            added,
                            walk(at, heading, length, step -> inside.at(step) > 1.2 - reach && inside.at(step) < 1),
                            Math.min(radius, reach / 3));
            }
        }
    }

    private void takeFrom(Point at, double heading, double length, double radius) {
        // It ends rather than break through the stroke, or into another of its kind.
        List<Point> way = walk(
                at,
                heading,
                length,
                step -> taken.at(step) < -3 && inside.at(step) > Math.min(2 * radius + 2, step.distance(at) / 3 - 1));
        double area = 1.4 * radius * STEP_MM * way.size();
        if (way.size() < 4 || area > allowance) return;
        allowance -= area;
        // Its mouth flares out through whatever lies outside the stroke.
        Point out = inside.slope(at).unit().times(-1);
        for (double gone = 0; gone < reach; gone += STEP_MM)
            disc(taken, at.plus(out.times(gone)), radius * (1 + 0.06 * gone));
        lay(taken, way, radius);
    }

    private List<Point> walk(Point from, double bearing, double length, Predicate<Point> open) {
        List<Point> way = new ArrayList<>();
        double heading = bearing;
        double turn = 0;
        for (Point at = from;
                way.size() * STEP_MM < length && open.test(at);
                at = at.plus(Point.polar(STEP_MM, heading))) {
            way.add(at);
            turn = 0.7 * turn + random.spread(0.17);
            heading += turn;
        }
        return way;
    }

    private static void lay(Grid field, List<Point> way, double radius) {
        for (int i = 0; i < way.size(); i++)
            disc(field, way.get(i), radius * Scalars.mix(0.25, 1, Math.pow(1 - (double) i / way.size(), 0.7)));
    }

    private static void disc(Grid field, Point centre, double radius) {
        Lattice lattice = field.lattice();
        Box box = Box.around(centre, radius + VERGE_MM);
        for (int row = lattice.row(box.minY()); row <= lattice.row(box.maxY()); row++) {
            for (int column = lattice.column(box.minX()); column <= lattice.column(box.maxX()); column++) {
                int i = row * lattice.columns() + column;
                double x = lattice.x(column) - centre.x();
                double y = lattice.y(row) - centre.y();
                field.set(i, Math.max(field.get(i), radius - Math.sqrt(x * x + y * y)));
            }
        }
    }
}
