package strandline.draw.furniture;

import java.util.List;
import java.util.stream.IntStream;
import strandline.document.furniture.Ornament;
import strandline.draw.Mark;
import strandline.draw.Scene;
import strandline.draw.art.Nib;
import strandline.generate.furniture.Designs;
import strandline.geometry.Box;
import strandline.geometry.Dice;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.style.Colour;
import strandline.style.LabelRole;
import strandline.style.Manner;
import strandline.style.Style;

/** The compass, in each of its designs. */
public final class CompassRose {
    private CompassRose() {}

    /** The rose sits low in its box, to leave room for the N. */
    public static Point centre(Ornament compass) {
        return compass.at().plus(0, 0.05 * compass.size());
    }

    static void paint(Ornament compass, Scene scene, List<Mark> marks) {
        Style.Frame style = scene.style().frame();
        Nib nib = new Nib(
                marks,
                centre(compass),
                0.48 * compass.size(),
                style.ink().scaled(0.7 * Math.sqrt(compass.size() / 44)),
                new Dice(0));
        switch (Designs.compass(scene.map())) {
            case STAR -> star(nib, style);
            case LILY -> lily(nib, style);
            case SUN -> sun(nib, style);
            case NEEDLE -> needle(nib, style);
            case ROSE, ANY -> rose(nib, style);
        }
        if (Designs.compass(scene.map()) != Manner.Compass.LILY)
            FurniturePainter.text(
                    scene, marks, "N", LabelRole.TITLE, 0.42 * compass.size(), nib.onSheet(new Point(0, -1.13)), 0);
    }

    private static void star(Nib nib, Style.Frame style) {
        nib.lines(
                IntStream.range(0, 48)
                        .mapToObj(i -> List.of(
                                Point.polar(0.2, i * Math.PI / 24),
                                Point.polar(i % 2 == 0 ? 0.5 : 0.38, i * Math.PI / 24)))
                        .toList(),
                0.7);
        for (int i = 0; i < 4; i++) point(nib, (2 * i + 1) * Math.PI / 4, 0.58, 0.13, style.panel(), style.fill());
        for (int i = 0; i < 4; i++)
            point(nib, i * Math.PI / 2, i == 3 ? 1 : 0.85, 0.15, style.panel(), i == 3 ? style.accent() : style.fill());
    }

    /** A sailor's card, with a lily for north and a cross for east. */
    private static void lily(Nib nib, Style.Frame style) {
        nib.shape(circle(0.74), style.panel());
        nib.lines(List.of(circle(0.7), circle(0.3)), 0.7);
        for (int i = 0; i < 16; i++)
            nib.shape(
                    List.of(
                            Point.polar(0.3, (2 * i + 0.3) * Math.PI / 16),
                            Point.polar(0.6, (2 * i + 1) * Math.PI / 16),
                            Point.polar(0.3, (2 * i + 1.7) * Math.PI / 16)),
                    style.accent());
        for (int i = 0; i < 16; i++) {
            double bearing = i * Math.PI / 8;
            if (i % 2 == 1)
                point(nib, bearing, 0.7, 0.16, style.panel(), style.panel().towards(style.fill(), 0.4));
        }
        for (int i = 0; i < 8; i++) point(nib, i * Math.PI / 4, 0.74, 0.2, style.panel(), style.fill());
        nib.shape(circle(0.12), style.accent());
        for (int side = -1; side <= 1; side += 2) {
            nib.facing(side)
                    .shape(
                            Nib.join(
                                    Nib.spline(0.02, -0.8, 0.08, -0.98, 0.19, -1.01, 0.22, -0.9),
                                    Nib.spline(0.22, -0.9, 0.15, -0.93, 0.1, -0.87, 0.08, -0.76)),
                            style.accent());
            nib.facing(side)
                    .shape(
                            Nib.join(Nib.points(0, -0.74), Nib.spline(0.03, -0.85, 0.075, -1.02, 0, -1.2)),
                            side < 0 ? style.panel() : style.fill());
        }
        nib.shape(new Box(-0.1, -0.84, 0.1, -0.8).outline().corners(), style.panel());
        nib.lines(List.of(Nib.points(0.76, 0, 0.98, 0), Nib.points(0.89, -0.08, 0.89, 0.08)), 3);
    }

