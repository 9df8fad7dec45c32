package strandline.draw.art.ground;

import java.util.List;
import java.util.stream.IntStream;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.Style;

/** A ridge of wind-blown snow, blue on its sheltered side. */
public final class IceDriftSymbol {
    private IceDriftSymbol() {}

    public static void draw(SymbolPen pen, Style style) {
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
}
