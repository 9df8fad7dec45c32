package strandline.draw.places;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.draw.art.Nib;
import strandline.geometry.Curves;
import strandline.geometry.Line;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.Scalars;
import strandline.geometry.Walk;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.Pen;
import strandline.style.Style;

/** The wonders of a country. Those that stand on a point are drawn in their own units, and long ones in millimetres along a line. */
final class LandmarkSymbols extends Masonry {
    private final Colour rock;
    private final Colour water;

    LandmarkSymbols(Nib nib, Style look) {
        super(nib, look.symbols());
        rock = new Colour(look.look(CoverKind.MOUNTAIN)
                .fill()
                .over(look.halos().land().colour().opaque().argb(), 1));
        water = look.rivers().water();
    }

    /** Strokes from one line part of the way to another. */
    private void hatch(List<Point> from, List<Point> to, int count, double least, double most) {
        Walk tops = new Walk(Line.of(from));
        Walk feet = new Walk(Line.of(to));
        nib.flicks(
                IntStream.range(0, count)
                        .mapToObj(i -> {
                            double share = (i + dice.next()) / count;
                            Point top = tops.at(share * tops.length());
                            Point foot = top.towards(feet.at(share * feet.length()), dice.between(least, most));
                            return Nib.curve(
                                    top,
                                    top.towards(foot, 0.5)
                                            .plus(-0.12 * (foot.x() - top.x()), 0.1 * (foot.y() - top.y())),
                                    foot);
                        })
                        .toList(),
                0.85);
    }

    void volcano() {
        int wind = dice.sign();
        for (int puff = 6; puff >= 0; puff--) {
            Nib cloud = nib.part(
                    wind * 0.0085 * puff * puff + dice.spread(0.015),
                    -0.13 - 0.085 * Math.pow(puff, 0.6),
                    0.05 + 0.011 * puff);
            Path2D billow = cloud.scalloped(
                    IntStream.range(0, 7)
                            .mapToObj(i -> Point.polar(dice.between(0.8, 1.1), 2 * Math.PI * i / 7))
                            .map(way -> new Point(way.x(), 0.7 * way.y()))
                            .toList(),
                    0.5);
            cloud.fill(billow, puff < 3 ? shaded(shaded(style.walls())) : shaded(style.walls()));
            cloud.stroke(billow, 0.7);
        }
        List<Point> left = nib.broken(Nib.points(-0.09, -0.1, -0.16, 0.04, -0.29, 0.2, -0.5, 0.33), 0.07, 2);
        List<Point> right = nib.broken(Nib.points(0.09, -0.1, 0.17, 0.05, 0.3, 0.2, 0.5, 0.33), 0.07, 2);
        List<Point> hem = nib.broken(Nib.points(0.5, 0.33, 0.25, 0.38, 0.04, 0.41, -0.25, 0.38, -0.5, 0.33), 0.12, 2);
        List<Point> spur = nib.broken(Nib.points(0.02, -0.075, 0.05, 0.08, 0.01, 0.2, 0.06, 0.4), 0.14, 2);
        nib.fill(Nib.join(Nib.reversed(left), right, hem), rock);
        nib.fill(Nib.join(right, hem.subList(0, 8), Nib.reversed(spur)), style.shade());
        hatch(Nib.points(0.03, -0.08, 0.09, -0.09), Nib.points(0.1, 0.4, 0.3, 0.36, 0.47, 0.33), 9, 0.6, 1);
        hatch(Nib.points(0.06, 0.14, 0.22, 0.13), Nib.points(0.1, 0.4, 0.46, 0.34), 12, 0.5, 1);
        hatch(Nib.points(-0.09, -0.07, -0.02, -0.07), Nib.points(-0.42, 0.34, -0.08, 0.39), 5, 0.35, 0.9);
        nib.flicks(List.of(spur), 1.2);
        Nib fire = nib.inked(new Pen(style.treasure(), 4.2 * nib.ink().width()));
        fire.flicks(
                List.of(
                        nib.broken(Nib.points(-0.02, -0.08, -0.05, 0.06, -0.13, 0.17, -0.12, 0.33), 0.16, 2),
                        nib.broken(Nib.points(-0.05, 0.06, -0.02, 0.16, -0.05, 0.25), 0.16, 2)),
                1);
        nib.swelling(List.of(left, right), share -> 1.9 - 1.5 * share * share);
        nib.shape(nib.broken(Nib.arc(0, -0.1, 0.09, 0.028, 0, 360), 0.2, 1), style.treasure());
    }

