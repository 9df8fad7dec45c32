package strandline.generate.coastline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;

/**
 * Water cut into a mask along branching valleys: fjords, drowned river valleys and ribbon lakes. Each valley is a
 * wandering walk that carves a narrowing channel and now and then sends off a branch. Inlets start at intervals along
 * the shore: long, narrow and turned to the rock's grain where it is hard, short funnels where it is softer. A lake is
 * three walks from about one inland spot. Heights play no part. A valley hurries to its end near the far shore but can
 * still cut through, and lakes that find no room are left out.
 */
final class DrownedValleys {
    private static final double CLEAR = 12;

    // Lengths are on A3 and grow with the sheet.
    private static final double SHORTEST_CUT_RING_MM = 60;
    /** Shorter shores get smaller inlets. */
    private static final double FULL_SCALE_RING_MM = 450;
    /** Harder shores than this get fjords. */
    private static final double FJORD_TEMPER = 0.62;
    /** Softer shores than this get a drowned valley only by chance. */
    private static final double FUNNEL_TEMPER = 0.14;

    private static final double SOFT_FUNNEL_CHANCE = 0.12;
    /** How strongly a fjord turns from straight inland to follow the grain. */
    private static final double GRAIN_WEIGHT = 0.9;

    private static final double FJORD_SPREAD_RADIANS = 0.3;
    private static final double SHORTEST_FJORD_MM = 10;
    private static final double FJORD_EXTRA_MM = 38;
    private static final double FJORD_TAPER = 0.4;
    private static final double SHORTEST_FUNNEL_MM = 8;
    private static final double LONGEST_FUNNEL_MM = 24;
    private static final double FUNNEL_SPREAD_RADIANS = 0.5;
    private static final double FUNNEL_TAPER = 1.4;
    private static final int FJORD_SPACING_MM = 17;
    private static final int FUNNEL_SPACING_MM = 30;
    private static final int TRIES_A_LAKE = 60;
    private static final double LAKE_INLAND_MM = 24;
    private static final double LEAST_LAKE_HALF_WIDTH_MM = 2.4;
    private static final double MOST_LAKE_HALF_WIDTH_MM = 5;
    private static final double LAKE_TAPER = 0.6;
    /** The most that a valley's turn changes at random in one step. */
    private static final double WANDER_RADIANS = 0.11;
    /** At each step; the next is for fjords and lakes. */
    private static final double FUNNEL_BRANCH_CHANCE = 0.15;

    private static final double RIBBON_BRANCH_CHANCE = 0.075;

    private final Grid depth;
    private final Region mask;
    private final double unit;
    private final double grain;
    private final double boldness;

    private record Disc(Point centre, double radius) {}

    /** A valley and its branches. */
    private record Inlet(Point mouth, boolean fjord, List<Disc> discs) {}

    DrownedValleys(Region mask, Grid depth, double unit, double grain, double boldness) {
        this.mask = mask;
        this.depth = depth;
        this.unit = unit;
        this.grain = grain;
        this.boldness = boldness;
    }

