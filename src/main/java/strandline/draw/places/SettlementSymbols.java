package strandline.draw.places;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import strandline.document.places.SettlementRank;
import strandline.draw.art.ShipSymbols;
import strandline.draw.art.SymbolPen;
import strandline.generate.names.BuildingStyle;
import strandline.generate.names.BuildingStyle.Roof;
import strandline.generate.names.BuildingStyle.TowerTop;
import strandline.generate.names.Culture;
import strandline.geometry.Point;
import strandline.style.Style;

/** Draws each settlement as its own arrangement of its culture's buildings. */
final class SettlementSymbols extends BuildingParts {
    private final BuildingStyle buildings;

    SettlementSymbols(SymbolPen pen, Style.Symbols style, String culture) {
        super(pen, style);
        buildings = Culture.buildingsOf(culture);
    }

    /** A town with a harbour is drawn with a boat. */
    void draw(SettlementRank rank, boolean harbour) {
        double side = random.sign();
        pen.fill(SymbolPen.arc(0.06, 0.37, 0.5, 0.07, 0, 360), style.shade().faded(0.6));
        if (harbour && rank == SettlementRank.TOWN) {
            spire(-0.1 * side, 0.2, 0.16, random.between(0.3, 0.42));
            dwelling(-0.3 * side, 0.22, 0.32);
            dwelling(-0.14 * side, 0.38, 0.38);
            ShipSymbols.boat(pen.part(0.28 * side, 0.3, 0.5).facing((int) side).fine(0.85), style);
            return;
        }
        switch (rank) {
            case CAPITAL -> {
                double keep = random.spread(0.12);
                for (double x : List.of(-0.27, 0.27, -0.13, 0.14))
                    if (random.chance(0.7))
                        spire(x + random.spread(0.03), 0.26, random.between(0.09, 0.12), random.between(0.24, 0.44));
                spire(keep, 0.28, random.between(0.17, 0.22), random.between(0.4, 0.48));
                for (double x : List.of(-0.24, 0.24, 0.0))
                    dwelling(x + random.spread(0.04), 0.26 + random.spread(0.03), 0.24);
                rampart(0.43, true);
            }
            case TOWN -> {
                if (random.chance(0.4)) spire(-0.22 * side, 0.2, 0.13, random.between(0.24, 0.32));
                spire(side * random.between(0, 0.2), 0.22, 0.17, random.between(0.3, 0.42));
                dwelling(-0.26, 0.22 + random.spread(0.04), 0.34);
                dwelling(0.28, 0.24 + random.spread(0.04), 0.32);
                if (random.chance(0.4)) rampart(0.42, false);
                else
                    for (double x : List.of(-0.18, 0.2))
                        dwelling(x + random.spread(0.06), 0.39 + random.spread(0.02), random.between(0.3, 0.4));
            }
            case HAMLET -> {
                if (random.chance(0.6)) dwelling(0.24 * side, 0.22, 0.48);
                dwelling(-0.12 * side, 0.37, 0.64);
            }
            default -> {
                if (random.chance(0.3)) spire(0, 0.14, 0.2, 0.26);
                else if (random.chance(0.5)) dwelling(-0.14 * side, 0.02, 0.42);
                dwelling(0.24 * side, 0.2, 0.46);
                dwelling(-0.18 * side, 0.37, 0.54);
            }
        }
    }

