package strandline.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static strandline.draw.Specimens.patch;
import static strandline.draw.Specimens.styled;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import strandline.Maps;
import strandline.common.Lazy;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.furniture.FurniturePiece;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.realms.Realm;
import strandline.document.rivers.WaterItem;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Region;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.Style;

/** Each switch of a style draws its own art and no other. One map has a separate spot for each. */
class ArtSwitchesTest {
    private static final Box WINDOW = Specimens.LAND.grown(16);
    private static final Box ICE = new Box(110, 84, 134, 102);
    private static final Box DUNES = new Box(152, 94, 176, 112);
    private static final Box MARSH = new Box(194, 92, 222, 112);
    private static final Box SHORE_TREES = new Box(259.5, 90, 259.5, 110);
    private static final Box BANK_TREES = new Box(122.4, 130, 122.4, 139);
    private static final Point MOUTH = new Point(120, 180);
    private static final Point BRIDGE = new Point(120, 150);
    private static final Point FORD = new Point(145, 150);
    private static final Point CASTAWAY = new Point(170, 135);
    private static final Box SCALE_BAR = Box.around(new Point(185, 168), 20, 3.2);
    private static final Box REALM = new Box(220, 130, 250, 160);
    private static final Box RIVERS = new Box(117, 122, 146, 181);

    /** Where each switch may change the picture. */
    private static final Map<String, List<Box>> SPOTS = Map.ofEntries(
            Map.entry("floes", List.of(new Box(96, 70, 148, 80), new Box(96, 70, 100, 112))),
            Map.entry("iceDrifts", List.of(ICE.grown(5))),
            Map.entry("sandyDunes", List.of(DUNES.grown(5))),
            Map.entry("marshPools", List.of(MARSH.grown(3))),
            Map.entry("patchyCover", List.of(ICE.grown(5), DUNES.grown(5), MARSH.grown(3))),
            Map.entry(
                    "crispWashes",
                    Stream.of(ICE, DUNES, MARSH, SHORE_TREES, BANK_TREES)
                            .map(box -> box.grown(9))
                            .toList()),
            Map.entry("clearBanks", List.of(BANK_TREES.grown(3.5))),
            Map.entry("clearShores", List.of(SHORE_TREES.grown(3.5), new Box(105, 80, 139, 86))),
            // The lines and colours that follow the shore move with it, and the same side is inked anew to its corner.
            Map.entry("estuaries", List.of(Box.around(MOUTH, 21, 24))),
            Map.entry("unevenRivers", List.of(RIVERS)),
            Map.entry("fords", List.of(Box.around(FORD, 2))),
            Map.entry("curvedBridges", List.of(Box.around(BRIDGE, 3), Box.around(FORD, 2))),
            Map.entry("castawayCamps", List.of(Box.around(CASTAWAY, 5))),
            Map.entry("borderRibbons", List.of(REALM.grown(1.5))),
            Map.entry("scaleBarPanel", List.of(SCALE_BAR.grown(1))));

    /** With all those switches off. */
    private static final MapDocument OFF = specimen();

    private static final Lazy<int[]> OFF_PIXELS = new Lazy<>(() -> Drawn.pixels(OFF, WINDOW));
    private static final Style STYLE = OFF.style();

    private static MapDocument specimen() {
        MapDocument map = styled(Specimens.BARE, "drawing.forests", "trees");
        for (String key : SPOTS.keySet()) map = styled(map, "drawing." + key, false);
        return map.withAll(patch(CoverKind.ICE, ICE, 6))
                .withAll(patch(CoverKind.DESERT, DUNES, 6))
                .withAll(patch(CoverKind.MARSH, MARSH, 4))
                .withAll(patch(CoverKind.BROADLEAF, SHORE_TREES, 4))
                .withAll(patch(CoverKind.BROADLEAF, BANK_TREES, 3))
                .with(new WaterItem.River(
                        new ItemId("river-1"), Maps.line(120, 124, MOUTH.x(), MOUTH.y()), 3.4, 3.4, true))
                .with(new WaterItem.River(new ItemId("river-2"), Maps.line(145, 130, 145, 165), 0.25, 0.25, true))
                .with(new PlaceItem.Road(new ItemId("road-1"), Maps.line(108, 150, 155, 150), false, null, null, true))
                .with(Specimens.place(PlaceType.CASTAWAY, CASTAWAY).planned(List.of(Maps.line(169, 135, 171, 135))))
                .with(new Realm(new ItemId("realm-1"), Region.of(REALM), 0, null, null, true))
                .with(Specimens.piece(FurniturePiece.Kind.SCALE, SCALE_BAR.centre(), SCALE_BAR.width()));
    }

    private static MapDocument on(String key) {
        return styled(OFF, "drawing." + key, true);
    }

    private static List<Mark> cover(MapDocument map, Box patch) {
        return Drawn.marks(map, LayerId.LAND_COVER, patch.grown(4));
    }

    static Stream<String> switches() {
        return SPOTS.keySet().stream().sorted();
    }

