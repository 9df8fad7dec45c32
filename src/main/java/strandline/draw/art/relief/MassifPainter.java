package strandline.draw.art.relief;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Line;
import strandline.style.ArtOptions;
import strandline.style.Colour;
import strandline.style.Style;

/**
 * Draws some summits as one piece of rock: a broken skyline, spurs that fall from it, and shade and hatching from each
 * crest down to its valley. The rock is not filled in, so the colours of the land show through it.
 */
public final class MassifPainter {
    private static final double CELL_MM = 0.16;
    /** Slopes that face away from the light by more than this are in shade. */
    private static final double SHADE_BAR = 0.1;

    private static final double HATCH_GAP_MM = 0.46;
    private static final double STEP_MM = 0.2;

    /**
     * How the rock is drawn.
     *
     * @param snowLine the height on the paper, in millimetres on A3, above which it is white
     */
    public record Look(ArtOptions.Mountains manner, Style.Symbols symbols, Colour body, double snowLine) {}

    private final Look look;
    private final double unit;
    private final List<RidgeSkeleton.Ridge> ridges;
    private final MountainSurface mountainSurface;
    private final Grid body;
    private final Box window;
    private final Noise noise = new Noise(70);

    private final Lazy<List<Mark>> marks = new Lazy<>(this::drawn);

    /** Everything that a massif depends on. It is cheap to make, so it serves as the cache key. */
    public record Plan(List<RidgeSkeleton.Summit> summits, List<RidgeSkeleton.Ridge> ridges, Look look, double unit) {
        /** {@code room} is the distance to whatever must stay in view. */
        public static Plan of(
                List<RidgeSkeleton.Summit> summits, Look look, double unit, ToDoubleFunction<Point> room) {
            double tallness = look.manner() == ArtOptions.Mountains.CRAGS ? 0.56 : 0.43;
            return new Plan(summits, new RidgeSkeleton(summits, tallness, squash(look), unit, room).all(), look, unit);
        }
    }

    /** The result is correct only inside the window. */
    public MassifPainter(Plan plan, Box window) {
        look = plan.look();
        unit = plan.unit();
        ridges = plan.ridges();
        this.window = window;
        List<RidgeSkeleton.Summit> summits = plan.summits();
        Box all = summits.stream().map(MassifPainter::reach).reduce(Box.EMPTY, Box::union);
        double tallest = 0.75
                * summits.stream()
                        .mapToDouble(RidgeSkeleton.Summit::width)
                        .max()
                        .orElse(0);
        Box needed = all.intersection(
                window.grown(3 * unit).union(window.grown(3 * unit).shifted(new Point(0, 2 * tallest))));
        mountainSurface = new MountainSurface(
                ridges,
                Lattice.covering(needed.isEmpty() ? Box.around(all.centre(), 1) : needed.grown(unit), CELL_MM * unit),
                squash(look));
        body = mountainSurface.seen(this::solidity);
    }

    private static double squash(Look look) {
        return look.manner() == ArtOptions.Mountains.CRAGS ? 0.45 : 0.7;
    }

    /** A box that holds everything drawn for a summit. */
    public static Box reach(RidgeSkeleton.Summit summit) {
        return Box.around(summit.at(), 0.95 * summit.width());
    }

    /** The rock's lower edge is ragged. */
    private double solidity(int node, double x, double y) {
        double rise = mountainSurface.heightAt(node) / unit;
        return rise > 2 ? 1 : Math.min(1, rise - (0.3 + 0.3 * noise.at(x / (0.9 * unit), y / (0.9 * unit))));
    }

    private double snow(int node, double x, double y) {
        double above = mountainSurface.heightAt(node) / unit - look.snowLine();
        return above < -2 ? above : Math.min(1, above + 0.9 * noise.at(x / (0.7 * unit), y / (1.5 * unit)));
    }

    /** Whether rock is drawn at a point of the paper. */
    public boolean covers(Point point) {
        return body.lattice().bounds().contains(point) && body.at(point) > -0.3;
    }

    public List<Mark> marks() {
        return marks.get();
    }

    private List<Mark> drawn() {
        List<Mark> marks = new ArrayList<>();
        Style.Symbols style = look.symbols();
        tone(marks, body, look.body());
        if (!style.walls().equals(look.body()))
            tone(
                    marks,
                    mountainSurface.seen(this::snow),
                    style.walls().towards(Colour.WHITE, 0.6).faded(0.92));
        tone(
                marks,
                mountainSurface.seen((i, x, y) ->
                        Math.min(Scalars.clamp(3 * (mountainSurface.shadow(i) - SHADE_BAR), -1, 1), solidity(i, x, y))),
                style.shade());
        Parallel.map(ridges, this::inked).forEach(marks::addAll);
        return List.copyOf(marks);
    }

