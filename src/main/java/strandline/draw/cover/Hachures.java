package strandline.draw.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.draw.Mark;
import strandline.draw.Scene;
import strandline.draw.art.Nib;
import strandline.geometry.Dice;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Parallel;
import strandline.geometry.Point;
import strandline.geometry.Scalars;
import strandline.style.Pen;

/** Relief as a surveyor engraves it: rows of strokes down the slopes, heavier where they are steep or turned from the light. */
final class Hachures {
    private static final double PITCH_MM = 0.5;
    /** Rows begin at even steps of the root of the height, this many up to the map's peak. */
    private static final int ROWS = 9;
    /** In rows to the millimetre of A3: flatter ground is left bare. */
    private static final double LEAST_SLOPE = 0.24;

    private static final double LONGEST_MM = 3.2;
    private static final Point SHADED_SIDE = new Point(0.6, 0.8);

    private Hachures() {}

    static List<Mark> paint(Scene scene) {
        double unit = scene.detail();
        double peak = scene.map().peak();
        Grid rows = scene.heights()
                .map(height -> Math.max(0, height))
                .blurred(0.8 * unit)
                .map(height -> ROWS * Math.pow(height / peak, 0.6));
        Lattice lattice = Lattice.covering(scene.area().grown(LONGEST_MM * unit), PITCH_MM * unit);
        Pen pen = scene.style().symbols().ink().scaled(unit);
        return Parallel.map(IntStream.range(0, lattice.rows()).boxed().toList(), row -> {
                    List<Mark> marks = new ArrayList<>();
                    for (int column = 0; column < lattice.columns(); column++) {
                        Point node = new Point(lattice.x(column), lattice.y(row));
                        double level = rows.at(node);
                        if (level < 1.5) continue;
                        Point slope = rows.slope(node);
                        double steepness = slope.length() * unit;
                        double above = (Math.rint(level) - level) / Math.max(1e-6, slope.length());
                        // One node in each step along a contour.
                        if (steepness < LEAST_SLOPE
                                || Math.abs(above)
                                        > lattice.cell()
                                                / 2
                                                * Math.max(
                                                        Math.abs(slope.unit().x()),
                                                        Math.abs(slope.unit().y()))) continue;
                        List<Point> stroke =
                                down(node.plus(slope.unit().times(above)), rows, Math.rint(level) - 0.9, scene);
                        double weight = Scalars.mix(0.55, 1.35, Scalars.ease(LEAST_SLOPE, 0.9, steepness))
                                * (1 - 0.42 * slope.unit().dot(SHADED_SIDE));
                        if (stroke.size() > 1)
                            new Nib(marks, Point.ZERO, 1, pen, new Dice(0))
                                    .swelling(List.of(stroke), share -> weight * (1 - 0.6 * share));
                    }
                    return marks;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static List<Point> down(Point start, Grid rows, double foot, Scene scene) {
        double step = 0.4 * scene.detail();
        List<Point> stroke = new ArrayList<>();
        for (Point at = start;
                stroke.size() * 0.4 < LONGEST_MM
                        && rows.at(at) > foot
                        && scene.shore().at(at) > 0.3
                        && !scene.isUnderText(at);
                at = at.minus(rows.slope(at).unit().times(step))) stroke.add(at);
        return stroke;
    }
}
