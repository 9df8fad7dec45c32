package strandline.draw.furniture;

import java.util.List;
import java.util.stream.IntStream;
import strandline.document.furniture.FurniturePiece;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.draw.art.SymbolPen;
import strandline.generate.furniture.FurnitureDesigns;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Line;
import strandline.style.ArtOptions;
import strandline.style.Colour;
import strandline.style.LabelRole;
import strandline.style.Style;

/** The compass, in each of its designs. */
public final class CompassRose {
    private CompassRose() {}

    /** The rose sits low in its box, to leave room for the N. */
    public static Point centre(FurniturePiece compass) {
        return compass.at().plus(0, 0.05 * compass.size());
    }

    static void paint(FurniturePiece compass, PaintContext context, List<Mark> marks) {
        Style.Frame style = context.style().frame();
        SymbolPen pen = new SymbolPen(
                marks,
                centre(compass),
                0.48 * compass.size(),
                style.ink().scaled(0.7 * Math.sqrt(compass.size() / 44)),
                new SeededRandom(0));
        switch (FurnitureDesigns.compass(context.map())) {
            case STAR -> star(pen, style);
            case LILY -> lily(pen, style);
            case SUN -> sun(pen, style);
            case NEEDLE -> needle(pen, style);
            case ROSE, ANY -> rose(pen, style);
        }
        if (FurnitureDesigns.compass(context.map()) != ArtOptions.Compass.LILY)
            FurniturePainter.text(
                    context, marks, "N", LabelRole.TITLE, 0.42 * compass.size(), pen.onSheet(new Point(0, -1.13)), 0);
    }

    private static void star(SymbolPen pen, Style.Frame style) {
        pen.lines(
                IntStream.range(0, 48)
                        .mapToObj(i -> List.of(
                                Point.polar(0.2, i * Math.PI / 24),
                                Point.polar(i % 2 == 0 ? 0.5 : 0.38, i * Math.PI / 24)))
                        .toList(),
                0.7);
        for (int i = 0; i < 4; i++) point(pen, (2 * i + 1) * Math.PI / 4, 0.58, 0.13, style.panel(), style.fill());
        for (int i = 0; i < 4; i++)
            point(pen, i * Math.PI / 2, i == 3 ? 1 : 0.85, 0.15, style.panel(), i == 3 ? style.accent() : style.fill());
    }

    /** A sailor's card, with a lily for north and a cross for east. */
    private static void lily(SymbolPen pen, Style.Frame style) {
        pen.shape(circle(0.74), style.panel());
        pen.lines(List.of(circle(0.7), circle(0.3)), 0.7);
        for (int i = 0; i < 16; i++)
            pen.shape(
                    List.of(
                            Point.polar(0.3, (2 * i + 0.3) * Math.PI / 16),
                            Point.polar(0.6, (2 * i + 1) * Math.PI / 16),
                            Point.polar(0.3, (2 * i + 1.7) * Math.PI / 16)),
                    style.accent());
        for (int i = 0; i < 16; i++) {
            double bearing = i * Math.PI / 8;
            if (i % 2 == 1)
                point(pen, bearing, 0.7, 0.16, style.panel(), style.panel().towards(style.fill(), 0.4));
        }
        for (int i = 0; i < 8; i++) point(pen, i * Math.PI / 4, 0.74, 0.2, style.panel(), style.fill());
        pen.shape(circle(0.12), style.accent());
        for (int side = -1; side <= 1; side += 2) {
            pen.facing(side)
                    .shape(
                            SymbolPen.join(
                                    SymbolPen.spline(0.02, -0.8, 0.08, -0.98, 0.19, -1.01, 0.22, -0.9),
                                    SymbolPen.spline(0.22, -0.9, 0.15, -0.93, 0.1, -0.87, 0.08, -0.76)),
                            style.accent());
            pen.facing(side)
                    .shape(
                            SymbolPen.join(
                                    SymbolPen.points(0, -0.74), SymbolPen.spline(0.03, -0.85, 0.075, -1.02, 0, -1.2)),
                            side < 0 ? style.panel() : style.fill());
        }
        pen.shape(new Box(-0.1, -0.84, 0.1, -0.8).outline().corners(), style.panel());
        pen.lines(List.of(SymbolPen.points(0.76, 0, 0.98, 0), SymbolPen.points(0.89, -0.08, 0.89, 0.08)), 3);
    }

