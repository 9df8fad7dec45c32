package strandline.draw.furniture;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.style.Colour;
import strandline.style.Style;

/** Frames for a title. Each is a unit wide about the pen's origin, and leaves 0.72 by 0.2 of it clear. */
final class Cartouches {
    private final SymbolPen pen;
    private final Style.Frame style;
    private final Colour shade;

    Cartouches(SymbolPen pen, Style look) {
        this.pen = pen;
        style = look.frame();
        shade = look.symbols().shade();
    }

    private Colour reverse() {
        return new Colour(shade.over(style.panel().opaque().argb(), 0.9));
    }

    private void shadow(List<Point> outline) {
        pen.part(0.006, 0.009, 1).fill(outline, shade.faded(0.7));
    }

    /** A sheet with nicked edges, rolled at both ends. */
    void scroll() {
        List<Point> top = SymbolPen.join(
                SymbolPen.spline(-0.43, -0.135, -0.3, -0.122, -0.19, -0.126),
                SymbolPen.points(-0.178, -0.108),
                SymbolPen.spline(-0.17, -0.127, 0.05, -0.138, 0.27, -0.125, 0.43, -0.135));
        List<Point> bottom = SymbolPen.join(
                SymbolPen.spline(0.43, 0.135, 0.33, 0.142, 0.25, 0.137),
                SymbolPen.points(0.236, 0.118),
                SymbolPen.spline(0.228, 0.136, 0, 0.124, -0.25, 0.14, -0.43, 0.135));
        shadow(SymbolPen.join(top, bottom));
        pen.fine(1.5).shape(SymbolPen.join(top, bottom), style.panel());
        for (int side = -1; side <= 1; side += 2) {
            SymbolPen end = pen.facing(side);
            end.fill(SymbolPen.points(0.395, -0.131, 0.43, -0.135, 0.43, 0.135, 0.39, 0.137), shade.faded(0.5));
            end.flicks(
                    IntStream.range(0, 17)
                            .mapToObj(i -> SymbolPen.curve(
                                    0.42,
                                    0.015 * (i - 8),
                                    0.41,
                                    0.015 * (i - 8),
                                    0.39 + 0.008 * (i % 3),
                                    0.015 * (i - 8)))
                            .toList(),
                    0.6);
            end.fine(1.5)
                    .shape(
                            SymbolPen.join(
                                    SymbolPen.curve(0.42, -0.155, 0.412, 0, 0.42, 0.155),
                                    SymbolPen.arc(0.452, 0.155, 0.032, 0.017, 180, 0),
                                    SymbolPen.curve(0.484, 0.155, 0.476, 0, 0.484, -0.155)),
                            style.panel());
            end.flicks(
                    IntStream.range(0, 20)
                            .mapToObj(i -> SymbolPen.curve(
                                    0.48,
                                    0.015 * (i - 9),
                                    0.472,
                                    0.015 * (i - 9) + 0.006,
                                    0.458,
                                    0.015 * (i - 9) + 0.008))
                            .toList(),
                    0.6);
            end.fine(1.3).shape(SymbolPen.arc(0.452, -0.155, 0.032, 0.017, 0, 360), reverse());
            end.line(
                    IntStream.range(0, 30)
                            .mapToObj(i -> Point.polar(1 - i / 32.0, 0.36 * i))
                            .map(way -> new Point(0.452 + 0.032 * way.x(), -0.155 + 0.017 * way.y()))
                            .toList(),
                    0.9);
        }
    }

    /** A ribbon with folded, forked tails. */
    void banner() {
        for (int side = -1; side <= 1; side += 2) {
            SymbolPen end = pen.facing(side);
            List<Point> tail = SymbolPen.join(
                    SymbolPen.spline(0.33, -0.05, 0.42, -0.062, 0.5, -0.04),
                    SymbolPen.points(0.455, 0.06),
                    SymbolPen.spline(0.5, 0.172, 0.42, 0.155, 0.33, 0.17));
            end.fine(1.5).shape(tail, style.accent().equals(style.fill()) ? style.panel() : style.accent());
            end.fine(1.3).shape(SymbolPen.points(0.33, 0.17, 0.33, 0.11, 0.4, 0.128), style.fill());
        }
        List<Point> face = SymbolPen.join(
                SymbolPen.curve(-0.4, -0.1, 0, -0.17, 0.4, -0.1),
                SymbolPen.curve(0.4, -0.1, 0.412, 0.01, 0.4, 0.128),
                SymbolPen.curve(0.4, 0.128, 0, 0.09, -0.4, 0.128),
                SymbolPen.curve(-0.4, 0.128, -0.412, 0.01, -0.4, -0.1));
        shadow(face);
        pen.fine(1.7).shape(face, style.panel());
        for (int side = -1; side <= 1; side += 2)
            pen.facing(side)
                    .flicks(
                            IntStream.range(0, 14)
                                    .mapToObj(i -> SymbolPen.curve(
                                            0.402,
                                            0.016 * i - 0.088,
                                            0.39,
                                            0.016 * i - 0.09,
                                            0.37 + 0.007 * (i % 3),
                                            0.016 * i - 0.092))
                                    .toList(),
                            0.6);
    }

