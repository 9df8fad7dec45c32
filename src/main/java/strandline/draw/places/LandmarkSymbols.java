package strandline.draw.places;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.Pen;
import strandline.style.Style;

/** The wonders of a country. Those that stand on a point are drawn in their own units, and long ones in millimetres along a line. */
final class LandmarkSymbols extends BuildingParts {
    private static final int ICE_COATS = 8;

    private final Colour rock;
    private final Colour water;

    LandmarkSymbols(SymbolPen pen, Style look) {
        super(pen, look.symbols());
        rock = new Colour(look.look(CoverKind.MOUNTAIN)
                .fill()
                .over(look.halos().land().colour().opaque().argb(), 1));
        water = look.rivers().water();
    }

    /** Strokes from one line part of the way to another. */
    private void hatch(List<Point> from, List<Point> to, int count, double least, double most) {
        MeasuredLine tops = new MeasuredLine(Line.of(from));
        MeasuredLine feet = new MeasuredLine(Line.of(to));
        pen.flicks(
                IntStream.range(0, count)
                        .mapToObj(i -> {
                            double share = (i + random.next()) / count;
                            Point top = tops.at(share * tops.length());
                            Point foot = top.towards(feet.at(share * feet.length()), random.between(least, most));
                            return SymbolPen.curve(
                                    top,
                                    top.towards(foot, 0.5)
                                            .plus(-0.12 * (foot.x() - top.x()), 0.1 * (foot.y() - top.y())),
                                    foot);
                        })
                        .toList(),
                0.85);
    }

    void volcano() {
        int wind = random.sign();
        for (int puff = 6; puff >= 0; puff--) {
            SymbolPen cloud = pen.part(
                    wind * 0.0085 * puff * puff + random.spread(0.015),
                    -0.13 - 0.085 * Math.pow(puff, 0.6),
                    0.05 + 0.011 * puff);
            Path2D billow = cloud.scalloped(
                    IntStream.range(0, 7)
                            .mapToObj(i -> Point.polar(random.between(0.8, 1.1), 2 * Math.PI * i / 7))
                            .map(way -> new Point(way.x(), 0.7 * way.y()))
                            .toList(),
                    0.5);
            cloud.fill(billow, puff < 3 ? shaded(shaded(style.walls())) : shaded(style.walls()));
            cloud.stroke(billow, 0.6);
            cloud.flicks(
                    Stream.of(0.35, 0.6)
                            .map(radius -> SymbolPen.arc(0.1, 0.05, radius, 0.7 * radius, -10, 130))
                            .toList(),
                    0.55);
        }
        double lip = random.spread(0.025);
        double girth = random.between(0.075, 0.11);
        List<List<Point>> ribs = IntStream.rangeClosed(-3, 3)
                .mapToObj(i -> rib(
                        new Point(girth * i / 3, -0.1 + lip * i / 3 + 0.03 * (1 - i * i / 9.0)),
                        new Point(
                                i / 6.0 + random.spread(0.025),
                                0.31 + 0.11 * (1 - i * i / 9.0) + random.spread(0.025))))
                .toList();
        pen.fill(
                SymbolPen.join(
                        SymbolPen.reversed(ribs.get(0)),
                        ribs.get(6),
                        IntStream.range(0, 11)
                                .mapToObj(i -> ribs.get(5 - i / 2).get(i % 2 == 0 ? 16 : 12))
                                .toList()),
                rock);
        for (int i = 0; i < 6; i++) {
            List<Point> rib = ribs.get(i);
            List<Point> next = ribs.get(i + 1);
            // Each rib shades the gully to its right, and on the far side of the cone all of it.
            double depth = i < 3 ? 0.3 + 0.1 * i : i == 3 ? 0.75 : 1;
            List<Point> gully = IntStream.range(0, rib.size())
                    .mapToObj(k -> rib.get(k).towards(next.get(k), depth * Math.min(1, (rib.size() - 1 - k) / 4.0)))
                    .toList();
            pen.fill(SymbolPen.join(rib, SymbolPen.reversed(gully)), style.shade());
            pen.flicks(
                    IntStream.range(i < 3 ? 5 : 1, rib.size() - 3)
                            .mapToObj(k -> SymbolPen.curve(
                                    rib.get(k),
                                    rib.get(k).towards(gully.get(k + 1), 0.7),
                                    gully.get(Math.min(rib.size() - 1, k + random.roll(2, 3)))))
                            .toList(),
                    0.7);
            if (i > 0) pen.flicks(List.of(rib.subList(i % 2 == 0 ? 3 : 0, rib.size() - random.roll(0, 3))), 1.15);
        }
        List<Point> flow = ribs.get(random.roll(1, 2));
        pen.inked(new Pen(style.treasure(), 2.8 * pen.ink().width()))
                .flicks(
                        List.of(flow.subList(0, 13).stream()
                                .map(point -> point.plus(0.022, 0))
                                .toList()),
                        1);
        pen.swelling(List.of(ribs.get(0), ribs.get(6)), share -> 1.7 - 1.4 * share * share);
        List<Point> crater = pen.broken(
                IntStream.rangeClosed(0, 9)
                        .mapToObj(i -> Point.polar(1, 2 * Math.PI * i / 9))
                        .map(way -> new Point(girth * way.x(), -0.1 + lip * way.x() + 0.03 * way.y()))
                        .toList(),
                0.3,
                1);
        pen.shape(crater, pen.ink().colour().towards(style.treasure(), 0.3));
    }

