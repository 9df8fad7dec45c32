package strandline.draw.art;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.geometry.Dice;
import strandline.geometry.Point;
import strandline.geometry.Scalars;
import strandline.style.Colour;
import strandline.style.Pen;
import strandline.style.Style;

/** Ships and beasts, each about a unit wide and afloat at the nib's origin. */
public final class SeaLife {
    private final Nib nib;
    private final Style.Symbols style;
    private final Dice dice;

    private SeaLife(Nib nib, Style.Symbols style) {
        this.nib = nib;
        this.style = style;
        dice = nib.dice();
    }

    public static void ship(Nib nib, Style.Symbols style) {
        SeaLife art = new SeaLife(nib, style);
        switch (nib.dice().roll(0, 2)) {
            case 0 -> art.carrack();
            case 1 -> art.longship();
            default -> art.dhow();
        }
        art.wash(0.48);
    }

    /** A small one, for a harbour. */
    public static void boat(Nib nib, Style.Symbols style) {
        nib.line(Nib.points(0, 0, 0, -1), 1);
        nib.shape(
                Nib.join(
                        Nib.curve(-0.26, -0.85, -0.12, -0.55, -0.28, -0.25),
                        Nib.curve(0.28, -0.25, 0.5, -0.58, 0.28, -0.88)),
                style.walls());
        nib.shape(
                Nib.join(Nib.points(-0.44, -0.18, 0, -0.08, 0.48, -0.2), Nib.curve(0.36, 0.1, 0, 0.24, -0.32, 0.1)),
                style.roofs());
    }

    public static void beast(Nib nib, Style.Symbols style, Colour hide) {
        SeaLife art = new SeaLife(nib, style);
        switch (nib.dice().roll(0, 4)) {
            case 0, 1 -> art.serpent(hide);
            case 2 ->
                art.whale(new Colour(style.shade().over(style.walls().opaque().argb(), 1)));
            case 3 -> art.leviathan(hide);
            default -> art.kraken(hide);
        }
        art.wash(0.5);
    }

    private Colour timber() {
        return style.shade().isVisible()
                ? new Colour(style.shade()
                        .over(style.roofs().towards(style.walls(), 0.55).argb(), 0.8))
                : style.walls();
    }

    private void wash(double half) {
        for (int row = 0; row < 3; row++) {
            List<List<Point>> crests = new ArrayList<>();
            for (double x = -half + 0.11 * row; x < half - 0.1 - 0.1 * row; x += 0.1) {
                double y = 0.004 + 0.03 * row;
                if (row == 0 || dice.chance(0.65))
                    crests.add(Nib.curve(x, y - 0.014, x + 0.045, y + 0.026, x + 0.1, y - 0.014));
            }
            nib.swelling(crests, share -> 0.3 + 0.9 * Math.sin(Math.PI * share));
        }
    }

    private void squareSail(double x, double top, double width, double drop) {
        List<Point> leech =
                Nib.curve(x + width / 2, top - 0.012, x + 0.9 * width, top + drop / 2, x + 0.56 * width, top + drop);
        List<Point> luff = Nib.curve(
                x - 0.46 * width, top + drop + 0.012, x - 0.2 * width, top + drop / 2, x - width / 2, top + 0.012);
        nib.shape(
                Nib.join(
                        leech,
                        Nib.curve(leech.get(7), new Point(x + 0.1 * width, top + 0.8 * drop), luff.get(0)),
                        luff),
                style.walls());
        nib.flicks(
                Stream.of(-0.25, 0.0, 0.25)
                        .map(seam -> Nib.curve(
                                x + seam * width,
                                top,
                                x + (seam + 0.36) * width,
                                top + 0.45 * drop,
                                x + (seam + 0.1) * width,
                                top + 0.86 * drop))
                        .toList(),
                0.55);
        nib.line(Nib.points(x - 0.58 * width, top + 0.014, x + 0.58 * width, top - 0.014), 1.4);
    }

    private void pennant(double x, double y) {
        nib.fine(0.6)
                .shape(
                        Nib.join(
                                Nib.spline(x, y, x + 0.05, y - 0.012, x + 0.1, y + 0.01, x + 0.16, y),
                                Nib.spline(x + 0.16, y, x + 0.1, y + 0.028, x + 0.05, y + 0.02, x, y + 0.036)),
                        style.roofs());
    }

