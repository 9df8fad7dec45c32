package strandline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import strandline.Effort;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.document.project.Project;
import strandline.geometry.Point;
import strandline.io.files.AtomicFileBatch;
import strandline.io.project.ProjectFiles;
import strandline.io.project.StyleFiles;

class CommandLineTest {
    @TempDir
    Path folder;

    private Path project;

    @BeforeEach
    void saveAProject() {
        project = folder.resolve("isle.json");
        Maps.SERVICES.projects().save(Project.of(Maps.island()), project);
    }

    private Object[] outputs(String name, Object... arguments) {
        List<Object> all = new ArrayList<>(List.of(arguments));
        all.addAll(List.of("--width", 700));
        Stream.of("json", "png", "geojson", "pdf")
                .forEach(extension -> all.addAll(List.of("-o", folder.resolve(name + "." + extension))));
        return all.toArray();
    }

    @Test
    @Effort.Thorough
    void theSameSeedGivesTheSameBytesUnderAnotherLocaleAndThreadCountAndAfterReopening() throws Exception {
        Run.of(outputs("here", "export", project)).succeeded();
        Run.of(Run.process(
                        List.of(
                                "-Duser.language=tr",
                                "-Duser.country=TR",
                                "-Dfile.encoding=ISO-8859-9",
                                "-XX:ActiveProcessorCount=5"),
                        outputs("there", "new", "--seed", 7)))
                .succeeded();
        for (String extension : List.of(".json", ".png", ".geojson", ".pdf"))
            assertThat(Files.mismatch(folder.resolve("here" + extension), folder.resolve("there" + extension)))
                    .as(extension)
                    .isEqualTo(-1);
        assertThat(Files.mismatch(project, folder.resolve("here.json"))).isEqualTo(-1);
    }

    @Test
    void anEditSurvivesRegeneratingInPlace() throws IOException {
        Path script = Files.writeString(folder.resolve("edits.json"), """
            [{"op": "add-land", "outline": [[40, 60], [70, 55], [62, 90]]},
             {"op": "carve-water", "outline": [[200, 120], [230, 118], [215, 150]]},
             {"op": "raise", "path": [[150, 100], [190, 130]], "radius": 12, "amount": 800},
             {"op": "add-label", "text": "Here be wyrms", "at": [300, 40], "secret": true}]""");
        Run.of("edit", project, "--script", script, "-o", project).succeeded();
        Run.of(
                        "regenerate",
                        project,
                        "--layer",
                        "coastline",
                        "--seed",
                        "kraken",
                        "--set",
                        "coastline.generator=rough",
                        "--set",
                        "elevation.generator=island",
                        "-o",
                        project)
                .succeeded();
        MapDocument map = Maps.SERVICES.projects().open(project).map();
        assertThat(List.of(
                        map.coastline().recipe().generator(),
                        map.coastline().recipe().seed(),
                        map.elevation().recipe().generator()))
                .containsExactly("rough", "kraken", "island");
        assertThat(List.of(map.land().contains(new Point(58, 68)), map.land().contains(new Point(215, 130))))
                .containsExactly(true, false);
        assertThat(map.labels().items()).anyMatch(label -> label.text().equals("Here be wyrms"));
    }

    @Test
    void aMissingTruncatedForeignOrNewerFileGetsOneSentence() throws IOException {
        String text = Files.readString(project);
        Path out = folder.resolve("out.png");
        Run.of("export", folder.resolve("absent.json"), "-o", out).refusedWith(1, "absent.json", "no such file");
        Map.of(
                        text.substring(0, text.length() / 2),
                        "cut short",
                        "{\"type\": \"FeatureCollection\"}",
                        "not a Strandline project",
                        "\u0089PNG",
                        "not a Strandline project",
                        "",
                        "empty",
                        text.replaceFirst("\"version\": " + ProjectFiles.VERSION, "\"version\": 99"),
                        "newer Strandline",
                        text.replaceFirst("\"width\": ?420.0", "\"width\": \"wide\""),
                        "map.sheet.width")
                .forEach((content, cause) -> {
                    AtomicFileBatch.write(project, stream -> stream.write(content.getBytes(StandardCharsets.UTF_8)));
                    Run.of("export", project, "-o", out).refusedWith(1, "isle.json", cause);
                });
        assertThat(out).doesNotExist();
    }

    @Test
    void badRequestsNameTheirCauseAndWriteNothing() throws IOException {
        Path out = folder.resolve("out.json");
        Run.of("new").refusedWith(2, "--output");
        Run.of("frobnicate").refusedWith(2, "frobnicate");
        Run.of("new", "--dpi", 100, "--width", 100, "-o", out).refusedWith(2, "only one of");
        Run.of("new", "--set", "coastline.land=7", "-o", out).refusedWith(1, "coastline.land", "0 to 1");
        Run.of("new", "--set", "coastline.lnad=1", "-o", out).refusedWith(1, "lnad", "ruggedness");
        Run.of("new", "--template", "moon", "-o", out).refusedWith(1, "moon", "atoll");
        Run.of("new", "--paper", "9000x9000mm", "-o", out).refusedWith(1, "3000");
        Run.of("new", "--style", "neon", "-o", out).refusedWith(1, "neon", "parchment");
        Run.of("new", "-o", out, "-o", folder.resolve("map.bmp")).refusedWith(1, "map.bmp", ".png");
        Run.of("export", project, "-o", out, "-o", folder.resolve("no/map.png")).refusedWith(1, "does not exist");
        Run.of("export", project, "--dpi", 90_000, "-o", out, "-o", folder.resolve("map.png"))
                .refusedWith(1, "pixels");
        for (var script : Map.of(
                        "[{'op':'fly'}]",
                        "'fly'",
                        "[{'op':'raise','path':[[1,1]],'radius':5}]",
                        "'amount' is missing",
                        "[{'op':'delete','id':'x'}]",
                        "'x'",
                        "[{'op':'add-land','outline':[[1]]}]",
                        "two numbers",
                        "{}",
                        "a list")
                .entrySet()) {
            Run.of(
                            "edit",
                            project,
                            "--script",
                            Files.writeString(
                                    folder.resolve("bad.txt"), script.getKey().replace('\'', '"')),
                            "-o",
                            out)
                    .refusedWith(1, "bad.txt", script.getValue());
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("isle.json", "bad.txt");
    }

    @Test
    void withoutADisplayTheEditorPointsToTheCommandLine() throws Exception {
        assumeTrue(System.getProperty("os.name").startsWith("Linux"));
        ProcessBuilder process = Run.process(List.of());
        process.environment().remove("DISPLAY");
        Run.of(process).refusedWith(1, "no display", "strandline new");
    }

    @Test
    void listingsComeFromTheDeclarations() {
        assertThat(Run.of("generators").succeeded().out())
                .contains("barrier-islands", "landmass (default)", "ranges (default)", "crossings=lakes", "warp");
        assertThat(Run.of("styles").succeeded().out().lines()).containsExactlyElementsOf(StyleFiles.BUNDLED);
        assertThat(new File("styles").list())
                .containsExactlyInAnyOrderElementsOf(
                        StyleFiles.BUNDLED.stream().map(name -> name + ".json").toList());
    }
}
