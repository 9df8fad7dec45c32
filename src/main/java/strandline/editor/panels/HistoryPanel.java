package strandline.editor.panels;

import javafx.collections.ListChangeListener;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.ListView;
import strandline.editor.controls.ControlFactory;
import strandline.editor.models.HistoryViewModel;

/** The History tab. */
final class HistoryPanel {
    private final HistoryViewModel model;
    private boolean showing;

    @FXML
    private ListView<HistoryViewModel.Row> history;

    HistoryPanel(HistoryViewModel model) {
        this.model = model;
    }

    Parent load() {
        Parent root = ControlFactory.load(this, "history.fxml");

        ControlFactory.cells(history, (cell, row) -> {
            cell.setText(row.title());
            cell.setOpacity(row.undone() ? 0.5 : 1);
        });
        history.getSelectionModel().selectedItemProperty().addListener((property, was, row) -> {
            if (!showing && row != null) model.choose(row);
        });
        model.rows().addListener((ListChangeListener<HistoryViewModel.Row>) change -> show());
        show();
        return root;
    }

    private void show() {
        showing = true;
        boolean grew = model.rows().size() > history.getItems().size();
        history.getItems().setAll(model.rows());
        history.getSelectionModel().select(model.position());
        if (grew) history.scrollTo(model.position());
        showing = false;
    }
}