    @ParameterizedTest
    @MethodSource("switches")
    void aSwitchChangesItsOwnSpotAndNoOther(String key) {
        List<Point> changes = Drawn.changes(OFF_PIXELS.get(), Drawn.pixels(on(key), WINDOW), WINDOW);
        assertThat(changes).isNotEmpty();
        assertThat(changes.stream()
                        .filter(at -> SPOTS.get(key).stream().noneMatch(spot -> spot.contains(at)))
                        .limit(5))
                .isEmpty();
    }

    /** The specimen has no names, lakes or ships, so these keys have nothing of their own to draw on it. */
    @Test
    void theKeysThatOnceTurnedOnOtherArtNoLongerDo() {
        MapDocument without = styled(
                styled(styled(OFF, "drawing.clearance", 0.0), "drawing.oneShore", false), "drawing.seaLife", false);
        assertThat(Drawn.changes(OFF_PIXELS.get(), Drawn.pixels(without, WINDOW), WINDOW))
                .allMatch(at -> at.distance(MOUTH) < 3);
        assertThat(Drawn.changes(
                        OFF_PIXELS.get(), Drawn.pixels(styled(OFF, "drawing.bordersOnTop", false), WINDOW), WINDOW))
                .allMatch(at -> Math.abs(REALM.inset(at)) < 0.8);
    }

    @Test
    void floesAreIceColouredAndLieInTheSea() {
        Colour ice = STYLE.look(CoverKind.ICE).wash().opaque();
        assertThat(Drawn.fills(Drawn.marks(OFF, LayerId.COASTLINE, ICE.grown(14)), ice))
                .isEmpty();
        assertThat(Drawn.fills(Drawn.marks(on("floes"), LayerId.COASTLINE, ICE.grown(14)), ice))
                .hasSizeGreaterThan(3)
                .noneMatch(floe -> floe.bounds().meets(Specimens.LAND));
    }

    @Test
    void eachIceDriftHasOneBlueSide() {
        Colour blue = STYLE.rivers().water().faded(0.55);
        assertThat(Drawn.fills(cover(OFF, ICE), blue)).isEmpty();
        assertThat(Drawn.fills(cover(on("iceDrifts"), ICE), blue)).hasSameSizeAs(patch(CoverKind.ICE, ICE, 6));
    }

    @Test
    void eachSandyDuneHasGrainsAtItsFoot() {
        assertThat(Drawn.strokes(cover(OFF, DUNES))).isEmpty();
        assertThat(Drawn.strokes(cover(on("sandyDunes"), DUNES)))
                .hasSameSizeAs(patch(CoverKind.DESERT, DUNES, 6))
                .allSatisfy(sand -> assertThat(Drawn.starts(sand.path())).hasSizeGreaterThan(15));
    }

    @Test
    void aFewMarshSymbolsArePools() {
        assertThat(Drawn.fills(cover(OFF, MARSH), STYLE.rivers().water())).isEmpty();
        assertThat(Drawn.fills(cover(on("marshPools"), MARSH), STYLE.rivers().water()))
                .hasSizeBetween(1, patch(CoverKind.MARSH, MARSH, 4).size() / 3);
    }

    @Test
    void patchyCoverLeavesSomeSymbolsOutAndMovesNone() {
        Box all = ICE.union(DUNES).union(MARSH);
        List<Box> full = cover(OFF, all).stream().map(Mark::bounds).toList();
        assertThat(cover(on("patchyCover"), all).stream().map(Mark::bounds))
                .isSubsetOf(full)
                .hasSizeBetween(full.size() / 3, full.size() * 9 / 10);
    }

    @Test
    void aCrispWashHasANarrowerEdge() {
        assertThat(partlyWashedPixels(on("crispWashes"))).isPositive().isLessThan(partlyWashedPixels(OFF) * 2 / 3);
    }

    /** In a strip across the marsh's southern edge. */
    private static long partlyWashedPixels(MapDocument map) {
        Box strip = new Box(MARSH.minX() + 4, MARSH.maxY() - 4, MARSH.maxX() - 4, MARSH.maxY() + 8);
        MapDocument noSymbols = styled(map, "cover.marsh.drawn", false);
        int[] washed = Drawn.pixels(noSymbols, strip);
        int[] bare = Drawn.pixels(noSymbols.withHidden(Set.of(LayerId.LAND_COVER)), strip);
        int[] strengths = IntStream.range(0, bare.length)
                .map(i -> Maps.difference(washed[i], bare[i]))
                .toArray();
        int full = Arrays.stream(strengths).max().orElseThrow();
        return Arrays.stream(strengths)
                .filter(strength -> strength > 0.2 * full && strength < 0.7 * full)
                .count();
    }

    @Test
    void treesOnABankOrAShoreAreLeftOut() {
        assertThat(cover(OFF, BANK_TREES)).isNotEmpty();
        assertThat(cover(on("clearBanks"), BANK_TREES)).isEmpty();
        assertThat(Drawn.bounds(cover(OFF, SHORE_TREES)).maxX()).isGreaterThan(Specimens.LAND.maxX());
        assertThat(cover(on("clearShores"), SHORE_TREES)).isEmpty();
    }

