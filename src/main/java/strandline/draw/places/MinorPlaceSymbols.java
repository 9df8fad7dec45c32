package strandline.draw.places;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Point;
import strandline.style.Colour;
import strandline.style.Pen;
import strandline.style.Style;

/** The lesser places, which are the same in every culture. */
final class MinorPlaceSymbols extends BuildingParts {
    MinorPlaceSymbols(SymbolPen pen, Style.Symbols style) {
        super(pen, style);
    }

    void castle() {
        tower(0, 0.3, 0.3, 0.54, false);
        flag(0, -0.24, 0.18);
        pen.shape(battlements(-0.32, 0.1, 0.32, 0.38, 6), style.walls());
        tower(-0.36, 0.4, 0.2, 0.46, false);
        tower(0.36, 0.4, 0.2, 0.46, false);
        door(0, 0.38, 0.16, 0.19);
    }

    void temple() {
        pen.shape(box(-0.34, -0.1, 0.34, 0.28), shaded(style.walls()));
        for (double x : List.of(-0.31, -0.105, 0.105, 0.31))
            pen.inked(pen.ink().scaled(0.7)).shape(box(x - 0.05, -0.1, x + 0.05, 0.28), style.walls());
        pen.shape(SymbolPen.points(-0.46, -0.1, 0, -0.4, 0.46, -0.1), style.roofs());
        pen.shape(box(-0.46, 0.28, 0.46, 0.38), style.walls());
    }

    void inn() {
        pen.shape(box(0, -0.3, 0.09, 0), style.walls());
        house(-0.12, 0.38, 0.72);
        pen.line(SymbolPen.points(0.33, 0.38, 0.33, -0.2, 0.54, -0.2), 1);
        pen.inked(pen.ink().scaled(0.7)).shape(box(0.39, -0.14, 0.54, 0.03), style.roofs());
    }

    void mine() {
        for (int side = -1; side <= 1; side += 2) {
            pen.line(SymbolPen.points(-0.36 * side, 0.38, 0.24 * side, -0.22), 2);
            pen.shape(
                    SymbolPen.join(
                            SymbolPen.curve(-0.02 * side, -0.4, 0.38 * side, -0.38, 0.46 * side, 0.04),
                            SymbolPen.curve(0.46 * side, 0.04, 0.26 * side, -0.24, -0.02 * side, -0.4)),
                    shaded(style.walls()));
        }
    }

    void camp() {
        tent(0.22, 0.2, 0.5);
        tent(-0.16, 0.38, 0.64);
        flag(-0.16, 0.38 - 0.64 * 0.8, 0.2);
    }

    private void tent(double x, double ground, double width) {
        double top = ground - 0.8 * width;
        pen.shape(
                SymbolPen.join(
                        SymbolPen.curve(x - width / 2, ground, x - 0.14 * width, ground - 0.3 * width, x, top),
                        SymbolPen.curve(x, top, x + 0.14 * width, ground - 0.3 * width, x + width / 2, ground)),
                style.walls());
        pen.fill(
                SymbolPen.points(x - 0.12 * width, ground, x, ground - 0.42 * width, x + 0.12 * width, ground),
                pen.ink().colour());
    }

    void bridge() {
        pen.shape(
                SymbolPen.join(
                        SymbolPen.points(-0.5, 0.28),
                        SymbolPen.curve(-0.5, -0.02, 0, -0.34, 0.5, -0.02),
                        SymbolPen.points(0.5, 0.28),
                        SymbolPen.arc(0, 0.28, 0.25, 0.3, 360, 180)),
                style.walls());
        pen.line(SymbolPen.curve(-0.5, 0.07, 0, -0.25, 0.5, 0.07), 0.6);
        pen.line(
                SymbolPen.join(
                        SymbolPen.curve(-0.2, 0.34, -0.1, 0.42, 0, 0.34),
                        SymbolPen.curve(0, 0.34, 0.1, 0.42, 0.2, 0.34)),
                0.7);
    }

    void battlefield() {
        for (int side = -1; side <= 1; side += 2) {
            pen.shape(
                    SymbolPen.points(
                            -0.25 * side,
                            0.15,
                            0.31 * side,
                            -0.39,
                            0.43 * side,
                            -0.42,
                            0.4 * side,
                            -0.3,
                            -0.16 * side,
                            0.24),
                    style.walls());
            pen.lines(
                    List.of(
                            SymbolPen.points(-0.34 * side, 0.06, -0.07 * side, 0.33),
                            SymbolPen.points(-0.21 * side, 0.2, -0.4 * side, 0.39)),
                    1.8);
        }
    }

    void portal() {
        pen.shape(
                SymbolPen.join(
                        SymbolPen.points(-0.38, 0.38),
                        SymbolPen.arc(0, -0.04, 0.38, 0.38, 180, 360),
                        SymbolPen.points(0.38, 0.38)),
                style.walls());
        pen.shape(
                SymbolPen.join(
                        SymbolPen.points(-0.22, 0.38),
                        SymbolPen.arc(0, -0.04, 0.22, 0.22, 180, 360),
                        SymbolPen.points(0.22, 0.38)),
                style.roofs());
        pen.inked(new Pen(style.walls(), pen.ink().width()))
                .line(
                        IntStream.range(0, 28)
                                .mapToObj(i -> Point.polar(0.006 * i, 0.42 * i).plus(0, 0.08))
                                .toList(),
                        0.9);
        pen.line(SymbolPen.points(-0.5, 0.38, 0.5, 0.38), 1);
    }

    void lair() {
        pen.shape(
                pen.broken(
                        SymbolPen.points(
                                -0.5, 0.36, -0.4, -0.08, -0.36, -0.4, -0.16, -0.22, 0.16, -0.22, 0.36, -0.4, 0.4, -0.08,
                                0.5, 0.36),
                        0.06,
                        1),
                shaded(style.walls()));
        pen.fill(SymbolPen.arc(0, 0.36, 0.3, 0.42, 180, 360), pen.ink().colour());
        for (int side = -1; side <= 1; side += 2)
            pen.fill(SymbolPen.points(0.04 * side, 0.19, 0.2 * side, 0.1, 0.16 * side, 0.21), style.treasure());
    }

    void mill() {
        pen.shape(SymbolPen.points(-0.2, 0.42, -0.12, -0.08, 0.12, -0.08, 0.2, 0.42), style.walls());
        pen.shape(SymbolPen.arc(0, -0.08, 0.15, 0.16, 180, 360), style.roofs());
        door(0, 0.42, 0.11, 0.17);
        double turn = random.between(0.5, 1.05);
        for (int sail = 0; sail < 4; sail++) {
            double bearing = turn + sail * Math.PI / 2;
            pen.fine(0.7)
                    .shape(
                            SymbolPen.points(0, 0, 0.46, 0, 0.46, 0.12, 0.13, 0.09).stream()
                                    .map(point -> point.turned(bearing).plus(0, -0.1))
                                    .toList(),
                            style.walls());
        }
    }

    void spring(Colour water) {
        pen.shape(SymbolPen.arc(0, 0.22, 0.42, 0.17, 0, 360), water);
        pen.flicks(
                Stream.of(-0.3, -0.12, 0.14, 0.3)
                        .map(reach -> SymbolPen.curve(0, 0.2, 0.2 * reach, -0.75 + Math.abs(reach), reach, -0.1))
                        .toList(),
                1.1);
    }
}
