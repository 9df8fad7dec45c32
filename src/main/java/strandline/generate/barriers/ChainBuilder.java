package strandline.generate.barriers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.barriers.BarrierChain;
import strandline.document.sheet.WorldExtent;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

/**
 * Builds a chain's islands from its plan: a course off the shore, a smooth beach, a ragged back, and inlets. The shore
 * is offset seaward by the lagoon and eased clear of points that jut out, then cut at the inlets. Each piece becomes an
 * island with a thick head and a thin, hooked tail, as drifting sand would leave it. Last, a gap of water is cut
 * between the islands and all other land, except at the root of a spit, and scraps are dropped. The same plan among the
 * same land gives the same chain, which may have no islands left.
 */
public final class ChainBuilder {
    /** The least water between a barrier island and other land. */
    public static final double GAP_MM = 0.45;

    private static final double COURSE_STEP_MM = 0.5;
    private static final double OUTLINE_STEP_MM = 0.1;

    private static final double SHORE_SMOOTHING_MM = 4;
    /** A river's mouth this near the stretch can draw an inlet. */
    private static final double MOUTH_REACH_MM = 6;
    /** This and the next are shares of the even spacing between inlets. */
    private static final double MOUTH_PULL_SHARE = 0.42;

    private static final double INLET_JITTER_SHARE = 0.3;
    /** Half an inlet is this, plus the next in widths of the islands. */
    private static final double HALF_INLET_MM = 0.3;

    private static final double HALF_INLET_WIDTHS = 0.25;
    private static final double SHORTEST_ISLAND_WIDTHS = 1.5;
    private static final double SMALLEST_ISLAND_SQUARE_WIDTHS = 1.2;
    /** How far a spit's root may touch land, in widths of the lagoon and islands together. */
    private static final double SPIT_REACH = 4;

    private static final double COURSE_SMOOTHING_MM = 3;
    /** The course keeps this share of the lagoon, plus the next in widths, from land that juts out. */
    private static final double CLEAR_LAGOON_SHARE = 0.6;

    private static final double CLEAR_WIDTHS = 0.7;
    private static final int EASING_PASSES = 10;
    private static final double HEAD_TAPER_WIDTHS = 1.6;
    private static final double TAIL_TAPER_WIDTHS = 3;
    /** A tip hooks landward by the minor of this and the next. */
    private static final double HOOK_LAGOON_SHARE = 0.45;

    private static final double HOOK_WIDTHS = 0.9;

    private final Region land;
    private final double unit;

    public ChainBuilder(Region land, WorldExtent world) {
        this.land = land;
        unit = world.size();
    }

    /** The stretch of a ring between two distances, smoothed as a plan wants it. */
    public Line stretch(MeasuredLine ring, double from, double to) {
        double pad = Math.min(10 * unit, (ring.length() - (to - from)) / 2);
        MeasuredLine smooth = new MeasuredLine(Curves.smoothed(
                ring.slice(from - pad, to + pad),
                Math.min(SHORE_SMOOTHING_MM * unit, ring.length() / 25),
                COURSE_STEP_MM));
        double start = smooth.nearest(ring.at(from));
        double end = smooth.nearest(ring.at(to));
        return Curves.resampled(end > start ? smooth.slice(start, end) : smooth.line(), 2 * COURSE_STEP_MM);
    }

