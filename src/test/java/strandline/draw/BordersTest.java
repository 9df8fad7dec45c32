package strandline.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import strandline.Maps;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.realms.Realm;
import strandline.document.rivers.WaterItem;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.io.project.StyleFiles;
import strandline.style.Colour;
import strandline.style.CoverKind;

/** Two realms meet along x = 180, and each test puts something on that line. */
class BordersTest {
    private static final double BORDER_X = 180;
    private static final Box MIDDLE = new Box(174, 120, 186, 140);
    private static final MapDocument REALMS = Specimens.BARE
            .with(new Realm(new ItemId("realm-1"), Region.of(new Box(90, 70, BORDER_X, 190)), 0, null, null, true))
            .with(new Realm(new ItemId("realm-2"), Region.of(new Box(BORDER_X, 70, 270, 190)), 1, null, null, true));

    static List<String> styles() {
        return StyleFiles.BUNDLED;
    }

    /** The separate lines and dots of the border in a box. */
    private static List<Line> marks(MapDocument map, Box box) {
        return Drawn.strokes(Drawn.marks(map, LayerId.REALMS, box)).stream()
                .flatMap(stroke -> Java2dPaths.lines(stroke.path(), 0.1).stream())
                .filter(line -> box.contains(line.bounds()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("styles")
    void aBorderHasStrokesAcrossItsWayAsNoRoadHas(String style) {
        assertThat(marks(REALMS.with(Maps.SERVICES.styles().load(style)), MIDDLE))
                .filteredOn(line -> line.bounds().width() > 0.7)
                .hasSizeGreaterThan(5);
    }

    @ParameterizedTest
    @EnumSource(names = {"MOUNTAIN", "BROADLEAF"})
    void itStopsBehindPeaksAndTrees(CoverKind kind) {
        MapDocument map = REALMS.withAll(Specimens.patch(kind, MIDDLE.grown(4), kind.isTree() ? 1.6 : 4));
        assertThat(marks(map, MIDDLE)).isEmpty();
        assertThat(marks(map.withHidden(Set.of(LayerId.LAND_COVER)), MIDDLE)).isNotEmpty();
        assertThat(marks(map, MIDDLE.shifted(new Point(0, 32)))).isNotEmpty();
    }

    @Test
    void alongARiverItHasNoMarksAndEachColourKeepsToItsOwnBank() {
        List<Point> course = IntStream.rangeClosed(210, 310)
                .mapToObj(i -> new Point(BORDER_X + 1.6 * Math.sin(i / 4.0), i / 2.0))
                .toList();
        MapDocument map = REALMS.with(new WaterItem.River(new ItemId("river-1"), Line.of(course), 0.6, 0.6, true));
        List<Mark> paper =
                Maps.SERVICES.drawingBuilder().draw(map, MIDDLE).groups().get(0).marks();
        List<Colour> colours = map.realms().items().stream()
                .map(realm -> realm.wash(map.style()))
                .toList();
        assertThat(marks(map, MIDDLE)).isEmpty();
        assertThat(course).filteredOn(MIDDLE::contains).allSatisfy(at -> {
            assertThat(Drawn.fillsAt(paper, at.plus(-0.7, 0))).containsExactly(colours.get(0));
            assertThat(Drawn.fillsAt(paper, at.plus(0.7, 0))).containsExactly(colours.get(1));
        });
    }

    @Test
    void itOnlyStepsOverARiverThatItCrosses() {
        MapDocument map =
                REALMS.with(new WaterItem.River(new ItemId("river-1"), Maps.line(160, 130, 200, 130), 1, 1, true));
        assertThat(marks(map, MIDDLE))
                .noneMatch(line -> line.bounds().meets(new Box(160, 129.5, 200, 130.5)))
                .hasSizeGreaterThan(marks(REALMS, MIDDLE).size() - 5);
    }
}
