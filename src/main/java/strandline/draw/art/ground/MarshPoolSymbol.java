package strandline.draw.art.ground;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.Style;

/** A small pool of open water in a marsh, in the colours of the rivers. */
public final class MarshPoolSymbol {
    private MarshPoolSymbol() {}

    public static void draw(SymbolPen pen, Style.Rivers style) {
        SeededRandom random = pen.dice();
        double girth = random.between(0.3, 0.72);
        List<Point> knots = new ArrayList<>(IntStream.range(0, 7)
                .mapToObj(i -> Point.polar(random.between(0.35, 1.1), 2 * Math.PI * i / 7))
                .map(way -> new Point(girth * way.x(), 0.42 * girth * way.y() - 0.15))
                .toList());
        knots.add(knots.get(0));
        pen.inked(style.ink()).shape(SymbolPen.spline(knots), style.water());
    }
}
