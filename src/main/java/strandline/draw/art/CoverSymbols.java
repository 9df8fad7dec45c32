package strandline.draw.art;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.draw.art.ground.FieldSymbols;
import strandline.draw.art.relief.ReliefSymbols;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.Style;

/** Trees, marsh, dunes, grass, ice and waves. */
public final class CoverSymbols {
    private CoverSymbols() {}

    /** {@code body} is the ground's colour with the cover's fill over it. */
    public static void draw(CoverKind kind, SymbolPen pen, Style.Symbols style, Colour body, boolean high) {
        switch (kind) {
            case MOUNTAIN -> ReliefSymbols.mountain(pen, style, body, high);
            case HILL -> ReliefSymbols.hill(pen, style, body);
            case BROADLEAF -> broadleaf(pen, style, varied(body, pen.dice()));
            case CONIFER -> conifer(pen, style, varied(body, pen.dice()));
            case PALM -> palm(pen, varied(body, pen.dice()));
            case MARSH -> marsh(pen);
            case DESERT -> dune(pen, style);
            case GRASS -> tuft(pen.inked(pen.ink().faded(0.6)), 3);
            case ICE -> ice(pen, style, body);
            case FIELD -> FieldSymbols.parcel(pen, pen.dice().spread(0.5), body);
        }
    }

    private static Colour varied(Colour body, SeededRandom random) {
        double shift = random.spread(0.13);
        // White stays white, so that a style with no colour uses no toner.
        return body.equals(Colour.WHITE)
                ? body
                : body.towards(shift > 0 ? Colour.WHITE : new Colour(0xFF000000), Math.abs(shift));
    }

    private static void broadleaf(SymbolPen pen, Style.Symbols style, Colour body) {
        SeededRandom random = pen.dice();
        int lobes = random.roll(6, 8);
        double tall = random.between(0.36, 0.46);
        Point centre = new Point(random.spread(0.04), -0.27 - tall);
        List<Point> crown = IntStream.range(0, lobes)
                .mapToObj(i -> Point.polar(random.between(0.88, 1.08), 2 * Math.PI * (i + random.spread(0.2)) / lobes))
                .map(way -> centre.plus(0.42 * way.x(), tall * way.y()))
                .toList();
        pen.line(List.of(Point.ZERO, centre), 1.15);
        Path2D outline = pen.scalloped(crown, 0.45);
        pen.fill(
                outline,
                body.equals(Colour.WHITE) ? body : new Colour(style.shade().over(body.argb(), 0.8)));
        if (!body.equals(Colour.WHITE))
            pen.fill(
                    pen.scalloped(
                            crown.stream()
                                    .map(corner -> corner.towards(centre.plus(-0.26, -0.28), 0.25))
                                    .toList(),
                            0.45),
                    body);
        if (style.hatching() > 0.7)
            pen.line(SymbolPen.arc(centre.x(), centre.y(), 0.28, 0.68 * tall, -10, random.between(70, 110)), 0.55);
        pen.stroke(outline, 0.75);
    }

