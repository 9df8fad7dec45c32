package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static strandline.Maps.apply;
import static strandline.Maps.island;
import static strandline.Maps.line;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import strandline.Effort;
import strandline.Maps;
import strandline.common.Lazy;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.elevation.HeightGesture;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceItem;
import strandline.document.rivers.WaterItem;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.style.LabelRole;

class HandworkIsNeverLostTest {
    private static final Line DRAWN = line(20, 20, 70, 25, 62, 60, 25, 55);
    private static final Line CARVED = line(200, 120, 240, 118, 215, 150);
    private static final Point HILL = new Point(140, 150);
    private static final Lazy<MapDocument> EDITED = new Lazy<>(() -> apply(
            island(),
            new CoastGesture.AddLand(DRAWN, false),
            new CoastGesture.CarveWater(CARVED, false),
            // Meets no shore today, but may under another seed.
            new CoastGesture.PushShore(new Point(218, 130), new Point(220, 133), 4),
            new HeightGesture.Raise(Line.of(HILL), 12, 3000),
            new LabelEdit.Rename(Maps.label(island(), LabelRole.ISLAND).id(), "Gullhaven"),
            new LabelEdit.AddLabel("Here be wyrms", new Point(300, 40), null, null, true),
            new ItemEdit.Reroll(island().barrierIslands().items().get(0).id(), "mine")));

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DRAWINGS")
    void throughRegeneratingAnyLayerAndReopening(LayerId layer) {
        MapDocument edited = EDITED.get();
        MapDocument map = Maps.reopened(Maps.regenerate(Maps.reopened(edited), layer, "after " + layer));
        Maps.assertSound(map);
        assertThat(map.layer(layer)).isNotEqualTo(edited.layer(layer));
        assertThat(Region.enclosedBy(DRAWN).minus(map.land()).area()).isLessThan(0.05);
        // The cut crosses a shore, and so was left with headlands.
        Region cut = Region.enclosedBy(CARVED).minus(edited.land());
        assertThat(cut.area()).isGreaterThan(0.87 * Region.enclosedBy(CARVED).area());
        assertThat(cut.intersection(map.land()).area()).isLessThan(0.05);
        // A gorge runs close by the summit, for as long as the heights are not re-rolled.
        assertThat(map.elevation().heights().at(HILL))
                .isGreaterThan(layer.compareTo(LayerId.ELEVATION) > 0 ? 2000 : 2900);
        assertThat(map.barrierIslands().pinnedItems())
                .isEqualTo(edited.barrierIslands().pinnedItems())
                .hasSize(1);
        assertThat(map.labels().pinnedItems().stream().map(label -> label.naming(null)))
                .containsExactlyElementsOf(edited.labels().pinnedItems().stream()
                        .map(label -> label.naming(null))
                        .toList())
                .hasSize(2);
    }

    @Test
    void raisedGroundStaysDryWhereTheNewCoastHasSea() {
        MapDocument map = apply(
                EDITED.get(),
                new MapEdit.ChangeRecipes(LayerId.COASTLINE, null, Map.of("coastline.template", "sketch")));
        assertThat(map.elevation().heights().at(HILL)).isGreaterThan(2900);
        assertThat(MisplacedItem.of(map))
                .anyMatch(misplacedItem -> misplacedItem.problem().endsWith("is far from any shore"));
    }

    @Test
    void aRenamedIslandKeepsItsOneNameUnderANewSeed() {
        MapDocument map = Maps.regenerate(EDITED.get(), LayerId.COASTLINE, "8");
        Face main = map.land().largest().orElseThrow();
        assertThat(map.labels().items())
                .filteredOn(label -> label.role() == LabelRole.ISLAND
                        && map.coastline()
                                .landform(label.feature())
                                .filter(form -> main.contains(form.anchor()))
                                .isPresent())
                .singleElement()
                .matches(label -> label.text().equals("Gullhaven"));
    }

    @Test
    void aLockedAreaSurvivesAndJoinsWithoutASeam() {
        Point shore = new MeasuredLine(island().land().largest().orElseThrow().shell()).at(300);
        Box box = Box.around(shore, 30);
        MapDocument locked = apply(island(), new CoastGesture.LockArea(box.outline()));
        assertThat(locked.land()).isEqualTo(island().land());
        for (String seed : List.of("8", "9")) {
            MapDocument map = Maps.regenerate(locked, LayerId.COASTLINE, seed);
            Maps.assertSound(map);
            Region before = island().land().clipped(box);
            Region after = map.land().clipped(box);
            assertThat(before.minus(after).area() + after.minus(before).area()).isLessThan(0.5);
            // A seam would be shore running along the lock's own outline.
            assertThat(map.land().rings().stream()
                            .flatMap(ring ->
                                    Curves.runs(Curves.densified(ring, 0.2), point -> Math.abs(box.inset(point)) < 0.02)
                                            .stream()))
                    .allMatch(run -> run.length() < 2);
        }
    }

    @ParameterizedTest
    @CsvSource({"301, 9, 60, 40", "306, 3, 300, 60"})
    @Effort.Thorough
    void noNewRiverOrRoadIsRuledAlongALocksEdge(String seed, String other, double left, double top) {
        Box box = new Box(left, top, left + 95, top + 80);
        MapDocument map = Maps.regenerate(
                apply(Maps.generated(seed), new CoastGesture.LockArea(box.outline())), LayerId.COASTLINE, other);
        assertThat(Stream.concat(
                                map.rivers().all(WaterItem.River.class).stream().map(WaterItem.River::course),
                                map.places().all(PlaceItem.Road.class).stream().map(PlaceItem.Road::path))
                        .flatMap(line -> Curves.runs(
                                Curves.densified(line, 0.3), point -> box.inset(point) < 0.3 && box.inset(point) > -2.5)
                                .stream())
                        .map(run -> run.bounds().longSide()))
                .isNotEmpty()
                .allMatch(length -> length < 15);
    }
}
