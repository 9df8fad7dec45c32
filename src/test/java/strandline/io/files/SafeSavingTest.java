package strandline.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import strandline.Effort;
import strandline.Maps;
import strandline.Tools;
import strandline.cli.Run;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.project.Project;
import strandline.geometry.SeededRandom;
import strandline.io.project.ProjectFiles;

/** Saving under attack from the machine, with real processes. */
class SafeSavingTest {
    private static final Path FIXTURE = Path.of("src/test/resources/formats/version-1.json");

    @TempDir
    Path folder;

    /** Saves two versions of a map in turn, for ever, and says when it has begun. */
    public static void main(String[] arguments) {
        var projects = new ProjectFiles();
        MapDocument map = projects.open(FIXTURE).map();
        for (int i = 0; i < 100_000; i++) {
            projects.save(Project.of(i % 2 == 0 ? map : map.withHidden(Set.of(LayerId.RIVERS))), Path.of(arguments[0]));
            if (i == 1) System.out.println("saving");
        }
    }

    @Test
    @Effort.Thorough
    void aProcessKilledAtAnyMomentLeavesAWholeFileAndAWholeBackup() throws Exception {
        Path file = folder.resolve("isle.json");
        var random = new SeededRandom(1);
        for (int kill = 0; kill < 6; kill++) {
            Process saver = Run.java(SafeSavingTest.class, List.of(), file).start();
            assertThat(saver.inputReader().readLine()).isEqualTo("saving");
            saver.waitFor(random.roll(0, 120), TimeUnit.MILLISECONDS);
            saver.destroyForcibly().waitFor();
            for (Path each : List.of(file, folder.resolve("isle.json.bak")))
                assertThat(Maps.SERVICES.projects().open(each).map().land())
                        .isEqualTo(Maps.SERVICES.projects().open(FIXTURE).map().land());
        }
    }

    @Test
    void aFullDiskIsReportedAndKeepsTheOldFile() throws Exception {
        assumeTrue(Files.exists(Path.of("/bin/sh")));
        Path file = Files.writeString(folder.resolve("isle.json"), "old");
        ProcessBuilder export = Run.process(List.of("-XX:-UsePerfData"), "export", FIXTURE, "-o", file);
        // A limit on file size fails a write part way, just as a full disk does.
        export.command().addAll(0, List.of("/bin/sh", "-c", "ulimit -f 40; exec \"$@\"", "sh"));
        Run.of(export).refusedWith(1, "Cannot write", "isle.json");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("isle.json");
    }

    @Test
    void aReadOnlyFolderIsReportedAndKeepsTheOldFile() throws Exception {
        assumeTrue(System.getProperty("os.name").startsWith("Linux"));
        Path file = Files.writeString(folder.resolve("isle.json"), "old");
        ProcessBuilder export = Run.process(List.of(), "export", FIXTURE, "-o", file);
        if (System.getProperty("user.name").equals("root")) {
            // Root ignores permissions, unless it gives up the right to.
            Tools.run("setpriv", "--bounding-set=-dac_override", "true");
            export.command().addAll(0, List.of("setpriv", "--bounding-set=-dac_override"));
        }
        assertThat(folder.toFile().setWritable(false, false)).isTrue();
        Run.of(export).refusedWith(1, "Cannot write", "permission");
        assertThat(folder.toFile().setWritable(true)).isTrue();
        assertThat(file).hasContent("old");
    }
}
