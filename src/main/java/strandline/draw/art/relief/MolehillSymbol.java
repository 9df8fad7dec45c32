package strandline.draw.art.relief;

import java.util.List;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.Colour;
import strandline.style.Style;

/** A mountain or hill as the round-topped hump of old woodcuts, shaded with level strokes. */
public final class MolehillSymbol {
    private MolehillSymbol() {}

    /** {@code usual} is its usual height, as a share of its width. */
    public static void draw(SymbolPen pen, Style.Symbols style, Colour body, double usual) {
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
}
