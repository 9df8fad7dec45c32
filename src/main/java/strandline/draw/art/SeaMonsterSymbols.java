package strandline.draw.art;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.Colour;
import strandline.style.Pen;
import strandline.style.Style;

/** Monsters of the deep, each about a unit wide and afloat at the pen's origin. */
public final class SeaMonsterSymbols {
    private final SymbolPen pen;
    private final Style.Symbols style;
    private final SeededRandom random;

    private SeaMonsterSymbols(SymbolPen pen, Style.Symbols style) {
        this.pen = pen;
        this.style = style;
        random = pen.dice();
    }

    public static void draw(SymbolPen pen, Style.Symbols style, Colour hide) {
        SeaMonsterSymbols art = new SeaMonsterSymbols(pen, style);
        switch (pen.dice().roll(0, 6)) {
            case 0, 1, 4 -> art.serpent(hide);
            case 2 ->
                art.whale(new Colour(style.shade().over(style.walls().opaque().argb(), 1)));
            case 3, 5 -> art.leviathan(hide);
            default -> art.kraken(hide);
        }
        ShipSymbols.wash(pen, 0.5);
    }

    /** A tapering body along a spine, with fins on its back or suckers beneath. */
    private void limb(List<Point> spine, double from, double to, Colour hide, boolean finned) {
        List<Point> back = new ArrayList<>();
        List<Point> belly = new ArrayList<>();
        for (int i = 0; i < spine.size(); i++) {
            Point side = spine.get(Math.min(spine.size() - 1, i + 1))
                    .minus(spine.get(Math.max(0, i - 1)))
                    .unit()
                    .outward()
                    .times(Scalars.mix(from, to, i / (spine.size() - 1.0)));
            back.add(spine.get(i).plus(side));
            belly.add(spine.get(i).minus(side));
        }
        for (int i = 2; finned && i < spine.size() - 3; i += 2)
            pen.fine(0.7)
                    .shape(List.of(back.get(i), spine.get(i).towards(back.get(i), 2), back.get(i + 2)), style.roofs());
        pen.fill(SymbolPen.join(back, SymbolPen.reversed(belly)), hide);
        pen.fill(
                SymbolPen.join(
                        IntStream.range(0, spine.size())
                                .mapToObj(i -> spine.get(i).towards(belly.get(i), 0.3))
                                .toList(),
                        SymbolPen.reversed(belly)),
                style.walls());
        pen.lines(
                IntStream.range(1, spine.size() - 1)
                        .mapToObj(i -> List.of(spine.get(i).towards(belly.get(i), 0.3), belly.get(i)))
                        .toList(),
                0.5);
        pen.lines(List.of(back, belly), 1.1);
    }

    private void eye(double x, double y, double radius) {
        pen.fine(0.7).shape(SymbolPen.arc(x, y, radius, radius, 0, 360), style.walls());
        pen.fill(
                SymbolPen.arc(x + 0.2 * radius, y, radius / 2, radius / 2, 0, 360),
                pen.ink().colour());
    }

    private void serpent(Colour hide) {
        pen.shape(SymbolPen.points(-0.455, -0.15, -0.5, -0.22, -0.45, -0.2, -0.41, -0.24), style.roofs());
        limb(SymbolPen.spline(-0.455, -0.16, -0.45, -0.09, -0.41, -0.05, -0.39, 0), 0.006, 0.022, hide, false);
        limb(
                SymbolPen.spline(-0.32, 0, -0.295, -0.085, -0.235, -0.12, -0.175, -0.085, -0.15, 0),
                0.024,
                0.028,
                hide,
                true);
        limb(
                SymbolPen.spline(-0.075, 0, -0.045, -0.115, 0.025, -0.16, 0.095, -0.115, 0.125, 0),
                0.03,
                0.034,
                hide,
                true);
        limb(SymbolPen.spline(0.24, 0, 0.27, -0.09, 0.235, -0.2, 0.255, -0.29, 0.33, -0.31), 0.038, 0.026, hide, true);
        pen.inked(new Pen(style.roofs(), pen.ink().width()))
                .line(SymbolPen.spline(0.39, -0.292, 0.44, -0.275, 0.47, -0.285, 0.5, -0.27), 1.3);
        pen.shape(SymbolPen.points(0.335, -0.345, 0.28, -0.395, 0.31, -0.335), style.walls());
        pen.shape(
                SymbolPen.join(
                        SymbolPen.spline(0.31, -0.335, 0.36, -0.35, 0.4, -0.335, 0.46, -0.33),
                        SymbolPen.points(
                                0.455, -0.305, 0.44, -0.31, 0.43, -0.297, 0.42, -0.308, 0.375, -0.295, 0.435, -0.258),
                        SymbolPen.spline(0.425, -0.245, 0.36, -0.265, 0.315, -0.282)),
                hide);
        eye(0.365, -0.323, 0.011);
    }