    void craterLake() {
        List<Point> rim = ragged(0, -0.05, 0.33, 0.17);
        List<Point> foot = ragged(0, 0.02, 0.5, 0.28);
        List<Point> pool = ragged(0, -0.02, 0.25, 0.11);

        nib.fill(Nib.join(rim.subList(0, 6), Nib.reversed(foot.subList(0, 6))), style.shade());
        nib.fill(rim, shaded(rock));
        hatch(rim.subList(0, 7), foot.subList(0, 7), 16, 0.6, 1.05);
        hatch(rim.subList(7, 15), foot.subList(7, 15), 14, 0.4, 1);
        hatch(rim.subList(20, 25), foot.subList(20, 25), 6, 0.5, 1);
        hatch(rim.subList(11, 25), pool.subList(11, 25), 20, 0.6, 1);
        nib.fine(0.8).shape(pool, water);
        nib.lines(List.of(Nib.points(-0.12, -0.04, 0.02, -0.04), Nib.points(-0.02, 0.01, 0.13, 0.01)), 0.5);
        nib.line(rim, 1.5);
    }

    /** Twenty-four corners and the first again, clockwise from the right. */
    private List<Point> ragged(double x, double y, double across, double down) {
        List<Point> ring = new ArrayList<>(IntStream.range(0, 24)
                .mapToObj(i -> Point.polar(dice.between(0.93, 1.07), Math.PI * i / 12))
                .map(way -> new Point(x + across * way.x(), y + down * way.y()))
                .toList());
        ring.add(ring.get(0));
        return ring;
    }

    void waterfall() {
        for (int side = -1; side <= 1; side += 2) {
            List<Point> brink =
                    nib.broken(Nib.points(0.14 * side, -0.3, 0.36 * side, -0.27, 0.62 * side, -0.12), 0.14, 2);
            List<Point> foot = Nib.points(0.17 * side, 0.2, 0.4 * side, 0.14, 0.62 * side, -0.08);
            nib.fill(Nib.join(brink, Nib.reversed(foot)), shaded(rock));
            hatch(brink, foot, 7, 0.6, 1);
            nib.swelling(List.of(brink), share -> 1.7 - 1.2 * share);
        }
        nib.fine(0.7).shape(Nib.arc(0, 0.27, 0.3, 0.13, 0, 360), water);
        nib.fine(0.7)
                .shape(
                        Nib.join(Nib.curve(-0.14, -0.31, 0, -0.38, 0.14, -0.31), Nib.points(0.17, 0.22, -0.17, 0.22)),
                        water.towards(Colour.WHITE, 0.6));
        nib.flicks(
                Stream.of(-0.08, 0.0, 0.08)
                        .map(x -> Nib.curve(x, -0.3, x, -0.1, 1.2 * x, dice.between(0, 0.15)))
                        .toList(),
                0.7);
        for (double x : List.of(-0.15, 0.15, 0.0))
            nib.fine(0.6).shape(Nib.arc(x, 0.2, 0.1, 0.075, 150, 390), style.walls());
    }

    private List<Point> beside(Walk line, double step, DoubleUnaryOperator aside) {
        int count = (int) Math.max(2, line.length() / step);
        return IntStream.rangeClosed(0, count)
                .mapToObj(i -> line.at(line.length() * i / count)
                        .plus(line.heading(line.length() * i / count, 2.5)
                                .outward()
                                .times(aside.applyAsDouble((double) i / count))))
                .toList();
    }

