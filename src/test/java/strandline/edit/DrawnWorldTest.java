package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static strandline.Maps.id;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Effort;
import strandline.Maps;
import strandline.common.Lazy;
import strandline.document.Edit;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.PaperSizes;
import strandline.document.sheet.Sheet;
import strandline.generate.rivers.RiverCourses;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.io.export.Exported;
import strandline.style.CoverKind;
import strandline.style.LabelRole;

/** Maps that are drawn by hand, judged by what is exported. */
class DrawnWorldTest {
    private static final Lazy<MapDocument> PLAIN = new Lazy<>(() -> Maps.script(
            Maps.MAP_EDITOR.create(Sheet.A3, Maps.STYLE, "4", MapEditor.drawnOnly(Map.of())),
            "[{'op': 'sketch-coast', 'outline': [[40, 40], [380, 40], [380, 255], [40, 255]]}]"));

    private static MapDocument drawn(String edits) {
        return Maps.script(PLAIN.get(), "[" + edits + "]");
    }

    private static List<CoverItem.Symbol> symbols(MapDocument map, CoverKind kind) {
        return map.landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> symbol.kind() == kind)
                .toList();
    }

    @Test
    void aSketchOnABlankMapGivesLowLandAndNothingElse() {
        Exported features = Exported.of(PLAIN.get());
        assertThat(features.kind("land").ids()).isEqualTo(features.ids());
        assertThat(PLAIN.get().landCover().items()).isEmpty();
        assertThat(PLAIN.get().elevation().heights().grid().max()).isBetween(5.0, 150.0);
        assertThat(PLAIN.get().land().largest().orElseThrow().shell().length()).isGreaterThan(1.2 * 2 * (340 + 215));
    }

    @Test
    void aLayerIsSwitchedToGenerateAroundWhatIsDrawnAndBack() {
        MapDocument ranges = drawn("{'op': 'ridge', 'path': [[120, 120], [300, 150]], 'radius': 11, 'amount': 1600}");
        MapDocument wet = Maps.script(ranges, "[{'op': 'regenerate', 'set': {'rivers.generate': 'yes'}}]");
        assertThat(Exported.of(wet).kind("river").ids()).hasSizeGreaterThan(5);
        assertThat(Exported.of(wet).kind("place", "label", "lake").ids()).isEmpty();
        assertThat(Exported.of(Maps.script(wet, "[{'op': 'regenerate', 'set': {'rivers.generate': 'no'}}]"))
                        .kind("river")
                        .ids())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "elevation.ranges, range",
        "coastline.lakes, lake",
        "rivers.rainfall, river",
        "land-cover.forests, forest",
        "land-cover.mountains, range",
        "barrier-islands.chains, barrier-island",
        "realms.realms, realm",
        "coastline.land, land"
    })
    @Effort.Thorough
    void zeroMeansNone(String setting, String kind) {
        assertThat(Exported.of(Maps.MAP_EDITOR.create(
                                PaperSizes.sheet("A5", false), Maps.STYLE, "3", Map.of(setting, "0")))
                        .kind(kind)
                        .ids())
                .isEmpty();
    }

    @Test
    void crossedRidgesAreMountainsAmongFoothillsAndDamNoLake() {
        String ridges =
                "{'op': 'ridge', 'path': [[120, 110], [300, 110], [200, 200], [120, 110]], 'radius': 7, 'amount': 800}";
        MapDocument map = drawn(ridges);
        assertThat(symbols(map, CoverKind.MOUNTAIN)).hasSizeGreaterThan(60);
        assertThat(symbols(map, CoverKind.HILL)).hasSizeGreaterThan(30);
        assertThat(Exported.of(map).kind("lake").ids()).isEmpty();
        assertThat(Exported.of(Maps.script(Maps.island(), "[" + ridges + "]"))
                        .kind("lake")
                        .ids())
                .isSubsetOf(Exported.of(Maps.island()).kind("lake").ids());
    }

    @ParameterizedTest
    @ValueSource(ints = {90, 150, 210, 270, 330})
    void aStraightRiverMeandersWidensAndLiesInItsValley(int x) {
        String stroke = "{'op': 'add-river', 'path': [[" + x + ", 150], [" + (500 - x) / 2 + ", 290]]";
        MapDocument map = drawn(stroke + "}");
        WaterItem.River river = map.rivers().all(WaterItem.River.class).get(0);
        Line course = river.course();
        assertThat(course.length() / course.first().distance(course.last())).isGreaterThan(1.08);
        assertThat(river.mouthWidth()).isGreaterThan(3 * river.sourceWidth());
        Point middle = course.point(course.size() / 2);
        assertThat(map.elevation().heights().at(middle))
                .isLessThan(PLAIN.get().elevation().heights().at(middle));
        Line exact = drawn(stroke + ", 'exact': true}")
                .rivers()
                .all(WaterItem.River.class)
                .get(0)
                .course();
        assertThat(exact.length() / exact.first().distance(exact.last())).isLessThan(1.02);
    }

    @Test
    void aRoadSnapsToPlacesAndBendsAndTwoPlacesCanBeJoined() {
        MapDocument map = drawn("""
    {'op': 'add-place', 'type': 'town', 'at': [120, 150]}, {'op': 'add-place', 'type': 'inn', 'at': [220, 150]},
    {'op': 'add-place', 'type': 'castle', 'at': [220, 100]}, {'op': 'add-road', 'path': [[122, 152], [217, 149]]},
    {'op': 'join-places', 'from': 'place-2', 'to': 'place-3'}""");
        List<Line> roads = map.places().all(PlaceItem.Road.class).stream()
                .map(PlaceItem.Road::path)
                .toList();
        assertThat(roads.stream().flatMap(road -> Stream.of(road.first(), road.last())))
                .containsExactly(new Point(120, 150), new Point(220, 150), new Point(220, 150), new Point(220, 100));
        assertThat(roads.get(0).bounds().height()).isBetween(2.0, 15.0);
    }

    @Test
    void aFilledRealmStopsAtARiverAndARidge() {
        MapDocument map = drawn("""
    {'op': 'ridge', 'path': [[200, 45], [200, 140]], 'radius': 9, 'amount': 1600},
    {'op': 'add-river', 'path': [[200, 150], [200, 290]]}, {'op': 'fill-realm', 'at': [120, 150]}""");
        Box realm = Exported.of(map).bounds("realm-1");
        assertThat(realm.maxX()).isBetween(195.0, 218.0);
        assertThat(realm.height()).isGreaterThan(195);
    }

    @Test
    void aLassoedWoodAndALakeAreFeaturesThatCanBeNamed() {
        MapDocument map = drawn("""
    {'op': 'lasso-cover', 'kind': 'conifer', 'outline': [[100, 100], [160, 100], [160, 150], [100, 150]]},
    {'op': 'add-lake', 'outline': [[250, 150]]}""");
        assertThat(symbols(map, CoverKind.CONIFER))
                .hasSizeGreaterThan(700)
                .allMatch(tree -> new Box(95, 95, 165, 155).contains(tree.at()));
        for (String kind : List.of("forest", "lake")) {
            String id = Exported.of(map).kind(kind).ids().iterator().next();
            assertThat(Exported.of(Maps.apply(map, new LabelEdit.Rename(id(id), "Mirk")))
                            .labelOf(id))
                    .isPresent();
        }
    }

    @Test
    void aRetypedPlaceIsReletteredUnderItsOwnName() {
        MapDocument village = drawn("{'op': 'add-place', 'type': 'village', 'at': [120, 150], 'name': 'Oren'}");
        Label now = Maps.apply(village, PlaceEdit.SetPlace.type(id("place-1"), PlaceType.CAPITAL))
                .labelOf(id("place-1"))
                .orElseThrow();
        assertThat(now.size())
                .isGreaterThan(village.labelOf(id("place-1")).orElseThrow().size());
        assertThat(now.text()).isEqualTo("Oren");
    }

    @Test
    void anActionOnManyThingsIsOneEditThatCanBeTakenBack() {
        List<CoverItem.Symbol> trees =
                Maps.island().landCover().all(CoverItem.Symbol.class).subList(0, 500);
        MapDocument felled = Maps.apply(
                Maps.island(),
                new MapEdit.Batch(trees.stream()
                        .<Edit>map(tree -> new ItemEdit.Delete(tree.id()))
                        .toList()));
        assertThat(felled.landCover().items()).doesNotContainAnyElementsOf(trees);
        List<ListedEdit> listed = ListedEdit.of(felled, LayerId.LAND_COVER);
        assertThat(listed).hasSize(1);
        assertThat(new HashSet<>(
                        Maps.apply(felled, new ItemEdit.RemoveEdit(listed.get(0).id()))
                                .landCover()
                                .items()))
                .isEqualTo(new HashSet<>(Maps.island().landCover().items()));
    }

    @Test
    void fittingToOtherPaperKeepsEveryPlaceWithItsNameAndDistances() {
        MapDocument small = Maps.apply(Maps.island(), new MapEdit.FitSheet("A4", null));
        Exported was = Exported.of(Maps.island()).kind("place");
        Exported now = Exported.of(small).kind("place");
        assertThat(now.ids()).isEqualTo(was.ids());
        assertThat(was.renamedIn(now)).isEmpty();
        assertThat(now.ids())
                .allMatch(id -> now.points(id)
                                .get(0)
                                .times(small.sheet().kilometresPerMm())
                                .distance(was.points(id).get(0))
                        < 0.5);
    }

    @Test
    void aLongTitleWrapsInsideItsCartouche() {
        Label title = Maps.label(Maps.island(), LabelRole.TITLE);
        Exported map = Exported.of(Maps.apply(
                Maps.island(),
                new LabelEdit.Rename(title.id(), "A True and Exact Chart of the Seven Drowned Kingdoms of the North")));
        assertThat(Maps.island().item(title.feature()).orElseThrow().bounds().contains(map.bounds(title.id())))
                .isTrue();
        assertThat(map.bounds(title.id()).height()).isGreaterThan(9);
    }

    @Test
    void aTownAtTheTipOfACapeCanBeJoinedByRoad() {
        MapDocument map = Maps.script(Maps.slab(), """
    [{'op': 'add-land', 'outline': [[319, 145], [334, 150], [319, 155]], 'exact': true},
     {'op': 'add-place', 'type': 'town', 'at': [333, 150]}, {'op': 'add-place', 'type': 'town', 'at': [280, 150]},
     {'op': 'join-places', 'from': 'place-1', 'to': 'place-2'}]""");
        assertThat(Exported.of(map).points("road-1"))
                .startsWith(new Point(333, 150))
                .endsWith(new Point(280, 150))
                .allMatch(map.land()::contains);
    }

    @Test
    void noGeneratedRiverIsWiderThanTheDrawnOneThatItFeeds() {
        MapDocument map = drawn("""
    {'op': 'add-river', 'path': [[60, 215], [330, 215], [350, 290]], 'width': 0.3},
    {'op': 'regenerate', 'layer': 'rivers', 'set': {'rivers.generate': 'yes', 'rivers.width': '2'}}""");
        WaterItem.River trunk =
                map.rivers().find(id("river-1"), WaterItem.River.class).orElseThrow();
        assertThat(map.rivers().all(WaterItem.River.class))
                .filteredOn(river -> !river.pinned() && RiverCourses.joins(river, trunk))
                .isNotEmpty()
                .allMatch(river -> river.mouthWidth() <= 0.3);
    }
}