    /**
     * The distance to the nearest channel's bank; negative in its water. The valleys are walked at the usual settings.
     * Other settings make each narrower or add more, one by one, and move none.
     */
    Grid clearance(
            ShoreDetailer.Manner options,
            Grid usual,
            Grid temper,
            Supplier<Grid> hardest,
            Box frame,
            SeededRandom random) {
        List<Inlet> inlets = inlets(usual, random);
        Grid laidOut = dry();
        inlets.forEach(inlet -> carve(laidOut, inlet.discs(), 1));
        List<Disc> lakes = lakes(options.lakes(), frame, laidOut, random);
        if (options.fjords() == ShoreDetailer.USUAL && options.ruggedness() == ShoreDetailer.USUAL) return laidOut;
        Grid clearance = dry();
        carve(clearance, lakes, 1);
        double amount = options.fjords() / ShoreDetailer.USUAL;
        ToDoubleFunction<Inlet> rock = inlet -> inlet.fjord()
                ? Math.sqrt(Scalars.clamp((temper.at(inlet.mouth()) / usual.at(inlet.mouth()) - 0.35) / 0.55, 0, 1))
                : 1;
        BiConsumer<List<Inlet>, ToDoubleFunction<Inlet>> cut = (some, share) -> some.forEach(inlet -> {
            double rank = 0.75 * random.keyed(inlet.mouth()).next();
            carve(clearance, inlet.discs(), Scalars.ease(rank, rank + 0.25, share.applyAsDouble(inlet)));
        });
        cut.accept(inlets, inlet -> Math.min(1, amount) * rock.applyAsDouble(inlet));
        if (amount > 1)
            cut.accept(inlets(usual, random.keyed("more")), inlet -> 0.7 * (amount - 1) * rock.applyAsDouble(inlet));
        if (options.ruggedness() > ShoreDetailer.USUAL)
            cut.accept(
                    inlets(hardest.get(), random.keyed("harder")),
                    inlet -> Math.min(1, amount) * (temper.at(inlet.mouth()) - usual.at(inlet.mouth())));
        return clearance;
    }

    private Grid dry() {
        Grid grid = new Grid(Lattice.covering(depth.lattice().bounds(), 0.5 * unit));
        Arrays.fill(grid.values(), (float) (CLEAR * unit));
        return grid;
    }

    private List<Inlet> inlets(Grid temper, SeededRandom random) {
        List<Inlet> inlets = new ArrayList<>();
        for (Line ring : mask.rings()) {
            if (ring.length() < SHORTEST_CUT_RING_MM * unit) continue;
            MeasuredLine shore = new MeasuredLine(ring);
            double scale = unit * boldness * Scalars.clamp(shore.length() / (FULL_SCALE_RING_MM * unit), 0.3, 1);
            for (double at = random.between(0, 20 * unit); at < shore.length(); ) {
                Point mouth = shore.at(at);
                Point inward = shore.heading(at, 8 * unit).outward().times(-1);
                double hard = temper.at(mouth);
                List<Disc> discs = new ArrayList<>();
                inlets.add(new Inlet(mouth, hard > FJORD_TEMPER, discs));
                Point start = mouth.minus(inward.times(5 * unit));
                if (hard > FJORD_TEMPER) {
                    Point fault = Point.polar(1, grain);
                    double heading = inward.plus(fault.times(GRAIN_WEIGHT * fault.dot(inward)))
                                    .angle()
                            + random.spread(FJORD_SPREAD_RADIANS);
                    double length = scale * (SHORTEST_FJORD_MM + FJORD_EXTRA_MM * Math.pow(random.next(), 1.6));
                    valley(
                            discs,
                            random,
                            start,
                            heading,
                            length + 5 * unit,
                            scale * 0.9 + length * 0.04,
                            FJORD_TAPER,
                            0);
                } else if (hard > FUNNEL_TEMPER || random.chance(SOFT_FUNNEL_CHANCE)) {
                    double length = scale * random.between(SHORTEST_FUNNEL_MM, LONGEST_FUNNEL_MM);
                    valley(
                            discs,
                            random,
                            start,
                            inward.angle() + random.spread(FUNNEL_SPREAD_RADIANS),
                            length + 5 * unit,
                            length * random.between(0.2, 0.36),
                            FUNNEL_TAPER,
                            0);
                }
                at += unit * random.between(0.6, 1.5) * (hard > FJORD_TEMPER ? FJORD_SPACING_MM : FUNNEL_SPACING_MM);
            }
        }
        return inlets;
    }

