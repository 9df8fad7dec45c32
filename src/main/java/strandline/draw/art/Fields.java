package strandline.draw.art;

import java.util.List;
import java.util.stream.IntStream;
import strandline.geometry.Dice;
import strandline.geometry.Point;
import strandline.style.Colour;

/** Ploughed land, seen from above. */
public final class Fields {
    private Fields() {}

    /** One parcel, a little less than a unit wide, whose furrows run one way or the other. */
    public static void parcel(Nib nib, double turn, Colour crop) {
        Dice dice = nib.dice();
        List<Point> corners = Nib.points(-0.49, -0.345, 0.49, -0.345, 0.49, 0.345, -0.49, 0.345).stream()
                .map(corner -> corner.plus(dice.spread(0.05), dice.spread(0.05)).turned(turn))
                .toList();
        int first = dice.roll(0, 1);
        int count = first == 0 ? 4 : 6;
        // Some lie under grass.
        nib.fill(
                corners,
                (dice.chance(0.35) ? crop.towards(new Colour((crop.argb() & 0xFF000000) | 0x8CA858), 0.8) : crop)
                        .faded(dice.between(0.45, 1)));
        if (dice.chance(0.7))
            nib.inked(nib.ink().faded(0.45))
                    .lines(
                            IntStream.range(0, count)
                                    .mapToObj(i -> {
                                        double share = (i + 0.5) / count;
                                        Point from = corners.get(first).towards(corners.get((first + 3) % 4), share);
                                        Point to = corners.get(first + 1).towards(corners.get(first + 2), share);
                                        return List.of(
                                                from.towards(to, dice.between(0.02, 0.12)),
                                                from.towards(to, dice.between(0.88, 0.98)));
                                    })
                                    .toList(),
                            0.45);
        nib.inked(nib.ink().faded(0.4))
                .lines(
                        IntStream.range(0, 4)
                                .mapToObj(side ->
                                        nib.broken(List.of(corners.get(side), corners.get((side + 1) % 4)), 0.05, 1))
                                .toList(),
                        0.5);
        Point bush = corners.get(dice.roll(0, 3));
        if (dice.chance(0.4)) nib.inked(nib.ink().faded(0.7)).line(List.of(bush, bush.plus(0.004, 0)), 2.4);
    }
}
