package strandline.generate.elevation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Grid;

/**
 * Where the mountains run. A crest is walked both ways from a point well inland, bending in long curves and turning from
 * the sea and from other crests. It swells into massifs, dips to passes, and sends off lower branches. Each range has a
 * height and a breadth of its own, and a few lone peaks stand apart.
 */
final class MountainCrests {
    private static final int PROFILE_STEPS = 512;
    // Lengths are on A3 and grow with the sheet.
    private static final double STEP_MM = 2;
    private static final int TRIES = 40;
    /** Most walks soon meet the sea or another range, so the longest of this many is taken. */
    private static final int WALKS = 10;

    private static final double START_INLAND_MM = 9;
    private static final double START_GAP_MM = 36;
    /** A crest starts about this far inland, so that the middle of the land is left for a plain. */
    private static final double BEST_INLAND_MM = 24;

    private static final double ROUGH_SHORE_BONUS_MM = 16;
    private static final double SHORTEST_ARM_MM = 80;
    private static final double LONGEST_ARM_MM = 150;
    /** This and the next are the most that a crest turns in one step. */
    private static final double CURL_RADIANS = 0.13;

    private static final double SHORE_TURN_RADIANS = 0.2;
    private static final double CURL_WAVELENGTH_MM = 42;
    private static final double END_INLAND_MM = 6;
    private static final double END_GAP_MM = 27;
    private static final double MASSIF_WAVELENGTH_MM = 38;
    private static final double PASS_SPACING_MM = 70;
    private static final double PASS_HALF_WIDTH_MM = 6;
    private static final double BRANCH_SPACING_MM = 42;
    private static final double LONE_GAP_MM = 34;
    private static final double VOLCANO_BREADTHS = 2.2;

    /** A point of a crest: its height, about 1 at most, and half its width. */
    record Knot(Point at, double height, double breadth) {}

    private final ShoreDistances ground;
    private final double unit;
    private final double breadth;
    private final SeededRandom random;
    private final List<Knot> knots = new ArrayList<>();
    private int ranges;

    MountainCrests(ShoreDistances ground, double breadth, SeededRandom random) {
        this.ground = ground;
        this.breadth = breadth;
        this.random = random;
        unit = ground.unit();
    }

    List<Knot> knots() {
        return knots;
    }

    private double inland(Point at) {
        return ground.shore().at(at) / unit;
    }

    private double apart(Point at, int among) {
        double least = 1e6;
        for (int i = 0; i < among; i += 2)
            least = Math.min(
                    least,
                    knots.get(i).at().distance(at) - Math.max(0, knots.get(i).breadth() - breadth));
        return least / unit;
    }

    private Optional<Point> site(Box frame, Predicate<Point> allowed, double gap, ToDoubleFunction<Point> merit) {
        return IntStream.range(0, TRIES).mapToObj(i -> frame.at(random.next(), random.next())).toList().stream()
                .filter(point -> allowed.test(point)
                        && inland(point) > (knots.isEmpty() ? 1 : START_INLAND_MM)
                        && apart(point, knots.size()) > gap)
                .max(Comparator.comparingDouble(merit));
    }

    /** Adds a range, if there is room. */
    void range(Box frame, Predicate<Point> allowed) {
        int others = knots.size();
        double arm = random.between(SHORTEST_ARM_MM, LONGEST_ARM_MM) / (1 + 0.2 * ranges);
        List<Point> points = IntStream.range(0, WALKS)
                .mapToObj(i -> crest(frame, allowed, arm))
                .max(Comparator.comparingInt(List::size))
                .orElseThrow();
        if (points.isEmpty()) return;
        double height = ranges == 0 && others == 0 ? 1 : random.between(0.68, 0.9);
        double girth = breadth * (0.35 + 0.72 * height) * random.between(0.85, 1.15);
        ranges++;
        Noise massifs = random.noise("massifs" + others);
        double pass = random.between(0.4, 1) * PASS_SPACING_MM;
        double branch = random.between(0.3, 1) * BRANCH_SPACING_MM;
        for (int i = 0; i < points.size(); i++) {
            double along = STEP_MM * i;
            double toEnd = Math.min(along, STEP_MM * (points.size() - 1 - i));
            double massif = Math.tanh(1.8 * massifs.at(along / MASSIF_WAVELENGTH_MM, 0.5));
            double share = Scalars.mix(0.55, 1, Scalars.ease(0, 18, toEnd))
                    * (1 - 0.85 * Math.exp(-Math.pow((along - pass) / PASS_HALF_WIDTH_MM, 2)));
            Knot knot = new Knot(
                    points.get(i),
                    height * share * (0.84 + 0.16 * massif),
                    girth * Math.sqrt(share) * (0.9 + 0.55 * massif));
            knots.add(knot);
            if (along > pass + 3 * PASS_HALF_WIDTH_MM) pass += random.between(0.7, 1.5) * PASS_SPACING_MM;
            if (along < branch || share < 0.8 || i == 0) continue;
            branch = along + random.between(0.6, 1.5) * BRANCH_SPACING_MM;
            branch(knot, points.get(i).minus(points.get(i - 1)).angle(), others);
        }
    }

