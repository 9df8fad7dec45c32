package strandline.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static strandline.Maps.id;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import strandline.Effort;
import strandline.Maps;
import strandline.common.Lazy;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.document.coastline.Landform;
import strandline.document.edits.ItemEdit;
import strandline.document.edits.MapEdit;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.document.realms.Realm;
import strandline.document.rivers.RiverProfile;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.PaperSizes;
import strandline.generate.rivers.RiverCourses;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.io.export.ExportExtent;
import strandline.io.export.Exported;
import strandline.style.LabelRole;
import strandline.style.LabelStyle;
import strandline.style.Style;

class PaperIsAWindowTest {
    private static final Lazy<MapDocument> MAINLAND = new Lazy<>(() -> Maps.MAP_EDITOR.create(
            PaperSizes.sheet("A5", false), Maps.STYLE, "7", Map.of("coastline.template", "coast")));

    private static MapDocument paper(MapDocument map, String name) {
        return Maps.apply(map, new MapEdit.SetSheet(name, null, null, false));
    }

    private static void assertLetteredWithinTheFrame(MapDocument map) {
        Exported labels = Exported.of(map).kind("label");
        assertThat(labels.ids()).allMatch(id -> map.sheet().neatline().contains(labels.bounds(id)));
        assertThat(labels.ids()).anyMatch(id -> labels.get(id, "role").equals("title"));
        for (FurniturePiece piece : map.furniture().items()) {
            assertThat(map.sheet().neatline().contains(piece.bounds()))
                    .as(piece.id().text())
                    .isTrue();
            assertThat(labels.ids())
                    .as("names across the %s", piece.id())
                    .noneMatch(
                            id -> !labels.get(id, "feature").equals(piece.id().text())
                                    && labels.points(id).stream().anyMatch(piece.bounds()::contains));
        }
    }

    @Test
    @Effort.Thorough
    void smallerPaperKeepsAllLetteringInsideAndTheOldPaperBringsEverythingBack() {
        MapDocument map = Maps.apply(
                Maps.island(),
                new ItemEdit.Move(id("cartouche"), new Point(200, 235)),
                new LabelEdit.AddLabel("Here be wyrms and worse", new Point(285, 30), null, null, false),
                new LabelEdit.AddLabel("Far away", new Point(400, 150), null, null, false));
        for (Realm realm : map.realms().items())
            map = Maps.apply(map, new LabelEdit.Rename(realm.id(), "Realm of " + realm.colour()));

        MapDocument small = paper(map, "A4");

        assertLetteredWithinTheFrame(small);
        assertThat(Exported.of(small).ids()).contains("label-1").doesNotContain("label-2");
        assertThat(Exported.of(small).kind("place").ids())
                .allMatch(
                        id -> small.sheet().bounds().contains(Exported.of(small).bounds(id)));
        MapDocument back = paper(paper(Maps.reopened(small), "A5"), "A3");
        assertThat(Exported.of(back).differences(Exported.of(map))).isEmpty();
        assertThat(back.furniture().items())
                .containsExactlyInAnyOrderElementsOf(map.furniture().items());
    }

    /** The longest stretch of a line that is ruled, away from the paper's edge. */
    private static double longestRuled(Stream<Line> lines, Box paper) {
        return lines.flatMap(line -> Curves.runs(Curves.densified(line, 1), paper::contains).stream())
                .map(run -> Curves.simplified(run, 0.02))
                .flatMapToDouble(run -> IntStream.range(1, run.size())
                        .mapToDouble(i -> run.point(i).distance(run.point(i - 1))))
                .max()
                .orElseThrow();
    }

