package strandline.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import strandline.Maps;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.document.project.Project;
import strandline.geometry.Box;
import strandline.io.export.PrintProblem.Kind;
import strandline.style.LabelRole;

class PrintCheckTest {
    private static final String NO_FONT_HAS = "\uDBFF\uDFFD";
    private final MapDocument map = Maps.small();

    @TempDir
    Path folder;

    private static List<PrintProblem> problems(MapDocument map, String file, ExportOptions options) {
        return Maps.SERVICES
                .exporter()
                .problems(Project.of(map), ExportFormats.STANDARD.forFile(Path.of(file)), options);
    }

    private static ExportOptions of(boolean player, Box region, double enlarge, String... layers) {
        return new ExportOptions(
                ExportOptions.USUAL.pixels(),
                ExportOptions.USUAL.pages(),
                new ExportExtent(player, region, enlarge, Set.of(layers), false),
                false,
                false);
    }

    private static List<String> texts(List<PrintProblem> problems, Kind kind) {
        return problems.stream()
                .filter(problem -> problem.kind() == kind)
                .map(PrintProblem::text)
                .toList();
    }

    private static MapDocument with(MapDocument map, Label changed) {
        return map.with(
                LayerId.LABELS,
                map.labels()
                        .withItems(map.labels().items().stream()
                                .map(label -> label.id().equals(changed.id()) ? changed : label)
                                .toList()));
    }

    private MapDocument withLabels(String first, String second) {
        return Maps.script(map, """
                [{"op": "add-label", "text": "%s", "at": [40, 40], "size": 9, "secret": true},
                 {"op": "add-label", "text": "%s", "at": [42, 40], "size": 14}]""".formatted(first, second));
    }

    @Test
    void aDefaultMapHasNone() {
        assertThat(problems(Maps.island(), "a.pdf", ExportOptions.USUAL)).isEmpty();
    }

    @Test
    void sizesAreJudgedAfterShrinkingAndInPixels() {
        MapDocument noted = withLabels("Nine", "Fourteen");
        assertThat(texts(problems(noted, "a.pdf", of(false, null, 0.5)), Kind.SMALL_PRINT))
                .contains("Nine")
                .doesNotContain("Fourteen");
        ExportOptions coarse = new ExportOptions(
                new ExportOptions.Pixels(50, null, null),
                ExportOptions.USUAL.pages(),
                ExportExtent.WHOLE,
                false,
                false);
        assertThat(texts(problems(noted, "a.png", coarse), Kind.FEW_PIXELS))
                .contains("Nine")
                .doesNotContain("Fourteen");
        assertThat(texts(problems(noted, "a.svg", coarse), Kind.FEW_PIXELS)).isEmpty();
    }

    @Test
    void onlyWhatTheFileShowsIsChecked() {
        MapDocument noted = withLabels("Lair " + NO_FONT_HAS, "Camp");
        assertThat(problems(noted, "a.pdf", ExportOptions.USUAL))
                .extracting(PrintProblem::kind)
                .contains(Kind.BOX, Kind.COLLISION);
        for (ExportOptions without :
                List.of(of(true, null, 1), of(false, new Box(100, 60, 200, 140), 1), of(false, null, 1, "rivers")))
            assertThat(problems(noted, "a.pdf", without))
                    .noneMatch(problem -> problem.description().contains("Lair"));
        assertThat(problems(noted, "a.csv", ExportOptions.USUAL)).isEmpty();
    }

    @Test
    void aTownWithNoRoomForItsNameIsListedUnlessTheNameWasHidden() {
        Label capital = Maps.label(map, LabelRole.CAPITAL);
        Label unplaced = capital.placed(null, capital.size(), capital.spacing());
        assertThat(problems(with(map, unplaced), "a.pdf", ExportOptions.USUAL))
                .contains(new PrintProblem(
                        Kind.LEFT_OUT, Project.of(map).focus(), capital.feature(), capital.name(), ""));
        Label hidden = unplaced.styled(capital.role(), new Label.Look(null, null, null, true, false, false));
        assertThat(texts(problems(with(map, hidden), "a.pdf", ExportOptions.USUAL), Kind.LEFT_OUT))
                .doesNotContain(capital.name());
    }

    @Test
    void theGazetteerAndTheScaleBarAreCheckedToo() {
        ItemId town = Maps.label(map, LabelRole.CAPITAL).feature();
        MapDocument described = map.with(map.info(town).withNotes("Beware " + NO_FONT_HAS));
        ExportOptions listed = new ExportOptions(
                ExportOptions.USUAL.pixels(),
                new ExportOptions.Pages(null, 0, 0, true),
                of(false, null, 0.5).extract(),
                false,
                false);
        List<PrintProblem> found = problems(described, "a.pdf", listed);
        assertThat(found)
                .filteredOn(problem -> problem.kind() == Kind.BOX)
                .extracting(PrintProblem::item)
                .containsExactly(town);
        assertThat(texts(found, Kind.SMALL_PRINT)).contains("0");
        assertThat(texts(problems(described, "a.pdf", ExportOptions.USUAL), Kind.BOX))
                .isEmpty();
    }

    @Test
    void anExportNotesEachKindOnOneShortLine() {
        List<String> notes = Maps.SERVICES
                .exporter()
                .export(
                        Project.of(withLabels("Lair " + NO_FONT_HAS, "Camp")),
                        List.of(folder.resolve("a.svg"), folder.resolve("a.pdf")),
                        of(false, null, 0.2),
                        share -> {});
        assertThat(notes).allMatch(note -> note.length() < 250);
        assertThat(notes)
                .filteredOn(note -> note.contains("under 6 pt"))
                .singleElement()
                .asString()
                .endsWith(" more.");
        assertThat(notes).anyMatch(note -> note.contains("U+10FFFD")).anyMatch(note -> note.contains("over “Camp”"));
    }
}
