package strandline.draw.places;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import strandline.document.places.RoadKind;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.art.DashedLines;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.style.Pen;
import strandline.style.Style;

/** Highways as two unbroken lines, and ferries as long dashes with a boat. Roads, tracks and sea lanes are only dashed or dotted. */
public final class RoadKindPainter {
    private static final double HIGHWAY_HALF_WIDTH_MM = 0.36;
    private static final double HIGHWAY_PEN_SHARE = 0.7;
    private static final double BOAT_MM = 3.2;

    private RoadKindPainter() {}

    static List<Mark> highway(PaintContext context, Line path, Pen pen, Predicate<Point> alone) {
        Line middle = Curves.densified(Curves.smoothed(path, 0.3 * context.detail(), 0.3), 0.3);
        List<Line> edges = Curves.runs(middle, alone).stream()
                .filter(run -> run.size() > 1)
                .flatMap(run -> Stream.of(-1, 1)
                        .map(side -> Curves.offset(run, side * HIGHWAY_HALF_WIDTH_MM * context.detail())))
                .toList();
        return context.strokes(edges, pen.scaled(HIGHWAY_PEN_SHARE), point -> true);
    }

    static List<Mark> ferry(PaintContext context, Line path) {
        double unit = context.detail();
        Pen pen = context.style().ways().road().scaled(0.8 * unit);
        Point middle = new MeasuredLine(path).at(path.length() / 2);
        boolean hasBoat = path.length() > 2 * BOAT_MM * unit;
        List<Mark> marks = new ArrayList<>(DashedLines.around(
                context.letters(),
                path,
                pen,
                2.2 * unit,
                1.1 * unit,
                point -> !hasBoat || point.distance(middle) > 0.65 * BOAT_MM * unit));
        if (hasBoat)
            boat(new SymbolPen(marks, middle, BOAT_MM * unit, pen.scaled(0.7), new SeededRandom(0)), context.style());
        return marks;
    }

    private static void boat(SymbolPen pen, Style style) {
        pen.shape(
                SymbolPen.points(-0.2, 0, -0.2, -0.2, 0.2, -0.2, 0.2, 0),
                style.symbols().walls());
        pen.shape(
                SymbolPen.points(-0.5, -0.02, 0.5, -0.02, 0.32, 0.2, -0.32, 0.2),
                pen.ink().colour());
    }

    /** For a legend, about the pen's origin. */
    public static void sample(RoadKind kind, SymbolPen symbolPen, Style style) {
        SymbolPen pen = symbolPen.inked(style.ways().road());
        switch (kind) {
            case HIGHWAY ->
                pen.lines(
                        List.of(SymbolPen.points(-0.46, -0.07, 0.46, -0.07), SymbolPen.points(-0.46, 0.07, 0.46, 0.07)),
                        HIGHWAY_PEN_SHARE);
            case ROAD -> pen.lines(dashes(0.2, 0.36), 1);
            case TRACK -> pen.lines(dashes(0.09, 0.22), RoadPainter.TRACK_SHARE);
            case FERRY -> {
                pen.lines(List.of(SymbolPen.points(-0.46, 0, -0.34, 0), SymbolPen.points(0.34, 0, 0.46, 0)), 0.8);
                boat(pen.part(0, 0, 0.52).fine(0.56), style);
            }
        }
    }

    private static List<List<Point>> dashes(double on, double period) {
        return DoubleStream.iterate(-0.46, x -> x < 0.5, x -> x + period)
                .mapToObj(x -> SymbolPen.points(x, 0, x + on, 0))
                .toList();
    }
}
