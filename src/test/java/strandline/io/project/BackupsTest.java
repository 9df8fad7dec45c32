package strandline.io.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.document.labels.LabelEdit;
import strandline.document.project.Project;
import strandline.document.sheet.Sheet;
import strandline.geometry.Point;

class BackupsTest {
    private static final MapDocument SEA = Maps.MAP_EDITOR.blank(new Sheet(50, 50, 1), Maps.STYLE);

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void name() {
        file = folder.resolve("isle (1).json");
    }

    private void save(String versions) {
        for (String text : versions.split(""))
            Maps.SERVICES
                    .projects()
                    .save(
                            Project.of(Maps.apply(
                                    SEA, new LabelEdit.AddLabel(text, new Point(25, 25), null, null, false))),
                            file);
    }

    private static String textIn(Path saved) {
        return Maps.SERVICES
                .projects()
                .open(saved)
                .map()
                .labels()
                .items()
                .get(0)
                .text();
    }

    private String kept() {
        return String.join(
                "", new Backups(file).all().stream().map(BackupsTest::textIn).toList());
    }

    @Test
    void theLastFiveVersionsAreKeptAndTheNewestIsTheBakFile() {
        save("abcdefghijklmn");
        assertThat(kept()).isEqualTo("mlkji");
        assertThat(textIn(folder.resolve("isle (1).json.bak"))).isEqualTo("m");
        assertThat(folder.toFile().list()).hasSize(6);
        assertThat(new Backups(file).all()).allMatch(Backups::isBackup);
    }

    @Test
    void aSaveWithNoChangesKeepsNoVersionAndPushesNoneOut() {
        save("aa");
        assertThat(kept()).isEmpty();
        save("bcdefffffff");
        assertThat(kept()).isEqualTo("edcba");
    }

    @Test
    void goingToAndFroBetweenTwoVersionsPushesNoneOut() {
        save("abcdededede");
        assertThat(kept()).isEqualTo("decba");
    }

    @Test
    void aBackupIsDatedWhenItsVersionWasSaved() throws IOException {
        save("a");
        FileTime then = FileTime.fromMillis(1_500_000_000_000L);
        Files.setLastModifiedTime(file, then);
        save("bc");
        assertThat(Files.getLastModifiedTime(new Backups(file).all().get(1))).isEqualTo(then);
    }

    @Test
    void everyBackupHasItsProjectsPermissions() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Files.copy(Path.of("src/test/resources/formats/version-1.json"), file);
        for (String mode : List.of("rw-------", "rw-rw----", "rw-r-----")) {
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(mode));
            save(mode.substring(4, 5) + "x");
            for (String name : folder.toFile().list())
                assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(name))))
                        .as(name)
                        .isEqualTo(mode);
        }
        assertThat(folder.resolve("isle (1).format-1.json")).exists();
    }
}
