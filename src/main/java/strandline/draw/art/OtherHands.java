package strandline.draw.art;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.ArtOptions;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.Pen;
import strandline.style.Style;

/** Relief and trees as other artists than the first draw them, one symbol at a time. */
public final class OtherHands {
    private static final Noise DRIFTS = new Noise(92);

    private OtherHands() {}

    /** As {@link CoverSymbols#draw}, in the art that a style chooses. */
    public static void draw(CoverKind kind, SymbolPen pen, Style style, Colour body, boolean high) {
        ArtOptions options = style.artOptions();
        if (kind.isRelief() && options.mountains() == ArtOptions.Mountains.MOLEHILLS)
            molehill(pen, style.symbols(), body, kind == CoverKind.MOUNTAIN ? 0.62 : 0.3);
        else if (kind.isTree() && options.forests() == ArtOptions.Forests.STIPPLE)
            ring(pen, body, kind == CoverKind.CONIFER);
        else if (kind.isTree() && options.forests() == ArtOptions.Forests.SNAGS)
            snag(pen.inked(new Pen(body, pen.ink().width())));
        else if (kind == CoverKind.MARSH
                && options.oneShore()
                && pen.dice().keyed("pool").chance(0.12)) pool(pen, style.rivers());
        else if (kind == CoverKind.ICE && options.clearance() > 0) drift(pen, style);
        else if (kind == CoverKind.DESERT && options.clearance() > 0) dunes(pen, style, body);
        else CoverSymbols.draw(kind, pen, style.symbols(), body, high);
    }

    /** Whether a style draws so few of a kind that this one is left out. */
    public static boolean isThinnedOut(CoverKind kind, String id, Point at, ArtOptions options) {
        // Tufts, dunes and drifts come in patches, with bare ground between.
        if (options.clearance() > 0 && (kind == CoverKind.ICE || kind == CoverKind.DESERT || kind == CoverKind.MARSH))
            return SeededRandom.of(id)
                    .keyed("thin")
                    .chance((kind == CoverKind.MARSH ? 0.3 : 0.15) + 0.7 * DRIFTS.at(at, 16));
        return kind.isTree()
                && SeededRandom.of(id)
                        .keyed("thin")
                        .chance(
                                options.forests() == ArtOptions.Forests.SNAGS
                                        ? 0.55
                                        : options.forests() == ArtOptions.Forests.STIPPLE ? 0.3 : 0);
    }

    /** The round-topped hump of old woodcuts, shaded with level strokes. */
    private static void molehill(SymbolPen pen, Style.Symbols style, Colour body, double usual) {
        SeededRandom random = pen.dice();
        double height = usual * random.between(0.8, 1.15);
        double lean = random.spread(0.07);
        List<Point> left =
                SymbolPen.spline(-0.52, 0, -0.33, -0.2 * height, -0.19 + lean, -0.76 * height, lean, -height);
        List<Point> right = SymbolPen.spline(
                lean, -height, 0.17 + lean, -0.8 * height, 0.27 + random.spread(0.04), -0.38 * height, 0.52, 0);
        List<Point> outline = SymbolPen.join(left, right.subList(1, right.size()));
        pen.fill(outline, body);
        pen.fill(SymbolPen.join(right, SymbolPen.curve(0.1, 0.02, 0.16, -0.6 * height, lean, -height)), style.shade());
        pen.flicks(
                IntStream.range(0, usual > 0.5 ? 7 : 3)
                        .mapToObj(i -> right.get(usual > 0.5 ? 3 + 2 * i : 6 + 3 * i))
                        .map(from -> SymbolPen.curve(
                                from,
                                from.plus(-0.05, 0.04),
                                new Point(Scalars.mix(from.x(), 0.04, random.between(0.6, 0.95)), from.y() + 0.05)))
                        .toList(),
                0.85);
        pen.swelling(List.of(outline), share -> 0.3 + 1.3 * Math.sin(Math.PI * Math.pow(share, 1.3)));
    }

