package strandline.draw.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Grid;
import strandline.style.Pen;

/** Relief as a surveyor engraves it: rows of strokes down the slopes, heavier where they are steep or turned from the light. */
final class HachurePainter {
    private static final double PITCH_MM = 0.5;
    /** The number of rows of strokes from sea level to the map's peak. Low rows are closer in height than high ones. */
    private static final int ROWS = 9;
    /** Ground flatter than this, in rows per millimetre on A3, gets no strokes. */
    private static final double LEAST_SLOPE = 0.24;

    private static final double LONGEST_MM = 3.2;
    private static final Point SHADED_SIDE = new Point(0.6, 0.8);

    private HachurePainter() {}

    static List<Mark> paint(PaintContext context) {
        double unit = context.detail();
        double peak = context.map().peak();
        Grid rows = context.heights()
                .map(height -> Math.max(0, height))
                .blurred(0.8 * unit)
                .map(height -> ROWS * Math.pow(height / peak, 0.6));
        Lattice lattice = Lattice.covering(context.area().grown(LONGEST_MM * unit), PITCH_MM * unit);
        Pen pen = context.style().symbols().ink().scaled(unit);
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
                                down(node.plus(slope.unit().times(above)), rows, Math.rint(level) - 0.9, context);
                        double weight = Scalars.mix(0.55, 1.35, Scalars.ease(LEAST_SLOPE, 0.9, steepness))
                                * (1 - 0.42 * slope.unit().dot(SHADED_SIDE));
                        if (stroke.size() > 1)
                            new SymbolPen(marks, Point.ZERO, 1, pen, new SeededRandom(0))
                                    .swelling(List.of(stroke), share -> weight * (1 - 0.6 * share));
                    }
                    return marks;
                })
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static List<Point> down(Point start, Grid rows, double foot, PaintContext context) {
        double step = 0.4 * context.detail();
        List<Point> stroke = new ArrayList<>();
        for (Point at = start;
                stroke.size() * 0.4 < LONGEST_MM
                        && rows.at(at) > foot
                        && context.shore().at(at) > 0.3
                        && !context.isUnderText(at);
                at = at.minus(rows.slope(at).unit().times(step))) stroke.add(at);
        return stroke;
    }
}