    private void whale(Colour hide) {

        for (double reach : List.of(-0.13, -0.08, 0.07, 0.12))
            pen.swelling(
                    List.of(SymbolPen.spline(
                            0.23,
                            -0.21,
                            0.23 + 0.15 * reach,
                            -0.32,
                            0.23 + 0.6 * reach,
                            -0.3 - 0.7 * Math.abs(reach),
                            0.23 + reach,
                            -0.26 - 0.5 * Math.abs(reach))),
                    share -> 0.3 + Math.sin(Math.PI * share));
        pen.shape(
                SymbolPen.join(
                        SymbolPen.spline(-0.36, -0.2, -0.45, -0.22, -0.5, -0.31),
                        SymbolPen.curve(-0.5, -0.31, -0.41, -0.32, -0.365, -0.27),
                        SymbolPen.curve(-0.365, -0.27, -0.33, -0.34, -0.24, -0.34),
                        SymbolPen.spline(-0.24, -0.34, -0.27, -0.25, -0.33, -0.2)),
                hide);
        List<Point> back = SymbolPen.spline(
                -0.33, -0.21, -0.29, -0.11, -0.18, -0.09, 0, -0.17, 0.22, -0.215, 0.39, -0.17, 0.45, -0.07, 0.43, 0);
        pen.shape(SymbolPen.join(back, SymbolPen.spline(-0.27, 0, -0.35, -0.08, -0.365, -0.21)), hide);
        pen.fine(0.8)
                .shape(
                        SymbolPen.join(
                                SymbolPen.spline(0.45, -0.075, 0.34, -0.055, 0.24, -0.075),
                                SymbolPen.points(0.17, 0, 0.43, 0)),
                        style.walls());
        pen.flicks(
                back.subList(3, 33).stream()
                        .map(top -> SymbolPen.curve(
                                top,
                                top.plus(-0.022, -0.25 * top.y()),
                                top.plus(-0.008, -top.y() * random.between(0.4, 0.6))))
                        .toList(),
                0.8);
        pen.lines(
                Stream.of(0.25, 0.3, 0.35, 0.4)
                        .map(x -> SymbolPen.points(x, -0.052, x - 0.03, 0))
                        .toList(),
                0.5);
        pen.shape(
                SymbolPen.join(
                        SymbolPen.curve(0.12, -0.08, 0.04, -0.1, -0.02, -0.02),
                        SymbolPen.curve(-0.02, -0.02, 0.09, -0.01, 0.13, -0.05)),
                hide);
        eye(0.25, -0.095, 0.009);
    }

