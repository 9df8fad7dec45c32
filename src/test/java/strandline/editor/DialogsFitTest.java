package strandline.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import javax.print.DocFlavor;
import javax.print.PrintService;
import javax.print.StreamPrintServiceFactory;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;
import strandline.Effort;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.editor.dialogs.ArtDialog;
import strandline.editor.dialogs.DetailDialog;
import strandline.editor.dialogs.DialogPrompts;
import strandline.editor.dialogs.ExportDialog;
import strandline.editor.dialogs.NewMapDialog;
import strandline.editor.dialogs.RestoreDialog;
import strandline.editor.dialogs.SheetDialog;
import strandline.editor.dialogs.SpeedsDialog;
import strandline.editor.session.MapSession;
import strandline.editor.storage.UserSettings;
import strandline.generate.furniture.FurnitureGenerator;
import strandline.geometry.Box;

/** Every dialog fits a screen of 1366 by 768, shows all its text, and closes on Escape. */
class DialogsFitTest extends EditorRig {
    private static final double ROOM_FOR_TITLE_AND_TASK_BAR = 70;

    @Override
    MapDocument first() {
        return FurnitureGenerator.withGrid(Maps.slab(), "hex-flat", null, 1);
    }

    private MapSession session() {
        return window.session();
    }

    private UserSettings settings() {
        return new UserSettings(folder.resolve("other-settings"));
    }

    private Optional<DialogPane> dialog() {
        return Window.getWindows().stream()
                .map(each -> each.getScene().getRoot())
                .filter(DialogPane.class::isInstance)
                .map(DialogPane.class::cast)
                .findFirst();
    }

    private void check(Runnable open, Runnable whileOpen) {
        Platform.runLater(open);
        await(() -> dialog().isPresent());
        whileOpen.run();
        assertFits();
        type(KeyCode.ESCAPE);
        await(() -> dialog().isEmpty());
    }

    private void check(Runnable open) {
        check(open, () -> {});
    }

    private void assertFits() {
        // A dialog grows at the pulse after its content has.
        interact(() -> {}).sleep(60);
        WaitForAsyncUtils.waitForFxEvents();
        assertThat(onUi(() -> {
                    DialogPane pane = dialog().orElseThrow();
                    pane.applyCss();
                    pane.layout();
                    List<String> faults = new ArrayList<>();
                    if (pane.getWidth() > 1366 || pane.getHeight() > 768 - ROOM_FOR_TITLE_AND_TASK_BAR)
                        faults.add("too large: " + pane.getLayoutBounds());
                    findClipped(pane, false, faults);
                    return faults;
                }))
                .isEmpty();
    }

    /** Rows of lists may be cut short; they have tooltips. */
    private static void findClipped(Node node, boolean scrolls, List<String> faults) {
        if (!node.isVisible() || node instanceof ListView) return;
        if (node instanceof Text shown
                && node.getParent() instanceof Labeled control
                && node.getStyleClass().contains("text")
                && control.getText() != null
                && !control.getText().isEmpty()) {
            Bounds box = shown.localToScene(shown.getLayoutBounds());
            if (!shown.getText().equals(control.getText())) faults.add(control.getText() + " reads " + shown.getText());
            else if (!scrolls
                    && (box.getMaxX() > node.getScene().getWidth()
                            || box.getMaxY() > node.getScene().getHeight()))
                faults.add(control.getText() + " is outside the window");
        }
        if (node instanceof Parent parent)
            parent.getChildrenUnmodifiable()
                    .forEach(child -> findClipped(child, scrolls || node instanceof ScrollPane, faults));
    }

    private Path picture(Path file) throws IOException {
        BufferedImage image = new BufferedImage(40, 40, BufferedImage.TYPE_INT_ARGB);
        image.createGraphics().fillOval(5, 5, 30, 30);
        Files.createDirectories(file.getParent());
        ImageIO.write(image, "png", file.toFile());
        return file;
    }

    @Test
    void theDialogsOfSheetsAndArt() throws IOException {
        check(() -> new DetailDialog(session(), new Box(100, 100, 180, 160), null).show(stage));
        Path pack = picture(folder.resolve("pack/trees/oak.png")).getParent().getParent();
        check(
                () -> new ArtDialog(session(), settings()).show(stage, Optional.of(pack), stamps -> {}),
                () -> await(() -> lookup(".art-tile").tryQuery().isPresent()));
    }

    @Test
    @Effort.Thorough
    void exportInEveryFormat() {
        check(
                () -> new ExportDialog(session(), new Box(0, 0, 99, 99), settings(), problem -> {})
                        .show(stage, List.of()),
                () -> {
                    ComboBox<Object> format = lookup("#format").queryComboBox();
                    // Counting in pixels a cell brings the longest advice.
                    interact(() -> lookup("#sizing")
                            .queryComboBox()
                            .getSelectionModel()
                            .selectLast());
                    for (Object each : format.getItems()) {
                        interact(() -> format.setValue(each));
                        assertFits();
                    }
                });
    }

    @Test
    @Effort.Thorough
    void allTheOthers() throws IOException {
        check(() -> new NewMapDialog(session()).show(stage, make -> {}, () -> {}));
        check(() -> new SheetDialog(session()).show(stage));
        check(() -> SpeedsDialog.show(stage, session()));
        check(() -> RestoreDialog.show(stage, List.of()));
        check(() -> new ArtDialog(session(), settings()).show(stage, Optional.empty(), stamps -> {}));
        check(() -> new DialogPrompts(stage)
                .askAboutChanges("A map with a name that is long enough to need a second line"));
        check(() -> new DialogPrompts(stage).showError("A long sentence. ".repeat(20)));
        Path scan = picture(folder.resolve("scan.png"));
        check(() -> window.files().dropped(scan));
        PrintService printer = StreamPrintServiceFactory.lookupStreamPrintServiceFactories(
                DocFlavor.SERVICE_FORMATTED.PAGEABLE, "application/postscript")[0]
                .getPrintService(OutputStream.nullOutputStream());
        check(() -> new ExportDialog(session(), new Box(0, 0, 99, 99), settings(), problem -> {})
                .show(stage, List.of(printer)));
    }
}
