package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import strandline.Effort;
import strandline.Maps;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.coastline.CoastGesture;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.edits.SheetEdit;
import strandline.document.elevation.HeightGesture;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.project.Project;
import strandline.document.project.SheetCoordinates;
import strandline.document.sheet.Projection;
import strandline.document.sheet.Underlay;
import strandline.edit.paper.MapTurner;
import strandline.edit.sheets.ProjectEditor;
import strandline.geometry.Lattice;
import strandline.geometry.Motion;
import strandline.geometry.Orientation;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.Asset;

class FlipAndTurnTest {
    private static final Edit FLIP = new MapEdit.FlipMap(MapEdit.FlipMap.Axis.HORIZONTAL);
    private static final Edit QUARTER = new MapEdit.TurnMap(90);

    private static double apart(Region one, Region other) {
        return one.minus(other).area() + other.minus(one).area();
    }

    private static Motion motion(MapDocument map, Edit edit) {
        return MapTurner.of(map, ((MapEdit.Reorient) edit).orientation()).motion();
    }

    private static void assertSameLayers(MapDocument actual, MapDocument expected) {
        assertThat(actual.sheet()).isEqualTo(expected.sheet());
        for (LayerId layer : LayerId.values())
            assertThat(actual.layer(layer).differences(expected.layer(layer)))
                    .as(layer.keyword())
                    .isEmpty();
        assertThat(actual.coastline()).isEqualTo(expected.coastline());
        assertThat(actual.elevation()).isEqualTo(expected.elevation());
    }

    @Test
    void twoFlipsOrFourQuarterTurnsGiveTheMapBack() {
        MapDocument map = Maps.small();
        MapDocument flipped = Maps.apply(map, FLIP);
        for (PlaceItem.Place place : map.places().all(PlaceItem.Place.class))
            assertThat(flipped.places()
                            .find(place.id(), PlaceItem.Place.class)
                            .orElseThrow()
                            .at()
                            .x())
                    .isCloseTo(map.sheet().width() - place.at().x(), within(0.002));
        assertSameLayers(Maps.apply(Maps.reopened(flipped), FLIP), map);
        MapDocument turned = Maps.apply(map, QUARTER);
        assertThat(turned.sheet().width()).isEqualTo(map.sheet().height());
        assertThat(turned.labels().items())
                .allMatch(label -> label.arc() == null || Math.abs(label.arc().angle()) <= 100);
        assertSameLayers(Maps.apply(turned, QUARTER, QUARTER, QUARTER), map);
    }

    @Test
    @Effort.Thorough
    void aSliderGivesTheSameCoastAndHeightsTurnedOrNot() {
        MapDocument map = Maps.small();
        Edit slider = new MapEdit.ChangeRecipes(null, null, Map.of("coastline.lakes", "4", "elevation.ranges", "3"));
        MapDocument slid = Maps.apply(map, slider);
        assertThat(slid.elevation().heights()).isNotEqualTo(map.elevation().heights());
        for (Edit turn : List.of(FLIP, QUARTER)) {
            Motion motion = motion(map, turn);
            MapDocument after = Maps.apply(map, turn, slider);
            assertThat(apart(after.land(), slid.land().map(motion::apply))).isLessThan(1);
            Lattice lattice = slid.elevation().heights().lattice();
            assertThat(IntStream.range(0, lattice.size())
                            .mapToObj(lattice::point)
                            .mapToDouble(
                                    at -> Math.abs(slid.elevation().heights().at(at)
                                            - after.elevation().heights().at(motion.apply(at))))
                            .average()
                            .orElseThrow())
                    .isLessThan(5);
        }
    }

    @Test
    @Effort.Thorough
    void anOddAngleKeepsAllTheLandOnThePaperAndTheGeneratorFollows() {
        MapDocument map = Maps.small();
        Edit turn = new MapEdit.TurnMap(40);
        MapDocument turned = Maps.apply(map, turn);
        Maps.assertSound(turned);
        Region land = map.land().clipped(map.sheet().bounds()).map(motion(map, turn)::apply);
        assertThat(turned.sheet().neatline().contains(land.bounds())).isTrue();
        assertThat(land.minus(turned.land()).area()).isLessThan(1);
        assertThat(apart(
                        Maps.MAP_EDITOR
                                .draftLand(turned, Map.of())
                                .clipped(turned.world().extent()),
                        turned.land()))
                .isLessThan(0.01 * land.area());
    }