    private void carrack() {
        nib.lines(
                List.of(
                        Nib.points(0.5, -0.25, 0.21, -0.58, -0.02, -0.72, -0.25, -0.5, -0.39, -0.23),
                        Nib.points(-0.14, -0.12, -0.02, -0.4, -0.08, -0.12)),
                0.5);
        nib.lines(
                List.of(
                        Nib.points(-0.02, -0.1, -0.02, -0.78),
                        Nib.points(0.21, -0.1, 0.21, -0.62),
                        Nib.points(-0.25, -0.1, -0.25, -0.54),
                        Nib.points(0.3, -0.14, 0.5, -0.25)),
                1.3);
        nib.shape(
                Nib.join(
                        Nib.points(-0.16, -0.52, -0.42, -0.28),
                        Nib.curve(-0.42, -0.28, -0.3, -0.3, -0.17, -0.23),
                        Nib.curve(-0.17, -0.23, -0.12, -0.38, -0.16, -0.52)),
                style.walls());
        squareSail(-0.02, -0.66, 0.16, 0.16);
        squareSail(-0.02, -0.46, 0.23, 0.27);
        squareSail(0.22, -0.53, 0.12, 0.12);
        squareSail(0.22, -0.39, 0.17, 0.19);
        pennant(-0.02, -0.78);
        nib.shape(
                Nib.join(
                        Nib.points(-0.4, -0.24, -0.24, -0.2, -0.23, -0.15, -0.14, -0.14),
                        Nib.curve(-0.14, -0.11, 0.05, -0.08, 0.2, -0.12),
                        Nib.points(0.21, -0.16, 0.37, -0.18),
                        Nib.curve(0.36, -0.13, 0.32, -0.03, 0.24, 0.005),
                        Nib.curve(-0.29, 0.005, -0.37, -0.08, -0.4, -0.24)),
                timber());
        nib.lines(
                List.of(Nib.curve(-0.37, -0.14, 0, 0, 0.35, -0.11), Nib.curve(-0.34, -0.07, 0, 0.02, 0.31, -0.055)),
                0.6);
    }

    private void longship() {
        nib.lines(List.of(Nib.points(-0.38, -0.14, 0, -0.68, 0.38, -0.14)), 0.5);
        nib.line(Nib.points(0, -0.08, 0, -0.74), 1.4);
        squareSail(-0.03, -0.62, 0.4, 0.42);
        for (double seam : List.of(-0.13, 0.03))
            nib.fill(
                    Nib.join(
                            Nib.curve(seam - 0.03, -0.615, seam + 0.11, -0.43, seam + 0.01, -0.24),
                            Nib.curve(seam + 0.09, -0.245, seam + 0.2, -0.43, seam + 0.05, -0.62)),
                    style.roofs());
        pennant(0, -0.74);
        nib.shape(
                Nib.join(
                        Nib.spline(-0.38, -0.28, -0.44, -0.3, -0.46, -0.2, -0.4, -0.06, -0.28, 0.005),
                        Nib.spline(0.28, 0.005, 0.4, -0.08, 0.43, -0.26),
                        Nib.points(0.5, -0.27, 0.46, -0.33, 0.39, -0.33),
                        Nib.spline(0.38, -0.26, 0.33, -0.13, 0, -0.085, -0.34, -0.12, -0.42, -0.22, -0.38, -0.28)),
                timber());
        for (int i = 0; i < 7; i++)
            nib.fine(0.7)
                    .shape(
                            Nib.arc(0.08 * (i - 3), -0.08 - 0.002 * (i - 3) * (i - 3), 0.034, 0.034, 0, 360),
                            i % 2 == 0 ? style.walls() : style.roofs());
    }

    private void dhow() {
        nib.lines(List.of(Nib.points(0.06, -0.08, 0.1, -0.56), Nib.points(-0.24, -0.1, -0.22, -0.42)), 1.3);
        for (Nib sail : List.of(nib.part(-0.29, -0.05, 0.62), nib)) {
            sail.shape(
                    Nib.join(
                            Nib.curve(0.48, -0.22, 0.2, -0.52, -0.16, -0.76),
                            Nib.curve(-0.16, -0.76, -0.02, -0.42, -0.13, -0.17),
                            Nib.curve(-0.13, -0.17, 0.2, -0.27, 0.48, -0.22)),
                    style.walls());
            sail.flicks(
                    List.of(
                            Nib.curve(0, -0.64, 0.09, -0.42, 0.03, -0.23),
                            Nib.curve(0.15, -0.52, 0.21, -0.38, 0.18, -0.25),
                            Nib.curve(0.3, -0.39, 0.33, -0.32, 0.32, -0.25)),
                    0.55);
            sail.line(Nib.curve(0.5, -0.2, 0.2, -0.52, -0.18, -0.775), 1.5);
        }
        pennant(-0.18, -0.79);
        nib.shape(
                Nib.join(
                        Nib.points(-0.42, -0.17, -0.27, -0.15),
                        Nib.curve(-0.26, -0.11, 0.15, -0.06, 0.48, -0.18),
                        Nib.points(0.27, 0.005, -0.33, 0.005)),
                timber());
        nib.line(Nib.curve(-0.37, -0.08, 0.05, -0.01, 0.38, -0.095), 0.6);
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
            nib.fine(0.7)
                    .shape(List.of(back.get(i), spine.get(i).towards(back.get(i), 2), back.get(i + 2)), style.roofs());
        nib.fill(Nib.join(back, Nib.reversed(belly)), hide);
        nib.fill(
                Nib.join(
                        IntStream.range(0, spine.size())
                                .mapToObj(i -> spine.get(i).towards(belly.get(i), 0.3))
                                .toList(),
                        Nib.reversed(belly)),
                style.walls());
        nib.lines(
                IntStream.range(1, spine.size() - 1)
                        .mapToObj(i -> List.of(spine.get(i).towards(belly.get(i), 0.3), belly.get(i)))
                        .toList(),
                0.5);
        nib.lines(List.of(back, belly), 1.1);
    }

