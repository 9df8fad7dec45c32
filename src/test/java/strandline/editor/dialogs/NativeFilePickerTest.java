package strandline.editor.dialogs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeFilePickerTest {
    @Test
    void theFirstDialogOpensBesideTheProjectAndNeverAmongTheProgramsFiles(@TempDir Path working) throws IOException {
        Path home = working.resolve("home");
        assertThat(NativeFilePicker.firstFolder(null, working, home)).isEqualTo(working);
        assertThat(NativeFilePicker.firstFolder(working.resolve("maps/isle.json"), working, home))
                .isEqualTo(working.resolve("maps"));
        Files.createFile(working.resolve("strandline.jar"));
        assertThat(NativeFilePicker.firstFolder(null, working, home)).isEqualTo(home);
    }
}
