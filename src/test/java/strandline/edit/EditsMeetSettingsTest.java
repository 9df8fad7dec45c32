package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static strandline.Maps.id;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.coastline.Landform;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.rivers.WaterItem;
import strandline.edit.players.PlayersView;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Region;
import strandline.io.export.Exported;

/** Stories in which a hand edit is followed by a slider, or by another edit's removal. */
class EditsMeetSettingsTest {
    private static MapDocument set(MapDocument map, String setting) {
        return Maps.apply(map, new MapEdit.ChangeRecipes(null, null, Maps.settings(setting)));
    }

    private static Landform islet() {
        Face second = Maps.island().land().faces().stream()
                .sorted(Comparator.comparingDouble(face -> -face.area()))
                .toList()
                .get(1);
        return Maps.island().coastline().landforms().stream()
                .filter(form -> form.kind() == Landform.Kind.ISLAND && second.contains(form.anchor()))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void mountainsThatWereMovedSurviveASliderOfTheHeights() {
        Point heart = Maps.small().land().largest().orElseThrow().interiorPoint();
        MapDocument moved =
                Maps.apply(Maps.small(), new CoastGesture.TransformShape(heart, new Point(5, 4), 180.0, null, false));
        Grid was = moved.elevation().heights().grid();
        double high = was.max() / 2;
        Grid now = set(moved, "elevation.hills=0.55").elevation().heights().grid();
        assertThat(IntStream.range(0, was.values().length).filter(i -> was.get(i) > high))
                .isNotEmpty()
                .allMatch(i -> now.get(i) > 0.6 * was.get(i));
        assertThat(now.values()).isNotEqualTo(was.values());
    }

    @Test
    void aMovedIslandLeavesNoGhostWhenTheCoastIsRetuned() {
        Region home =
                Maps.island().land().faceAt(islet().anchor()).orElseThrow().region();
        MapDocument map = set(
                Maps.apply(Maps.island(), new ItemEdit.Move(islet().id(), new Point(-20, 160))),
                "coastline.ruggedness=0.6");
        assertThat(map.land().intersection(home.buffered(0.8)).area()).isLessThan(1);
    }

    @Test
    void removingTheFirstOfTwoMovesLeavesOneIsland() {
        MapDocument map = Maps.apply(
                Maps.island(),
                new ItemEdit.Move(islet().id(), new Point(0, 150)),
                new ItemEdit.Move(islet().id(), new Point(-50, 20)),
                new ItemEdit.RemoveEdit(id("coast-1")));
        assertThat(map.land()).isEqualTo(Maps.island().land());
    }

    @Test
    void moreLandHasTheSameLakesAndGoingBackWakesWhatItDrowned() {
        MapDocument less = set(Maps.island(), "coastline.land=0.4");
        assertThat(less.coastline().lakes())
                .hasSameSizeAs(Maps.island().coastline().lakes());
        assertThat(Exported.of(set(less, "coastline.land=0.5")).kind("place").ids())
                .containsAll(Exported.of(Maps.island()).kind("place").ids());
    }

    @Test
    void widerRiversKeepTheirCourses() {
        MapDocument cut =
                Maps.script(Maps.small(), "[{'op': 'paint-water', 'path': [[105, 0], [105, 148]], 'radius': 2}]");
        assertThat(set(cut, "rivers.width=1.5").rivers().items().stream().map(WaterItem::shape))
                .containsExactlyElementsOf(
                        cut.rivers().items().stream().map(WaterItem::shape).toList());
    }

    @Test
    void aSecretNameIsHiddenHoweverItIsTyped() {
        MapDocument map = Maps.script(Maps.slab(), """
    [{'op': 'add-place', 'type': 'cave', 'at': [150, 150], 'name': 'Mörn’s Deep', 'secret': true},
     {'op': 'add-place', 'type': 'inn', 'at': [250, 150], 'name': 'Inn of MORN`S  DEEP'},
     {'op': 'add-label', 'text': 'Mornings', 'at': [200, 200]}]""");
        Exported told = Exported.of(PlayersView.view(map));
        assertThat(told.ids().stream()
                        .map(told::name)
                        .filter(name -> name.toLowerCase(Locale.ROOT).matches(".*m.rn.*")))
                .containsOnly("Mornings");
    }
}
