package strandline.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import strandline.Effort;
import strandline.Maps;
import strandline.cli.Run;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.document.project.Project;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.LabelRole;

class WholeJobTest extends EditorRig {
    @Test
    void generateCarveRenameUndoRedoSaveReopenAndExport() throws IOException {
        tap("#new");
        await(() -> !lookup(".thumbnail .image-view").queryAll().isEmpty());
        fill("#new-seed", "7");
        assertThat(lookup("#new-seed").queryTextInputControl().getText()).isEqualTo("7");
        tap("#proceed");
        await(() -> window.session().map().coastline().recipe().seed().equals("7"));
        assertThat(map()).isEqualTo(Maps.island());

        Point shore = Maps.island().land().largest().orElseThrow().shell().first();
        Point bay = shore.plus(8, 0);
        type(KeyCode.W);
        drag(MouseButton.PRIMARY, Line.circle(bay, 14, 6).corners());
        MapDocument carved = map();
        assertThat(Maps.island()
                        .land()
                        .intersection(Region.around(Line.of(bay), 10))
                        .area())
                .isPositive();
        assertThat(carved.land().meets(Region.around(Line.of(bay), 10))).isFalse();

        Label name = Maps.label(carved, LabelRole.SEA);
        type(KeyCode.V);
        doubleClick(name.arc().at());
        enter("Gullhaven");
        MapDocument renamed = map();
        assertThat(renamed.labels().find(name.id()).orElseThrow().text()).isEqualTo("Gullhaven");

        shortcut(KeyCode.Z);
        shortcut(KeyCode.Z);
        assertThat(map()).isEqualTo(Maps.island());
        tap("#redoButton");
        shortcut(KeyCode.Y);
        assertThat(map()).isEqualTo(renamed);

        nextFile = folder.resolve("isle");
        assertThat(stage.getTitle()).startsWith("*");
        shortcut(KeyCode.S);
        map();
        assertThat(stage.getTitle()).startsWith("isle.strandline");

        tap("#regenerate-coastline");
        assertThat(map().land()).isNotEqualTo(renamed.land());
        assertThat(isLand(bay.x(), bay.y())).isFalse();
        nextFile = folder.resolve("isle.strandline");
        tap("#open");
        await(() -> lookup("Don't save").tryQuery().isPresent());
        tap("Don't save");
        await(() -> window.session().map().equals(renamed));

        nextFile = folder.resolve("isle.pdf");
        tap("#export");
        if (lookup("#proceed").tryQuery().isPresent()) tap("#proceed");
        await(() -> Files.exists(nextFile));
        try (PDDocument pdf = Loader.loadPDF(nextFile.toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("Gullhaven");
        }
    }

    @Test
    void aBrokenFileLeavesTheOpenMapAsItWas() throws IOException {
        nextFile = Files.writeString(
                folder.resolve("broken.json"), "{\"format\": \"strandline-map\", \"version\": 1, \"map\": {");
        shortcut(KeyCode.O);
        await(() -> lookup(".dialog-pane").tryQuery().isPresent());
        assertThat(lookup(".dialog-pane").queryAs(DialogPane.class).getContentText())
                .contains("broken.json", "cut short");
        assertThat(map()).isSameAs(first());
    }

    @Test
    @Effort.Thorough
    void closingAsksBeforeLosingChangesAndADroppedFileOpens() {
        type(KeyCode.B);
        click(new Point(40, 40));
        MapDocument edited = map();
        shortcut(KeyCode.Q);
        await(() -> lookup(".dialog-pane").tryQuery().isPresent());
        type(KeyCode.ESCAPE);
        assertThat(stage.isShowing()).isTrue();
        Path other = folder.resolve("other.json");
        Maps.SERVICES.projects().save(Project.of(Maps.island()), other);
        nextFile = folder.resolve("kept.json");
        interact(() -> window.files().dropped(other));
        await(() -> lookup(".dialog-pane").tryQuery().isPresent());
        type(KeyCode.ENTER);
        await(() -> window.session().map().equals(Maps.island()));
        assertThat(Maps.SERVICES.projects().open(nextFile).map()).isEqualTo(edited);
        assertThat(lookup(".menu-bar").queryAs(MenuBar.class).getMenus().get(0).getItems())
                .filteredOn(Menu.class::isInstance)
                .anyMatch(recent -> ((Menu) recent).getItems().size() == 2);
    }

    @Test
    void aFileThatTheFinderHandsOverOpens() {
        Path file = folder.resolve("other.strandline");
        Run.of("new", "--blank", "--paper", "A5", "-o", file).succeeded();
        interact(() -> {
            var glass = com.sun.glass.ui.Application.GetApplication();
            var usual = glass.getEventHandler();
            MacOpenFileEvents.listen(window.files()::dropped);
            glass.getEventHandler()
                    .handleOpenFilesAction(glass, 0, new String[] {"strandline.cli.Main", file.toString()});
            glass.setEventHandler(usual);
        });
        await(() -> stage.getTitle().startsWith("other.strandline"));
        assertThat(map().sheet().width()).isEqualTo(210);
    }
}
