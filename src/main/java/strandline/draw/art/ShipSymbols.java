package strandline.draw.art;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.Colour;
import strandline.style.Style;

/** Ships, each about a unit wide and afloat at the pen's origin. */
public final class ShipSymbols {
    private final SymbolPen pen;
    private final Style.Symbols style;

    private ShipSymbols(SymbolPen pen, Style.Symbols style) {
        this.pen = pen;
        this.style = style;
    }

    public static void draw(SymbolPen pen, Style.Symbols style) {
        ShipSymbols art = new ShipSymbols(pen, style);
        switch (pen.dice().roll(0, 2)) {
            case 0 -> art.carrack();
            case 1 -> art.longship();
            default -> art.dhow();
        }
        wash(pen, 0.48);
    }

    /** A small one, for a harbour. */
    public static void boat(SymbolPen pen, Style.Symbols style) {
        pen.line(SymbolPen.points(0, 0, 0, -1), 1);
        pen.shape(
                SymbolPen.join(
                        SymbolPen.curve(-0.26, -0.85, -0.12, -0.55, -0.28, -0.25),
                        SymbolPen.curve(0.28, -0.25, 0.5, -0.58, 0.28, -0.88)),
                style.walls());
        pen.shape(
                SymbolPen.join(
                        SymbolPen.points(-0.44, -0.18, 0, -0.08, 0.48, -0.2),
                        SymbolPen.curve(0.36, 0.1, 0, 0.24, -0.32, 0.1)),
                style.roofs());
    }

    private Colour timber() {
        return style.shade().isVisible()
                ? new Colour(style.shade()
                        .over(style.roofs().towards(style.walls(), 0.55).argb(), 0.8))
                : style.walls();
    }

    /** The water that something floats in. */
    static void wash(SymbolPen pen, double half) {
        SeededRandom random = pen.dice();
        for (int row = 0; row < 3; row++) {
            List<List<Point>> crests = new ArrayList<>();
            for (double x = -half + 0.11 * row; x < half - 0.1 - 0.1 * row; x += 0.1) {
                double y = 0.004 + 0.03 * row;
                if (row == 0 || random.chance(0.65))
                    crests.add(SymbolPen.curve(x, y - 0.014, x + 0.045, y + 0.026, x + 0.1, y - 0.014));
            }
            pen.swelling(crests, share -> 0.3 + 0.9 * Math.sin(Math.PI * share));
        }
    }

    private void squareSail(double x, double top, double width, double drop) {
        List<Point> leech = SymbolPen.curve(
                x + width / 2, top - 0.012, x + 0.9 * width, top + drop / 2, x + 0.56 * width, top + drop);
        List<Point> luff = SymbolPen.curve(
                x - 0.46 * width, top + drop + 0.012, x - 0.2 * width, top + drop / 2, x - width / 2, top + 0.012);
        pen.shape(
                SymbolPen.join(
                        leech,
                        SymbolPen.curve(leech.get(7), new Point(x + 0.1 * width, top + 0.8 * drop), luff.get(0)),
                        luff),
                style.walls());
        pen.flicks(
                Stream.of(-0.25, 0.0, 0.25)
                        .map(seam -> SymbolPen.curve(
                                x + seam * width,
                                top,
                                x + (seam + 0.36) * width,
                                top + 0.45 * drop,
                                x + (seam + 0.1) * width,
                                top + 0.86 * drop))
                        .toList(),
                0.55);
        pen.line(SymbolPen.points(x - 0.58 * width, top + 0.014, x + 0.58 * width, top - 0.014), 1.4);
    }

    private void pennant(double x, double y) {
        pen.fine(0.6)
                .shape(
                        SymbolPen.join(
                                SymbolPen.spline(x, y, x + 0.05, y - 0.012, x + 0.1, y + 0.01, x + 0.16, y),
                                SymbolPen.spline(x + 0.16, y, x + 0.1, y + 0.028, x + 0.05, y + 0.02, x, y + 0.036)),
                        style.roofs());
    }

