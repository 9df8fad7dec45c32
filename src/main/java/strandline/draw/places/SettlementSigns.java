package strandline.draw.places;

import java.util.List;
import java.util.stream.IntStream;
import strandline.document.places.PlaceType;
import strandline.document.places.SettlementRank;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.ArtOptions;
import strandline.style.Style;

/** Settlements as an atlas or a chart shows them: by conventional signs, or as small street plans. */
final class SettlementSigns {
    private SettlementSigns() {}

    static void ring(PlaceType type, SymbolPen pen, Style.Symbols style) {
        double radius = switch (type.traits().rank()) {
            case CAPITAL -> 0.24;
            case TOWN -> 0.2;
            case VILLAGE -> 0.19;
            case HAMLET, NONE -> 0.15;
        };
        pen.fine(1.3).shape(SymbolPen.arc(0, 0, radius, radius, 0, 360), style.walls());
        if (type.isCapital())
            pen.fill(
                    IntStream.range(0, 10)
                            .mapToObj(i -> Point.polar(i % 2 == 0 ? 0.2 : 0.08, Math.PI * (i / 5.0 - 0.5)))
                            .toList(),
                    style.roofs());
        if (type.traits().rank() == SettlementRank.TOWN && !type.hasHarbour())
            pen.fill(SymbolPen.arc(0, 0, 0.11, 0.11, 0, 360), style.roofs());
        if (type.hasHarbour())
            pen.lines(
                    List.of(
                            SymbolPen.points(0, -0.13, 0, 0.12),
                            SymbolPen.points(-0.06, -0.07, 0.06, -0.07),
                            SymbolPen.arc(0, 0.01, 0.11, 0.11, 10, 170)),
                    1.1);
    }

    static void plan(PlaceType type, SymbolPen pen, Style.Symbols style) {
        SeededRandom random = pen.dice();
        double turn = random.angle();
        int bastions = random.roll(6, 8);
        if (type.isCapital()) {
            pen.fine(1.3)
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
        double block = type.isCapital() ? 0.115 : type.traits().rank() == SettlementRank.TOWN ? 0.17 : 0.26;
        for (int i = 0; i < 36; i++) {
            Point at = new Point(i % 6 - 2.5, Math.floorDiv(i, 6) - 2.5).times(block);
            if (at.length() > (type.isCapital() ? 0.26 : random.between(0.26, 0.44))) continue;
            pen.fill(
                    Box.around(at, block * random.between(0.26, 0.4), block * random.between(0.26, 0.4))
                            .outline()
                            .corners()
                            .stream()
                            .map(corner -> corner.turned(turn))
                            .toList(),
                    style.roofs());
        }
        if (type.hasHarbour()) ring(type, pen.part(0, 0, 0.95), style);
    }

    /** How large the other places' pictures are beside these signs. */
    static double scale(ArtOptions.Settlements manner) {
        return manner == ArtOptions.Settlements.RINGS || manner == ArtOptions.Settlements.PLANS ? 0.7 : 1;
    }
}
