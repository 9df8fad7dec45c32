package strandline.draw.places;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.style.ArtOptions;
import strandline.style.Pen;
import strandline.style.Style;

/** A small picture for each type of place, built from houses and towers that differ each time. */
public final class PlaceSymbols extends BuildingParts {
    private PlaceSymbols(SymbolPen pen, Style.Symbols style) {
        super(pen, style);
    }

    /** Draws a type's symbol around the pen's origin. A long type has none, and is drawn by {@link #along}. */
    public static void draw(PlaceType type, SymbolPen pen, Style look, String culture) {
        ArtOptions.Settlements manner = look.artOptions().settlements();
        if (!type.isSettlement() || manner == ArtOptions.Settlements.CASTLES)
            art(type).symbol().accept(pen, look);
        else if (manner == ArtOptions.Settlements.TOWNSCAPES)
            new SettlementSymbols(pen, look.symbols(), culture)
                    .draw(type.traits().rank(), type.hasHarbour());
        else if (manner == ArtOptions.Settlements.RINGS) SettlementSigns.ring(type, pen, look.symbols());
        else SettlementSigns.plan(type, pen, look.symbols());
    }

    /** Draws one stretch of a long place, with a pen that works in the sheet's millimetres. */
    static void along(PlaceItem.Place place, MeasuredLine line, SymbolPen sheet, Style look) {
        art(place.type()).band().draw(new LandmarkSymbols(sheet, look), line, place.size());
    }

    /** Each type's art. The switch has no default, so a new row does not compile until it has a line here. */
    private static Art art(PlaceType type) {
        return switch (type) {
            case CAPITAL -> building(PlaceSymbols::capital);
            case TOWN -> building(PlaceSymbols::town);
            case PORT -> building(PlaceSymbols::port);
            case VILLAGE, HUTS -> building(PlaceSymbols::village);
            case HAMLET -> building(symbols -> symbols.house(0, 0.34, 0.8));
            case RUIN -> building(PlaceSymbols::ruin);
            case TOWER -> building(PlaceSymbols::watchtower);
            case CAVE -> building(PlaceSymbols::cave);
            case LIGHTHOUSE -> building(PlaceSymbols::lighthouse);
            case WRECK -> building(PlaceSymbols::wreck);
            case SHRINE -> building(PlaceSymbols::shrine);
            case CASTAWAY -> building(PlaceSymbols::castaway);
            case TREASURE -> symbol((pen, look) -> new PlaceSymbols(pen, look.symbols()).treasure());
            case SPRING ->
                symbol((pen, look) -> new MinorPlaceSymbols(pen, look.symbols())
                        .spring(look.rivers().water()));
            case MILL -> minor(MinorPlaceSymbols::mill);
            case CASTLE -> minor(MinorPlaceSymbols::castle);
            case TEMPLE -> minor(MinorPlaceSymbols::temple);
            case INN -> minor(MinorPlaceSymbols::inn);
            case MINE -> minor(MinorPlaceSymbols::mine);
            case CAMP -> minor(MinorPlaceSymbols::camp);
            case BRIDGE -> minor(MinorPlaceSymbols::bridge);
            case BATTLEFIELD -> minor(MinorPlaceSymbols::battlefield);
            case PORTAL -> minor(MinorPlaceSymbols::portal);
            case LAIR -> minor(MinorPlaceSymbols::lair);
            case VOLCANO -> landmark(LandmarkSymbols::volcano);
            case CRATER_LAKE -> landmark(LandmarkSymbols::craterLake);
            case WATERFALL -> landmark(LandmarkSymbols::waterfall);
            case CANYON -> band(LandmarkSymbols::canyon);
            case GLACIER -> band(LandmarkSymbols::glacier);
            case WALL -> band(LandmarkSymbols::wall);
        };
    }

    private interface Band {
        void draw(LandmarkSymbols symbols, MeasuredLine line, double width);
    }

    /** How a type is drawn at a point, or along a line. */
    private record Art(BiConsumer<SymbolPen, Style> symbol, Band band) {}

    private static Art symbol(BiConsumer<SymbolPen, Style> draw) {
        return new Art(draw, (symbols, line, width) -> {});
    }

    private static Art band(Band draw) {
        return new Art((pen, look) -> {}, draw);
    }

    private static Art landmark(Consumer<LandmarkSymbols> draw) {
        return symbol((pen, look) -> draw.accept(new LandmarkSymbols(pen, look)));
    }

    private static Art building(Consumer<PlaceSymbols> draw) {
        return symbol((pen, look) -> draw.accept(new PlaceSymbols(besideSigns(pen, look), look.symbols())));
    }

