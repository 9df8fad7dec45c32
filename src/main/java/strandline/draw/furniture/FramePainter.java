package strandline.draw.furniture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.art.SymbolPen;
import strandline.generate.furniture.FurnitureDesigns;
import strandline.geometry.Box;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.style.Colour;
import strandline.style.Style;

/** The border, in the margin between the map and the paper's edge. */
public final class FramePainter {
    private final Style.Frame style;
    private final Box inner;
    private final double margin;
    private final List<Mark> marks = new ArrayList<>();
    private final SymbolPen sheet;

    private FramePainter(MapDocument map) {
        style = map.style().frame();
        inner = map.sheet().neatline();
        margin = inner.minX();
        sheet = new SymbolPen(
                marks, Point.ZERO, 1, style.ink().scaled(map.sheet().detail()), new SeededRandom(0));
    }

    static Style.Border border(MapDocument map) {
        return map.shows(LayerId.FURNITURE) ? FurnitureDesigns.frame(map) : Style.Border.NONE;
    }

    /** Where the map itself is drawn: inside the frame, or with none, everywhere. */
    public static Box field(MapDocument map) {
        return border(map) == Style.Border.NONE
                ? map.sheet().extent().grown(100)
                : map.sheet().neatline();
    }

    public static List<Mark> paint(PaintContext context) {
        MapDocument map = context.map();
        FramePainter painter = new FramePainter(map);
        // Even a torn edge reaches no further in.
        if (painter.inner.grown(-2 * painter.margin).contains(context.area())) return List.of();
        switch (border(map)) {
            case GRADUATED -> painter.graduated();
            case RULED -> painter.ruled();
            case ORNATE -> painter.ornate();
            case BRAIDED -> painter.braided();
            case TORN -> painter.torn();
            case NONE, ANY -> {}
        }
        return painter.marks;
    }

    private void rule(double out, double weight) {
        sheet.line(inner.grown(out * margin).outline().points(), weight);
    }

    private void band(double from, double to, Colour colour) {
        sheet.fill(
                Java2dPaths.of(List.of(
                        inner.grown(to * margin).outline(),
                        inner.grown(from * margin).outline().reversed())),
                colour);
    }

    /** Draws a motif in each of an odd number of equal steps along every side. Its x runs 0 to 1; its y is in margins, outward. */
    private void repeat(double step, BiConsumer<Integer, UnaryOperator<List<Point>>> motif) {
        List<Point> corners = inner.outline().points();
        for (int side = 0; side < 4; side++) {
            Point start = corners.get(side);
            Point run = corners.get(side + 1).minus(start);
            int count = 2 * (int) Math.max(1, run.length() / (2 * step * margin)) + 1;
            for (int i = 0; i < count; i++) {
                int index = i;
                motif.accept(
                        i,
                        line -> line.stream()
                                .map(point -> start.plus(run.times((index + point.x()) / count))
                                        .plus(run.unit().outward().times(point.y() * margin)))
                                .toList());
            }
        }
    }

    /** A rosette in a square at each corner of a band. */
    private void cornerstones(double band) {
        for (Point corner : inner.grown(band * margin / 2).outline().corners()) {
            SymbolPen pen = sheet.part(corner.x(), corner.y(), 1.5 * band * margin);
            pen.shape(Box.around(Point.ZERO, 0.5).outline().corners(), style.fill());
            for (int petal = 0; petal < 8; petal++) {
                double turn = petal * Math.PI / 4;
                double length = petal % 2 == 0 ? 0.4 : 0.52;
                pen.fill(
                        SymbolPen.join(
                                        SymbolPen.curve(0, 0, length / 2, 0.17, length, 0),
                                        SymbolPen.curve(length, 0, length / 2, -0.17, 0, 0))
                                .stream()
                                .map(point -> point.turned(turn))
                                .toList(),
                        style.panel());
            }
            pen.fill(SymbolPen.arc(0, 0, 0.09, 0.09, 0, 360), style.accent());
        }
    }

    private void graduated() {
        band(0, 0.18, style.panel());
        repeat(1.7, (i, place) -> {
            if (i % 2 == 1) sheet.fill(place.apply(SymbolPen.points(0, 0, 1, 0, 1, 0.18, 0, 0.18)), style.fill());
        });
        rule(0, 1);
        rule(0.18, 1);
        rule(0.33, 2.6);
    }

    private void ruled() {
        rule(0, 1);
        rule(0.13, 3.2);
    }

    private void ornate() {
        band(0, 0.46, style.panel());
        repeat(0.62, (i, place) -> {
            double side = i % 2 == 0 ? 1 : -1;
            sheet.line(place.apply(SymbolPen.curve(0, 0.23, 0.5, 0.23 + 0.27 * side, 1, 0.23)), 0.9);
            sheet.fill(
                    place.apply(SymbolPen.join(
                            SymbolPen.curve(0.02, 0.23, 0.3, 0.23 + 0.07 * side, 0.72, 0.23 - 0.12 * side),
                            SymbolPen.curve(0.72, 0.23 - 0.12 * side, 0.3, 0.23 - 0.2 * side, 0.02, 0.23))),
                    style.fill());
            sheet.fill(place.apply(SymbolPen.arc(0.6, 0.23 + 0.035 * side, 0.06, 0.037, 0, 360)), style.accent());
        });
        rule(0, 1.8);
        rule(0.46, 1);
        rule(0.55, 2.6);
        cornerstones(0.46);
    }

    private void braided() {
        band(0, 0.34, style.fill());
        repeat(
                0.3,
                (i, place) -> sheet.shape(
                        place.apply(SymbolPen.join(
                                SymbolPen.curve(-0.3, 0.03, 0.3, 0.04, 0.45, 0.2),
                                SymbolPen.curve(0.45, 0.2, 0.6, 0.32, 1.3, 0.31),
                                SymbolPen.curve(1.3, 0.31, 1.3, 0.2, 1.1, 0.12),
                                SymbolPen.curve(1.1, 0.12, 0.7, 0, -0.3, 0.03))),
                        style.panel()));
        rule(0, 1.4);
        rule(0.34, 1.4);
        rule(0.45, 0.8);
        cornerstones(0.34);
    }

    /** A scorched, ragged edge. */
    private void torn() {
        Noise tears = new Noise(60);
        for (int layer = 0; layer < 6; layer++) {
            double inward = 0.62 - 0.1 * layer;
            Line edge = Curves.densified(inner.outline(), 0.4);
            Line ragged = Line.ring(IntStream.range(0, edge.size() - 1)
                    .mapToObj(i -> {
                        double tear = tears.fractal(edge.point(i), 5 * margin, 7, 0.58);
                        return edge.point(i)
                                .plus(edge.point(i)
                                        .minus(inner.centre())
                                        .unit()
                                        .times(margin
                                                * (0.12
                                                        - inward * (0.8 + 0.5 * Math.tanh(tear))
                                                        - 0.3 * Math.max(0, tear + 0.4))));
                    })
                    .toList());
            sheet.fill(
                    Java2dPaths.of(List.of(inner.grown(3 * margin + 100).outline(), ragged.reversed())),
                    layer == 5 ? style.fill() : style.fill().faded(0.07 + 0.03 * layer));
        }
    }
}