    /** From the crater to the plain, steep at first and broken by ledges. */
    private List<Point> rib(Point top, Point foot) {
        return pen.broken(
                IntStream.rangeClosed(0, 4)
                        .mapToObj(i -> new Point(
                                Scalars.mix(top.x(), foot.x(), Math.pow(i / 4.0, 1.45))
                                        + (i % 4 == 0 ? 0 : random.spread(0.022)),
                                Scalars.mix(top.y(), foot.y(), i / 4.0)))
                        .toList(),
                0.17,
                2);
    }

    void craterLake() {
        List<Point> rim = ragged(0, -0.05, 0.33, 0.17);
        List<Point> foot = ragged(0, 0.02, 0.5, 0.28);
        List<Point> pool = ragged(0, -0.02, 0.25, 0.11);

        pen.fill(SymbolPen.join(rim.subList(0, 6), SymbolPen.reversed(foot.subList(0, 6))), style.shade());
        pen.fill(rim, shaded(rock));
        hatch(rim.subList(0, 7), foot.subList(0, 7), 16, 0.6, 1.05);
        hatch(rim.subList(7, 15), foot.subList(7, 15), 14, 0.4, 1);
        hatch(rim.subList(20, 25), foot.subList(20, 25), 6, 0.5, 1);
        hatch(rim.subList(11, 25), pool.subList(11, 25), 20, 0.6, 1);
        pen.fine(0.8).shape(pool, water);
        pen.lines(List.of(SymbolPen.points(-0.12, -0.04, 0.02, -0.04), SymbolPen.points(-0.02, 0.01, 0.13, 0.01)), 0.5);
        pen.line(rim, 1.5);
    }

    /** Twenty-four corners and the first again, clockwise from the right. */
    private List<Point> ragged(double x, double y, double across, double down) {
        List<Point> ring = new ArrayList<>(IntStream.range(0, 24)
                .mapToObj(i -> Point.polar(random.between(0.93, 1.07), Math.PI * i / 12))
                .map(way -> new Point(x + across * way.x(), y + down * way.y()))
                .toList());
        ring.add(ring.get(0));
        return ring;
    }

