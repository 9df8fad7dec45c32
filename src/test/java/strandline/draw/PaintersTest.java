package strandline.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import strandline.Maps;
import strandline.document.CampaignState;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.cover.CoverItem;
import strandline.document.edits.MapEdit;
import strandline.document.furniture.FurniturePiece;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.project.Project;
import strandline.document.sheet.Projection;
import strandline.draw.art.CustomSymbol;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.edit.sheets.Sheets;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.RegionIndex;
import strandline.style.Asset;
import strandline.style.AssetStore;
import strandline.style.Colour;
import strandline.style.CoverKind;

/** What the painters of the less common things draw, and where. */
class PaintersTest {
    private static final Point AT = Specimens.LAND.centre();

    @Test
    void theGraticuleRunsAlongWholeDegreesAndNumbersThem() {
        MapDocument map = Maps.apply(
                        Specimens.BARE,
                        new MapEdit.ChangeRecipes(LayerId.FURNITURE, null, Map.of("furniture.graticule", "yes")))
                .withItems(LayerId.FURNITURE, List.of())
                .withItems(LayerId.LABELS, List.of());
        // 30 mm to the degree, with 0°, 0° in the middle of the sheet.
        map = map.with(map.sheet().withScale(Math.toRadians(Projection.EARTH_RADIUS_KM) / 30));
        Point origin = map.sheet().bounds().centre();
        Colour ink = map.style().frame().grid().colour();
        List<Mark> marks = Drawn.marks(map, LayerId.FURNITURE, map.sheet().neatline());
        assertThat(Drawn.strokes(marks))
                .filteredOn(line -> line.pen().colour().equals(ink))
                .map(line -> line.bounds().centre().minus(origin).times(1.0 / 30))
                .as("13 meridians and 9 parallels")
                .hasSize(22)
                .allMatch(middle -> middle.distance(new Point(Math.rint(middle.x()), Math.rint(middle.y()))) < 0.02);
        Map<String, Point> captions = marks.stream()
                .filter(Mark.Text.class::isInstance)
                .map(Mark.Text.class::cast)
                .collect(Collectors.toMap(
                        text -> text.text().text(), text -> text.arc().at().minus(origin), (one, other) -> one));
        assertThat(captions.get("2°E").x()).isBetween(60.0, 68.0);
        assertThat(captions.get("3°W").x()).isBetween(-90.0, -82.0);
        assertThat(captions.get("2°N").y()).isBetween(-64.0, -60.0);
        assertThat(captions.get("1°S").y()).isBetween(26.0, 30.0);
    }

    @Test
    void blankPaperHidesAllButWhatWasExplored() {
        MapDocument map = Maps.script(Specimens.BARE, "[{'op':'explore','path':[[120,130]],'radius':12}]");
        MapDocument veiled = map.with(new CampaignState(map.campaign().explored(), true, Map.of()));
        Box explored = Box.around(new Point(120, 130), 6);
        assertThat(Drawn.changes(veiled, map, explored)).isEmpty();
        // This strip crosses the east shore.
        assertThat(Arrays.stream(Drawn.pixels(veiled, new Box(250, 120, 270, 124)))
                        .map(pixel -> Maps.difference(
                                pixel, map.style().paper().colour().argb()))
                        .max()
                        .orElseThrow())
                .isLessThan(20);
    }

    @ParameterizedTest
    @EnumSource(names = {"SHIP", "BEAST"})
    void everyShipAndMonsterFillsItsPieceAndStaysWhereItIsRepainted(FurniturePiece.Kind kind) {
        // The id picks the design.
        for (int i = 1; i <= 30; i++) {
            FurniturePiece piece =
                    Specimens.piece(kind, new Point(60, 240), kind.usualWidth()).withId(new ItemId("piece-" + i));
            List<Mark> marks = Drawn.marks(
                    Specimens.BARE.with(piece),
                    LayerId.FURNITURE,
                    piece.bounds().grown(10));
            Box drawn = Drawn.bounds(marks);
            assertThat(piece.bounds().grown(PaintContext.MARGIN_MM).contains(drawn))
                    .as("%s in %s", drawn, piece.bounds())
                    .isTrue();
            assertThat(drawn.width()).isGreaterThan(0.7 * piece.size());
            assertThat(Drawn.bounds(Drawn.fills(marks)).height())
                    .isGreaterThan(0.4 * piece.bounds().height());
        }
    }

