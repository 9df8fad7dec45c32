package strandline.edit.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static strandline.Maps.id;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.edits.SheetEdit;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.draw.Drawn;
import strandline.edit.players.PlayersView;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.shapes.RegionIndex;
import strandline.io.export.Exported;
import strandline.style.Colour;

/** Stories that cross between a parent and its detail. */
class LiveLinkTest {
    private static final Project PAIR = Sheets.pair(1);
    private static final ProjectSheet COVE = PAIR.named("Cove");
    private static final ItemId PORT = PAIR.map().places().all(PlaceItem.Place.class).stream()
            .filter(place -> COVE.outline().orElseThrow().contains(place.at()) && place.type() == PlaceType.PORT)
            .findFirst()
            .orElseThrow()
            .id();

    /** The detail's point of shore that is nearest a share of its frame. */
    private static Point shore(double x, double y) {
        return new RegionIndex(COVE.map().land().largest().orElseThrow().region())
                .nearestEdge(COVE.map().sheet().neatline().at(x, y))
                .orElseThrow();
    }

    private static Point inland() {
        var land = new RegionIndex(COVE.map().dryLand());
        Lattice lattice = Lattice.covering(COVE.map().sheet().neatline().grown(-20), 10);
        return IntStream.range(0, lattice.size())
                .mapToObj(lattice::point)
                .filter(land::contains)
                .max(Comparator.comparingDouble(land::gapToEdge))
                .orElseThrow();
    }

    private static Project script(Project project, String json, Object... values) {
        return Sheets.apply(
                project,
                Maps.SERVICES
                        .scripts()
                        .parse(String.format(Locale.ROOT, json, values).replace('\'', '"'), "test")
                        .toArray(Edit[]::new));
    }

    private static Project withInn() {
        return script(
                Sheets.on(PAIR, "Cove"),
                "[{'op':'add-place','type':'inn','at':[%f,%f],'name':'The Eel'}]",
                inland().x(),
                inland().y());
    }

    private static String named(Project project, String name) {
        Exported places = Exported.of(project.map()).kind("place");
        return places.ids().stream()
                .filter(id -> places.name(id).equals(name))
                .findFirst()
                .orElse("");
    }

    @Test
    void aCorrectionOnTheParentReachesTheDetailLocallyAndItsHandworkStays() {
        Project before = withInn();
        Point at = shore(0.5, 0.5);
        Box cut = Box.around(Sheets.up(COVE, at), 3);
        Project after = Sheets.on(
                Sheets.reopened(
                        Sheets.apply(Sheets.on(before, "Main"), new CoastGesture.CarveWater(cut.outline(), true))),
                "Cove");
        Maps.assertSound(after.map());
        assertThat(after.map().land().clipped(Box.around(at, 8)).area()).isLessThan(4);
        Exported then = Exported.of(before.map());
        Exported now = Exported.of(after.map());
        Predicate<String> far = id -> !then.bounds(id).meets(Box.around(at, 60));
        Exported distant = then.kind("place", "river").where(far);
        assertThat(distant.ids()).isNotEmpty();
        assertThat(distant.differences(now.where(distant.ids()::contains))).isEmpty();
        assertThat(then.renamedIn(now)).isEmpty();
        assertThat(named(after, "The Eel")).isNotEmpty();
    }

    @Test
    void aNameANoteAndASecretAreOneFact() {
        Project down = Sheets.on(Sheets.apply(PAIR, new LabelEdit.Rename(PORT, "Gullhaven")), "Cove");
        Exported below = Exported.of(down.map());
        assertThat(below.name(below.labelOf(PORT).orElseThrow())).isEqualTo("Gullhaven");
        Project up = Sheets.on(
                Sheets.apply(
                        down, new LabelEdit.Rename(PORT, "Ternhaven"), new ItemEdit.Describe(PORT, "Bribes", true)),
                "Main");
        Exported above = Exported.of(up.map());
        assertThat(List.of(
                        above.name(PORT),
                        above.get(PORT, "notes"),
                        above.get(PORT, "secret"),
                        above.name(above.labelOf(PORT).orElseThrow())))
                .containsExactly("Ternhaven", "Bribes", "true", "Ternhaven");
    }

    @Test
    void aPlaceFoundedOnADetailIsShownOnTheParentOnRequest() {
        Project founded = withInn();
        ItemId inn = id(named(founded, "The Eel"));
        assertThat(named(Sheets.on(founded, "Main"), "The Eel")).isEmpty();
        Project shown = Sheets.on(Sheets.apply(founded, new SheetEdit.ShowOnParent(inn)), "Main");
        assertThat(Exported.of(shown.map()).points(inn).get(0).distance(Sheets.up(COVE, inland())))
                .isLessThan(0.3);
        Exported back = Exported.of(Sheets.on(shown, "Cove").map()).kind("place");
        assertThat(back.ids().stream().filter(id -> back.name(id).equals("The Eel")))
                .containsExactly(inn.text());
    }

    @Test
    void aCoastCorrectedOnADetailStaysThereUntilItIsCarriedUp() {
        Box bay = Box.around(shore(0.5, 0.5), 16);
        Box above = Box.of(
                bay.grown(-3).outline().map(point -> Sheets.up(COVE, point)).points());
        Project corrected = Sheets.apply(Sheets.on(PAIR, "Cove"), new CoastGesture.CarveWater(bay.outline(), true));
        assertThat(Sheets.on(corrected, "Main").map().land())
                .isEqualTo(PAIR.map().land());
        assertThat(PAIR.map().land().clipped(above).area()).isGreaterThan(3);
        Project carried = Sheets.apply(corrected, new SheetEdit.CarryUp());
        assertThat(Sheets.on(carried, "Main").map().land().clipped(above).area())
                .isLessThan(0.1);
        assertThat(carried.map().land().clipped(bay.grown(-0.5)).area()).isLessThan(0.1);
        assertThatThrownBy(() -> Sheets.apply(carried, new SheetEdit.CarryUp()))
                .hasMessageContaining("no coast corrections");
    }

