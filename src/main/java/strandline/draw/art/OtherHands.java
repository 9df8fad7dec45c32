package strandline.draw.art;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.geometry.Dice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.Scalars;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.Manner;
import strandline.style.Pen;
import strandline.style.Style;

/** Relief and trees as other artists than the first draw them, one symbol at a time. */
public final class OtherHands {
    private static final Noise DRIFTS = new Noise(92);

    private OtherHands() {}

    /** As {@link CoverSymbols#draw}, in the art that a style chooses. */
    public static void draw(CoverKind kind, Nib nib, Style style, Colour body, boolean high) {
        Manner manner = style.manner();
        if (kind.isRelief() && manner.mountains() == Manner.Mountains.MOLEHILLS)
            molehill(nib, style.symbols(), body, kind == CoverKind.MOUNTAIN ? 0.62 : 0.3);
        else if (kind.isTree() && manner.forests() == Manner.Forests.STIPPLE)
            ring(nib, body, kind == CoverKind.CONIFER);
        else if (kind.isTree() && manner.forests() == Manner.Forests.SNAGS)
            snag(nib.inked(new Pen(body, nib.ink().width())));
        else if (kind == CoverKind.MARSH
                && manner.oneShore()
                && nib.dice().keyed("pool").chance(0.12)) pool(nib, style.rivers());
        else if (kind == CoverKind.ICE && manner.clearance() > 0) drift(nib, style);
        else if (kind == CoverKind.DESERT && manner.clearance() > 0) dunes(nib, style, body);
        else CoverSymbols.draw(kind, nib, style.symbols(), body, high);
    }

    /** Whether a style draws so few of a kind that this one is left out. */
    public static boolean isThinnedOut(CoverKind kind, String id, Point at, Manner manner) {
        // Tufts, dunes and drifts come in patches, with bare ground between.
        if (manner.clearance() > 0 && (kind == CoverKind.ICE || kind == CoverKind.DESERT || kind == CoverKind.MARSH))
            return Dice.of(id).keyed("thin").chance((kind == CoverKind.MARSH ? 0.3 : 0.15) + 0.7 * DRIFTS.at(at, 16));
        return kind.isTree()
                && Dice.of(id)
                        .keyed("thin")
                        .chance(
                                manner.forests() == Manner.Forests.SNAGS
                                        ? 0.55
                                        : manner.forests() == Manner.Forests.STIPPLE ? 0.3 : 0);
    }

    /** The round-topped hump of old woodcuts, shaded with level strokes. */
    private static void molehill(Nib nib, Style.Symbols style, Colour body, double usual) {
        Dice dice = nib.dice();
        double height = usual * dice.between(0.8, 1.15);
        double lean = dice.spread(0.07);
        List<Point> left = Nib.spline(-0.52, 0, -0.33, -0.2 * height, -0.19 + lean, -0.76 * height, lean, -height);
        List<Point> right = Nib.spline(
                lean, -height, 0.17 + lean, -0.8 * height, 0.27 + dice.spread(0.04), -0.38 * height, 0.52, 0);
        List<Point> outline = Nib.join(left, right.subList(1, right.size()));
        nib.fill(outline, body);
        nib.fill(Nib.join(right, Nib.curve(0.1, 0.02, 0.16, -0.6 * height, lean, -height)), style.shade());
        nib.flicks(
                IntStream.range(0, usual > 0.5 ? 7 : 3)
                        .mapToObj(i -> right.get(usual > 0.5 ? 3 + 2 * i : 6 + 3 * i))
                        .map(from -> Nib.curve(
                                from,
                                from.plus(-0.05, 0.04),
                                new Point(Scalars.mix(from.x(), 0.04, dice.between(0.6, 0.95)), from.y() + 0.05)))
                        .toList(),
                0.85);
        nib.swelling(List.of(outline), share -> 0.3 + 1.3 * Math.sin(Math.PI * Math.pow(share, 1.3)));
    }