    @Test
    void aStrokeFromBeforeAFlipCanBeRemovedAfterIt() {
        MapDocument map = Maps.small();
        Point shore = map.land().largest().orElseThrow().shell().first();
        MapDocument edited =
                Maps.apply(map, new CoastGesture.PaintWater(Line.of(shore, shore.plus(12, 3)), 4, false), FLIP);
        Region flipped = map.land().map(motion(map, FLIP)::apply);
        assertThat(apart(edited.land(), flipped)).isGreaterThan(10);
        assertThat(Maps.apply(
                                edited,
                                new ItemEdit.RemoveEdit(
                                        edited.coastline().edits().get(0).id()))
                        .land())
                .isEqualTo(flipped);
    }

    @Test
    void importedCoordinatesStayWithTheirGround() {
        Projection globe = new Projection(Projection.Kind.CONFORMAL, new Point(-3, 54), new Point(100, 70), 0.2);
        Motion motion = new Orientation(true, 33).taking(new Point(10, 20), new Point(50, 5));
        Point source = new Point(-1, 52);
        Point onSheet = motion.apply(globe.toSheet(source));
        assertThat(globe.turned(motion).toSheet(source).distance(onSheet)).isLessThan(1e-6);
        assertThat(globe.turned(motion).toSource(onSheet).distance(source)).isLessThan(1e-6);
    }

    @Test
    void anUnderlayIsNotLeftBehindInSilence() {
        MapDocument map = Maps.small();
        MapDocument traced = map.with(map.sheet()
                .withUnderlay(new Underlay(Asset.of(new byte[] {1}), map.sheet().bounds())));
        assertThatThrownBy(() -> Maps.apply(traced, FLIP))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("underlay");
    }

    @Test
    void aDrawnRidgeKeepsItsShapeWhenItIsAppliedAgainAfterAFlip() {
        MapDocument map = Maps.small();
        Point inland = map.land().largest().orElseThrow().interiorPoint();
        MapDocument ridged =
                Maps.apply(map, new HeightGesture.Ridge(Line.of(inland, inland.plus(15, 6)), 6, 900, false));
        MapDocument flipped = Maps.apply(ridged, FLIP);
        MapDocument raised = Maps.apply(
                flipped, new HeightGesture.Raise(Line.of(motion(map, FLIP).apply(inland)), 14, 5));
        Grid was = flipped.elevation().heights().grid();
        Grid now = Maps.apply(raised, new ItemEdit.RemoveEdit(Maps.id("height-2")))
                .elevation()
                .heights()
                .grid();
        assertThat(Grid.of(was.lattice(), (i, x, y) -> Math.abs(was.get(i) - now.get(i)))
                        .max())
                .isLessThan(20);
    }

    @Test
    @Effort.Thorough
    void aDetailStaysOnItsGroundWithItsHandwork() {
        ProjectEditor editor = Maps.SERVICES.projectEditor();
        Point inland = Maps.small().land().largest().orElseThrow().interiorPoint();
        Project project = editor.apply(
                Project.of(Maps.small()),
                new SheetEdit.AddDetail("Vale", inland.plus(-15, -10), inland.plus(15, 10), "120x90mm", null));
        String id = project.named("Vale").id();
        Project before = editor.apply(
                project.on(id), new PlaceEdit.AddPlace(PlaceType.TOWER, new Point(50, 40), "Lookout", null, false));
        ItemId tower = before.map().places().pinnedItems().get(0).id();
        Function<Project, Point> inTheWorld = each -> SheetCoordinates.toTopSheet(each, each.sheet(id))
                .apply(each.sheet(id)
                        .map()
                        .places()
                        .find(tower, PlaceItem.Place.class)
                        .orElseThrow()
                        .at());
        for (Edit turn : List.of(FLIP, QUARTER, new MapEdit.TurnMap(20))) {
            Project after = editor.apply(before, turn);
            assertThat(inTheWorld
                            .apply(after)
                            .distance(motion(Maps.small(), turn).apply(inTheWorld.apply(before))))
                    .isLessThan(0.05);
            assertThat(after.map().info(tower).name()).isEqualTo("Lookout");
        }
    }
}
