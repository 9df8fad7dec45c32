package strandline.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static strandline.draw.Specimens.styled;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Maps;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.draw.art.CoverArt;
import strandline.draw.art.SymbolPen;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.style.ArtOptions;
import strandline.style.Colour;
import strandline.style.CoverKind;
import strandline.style.Style;

/** Each choice of mountains, forests and settlements draws what its name says. */
class SymbolArtTest {
    private static final Point AT = new Point(180, 130);
    private static final Box NEAR = Box.around(AT, 22);
    private static final Style STYLE = Specimens.BARE.style();
    private static final Box WOOD = Box.around(AT, 8);
    private static final List<CoverItem.Symbol> TREES = Specimens.patch(CoverKind.BROADLEAF, WOOD, 2);

    private static List<Mark> twoMountains(String art) {
        return Drawn.marks(
                styled(Specimens.BARE, "drawing.mountains", art)
                        .with(Specimens.symbol(CoverKind.MOUNTAIN, AT))
                        .with(Specimens.symbol(CoverKind.MOUNTAIN, AT.plus(7, 0))),
                LayerId.LAND_COVER,
                NEAR);
    }

    /** How far above the mountains' feet the drawing is filled, at a distance east of the first. */
    private static double skyline(List<Mark> marks, double east) {
        return 0.1
                * IntStream.range(0, 120)
                        .filter(i ->
                                !Drawn.fillsAt(marks, AT.plus(east, -0.1 * i)).isEmpty())
                        .max()
                        .orElse(0);
    }

    @ParameterizedTest
    @CsvSource({"peaks, false", "molehills, false", "chains, true", "crags, true"})
    void mountainsRiseOverTheirFeetAndOnlyChainsAndCragsAreJoined(String art, boolean joined) {
        List<Mark> marks = twoMountains(art);
        double summit = Math.min(skyline(marks, 0), skyline(marks, 7));
        assertThat(summit).isBetween(3.0, 9.0);
        assertThat(skyline(marks, 3.5) / summit)
                .as("the saddle's share of the height")
                .matches(share -> joined == share > 0.5);
        assertThat(List.of(skyline(marks, -10), skyline(marks, 17))).containsOnly(0.0);
    }

    @Test
    void cragsAreTallerThanChainsAndMolehillsRounderThanPeaks() {
        assertThat(skyline(twoMountains("crags"), 0)).isGreaterThan(1.1 * skyline(twoMountains("chains"), 0));
        List<Mark> molehills = twoMountains("molehills");
        assertThat((skyline(molehills, -1) + skyline(molehills, 1)) / 2).isGreaterThan(0.85 * skyline(molehills, 0));
    }

    @Test
    void hachuresFollowTheHeightsAndNotTheSymbols() {
        assertThat(twoMountains("hachures")).isEmpty();
        MapDocument hill = Maps.script(Specimens.BARE, "[{'op':'raise','path':[[180,130]],'radius':12,'amount':2000}]");
        List<Mark> marks = Drawn.marks(
                styled(hill, "drawing.mountains", "hachures").withItems(LayerId.LAND_COVER, List.of()),
                LayerId.LAND_COVER,
                NEAR);
        assertThat(marks)
                .hasSizeGreaterThan(100)
                .allMatch(stroke -> stroke.bounds().centre().distance(AT) < 16);
        assertThat(marks)
                .filteredOn(stroke -> Math.abs(stroke.bounds().centre().y() - AT.y()) < 1
                        && stroke.bounds().centre().distance(AT) > 5)
                .as("due east and west of the top, strokes run east and west")
                .isNotEmpty()
                .allMatch(stroke -> stroke.bounds().width() > stroke.bounds().height());
    }

    private static List<Mark> wood(String art) {
        List<Mark> marks =
                Drawn.marks(styled(Specimens.BARE, "drawing.forests", art).withAll(TREES), LayerId.LAND_COVER, NEAR);
        assertThat(Drawn.bounds(marks))
                .matches(box -> WOOD.grown(4.5).contains(box) && box.contains(WOOD.grown(-2.5)), "on the wood");
        return marks;
    }

    @Test
    void singleTreesEachHaveATrunk() {
        assertThat(Drawn.strokes(wood("trees")).stream().flatMap(stroke -> Drawn.starts(stroke.path()).stream()))
                .containsAll(TREES.stream().map(CoverItem.Symbol::at).toList());
    }

    @Test
    void aMassedWoodIsOneCanopyWithNoGaps() {
        List<Mark> marks = wood("masses");
        assertThat(Specimens.patch(CoverKind.BROADLEAF, WOOD.grown(-2), 0.7))
                .allMatch(probe -> Drawn.fillsAt(marks, probe.at()).stream().anyMatch(colour -> colour.alpha() == 255));
        assertThat(Drawn.fills(marks)).anyMatch(fill -> fill.bounds().contains(WOOD.grown(-2)));
    }

