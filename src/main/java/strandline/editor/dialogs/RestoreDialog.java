package strandline.editor.dialogs;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import strandline.editor.controls.ControlFactory;
import strandline.editor.storage.EarlierVersion;

/** File > Restore an earlier version: when each backup was saved, and what it holds. */
public final class RestoreDialog {
    private static final double WIDTH = 540;
    private static final DateTimeFormatter WHEN =
            DateTimeFormatter.ofPattern("EEEE d MMMM yyyy 'at' HH:mm:ss", Locale.ENGLISH);

    private RestoreDialog() {}

    public static Optional<EarlierVersion> show(Window owner, List<EarlierVersion> versions) {
        ListView<EarlierVersion> list = new ListView<>(FXCollections.observableArrayList(versions));
        list.setId("versions");
        list.setAccessibleText("Earlier versions");
        list.setPrefSize(WIDTH, 390);
        ControlFactory.cells(list, (cell, version) -> {
            // The theme gives every row the height of one line.
            cell.setStyle("-fx-cell-size: -1");
            cell.setGraphic(row(version));
        });
        list.getSelectionModel().selectFirst();
        VBox content = new VBox(
                10,
                ControlFactory.note("Restoring is a step that you can undo. The file changes only when you save."),
                list);
        boolean restore = DialogPrompts.form(
                        owner,
                        "Restore an earlier version",
                        "Restore",
                        content,
                        list.getSelectionModel()
                                .selectedItemProperty()
                                .map(version -> !version.readable())
                                .orElse(true))
                .showAndWait()
                .orElse(false);
        return restore ? Optional.of(list.getSelectionModel().getSelectedItem()) : Optional.empty();
    }

    private static VBox row(EarlierVersion version) {
        Label when = new Label(WHEN.format(version.saved().atZone(ZoneId.systemDefault())));
        when.getStyleClass().add("text-bold");
        Label contents = new Label((version.contents() + "\n" + version.differences()).strip());
        contents.setWrapText(true);
        contents.setMaxWidth(WIDTH - 50);
        VBox row = new VBox(2, when, contents);
        row.setStyle("-fx-padding: 6 0");
        return row;
    }
}
