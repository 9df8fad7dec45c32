package strandline.draw.art.relief;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.Colour;
import strandline.style.Style;

/** Mountains and hills, lit from the upper left; no two are alike. */
public final class ReliefSymbols {
    private ReliefSymbols() {}

    /** A main peak with foothills in front; {@code snow} caps it. */
    public static void mountain(SymbolPen pen, Style.Symbols style, Colour body, boolean snow) {
        SeededRandom random = pen.dice();
        if (random.chance(0.55))
            peak(
                    pen.part(random.sign() * random.between(0.16, 0.26), -0.06, random.between(0.58, 0.72)),
                    style,
                    body,
                    false);
        peak(pen, style, body, snow);
        if (random.chance(0.6))
            peak(
                    pen.part(random.sign() * random.between(0.18, 0.32), 0.06, random.between(0.3, 0.44)),
                    style,
                    body,
                    false);
    }

    private static void peak(SymbolPen pen, Style.Symbols style, Colour body, boolean snow) {
        SeededRandom random = pen.dice();
        Point summit = new Point(random.spread(0.08), -random.between(0.5, 0.72));
        List<Point> left = flank(pen, summit, new Point(-random.between(0.46, 0.56), random.spread(0.03)));
        List<Point> right = flank(pen, summit, new Point(random.between(0.46, 0.56), random.spread(0.03)));
        List<Point> knees = new ArrayList<>(List.of(summit));
        int side = random.sign();
        for (int i = 1; i <= 4; i++)
            knees.add(new Point(
                    summit.x() + 0.012 * i + (i % 2 == 0 ? -side : side) * random.between(0.025, 0.035 + 0.02 * i),
                    summit.y() * (1 - 0.265 * i) + random.spread(0.02)));
        List<Point> ridge = pen.broken(knees, 0.13, 1);
        Point toe = ridge.get(ridge.size() - 1);
        List<Point> skirt = pen.broken(List.of(right.get(right.size() - 1), toe.plus(0.2, -0.04), toe), 0.12, 1);
        Point foot = left.get(left.size() - 1);
        // The lit face has a ragged, concave lower edge, so that no base line shows.
        pen.fill(
                SymbolPen.join(
                        SymbolPen.reversed(left),
                        right,
                        skirt,
                        pen.broken(List.of(toe, toe.towards(foot, 0.5).plus(0, -0.05), foot), 0.22, 2)),
                body);
        if (snow)
            pen.fill(
                    SymbolPen.join(
                            SymbolPen.reversed(left.subList(0, 4)),
                            right.subList(0, 4),
                            pen.broken(List.of(right.get(3), ridge.get(3), left.get(3)), 0.4, 2)),
                    body.towards(style.walls(), 0.9));
        pen.fill(SymbolPen.join(right, skirt, SymbolPen.reversed(ridge)), style.shade());
        List<List<Point>> hatches = new ArrayList<>();
        int count = (int) (style.hatching() * 0.24 / pen.weight());
        for (int i = 1; i <= count; i++) {
            double share = (i + random.spread(0.3)) / (count + 1.0);
            Point from = along(ridge, share);
            Point towards = along(right, Math.min(1, share + 0.33));
            hatches.add(SymbolPen.curve(
                    from,
                    from.towards(towards, 0.35).plus(0, 0.02),
                    from.towards(towards.plus(-0.03, 0.05), random.between(0.45, 0.9))));
        }
        // Spurs on the lit face.
        for (int i = 0; i < 2; i++) {
            Point from = i == 0 ? knees.get(side > 0 ? 2 : 1) : along(left, random.between(0.35, 0.6));
            Point to =
                    from.plus(i == 0 ? -random.between(0.08, 0.16) : random.between(0, 0.05), random.between(0.1, 0.2));
            hatches.add(pen.broken(List.of(from, to), 0.2, 2));
        }
        pen.flicks(hatches, 0.75);
        pen.flicks(List.of(ridge), 1.15);
        pen.swelling(List.of(left), share -> 1.35 - 1.1 * share * share);
        pen.swelling(List.of(right), share -> 1.75 - 1.45 * share * share);
    }

    /** From the summit to a foot, steep at first, over a shoulder that may rise again. */
    private static List<Point> flank(SymbolPen pen, Point summit, Point foot) {
        SeededRandom random = pen.dice();
        Point run = foot.minus(summit);
        double share = random.between(0.28, 0.5);
        Point notch = summit.plus(run.x() * share * 0.82, run.y() * (share + 0.04));
        Point shoulder = notch.plus(run.x() * random.between(0.1, 0.17), run.y() * random.between(-0.07, 0.07));
        Point lower = shoulder.plus((foot.x() - shoulder.x()) * 0.52, (foot.y() - shoulder.y()) * 0.72);
        return pen.broken(
                List.of(summit, summit.towards(notch, 0.5).plus(random.spread(0.015), 0), notch, shoulder, lower, foot),
                0.11,
                1);
    }

    private static Point along(List<Point> line, double share) {
        double place = Scalars.clamp(share, 0, 0.9999) * (line.size() - 1);
        return line.get((int) place).towards(line.get((int) place + 1), place % 1);
    }

    public static void hill(SymbolPen pen, Style.Symbols style, Colour body) {
        SeededRandom random = pen.dice();
        if (random.chance(0.45)) mound(pen.part(random.sign() * 0.22, -0.08, 0.7), style, body);
        mound(pen, style, body);
    }

    private static void mound(SymbolPen pen, Style.Symbols style, Colour body) {
        SeededRandom random = pen.dice();
        double height = random.between(0.22, 0.34);
        double lean = random.between(0.8, 1.25);
        List<Point> crest = IntStream.rangeClosed(0, 18)
                .mapToObj(i -> new Point(
                        i / 18.0 - 0.5, -height * Math.pow(Math.sin(Math.PI * Math.pow(i / 18.0, lean)) + 1e-9, 1.35)))
                .toList();
        pen.fill(crest, body);
        pen.fill(
                SymbolPen.join(
                        crest.subList(9, 19),
                        SymbolPen.curve(crest.get(18), new Point(0.2, 0.03), new Point(0.1, 0)),
                        SymbolPen.curve(new Point(0.1, 0), new Point(0.22, -0.4 * height), crest.get(9))),
                style.shade().faded(0.7));
        pen.flicks(
                IntStream.range(0, (int) (1.5 + 3 * style.hatching()))
                        .mapToObj(i -> crest.get(11 + i))
                        .map(from ->
                                SymbolPen.curve(from, from.plus(0, 0.05), new Point(from.x() - 0.05, from.y() * 0.2)))
                        .toList(),
                0.6);
        pen.swelling(List.of(crest), share -> 0.15 + 1.05 * Math.sin(Math.PI * Math.pow(share, 1.3)));
    }
}
