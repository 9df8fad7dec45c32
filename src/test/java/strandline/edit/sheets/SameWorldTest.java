package strandline.edit.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import strandline.Effort;
import strandline.Maps;
import strandline.Tools;
import strandline.cli.Run;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.rivers.WaterItem;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;
import strandline.io.export.Exported;

/** A detail is its parent's world, with more in it. */
class SameWorldTest {
    static LongStream seeds() {
        return LongStream.rangeClosed(1, Integer.getInteger("strandline.sequences", Effort.of(1, 2)));
    }

    static double meanGap(ProjectSheet detail, MapDocument parent) {
        var shore = new RegionIndex(parent.land());
        return detail.map().land().rings().stream()
                .flatMap(ring -> Curves.resampled(ring, 1).points().stream())
                .filter(detail.map().sheet().neatline()::contains)
                .mapToDouble(point -> shore.gapToEdge(Sheets.up(detail, point)))
                .average()
                .orElseThrow();
    }

    private static double riverLength(MapDocument map, Box box) {
        return map.rivers().all(WaterItem.River.class).stream()
                .flatMap(river -> Curves.runs(Curves.densified(river.course(), 0.3), box::contains).stream())
                .mapToDouble(Line::length)
                .sum();
    }

    private static long places(MapDocument map, Box box) {
        return map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> box.contains(place.at()))
                .count();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theShoreIsTheParentsAndThereIsMoreOnIt(long seed) {
        MapDocument parent = Sheets.pair(seed).map();
        ProjectSheet detail = Sheets.pair(seed).named("Cove");
        Box box = detail.outline().orElseThrow();
        Box frame = detail.map().sheet().neatline();
        Maps.assertSound(detail.map());
        assertThat(meanGap(detail, parent)).isBetween(0.02, 0.3);
        assertThat(places(detail.map(), frame)).isGreaterThanOrEqualTo(3 * places(parent, box));
        assertThat(riverLength(detail.map(), frame) / detail.zoom())
                .isGreaterThanOrEqualTo(1.5 * riverLength(parent, box));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyFeatureInTheBoxIsThereUnderItsNameAndLeavesWhereTheParentsDoes(long seed) {
        ProjectSheet detail = Sheets.pair(seed).named("Cove");
        Exported above = Exported.of(Sheets.pair(seed).map());
        Exported below = Exported.of(detail.map());
        Box box = detail.outline().orElseThrow().grown(-2);
        Exported inside = above.kind("place", "river", "road", "peak", "cape")
                .where(id -> above.points(id).stream().filter(box::contains).count()
                        > above.points(id).size() / 4);
        assertThat(below.ids()).containsAll(inside.ids());
        assertThat(inside.ids()).isNotEmpty();
        assertThat(inside.renamedIn(below)).isEmpty();
        for (String id : inside.kind("place").ids())
            assertThat(detail.map().land().contains(below.points(id).get(0)))
                    .as(id)
                    .isEqualTo(Sheets.pair(seed)
                            .map()
                            .land()
                            .contains(above.points(id).get(0)));
        for (String id : inside.kind("river", "road").ids()) {
            MeasuredLine whole = new MeasuredLine(Line.of(above.points(id)));
            assertThat(below.points(id).stream()
                            .filter(point -> !detail.map().sheet().neatline().contains(point)))
                    .as(id)
                    .allMatch(point -> whole.gapTo(Sheets.up(detail, point)) < 0.6);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void overlappingSheetsAgree(long seed) {
        ProjectSheet one = Sheets.pair(seed).named("Cove");
        Box box = one.outline().orElseThrow();
        ProjectSheet other = Sheets.detail(
                        Sheets.pair(seed),
                        "Beside",
                        box.shifted(new Point(box.centre().x() < 150 ? 21.3 : -21.3, 0)),
                        "A4")
                .named("Beside");
        Box shared = box.intersection(other.outline().orElseThrow()).grown(-1);
        Function<ProjectSheet, Map<String, Point>> places =
                sheet -> sheet.map().places().all(PlaceItem.Place.class).stream()
                        .filter(place -> shared.contains(Sheets.up(sheet, place.at())))
                        .collect(Collectors.toMap(
                                place -> place.id() + " "
                                        + sheet.map().info(place.id()).name(),
                                place -> Sheets.up(sheet, place.at())));
        assertThat(places.apply(other).keySet())
                .isNotEmpty()
                .isEqualTo(places.apply(one).keySet());
        places.apply(other)
                .forEach((id, at) -> assertThat(at.distance(places.apply(one).get(id)))
                        .as(id)
                        .isLessThan(0.05));
        Function<ProjectSheet, Region> land = sheet ->
                sheet.map().land().map(point -> Sheets.up(sheet, point)).clipped(shared);
        assertThat(land.apply(one).minus(land.apply(other)).area()
                        + land.apply(other).minus(land.apply(one)).area())
                .isLessThan(0.5);
        assertThat(riverLength(
                        other.map(),
                        Box.of(shared.outline()
                                .map(point -> Sheets.down(other, point))
                                .points())))
                .isCloseTo(
                        riverLength(
                                one.map(),
                                Box.of(shared.outline()
                                        .map(point -> Sheets.down(one, point))
                                        .points())),
                        Percentage.withPercentage(3));
    }

    @Test
    void detailsGoThreeDeepAndShareOneLongitudeAndLatitude() {
        Project project = Sheets.on(Sheets.pair(1), "Cove");
        PlaceItem.Place port = project.map().places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type() == PlaceType.PORT
                        && Sheets.pair(1).map().item(place.id()).isPresent())
                .min(Comparator.comparingDouble(place -> place.at().distance(new Point(148, 105))))
                .orElseThrow();
        for (String name : List.of("Harbour", "Quay")) {
            Point at = project.map()
                    .sheet()
                    .neatline()
                    .grown(-12)
                    .nearest(
                            project.map().item(port.id()).orElseThrow().bounds().centre());
            MapDocument parent = project.map();
            project = Sheets.on(Sheets.detail(project, name, Box.around(at, 17, 12), "A5"), name);
            Maps.assertSound(project.map());
            assertThat(project.map().info(port.id()).name())
                    .isEqualTo(parent.info(port.id()).name())
                    .isNotEmpty();
            assertThat(project.map()
                            .sheet()
                            .geography()
                            .toSource(Sheets.down(project.sheet(), at))
                            .distance(parent.sheet().geography().toSource(at)))
                    .isLessThan(1e-4);
        }
        assertThat(Sheets.reopened(project).holdsTheSameAs(project)).isTrue();
    }

    @Test
    void aBoxThatIsTooLargeOrSmallOrOffTheSheetIsRefused() {
        Map.of(
                        new Box(10, 10, 280, 200),
                        "smaller box",
                        new Box(100, 100, 104, 103),
                        "larger box",
                        new Box(280, 100, 340, 140),
                        "must lie on its parent")
                .forEach((box, advice) -> assertThatThrownBy(() -> Sheets.detail(Sheets.pair(1), "No", box, "A4"))
                        .isInstanceOf(Refusal.class)
                        .hasMessageContaining(advice));
    }

    @Test
    void anImportedIrelandHasDetails(@TempDir Path folder) {
        Path file = folder.resolve("ireland.json");
        Run.of("import", Tools.realData("coasts/ireland.geojson"), "--as", "coast", "--paper", "A4", "-o", file)
                .succeeded();
        MapDocument ireland = Maps.SERVICES.projects().open(file).map();
        Box land = ireland.land().largest().orElseThrow().bounds();
        Project project = Sheets.detail(Project.of(ireland), "Connacht", Box.around(land.at(0.15, 0.5), 35, 24), "A4");
        Maps.assertSound(project.named("Connacht").map());
        assertThat(meanGap(project.named("Connacht"), ireland)).isLessThan(0.3);
    }
}