    /** The floor is left open, for the river to show. */
    void canyon(Walk line, double width) {
        List<List<Point>> rims = Stream.of(-1, 1)
                .map(side -> nib.broken(
                        beside(
                                line,
                                0.36 * width,
                                share -> side
                                        * width
                                        / 2
                                        * Math.pow(Math.sin(Math.PI * (0.02 + 0.96 * share)), 0.45)
                                        * dice.between(0.72, 1.2)),
                        0.2,
                        1))
                .toList();
        nib.fill(Nib.join(rims.get(0), Nib.reversed(rims.get(1))), style.shade().faded(0.55));
        for (List<Point> rim : rims) {
            nib.flicks(
                    Curves.resampled(Line.of(rim), 2.4 * nib.ink().width()).points().stream()
                            .map(top -> {
                                Point floor = line.at(line.nearest(top));
                                return List.of(
                                        top,
                                        top.towards(floor, 0.3),
                                        top.towards(
                                                floor,
                                                floor.minus(top).dot(new Point(0.6, 0.8)) > 0
                                                        ? dice.between(0.55, 0.8)
                                                        : dice.between(0.25, 0.5)));
                            })
                            .toList(),
                    0.9);
            nib.swelling(List.of(rim), share -> 0.5 + 1.2 * Math.sqrt(Math.sin(Math.PI * share) + 1e-6));
        }
    }

    void glacier(Walk line, double width) {
        Noise girth = dice.noise("girth");
        DoubleUnaryOperator half = share -> width
                / 2
                * (0.3 + 0.7 * Scalars.ease(0, 0.8, share))
                * (1 + 0.2 * girth.at(4 * share, 0.5))
                * Math.sqrt(Math.min(1, 0.03 + 7 * (1 - share)));
        List<Point> left = beside(line, 0.1 * width, half);
        List<Point> right = beside(line, 0.1 * width, share -> -half.applyAsDouble(share));
        List<Point> outline = nib.broken(Nib.join(left, Nib.reversed(right)), 0.16, 1);
        boolean coloured = !water.equals(Colour.WHITE);
        Colour ice = coloured ? water.towards(Colour.WHITE, 0.72) : water;
        nib.fill(
                outline.stream()
                        .map(point -> point.plus(0.03 * width, 0.09 * width))
                        .toList(),
                coloured ? water : nib.ink().colour());
        nib.fill(outline, ice);
        nib.line(outline, 0.9);
        Nib blue = nib.inked(new Pen(
                nib.ink().colour().towards(water, coloured ? 0.45 : 0),
                nib.ink().width()));
        for (int i = 3; i < left.size() - 2; i += dice.roll(1, 3)) {
            List<Point> across = Nib.curve(left.get(i), left.get(i + 2).towards(right.get(i + 2), 0.5), right.get(i));
            int first = dice.roll(0, 3);
            blue.swelling(
                    List.of(nib.broken(across.subList(first, first + dice.roll(3, 5)), 0.15, 1)),
                    share -> 0.2 + 0.9 * Math.sin(Math.PI * share));
        }
    }

    void wall(Walk line, double width) {
        List<Point> foot = beside(line, 0.28 * width, share -> 0);
        double height = 0.55 * width;
        List<Point> top = new ArrayList<>();
        for (int i = 1; i < foot.size(); i++)
            top.addAll(Stream.of(foot.get(i - 1), foot.get(i))
                    .map(point -> point.plus(0, -height))
                    .map(i % 2 == 0 ? point -> point.plus(0, -0.16 * width) : point -> point)
                    .toList());

        nib.fill(
                Nib.join(
                        foot,
                        Nib.reversed(foot).stream()
                                .map(point -> point.plus(0.2 * width, 0.22 * width))
                                .toList()),
                style.shade());
        nib.fine(0.9).shape(Nib.join(top, Nib.reversed(foot)), style.walls());
        int towers = (int) Math.max(1, line.length() / (3.4 * width));
        IntStream.rangeClosed(0, towers)
                .mapToObj(i -> line.at(line.length() * i / towers))
                .sorted(Comparator.comparingDouble(Point::y))
                .forEach(at -> new Masonry(nib.part(at.x(), at.y(), 4 * width).fine(0.9), style)
                        .tower(0, 0.015, 0.15, 0.29, false));
    }
}