    private void carrack() {
        pen.lines(
                List.of(
                        SymbolPen.points(0.5, -0.25, 0.21, -0.58, -0.02, -0.72, -0.25, -0.5, -0.39, -0.23),
                        SymbolPen.points(-0.14, -0.12, -0.02, -0.4, -0.08, -0.12)),
                0.5);
        pen.lines(
                List.of(
                        SymbolPen.points(-0.02, -0.1, -0.02, -0.78),
                        SymbolPen.points(0.21, -0.1, 0.21, -0.62),
                        SymbolPen.points(-0.25, -0.1, -0.25, -0.54),
                        SymbolPen.points(0.3, -0.14, 0.5, -0.25)),
                1.3);
        pen.shape(
                SymbolPen.join(
                        SymbolPen.points(-0.16, -0.52, -0.42, -0.28),
                        SymbolPen.curve(-0.42, -0.28, -0.3, -0.3, -0.17, -0.23),
                        SymbolPen.curve(-0.17, -0.23, -0.12, -0.38, -0.16, -0.52)),
                style.walls());
        squareSail(-0.02, -0.66, 0.16, 0.16);
        squareSail(-0.02, -0.46, 0.23, 0.27);
        squareSail(0.22, -0.53, 0.12, 0.12);
        squareSail(0.22, -0.39, 0.17, 0.19);
        pennant(-0.02, -0.78);
        pen.shape(
                SymbolPen.join(
                        SymbolPen.points(-0.4, -0.24, -0.24, -0.2, -0.23, -0.15, -0.14, -0.14),
                        SymbolPen.curve(-0.14, -0.11, 0.05, -0.08, 0.2, -0.12),
                        SymbolPen.points(0.21, -0.16, 0.37, -0.18),
                        SymbolPen.curve(0.36, -0.13, 0.32, -0.03, 0.24, 0.005),
                        SymbolPen.curve(-0.29, 0.005, -0.37, -0.08, -0.4, -0.24)),
                timber());
        pen.lines(
                List.of(
                        SymbolPen.curve(-0.37, -0.14, 0, 0, 0.35, -0.11),
                        SymbolPen.curve(-0.34, -0.07, 0, 0.02, 0.31, -0.055)),
                0.6);
    }

    private void longship() {
        pen.lines(List.of(SymbolPen.points(-0.38, -0.14, 0, -0.68, 0.38, -0.14)), 0.5);
        pen.line(SymbolPen.points(0, -0.08, 0, -0.74), 1.4);
        squareSail(-0.03, -0.62, 0.4, 0.42);
        for (double seam : List.of(-0.13, 0.03))
            pen.fill(
                    SymbolPen.join(
                            SymbolPen.curve(seam - 0.03, -0.615, seam + 0.11, -0.43, seam + 0.01, -0.24),
                            SymbolPen.curve(seam + 0.09, -0.245, seam + 0.2, -0.43, seam + 0.05, -0.62)),
                    style.roofs());
        pennant(0, -0.74);
        pen.shape(
                SymbolPen.join(
                        SymbolPen.spline(-0.38, -0.28, -0.44, -0.3, -0.46, -0.2, -0.4, -0.06, -0.28, 0.005),
                        SymbolPen.spline(0.28, 0.005, 0.4, -0.08, 0.43, -0.26),
                        SymbolPen.points(0.5, -0.27, 0.46, -0.33, 0.39, -0.33),
                        SymbolPen.spline(
                                0.38, -0.26, 0.33, -0.13, 0, -0.085, -0.34, -0.12, -0.42, -0.22, -0.38, -0.28)),
                timber());
        for (int i = 0; i < 7; i++)
            pen.fine(0.7)
                    .shape(
                            SymbolPen.arc(0.08 * (i - 3), -0.08 - 0.002 * (i - 3) * (i - 3), 0.034, 0.034, 0, 360),
                            i % 2 == 0 ? style.walls() : style.roofs());
    }

    private void dhow() {
        pen.lines(List.of(SymbolPen.points(0.06, -0.08, 0.1, -0.56), SymbolPen.points(-0.24, -0.1, -0.22, -0.42)), 1.3);
        for (SymbolPen sail : List.of(pen.part(-0.29, -0.05, 0.62), pen)) {
            sail.shape(
                    SymbolPen.join(
                            SymbolPen.curve(0.48, -0.22, 0.2, -0.52, -0.16, -0.76),
                            SymbolPen.curve(-0.16, -0.76, -0.02, -0.42, -0.13, -0.17),
                            SymbolPen.curve(-0.13, -0.17, 0.2, -0.27, 0.48, -0.22)),
                    style.walls());
            sail.flicks(
                    List.of(
                            SymbolPen.curve(0, -0.64, 0.09, -0.42, 0.03, -0.23),
                            SymbolPen.curve(0.15, -0.52, 0.21, -0.38, 0.18, -0.25),
                            SymbolPen.curve(0.3, -0.39, 0.33, -0.32, 0.32, -0.25)),
                    0.55);
            sail.line(SymbolPen.curve(0.5, -0.2, 0.2, -0.52, -0.18, -0.775), 1.5);
        }
        pennant(-0.18, -0.79);
        pen.shape(
                SymbolPen.join(
                        SymbolPen.points(-0.42, -0.17, -0.27, -0.15),
                        SymbolPen.curve(-0.26, -0.11, 0.15, -0.06, 0.48, -0.18),
                        SymbolPen.points(0.27, 0.005, -0.33, 0.005)),
                timber());
        pen.line(SymbolPen.curve(-0.37, -0.08, 0.05, -0.01, 0.38, -0.095), 0.6);
    }
}