    private static void tone(List<Mark> marks, Grid strength, Colour colour) {
        if (!colour.isVisible()) return;
        List<Line> rings = Contours.ringsAbove(strength, 0).stream()
                .filter(ring -> Math.abs(ring.signedArea()) > 0.03)
                .toList();
        marks.addAll(Java2dPaths.fills(rings, colour));
    }

    private List<Mark> inked(RidgeSkeleton.Ridge ridge) {
        List<Mark> marks = new ArrayList<>();
        List<RidgeSkeleton.Joint> joints = ridge.joints();
        if (!window.grown(2 * joints.get(0).height() + 2 * unit)
                .meets(Box.around(joints.get(0).at(), 0)
                        .union(Box.around(joints.get(joints.size() - 1).at(), 0)))) return marks;
        SeededRandom random = new SeededRandom(joints.size())
                .keyed(joints.get(joints.size() - 1).at());
        SymbolPen pen = new SymbolPen(marks, Point.ZERO, 1, look.symbols().ink().scaled(unit), random);
        List<List<Point>> hatches = new ArrayList<>();
        List<RidgeSkeleton.Joint> run = new ArrayList<>();
        double gap = HATCH_GAP_MM * unit * Scalars.mix(1.7, 0.8, look.symbols().hatching());
        double due = random.next() * gap;
        for (int i = 1; i < joints.size(); i++) {
            RidgeSkeleton.Joint from = joints.get(i - 1);
            RidgeSkeleton.Joint to = joints.get(i);
            double length = mountainSurface
                    .onPaper(from.at(), from.height())
                    .distance(mountainSurface.onPaper(to.at(), to.height()));
            int steps = (int) Math.ceil(length / (STEP_MM * unit));
            Point aside = to.at().minus(from.at()).unit().outward().times(1.2 * CELL_MM * unit);
            for (int k = i == 1 ? 0 : 1; k <= steps && steps > 0; k++) {
                RidgeSkeleton.Joint joint = from.towards(to, (double) k / steps);
                boolean bare = joint.height() > 0.22 * unit
                        && joint.height() > mountainSurface.heightAt(joint.at()) - 0.04 * unit;
                if (bare && mountainSurface.isInView(joint.at(), joint.height())) run.add(joint);
                else crest(pen, run, ridge.weight());
                due -= length / steps;
                if (due > 0) continue;
                due += gap * random.between(0.8, 1.25);
                SeededRandom own = new SeededRandom(i).keyed(joint.at());
                if (bare && look.symbols().hatching() > 0)
                    Stream.of(aside, aside.times(-1))
                            .forEach(side -> hatch(joint.at().plus(side), own, hatches));
            }
        }
        crest(pen, run, ridge.weight());
        pen.flicks(hatches, 0.72);
        return marks;
    }

    /** The line is thicker where the rock is higher. */
    private void crest(SymbolPen pen, List<RidgeSkeleton.Joint> run, double weight) {
        if (run.size() > 2)
            pen.swelling(
                    List.of(run.stream()
                            .map(joint -> mountainSurface.onPaper(joint.at(), joint.height()))
                            .toList()),
                    share -> weight
                            * Scalars.mix(
                                    0.2,
                                    1.12,
                                    Scalars.ease(
                                            -0.2,
                                            2.8 * unit,
                                            run.get((int) Math.round(share * (run.size() - 1)))
                                                    .height())));
        run.clear();
    }

    /** One stroke down the slope: always in the shade, and now and then in the light. */
    private void hatch(Point start, SeededRandom random, List<List<Point>> hatches) {
        boolean shaded = mountainSurface.shadow(start) > SHADE_BAR;
        double top = mountainSurface.heightAt(start);
        if (top < 0.45 * unit || !(shaded || random.chance(0.07))) return;
        double foot = top * (shaded ? random.between(0.08, 0.5) : random.between(0.45, 0.7));
        List<Point> stroke = new ArrayList<>();
        Point at = start;
        // The strokes slant, to look drawn by hand.
        Point slant = new Point(shaded ? 0.55 : 0, 0);
        Point way = mountainSurface.fall(at).unit().plus(slant).unit();
        for (int step = 0; step < 18; step++) {
            double rise = mountainSurface.heightAt(at);
            Point fall = mountainSurface.fall(at).unit().plus(slant).unit();
            if (rise < foot || fall.dot(way) < 0.55 || !mountainSurface.isInView(at, rise)) break;
            if (step % 2 == 0) stroke.add(mountainSurface.onPaper(at, rise));
            way = way.towards(fall, 0.25).unit();
            at = at.plus(way.times(0.7 * STEP_MM * unit));
        }
        if (stroke.size() > 1) hatches.add(stroke);
    }
}
