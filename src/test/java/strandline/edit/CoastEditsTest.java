package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static strandline.Maps.apply;
import static strandline.Maps.id;
import static strandline.Maps.line;
import static strandline.Maps.script;
import static strandline.Maps.slab;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Effort;
import strandline.Maps;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.coastline.CoastGesture;
import strandline.document.coastline.Landform;
import strandline.document.edits.ItemEdit;
import strandline.document.sheet.Sheet;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

class CoastEditsTest {
    private static boolean land(MapDocument map, double x, double y) {
        return map.land().contains(new Point(x, y));
    }

    private static double shoreLength(MapDocument map) {
        return map.land().rings().stream().mapToDouble(Line::length).sum();
    }

    @Test
    void anExactStrokeIsExactAndANaturalOneCoversIt() {
        Line outline = new Box(30, 30, 70, 60).outline();
        assertThat(apply(slab(), new CoastGesture.AddLand(outline, true)).land().area()
                        - slab().land().area())
                .isCloseTo(1200, within(1e-6));
        Face natural = apply(slab(), new CoastGesture.AddLand(outline, false))
                .land()
                .faceAt(new Point(50, 45))
                .orElseThrow();
        assertThat(Region.enclosedBy(outline).minus(natural.region()).area()).isLessThan(0.01);
        assertThat(outline.bounds().grown(8).contains(natural.bounds())).isTrue();
        assertThat(natural.shell().size()).isGreaterThan(200);
    }

    @Test
    void aNewEdgeTakesTheRoughnessOfTheShoreItJoins() {
        MapDocument ragged = slab();
        for (int i = 0; i < 3; i++)
            ragged = apply(ragged, new CoastGesture.RoughenShore(line(120 + i, 80, 300, 80), 6));
        ToDoubleFunction<MapDocument> edge = map ->
                apply(map, new CoastGesture.AddLand(new Box(150, 66, 270, 100).outline(), false))
                        .coastline()
                        .edits()
                        .stream()
                        .reduce((a, b) -> b)
                        .orElseThrow()
                        .land()
                        .rings()
                        .get(0)
                        .length();
        assertThat(edge.applyAsDouble(ragged)).isGreaterThan(1.05 * edge.applyAsDouble(slab()));
    }

