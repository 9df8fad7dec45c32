package strandline.draw.coastline;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.draw.Java2dPaths;
import strandline.draw.LineGaps;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.rivers.RiverPainter;
import strandline.generate.coastline.ShoreRoughness;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.style.Pen;
import strandline.style.Style;

/** The coast's ink line, and the water lines that run parallel to it. */
public final class CoastPainter {
    private static final int INK_WEIGHTS = 6;
    private static final double BEACH_PITCH_MM = 0.38;
    private static final Point SHADED_SIDE = new Point(0.6, 0.8);

    private CoastPainter() {}

    /** The distance from the shore of a water line, counted from 1; the gaps widen seaward. */
    public static double waterLineOffset(Style.Sea sea, int line) {
        return sea.waterLineGap() * (line + 0.16 * line * (line - 1));
    }

    public static List<Mark> paint(PaintContext context) {
        Style.Sea sea = context.style().sea();
        List<Mark> marks = new ArrayList<>();
        if (sea.waterLine().draws())
            Parallel.map(IntStream.rangeClosed(1, sea.waterLines()).boxed().toList(), line -> waterLine(context, line))
                    .forEach(marks::addAll);
        Style.Shore shore = context.style().shore();
        if (shore.stipple().isVisible()) context.land().rings().forEach(ring -> beaches(ring, context, marks));
        NarrowChannelFinder narrowChannelFinder = new NarrowChannelFinder(
                context, shore.ink().scaled(context.detail()).width());
        if (shore.ink().draws())
            context.land()
                    .rings()
                    .forEach(ring -> ink(
                            ring,
                            shore.ink().scaled(context.detail()),
                            shore.swell(),
                            context,
                            narrowChannelFinder,
                            marks));
        marks.addAll(RiverPainter.mouths(context));
        return marks;
    }

    private static List<Mark> waterLine(PaintContext context, int line) {
        Style.Sea sea = context.style().sea();
        double out = (line - 1.0) / sea.waterLines();
        Noise lifts = new Noise(10 + line);
        double level = -waterLineOffset(sea, line) * context.detail();
        Grid shore = context.shore();
        List<Line> lines = context.kept(
                "water line",
                List.of(shore, level),
                () -> Contours.at(shore, level).stream()
                        .filter(contour -> !contour.isRing() || contour.length() > 2.5)
                        .map(contour -> Curves.rounded(contour, 1))
                        .toList());
        // The lines have more gaps towards the open sea.
        return context.strokes(
                lines,
                sea.waterLine().faded(1 - 0.75 * out).scaled(context.detail() * (1 - 0.3 * out)),
                point -> lifts.at(point, 7 * context.detail()) > -1.15 + 1.3 * out);
    }

    /** Sand behind the smooth stretches of a sea shore. Dots are keyed on a lattice, so an edit moves none elsewhere. */
    private static void beaches(Line ring, PaintContext context, List<Mark> marks) {
        if (ring.signedArea() < 200 || !ring.bounds().meets(context.area())) return;
        Grid inland = context.shore();
        double width = 1.5 * context.detail();
        List<Point> all = context
                .kept(
                        "beach",
                        List.of(inland, ring, width, context.area()),
                        () -> sand(ring, inland, width, context.area()))
                .stream()
                .filter(dot -> !(context.clearsForText() && context.isUnderText(dot)))
                .toList();
        for (int i = 0; i < all.size(); i += 200)
            marks.add(Mark.Stroke.of(
                    Java2dPaths.dots(all.subList(i, Math.min(all.size(), i + 200))),
                    new Pen(context.style().shore().stipple(), 0.12)));
    }

    private static List<Point> sand(Line ring, Grid inland, double width, Box window) {
        MeasuredLine shore = new MeasuredLine(ring);
        Noise scatter = new Noise(21);
        Set<Point> dots = new LinkedHashSet<>();
        Box area = window.grown(2 * width);
        for (int i = 0; i < ring.size(); i++) {
            if (!area.contains(ring.point(i))) continue;
            double sand = Scalars.ease(0.3, 0.12, ShoreRoughness.at(shore, shore.distanceTo(i), 1));
            if (sand == 0) continue;
            Lattice near = Lattice.covering(Box.around(ring.point(i), width), BEACH_PITCH_MM);
            int left = (int) Math.round(near.left() / BEACH_PITCH_MM);
            int top = (int) Math.round(near.top() / BEACH_PITCH_MM);
            for (int row = top; row < top + near.rows(); row++) {
                for (int column = left; column < left + near.columns(); column++) {
                    double luck = scatter.white(column, row);
                    if (luck >= sand) continue;
                    Point dot = new Point(column + scatter.white(~column, row), row + scatter.white(column, ~row))
                            .times(BEACH_PITCH_MM);
                    double depth = inland.at(dot);
                    if (depth > 0.25 && luck < sand * Scalars.ease(width, 0, depth) && window.contains(dot))
                        dots.add(dot);
                }
            }
        }
        return List.copyOf(dots);
    }

    /** Draws the ring in runs of a few weights: heavier on shaded shores, wavering, and light on small islets and in narrows. */
    private static void ink(
            Line ring,
            Pen pen,
            double swell,
            PaintContext context,
            NarrowChannelFinder narrowChannelFinder,
            List<Mark> marks) {
        Box area = context.area();
        if (!ring.bounds().meets(area)) return;
        Noise pressure = new Noise(20);
        double slightness = ring.bounds().longSide() < 4 ? 0.65 : 1;
        List<List<Line>> byWeight = Stream.<List<Line>>generate(ArrayList::new)
                .limit(INK_WEIGHTS + NarrowChannelFinder.GRADES)
                .toList();
        List<Point> run = new ArrayList<>();
        int current = 0;
        for (int i = 1; i < ring.size(); i++) {
            Point from = ring.point(i - 1);
            Point to = ring.point(i);
            int weight = -1;
            if (area.inset(from) >= -from.distance(to)) {
                double force =
                        0.5 + 0.3 * to.minus(from).unit().outward().dot(SHADED_SIDE) + 0.35 * pressure.at(from, 6);
                weight = swell == 0 ? 0 : Scalars.clamp((int) (force * INK_WEIGHTS), 0, INK_WEIGHTS - 1);
                int narrow = narrowChannelFinder.grade(from, to);
                if (narrow < NarrowChannelFinder.GRADES) weight = INK_WEIGHTS + narrow;
            }
            if (weight != current && !run.isEmpty()) {
                byWeight.get(current).add(Line.of(run));
                run.clear();
            }
            current = weight;
            if (weight >= 0 && run.isEmpty()) run.add(from);
            if (weight >= 0) run.add(to);
        }
        if (!run.isEmpty()) byWeight.get(current).add(Line.of(run));
        for (int weight = 0; weight < byWeight.size(); weight++) {
            Pen weighted = pen.scaled(
                    weight >= INK_WEIGHTS
                            ? Math.min(slightness, NarrowChannelFinder.share(weight - INK_WEIGHTS))
                            : slightness * (1 + swell * (2.0 * weight / (INK_WEIGHTS - 1) - 1)));
            List<Line> runs = byWeight.get(weight);
            // In batches, so that a tile need not look at the whole coast.
            for (int i = 0; i < runs.size(); i += 40) {
                Mark.Stroke batch =
                        Mark.Stroke.of(Java2dPaths.of(runs.subList(i, Math.min(runs.size(), i + 40))), weighted);
                marks.add(context.clearsForText() ? context.letters().cut(batch, LineGaps.MARGIN_MM) : batch);
            }
        }
    }
}
