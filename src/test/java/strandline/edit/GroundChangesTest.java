package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static strandline.Maps.id;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Maps;
import strandline.document.Edit;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.cover.CoverEdit;
import strandline.document.cover.CoverItem;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.elevation.HeightGesture;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.rivers.RiverEdit;
import strandline.document.rivers.WaterItem;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.edit.memory.DormantItems;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;
import strandline.io.export.Exported;
import strandline.style.LabelRole;

/** What happens to the things that stand on land when the land is moved, drowned or corrected. */
class GroundChangesTest {
    private static final MapDocument ISLAND = Maps.island();

    /** The smaller of the islands that have places on them. */
    private static Face settledIslet() {
        return ISLAND.places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type().isSettlement())
                .flatMap(place -> ISLAND.land().faceAt(place.at()).stream())
                .min(Comparator.comparingDouble(face -> face.bounds().minX() + face.area()))
                .orElseThrow();
    }

    private static PlaceItem.Place place(PlaceType type) {
        return ISLAND.places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type() == type)
                .findFirst()
                .orElseThrow();
    }

    private static Edit flood(Box box) {
        return new CoastGesture.CarveWater(box.outline(), true);
    }

    private static WaterItem.River namedRiver() {
        return ISLAND.rivers()
                .find(Maps.label(ISLAND, LabelRole.RIVER).feature(), WaterItem.River.class)
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"0, 1, false", "70, 1.3, false", "-40, 0.9, true"})
    void anIslandTakesAlongAllThatStandsOnIt(double turn, double scale, boolean copy) {
        Face islet = settledIslet();
        Point heart = islet.interiorPoint().rounded();
        MapDocument built = Maps.apply(
                ISLAND,
                new HeightGesture.Raise(Line.of(heart), 3, 900),
                new PlaceEdit.AddPlace(PlaceType.RUIN, heart, "Old Keep", "Cursed", true));
        var move = new CoastGesture.TransformShape(
                heart, new Point(200, 250).minus(islet.bounds().centre()).rounded(), turn, scale, copy);
        Motion motion = move.motion(islet.bounds());
        Exported before = Exported.of(built);

        MapDocument moved = Maps.apply(built, move);

        Exported after = Exported.of(moved);
        Set<String> aboard = before.kind("place")
                .where(id -> islet.contains(before.points(id).get(0)))
                .ids();
        assertThat(aboard).hasSizeGreaterThan(2);
        for (String id : aboard) {
            String landed = after.kind("place")
                    .where(other -> after.points(other)
                                    .get(0)
                                    .distance(motion.apply(before.points(id).get(0)))
                            < 0.01)
                    .ids()
                    .iterator()
                    .next();
            assertThat(List.of(landed.equals(id), after.name(landed).equals(before.name(id))))
                    .containsOnly(!copy);
            assertThat(after.name(landed)).isNotEmpty();
            for (String key : List.of("type", "notes", "secret"))
                assertThat(after.get(landed, key)).isEqualTo(before.get(id, key));
        }
        assertThat(after.kind("road").ids()).hasSize(before.kind("road").ids().size() + (copy ? 1 : 0));
        assertThat(moved.elevation().heights().at(motion.apply(heart)))
                .isCloseTo(built.elevation().heights().at(heart), within(150.0));
        assertThat(Maps.regenerate(moved, LayerId.ELEVATION, "9")
                        .elevation()
                        .heights()
                        .at(motion.apply(heart)))
                .as("the hill, under other heights")
                .isGreaterThan(700);
        assertThat(MisplacedItem.of(moved)).isEmpty();
        assertThat(before.renamedIn(after)).isEmpty();
        assertThat(Exported.of(Maps.apply(Maps.reopened(moved), new ItemEdit.RemoveEdit(id("coast-1"))))
                        .differences(before))
                .isEmpty();
    }

    @Test
    void whatIsBuiltOnAMovedIslandGoesHomeWithIt() {
        Point heart = settledIslet().interiorPoint().rounded();
        Point by = new Point(200, 250).minus(heart).rounded();
        MapDocument map = Maps.apply(
                ISLAND,
                new CoastGesture.TransformShape(heart, by, null, null, false),
                new PlaceEdit.AddPlace(PlaceType.RUIN, heart.plus(by), "New Keep", null, false),
                new ItemEdit.RemoveEdit(id("coast-1")));
        Exported after = Exported.of(map);
        assertThat(after.points("place-1")).containsExactly(heart);
        assertThat(after.kind("place")
                        .where(id -> !id.equals("place-1"))
                        .differences(Exported.of(ISLAND).kind("place")))
                .isEmpty();
    }

    @Test
    void aDrownedTownSleepsAndWakesWhenLandIsDrawnAgain() {
        PlaceItem.Place town = place(PlaceType.TOWN);
        Box flood = Box.around(town.at(), 12);
        MapDocument drowned = Maps.apply(ISLAND, flood(flood));
        String name = ISLAND.info(town.id()).name();
        assertThat(Exported.of(drowned).ids())
                .doesNotContain(town.id().text(), town.id().label().text());
        assertThat(DormantItems.told(ISLAND, drowned).orElseThrow()).contains("Put to sleep: ", name);

        MapDocument dry = Maps.apply(Maps.reopened(drowned), new CoastGesture.AddLand(flood.outline(), true));

        Exported after = Exported.of(dry);
        assertThat(after.where(town.id()::equals)
                        .differences(Exported.of(ISLAND).where(town.id()::equals)))
                .isEmpty();
        assertThat(after.labelOf(town.id())).isPresent();
        assertThat(after.kind("road").ids()).anyMatch(road -> after.points(road).contains(town.at()));
        assertThat(DormantItems.told(drowned, dry).orElseThrow()).contains("Woke: ", name);
    }

    @Test
    void removingAnEditWakesWhatItDrownedAlsoAfterOtherWork() {
        PlaceItem.Place town = place(PlaceType.TOWN);
        MapDocument map = Maps.apply(
                ISLAND,
                flood(Box.around(town.at(), 12)),
                new LabelEdit.AddLabel("Shallows", town.at().plus(0, 15), null, null, false),
                new MapEdit.ChangeRecipes(null, null, Maps.settings("land-cover.forests=0.6")),
                new ItemEdit.RemoveEdit(id("coast-1")));
        assertThat(Exported.of(map)
                        .kind("place", "road", "river", "land")
                        .differences(Exported.of(ISLAND).kind("place", "road", "river", "land")))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRiverThatLosesItsHeadKeepsItsNameBesideWhatRemains(boolean renamed) {
        WaterItem.River river = namedRiver();
        MapDocument named = renamed ? Maps.apply(ISLAND, new LabelEdit.Rename(river.id(), "Silverflow")) : ISLAND;
        MeasuredLine course = new MeasuredLine(river.course());

        Exported after = Exported.of(Maps.apply(
                named, new CoastGesture.PaintWater(course.slice(0, course.length() - 30), 5, true)));

        assertThat(after.name(river.id())).isEqualTo(named.info(river.id()).name());
        Line left = Line.of(after.points(river.id()));
        assertThat(left.length()).isLessThan(30);
        assertThat(new MeasuredLine(left)
                        .gapTo(after.bounds(after.labelOf(river.id()).orElseThrow())
                                .centre()))
                .isLessThan(15);
    }

    @Test
    void aDrawnRiverEndsAtNewWater() {
        MapDocument map = Maps.apply(
                Maps.slab(),
                new RiverEdit.AddRiver(Maps.line(200, 150, 260, 150, 325, 150), null, false),
                flood(new Box(280, 100, 330, 200)));
        assertThat(Exported.of(map).bounds("river-1").maxX()).isCloseTo(280, within(0.02));
        assertThat(MisplacedItem.of(map)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"7.5, port", "25, town"})
    void aPortLeftInlandMovesToTheShoreOrBecomesATown(double radius, String type) {
        PlaceItem.Place port = place(PlaceType.PORT);
        MapDocument map = Maps.apply(ISLAND, new CoastGesture.PaintLand(Line.of(port.at()), radius, true));
        Exported after = Exported.of(map);
        assertThat(List.of(after.get(port.id(), "type"), after.name(port.id())))
                .containsExactly(type, ISLAND.info(port.id()).name());
        assertThat(new RegionIndex(map.land()).gapToEdge(after.points(port.id()).get(0)) < 5)
                .isEqualTo(type.equals("port"));
    }

    @Test
    void aClearedForestLosesItsLabelThoughItWasRenamedAndAFewTreesStand() {
        CoverItem.Tract forest = ISLAND.landCover()
                .find(Maps.label(ISLAND, LabelRole.FOREST).feature(), CoverItem.Tract.class)
                .orElseThrow();
        MapDocument named = Maps.apply(ISLAND, new LabelEdit.Rename(forest.id(), "Mirkholt"));
        MapDocument cleared = Maps.apply(
                named,
                new CoverEdit.EraseCover(
                        Line.of(forest.bounds().centre()),
                        0.52 * forest.bounds().longSide()));
        assertThat(Exported.of(cleared).ids())
                .doesNotContain(forest.id().text(), forest.id().label().text());
        assertThat(Exported.of(Maps.apply(cleared, new ItemEdit.RemoveEdit(id("sowing-1"))))
                        .differences(Exported.of(named)))
                .isEmpty();
    }

    @Test
    void aLargeRepairTakesOnTheSkerriesAroundItAndNoneWhereThereAreNone() {
        Point rockiest = ISLAND.land().largest().orElseThrow().shell().points().stream()
                .filter(point -> point.x() % 1 < 0.02)
                .max(Comparator.comparingInt(point ->
                        ISLAND.land().near(Box.around(point, 40)).faces().size()))
                .orElseThrow();
        Line outline = Line.circle(rockiest, 30, 24);
        MapDocument map = Maps.apply(ISLAND, new CoastGesture.AddLand(outline, false));
        assertThat(map.land()
                        .filter(face -> !face.region().meets(ISLAND.land()))
                        .faces())
                .hasSizeGreaterThan(2);
        assertThat(Region.enclosedBy(outline).minus(map.land()).area())
                .as("cut by fjords")
                .isBetween(3.0, 0.13 * outline.signedArea());
        assertThat(Maps.apply(Maps.slab(), new CoastGesture.AddLand(Line.circle(new Point(100, 150), 30, 24), false))
                        .land()
                        .faces())
                .hasSize(1);
    }

    @Test
    void waterShowsInANarrowCut() {
        MapDocument cut = Maps.apply(Maps.slab(), flood(new Box(199.8, 70, 200.2, 150)))
                .withHidden(EnumSet.range(LayerId.ELEVATION, LayerId.LABELS));
        PixelWindow window = PixelWindow.of(new Box(199, 100, 201, 140), 40, 800);
        int[] pixels = Rasteriser.pixels(
                Rasteriser.paint(Maps.SERVICES.drawingBuilder().draw(cut, window.bounds()), window));
        // The middle 0.2 mm of the cut.
        assertThat(IntStream.range(0, pixels.length)
                        .filter(i -> Math.abs(i % 40 - 19.5) < 2)
                        .map(i -> pixels[i] >> 8 & 255)
                        .min()
                        .orElseThrow())
                .isGreaterThan(120);
    }

    @Test
    void aTreeThatWasMovedOrDeletedComesBackWithTheRemovalOfThatEdit() {
        CoverItem.Symbol tree =
                Maps.small().landCover().all(CoverItem.Symbol.class).get(0);
        for (Edit edit : List.of(new ItemEdit.Delete(tree.id()), new ItemEdit.Move(tree.id(), new Point(2, 0)))) {
            MapDocument back = Maps.apply(Maps.small(), edit, new ItemEdit.RemoveEdit(tree.id()));
            assertThat(back.landCover().items())
                    .containsExactlyInAnyOrderElementsOf(
                            Maps.small().landCover().items());
            assertThat(ListedEdit.of(back, LayerId.LAND_COVER)).isEmpty();
        }
    }
}