    /** A great scaled fish, rearing with its jaws open. */
    private void leviathan(Colour hide) {
        pen.shape(
                SymbolPen.points(
                        -0.36, -0.17, -0.49, -0.22, -0.44, -0.25, -0.47, -0.33, -0.38, -0.28, -0.33, -0.36, -0.31,
                        -0.27, -0.24, -0.29, -0.33, -0.17),
                style.roofs());
        limb(SymbolPen.spline(-0.345, -0.2, -0.335, -0.12, -0.29, -0.05, -0.25, 0), 0.014, 0.05, hide, false);
        List<Point> back = SymbolPen.spline(-0.16, 0, -0.06, -0.14, 0.1, -0.24, 0.27, -0.28, 0.44, -0.27);
        for (int i = 2; i < 16; i += 2)
            pen.fine(0.7).shape(List.of(back.get(i), back.get(i).plus(-0.045, -0.06), back.get(i + 2)), style.roofs());
        pen.shape(
                SymbolPen.points(0.43, -0.24, 0.27, -0.15, 0.44, -0.09),
                pen.ink().colour());
        pen.shape(
                SymbolPen.join(
                        back,
                        SymbolPen.points(0.47, -0.24, 0.28, -0.165, 0.48, -0.1),
                        SymbolPen.spline(0.45, -0.06, 0.36, -0.045, 0.28, 0)),
                hide);
        for (int i = 0; i < 4; i++) {
            double x = 0.32 + 0.036 * i;
            pen.fine(0.5)
                    .shape(
                            SymbolPen.points(
                                    x, -0.18 - 0.014 * i, x + 0.016, -0.158 - 0.012 * i, x + 0.026, -0.191 - 0.014 * i),
                            style.walls());
            pen.fine(0.5)
                    .shape(
                            SymbolPen.points(
                                    x,
                                    -0.152 + 0.012 * i,
                                    x + 0.018,
                                    -0.165 + 0.008 * i,
                                    x + 0.026,
                                    -0.143 + 0.012 * i),
                            style.walls());
        }
        pen.lines(
                IntStream.range(0, 36)
                        .mapToObj(i -> new Point(
                                -0.09 + 0.035 * (i % 9) + 0.017 * Math.floorDiv(i, 9),
                                -0.025 - 0.042 * Math.floorDiv(i, 9)))
                        .filter(at -> at.x() < 0.17 && at.y() > -0.12 - 0.75 * at.x() * (at.x() < 0 ? 1.4 : 0.8))
                        .map(at -> SymbolPen.arc(at.x(), at.y(), 0.016, 0.02, 100, 260))
                        .toList(),
                0.6);
        pen.line(SymbolPen.curve(0.22, -0.24, 0.15, -0.13, 0.23, -0.03), 1);
        eye(0.3, -0.232, 0.016);
    }

    private void kraken(Colour hide) {
        for (int side = -1; side <= 1; side += 2) {
            SeaMonsterSymbols arm = new SeaMonsterSymbols(pen.facing(side), style);
            double reach = random.between(0.85, 1.1);
            arm.limb(
                    SymbolPen.spline(
                            0.17,
                            0,
                            0.22,
                            -0.12,
                            0.19,
                            -0.25 * reach,
                            0.24,
                            -0.35 * reach,
                            0.3,
                            -0.33 * reach,
                            0.29,
                            -0.28 * reach,
                            0.265,
                            -0.29 * reach),
                    0.032,
                    0.003,
                    hide,
                    false);
            arm.limb(
                    SymbolPen.spline(
                            0.33,
                            0,
                            0.35,
                            -0.1,
                            0.42,
                            -0.16 / reach,
                            0.48,
                            -0.13 / reach,
                            0.465,
                            -0.085 / reach,
                            0.44,
                            -0.1 / reach),
                    0.026,
                    0.003,
                    hide,
                    false);
        }
        List<Point> head = SymbolPen.spline(
                -0.11, 0, -0.085, -0.08, -0.11, -0.19, -0.05, -0.29, 0.04, -0.3, 0.11, -0.2, 0.085, -0.08, 0.11, 0);
        pen.shape(head, hide);
        pen.flicks(
                IntStream.range(0, 12)
                        .mapToObj(i -> head.get(24 + i))
                        .map(top -> SymbolPen.curve(top, top.plus(-0.015, 0.015), top.plus(-0.04, 0.02)))
                        .toList(),
                0.6);
        for (int side = -1; side <= 1; side += 2) eye(0.05 * side, -0.06, 0.022);
    }
}
