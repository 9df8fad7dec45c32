package strandline.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static strandline.Maps.id;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Stream;
import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Effort;
import strandline.Maps;
import strandline.document.FeatureInfo;
import strandline.document.MapDocument;
import strandline.editor.storage.RecoveryCopies;
import strandline.geometry.Point;

class NeverLoseWorkTest extends EditorRig {
    private String dialogText() {
        await(() -> lookup(".dialog-pane").tryQuery().isPresent());
        return lookup(".dialog-pane").queryAs(DialogPane.class).getContentText();
    }

    private long copies() {
        return Stream.ofNullable(folder.resolve("state/recovery").toFile().list())
                .flatMap(Arrays::stream)
                .filter(name -> name.endsWith(".json"))
                .count();
    }

    @Test
    void unsavedWorkIsAutosavedAndOfferedAfterACrash() {
        type(KeyCode.B);
        click(new Point(40, 40));
        MapDocument edited = map();
        await(() -> copies() == 1);
        assertThat(new RecoveryCopies(folder.resolve("state"), Maps.SERVICES.projects(), Runnable::run, failure -> {})
                        .orphan())
                .as("while its editor lives")
                .isEmpty();
        interact(() -> {
            stage.hide();
            start(stage);
        });
        assertThat(dialogText()).contains("did not close properly");
        tap("Recover");
        await(() -> window.session().map().equals(edited) && stage.getTitle().startsWith("*"));
        nextFile = folder.resolve("safe.json");
        tap("#save");
        await(() -> copies() == 0 && Files.exists(nextFile));
    }

    @Test
    void aFileChangedOnDiskIsNotReplacedUnasked() throws IOException {
        nextFile = folder.resolve("isle.json");
        tap("#save");
        await(() -> stage.getTitle().startsWith("isle.json"));
        Files.writeString(nextFile, "theirs");
        tap("#save");
        assertThat(dialogText()).contains("changed by another program");
        clickOn(from(lookup(".dialog-pane").queryParent()).lookup("Cancel").queryButton());
        map();
        assertThat(nextFile).hasContent("theirs");
    }

    @Test
    void anUnexpectedFailureIsShownAndLoggedAndTheMapStillSaves() {
        interact(() -> window.session().change("Fault", map -> {
            throw new IllegalStateException("a planted fault");
        }));
        assertThat(dialogText()).contains("a planted fault", "can be saved");
        assertThat(folder.resolve("state/strandline.log")).content().contains("NeverLoseWorkTest");
        tap("OK");
        nextFile = folder.resolve("isle.json");
        tap("#save");
        await(() -> Files.exists(nextFile));
        assertThat(Maps.SERVICES.projects().open(nextFile).map()).isEqualTo(first());
    }

    private void foundATown() {
        type(KeyCode.DIGIT4);
        click(new Point(200, 150));
        map();
    }

    @ParameterizedTest
    @ValueSource(strings = {"#notes", "#name"})
    void whatIsBeingTypedIsSaved(String field) {
        foundATown();
        fill(field, "Haunted");
        nextFile = folder.resolve("isle.json");
        shortcut(KeyCode.S);
        await(() -> stage.getTitle().startsWith("isle.json"));
        FeatureInfo saved = Maps.SERVICES.projects().open(nextFile).map().info(id("place-1"));
        assertThat(field.equals("#name") ? saved.name() : saved.notes()).isEqualTo("Haunted");
    }

    @Test
    void quittingAsksAboutALabelThatIsStillBeingTyped() {
        type(KeyCode.T);
        click(new Point(200, 40));
        write("Here be wyrms", 0);
        interact(window::quit);
        assertThat(dialogText()).contains("Save the changes");
        nextFile = folder.resolve("isle.json");
        tap("Save");
        await(() -> !stage.isShowing());
        assertThat(nextFile).content().contains("Here be wyrms");
    }

    @Test
    @Effort.Thorough
    void anEarlierVersionIsRestoredFromTheFileMenu() {
        nextFile = folder.resolve("isle.json");
        MapDocument earlier = map();
        tap("#save");
        await(() -> stage.getTitle().startsWith("isle.json"));
        type(KeyCode.B);
        click(new Point(40, 40));
        MapDocument later = map();
        tap("#save");
        await(() -> Files.exists(folder.resolve("isle.json.bak"))
                && stage.getTitle().startsWith("isle.json"));
        tap("#file-menu");
        tap("#restore-item");
        await(() -> lookup("#versions").tryQuery().isPresent());
        tap("#proceed");
        await(() -> stage.getTitle().startsWith("*"));
        assertThat(map().land()).isEqualTo(earlier.land()).isNotEqualTo(later.land());
    }
}