    @Test
    @Effort.Thorough
    void widerPaperShowsMoreOfTheSameWorld() {
        MapDocument map = MAINLAND.get();
        Point by = new Point(50, 50);
        Box old = map.sheet().bounds().shifted(by);

        MapDocument wide = Maps.apply(map, new MapEdit.ExtendSheet(50.0, 50.0, 50.0, 50.0));

        Maps.assertSound(wide);
        assertLetteredWithinTheFrame(wide);
        Exported before = Exported.of(map);
        Exported after = Exported.of(wide);
        assertThat(before.renamedIn(after)).isEmpty();
        assertThat(before.kind("place").ids())
                .allMatch(id -> after.points(id)
                                .get(0)
                                .distance(before.points(id).get(0).plus(by))
                        < 0.002);
        assertThat(wide.land().clipped(old).area())
                .isCloseTo(map.land().clipped(map.sheet().bounds()).area(), within(0.1));
        assertThat(wide.land().minus(Region.of(old.grown(30))).area()).isGreaterThan(3000);
        assertThat(longestRuled(wide.land().rings().stream(), wide.sheet().bounds()))
                .isLessThan(12);
        assertThat(longestRuled(
                        wide.realms().items().stream()
                                .flatMap(realm -> realm.claim().rings().stream())
                                .flatMap(ring -> wide.land().inside(ring).stream()),
                        wide.sheet().bounds()))
                .isLessThan(15);
        assertThat(wide.land()
                        .clipped(wide.sheet().bounds())
                        .minus(Region.unionOf(
                                wide.realms().items().stream().map(Realm::claim).toList()))
                        .area())
                .isLessThan(10);
        assertThat(after.kind("place").ids()).anyMatch(id -> !old.contains(after.bounds(id)));
        List<WaterItem.River> rivers = wide.rivers().all(WaterItem.River.class);
        assertThat(rivers)
                .allMatch(river -> new RiverCourses(wide).endsWell(river, rivers)
                        && RiverProfile.deepestCut(river.course(), wide) < 0.03 * wide.peak());
        assertThat(before.kind("river").ids()).anyMatch(id -> !old.grown(10).contains(after.bounds(id)));

        MapDocument rougher =
                Maps.apply(wide, new MapEdit.ChangeRecipes(null, null, Maps.settings("coastline.ruggedness=0.55")));
        assertThat(rougher.land().minus(wide.land()).area()
                        + wide.land().minus(rougher.land()).area())
                .as("a slider does not move the land to the new middle")
                .isLessThan(0.02 * wide.land().area());
    }

    @Test
    void landThatWasDrawnOffThePaperRunsOn() {
        MapDocument map = Maps.apply(
                Maps.small(),
                new CoastGesture.AddLand(new Box(195, 20, 260, 130).outline(), false),
                new MapEdit.ExtendSheet(null, null, 70.0, null));
        assertThat(map.land().clipped(new Box(232, 20, 280, 130)).area()).isPositive();
        Box beyondTheOldPaper = new Box(218, 20, 226, 130);
        assertThat(map.land().clipped(beyondTheOldPaper).area())
                .isGreaterThan(0.5 * beyondTheOldPaper.width() * beyondTheOldPaper.height());
        assertThat(longestRuled(map.land().rings().stream(), new Box(205, 0, 280, 148)))
                .isLessThan(12);
    }

    @Test
    void everyPartOfTheSheetCallsTheOpenSeaByOneName() {
        MapDocument map = Maps.island();
        for (Landform sea : map.coastline().landforms().stream()
                .filter(form -> form.kind() == Landform.Kind.SEA)
                .toList()) {
            Box part = Box.around(sea.anchor().towards(map.sheet().bounds().centre(), 0.45), 45)
                    .rounded();
            Exported labels = Exported.of(new ExportExtent(false, part, 1, Set.of(), false).of(map, Maps.MAP_EDITOR))
                    .kind("label");
            assertThat(labels.where(id -> labels.get(id, "role").equals("sea")).ids().stream()
                            .map(labels::name))
                    .isSubsetOf(Maps.label(map, LabelRole.SEA).text());
        }
    }

    @Test
    void aChangedFontMovesOnlyTheLabelsThatMustMove() {
        Style style = Maps.STYLE;
        LabelStyle old = style.lettering(LabelRole.VILLAGE);
        Map<LabelRole, LabelStyle> lettering = new EnumMap<>(style.labels());
        lettering.put(
                LabelRole.VILLAGE, new LabelStyle("Liberation Serif", old.size(), old.colour(), true, old.spacing()));
        Style other = new Style(
                style.name(),
                style.summary(),
                style.drawing(),
                style.paper(),
                style.land(),
                style.sea(),
                style.shore(),
                style.chart(),
                style.rivers(),
                style.symbols(),
                style.cover(),
                style.ways(),
                style.realms(),
                style.frame(),
                style.halos(),
                lettering,
                null,
                style.fonts(),
                style.art());

        MapDocument restyled = Maps.MAP_EDITOR.restyle(Maps.island(), other);

        List<Label> moved = restyled.labels().items().stream()
                .filter(label -> label.role() != LabelRole.TITLE
                        && !Maps.island().labels().items().contains(label))
                .toList();
        assertThat(moved).isNotEmpty();
        assertThat(moved.stream().filter(label -> label.role() != LabelRole.VILLAGE))
                .hasSizeLessThan(4);
        assertThat(Exported.of(Maps.island()).renamedIn(Exported.of(restyled))).isEmpty();
    }
}