    private void eye(double x, double y, double radius) {
        nib.fine(0.7).shape(Nib.arc(x, y, radius, radius, 0, 360), style.walls());
        nib.fill(
                Nib.arc(x + 0.2 * radius, y, radius / 2, radius / 2, 0, 360),
                nib.ink().colour());
    }

    private void serpent(Colour hide) {
        nib.shape(Nib.points(-0.455, -0.15, -0.5, -0.22, -0.45, -0.2, -0.41, -0.24), style.roofs());
        limb(Nib.spline(-0.455, -0.16, -0.45, -0.09, -0.41, -0.05, -0.39, 0), 0.006, 0.022, hide, false);
        limb(Nib.spline(-0.32, 0, -0.295, -0.085, -0.235, -0.12, -0.175, -0.085, -0.15, 0), 0.024, 0.028, hide, true);
        limb(Nib.spline(-0.075, 0, -0.045, -0.115, 0.025, -0.16, 0.095, -0.115, 0.125, 0), 0.03, 0.034, hide, true);
        limb(Nib.spline(0.24, 0, 0.27, -0.09, 0.235, -0.2, 0.255, -0.29, 0.33, -0.31), 0.038, 0.026, hide, true);
        nib.inked(new Pen(style.roofs(), nib.ink().width()))
                .line(Nib.spline(0.39, -0.292, 0.44, -0.275, 0.47, -0.285, 0.5, -0.27), 1.3);
        nib.shape(Nib.points(0.335, -0.345, 0.28, -0.395, 0.31, -0.335), style.walls());
        nib.shape(
                Nib.join(
                        Nib.spline(0.31, -0.335, 0.36, -0.35, 0.4, -0.335, 0.46, -0.33),
                        Nib.points(
                                0.455, -0.305, 0.44, -0.31, 0.43, -0.297, 0.42, -0.308, 0.375, -0.295, 0.435, -0.258),
                        Nib.spline(0.425, -0.245, 0.36, -0.265, 0.315, -0.282)),
                hide);
        eye(0.365, -0.323, 0.011);
    }

    private void whale(Colour hide) {

        for (double reach : List.of(-0.13, -0.08, 0.07, 0.12))
            nib.swelling(
                    List.of(Nib.spline(
                            0.23,
                            -0.21,
                            0.23 + 0.15 * reach,
                            -0.32,
                            0.23 + 0.6 * reach,
                            -0.3 - 0.7 * Math.abs(reach),
                            0.23 + reach,
                            -0.26 - 0.5 * Math.abs(reach))),
                    share -> 0.3 + Math.sin(Math.PI * share));
        nib.shape(
                Nib.join(
                        Nib.spline(-0.36, -0.2, -0.45, -0.22, -0.5, -0.31),
                        Nib.curve(-0.5, -0.31, -0.41, -0.32, -0.365, -0.27),
                        Nib.curve(-0.365, -0.27, -0.33, -0.34, -0.24, -0.34),
                        Nib.spline(-0.24, -0.34, -0.27, -0.25, -0.33, -0.2)),
                hide);
        List<Point> back = Nib.spline(
                -0.33, -0.21, -0.29, -0.11, -0.18, -0.09, 0, -0.17, 0.22, -0.215, 0.39, -0.17, 0.45, -0.07, 0.43, 0);
        nib.shape(Nib.join(back, Nib.spline(-0.27, 0, -0.35, -0.08, -0.365, -0.21)), hide);
        nib.fine(0.8)
                .shape(
                        Nib.join(Nib.spline(0.45, -0.075, 0.34, -0.055, 0.24, -0.075), Nib.points(0.17, 0, 0.43, 0)),
                        style.walls());
        nib.flicks(
                back.subList(3, 33).stream()
                        .map(top -> Nib.curve(
                                top,
                                top.plus(-0.022, -0.25 * top.y()),
                                top.plus(-0.008, -top.y() * dice.between(0.4, 0.6))))
                        .toList(),
                0.8);
        nib.lines(
                Stream.of(0.25, 0.3, 0.35, 0.4)
                        .map(x -> Nib.points(x, -0.052, x - 0.03, 0))
                        .toList(),
                0.5);
        nib.shape(
                Nib.join(
                        Nib.curve(0.12, -0.08, 0.04, -0.1, -0.02, -0.02),
                        Nib.curve(-0.02, -0.02, 0.09, -0.01, 0.13, -0.05)),
                hide);
        eye(0.25, -0.095, 0.009);
    }

