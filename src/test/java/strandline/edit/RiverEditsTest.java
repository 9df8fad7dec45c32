package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static strandline.Maps.apply;
import static strandline.Maps.id;
import static strandline.Maps.island;
import static strandline.Maps.script;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.edits.ItemEdit;
import strandline.document.labels.Label;
import strandline.document.rivers.WaterItem;
import strandline.generate.rivers.RiverCourses;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

class RiverEditsTest {
    private static WaterItem.River greatRiver(MapDocument map) {
        return map.rivers().all(WaterItem.River.class).stream()
                .filter(river -> map.coastline().lakes().stream()
                        .noneMatch(lake ->
                                lake.bounds().grown(1).contains(river.course().last())))
                .max(Comparator.comparingDouble(WaterItem.River::mouthWidth))
                .orElseThrow();
    }

    private static void assertRiversEndWell(MapDocument map) {
        List<WaterItem.River> rivers = map.rivers().all(WaterItem.River.class);
        var riverCourses = new RiverCourses(map);
        assertThat(rivers)
                .allMatch(river -> riverCourses.endsWell(river, rivers) && riverCourses.staysAshore(river.course()));
    }

    @Test
    void riversBranchWidenAndPassThroughLakes() {
        List<WaterItem.River> rivers = island().rivers().all(WaterItem.River.class);
        var shore = new RegionIndex(island().land());
        assertThat(rivers)
                .allMatch(river -> river.mouthWidth() >= river.sourceWidth())
                .anyMatch(river -> shore.gapToEdge(river.course().last()) > 1);
        var lakes = new RegionIndex(new Region(island().coastline().lakes()));
        assertThat(rivers)
                .anyMatch(river -> lakes.gapToEdge(river.course().last()) < 0.01)
                .anyMatch(river -> lakes.gapToEdge(river.course().first()) < 0.01);
    }

    @Test
    void aRiverRunsOnToNewLandsShoreAndStopsAtCarvedWater() {
        WaterItem.River river = greatRiver(island());
        MapDocument longer = apply(
                island(), new CoastGesture.PaintLand(Line.of(river.course().last()), 8, true));
        assertRiversEndWell(longer);
        assertThat(longer.rivers()
                        .find(river.id(), WaterItem.River.class)
                        .orElseThrow()
                        .course()
                        .length())
                .isGreaterThan(river.course().length() + 4);
        assertThat(longer.labelOf(river.id()).map(Label::text))
                .isEqualTo(island().labelOf(river.id()).map(Label::text));
        assertRiversEndWell(apply(
                island(),
                new CoastGesture.PaintWater(
                        Line.of(new MeasuredLine(river.course())
                                .at(river.course().length() / 2)),
                        4,
                        false)));
    }

    @Test
    void aPaintedBasinBecomesALakeAndKeepsItsHeights() {
        MapDocument map = script(
                Maps.slab(),
                "[{'op':'flatten','path':[[210,150]],'radius':40,'height':600},{'op':'lower','path':[[210,150]],'radius':10,'amount':400}]");
        for (MapDocument each : List.of(map, Maps.regenerate(map, LayerId.RIVERS, "2"))) {
            assertThat(each.tarns().contains(new Point(210, 150))).isTrue();
            assertThat(each.elevation()).isEqualTo(map.elevation());
            assertThat(WorldEditsTest.symbols(each, Box.around(new Point(210, 150), 3)))
                    .isEmpty();
        }
    }

    @Test
    void aStrokeMayTouchATarnThatLiesHardByTheSea() {
        for (double radius : new double[] {0.6, 6}) {
            Point at = new Point(210, 80.5 + radius);
            MapDocument map = Maps.slab()
                    .with(new WaterItem.Tarn(id("tarn-1"), Region.enclosedBy(Line.circle(at, radius, 24)), 10, true));
            MapDocument edited = apply(map, new CoastGesture.PaintWater(Line.of(at.plus(0, radius)), 1, true));
            assertThat(edited.land().contains(at)).isFalse();
            assertThat(edited.land().contains(new Point(210, 80.25))).isTrue();
            assertThat(edited.land().contains(at.plus(0, 0.3 - radius))).isFalse();
        }
    }

    @Test
    void aRiverIsDrawnFromEitherEndReshapedAndDeleted() {
        MapDocument map = script(
                Maps.slab(),
                "[{'op':'raise','path':[[200,150]],'radius':70,'amount':900},{'op':'add-river','path':[[200,228],[204,190],[200,152]]}]");
        WaterItem.River river =
                map.rivers().find(id("river-1"), WaterItem.River.class).orElseThrow();
        assertThat(river.course().first().y()).isLessThan(155);
        assertRiversEndWell(map);
        Point middle = new MeasuredLine(river.course()).at(river.course().length() / 2);
        assertThat(new MeasuredLine(apply(map, new ItemEdit.Reshape(id("river-1"), middle, middle.plus(6, 0), 20))
                                .rivers()
                                .find(id("river-1"), WaterItem.River.class)
                                .orElseThrow()
                                .course())
                        .gapTo(middle.plus(6, 0)))
                .isLessThan(0.5);
        WaterItem.River great = greatRiver(island());
        MapDocument dry = Maps.regenerate(apply(island(), new ItemEdit.Delete(great.id())), LayerId.RIVERS, "2");
        assertRiversEndWell(dry);
        assertThat(dry.rivers().all(WaterItem.River.class))
                .noneMatch(
                        other -> other.course().last().distance(great.course().last()) < 1);
    }
}