    private static void sun(Nib nib, Style.Frame style) {
        for (int i = 0; i < 12; i++) {
            double bearing = (i + 0.5) * Math.PI / 6;
            nib.shape(
                    Nib.join(
                                    Nib.spline(0.25, -0.07, 0.4, -0.02, 0.52, -0.05, 0.68, 0.02),
                                    Nib.spline(0.68, 0.02, 0.53, 0.02, 0.42, 0.08, 0.25, 0.06))
                            .stream()
                            .map(point -> point.turned(bearing))
                            .toList(),
                    style.accent());
        }
        for (int i = 0; i < 4; i++) point(nib, i * Math.PI / 2, i == 3 ? 1 : 0.9, 0.17, style.panel(), style.fill());
        nib.fine(1.4).shape(circle(0.3), style.panel());
        nib.line(circle(0.25), 0.6);
        nib.line(
                IntStream.range(0, 60)
                        .mapToObj(i -> Point.polar(0.0033 * i, 0.3 * i))
                        .toList(),
                1.6);
    }

    private static void needle(Nib nib, Style.Frame style) {
        nib.line(circle(0.4), 1.2);
        nib.lines(
                IntStream.range(0, 16)
                        .mapToObj(i -> List.of(
                                Point.polar(0.4, i * Math.PI / 8),
                                Point.polar(i % 4 == 0 ? 0.6 : 0.45, i * Math.PI / 8)))
                        .toList(),
                1);
        for (int side = -1; side <= 1; side += 2)
            nib.shape(Nib.points(0, -0.95, 0.15 * side, 0.3, 0, 0.14), side < 0 ? style.panel() : style.fill());
    }

    private static void rose(Nib nib, Style.Frame style) {
        nib.fill(circle(0.72), style.panel().faded(0.55));
        nib.shape(Nib.join(circle(0.72), Nib.reversed(circle(0.65))), style.panel());
        for (int i = 0; i < 32; i++)
            nib.fill(
                    Nib.join(
                            Nib.arc(0, 0, 0.72, 0.72, i * 11.25, i * 11.25 + 5.625),
                            Nib.arc(0, 0, 0.685, 0.685, i * 11.25 + 5.625, i * 11.25)),
                    style.fill());
        nib.lines(List.of(circle(0.76), circle(0.685), circle(0.42)), 0.7);
        for (int i = 0; i < 8; i++)
            point(
                    nib,
                    (2 * i + 1) * Math.PI / 8,
                    0.56,
                    0.13,
                    style.panel(),
                    style.fill().towards(style.panel(), 0.45));
        for (int i = 0; i < 4; i++) point(nib, (2 * i + 1) * Math.PI / 4, 0.78, 0.17, style.panel(), style.accent());
        for (int i = 0; i < 4; i++) point(nib, i * Math.PI / 2, 1, 0.2, style.panel(), style.fill());
        nib.shape(circle(0.075), style.panel());
        nib.fill(circle(0.035), style.accent());
    }

    private static List<Point> circle(double radius) {
        return Line.circle(Point.ZERO, 100 * radius, 96).points().stream()
                .map(point -> point.times(0.01))
                .toList();
    }

    private static void point(Nib nib, double bearing, double length, double waist, Colour light, Colour dark) {
        for (int side = -1; side <= 1; side += 2)
            nib.shape(
                    List.of(Point.ZERO, Point.polar(length, bearing), Point.polar(waist, bearing + side * Math.PI / 4)),
                    side < 0 ? light : dark);
    }
}