    private List<Disc> lakes(int count, Box frame, Grid clearance, SeededRandom random) {
        List<Disc> lakes = new ArrayList<>();
        for (int attempt = 0, dug = 0; attempt < TRIES_A_LAKE * count && dug < count; attempt++) {
            Point site = frame.at(random.between(0.08, 0.92), random.between(0.08, 0.92));
            if (!depth.lattice().bounds().contains(site) || depth.at(site) < LAKE_INLAND_MM * unit) continue;
            if (Line.circle(site, 10 * unit, 8).points().stream().anyMatch(point -> clearance.at(point) < 5 * unit))
                continue;
            List<Disc> discs = new ArrayList<>();
            double heading = grain + random.spread(0.8);
            double width = unit * random.between(LEAST_LAKE_HALF_WIDTH_MM, MOST_LAKE_HALF_WIDTH_MM);
            valley(
                    discs,
                    random,
                    site.plus(Point.polar(width, heading)),
                    heading + random.sign() * random.between(0.8, 1.6),
                    unit * random.between(4, 10),
                    0.7 * width,
                    LAKE_TAPER,
                    1);
            valley(discs, random, site, heading, unit * random.between(7, 15), width, LAKE_TAPER, 0);
            valley(
                    discs,
                    random,
                    site,
                    heading + Math.PI + random.spread(0.7),
                    unit * random.between(5, 12),
                    width,
                    LAKE_TAPER,
                    0);
            carve(clearance, discs, 1);
            lakes.addAll(discs);
            dug++;
        }
        return lakes;
    }

    /** Walks up a valley. A low taper keeps its width, as ice does; a high one makes a river's funnel. */
    private void valley(
            List<Disc> discs,
            SeededRandom random,
            Point start,
            double startHeading,
            double length,
            double halfWidth,
            double taper,
            int generation) {
        Point at = start;
        double heading = startHeading;
        double turn = 0;
        double deepest = 0;
        double step = 0.6 * unit;
        int side = random.sign();
        for (double walked = 0; walked < length; walked += step) {
            double left = 1 - walked / length;
            double width = 0.32 * unit + halfWidth * Math.pow(left, taper);
            discs.add(new Disc(at, width));
            deepest = Math.max(deepest, depth.at(at));
            // Nearing the far shore, the valley ends rather than cut the land in two.
            if (depth.at(at) < 0.6 * deepest && deepest > 5 * unit) walked += 4 * step;
            turn = 0.8 * turn + random.spread(WANDER_RADIANS) + 0.02 * (startHeading - heading);
            heading += turn;
            at = at.plus(Point.polar(step, heading));
            if (generation < 2
                    && length * left > 6 * unit
                    && depth.at(at) > 2 * unit
                    && random.chance(taper > 1 ? FUNNEL_BRANCH_CHANCE : RIBBON_BRANCH_CHANCE)) {
                side = -side;
                valley(
                        discs,
                        random,
                        at,
                        heading + side * random.between(0.6, 1.25),
                        length * left * random.between(0.3, 0.65),
                        width * 0.5,
                        taper,
                        generation + 1);
            }
        }
    }

    /** A weaker valley loses its narrowest reaches first. */
    private void carve(Grid clearance, List<Disc> discs, double strength) {
        double loss =
                (1 - strength) * discs.stream().mapToDouble(Disc::radius).max().orElse(0);
        for (Disc disc : discs)
            if (disc.radius() - loss > 0.3 * unit) carve(clearance, disc.centre(), disc.radius() - loss);
    }

    private void carve(Grid clearance, Point centre, double radius) {
        Lattice lattice = clearance.lattice();
        double reach = radius + 5.5 * unit;
        for (int row = lattice.row(centre.y() - reach), bottom = lattice.row(centre.y() + reach);
                row <= bottom;
                row++) {
            for (int column = lattice.column(centre.x() - reach), right = lattice.column(centre.x() + reach);
                    column <= right;
                    column++) {
                int i = row * lattice.columns() + column;
                double dx = lattice.x(column) - centre.x();
                double dy = lattice.y(row) - centre.y();
                double gap = Math.sqrt(dx * dx + dy * dy) - radius;
                if (gap < clearance.get(i)) clearance.set(i, gap);
            }
        }
    }
}
