package strandline.draw.art;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.geometry.Dice;
import strandline.geometry.Point;
import strandline.geometry.Scalars;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.Style;

/** Trees, marsh, dunes, grass, ice and waves. */
public final class CoverSymbols {
    private CoverSymbols() {}

    /** {@code body} is the ground's colour with the cover's fill over it. */
    public static void draw(CoverKind kind, Nib nib, Style.Symbols style, Colour body, boolean high) {
        switch (kind) {
            case MOUNTAIN -> ReliefSymbols.mountain(nib, style, body, high);
            case HILL -> ReliefSymbols.hill(nib, style, body);
            case BROADLEAF -> broadleaf(nib, style, varied(body, nib.dice()));
            case CONIFER -> conifer(nib, style, varied(body, nib.dice()));
            case PALM -> palm(nib, varied(body, nib.dice()));
            case MARSH -> marsh(nib);
            case DESERT -> dune(nib, style);
            case GRASS -> tuft(nib.inked(nib.ink().faded(0.6)), 3);
            case ICE -> ice(nib, style, body);
            case FIELD -> Fields.parcel(nib, nib.dice().spread(0.5), body);
        }
    }

    private static Colour varied(Colour body, Dice dice) {
        double shift = dice.spread(0.13);
        // White stays white, so that a style with no colour uses no toner.
        return body.equals(Colour.WHITE)
                ? body
                : body.towards(shift > 0 ? Colour.WHITE : new Colour(0xFF000000), Math.abs(shift));
    }

    private static void broadleaf(Nib nib, Style.Symbols style, Colour body) {
        Dice dice = nib.dice();
        int lobes = dice.roll(6, 8);
        double tall = dice.between(0.36, 0.46);
        Point centre = new Point(dice.spread(0.04), -0.27 - tall);
        List<Point> crown = IntStream.range(0, lobes)
                .mapToObj(i -> Point.polar(dice.between(0.88, 1.08), 2 * Math.PI * (i + dice.spread(0.2)) / lobes))
                .map(way -> centre.plus(0.42 * way.x(), tall * way.y()))
                .toList();
        nib.line(List.of(Point.ZERO, centre), 1.15);
        Path2D outline = nib.scalloped(crown, 0.45);
        nib.fill(
                outline,
                body.equals(Colour.WHITE) ? body : new Colour(style.shade().over(body.argb(), 0.8)));
        if (!body.equals(Colour.WHITE))
            nib.fill(
                    nib.scalloped(
                            crown.stream()
                                    .map(corner -> corner.towards(centre.plus(-0.26, -0.28), 0.25))
                                    .toList(),
                            0.45),
                    body);
        if (style.hatching() > 0.7)
            nib.line(Nib.arc(centre.x(), centre.y(), 0.28, 0.68 * tall, -10, dice.between(70, 110)), 0.55);
        nib.stroke(outline, 0.75);
    }

    private static void conifer(Nib nib, Style.Symbols style, Colour body) {
        Dice dice = nib.dice();
        Point top = new Point(dice.spread(0.05), -dice.between(1.1, 1.42));
        List<List<Point>> sides = new ArrayList<>();
        for (int side = -1; side <= 1; side += 2) {
            List<Point> edge = new ArrayList<>(List.of(top));
            for (int tier = 1; tier <= 3; tier++) {
                double y = Scalars.mix(top.y(), -0.17, tier / 3.0) + dice.spread(0.03);
                double reach = side * (0.1 + 0.1 * tier + dice.spread(0.03));
                edge.add(new Point(reach, y));
                edge.add(new Point(tier == 3 ? 0 : 0.45 * reach, y - 0.03));
            }
            sides.add(edge);
        }
        List<Point> outline = Nib.join(sides.get(1), Nib.reversed(sides.get(0)));
        nib.line(Nib.points(0, 0, 0, -0.3), 1.1);
        nib.fill(outline, body);
        nib.fill(
                sides.get(1),
                style.shade().isVisible() ? style.shade() : nib.ink().colour());
        nib.line(outline, 0.7);
    }

