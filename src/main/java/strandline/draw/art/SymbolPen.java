package strandline.draw.art;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.draw.Mark;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.Colour;
import strandline.style.Pen;

/** Draws one symbol in its own units: the origin is where it stands, one is its width, and y points down. */
public final class SymbolPen {
    private final List<Mark> marks;
    private final Point origin;
    private final double size;
    private final Pen ink;
    private final SeededRandom random;
    private final int facing;

    public SymbolPen(List<Mark> marks, Point origin, double size, Pen ink, SeededRandom random) {
        this(marks, origin, size, ink, random, 1);
    }

    private SymbolPen(List<Mark> marks, Point origin, double size, Pen ink, SeededRandom random, int facing) {
        this.marks = marks;
        this.origin = origin;
        this.size = size;
        this.ink = ink;
        this.random = random;
        this.facing = facing;
    }

    public SeededRandom dice() {
        return random;
    }

    public Pen ink() {
        return ink;
    }

    /** A pen for a part of this symbol, with its own origin and scale. */
    public SymbolPen part(double x, double y, double scale) {
        return new SymbolPen(marks, onSheet(new Point(x, y)), size * scale, ink, random, facing);
    }

    public SymbolPen inked(Pen other) {
        return new SymbolPen(marks, origin, size, other, random, facing);
    }

    public Point onSheet(Point point) {
        return origin.plus(facing * point.x() * size, point.y() * size);
    }

    /** The ink's width in the symbol's units. */
    public double weight() {
        return ink.width() / size;
    }

    public static List<Point> points(double... xy) {
        return IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList();
    }

    @SafeVarargs
    public static List<Point> join(List<Point>... parts) {
        List<Point> all = new ArrayList<>();
        for (List<Point> part : parts) all.addAll(part);
        return all;
    }

    public static List<Point> reversed(List<Point> points) {
        List<Point> copy = new ArrayList<>(points);
        Collections.reverse(copy);
        return copy;
    }

    /** Part of an ellipse, between two angles in degrees clockwise from the right. */
    public static List<Point> arc(double x, double y, double across, double down, double from, double to) {
        int steps = (int) Math.max(3, Math.abs(to - from) / 12);
        return IntStream.rangeClosed(0, steps)
                .mapToObj(i -> Point.polar(1, Math.toRadians(Scalars.mix(from, to, (double) i / steps))))
                .map(way -> new Point(x + across * way.x(), y + down * way.y()))
                .toList();
    }

    /** A parabola between two points, pulled towards a third. */
    public static List<Point> curve(Point from, Point pull, Point to) {
        return IntStream.rangeClosed(0, 7)
                .mapToObj(i -> from.towards(pull, i / 7.0).towards(pull.towards(to, i / 7.0), i / 7.0))
                .toList();
    }

    public static List<Point> curve(double... xy) {
        List<Point> three = points(xy);
        return curve(three.get(0), three.get(1), three.get(2));
    }

    /** A smooth line through some points, given as x, y, x, y and so on. */
    public static List<Point> spline(double... xy) {
        return spline(points(xy));
    }

    public static List<Point> spline(List<Point> knots) {
        List<Point> line = new ArrayList<>(List.of(knots.get(0)));
        for (int i = 1; i < knots.size(); i++) {
            Point from = knots.get(i - 1);
            Point to = knots.get(i);
            Point out = from.plus(to.minus(knots.get(Math.max(0, i - 2))).times(1 / 6.0));
            Point in = to.minus(
                    knots.get(Math.min(knots.size() - 1, i + 1)).minus(from).times(1 / 6.0));
            for (int k = 1; k <= 6; k++) {
                double t = k / 6.0;
                line.add(from.towards(out, t)
                        .towards(out.towards(in, t), t)
                        .towards(out.towards(in, t).towards(in.towards(to, t), t), t));
            }
        }
        return line;
    }

    /** A pen that draws the same from right to left, if the side is -1. */
    public SymbolPen facing(int side) {
        return new SymbolPen(marks, origin, size, ink, random, facing * side);
    }

