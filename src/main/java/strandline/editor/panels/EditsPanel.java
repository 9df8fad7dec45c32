package strandline.editor.panels;

import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import strandline.edit.ListedEdit;
import strandline.editor.controls.ControlFactory;
import strandline.editor.models.EditsViewModel;

/** The Edits tab. */
final class EditsPanel {
    private final EditsViewModel model;

    @FXML
    private ListView<ListedEdit> edits;

    EditsPanel(EditsViewModel model) {
        this.model = model;
    }

    Parent load() {
        Parent root = ControlFactory.load(this, "edits.fxml");

        edits.setItems(model.edits());
        ControlFactory.cells(edits, (cell, edit) -> cell.setGraphic(row(edit)));
        edits.getSelectionModel().selectedItemProperty().addListener((property, was, edit) -> model.pointOut(edit));
        model.edits().subscribe(edits.getSelectionModel()::clearSelection);
        return root;
    }

    private Node row(ListedEdit edit) {
        Label title = new Label(edit.title());
        title.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(title, Priority.ALWAYS);
        Button remove = ControlFactory.iconButton("mdi2c-close", "Remove this edit", () -> model.remove(edit));
        remove.setId("remove-" + edit.id());
        HBox row = new HBox(title, remove);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
