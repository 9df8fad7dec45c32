package strandline.draw.art.ground;

import java.util.List;
import java.util.stream.IntStream;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.Colour;

/** Ploughed land, seen from above. */
public final class FieldSymbols {
    private FieldSymbols() {}

    /** One parcel, a little less than a unit wide, whose furrows run one way or the other. */
    public static void parcel(SymbolPen pen, double turn, Colour crop) {
        SeededRandom random = pen.dice();
        List<Point> corners = SymbolPen.points(-0.49, -0.345, 0.49, -0.345, 0.49, 0.345, -0.49, 0.345).stream()
                .map(corner ->
                        corner.plus(random.spread(0.05), random.spread(0.05)).turned(turn))
                .toList();
        int first = random.roll(0, 1);
        int count = first == 0 ? 4 : 6;
        // Some lie under grass.
        pen.fill(
                corners,
                (random.chance(0.35) ? crop.towards(new Colour((crop.argb() & 0xFF000000) | 0x8CA858), 0.8) : crop)
                        .faded(random.between(0.45, 1)));
        if (random.chance(0.7))
            pen.inked(pen.ink().faded(0.45))
                    .lines(
                            IntStream.range(0, count)
                                    .mapToObj(i -> {
                                        double share = (i + 0.5) / count;
                                        Point from = corners.get(first).towards(corners.get((first + 3) % 4), share);
                                        Point to = corners.get(first + 1).towards(corners.get(first + 2), share);
                                        return List.of(
                                                from.towards(to, random.between(0.02, 0.12)),
                                                from.towards(to, random.between(0.88, 0.98)));
                                    })
                                    .toList(),
                            0.45);
        pen.inked(pen.ink().faded(0.4))
                .lines(
                        IntStream.range(0, 4)
                                .mapToObj(side ->
                                        pen.broken(List.of(corners.get(side), corners.get((side + 1) % 4)), 0.05, 1))
                                .toList(),
                        0.5);
        Point bush = corners.get(random.roll(0, 3));
        if (random.chance(0.4)) pen.inked(pen.ink().faded(0.7)).line(List.of(bush, bush.plus(0.004, 0)), 2.4);
    }
}