    @Test
    void aTintedWoodIsOneFlatColour() {
        List<Mark> marks = wood("tint");
        assertThat(marks).hasSize(1);
        assertThat(Drawn.fillsAt(marks, AT))
                .containsExactly(STYLE.look(CoverKind.BROADLEAF).fill());
    }

    @Test
    void stippleIsASmallRingForMostTrees() {
        assertThat(Drawn.fills(wood("stipple")))
                .filteredOn(fill -> !fill.colour().equals(STYLE.symbols().ink().colour()))
                .hasSizeBetween(TREES.size() / 2, TREES.size() - 1)
                .allSatisfy(ring -> assertThat(ring.bounds().width())
                        .isLessThan(1.3)
                        .isCloseTo(ring.bounds().height(), within(0.05)));
    }

    @Test
    void snagsAreSparseAndHaveNoCrowns() {
        List<Mark> marks = wood("snags");
        assertThat(marks)
                .as("a trunk and its limbs for about half the trees")
                .hasSizeBetween(TREES.size() / 2, TREES.size() * 3 / 2);
        List<CoverItem.Symbol> probes = Specimens.patch(CoverKind.BROADLEAF, WOOD, 0.37);
        assertThat(probes)
                .filteredOn(probe -> !Drawn.fillsAt(marks, probe.at()).isEmpty())
                .hasSizeBetween(1, probes.size() / 5);
    }

    private static List<Mark> place(String art, PlaceType type) {
        PlaceItem.Place place = Specimens.place(type, AT);
        List<Mark> marks =
                Drawn.marks(styled(Specimens.BARE, "drawing.settlements", art).with(place), LayerId.PLACES, NEAR);
        assertThat(Drawn.bounds(marks))
                .as("%s as %s", type, art)
                .matches(
                        box -> box.contains(AT)
                                && box.longSide() > 0.25 * place.size()
                                && Box.around(AT, place.size()).contains(box),
                        "on its spot");
        return marks;
    }

    @ParameterizedTest
    @EnumSource
    void everyTypeOfPlaceIsDrawnOnItsSpotAtItsSize(ArtOptions.Settlements art) {
        for (PlaceType type : PlaceType.values())
            if (type.isSettlement() || (art == ArtOptions.Settlements.CASTLES && !type.isLong()))
                assertThat(place(Keyword.of(art), type)).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"castles", "townscapes"})
    void aTownSeenFromTheSideHasRoofsAboveItsWalls(String art) {
        List<Mark> marks = place(art, PlaceType.TOWN);
        Box walls = Drawn.bounds(Drawn.fills(marks, STYLE.symbols().walls()));
        Box roofs = Drawn.bounds(Drawn.fills(marks, STYLE.symbols().roofs()));
        assertThat(roofs.centre().y()).isLessThan(walls.centre().y());
        assertThat(roofs.meets(walls)).isTrue();
    }

    @Test
    void aTownsRingIsADotInACircle() {
        List<Mark> marks = place("rings", PlaceType.TOWN);
        assertThat(Drawn.fillsAt(marks, AT))
                .containsExactly(STYLE.symbols().walls(), STYLE.symbols().roofs());
        assertThat(marks).allMatch(mark -> mark.bounds().centre().distance(AT) < 0.05);
    }

    @Test
    void aCapitalsPlanIsBlocksInsideAWall() {
        List<Mark> marks = place("plans", PlaceType.CAPITAL);
        Mark.Fill wall = Drawn.fills(marks, STYLE.symbols().walls()).get(0);
        assertThat(Drawn.fills(marks, STYLE.symbols().roofs()))
                .hasSizeGreaterThan(8)
                .map(block -> block.bounds().centre())
                .allMatch(block -> wall.path().contains(block.x(), block.y()));
    }

    @ParameterizedTest
    @EnumSource
    void symbolsOfAKindVaryButAllStandOnTheirFoot(CoverKind kind) {
        assertThat(IntStream.range(0, 20).mapToObj(seed -> {
                    List<Mark> marks = new ArrayList<>();
                    CoverArt.draw(
                            kind,
                            new SymbolPen(marks, Point.ZERO, 10, STYLE.symbols().ink(), new SeededRandom(seed)),
                            STYLE,
                            Colour.WHITE,
                            seed % 2 == 0);
                    return Drawn.bounds(marks);
                }))
                .doesNotHaveDuplicates()
                .allSatisfy(box -> {
                    assertThat(box.grown(1).contains(Point.ZERO))
                            .as("%s holds its foot", box)
                            .isTrue();
                    assertThat(box.width()).isBetween(3.0, 20.0);
                    assertThat(-box.minY())
                            .as("its height")
                            .isBetween(kind.isTree() ? 7.0 : kind == CoverKind.MOUNTAIN ? 4 : 0, 16.0);
                    assertThat(box.maxY()).isLessThan(6);
                });
    }
}
