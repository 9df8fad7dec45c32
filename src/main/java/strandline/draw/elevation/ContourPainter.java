package strandline.draw.elevation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.document.Recipe;
import strandline.draw.Mark;
import strandline.draw.Scene;
import strandline.generate.Parameter;
import strandline.generate.elevation.ElevationGenerator;
import strandline.geometry.Contours;
import strandline.geometry.Curves;
import strandline.geometry.Grid;
import strandline.geometry.Parallel;
import strandline.style.Pen;

/** Contours and depth lines at the elevation layer's intervals; every fourth is heavier. */
public final class ContourPainter {
    /** More lines than this would print as a smear, so the interval is widened. */
    private static final int MOST_LINES = 60;

    private ContourPainter() {}

    public static List<Mark> paint(Scene scene) {
        List<Mark> marks = new ArrayList<>(lines(
                scene,
                ElevationGenerator.DEPTH_LINES,
                ElevationGenerator.DEPTH,
                scene.style().sea().depthLines(),
                -1));
        marks.addAll(lines(
                scene,
                ElevationGenerator.CONTOURS,
                ElevationGenerator.PEAK,
                scene.style().land().contours(),
                1));
        return marks;
    }

    private static List<Mark> lines(Scene scene, Parameter.Amount spacing, Parameter.Amount range, Pen pen, int sign) {
        Recipe recipe = scene.map().elevation().recipe();
        double asked = recipe.number(spacing.name(), spacing.preset());
        if (asked <= 0 || !pen.draws()) return List.of();
        double interval =
                asked * Math.max(1, Math.ceil(recipe.number(range.name(), range.preset()) / asked / MOST_LINES));
        Grid metres = scene.heights()
                .map(height -> Math.max(0, sign * height))
                .blurred((sign > 0 ? 0.8 : 1.5) * scene.heights().lattice().cell());
        Grid shore = scene.shore();
        List<Integer> levels = IntStream.rangeClosed(1, (int) Math.min(4 * MOST_LINES, metres.max() / interval))
                .boxed()
                .toList();
        return Parallel.map(
                        levels,
                        level -> scene.strokes(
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