    /** A tree from above, as surveyors engraved it: a small ring or star with a tick of shadow. */
    private static void ring(SymbolPen pen, Colour body, boolean conifer) {
        SeededRandom random = pen.dice();

        double radius = random.between(0.14, 0.26);
        if (conifer) {
            pen.lines(List.of(SymbolPen.points(-radius, -0.3, 0, -0.4 - 2 * radius, radius, -0.3)), 0.7);
            return;
        }
        pen.fill(SymbolPen.arc(0, -0.5, radius, radius, 0, 360), body);
        pen.swelling(
                List.of(SymbolPen.arc(0, -0.5, radius, radius, 225, 585)),
                share -> 0.35 + 0.8 * Math.sin(Math.PI * share));
    }

    private static void snag(SymbolPen pen) {
        SeededRandom random = pen.dice();

        Point top = new Point(random.spread(0.18), -random.between(0.9, 1.3));
        List<List<Point>> limbs = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            Point fork = top.times(0.3 + 0.18 * i);
            double side = i % 2 == 0 ? 1 : -1;
            limbs.add(List.of(
                    fork,
                    fork.plus(side * random.between(0.15, 0.26), -0.1),
                    fork.plus(side * random.between(0.2, 0.4), -random.between(0.3, 0.45))));
        }
        pen.flicks(List.of(SymbolPen.curve(Point.ZERO, top.times(0.5).plus(random.spread(0.15), 0), top)), 1.7);
        pen.flicks(limbs, 0.9);
    }

    private static void pool(SymbolPen pen, Style.Rivers style) {
        SeededRandom random = pen.dice();
        double girth = random.between(0.3, 0.72);
        List<Point> knots = new ArrayList<>(IntStream.range(0, 7)
                .mapToObj(i -> Point.polar(random.between(0.35, 1.1), 2 * Math.PI * i / 7))
                .map(way -> new Point(girth * way.x(), 0.42 * girth * way.y() - 0.15))
                .toList());
        knots.add(knots.get(0));
        pen.inked(style.ink()).shape(SymbolPen.spline(knots), style.water());
    }

    /** A ridge of snow that the wind has carved, blue in its lee. */
    private static void drift(SymbolPen pen, Style style) {
        SeededRandom random = pen.dice();
        double half = random.between(0.45, 0.95);
        List<Point> crest = SymbolPen.spline(
                -half,
                0,
                -0.4 * half,
                -random.between(0.04, 0.14),
                random.spread(0.2),
                -random.between(0.12, 0.28),
                0.55 * half,
                -random.between(0.02, 0.12),
                half,
                0.02);
        pen.fill(
                SymbolPen.join(
                        crest.subList(10, crest.size()),
                        SymbolPen.curve(crest.get(crest.size() - 1), new Point(0.3 * half, 0.16), crest.get(10))),
                style.rivers().water().faded(0.55));
        pen.inked(pen.ink().faded(0.8)).swelling(List.of(crest), share -> 0.15 + 0.85 * Math.sin(Math.PI * share));
        pen.inked(pen.ink().faded(0.6))
                .flicks(
                        IntStream.range(0, random.roll(1, 4))
                                .mapToObj(i -> crest.get(13 + 2 * i))
                                .map(from -> SymbolPen.curve(from, from.plus(0.02, 0.07), from.plus(0.12, 0.14)))
                                .toList(),
                        0.6);
    }

    private static void dunes(SymbolPen pen, Style style, Colour body) {
        SeededRandom random = pen.dice();
        CoverSymbols.draw(CoverKind.DESERT, pen.part(0, 0, random.between(0.8, 1.35)), style.symbols(), body, false);
        pen.inked(pen.ink().faded(0.7))
                .lines(
                        IntStream.range(0, 22)
                                .mapToObj(
                                        i -> new Point(0.15 + 0.3 * random.gaussian(), 0.1 + 0.07 * random.gaussian()))
                                .map(grain -> new Point(Scalars.clamp(grain.x(), -0.75, 0.75), grain.y()))
                                .map(grain -> List.of(grain, grain.plus(0.003, 0)))
                                .toList(),
                        0.8);
    }
}
