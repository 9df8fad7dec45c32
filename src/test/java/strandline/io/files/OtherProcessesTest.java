package strandline.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import strandline.Maps;
import strandline.cli.Run;
import strandline.document.Refusal;
import strandline.document.labels.Label;
import strandline.document.project.Project;
import strandline.document.sheet.Sheet;

/** Several writers in one folder, some of which are killed. */
class OtherProcessesTest {
    @TempDir
    Path folder;

    private Process writer;

    /** Locks a file, and stops half way through writing it. */
    @SuppressWarnings("try") // The lock only has to be held.
    public static void main(String[] arguments) {
        Path file = Path.of(arguments[0]);
        try (WriteLock ignored = WriteLock.on(List.of(file), Duration.ZERO, busy -> {})) {
            AtomicFileBatch.write(file, out -> {
                System.out.println("writing");
                out.write(System.in.read());
            });
        }
    }

    private void startWriter() throws IOException {
        writer = Run.java(OtherProcessesTest.class, List.of(), folder.resolve("theirs.json"))
                .start();
        assertThat(writer.inputReader().readLine()).isEqualTo("writing");
    }

    @AfterEach
    void stopWriter() {
        if (writer != null) writer.destroyForcibly();
    }

    private void writeOurs() {
        AtomicFileBatch.write(folder.resolve("ours.json"), out -> out.write(1));
    }

    @Test
    void temporaryFilesAndLocksLastJustAsLongAsTheirWriter() throws Exception {
        startWriter();
        String[] theirs = folder.toFile().list();
        assertThat(theirs).anyMatch(name -> name.endsWith(".tmp"));
        for (String name : theirs)
            assertThat(folder.resolve(name).toFile().setLastModified(0)).isTrue();
        writeOurs();
        assertThat(folder.toFile().list()).contains(theirs);
        assertThatThrownBy(() -> WriteLock.on(List.of(folder.resolve("./theirs.json")), Duration.ZERO, busy -> {}))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("another Strandline");

        for (String name : theirs)
            assertThat(folder.resolve(name).toFile().setLastModified(System.currentTimeMillis()))
                    .isTrue();
        writer.toHandle().destroyForcibly();
        writer.waitFor();
        assertThat(folder.toFile().list()).contains(theirs);
        writeOurs();
        assertThat(folder.toFile().list()).containsExactly("ours.json");
    }

    @Test
    void aProcessThatIsToldToStopLeavesNothing() throws Exception {
        assumeTrue(ProcessHandle.current().supportsNormalTermination());
        startWriter();
        writer.toHandle().destroy();
        writer.waitFor();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void commandsThatEditOneFileAtOnceLoseNoEdit() throws Exception {
        Path file = folder.resolve("p.json");
        Maps.SERVICES.projects().save(Project.of(Maps.MAP_EDITOR.blank(new Sheet(50, 50, 1), Maps.STYLE)), file);
        List<String> texts = List.of("a", "b", "c", "d");
        List<Callable<Run>> commands = new ArrayList<>();
        for (String text : texts) {
            Path script = Files.writeString(
                    folder.resolve(text + ".json"),
                    "[{\"op\": \"add-label\", \"text\": \"" + text + "\", \"at\": [25, 25]}]");
            commands.add(() -> Run.of("edit", file, "--script", script, "-o", file));
        }
        var threads = Executors.newFixedThreadPool(texts.size());
        for (var run : threads.invokeAll(commands)) run.get().succeeded();
        threads.shutdown();
        assertThat(Maps.SERVICES.projects().open(file).map().labels().items())
                .extracting(Label::text)
                .containsExactlyInAnyOrderElementsOf(texts);
    }
}
