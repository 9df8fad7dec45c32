package strandline.draw.places;

import java.util.List;
import java.util.stream.IntStream;
import strandline.document.places.PlaceType;
import strandline.draw.art.Nib;
import strandline.geometry.Box;
import strandline.geometry.Dice;
import strandline.geometry.Point;
import strandline.style.Manner;
import strandline.style.Style;

/** Settlements as an atlas or a chart shows them: by conventional signs, or as small street plans. */
final class Signs {
    private Signs() {}

    static void ring(PlaceType type, Nib nib, Style.Symbols style) {
        double radius = type == PlaceType.CAPITAL
                ? 0.24
                : type == PlaceType.VILLAGE ? 0.19 : type == PlaceType.HAMLET ? 0.15 : 0.2;
        nib.fine(1.3).shape(Nib.arc(0, 0, radius, radius, 0, 360), style.walls());
        if (type == PlaceType.CAPITAL)
            nib.fill(
                    IntStream.range(0, 10)
                            .mapToObj(i -> Point.polar(i % 2 == 0 ? 0.2 : 0.08, Math.PI * (i / 5.0 - 0.5)))
                            .toList(),
                    style.roofs());
        if (type == PlaceType.TOWN) nib.fill(Nib.arc(0, 0, 0.11, 0.11, 0, 360), style.roofs());
        if (type == PlaceType.PORT)
            nib.lines(
                    List.of(
                            Nib.points(0, -0.13, 0, 0.12),
                            Nib.points(-0.06, -0.07, 0.06, -0.07),
                            Nib.arc(0, 0.01, 0.11, 0.11, 10, 170)),
                    1.1);
    }

    static void plan(PlaceType type, Nib nib, Style.Symbols style) {
        Dice dice = nib.dice();
        double turn = dice.angle();
        int bastions = dice.roll(6, 8);
        if (type == PlaceType.CAPITAL) {
            nib.fine(1.3)
                    .shape(
                            IntStream.range(0, 4 * bastions)
                                    .mapToObj(i -> Point.polar(
                                            List.of(0.46, 0.37, 0.32, 0.37).get(i % 4),
                                            turn
                                                    + Math.PI
                                                            * (i + (i % 4 == 1 ? -0.1 : i % 4 == 3 ? 0.1 : 0))
                                                            / (2 * bastions)))
                                    .toList(),
                            style.walls());
        }
        double block =
                type == PlaceType.CAPITAL ? 0.115 : type == PlaceType.VILLAGE || type == PlaceType.HAMLET ? 0.26 : 0.17;
        for (int i = 0; i < 36; i++) {
            Point at = new Point(i % 6 - 2.5, Math.floorDiv(i, 6) - 2.5).times(block);
            if (at.length() > (type == PlaceType.CAPITAL ? 0.26 : dice.between(0.26, 0.44))) continue;
            nib.fill(
                    Box.around(at, block * dice.between(0.26, 0.4), block * dice.between(0.26, 0.4))
                            .outline()
                            .corners()
                            .stream()
                            .map(corner -> corner.turned(turn))
                            .toList(),
                    style.roofs());
        }
        if (type == PlaceType.PORT) ring(type, nib.part(0, 0, 0.95), style);
    }

    /** How large the other places' pictures are beside these signs. */
    static double scale(Manner.Settlements manner, PlaceType type) {
        return (manner == Manner.Settlements.RINGS || manner == Manner.Settlements.PLANS) && type != PlaceType.TREASURE
                ? 0.7
                : 1;
    }
}