    private static Art minor(Consumer<MinorPlaceSymbols> draw) {
        return symbol((pen, look) -> draw.accept(new MinorPlaceSymbols(besideSigns(pen, look), look.symbols())));
    }

    private static SymbolPen besideSigns(SymbolPen pen, Style look) {
        return pen.part(0, 0, SettlementSigns.scale(look.artOptions().settlements()));
    }

    /** Huts and shrines seen from above, or the logs of a sign. */
    static void plan(PlaceItem.Place place, SymbolPen sheet, Style look) {
        Style.Symbols style = look.symbols();
        // A sign of logs that small could not be seen from so high.
        if (place.type() == PlaceType.CASTAWAY
                && look.artOptions().castawayCamps()
                && place.bounds().longSide() < 2 * place.size()) {
            new MinorPlaceSymbols(sheet.part(place.at().x(), place.at().y(), 0.62 * place.size()), style).camp();
            return;
        }
        for (Line line : place.plan()) {
            double across = line.bounds().longSide();
            if (place.type() == PlaceType.CASTAWAY) {
                double log = place.bounds().longSide() / 26 / sheet.ink().width();
                sheet.line(line.points(), log + 1.3);
                if (log > 2.5)
                    sheet.inked(new Pen(style.walls(), sheet.ink().width())).line(line.points(), log - 0.7);
                continue;
            }
            List<Point> corners = line.corners();
            Point middle = corners.stream().reduce(Point.ZERO, Point::plus).times(1.0 / corners.size());
            SymbolPen fine = sheet.inked(sheet.ink().scaled(Scalars.clamp(across / 3, 0.6, 1.3)));
            fine.shape(corners, place.type() == PlaceType.HUTS ? style.roofs() : style.walls());
            if (across > 2)
                fine.lines(
                        corners.stream().map(corner -> List.of(corner, middle)).toList(), 0.6);
        }
    }

    private void capital() {
        double keep = random.spread(0.05);
        tower(-0.2, 0.3, 0.13, random.between(0.34, 0.44), true);
        tower(0.21, 0.3, 0.13, random.between(0.3, 0.42), random.chance(0.7));
        tower(keep, 0.3, 0.22, 0.56, false);
        flag(keep, -0.26, 0.16);
        pen.shape(battlements(-0.36, 0.14, 0.36, 0.38, 8), style.walls());
        tower(-0.39, 0.4, 0.15, 0.32, true);
        tower(0.39, 0.4, 0.15, 0.32, true);
        door(0, 0.38, 0.12, 0.15);
    }

    private void town() {
        int side = random.sign();
        tower(0.04 * side, 0.24, 0.17, random.between(0.36, 0.44), true);
        house(-0.26, 0.17 + random.spread(0.03), 0.36);
        house(0.29, 0.2 + random.spread(0.03), 0.34);
        house(-0.2 + random.spread(0.04), 0.39, 0.4);
        house(0.22 + random.spread(0.04), 0.41, 0.38);
    }

    private void port() {
        tower(-0.12, 0.2, 0.17, random.between(0.4, 0.5), random.chance(0.5));
        house(-0.32, 0.2, 0.32);
        house(-0.17 + random.spread(0.04), 0.38, 0.4);
        pen.line(SymbolPen.points(0.27, 0.28, 0.27, -0.34), 1);
        pen.shape(
                SymbolPen.join(
                        SymbolPen.curve(0.14, -0.22, 0.21, -0.03, 0.13, 0.14),
                        SymbolPen.curve(0.41, 0.14, 0.53, -0.05, 0.41, -0.24)),
                style.walls());
        pen.shape(
                SymbolPen.join(
                        SymbolPen.points(0.05, 0.19, 0.27, 0.24, 0.51, 0.18),
                        SymbolPen.curve(0.45, 0.33, 0.28, 0.42, 0.11, 0.33)),
                style.roofs());
        flag(0.27, -0.28, 0.12);
    }

    private void village() {
        int side = random.sign();
        house(0.2 * side, 0.1, 0.52);
        house(-0.18 * side, 0.36, 0.58);
    }

    private void ruin() {
        pen.shape(
                SymbolPen.points(
                        -0.42, 0.36, -0.42, -0.36, -0.3, -0.24, -0.22, -0.33, -0.12, -0.08, 0, -0.12, 0.06, 0.1, 0.14,
                        0.16, 0.14, 0.36),
                style.walls());
        door(-0.17, 0.36, 0.17, 0.3);
        double stump = random.between(-0.2, 0.05);
        pen.shape(
                SymbolPen.points(0.26, 0.36, 0.26, stump, 0.33, stump + 0.07, 0.41, stump - 0.05, 0.41, 0.36),
                shaded(style.walls()));
        pen.lines(
                List.of(
                        SymbolPen.points(-0.5, 0.36, 0.5, 0.36),
                        SymbolPen.points(-0.42, -0.08, -0.3, -0.08),
                        SymbolPen.points(-0.02, 0.2, 0.14, 0.2)),
                0.8);
    }

