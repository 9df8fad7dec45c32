package strandline.editor.panels;

import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.models.SheetsViewModel;
import strandline.editor.tools.ActiveTool;

/** The Sheets tab. */
final class SheetsPanel {
    private static final double INDENT_PX = 16;

    private final SheetsViewModel model;
    private final ActiveTool activeTool;
    private boolean showing;

    @FXML
    private ListView<SheetsViewModel.Row> sheets;

    @FXML
    private TextField name;

    @FXML
    private Button reframe;

    @FXML
    private Button inset;

    @FXML
    private Button delete;

    SheetsPanel(SheetsViewModel model, ActiveTool activeTool) {
        this.model = model;
        this.activeTool = activeTool;
    }

    Parent load() {
        Parent root = ControlFactory.load(this, "sheets.fxml");
        ControlFactory.cells(sheets, (cell, row) -> cell.setGraphic(view(row)));
        model.rows().subscribe(this::show);
        show();
        sheets.getSelectionModel().selectedItemProperty().subscribe((was, row) -> {
            if (!showing && row != null) model.enter(row);
        });
        ControlFactory.limit(ControlBindings.text(name, model.name()), strandline.document.labels.Label.MAX_CHARACTERS);
        Stream.of(reframe, inset, delete)
                .forEach(button ->
                        button.disableProperty().bind(model.detailProperty().not()));
        return root;
    }

    private void show() {
        showing = true;
        sheets.getItems().setAll(model.rows());
        model.rows().stream().filter(SheetsViewModel.Row::inFocus).forEach(sheets.getSelectionModel()::select);
        showing = false;
    }

    private static Node view(SheetsViewModel.Row row) {
        Label title = new Label(row.name());
        title.setMaxWidth(Double.MAX_VALUE);
        title.setPadding(new javafx.geometry.Insets(0, 0, 0, INDENT_PX * row.depth()));
        if (row.inFocus()) title.getStyleClass().add(Styles.TEXT_BOLD);
        HBox.setHgrow(title, Priority.ALWAYS);
        Label facts = ControlFactory.note(row.facts());
        facts.setMinWidth(Control.USE_PREF_SIZE);
        HBox line = new HBox(6, title, facts);
        line.setId("row-" + row.id());
        line.setAlignment(Pos.CENTER_LEFT);
        return line;
    }

    @FXML
    void add() {
        activeTool.addDetail();
    }

    @FXML
    void reframe() {
        activeTool.reframe(model.sheet());
    }

    @FXML
    void inset() {
        model.inset();
    }

    @FXML
    void delete() {
        model.delete();
    }
}