    @Test
    void reframingKeepsHandworkWhereItIsInTheWorldAndRenamesNothing() {
        Project before = withInn();
        Box box = COVE.outline().orElseThrow().grown(4).shifted(new Point(2, -1));
        Project after =
                Sheets.apply(before, new SheetEdit.ReframeSheet("Cove", box.at(0, 0), box.at(1, 1), null, null));
        Exported now = Exported.of(after.map());
        assertThat(Sheets.up(after.sheet(), now.points(named(after, "The Eel")).get(0))
                        .distance(Sheets.up(COVE, inland())))
                .isLessThan(0.05);
        assertThat(Exported.of(before.map()).renamedIn(now)).isEmpty();
        assertThat(now.ids())
                .containsAll(Exported.of(before.map())
                        .kind("place")
                        .where(id -> COVE.map()
                                .item(id(id))
                                .filter(item -> COVE.map().sheet().neatline().contains(item.bounds()))
                                .isPresent())
                        .ids());
    }

    @Test
    void regeneratingADetailChangesNothingAndANewWorldAboveReachesIt() {
        Project before = withInn();
        assertThat(Exported.of(Sheets.apply(before, new MapEdit.ChangeRecipes(null, null, null))
                                .map())
                        .differences(Exported.of(before.map())))
                .isEmpty();
        Project rolled = Sheets.on(
                Sheets.apply(Sheets.on(before, "Main"), new MapEdit.ChangeRecipes(LayerId.RIVERS, "other", null)),
                "Cove");
        Maps.assertSound(rolled.map());
        assertThat(named(rolled, "The Eel")).isNotEmpty();
    }

    /** The mean colour that the inset shows around a point of the detail. */
    private static Colour colourInInset(MapDocument map, Point onDetail) {
        Box inset = map.furniture().items().stream()
                .filter(piece -> piece.inset() != null)
                .findFirst()
                .orElseThrow()
                .bounds();
        Box frame = COVE.map().sheet().neatline();
        Point at =
                inset.at((onDetail.x() - frame.minX()) / frame.width(), (onDetail.y() - frame.minY()) / frame.height());
        int[] pixels = Drawn.pixels(map, Box.around(at, 3));
        Colour mean = new Colour(pixels[0]);
        for (int i = 1; i < pixels.length; i++) mean = mean.towards(new Colour(pixels[i]), 1.0 / (i + 1));
        return mean;
    }

    @Test
    void anInsetFollowsItsSheetAndGoesWithIt() {
        Project set = Sheets.apply(PAIR, new SheetEdit.AddInset("Cove"));
        Colour land = colourInInset(set.map(), inland());
        assertThat(land.red()).as("land is yellow or green").isGreaterThan(land.blue() + 15);
        Project flooded = Sheets.on(
                Sheets.apply(
                        Sheets.on(set, "Cove"),
                        new CoastGesture.CarveWater(Box.around(inland(), 25).outline(), true)),
                "Main");
        Colour water = colourInInset(flooded.map(), inland());
        assertThat(water.red()).as("water is blue").isLessThan(water.blue());
        Project deleted = Sheets.apply(flooded, new SheetEdit.DeleteSheet("Cove"));
        assertThat(deleted.sheets()).hasSize(1);
        assertThat(deleted.map().furniture().items())
                .isNotEmpty()
                .noneMatch(piece -> piece.kind() == FurniturePiece.Kind.INSET);
    }

    @Test
    void lesserFeaturesOutlastTheParentsNewPaperAndItsNewHeights() {
        Exported then = Exported.of(COVE.map()).kind("place", "river", "peak");
        Project scaled = Sheets.apply(PAIR, new MapEdit.FitSheet("A3", null));
        assertThat(then.differences(Exported.of(Sheets.on(scaled, "Cove").map()).kind("place", "river", "peak")))
                .isEmpty();
        Point at = inland().times(1 / scaled.named("Cove").zoom())
                .plus(scaled.named("Cove").parent().region().at(0, 0));
        MapDocument raised = Sheets.on(
                        script(scaled, "[{'op':'raise','path':[[%f,%f]],'radius':9,'amount':15}]", at.x(), at.y()),
                        "Cove")
                .map();
        Exported now = Exported.of(raised);
        Exported named = then.where(id -> id.endsWith(".1") && !then.name(id).isEmpty());
        assertThat(now.ids()).containsAll(named.ids());
        assertThat(named.renamedIn(now)).isEmpty();
        assertThat(named.kind("place").differences(now.where(named.kind("place").ids()::contains)))
                .isEmpty();
    }

    @Test
    void aSheetFollowsItsTownsNameAndNoSignpostOutlastsItsRoad() {
        Project named = Sheets.apply(
                PAIR,
                new SheetEdit.RenameSheet("Cove", PAIR.map().info(PORT).name()),
                new LabelEdit.Rename(PORT, "Gullhaven"),
                new ItemEdit.Describe(PORT, "", true));
        MapDocument detail = Sheets.on(named, "Gullhaven").map();
        assertThat(detail.title()).isEqualTo("Gullhaven");
        MapDocument told = PlayersView.view(detail);
        assertThat(told.labels().items())
                .filteredOn(label -> label.featureOrNone().isRoadSign())
                .allMatch(label -> told.item(label.feature().withoutRoadSign()).isPresent());
    }
}