    private List<Point> crest(Box frame, Predicate<Point> allowed, double arm) {
        Optional<Point> start = site(
                frame,
                allowed,
                START_GAP_MM,
                point -> ROUGH_SHORE_BONUS_MM * ground.roughness(point.x(), point.y())
                        - Math.abs(inland(point) - BEST_INLAND_MM) / 2
                        + Math.min(30, frame.inset(point) / unit) / 2);
        if (start.isEmpty()) return List.of();
        double heading = ground.softDistance().slope(start.get()).outward().angle() + random.spread(0.7);
        List<Point> points = new ArrayList<>(walked(start.get(), heading + Math.PI, arm, knots.size()));
        Collections.reverse(points);
        points.addAll(walked(start.get(), heading, 2 * arm - STEP_MM * points.size(), knots.size()));
        return points;
    }

    /** It leaves on the side with more land. */
    private void branch(Knot root, double along, int others) {
        double turn = random.chance(0.5) ? random.between(0.75, 1.3) : random.between(1.85, 2.4);
        double side = inland(root.at().plus(Point.polar(25 * unit, along + turn))) + random.spread(14)
                        > inland(root.at().plus(Point.polar(25 * unit, along - turn)))
                ? 1
                : -1;
        List<Point> points = walked(root.at(), along + side * turn, random.between(20, 46), others);
        for (int i = 0; i < points.size(); i++) {
            double left = 1 - (double) i / points.size();
            knots.add(new Knot(
                    points.get(i), root.height() * (0.42 + 0.45 * left), root.breadth() * (0.45 + 0.3 * left)));
        }
    }

    private List<Point> walked(Point start, double heading, double length, int others) {
        Noise curl = random.keyed(start).keyed(Math.round(100 * heading)).noise("curl");
        List<Point> points = new ArrayList<>(List.of(start));
        double bearing = heading;
        double turned = 0;
        for (double gone = 0; gone < length; gone += STEP_MM) {
            Point at = points.get(points.size() - 1);
            double turn = CURL_RADIANS * curl.fractal(gone / CURL_WAVELENGTH_MM + 0.5, 0.5, 2, 0.7)
                    + SHORE_TURN_RADIANS
                            * Scalars.ease(22, 8, inland(at))
                            * Point.polar(1, bearing)
                                    .cross(ground.softDistance().slope(at));
            bearing += turn;
            turned += turn;
            Point next = at.plus(Point.polar(STEP_MM * unit, bearing));
            if (inland(next) < END_INLAND_MM || apart(next, others) < END_GAP_MM || Math.abs(turned) > 2) break;
            points.add(next);
        }
        return points;
    }

    void lonePeak(Box frame) {
        site(frame, point -> true, LONE_GAP_MM, point -> Math.min(14, inland(point)))
                .ifPresent(at -> knots.add(new Knot(at, random.between(0.55, 0.7), 0.75 * breadth)));
    }

    /** One great cone, higher than any range. */
    void volcano(Box frame) {
        site(frame, point -> true, 0, point -> Math.min(45, Math.min(inland(point), frame.inset(point) / unit - 15)))
                .ifPresent(at -> knots.add(new Knot(at, 1.35, VOLCANO_BREADTHS * breadth)));
    }

    /** The most that any knot gives each node, by a profile of the distance in the knot's breadths, out to a reach. */
    Grid stamped(Lattice lattice, double reach, DoubleUnaryOperator profile) {
        Grid grid = new Grid(lattice);
        double[] ceiling = new double[PROFILE_STEPS + 1];
        Arrays.setAll(ceiling, step -> profile.applyAsDouble(reach * step / PROFILE_STEPS));
        for (Knot knot : knots) {
            Lattice window = lattice.window(Box.around(knot.at(), reach * knot.breadth()));
            int first = lattice.index(window.left(), window.top());
            for (int row = 0; row < window.rows(); row++) {
                double dy = window.y(row) - knot.at().y();
                for (int column = 0, i = first + row * lattice.columns(); column < window.columns(); column++, i++) {
                    double dx = window.x(column) - knot.at().x();
                    double away = Math.sqrt(dx * dx + dy * dy) / knot.breadth();
                    // The profile falls, so its value a step nearer shows cheaply where this knot cannot be the
                    // highest.
                    if (away < reach && knot.height() * ceiling[(int) (away / reach * PROFILE_STEPS)] > grid.get(i))
                        grid.set(i, Math.max(grid.get(i), knot.height() * profile.applyAsDouble(away)));
                }
            }
        }
        return grid;
    }
}
