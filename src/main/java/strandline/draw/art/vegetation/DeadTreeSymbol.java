package strandline.draw.art.vegetation;

import java.util.ArrayList;
import java.util.List;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;

/** A bare trunk with three limbs, for a style whose forests are snags. */
public final class DeadTreeSymbol {
    private DeadTreeSymbol() {}

    public static void draw(SymbolPen pen) {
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
}
