package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import strandline.Effort;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.cover.CoverItem;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.elevation.HeightGesture;
import strandline.document.rivers.RiverProfile;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.PaperSizes;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.RegionIndex;
import strandline.io.export.Exported;
import strandline.style.CoverKind;

/** Strokes on the heights, and straits, across the greatest river. */
class RiversKeepTheirCourseTest {
    private static final Map<String, MapDocument> MAPS = new HashMap<>();

    static Stream<String> seeds() {
        return IntStream.rangeClosed(1, Effort.of(1, 6)).mapToObj(String::valueOf);
    }

    static synchronized MapDocument map(String seed) {
        return MAPS.computeIfAbsent(
                seed, key -> Maps.MAP_EDITOR.create(PaperSizes.sheet("A4", false), Maps.STYLE, seed, Map.of()));
    }

    static Stream<Arguments> tools() {
        return seeds().flatMap(
                        seed -> Stream.of("ridge", "raise", "lower", "valley", "flatten-high", "flatten-low", "smooth")
                                .limit(Effort.of(2, 7))
                                .map(tool -> Arguments.of(seed, tool)));
    }

    private static MeasuredLine greatest(MapDocument map) {
        return new MeasuredLine(map.rivers().all(WaterItem.River.class).stream()
                .max(Comparator.comparingDouble(
                        river -> river.mouthWidth() * river.course().length()))
                .orElseThrow()
                .course());
    }

    private static Line acrossTheUpperCourse(MapDocument map) {
        MeasuredLine course = greatest(map);
        Point at = course.at(0.3 * course.length());
        Point aside = course.heading(0.3 * course.length(), 8).outward().times(22);
        return Line.of(at.plus(aside), at.minus(aside));
    }

    private static HeightGesture stroke(String tool, Line path) {
        return switch (tool) {
            case "ridge" -> new HeightGesture.Ridge(path, 7, 1500, false);
            case "raise" -> new HeightGesture.Raise(path, 12, 600);
            case "lower" -> new HeightGesture.Lower(path, 12, 600);
            case "valley" -> new HeightGesture.Valley(path, 6, null);
            case "flatten-high" -> new HeightGesture.Flatten(path, 12, 900.0);
            case "flatten-low" -> new HeightGesture.Flatten(path, 12, 5.0);
            default -> new HeightGesture.SmoothGround(path, 12);
        };
    }

    @ParameterizedTest
    @MethodSource("tools")
    void everyRiverKeepsItsCourseWidthAndNameAndNoneClimbs(String seed, String tool) {
        MapDocument map = map(seed);
        MeasuredLine path = new MeasuredLine(acrossTheUpperCourse(map));
        MapDocument edited = Maps.apply(map, stroke(tool, path.line()));
        Exported before = Exported.of(map);
        Exported after = Exported.of(edited);
        assertThat(after.kind("river").ids()).isEqualTo(before.kind("river").ids());
        for (String id : before.kind("river").ids()) {
            Predicate<Point> far = at -> path.gapTo(at) > 25;
            assertThat(after.points(id).stream().filter(far).toList())
                    .as(id)
                    .isEqualTo(before.points(id).stream().filter(far).toList());
            assertThat(after.get(id, "width")).isEqualTo(before.get(id, "width"));
            assertThat(climb(after, id, edited))
                    .as("metres that %s climbs", id)
                    .isLessThan(Math.max(0.03 * map.peak(), climb(before, id, map) + 0.01 * map.peak()));
        }
        assertThat(before.renamedIn(after)).isEmpty();
        MapDocument back = Maps.apply(Maps.reopened(edited), new ItemEdit.RemoveEdit(Maps.id("height-1")));
        assertThat(Exported.of(back).differences(before)).isEmpty();
        assertThat(back.elevation()).isEqualTo(map.elevation());
    }

    private static double climb(Exported exported, String id, MapDocument map) {
        return RiverProfile.deepestCut(Curves.resampled(Line.of(exported.points(id)), 0.5), map);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Effort.Thorough
    void aRidgeHasAGorgeThatOutlastsOtherWork(String seed) {
        MapDocument map = map(seed);
        Line path = acrossTheUpperCourse(map);
        MapDocument edited = Maps.apply(map, stroke("ridge", path));
        assertThat(Curves.resampled(path, 1).points())
                .anyMatch(at -> edited.elevation().heights().at(at)
                        > map.elevation().heights().at(at) + 700);
        MapDocument later =
                Maps.apply(Maps.reopened(edited), stroke("raise", path), new ItemEdit.RemoveEdit(Maps.id("height-1")));
        MapDocument lower =
                Maps.apply(edited, new MapEdit.ChangeRecipes(null, null, Maps.settings("elevation.peak=2000")));
        Line course = greatest(map).line();
        for (MapDocument each : List.of(edited, later, lower)) {
            Line now = greatest(each).line();
            assertThat(now.last()).isEqualTo(course.last());
            assertThat(now.length()).isGreaterThan(course.length() - 40);
            assertThat(RiverProfile.deepestCut(now, each)).isLessThan(0.03 * map.peak());
        }
        List<Point> water = Curves.resampled(greatest(edited).line(), 0.3).points();
        assertThat(edited.landCover().all(CoverItem.Symbol.class))
                .filteredOn(symbol -> symbol.kind() == CoverKind.MOUNTAIN
                        && map.item(symbol.id()).isEmpty())
                .isNotEmpty()
                .noneMatch(peak -> water.stream().anyMatch(peak.core().grown(-0.5)::contains));
    }

    @Test
    void aRidgeThatAdjoinsARangeIsARangeOfItsOwn() {
        MapDocument first =
                Maps.apply(Maps.slab(), new HeightGesture.Ridge(Maps.line(150, 110, 150, 190), 8, 1500, false));
        Exported before = Exported.of(first).kind("range");
        Exported after = Exported.of(
                        Maps.apply(first, new HeightGesture.Ridge(Maps.line(152, 150, 230, 150), 8, 1500, false)))
                .kind("range");
        assertThat(after.where(before.ids()::contains).differences(before)).isEmpty();
        Set<String> added = after.where(id -> !before.ids().contains(id)).ids();
        assertThat(added)
                .hasSize(1)
                .allMatch(id -> after.bounds(id).width() > 50
                        && before.ids().stream()
                                .noneMatch(old -> before.name(old).equals(after.name(id))));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aStraitAlongARiverLeavesNoSliversAndNoRiverOutOfTheSea(String seed) {
        MapDocument map = map(seed);
        MeasuredLine course = greatest(map);
        Point middle = course.at(0.6 * course.length());
        Point way = course.at(0.8 * course.length())
                .minus(course.at(0.4 * course.length()))
                .unit()
                .times(150);
        MapDocument cut =
                Maps.apply(map, new CoastGesture.PaintWater(Line.of(middle.minus(way), middle.plus(way)), 1.5, false));
        Exported before = Exported.of(map);
        Exported after = Exported.of(cut).kind("river");
        RegionIndex shore = new RegionIndex(cut.land().without(ring -> ring.signedArea() < 0));
        Set<String> changed = after.where(
                        id -> !before.ids().contains(id) || !before.points(id).equals(after.points(id)))
                .ids();
        assertThat(changed).isNotEmpty();
        for (String id : changed) {
            assertThat(after.points(id)).as(id).anyMatch(at -> shore.gapToEdge(at) > 3);
            assertThat(shore.gapToEdge(after.points(id).get(0)))
                    .as("the spring of %s", id)
                    .isGreaterThan(0.01);
        }
    }
}
