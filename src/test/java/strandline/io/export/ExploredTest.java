package strandline.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Effort;
import strandline.Maps;
import strandline.Tools;
import strandline.cli.Run;
import strandline.document.MapDocument;
import strandline.document.edits.PlayEdit;
import strandline.document.project.Project;
import strandline.edit.players.PlayersView;
import strandline.edit.sheets.Sheets;
import strandline.geometry.Box;

class ExploredTest extends ExportRig {
    private static final String[] UNKNOWN = {"Farhold", "Unseen", "cheeses", "Wyrmhole", "mayor"};

    /** All the text in a file, whatever it is packed in. */
    private static String text(Path file) throws Exception {
        if (file.toString().endsWith(".pdf")) return Tools.run("pdftotext", file, "-");
        if (!file.toString().endsWith(".zip")) return Files.readString(file);
        StringBuilder all = new StringBuilder();
        try (var zip = new java.util.zip.ZipInputStream(Files.newInputStream(file))) {
            while (zip.getNextEntry() != null) all.append(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
        }
        return all.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "geojson", "svg", "pdf", "html", "csv", "zip"})
    void thePlayersFileHoldsWhatTheyKnowAndNothingElse(String format) throws Exception {
        Object[] options = {"--gazetteer", "--pixels-per-cell", 20};
        String referee = text(export(Evening.MAP.get(), "referee." + format, options));
        String players = text(
                export(Evening.MAP.get(), "players." + format, "--gazetteer", "--pixels-per-cell", 20, "--player"));
        assertThat(Stream.of("Aster", "Farhold", "Wyrmhole")).allMatch(referee::contains);
        assertThat(Stream.of("Aster", "Brême")).allMatch(players::contains);
        assertThat(UNKNOWN).noneMatch(players::contains);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "svg", "html", "geojson"})
    @Effort.Thorough
    void aChangeBeyondTheExploredGroundChangesNoByteOfThePlayersFile(String format) {
        MapDocument changed = Maps.script(Evening.MAP.get(), """
            [{'op':'add-lake','outline':[[160,35],[175,35],[175,45],[160,45]],'exact':true},
             {'op':'add-place','type':'tower','at':[170,70],'name':'Lookout'}]""");
        assertThat(export(changed, "after." + format, "--player", "--dpi", 40))
                .hasSameBinaryContentAs(export(Evening.MAP.get(), "before." + format, "--player", "--dpi", 40));
    }

    @Test
    void theExploredGroundMovesWithThePaperAndIsKeptThroughAReroll() {
        MapDocument later = Maps.reopened(Maps.script(Evening.MAP.get(), """
            [{'op':'extend-sheet','left':100},{'op':'fit-sheet','paper':'A4'},{'op':'regenerate','layer':'rivers','seed':'5'}]"""));
        assertThat(Exported.of(PlayersView.view(later)).kind("place").ids()).containsExactly("place-1", "place-2");
    }

    @Test
    void cellsAreExploredAndForgottenByTheNumbersInTheKey() throws IOException {
        String far = row(Evening.MAP.get(), "Farhold").split(",")[0];
        MapDocument been = Maps.apply(Evening.MAP.get(), new PlayEdit.ExploreCells(List.of(far), false));
        assertThat(row(been, "Farhold", "--player")).startsWith(far + ",").contains("Fine cheeses");
        assertThat(row(Maps.apply(been, new PlayEdit.ExploreCells(List.of(far), true)), "Farhold", "--player"))
                .isEmpty();
        assertThat(row(Maps.apply(been, new PlayEdit.ExploreAll(false)), "Unseen Water", "--player"))
                .isNotEmpty();
    }

    private String row(MapDocument map, String word, Object... options) throws IOException {
        return Files.readAllLines(export(
                        map,
                        "key.csv",
                        Stream.concat(Stream.of("--hex-key"), Arrays.stream(options))
                                .toArray()))
                .stream()
                .filter(line -> line.contains(word))
                .findFirst()
                .orElse("");
    }

    @Test
    void theHexKeyListsTerrainRiverRoadAndPlacesAsCsvAndAsPages() throws Exception {
        MapDocument map = Evening.MAP.get();
        assertThat(row(map, "Aster")).contains("plain", ",road,", "Aster (town)");

        assertThat(row(map, "Wyrmhole")).contains("secret");
        assertThat(List.of(row(map, "forest"), row(map, "coast"), row(map, "Unseen Water"), row(map, ",sea,")))
                .doesNotContain("");
        Path pdf = export(map, "key.pdf", "--hex-key", "--dpi", 20);
        assertThat(Tools.run("pdftotext", "-f", 2, "-layout", pdf, "-"))
                .containsPattern(row(map, "Aster").split(",")[0] + " .*Aster");
    }

    @Test
    @Effort.Thorough
    void aDetailSheetShowsPlayersOnlyWhatTheyExploredOnItsParent() throws Exception {
        Project project = Sheets.detail(
                Sheets.detail(Project.of(Evening.MAP.get()), "Strait", new Box(75, 35, 165, 95), "A5"),
                "Eastmarch",
                new Box(140, 40, 176, 64),
                "A5");
        Path file = folder.resolve("atlas.json");
        Maps.SERVICES.projects().save(project, file);
        Run.of(
                        "export",
                        file,
                        "--player",
                        "--all-sheets",
                        "--dpi",
                        20,
                        "-o",
                        folder.resolve("all.html"),
                        "-o",
                        folder.resolve("all.pdf"),
                        "-o",
                        folder.resolve("all.json"))
                .succeeded();
        for (String name : List.of("all.html", "all.pdf", "all.json")) {
            String players = text(folder.resolve(name));
            assertThat(players.contains("Strait")).isTrue();
            assertThat(Stream.concat(Stream.of("Eastmarch"), Arrays.stream(UNKNOWN)))
                    .as(name)
                    .noneMatch(players::contains);
        }
    }
}