    private static List<Point> oval(double across, double down) {
        return IntStream.rangeClosed(0, 96)
                .mapToObj(i -> Point.polar(1, Math.PI * i / 48))
                .map(way -> new Point(
                        across * Math.signum(way.x()) * Math.pow(Math.abs(way.x()), 0.62),
                        down * Math.signum(way.y()) * Math.pow(Math.abs(way.y()), 0.62)))
                .toList();
    }

    /** An oval between two sprays of leaves. */
    void wreath() {
        shadow(oval(0.45, 0.14));
        pen.fine(1.6).shape(oval(0.45, 0.14), style.panel());
        pen.line(oval(0.44, 0.13), 0.6);
        MeasuredLine stem = new MeasuredLine(Line.of(oval(460, 150).subList(24, 72)));
        for (int side = -1; side <= 1; side += 2) {
            for (int i = 19; i >= 0; i--) {
                double along = stem.length() * (0.015 + i / 21.0);
                Point at = stem.at(along).times(0.001);
                for (double splay : List.of(-0.62, 0.12)) {
                    double turn = stem.heading(along, 10).angle() + splay;
                    pen.facing(side)
                            .part(at.x(), at.y(), 0.052)
                            .fine(0.7)
                            .shape(
                                    SymbolPen.join(
                                                    SymbolPen.curve(0, 0, 0.45, 0.36, 1, 0),
                                                    SymbolPen.curve(1, 0, 0.45, -0.36, 0, 0))
                                            .stream()
                                            .map(point -> point.turned(turn))
                                            .toList(),
                                    splay < 0 ? style.panel() : reverse());
                }
                if (i % 3 == 1)
                    pen.facing(side).fill(SymbolPen.arc(at.x(), at.y(), 0.006, 0.006, 0, 360), style.accent());
            }
        }
        pen.shape(SymbolPen.arc(0, 0.152, 0.014, 0.014, 0, 360), style.accent());
    }

    /** A tablet on cut and curled straps. */
    void strapwork() {
        for (int side = -1; side <= 1; side += 2) {
            for (int up = -1; up <= 1; up += 2) {
                double flip = up;
                UnaryOperator<List<Point>> mirror = line -> line.stream()
                        .map(point -> new Point(point.x(), flip * point.y()))
                        .toList();
                SymbolPen part = pen.facing(side);
                List<Point> edge = SymbolPen.join(
                        SymbolPen.curve(0, 0.178, 0.05, 0.178, 0.07, 0.15),
                        SymbolPen.points(0.14, 0.15, 0.14, 0.168, 0.2, 0.168),
                        SymbolPen.curve(0.2, 0.15, 0.28, 0.125, 0.36, 0.15),
                        SymbolPen.points(0.43, 0.15),
                        SymbolPen.curve(0.445, 0.11, 0.43, 0.06, 0.47, 0.04),
                        SymbolPen.points(0.498, 0.04, 0.498, 0));
                part.fill(mirror.apply(SymbolPen.join(edge, SymbolPen.points(0, 0))), reverse());
                part.line(mirror.apply(edge), 1.5);
                part.fine(1.3).shape(mirror.apply(SymbolPen.arc(0.435, 0.14, 0.032, 0.032, 0, 360)), style.panel());
                part.line(
                        mirror.apply(IntStream.range(0, 34)
                                .mapToObj(i -> Point.polar(0.032 * (1 - i / 36.0), 2 + 0.36 * i)
                                        .plus(0.435, 0.14))
                                .toList()),
                        0.9);
                part.fill(
                        mirror.apply(
                                new Box(0.156, 0.136, 0.184, 0.154).outline().corners()),
                        style.fill());
            }
        }
        for (int side = -1; side <= 1; side += 2) {
            pen.shape(SymbolPen.arc(0.462 * side, 0, 0.017, 0.017, 0, 360), style.accent());
            pen.shape(SymbolPen.arc(0, 0.15 * side, 0.026, 0.014, 0, 360), style.accent());
        }
        pen.fine(1.6).shape(new Box(-0.41, -0.122, 0.41, 0.122).outline().corners(), style.panel());
        pen.line(new Box(-0.4, -0.112, 0.4, 0.112).outline().points(), 0.6);
    }

    void panel() {
        pen.fine(2.4).shape(new Box(-0.46, -0.14, 0.46, 0.14).outline().corners(), style.panel());
        pen.line(new Box(-0.448, -0.128, 0.448, 0.128).outline().points(), 0.7);
    }
}
