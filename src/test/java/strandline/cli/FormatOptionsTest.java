package strandline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import strandline.document.Refusal;
import strandline.document.project.Project;
import strandline.io.export.Evening;
import strandline.io.export.ExportFile;
import strandline.io.export.ExportFormat;
import strandline.io.export.ExportFormats;
import strandline.io.export.ExportJob;
import strandline.io.export.NameListFormat;
import strandline.io.export.raster.PngFormat;

/** A newly registered format reaches the command line and the exporter with no change to either. */
class FormatOptionsTest {
    @Command(name = "write")
    static final class Write {
        @Option(
                names = {"-o", "--output"},
                description = "Formats:")
        List<Path> files = new ArrayList<>();

        @Mixin
        OutputOptions output = new OutputOptions(NameListFormat.REGISTERED);
    }

    @TempDir
    Path folder;

    private void run(String... arguments) {
        Write command = CommandLine.populateCommand(new Write(), arguments);
        FormatOptions formats = command.output.formats();
        formats.check(command.files, command.output.isAtlas(), Refusal::new);
        NameListFormat.exporter()
                .export(
                        Project.of(Evening.MAP.get()),
                        command.files,
                        formats.asked(),
                        command.output.options(Refusal::new),
                        share -> {});
    }

    @Test
    void aFlagPicksBetweenTwoFormatsWithOneExtension() throws IOException {
        Path zip = folder.resolve("map.zip");
        Path table = folder.resolve("map.csv");
        run("--names", "--player", "-o", zip.toString(), "-o", table.toString());
        assertThat(Files.readAllLines(zip)).contains("Aster").doesNotContain("Wyrmhole", "Farhold");
        assertThat(Files.readString(table)).contains("Aster");

        run("--pixels-per-cell", "20", "-o", zip.toString());
        try (ZipFile module = new ZipFile(zip.toFile())) {
            assertThat(module.stream()).anyMatch(entry -> entry.getName().endsWith("/module.json"));
        }
    }

    @Test
    void helpAndErrorsNameTheFormatsThatAreRegistered() {
        assertThat(new CommandLine(new Write()).getUsageMessage().replaceAll("\\s+", " "))
                .contains(
                        "zip with --names (List of names)",
                        "For csv or zip with --names files.",
                        "--names Write a zip");
        assertThatThrownBy(() -> run("--names", "-o", "map.png")).hasMessage("--names needs a .zip to write");
        assertThatThrownBy(() -> run("--all-sheets", "-o", "map.png")).hasMessage("--all-sheets needs a .pdf to write");
        assertThatThrownBy(() -> run("-o", "map.doc"))
                .hasMessageEndingWith(".html, .zip, .uvtt, .csv, .geojson, .json.");
    }

    @Test
    void twoFormatsThatNothingTellsApartCannotBeRegistered() {
        ExportFormat rival = new ExportFormat("RIVAL", "Rival", List.of("png"), Set.of()) {
            @Override
            public void write(ExportJob job, ExportFile file) {
                file.write(out -> out.write(0));
            }
        };
        assertThatThrownBy(() -> new ExportFormats(List.of(new PngFormat(), rival)))
                .hasMessageContaining("give RIVAL a flag");
    }
}