    private static void conifer(SymbolPen pen, Style.Symbols style, Colour body) {
        SeededRandom random = pen.dice();
        Point top = new Point(random.spread(0.05), -random.between(1.1, 1.42));
        List<List<Point>> sides = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            List<Point> edge = new ArrayList<>(List.of(top));
            for (int tier = 1; tier <= 3; tier++) {
                double y = Scalars.mix(top.y(), -0.17, tier / 3.0) + random.spread(0.03);
                double reach = side * (0.1 + 0.1 * tier + random.spread(0.03));
                edge.add(new Point(reach, y));
                edge.add(new Point(tier == 3 ? 0 : 0.45 * reach, y - 0.03));
            }
            sides.add(edge);
        }
        List<Point> outline = SymbolPen.join(sides.get(1), SymbolPen.reversed(sides.get(0)));
        pen.line(SymbolPen.points(0, 0, 0, -0.3), 1.1);
        pen.fill(outline, body);
        pen.fill(
                sides.get(1),
                style.shade().isVisible() ? style.shade() : pen.ink().colour());
        pen.line(outline, 0.7);
    }

    private static void palm(SymbolPen pen, Colour body) {
        SeededRandom random = pen.dice();
        Point top = new Point(random.spread(0.2), -random.between(0.7, 0.95));
        pen.swelling(
                List.of(SymbolPen.curve(Point.ZERO, new Point(-0.4 * top.x(), -0.45), top)),
                share -> 1.7 - 0.8 * share);
        for (int i = 0; i < 6; i++) {
            Point way = Point.polar(random.between(0.4, 0.52), Math.toRadians(165 + 42 * i + random.spread(10)));
            Point tip = top.plus(way).plus(0, 0.14);
            pen.inked(pen.ink().scaled(0.55))
                    .shape(
                            SymbolPen.join(
                                    SymbolPen.curve(
                                            top, top.plus(way.times(0.6)).plus(0, -0.22), tip),
                                    SymbolPen.curve(
                                            tip, top.plus(way.times(0.5)).plus(0, 0.04), top)),
                            body);
        }
    }

    private static void marsh(SymbolPen pen) {
        SeededRandom random = pen.dice();
        pen.lines(
                List.of(
                        SymbolPen.points(-random.between(0.3, 0.5), 0, random.between(0.3, 0.5), 0),
                        SymbolPen.points(random.spread(0.25) - 0.2, 0.14, random.between(0.1, 0.4), 0.14)),
                0.55);
        if (random.chance(0.75)) tuft(pen.part(0, 0, 0.8), 5);
    }

    private static void tuft(SymbolPen pen, int blades) {
        SeededRandom random = pen.dice();
        pen.flicks(
                IntStream.range(0, blades)
                        .mapToObj(i -> {
                            double fan = (i - (blades - 1) / 2.0) / blades;
                            double height = random.between(0.35, 0.55) * (1 - Math.abs(fan));
                            return List.of(
                                    new Point(0.5 * fan, 0),
                                    new Point(0.62 * fan, -0.55 * height),
                                    new Point(fan + random.spread(0.05), -height));
                        })
                        .toList(),
                0.9);
    }

    private static void dune(SymbolPen pen, Style.Symbols style) {
        SeededRandom random = pen.dice();
        Point crest = new Point(random.between(-0.05, 0.15), -random.between(0.14, 0.24));
        List<Point> back = SymbolPen.curve(new Point(-0.5, 0), new Point(-0.2, -0.04), crest);
        List<Point> slip = SymbolPen.curve(crest, crest.plus(0.16, 0.14), new Point(0.5, -0.02));
        List<Point> horn = SymbolPen.curve(crest, crest.plus(-0.1, 0.16), new Point(crest.x() + 0.08, 0.05));
        pen.fill(SymbolPen.join(slip, SymbolPen.reversed(horn)), style.shade().faded(0.55));
        pen.flicks(List.of(SymbolPen.reversed(back), slip, horn), 0.85);
    }

    private static void ice(SymbolPen pen, Style.Symbols style, Colour body) {
        SeededRandom random = pen.dice();
        List<Point> crest = pen.broken(
                SymbolPen.points(-0.5, 0, -0.2, -random.between(0.08, 0.2), 0.05, -random.between(0.1, 0.3), 0.5, 0),
                0.2,
                1);
        pen.fill(crest, body);
        pen.fill(
                SymbolPen.join(crest.subList(4, 7), SymbolPen.points(0.1, 0.02)),
                style.shade().faded(0.35));
        pen.inked(pen.ink().faded(0.65)).line(crest, 0.6);
    }

    public static void wave(SymbolPen pen) {
        SeededRandom random = pen.dice();
        int crests = random.roll(2, 4);
        List<List<Point>> strokes = new ArrayList<>();
        for (int i = 0; i < crests; i++) {
            double x = (i - crests / 2.0) * 0.3;
            strokes.add(SymbolPen.curve(x, -random.between(0.07, 0.12), x + 0.13, 0.07, x + 0.3, -0.09));
        }
        double shift = random.spread(0.15);
        strokes.add(SymbolPen.curve(shift - 0.22, 0.1, shift, 0.2, shift + 0.22, 0.11));
        pen.swelling(strokes, share -> 0.3 + Math.sin(Math.PI * share));
    }
}