    void waterfall() {
        for (int side = -1; side <= 1; side += 2) {
            List<Point> brink =
                    pen.broken(SymbolPen.points(0.14 * side, -0.3, 0.36 * side, -0.27, 0.62 * side, -0.12), 0.14, 2);
            List<Point> foot = SymbolPen.points(0.17 * side, 0.2, 0.4 * side, 0.14, 0.62 * side, -0.08);
            pen.fill(SymbolPen.join(brink, SymbolPen.reversed(foot)), shaded(rock));
            hatch(brink, foot, 7, 0.6, 1);
            pen.swelling(List.of(brink), share -> 1.7 - 1.2 * share);
        }
        pen.fine(0.7).shape(SymbolPen.arc(0, 0.27, 0.3, 0.13, 0, 360), water);
        pen.fine(0.7)
                .shape(
                        SymbolPen.join(
                                SymbolPen.curve(-0.14, -0.31, 0, -0.38, 0.14, -0.31),
                                SymbolPen.points(0.17, 0.22, -0.17, 0.22)),
                        water.towards(Colour.WHITE, 0.6));
        pen.flicks(
                Stream.of(-0.08, 0.0, 0.08)
                        .map(x -> SymbolPen.curve(x, -0.3, x, -0.1, 1.2 * x, random.between(0, 0.15)))
                        .toList(),
                0.7);
        for (double x : List.of(-0.15, 0.15, 0.0))
            pen.fine(0.6).shape(SymbolPen.arc(x, 0.2, 0.1, 0.075, 150, 390), style.walls());
    }

    private List<Point> beside(MeasuredLine line, double step, DoubleUnaryOperator aside) {
        int count = (int) Math.max(2, line.length() / step);
        return IntStream.rangeClosed(0, count)
                .mapToObj(i -> line.at(line.length() * i / count)
                        .plus(line.heading(line.length() * i / count, 2.5)
                                .outward()
                                .times(aside.applyAsDouble((double) i / count))))
                .toList();
    }

    /** Two ragged rims with side gullies. The floor is left open, for the river to show. */
    void canyon(MeasuredLine line, double width) {
        List<List<Point>> rims = Stream.of(-1, 1)
                .map(side -> pen.broken(
                        beside(
                                line,
                                0.22 * width,
                                share -> side
                                        * width
                                        / 2
                                        * (0.3 + 0.7 * Math.pow(Math.sin(Math.PI * (0.02 + 0.96 * share)), 0.6))
                                        * (random.chance(0.2) ? random.between(1.2, 1.45) : random.between(0.6, 0.9))),
                        0.22,
                        1))
                .toList();
        pen.fill(
                SymbolPen.join(rims.get(0), SymbolPen.reversed(rims.get(1))),
                style.shade().faded(0.3));
        for (List<Point> rim : rims) {
            pen.flicks(
                    Curves.resampled(Line.of(rim), 2.4 * pen.ink().width()).points().stream()
                            .map(top -> {
                                Point floor = line.at(line.nearest(top));
                                return List.of(
                                        top,
                                        top.towards(floor, 0.3),
                                        top.towards(
                                                floor,
                                                floor.minus(top).dot(new Point(0.6, 0.8)) > 0
                                                        ? random.between(0.55, 0.8)
                                                        : random.between(0.25, 0.5)));
                            })
                            .toList(),
                    0.9);
            pen.swelling(List.of(rim), share -> 0.5 + 1.2 * Math.sqrt(Math.sin(Math.PI * share) + 1e-6));
        }
    }

