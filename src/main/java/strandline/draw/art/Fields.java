package strandline.draw.art;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.geometry.Dice;
import strandline.geometry.Point;
import strandline.style.Colour;

/** Ploughed land, seen from above. */
public final class Fields {
    private Fields() {}

    /** One parcel, a little less than a unit wide, whose furrows run one way or the other. */
    public static void parcel(Nib nib, double turn, Colour crop) {
        Dice dice = nib.dice();
        List<Point> corners = Stream.of(
                        new Point(-0.46, -0.32), new Point(0.46, -0.32), new Point(0.46, 0.32), new Point(-0.46, 0.32))
                .map(corner -> corner.plus(dice.spread(0.05), dice.spread(0.05)).turned(turn))
                .toList();
        int first = dice.roll(0, 1);
        int count = first == 0 ? 4 : 6;
        nib.fill(corners, crop.faded(dice.between(0.35, 1)));
        nib.inked(nib.ink().faded(0.6))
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
        int side = dice.roll(0, 3);
        nib.inked(nib.ink().faded(0.75))
                .lines(
                        IntStream.range(0, 7)
                                .mapToObj(i -> corners.get(side)
                                        .towards(corners.get((side + 1) % 4), (i + dice.next()) / 7)
                                        .times(1.08))
                                .map(bush -> List.of(bush, bush.plus(0.004, 0)))
                                .toList(),
                        1.4);
    }
}
