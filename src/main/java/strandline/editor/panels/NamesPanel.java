package strandline.editor.panels;

import java.util.Optional;
import javafx.collections.ListChangeListener;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import org.controlsfx.control.textfield.CustomTextField;
import org.kordamp.ikonli.javafx.FontIcon;
import strandline.editor.controls.ControlFactory;
import strandline.editor.models.NamesViewModel;

/** The Names tab. */
final class NamesPanel {
    private final NamesViewModel model;

    @FXML
    private CustomTextField find;

    @FXML
    private ListView<NamesViewModel.Entry> names;

    NamesPanel(NamesViewModel model) {
        this.model = model;
    }

    Parent load() {
        Parent root = ControlFactory.load(this, "names.fxml");

        find.textProperty().bindBidirectional(model.searchProperty());
        ControlFactory.cells(names, (cell, entry) -> {
            cell.setText(entry.text());
            if (entry.state() == NamesViewModel.State.MISFIT) cell.setTooltip(new Tooltip(entry.text()));
            icon(entry.state()).map(FontIcon::new).ifPresent(cell::setGraphic);
        });
        names.getSelectionModel().selectedItemProperty().addListener((property, was, entry) -> {
            if (entry != null) model.choose(entry);
        });
        model.entries().addListener((ListChangeListener<NamesViewModel.Entry>) change -> show());
        show();
        return root;
    }

    /** Unselected first, or the list would choose whatever comes to lie in the old place. */
    private void show() {
        names.getSelectionModel().clearSelection();
        names.getItems().setAll(model.entries());
    }

    private static Optional<String> icon(NamesViewModel.State state) {
        return switch (state) {
            case MISFIT -> Optional.of("mdi2a-alert-outline");
            case NO_ROOM -> Optional.of("mdi2t-tag-off-outline");
            case HIDDEN -> Optional.of("mdi2e-eye-off-outline");
            case PINNED -> Optional.of("mdi2p-pin-outline");
            case PLAIN -> Optional.empty();
        };
    }

    void focusSearch() {
        find.requestFocus();
    }

    @FXML
    void chooseFirst() {
        model.chooseFirst();
    }
}
