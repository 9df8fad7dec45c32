package strandline.draw.furniture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.furniture.FurniturePiece;
import strandline.document.sheet.Projection;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.generate.GeneratorSettings;
import strandline.generate.furniture.FurnitureGenerator;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.style.LabelRole;

/** Meridians and parallels at a round interval, numbered inside the frame. A sheet whose import was already flat has none. */
public final class Graticule {
    private static final List<Double> DEGREES =
            List.of(30.0, 20.0, 10.0, 5.0, 2.0, 1.0, 0.5, 0.25, 0.1, 0.05, 0.02, 0.01, 0.005);
    private static final int LEAST_PARALLELS = 5;

    private Graticule() {}

    public static List<Mark> paint(PaintContext context) {
        MapDocument map = context.map();
        Projection globe = map.sheet().geography();
        List<Mark> marks = new ArrayList<>();
        if (!new GeneratorSettings(map.furniture().recipe().settings()).is(FurnitureGenerator.GRATICULE, "yes")
                || !globe.isGeographic()) return marks;
        Box frame = map.sheet().neatline();
        Box span = Box.of(Curves.densified(frame.outline(), 10).points().stream()
                .map(globe::toSource)
                .toList());
        double step = DEGREES.stream()
                .filter(degrees -> span.height() / degrees >= LEAST_PARALLELS)
                .findFirst()
                .orElse(Math.max(span.height(), 1e-6));
        for (long i = (long) Math.ceil(span.minX() / step); i * step < span.maxX(); i++)
            line(
                    context,
                    new Point(i * step, span.minY()),
                    new Point(i * step, span.maxY()),
                    caption(Math.IEEEremainder(i * step, 360), "E", "W"),
                    marks);
        for (long i = (long) Math.ceil(span.minY() / step); i * step < span.maxY(); i++)
            line(
                    context,
                    new Point(span.minX(), i * step),
                    new Point(span.maxX(), i * step),
                    caption(i * step, "N", "S"),
                    marks);
        return marks;
    }

    private static String caption(double degrees, String more, String less) {
        return Scalars.plain(Scalars.rounded(Math.abs(degrees))) + "°"
                + (degrees == 0 ? "" : degrees > 0 ? more : less);
    }

    private static void line(PaintContext context, Point from, Point to, String caption, List<Mark> marks) {
        MapDocument map = context.map();
        Box frame = map.sheet().neatline();
        Projection globe = map.sheet().geography();
        Line line = Curves.densified(
                Line.of(IntStream.rangeClosed(0, 40)
                        .mapToObj(i -> globe.toSheet(from.towards(to, i / 40.0)))
                        .toList()),
                0.5);
        List<Box> pieces = map.furniture().items().stream()
                .filter(piece -> piece.isDrawnIn(map.style()))
                .map(FurniturePiece::bounds)
                .toList();
        Predicate<Point> open =
                point -> frame.contains(point) && pieces.stream().noneMatch(piece -> piece.contains(point));
        marks.addAll(context.strokes(
                List.of(line),
                context.style().frame().grid().scaled(context.detail() * (caption.equals("0°") ? 1.8 : 1)),
                open));
        double unit = context.detail();
        boolean meridian = from.x() == to.x();
        line.points().stream()
                .filter(frame.grown(-2 * unit)::contains)
                .findFirst()
                .map(at -> at.plus(meridian ? 0.8 * unit : -unit, meridian ? 0 : -1.7 * unit))
                .filter(at -> context.area().grown(14 * unit).contains(at)
                        && Box.around(at.plus(4 * unit, 0), 4 * unit, unit).outline().points().stream()
                                .allMatch(open)
                        && !context.meetsText(Box.around(at.plus(4 * unit, 0), 4 * unit, 1.5 * unit)))
                .ifPresent(at -> FurniturePainter.text(context, marks, caption, LabelRole.VILLAGE, 8 * unit, at, -1));
    }
}