    /** Inlets spread unevenly along a stretch, each drawn to a river's mouth if one is near. */
    public static List<Point> inlets(Line shore, int count, Supplier<List<Point>> mouths, SeededRandom random) {
        MeasuredLine measured = new MeasuredLine(shore);
        double gap = measured.length() / (count + 1);
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> measured.at(mouths.get().stream()
                        .filter(mouth -> measured.gapTo(mouth) < MOUTH_REACH_MM)
                        .map(measured::nearest)
                        .filter(along -> Math.abs(along - i * gap) < MOUTH_PULL_SHARE * gap)
                        .findFirst()
                        .orElse(gap * (i + random.spread(INLET_JITTER_SHARE)))))
                .toList();
    }

    public BarrierChain build(ItemId id, BarrierChain.Plan plan, List<BarrierChain> others, boolean pinned) {
        Line course = course(plan);
        MeasuredLine measured = new MeasuredLine(course);
        SeededRandom random = SeededRandom.of(plan.seed());
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(0, measured.length()),
                        plan.inlets().stream().mapToDouble(measured::nearest))
                .sorted()
                .toArray();
        double halfInlet = HALF_INLET_MM + HALF_INLET_WIDTHS * plan.width();
        List<Region> islands = new ArrayList<>();
        for (int i = 1; i < cuts.length; i++) {
            double from = cuts[i - 1] + (i > 1 ? halfInlet : 0);
            double to = cuts[i] - (i < cuts.length - 1 ? halfInlet : 0);
            if (to - from > SHORTEST_ISLAND_WIDTHS * plan.width())
                islands.add(Region.enclosedBy(island(measured, from, to, plan, plan.spit() && i == 1, random)));
        }
        return trimmed(new BarrierChain(id, plan, course, Region.unionOf(islands), pinned), others);
    }

    /** The chain with a water gap cut between it and all other land, except where it joins as a spit. */
    public BarrierChain trimmed(BarrierChain chain, List<BarrierChain> others) {
        if (chain.islands().isEmpty()) return chain;
        BarrierChain.Plan plan = chain.plan();
        Region near = Region.around(Curves.resampled(chain.course(), 2), 2 * plan.width() + 2 * GAP_MM + 1);
        List<Region> solid = new ArrayList<>(List.of(near.intersection(land)));
        others.stream()
                .filter(other -> !other.id().equals(chain.id()))
                .forEach(other -> solid.add(near.intersection(other.islands())));
        Region obstacles = Region.unionOf(solid);
        Region keepOff = obstacles.buffered(GAP_MM);
        if (plan.spit())
            keepOff = keepOff.minus(Region.around(Line.of(chain.course().first()), spitLength(plan)))
                    .union(obstacles);
        Region islands = chain.islands().meets(keepOff) ? chain.islands().minus(keepOff) : chain.islands();
        return chain.withIslands(islands.without(
                ring -> ring.signedArea() < SMALLEST_ISLAND_SQUARE_WIDTHS * plan.width() * plan.width()));
    }

    private static double spitLength(BarrierChain.Plan plan) {
        return SPIT_REACH * (plan.lagoon() + plan.width());
    }

    /** The shore offset seaward without loops, then eased clear of any point that juts out. */
    private Line course(BarrierChain.Plan plan) {
        double offset = plan.lagoon() + plan.width() / 2;
        Line parallel = Curves.offset(plan.shore(), offset);
        Line course = Curves.smoothed(
                parallel.size() < 2 || parallel.isRing() ? plan.shore() : parallel,
                COURSE_SMOOTHING_MM * unit,
                COURSE_STEP_MM);
        Region solid = land.near(course.bounds().grown(3 * offset)).filter(face -> face.area() > 6 * unit * unit);
        Grid inland = DistanceField.signed(
                solid, Lattice.covering(course.bounds().grown(3 * offset + 6), COURSE_STEP_MM * Math.max(1, unit)));
        double clear = CLEAR_LAGOON_SHARE * plan.lagoon() + CLEAR_WIDTHS * plan.width() + GAP_MM;
        for (int pass = 0; pass < EASING_PASSES; pass++) {
            Line now = course;
            course = Curves.smoothed(
                    Line.of(IntStream.range(0, now.size())
                            .mapToObj(i -> now.point(i)
                                    .plus(Curves.normal(now, i)
                                            .times(Scalars.clamp(
                                                    1.6 * (clear + inland.at(now.point(i))), 0, offset / 2))))
                            .toList()),
                    1.5 * unit,
                    COURSE_STEP_MM);
        }
        if (course.size() < 2) return plan.shore();
        return plan.spit() ? joined(course, plan) : course;
    }

    private Line joined(Line course, BarrierChain.Plan plan) {
        Point shore = new RegionIndex(land.near(course.bounds().grown(30)))
                .nearestEdge(course.first())
                .orElse(course.first());
        Point pull = shore.minus(course.first());
        Point root = pull.plus(pull.unit().times(0.8 * plan.width()));
        double run = Math.min(course.length() / 2, 1.5 * spitLength(plan));
        return Line.of(IntStream.range(0, course.size())
                .mapToObj(i -> course.point(i).plus(root.times(Math.pow(Math.max(0, 1 - i * COURSE_STEP_MM / run), 2))))
                .toList());
    }

    private static Line island(
            MeasuredLine course, double from, double to, BarrierChain.Plan plan, boolean rooted, SeededRandom random) {
        double width = plan.width();
        double length = to - from;
        Noise marsh = random.noise("marsh");
        Noise girth = random.noise("girth");
        boolean driftForward = random.keyed("drift").chance(0.5);
        int steps = Math.max(12, (int) (length / OUTLINE_STEP_MM));
        Point[] outline = new Point[2 * (steps + 1)];
        for (int i = 0; i <= steps; i++) {
            // Closer together at the tips, where the outline turns fastest.
            double share = Scalars.mix((double) i / steps, 0.5 - 0.5 * Math.cos(Math.PI * i / steps), 0.6);
            double along = from + share * length;
            double head = (driftForward ? share : 1 - share) * length;
            double tail = length - head;
            // Sand piles up at the updrift head and trails off into a thin, hooked tail.
            double body =
                    (0.62 + 0.5 * Scalars.ease(0.55 * length, 0, head) + 0.3 * girth.at(along / (9 * width + 4), 0.5));
            double tips = rooted && share < 0.5
                    ? 1
                    : tip(head, Math.min(length / 2, HEAD_TAPER_WIDTHS * width))
                            * tip(tail, Math.min(length / 2, TAIL_TAPER_WIDTHS * width));
            double half = 0.5 * width * body * tips;
            double hook = rooted && share < 0.5
                    ? 0
                    : Math.min(HOOK_LAGOON_SHARE * plan.lagoon(), HOOK_WIDTHS * width)
                            * (Math.pow(Scalars.ease(4 * width, -width, tail), 2)
                                    + 0.6 * Math.pow(Scalars.ease(3 * width, -width, head), 2));
            double ragged = marsh.fractal(along / (1.5 * width + 0.9), 0.5, width < 0.7 ? 2 : 3, 0.55);
            double back = half * (1 + Math.max(-0.7, ragged * (ragged > 0 ? 1.5 : 0.9)));
            Point seaward = course.heading(along, 1).outward();
            Point middle = course.at(along).plus(seaward.times(0.5 * width * (1 - body) * 0.8 - hook));
            outline[i] = middle.plus(seaward.times(half));
            outline[outline.length - 1 - i] = middle.minus(seaward.times(back));
        }
        return Curves.simplified(Line.ring(Arrays.asList(outline)), 0.002);
    }

    /** A quarter ellipse from nothing at the tip to full width. */
    private static double tip(double distance, double run) {
        double short1 = 1 - Scalars.clamp(distance / run, 0, 1);
        return Math.sqrt(1 - short1 * short1);
    }
}