    @Test
    void anEstuaryIsSeaWhereTheBankWasLand() {
        Colour bank = new Colour(Drawn.colourAt(OFF, MOUTH.plus(3, -2)));
        Colour estuary = new Colour(Drawn.colourAt(on("estuaries"), MOUTH.plus(3, -2)));
        assertThat(bank.red()).isGreaterThan(bank.blue() + 30);
        assertThat(estuary.red()).isLessThan(estuary.blue() + 10);
    }

    @Test
    void anUnevenRiverVariesAboutItsWidth() {
        DoubleSummaryStatistics even = riverWidths(OFF);
        DoubleSummaryStatistics uneven = riverWidths(on("unevenRivers"));
        assertThat(even.getMax() - even.getMin()).isLessThan(0.03);
        assertThat(uneven.getMax() - uneven.getMin()).isBetween(0.1 * even.getAverage(), 0.6 * even.getAverage());
        assertThat(uneven.getAverage()).isCloseTo(even.getAverage(), within(0.3));
    }

    private static DoubleSummaryStatistics riverWidths(MapDocument map) {
        List<Mark> marks = Drawn.marks(map, LayerId.RIVERS, RIVERS);
        return IntStream.range(130, 170)
                .mapToDouble(y -> 0.02
                        * IntStream.range(-200, 200)
                                .filter(i -> Drawn.topFillAt(marks, new Point(MOUTH.x() + 0.02 * i, y))
                                        .isVisible())
                                .count())
                .summaryStatistics();
    }

    @Test
    void aBrookIsFordedAndAGreatRiverStillBridged() {
        Colour stone = STYLE.symbols().walls();
        assertThat(List.of(deck(OFF, FORD), deck(OFF, BRIDGE))).containsExactly(stone, stone);
        assertThat(List.of(deck(on("fords"), FORD), deck(on("fords"), BRIDGE))).containsExactly(Colour.NONE, stone);
    }

    @Test
    void aCurvedBridgeIsSandColouredAndNarrowInTheMiddle() {
        Mark.Fill bridge = Drawn.fills(
                        Drawn.marks(on("curvedBridges"), LayerId.PLACES, Box.around(BRIDGE, 3)),
                        STYLE.shore().sand())
                .get(0);
        Box box = bridge.bounds();
        assertThat(box.centre().distance(BRIDGE)).isLessThan(0.05);
        assertThat(bridge.path().contains(box.at(0.03, 0).x(), box.at(0, 0.1).y()))
                .isTrue();
        assertThat(bridge.path().contains(box.centre().x(), box.at(0, 0.1).y())).isFalse();
    }

    private static Colour deck(MapDocument map, Point crossing) {
        return Drawn.topFillAt(Drawn.marks(map, LayerId.PLACES, Box.around(crossing, 3)), crossing);
    }

    @Test
    void aCampStandsInPlaceOfASmallSignOfLogs() {
        Box spot = Box.around(CASTAWAY, 5);
        assertThat(Drawn.marks(OFF, LayerId.PLACES, spot))
                .singleElement()
                .isInstanceOfSatisfying(
                        Mark.Stroke.class,
                        log -> assertThat(Drawn.starts(log.path())).containsExactly(new Point(169, 135)));
        assertThat(Drawn.fills(Drawn.marks(on("castawayCamps"), LayerId.PLACES, spot)))
                .isNotEmpty()
                .allMatch(fill -> spot.contains(fill.bounds()));
    }

    @Test
    void aRibbonEndsSharplyWhereABandWouldFade() {
        Point border = REALM.at(0, 0.5);
        MapDocument ribboned = on("borderRibbons");
        assertThat(realmStrength(ribboned, border.plus(0.6, 0)))
                .isGreaterThan(3 * realmStrength(ribboned, border.plus(2, 0)));
        assertThat(realmStrength(ribboned, border.plus(2, 0)))
                .isCloseTo(realmStrength(ribboned, REALM.centre()), within(3));
        assertThat(realmStrength(OFF, border.plus(2, 0))).isGreaterThan(realmStrength(OFF, REALM.centre()) + 3);
    }

    private static int realmStrength(MapDocument map, Point at) {
        return Maps.difference(Drawn.colourAt(map, at), Drawn.colourAt(map.withHidden(Set.of(LayerId.REALMS)), at));
    }

    @Test
    void aScaleBarHasAPanelOnlyOverLand() {
        assertThat(panelAt(OFF, SCALE_BAR)).isEqualTo(Colour.NONE);
        assertThat(panelAt(on("scaleBarPanel"), SCALE_BAR))
                .isEqualTo(STYLE.frame().panel());
        Box atSea = SCALE_BAR.shifted(new Point(0, 40));
        assertThat(panelAt(
                        on("scaleBarPanel")
                                .with(Specimens.piece(FurniturePiece.Kind.SCALE, atSea.centre(), atSea.width())),
                        atSea))
                .isEqualTo(Colour.NONE);
    }

    private static Colour panelAt(MapDocument map, Box bar) {
        return Drawn.topFillAt(Drawn.marks(map, LayerId.FURNITURE, bar), bar.at(0.01, 0.95));
    }
}