    private static void palm(Nib nib, Colour body) {
        Dice dice = nib.dice();
        Point top = new Point(dice.spread(0.2), -dice.between(0.7, 0.95));
        nib.swelling(List.of(Nib.curve(Point.ZERO, new Point(-0.4 * top.x(), -0.45), top)), share -> 1.7 - 0.8 * share);
        for (int i = 0; i < 6; i++) {
            Point way = Point.polar(dice.between(0.4, 0.52), Math.toRadians(165 + 42 * i + dice.spread(10)));
            Point tip = top.plus(way).plus(0, 0.14);
            nib.inked(nib.ink().scaled(0.55))
                    .shape(
                            Nib.join(
                                    Nib.curve(top, top.plus(way.times(0.6)).plus(0, -0.22), tip),
                                    Nib.curve(tip, top.plus(way.times(0.5)).plus(0, 0.04), top)),
                            body);
        }
    }

    private static void marsh(Nib nib) {
        Dice dice = nib.dice();
        nib.lines(
                List.of(
                        Nib.points(-dice.between(0.3, 0.5), 0, dice.between(0.3, 0.5), 0),
                        Nib.points(dice.spread(0.25) - 0.2, 0.14, dice.between(0.1, 0.4), 0.14)),
                0.55);
        if (dice.chance(0.75)) tuft(nib.part(0, 0, 0.8), 5);
    }

    private static void tuft(Nib nib, int blades) {
        Dice dice = nib.dice();
        nib.flicks(
                IntStream.range(0, blades)
                        .mapToObj(i -> {
                            double fan = (i - (blades - 1) / 2.0) / blades;
                            double height = dice.between(0.35, 0.55) * (1 - Math.abs(fan));
                            return List.of(
                                    new Point(0.5 * fan, 0),
                                    new Point(0.62 * fan, -0.55 * height),
                                    new Point(fan + dice.spread(0.05), -height));
                        })
                        .toList(),
                0.9);
    }

    private static void dune(Nib nib, Style.Symbols style) {
        Dice dice = nib.dice();
        Point crest = new Point(dice.between(-0.05, 0.15), -dice.between(0.14, 0.24));
        List<Point> back = Nib.curve(new Point(-0.5, 0), new Point(-0.2, -0.04), crest);
        List<Point> slip = Nib.curve(crest, crest.plus(0.16, 0.14), new Point(0.5, -0.02));
        List<Point> horn = Nib.curve(crest, crest.plus(-0.1, 0.16), new Point(crest.x() + 0.08, 0.05));
        nib.fill(Nib.join(slip, Nib.reversed(horn)), style.shade().faded(0.55));
        nib.flicks(List.of(Nib.reversed(back), slip, horn), 0.85);
    }

    private static void ice(Nib nib, Style.Symbols style, Colour body) {
        Dice dice = nib.dice();
        List<Point> crest = nib.broken(
                Nib.points(-0.5, 0, -0.2, -dice.between(0.08, 0.2), 0.05, -dice.between(0.1, 0.3), 0.5, 0), 0.2, 1);
        nib.fill(crest, body);
        nib.fill(
                Nib.join(crest.subList(4, 7), Nib.points(0.1, 0.02)),
                style.shade().faded(0.35));
        nib.inked(nib.ink().faded(0.65)).line(crest, 0.6);
    }

    public static void wave(Nib nib) {
        Dice dice = nib.dice();
        int crests = dice.roll(2, 4);
        List<List<Point>> strokes = new ArrayList<>();
        for (int i = 0; i < crests; i++) {
            double x = (i - crests / 2.0) * 0.3;
            strokes.add(Nib.curve(x, -dice.between(0.07, 0.12), x + 0.13, 0.07, x + 0.3, -0.09));
        }
        double shift = dice.spread(0.15);
        strokes.add(Nib.curve(shift - 0.22, 0.1, shift, 0.2, shift + 0.22, 0.11));
        nib.swelling(strokes, share -> 0.3 + Math.sin(Math.PI * share));
    }
}