    private static void sun(SymbolPen pen, Style.Frame style) {
        for (int i = 0; i < 12; i++) {
            double bearing = (i + 0.5) * Math.PI / 6;
            pen.shape(
                    SymbolPen.join(
                                    SymbolPen.spline(0.25, -0.07, 0.4, -0.02, 0.52, -0.05, 0.68, 0.02),
                                    SymbolPen.spline(0.68, 0.02, 0.53, 0.02, 0.42, 0.08, 0.25, 0.06))
                            .stream()
                            .map(point -> point.turned(bearing))
                            .toList(),
                    style.accent());
        }
        for (int i = 0; i < 4; i++) point(pen, i * Math.PI / 2, i == 3 ? 1 : 0.9, 0.17, style.panel(), style.fill());
        pen.fine(1.4).shape(circle(0.3), style.panel());
        pen.line(circle(0.25), 0.6);
        pen.line(
                IntStream.range(0, 60)
                        .mapToObj(i -> Point.polar(0.0033 * i, 0.3 * i))
                        .toList(),
                1.6);
    }

    private static void needle(SymbolPen pen, Style.Frame style) {
        pen.line(circle(0.4), 1.2);
        pen.lines(
                IntStream.range(0, 16)
                        .mapToObj(i -> List.of(
                                Point.polar(0.4, i * Math.PI / 8),
                                Point.polar(i % 4 == 0 ? 0.6 : 0.45, i * Math.PI / 8)))
                        .toList(),
                1);
        for (int side = -1; side <= 1; side += 2)
            pen.shape(SymbolPen.points(0, -0.95, 0.15 * side, 0.3, 0, 0.14), side < 0 ? style.panel() : style.fill());
    }

    private static void rose(SymbolPen pen, Style.Frame style) {
        pen.fill(circle(0.72), style.panel().faded(0.55));
        pen.shape(SymbolPen.join(circle(0.72), SymbolPen.reversed(circle(0.65))), style.panel());
        for (int i = 0; i < 32; i++)
            pen.fill(
                    SymbolPen.join(
                            SymbolPen.arc(0, 0, 0.72, 0.72, i * 11.25, i * 11.25 + 5.625),
                            SymbolPen.arc(0, 0, 0.685, 0.685, i * 11.25 + 5.625, i * 11.25)),
                    style.fill());
        pen.lines(List.of(circle(0.76), circle(0.685), circle(0.42)), 0.7);
        for (int i = 0; i < 8; i++)
            point(
                    pen,
                    (2 * i + 1) * Math.PI / 8,
                    0.56,
                    0.13,
                    style.panel(),
                    style.fill().towards(style.panel(), 0.45));
        for (int i = 0; i < 4; i++) point(pen, (2 * i + 1) * Math.PI / 4, 0.78, 0.17, style.panel(), style.accent());
        for (int i = 0; i < 4; i++) point(pen, i * Math.PI / 2, 1, 0.2, style.panel(), style.fill());
        pen.shape(circle(0.075), style.panel());
        pen.fill(circle(0.035), style.accent());
    }

    private static List<Point> circle(double radius) {
        return Line.circle(Point.ZERO, 100 * radius, 96).points().stream()
                .map(point -> point.times(0.01))
                .toList();
    }

    private static void point(SymbolPen pen, double bearing, double length, double waist, Colour light, Colour dark) {
        for (int side = -1; side <= 1; side += 2)
            pen.shape(
                    List.of(Point.ZERO, Point.polar(length, bearing), Point.polar(waist, bearing + side * Math.PI / 4)),
                    side < 0 ? light : dark);
    }
}