    @Test
    void redrawingReplacesOneStretchOnEitherSide() {
        MapDocument map = script(
                slab(), "[{'op':'redraw-shore','exact':true,'path':[[150,81],[170,60],[190,80],[210,100],[230,79]]}]");
        assertThat(List.of(land(map, 170, 70), land(map, 210, 90), land(map, 260, 82), land(map, 200, 200)))
                .containsExactly(true, false, true, true);
        assertThat(map.land().rings()).hasSize(1);
        assertThatThrownBy(() -> script(slab(), "[{'op':'redraw-shore','path':[[10,10],[40,10]]}]"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("same shore");
    }

    @Test
    void pushingFallsOffSoftly() {
        MapDocument map = script(slab(), "[{'op':'push-shore','from':[200,80],'to':[200,70],'radius':20}]");
        assertThat(List.of(
                        land(map, 200, 70.5),
                        land(map, 200, 69),
                        land(map, 210, 78),
                        land(map, 210, 71),
                        land(map, 222, 79.9)))
                .containsExactly(true, false, true, false, false);
    }

    @Test
    void singlePointsMoveComeAndGo() {
        MapDocument map = script(
                slab(),
                "[{'op':'insert-point','at':[200,80]},{'op':'move-point','from':[200,80],'to':[200,60]},{'op':'delete-point','at':[320,220]}]");
        assertThat(map.land().rings().get(0).corners())
                .containsExactlyInAnyOrder(
                        new Point(100, 80), new Point(200, 60), new Point(320, 80), new Point(100, 220));
    }

    @Test
    void roughenLengthensAndSmoothShortens() {
        MapDocument rough = apply(slab(), new CoastGesture.RoughenShore(line(140, 80, 280, 80), 6));
        assertThat(shoreLength(rough)).isGreaterThan(shoreLength(slab()) + 10);
        assertThat(shoreLength(apply(rough, new CoastGesture.SmoothShore(line(140, 80, 280, 80), 10))))
                .isLessThan(shoreLength(slab()) + 3);
    }

    @Test
    void rerollingChangesOnlyTheStretchAndEachSeedDiffers() {
        Box box = new Box(170, 55, 250, 105);
        Region first =
                apply(slab(), new CoastGesture.RerollShore(box.outline(), "a")).land();
        Region changed =
                first.minus(slab().land()).union(slab().land().minus(first)).withoutSpecks(0.05);
        assertThat(changed.area()).isGreaterThan(20);
        assertThat(box.grown(0.01).contains(changed.bounds())).isTrue();
        assertThat(apply(slab(), new CoastGesture.RerollShore(box.outline(), "b"))
                        .land())
                .isNotEqualTo(first);
    }

    @Test
    void islandsAndLakesMoveTurnScaleCopyAndGo() {
        MapDocument map = apply(
                slab(),
                new CoastGesture.AddLand(new Box(20, 20, 60, 30).outline(), true),
                new CoastGesture.CarveWater(new Box(150, 120, 170, 130).outline(), true));
        ItemId id = map.coastline().landforms().stream()
                .filter(form -> new Box(20, 20, 60, 30).contains(form.anchor()) && form.kind() == Landform.Kind.ISLAND)
                .findFirst()
                .orElseThrow()
                .id();
        MapDocument moved = script(map, "[{'op':'transform-shape','at':[40,25],'by':[0,100],'turn':90,'scale':2}]");
        assertThat(moved.land().faceAt(new Point(40, 125)).orElseThrow().bounds())
                .isEqualTo(new Box(30, 85, 50, 165));
        assertThat(land(moved, 40, 25)).isFalse();
        assertThat(moved.labelOf(id).orElseThrow().text())
                .isEqualTo(map.labelOf(id).orElseThrow().text());
        assertThat(apply(map, new ItemEdit.Duplicate(id, new Point(0, 30)))
                        .land()
                        .faces())
                .hasSize(3);
        assertThat(apply(map, new ItemEdit.Delete(id)).land().faces()).hasSize(1);
        assertThat(script(map, "[{'op':'transform-shape','at':[160,125],'by':[5,40]}]")
                        .coastline()
                        .lakes())
                .singleElement()
                .matches(lake -> lake.bounds().equals(new Box(155, 160, 175, 170)));
        assertThat(script(map, "[{'op':'delete-shape','at':[160,125]}]")
                        .coastline()
                        .lakes())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"template=sketch", "generator=fractal,start=sketch", "generator=rough,start=sketch"})
    @Effort.Thorough
    void aSketchBecomesADetailedCoastThatEachSeedDrawsAnew(String settings) {
        Box box = new Box(120, 90, 300, 210);
        MapDocument map = apply(
                Maps.generated("1", ("coastline." + settings.replace(",", ",coastline.")).split(",")),
                new CoastGesture.SketchCoast(box.outline()));
        MapDocument other = Maps.regenerate(map, LayerId.COASTLINE, "2");
        for (MapDocument each : List.of(map, other)) {
            assertThat(each.land().intersection(Region.of(box)).area()).isGreaterThan(0.7 * box.width() * box.height());
            assertThat(each.land().largest().orElseThrow().shell().size()).isGreaterThan(400);
            assertThat(each.elevation().heights().grid().max()).isGreaterThan(1000);
        }
        assertThat(other.land()).isNotEqualTo(map.land());
    }

    @Test
    void awkwardStrokesLeaveAValidMap() {
        for (String stroke : List.of(
                "[[200,150]]",
                "[[200,150],[260,150]]",
                "[[80,60],[140,120],[140,60],[80,120]]",
                "[[-50,-50],[-20,-50],[-20,-10]]",
                "[[380,100],[900,120],[900,200]]")) {
            for (String op : List.of("add-land", "carve-water", "lock-area", "reroll-shore", "sketch-coast"))
                Maps.assertSound(script(slab(), "[{'op':'" + op + "','outline':" + stroke + "}]"));
        }
        assertThat(script(slab(), "[{'op':'add-land','outline':[[20,20]]}]")).isEqualTo(slab());
        assertThat(land(script(slab(), "[{'op':'paint-land','path':[[20,20]],'radius':3}]"), 20, 20))
                .isTrue();
    }

    @Test
    void allLandCanBeErasedAndBroughtBack() {
        MapDocument drowned = apply(
                Maps.island(),
                new CoastGesture.CarveWater(Sheet.A3.bounds().grown(50).outline(), false));
        Maps.assertSound(drowned);
        assertThat(drowned.land().isEmpty()).isTrue();
        assertThat(drowned.barrierIslands().items()).isEmpty();
        assertThat(Maps.pixels(Maps.regenerate(Maps.reopened(drowned), null, "2"), 100))
                .isNotEmpty();
        MapDocument back = apply(drowned, new ItemEdit.RemoveEdit(id("coast-1")));
        assertThat(back.land()).isEqualTo(Maps.island().land());
        assertThat(back.elevation().heights())
                .isEqualTo(Maps.island().elevation().heights());
    }

    @Test
    void anyOneEditCanBeRemoved() {
        Edit first = new CoastGesture.AddLand(new Box(20, 20, 50, 50).outline(), false);
        Edit second = new CoastGesture.PaintWater(line(200, 120, 230, 140), 5, false);
        assertThat(apply(Maps.island(), first, second, new ItemEdit.RemoveEdit(id("coast-1")))
                        .land())
                .isEqualTo(apply(Maps.island(), second).land());
    }
}