    /** A great scaled fish, rearing with its jaws open. */
    private void leviathan(Colour hide) {
        nib.shape(
                Nib.points(
                        -0.36, -0.17, -0.49, -0.22, -0.44, -0.25, -0.47, -0.33, -0.38, -0.28, -0.33, -0.36, -0.31,
                        -0.27, -0.24, -0.29, -0.33, -0.17),
                style.roofs());
        limb(Nib.spline(-0.345, -0.2, -0.335, -0.12, -0.29, -0.05, -0.25, 0), 0.014, 0.05, hide, false);
        List<Point> back = Nib.spline(-0.16, 0, -0.06, -0.14, 0.1, -0.24, 0.27, -0.28, 0.44, -0.27);
        for (int i = 2; i < 16; i += 2)
            nib.fine(0.7).shape(List.of(back.get(i), back.get(i).plus(-0.045, -0.06), back.get(i + 2)), style.roofs());
        nib.shape(Nib.points(0.43, -0.24, 0.27, -0.15, 0.44, -0.09), nib.ink().colour());
        nib.shape(
                Nib.join(
                        back,
                        Nib.points(0.47, -0.24, 0.28, -0.165, 0.48, -0.1),
                        Nib.spline(0.45, -0.06, 0.36, -0.045, 0.28, 0)),
                hide);
        for (int i = 0; i < 4; i++) {
            double x = 0.32 + 0.036 * i;
            nib.fine(0.5)
                    .shape(
                            Nib.points(
                                    x, -0.18 - 0.014 * i, x + 0.016, -0.158 - 0.012 * i, x + 0.026, -0.191 - 0.014 * i),
                            style.walls());
            nib.fine(0.5)
                    .shape(
                            Nib.points(
                                    x,
                                    -0.152 + 0.012 * i,
                                    x + 0.018,
                                    -0.165 + 0.008 * i,
                                    x + 0.026,
                                    -0.143 + 0.012 * i),
                            style.walls());
        }
        nib.lines(
                IntStream.range(0, 36)
                        .mapToObj(i -> new Point(
                                -0.09 + 0.035 * (i % 9) + 0.017 * Math.floorDiv(i, 9),
                                -0.025 - 0.042 * Math.floorDiv(i, 9)))
                        .filter(at -> at.x() < 0.17 && at.y() > -0.12 - 0.75 * at.x() * (at.x() < 0 ? 1.4 : 0.8))
                        .map(at -> Nib.arc(at.x(), at.y(), 0.016, 0.02, 100, 260))
                        .toList(),
                0.6);
        nib.line(Nib.curve(0.22, -0.24, 0.15, -0.13, 0.23, -0.03), 1);
        eye(0.3, -0.232, 0.016);
    }

    private void kraken(Colour hide) {
        for (int side = -1; side <= 1; side += 2) {
            SeaLife arm = new SeaLife(nib.facing(side), style);
            double reach = dice.between(0.85, 1.1);
            arm.limb(
                    Nib.spline(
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
                    Nib.spline(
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
        List<Point> head = Nib.spline(
                -0.11, 0, -0.085, -0.08, -0.11, -0.19, -0.05, -0.29, 0.04, -0.3, 0.11, -0.2, 0.085, -0.08, 0.11, 0);
        nib.shape(head, hide);
        nib.flicks(
                IntStream.range(0, 12)
                        .mapToObj(i -> head.get(24 + i))
                        .map(top -> Nib.curve(top, top.plus(-0.015, 0.015), top.plus(-0.04, 0.02)))
                        .toList(),
                0.6);
        for (int side = -1; side <= 1; side += 2) eye(0.05 * side, -0.06, 0.022);
    }
}