    /** A pen with a share of this one's weight. */
    public SymbolPen fine(double weight) {
        return inked(ink.scaled(weight));
    }

    public void add(List<Mark> drawn) {
        marks.addAll(drawn);
    }

    /** The line with each edge broken at a displaced midpoint, as rock is. */
    public List<Point> broken(List<Point> line, double roughness, int rounds) {
        if (rounds == 0) return line;
        List<Point> finer = new ArrayList<>(List.of(line.get(0)));
        for (int i = 1; i < line.size(); i++) {
            Point edge = line.get(i).minus(line.get(i - 1));
            finer.add(line.get(i - 1)
                    .plus(edge.times(random.between(0.35, 0.65)))
                    .plus(edge.outward().times(random.spread(roughness))));
            finer.add(line.get(i));
        }
        return broken(finer, roughness, rounds - 1);
    }

    private Path2D path(List<List<Point>> lines, boolean closed) {
        Path2D path = new Path2D.Float();
        for (List<Point> line : lines) {
            for (int i = 0; i < line.size(); i++) {
                Point at = onSheet(line.get(i));
                if (i == 0) path.moveTo(at.x(), at.y());
                else path.lineTo(at.x(), at.y());
            }
            if (closed && !line.isEmpty()) path.closePath();
        }
        return path;
    }

    /** A closed outline of bulges, each from one corner to the next. */
    public Path2D scalloped(List<Point> corners, double bulge) {
        Path2D path = new Path2D.Float();
        Point start = onSheet(corners.get(0));
        path.moveTo(start.x(), start.y());
        for (int i = 0; i < corners.size(); i++) {
            Point from = onSheet(corners.get(i));
            Point to = onSheet(corners.get((i + 1) % corners.size()));
            Point pull = from.towards(to, 0.5).plus(to.minus(from).outward().times(bulge));
            path.quadTo(pull.x(), pull.y(), to.x(), to.y());
        }
        path.closePath();
        return path;
    }

    public void fill(Path2D path, Colour colour) {
        if (colour.isVisible()) marks.add(Mark.Fill.of(path, colour));
    }

    public void fill(List<Point> outline, Colour colour) {
        fill(path(List.of(outline), true), colour);
    }

    public void stroke(Path2D path, double weight) {
        marks.add(Mark.Stroke.of(path, ink.scaled(weight)));
    }

    public void line(List<Point> line, double weight) {
        lines(List.of(line), weight);
    }

    public void lines(List<List<Point>> lines, double weight) {
        if (!lines.isEmpty()) stroke(path(lines, false), weight);
    }

    /** A filled shape with an ink outline. */
    public void shape(List<Point> outline, Colour colour) {
        Path2D path = path(List.of(outline), true);
        fill(path, colour);
        stroke(path, 1);
    }

    /** Strokes of a flexible pen; the profile gives the weight from 0 at the start to 1 at the end. */
    public void swelling(List<List<Point>> lines, DoubleUnaryOperator profile) {
        List<List<Point>> outlines = new ArrayList<>();
        for (List<Point> line : lines) {
            int last = line.size() - 1;
            Point[] outline = new Point[2 * line.size()];
            for (int i = 0; i <= last; i++) {
                Point side = line.get(Math.min(last, i + 1))
                        .minus(line.get(Math.max(0, i - 1)))
                        .unit()
                        .outward()
                        .times(weight() / 2 * profile.applyAsDouble((double) i / last));
                outline[i] = line.get(i).plus(side);
                outline[outline.length - 1 - i] = line.get(i).minus(side);
            }
            outlines.add(List.of(outline));
        }
        if (!outlines.isEmpty()) fill(path(outlines, true), ink.colour());
    }

    /** Strokes that start at a weight and taper to a point. */
    public void flicks(List<List<Point>> lines, double weight) {
        swelling(lines, along -> weight * (1 - 0.85 * along));
    }
}