    private void watchtower() {
        pen.shape(SymbolPen.points(-0.21, 0.56, -0.15, -0.16, 0.15, -0.16, 0.21, 0.56), style.walls());
        pen.fill(
                SymbolPen.points(0.05, -0.16, 0.15, -0.16, 0.21, 0.56, 0.08, 0.56),
                style.shade().faded(0.7));
        pen.shape(battlements(-0.23, -0.35, 0.23, -0.14, 3), style.walls());
        door(0, 0.56, 0.13, 0.2);
        door(-0.02, 0.14, 0.06, 0.14);
        flag(0, -0.33, 0.26);
    }

    private void cave() {
        List<Point> rock =
                pen.broken(SymbolPen.points(-0.5, 0.34, -0.34, -0.1, -0.06, -0.36, 0.28, -0.2, 0.5, 0.34), 0.12, 1);
        pen.shape(rock, shaded(style.walls()));
        pen.fill(
                pen.broken(SymbolPen.points(-0.22, 0.34, -0.16, 0.02, 0, -0.1, 0.17, 0.04, 0.24, 0.34), 0.14, 1),
                pen.ink().colour());
    }

    private void lighthouse() {
        pen.lines(
                Stream.of(-1, 1)
                        .flatMap(side -> Stream.of(-0.1, 0.0, 0.1)
                                .map(tilt -> SymbolPen.points(
                                        0.17 * side, -0.3 + 0.5 * tilt, 0.34 * side, -0.3 + 1.2 * tilt)))
                        .toList(),
                0.7);
        pen.shape(SymbolPen.points(-0.19, 0.56, -0.1, -0.2, 0.1, -0.2, 0.19, 0.56), style.walls());
        pen.shape(SymbolPen.points(-0.152, 0.24, -0.128, 0.04, 0.128, 0.04, 0.152, 0.24), style.roofs());
        pen.shape(box(-0.08, -0.38, 0.08, -0.2), style.walls());
        pen.shape(SymbolPen.points(-0.13, -0.38, 0, -0.56, 0.13, -0.38), style.roofs());
        pen.line(SymbolPen.points(-0.17, -0.2, 0.17, -0.2), 1.3);
        door(0, 0.56, 0.1, 0.16);
    }

    private void wreck() {
        double side = random.sign();
        UnaryOperator<List<Point>> facing = line -> line.stream()
                .map(point -> new Point(side * point.x(), point.y()))
                .toList();
        pen.lines(
                List.of(
                        facing.apply(SymbolPen.points(0.02, 0.15, -0.2, -0.4)),
                        facing.apply(SymbolPen.points(-0.36, -0.18, 0.04, -0.34)),
                        facing.apply(SymbolPen.points(0.36, -0.1, 0.5, -0.24))),
                1.2);
        pen.inked(pen.ink().scaled(0.7))
                .shape(
                        facing.apply(SymbolPen.points(
                                -0.33, -0.19, 0.02, -0.33, 0.08, -0.14, -0.02, -0.17, -0.06, -0.03, -0.16, -0.1, -0.25,
                                0.02)),
                        style.walls());
        pen.shape(
                facing.apply(SymbolPen.join(
                        SymbolPen.points(-0.34, 0.27), SymbolPen.curve(0.38, -0.12, 0.42, 0.14, 0.24, 0.27))),
                shaded(style.roofs()));
        pen.lines(
                IntStream.range(0, 4)
                        .mapToObj(i ->
                                SymbolPen.curve(-0.5 + 0.25 * i, 0.26, -0.375 + 0.25 * i, 0.4, -0.25 + 0.25 * i, 0.26))
                        .toList(),
                0.9);
    }

    private void treasure() {
        pen.inked(new Pen(style.treasure(), 5 * pen.ink().width()))
                .swelling(
                        List.of(
                                SymbolPen.curve(-0.4, -0.38, random.spread(0.1), -0.08, 0.42, 0.38),
                                SymbolPen.curve(0.38, -0.4, random.spread(0.1), -0.04, -0.4, 0.38)),
                        share -> 0.5 + 0.6 * Math.sin(Math.PI * share));
    }

    private void shrine() {
        pen.shape(Line.circle(Point.ZERO, 0.4, 5).corners(), style.walls());
    }

    private void castaway() {
        pen.lines(
                List.of(
                        SymbolPen.points(-0.2, -0.3, -0.2, 0.3),
                        SymbolPen.points(0.2, -0.3, 0.2, 0.3),
                        SymbolPen.points(-0.2, 0, 0.2, 0)),
                2);
    }
}