    /** A broad snowfield that narrows to a winding tongue, striped with moraine and split by crevasses. */
    void glacier(MeasuredLine line, double width) {
        Noise girth = random.noise("girth");
        List<List<Point>> edges = Stream.of(1, -1)
                .map(side -> beside(
                        line,
                        0.08 * width,
                        share -> side
                                * width
                                / 2
                                * (1.25 - 0.62 * Scalars.ease(0.1, 0.6, share))
                                * (1 + 0.3 * girth.fractal(6 * share, 3.5 * side, 2, 0.7))
                                * Math.sqrt(Math.min(1, Math.min(0.1 + 5 * share, 0.01 + 9 * (1 - share))))))
                .toList();
        List<Point> left = edges.get(0);
        List<Point> right = edges.get(1);
        int last = left.size() - 1;
        boolean coloured = !water.equals(Colour.WHITE);
        // Thin coats of white would turn black ink grey.
        if (coloured) ice(left, right, water.towards(Colour.WHITE, 0.8));
        else pen.fill(SymbolPen.join(left, SymbolPen.reversed(right)), water);
        if (coloured)
            pen.fill(
                    SymbolPen.join(
                            right,
                            IntStream.rangeClosed(0, last)
                                    .mapToObj(i -> right.get(last - i)
                                            .towards(
                                                    left.get(last - i),
                                                    (0.25 + random.spread(0.12))
                                                            * Scalars.ease(0.12, 0.4, 1 - (double) i / last)))
                                    .toList()),
                    water.faded(0.55));
        for (double lane : List.of(0.3, 0.52, 0.72))
            pen.inked(pen.ink().faded(0.7))
                    .swelling(
                            List.of(IntStream.range(random.roll(2, 2 + last / 4), last)
                                    .mapToObj(i -> left.get(i)
                                            .towards(right.get(i), lane + 0.04 * girth.at(i / 5.0, 9 * lane)))
                                    .toList()),
                            share -> 0.1 + 0.6 * Math.sin(Math.PI * share));
        for (List<Point> edge : edges) {
            List<Point> other = edge.equals(left) ? right : left;
            pen.flicks(
                    IntStream.range(last / 5, last - 1)
                            .filter(i -> random.chance(0.7))
                            .mapToObj(i -> pen.broken(
                                    List.of(
                                            edge.get(i),
                                            edge.get(i)
                                                    .towards(
                                                            other.get(Math.min(last, i + 4)),
                                                            random.between(0.12, 0.36))),
                                    0.18,
                                    1))
                            .toList(),
                    0.8);

            pen.swelling(
                    List.of(pen.broken(edge.subList(last / 10, last + 1), 0.25, 1)),
                    share -> 0.2 + 1.2 * Math.sqrt(share));
        }
    }

    /** Thin coats, each starting lower, so that the head fades into the ground like snow and only the tongue is solid. */
    private void ice(List<Point> left, List<Point> right, Colour colour) {
        Noise drift = random.noise("drift");
        for (int coat = 0; coat <= ICE_COATS; coat++) {
            double head = 0.2 * coat / ICE_COATS;
            List<Point> outline = new ArrayList<>();
            for (int i = (int) (head * left.size()); i < left.size(); i++) {
                double inset =
                        0.5 * (1 - Math.sqrt(Scalars.clamp(((double) i / left.size() - head) / (0.02 + head), 0, 1)));
                outline.add(0, left.get(i).towards(right.get(i), inset * (1 + 0.6 * drift.at(i / 2.0, coat))));
                outline.add(right.get(i).towards(left.get(i), inset * (1 + 0.6 * drift.at(i / 2.0, -1 - coat))));
            }
            pen.fill(outline, coat == ICE_COATS ? colour : colour.faded(0.24));
        }
    }

    void wall(MeasuredLine line, double width) {
        List<Point> foot = beside(line, 0.28 * width, share -> 0);
        double height = 0.55 * width;
        List<Point> top = new ArrayList<>();
        for (int i = 1; i < foot.size(); i++)
            top.addAll(Stream.of(foot.get(i - 1), foot.get(i))
                    .map(point -> point.plus(0, -height))
                    .map(i % 2 == 0 ? point -> point.plus(0, -0.16 * width) : point -> point)
                    .toList());

        pen.fill(
                SymbolPen.join(
                        foot,
                        SymbolPen.reversed(foot).stream()
                                .map(point -> point.plus(0.2 * width, 0.22 * width))
                                .toList()),
                style.shade());
        pen.fine(0.9).shape(SymbolPen.join(top, SymbolPen.reversed(foot)), shaded(rock));
        pen.lines(
                IntStream.range(1, foot.size())
                        .filter(i -> random.chance(0.6))
                        .mapToObj(i -> {
                            double course = -height * random.between(0.25, 0.7);
                            return List.of(
                                    foot.get(i - 1).plus(0, course),
                                    foot.get(i - 1).towards(foot.get(i), 0.7).plus(0, course));
                        })
                        .toList(),
                0.55);
        int towers = (int) Math.max(1, line.length() / (3.4 * width));
        IntStream.rangeClosed(0, towers)
                .mapToObj(i -> line.at(line.length() * i / towers))
                .sorted(Comparator.comparingDouble(Point::y))
                .forEach(at -> new BuildingParts(
                                pen.part(at.x(), at.y(), 4 * width).fine(0.9), style)
                        .tower(0, 0.015, 0.15, 0.29, false));
    }
}