    void dwelling(double x, double ground, double width) {
        SymbolPen own = pen.part(x, ground, width).facing(random.sign());
        double eaves = -random.between(0.34, 0.5);
        switch (buildings.roof()) {
            case GABLE -> house(x, ground, width);
            case STEEP -> {
                own.shape(SymbolPen.points(-0.2, -0.85, 0.3, -0.8, 0.55, -0.08, 0.1, 0), style.roofs());
                own.shape(SymbolPen.points(-0.5, 0, -0.2, -0.85, 0.1, 0), style.walls());
                own.lines(
                        List.of(
                                SymbolPen.points(-0.28, -1.02, -0.2, -0.85, -0.12, -1.02),
                                SymbolPen.points(-0.2, 0, -0.2, -0.25)),
                        0.9);
            }
            case LOW, PEDIMENT -> {
                own.shape(box(-0.45, eaves - 0.08, 0.45, 0), style.walls());
                own.shape(
                        buildings.roof() == Roof.LOW
                                ? SymbolPen.points(
                                        -0.54,
                                        eaves - 0.08,
                                        -0.28,
                                        eaves - 0.32,
                                        0.28,
                                        eaves - 0.32,
                                        0.54,
                                        eaves - 0.08)
                                : SymbolPen.points(-0.55, eaves - 0.08, 0, eaves - 0.38, 0.55, eaves - 0.08),
                        style.roofs());
                own.lines(
                        Stream.of(-0.22, 0.0, 0.22)
                                .map(post -> SymbolPen.points(
                                        post, buildings.roof() == Roof.LOW ? -0.22 : 0, post, eaves + 0.08))
                                .toList(),
                        0.8);
            }
            case FLAT -> {
                if (random.chance(0.45))
                    own.shape(SymbolPen.arc(-0.1, eaves - 0.1, 0.26, 0.3, 180, 360), style.roofs());
                own.shape(box(0.2, eaves - 0.1, 0.48, 0), shaded(style.walls()));
                own.shape(box(-0.45, eaves - 0.1, 0.2, 0), style.walls());
                own.line(SymbolPen.points(-0.14, -0.04, -0.14, -0.24), 1.6);
            }
            case THATCH -> {
                own.lines(List.of(SymbolPen.points(-0.25, 0, -0.25, -0.2), SymbolPen.points(0.25, 0, 0.25, -0.2)), 1);
                own.shape(box(-0.32, -0.42, 0.32, -0.16), style.walls());
                own.shape(
                        SymbolPen.join(
                                SymbolPen.points(-0.44, -0.4),
                                SymbolPen.curve(-0.56, -0.92, 0, -0.6, 0.56, -0.92),
                                SymbolPen.points(0.44, -0.4)),
                        style.roofs());
            }
            case FELT -> {
                own.shape(box(-0.45, -0.32, 0.45, 0), style.walls());
                own.shape(
                        SymbolPen.join(
                                SymbolPen.curve(-0.48, -0.32, -0.35, -0.56, 0, -0.68),
                                SymbolPen.curve(0, -0.68, 0.35, -0.56, 0.48, -0.32)),
                        style.roofs());
                own.line(SymbolPen.points(-0.08, -0.04, -0.08, -0.2), 1.6);
            }
        }
    }

    private void spire(double x, double ground, double width, double height) {
        TowerTop cap = random.chance(0.72) ? buildings.usualTop() : buildings.rareTop();
        if (cap == TowerTop.SPIRE || cap == TowerTop.BATTLEMENT) {
            tower(x, ground, width, height + (cap == TowerTop.SPIRE ? 0 : 0.08), cap == TowerTop.SPIRE);
            if (cap == TowerTop.BATTLEMENT && random.chance(0.5)) flag(x, ground - height - 0.08, 0.13);
            return;
        }
        pen.shape(box(x - width / 2, ground - height, x + width / 2, ground), style.walls());
        pen.fill(
                box(x + width / 6, ground - height, x + width / 2, ground),
                style.shade().faded(0.6));
        door(x - 0.04 * width, ground - 0.6 * height, 0.24 * width, 0.2 * height);
        SymbolPen top = pen.part(x, ground - height, width);
        switch (cap) {
            case DOME ->
                top.shape(
                        SymbolPen.join(
                                SymbolPen.arc(0, 0, 0.58, 0.7, 180, 270),
                                SymbolPen.points(0, -1.05),
                                SymbolPen.arc(0, 0, 0.58, 0.7, 270, 360)),
                        style.roofs());
            case ONION ->
                top.shape(
                        SymbolPen.join(
                                SymbolPen.spline(-0.4, 0, -0.62, -0.36, -0.25, -0.8, 0, -1.25),
                                SymbolPen.spline(0, -1.25, 0.25, -0.8, 0.62, -0.36, 0.4, 0)),
                        style.roofs());
            case TIERS ->
                List.of(0.0, 1.0)
                        .forEach(tier -> top.part(0, 0.3 - 0.62 * tier, 1 - 0.25 * tier)
                                .shape(
                                        SymbolPen.join(
                                                SymbolPen.curve(-0.95, 0, -0.3, -0.25, 0, -1.05),
                                                SymbolPen.curve(0, -1.05, 0.3, -0.25, 0.95, 0)),
                                        style.roofs()));
            default -> top.shape(SymbolPen.points(-0.66, 0, 0, -0.62, 0.66, 0), style.roofs());
        }
    }

    private void rampart(double half, boolean towered) {
        if (buildings.walls() == BuildingStyle.Walls.TIMBER) {
            List<Point> stakes = new ArrayList<>(SymbolPen.points(-half, 0.39));
            for (int i = 0; i <= 22; i++) stakes.add(new Point(half * (i / 11.0 - 1), i % 2 == 0 ? 0.27 : 0.22));
            pen.shape(SymbolPen.join(stakes, SymbolPen.points(half, 0.39)), shaded(style.walls()));
        } else {
            pen.shape(battlements(-half, 0.23, half, 0.39, 8), style.walls());
        }
        if (towered) for (int side = -1; side <= 1; side += 2) spire(side * (half - 0.02), 0.4, 0.12, 0.24);
        door(random.spread(0.1), 0.39, 0.1, 0.12);
    }
}
