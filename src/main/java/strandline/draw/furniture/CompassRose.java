package strandline.draw.furniture;

import java.util.List;
import strandline.document.furniture.Ornament;
import strandline.draw.Mark;
import strandline.draw.Scene;
import strandline.draw.art.Nib;
import strandline.geometry.Dice;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.style.Colour;
import strandline.style.LabelRole;
import strandline.style.Style;

/** A rose of sixteen points in a graduated ring. */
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
        FurniturePainter.text(
                scene, marks, "N", LabelRole.TITLE, 0.42 * compass.size(), nib.onSheet(new Point(0, -1.13)), 0);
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
