package strandline.draw.elevation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.common.Parallel;
import strandline.document.LayerRecipe;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.generate.Parameter;
import strandline.generate.elevation.ElevationGenerator;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.style.Pen;

/** Contours and depth lines at the elevation layer's intervals; every fourth is heavier. */
public final class ContourPainter {
    /** More lines than this would print as a smear, so the interval is widened. */
    private static final int MOST_LINES = 60;

    private ContourPainter() {}

    public static List<Mark> paint(PaintContext context) {
        List<Mark> marks = new ArrayList<>(lines(
                context,
                ElevationGenerator.DEPTH_LINES,
                ElevationGenerator.DEPTH,
                context.style().sea().depthLines(),
                -1));
        marks.addAll(lines(
                context,
                ElevationGenerator.CONTOURS,
                ElevationGenerator.PEAK,
                context.style().land().contours(),
                1));
        return marks;
    }

    private static List<Mark> lines(
            PaintContext context, Parameter.Amount spacing, Parameter.Amount range, Pen pen, int sign) {
        LayerRecipe recipe = context.map().elevation().recipe();
        double asked = recipe.number(spacing.name(), spacing.preset());
        if (asked <= 0 || !pen.draws()) return List.of();
        double interval =
                asked * Math.max(1, Math.ceil(recipe.number(range.name(), range.preset()) / asked / MOST_LINES));
        Grid metres = context.heights()
                .map(height -> Math.max(0, sign * height))
                .blurred((sign > 0 ? 0.8 : 1.5) * context.heights().lattice().cell());
        Grid shore = context.shore();
        List<Integer> levels = IntStream.rangeClosed(1, (int) Math.min(4 * MOST_LINES, metres.max() / interval))
                .boxed()
                .toList();
        return Parallel.map(
                        levels,
                        level -> context.strokes(
                                Contours.at(metres, level * interval).stream()
                                        .filter(line -> !line.isRing() || line.length() > 3)
                                        .map(line -> Curves.rounded(line, 1))
                                        .toList(),
                                level % 4 == 0 ? pen.scaled(1.7) : pen,
                                point -> sign * shore.at(point) > 0.25))
                .stream()
                .flatMap(List::stream)
                .toList();
    }
}