    /** A tree from above, as surveyors engraved it: a small ring or star with a tick of shadow. */
    private static void ring(Nib nib, Colour body, boolean conifer) {
        Dice dice = nib.dice();

        double radius = dice.between(0.14, 0.26);
        if (conifer) {
            nib.lines(List.of(Nib.points(-radius, -0.3, 0, -0.4 - 2 * radius, radius, -0.3)), 0.7);
            return;
        }
        nib.fill(Nib.arc(0, -0.5, radius, radius, 0, 360), body);
        nib.swelling(
                List.of(Nib.arc(0, -0.5, radius, radius, 225, 585)), share -> 0.35 + 0.8 * Math.sin(Math.PI * share));
    }

    private static void snag(Nib nib) {
        Dice dice = nib.dice();

        Point top = new Point(dice.spread(0.18), -dice.between(0.9, 1.3));
        List<List<Point>> limbs = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            Point fork = top.times(0.3 + 0.18 * i);
            double side = i % 2 == 0 ? 1 : -1;
            limbs.add(List.of(
                    fork,
                    fork.plus(side * dice.between(0.15, 0.26), -0.1),
                    fork.plus(side * dice.between(0.2, 0.4), -dice.between(0.3, 0.45))));
        }
        nib.flicks(List.of(Nib.curve(Point.ZERO, top.times(0.5).plus(dice.spread(0.15), 0), top)), 1.7);
        nib.flicks(limbs, 0.9);
    }

    private static void pool(Nib nib, Style.Rivers style) {
        Dice dice = nib.dice();
        double girth = dice.between(0.3, 0.72);
        List<Point> knots = new ArrayList<>(IntStream.range(0, 7)
                .mapToObj(i -> Point.polar(dice.between(0.35, 1.1), 2 * Math.PI * i / 7))
                .map(way -> new Point(girth * way.x(), 0.42 * girth * way.y() - 0.15))
                .toList());
        knots.add(knots.get(0));
        nib.inked(style.ink()).shape(Nib.spline(knots), style.water());
    }

    /** A ridge of snow that the wind has carved, blue in its lee. */
    private static void drift(Nib nib, Style style) {
        Dice dice = nib.dice();
        double half = dice.between(0.45, 0.95);
        List<Point> crest = Nib.spline(
                -half,
                0,
                -0.4 * half,
                -dice.between(0.04, 0.14),
                dice.spread(0.2),
                -dice.between(0.12, 0.28),
                0.55 * half,
                -dice.between(0.02, 0.12),
                half,
                0.02);
        nib.fill(
                Nib.join(
                        crest.subList(10, crest.size()),
                        Nib.curve(crest.get(crest.size() - 1), new Point(0.3 * half, 0.16), crest.get(10))),
                style.rivers().water().faded(0.55));
        nib.inked(nib.ink().faded(0.8)).swelling(List.of(crest), share -> 0.15 + 0.85 * Math.sin(Math.PI * share));
        nib.inked(nib.ink().faded(0.6))
                .flicks(
                        IntStream.range(0, dice.roll(1, 4))
                                .mapToObj(i -> crest.get(13 + 2 * i))
                                .map(from -> Nib.curve(from, from.plus(0.02, 0.07), from.plus(0.12, 0.14)))
                                .toList(),
                        0.6);
    }

    private static void dunes(Nib nib, Style style, Colour body) {
        Dice dice = nib.dice();
        CoverSymbols.draw(CoverKind.DESERT, nib.part(0, 0, dice.between(0.8, 1.35)), style.symbols(), body, false);
        nib.inked(nib.ink().faded(0.7))
                .lines(
                        IntStream.range(0, 22)
                                .mapToObj(i -> new Point(0.15 + 0.3 * dice.gaussian(), 0.1 + 0.07 * dice.gaussian()))
                                .map(grain -> new Point(Scalars.clamp(grain.x(), -0.75, 0.75), grain.y()))
                                .map(grain -> List.of(grain, grain.plus(0.003, 0)))
                                .toList(),
                        0.8);
    }
}