    @Test
    void aLargePortOnADetailHasHousesOnLandAndBoatsOnTheWater() {
        MapDocument detail = Sheets.detail(Project.of(Specimens.BARE), "Port", new Box(80, 115, 120, 145), "A5")
                .named("Port")
                .map();
        RegionIndex land = new RegionIndex(detail.land());
        Point quay =
                land.nearestEdge(detail.sheet().bounds().centre()).orElseThrow().plus(4, 0);
        PlaceItem.Place port =
                new PlaceItem.Place(new ItemId("place-1"), PlaceType.PORT, quay, 32, List.of(), null, true);
        List<Mark> marks = Drawn.marks(detail.withItems(LayerId.PLACES, List.of(port)), LayerId.PLACES, port.bounds());
        List<Point> walls = Drawn.fills(marks, detail.style().symbols().walls()).stream()
                .map(wall -> wall.bounds().at(0.5, 1))
                .toList();
        assertThat(walls)
                .filteredOn(land::contains)
                .as("houses beyond the middle")
                .filteredOn(house -> house.distance(quay) > 7)
                .hasSizeGreaterThan(15);
        assertThat(walls)
                .filteredOn(at -> !land.contains(at) && land.gapToEdge(at) > 1.5)
                .as("three boats, their sails and piers")
                .hasSizeBetween(3, 12);
        assertThat(port.bounds().grown(PaintContext.MARGIN_MM).contains(Drawn.bounds(marks)))
                .isTrue();
    }

    @Test
    void aDrawingThatReusesPartsShowsTheEditedMap() {
        MapDocument before = Specimens.BARE
                .withAll(Specimens.patch(CoverKind.BROADLEAF, Box.around(AT, 6), 2))
                .with(Specimens.symbol(CoverKind.MOUNTAIN, AT.plus(16, 0)));
        MapDocument after = Maps.apply(
                        before,
                        new CoastGesture.CarveWater(
                                Box.around(AT.plus(-6, 0), 5).outline(), true))
                .with(Specimens.symbol(CoverKind.MOUNTAIN, AT.plus(16, 6)));
        Box box = Box.around(AT, 24);
        DrawingPartsCache cache = new DrawingPartsCache();
        for (MapDocument map : List.of(before, before, after, before))
            assertThat(Rasteriser.pixels(Rasteriser.paint(
                            Maps.SERVICES.drawingBuilder().draw(map, box, cache), PixelWindow.of(box, 96, 96))))
                    .isEqualTo(Drawn.pixels(map, box));
    }

    @Test
    void aSymbolOfTheMapmakersStandsOnItsFootInItsOwnColours() {
        Colour red = Colour.parse("#ff0000");
        Colour blue = Colour.parse("#0000ff");
        Asset flag = CustomSymbol.flat(
                List.of(
                        Mark.Fill.of(Java2dPaths.of(List.of(new Box(0, 0, 500, 500).outline())), red),
                        Mark.Fill.of(Java2dPaths.of(List.of(new Box(500, 0, 1000, 500).outline())), blue)),
                500);
        MapDocument map = Specimens.BARE
                .with(Maps.STYLE.adding(new AssetStore(Map.of(), Map.of("flag", flag))))
                .with(new CoverItem.Symbol(new ItemId("symbol-1"), CoverKind.HILL, AT, 20, "flag", true));
        assertThat(Drawn.marks(map, LayerId.LAND_COVER, Specimens.LAND))
                .map(Mark::bounds)
                .containsExactly(Box.around(AT.plus(0, -5), 10, 5));
        assertThat(Drawn.colourAt(map, AT.plus(-5, -5))).isEqualTo(red.argb());
        assertThat(Drawn.colourAt(map, AT.plus(5, -5))).isEqualTo(blue.argb());
    }

    @Test
    void aDamagedPictureIsDrawnAsTheUsualSymbol() {
        CoverItem.Symbol hill = new CoverItem.Symbol(new ItemId("symbol-1"), CoverKind.HILL, AT, 20, "torn", true);
        MapDocument map = Specimens.BARE.with(Maps.STYLE.adding(new AssetStore(
                Map.of(), Map.of("torn", Asset.of(new byte[] {1, 2, 3})))));
        assertThat(Drawn.marks(map.with(hill), LayerId.LAND_COVER, Specimens.LAND).stream()
                        .map(Mark::bounds))
                .isNotEmpty()
                .isEqualTo(Drawn.marks(
                                map.with(new CoverItem.Symbol(hill.id(), hill.kind(), AT, 20, null, true)),
                                LayerId.LAND_COVER,
                                Specimens.LAND)
                        .stream()
                        .map(Mark::bounds)
                        .toList());
    }
}
