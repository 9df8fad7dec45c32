package strandline.editor.search;

import atlantafx.base.theme.Styles;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;

/** The search field, and the results that lie over the window while it has the focus. */
public final class SearchBox {
    private final SearchViewModel model;
    private final Node map;

    @FXML
    private TextField field;

    @FXML
    private Label keys;

    @FXML
    private VBox dropDown;

    @FXML
    private Label advice;

    @FXML
    private ListView<SearchEntry> list;

    /** {@code map} gets the focus when the search ends. */
    public SearchBox(SearchViewModel model, Node map) {
        this.model = model;
        this.map = map;
    }

    /** Gives the field, and puts the results on {@code window}. */
    public Parent load(StackPane window, KeyCombination shortcut) {
        Parent root = ControlFactory.load(this, "search.fxml");
        keys.setText(shortcut.getDisplayText());
        window.getChildren().add(dropDown);
        dropDown.visibleProperty().bind(field.focusedProperty());
        field.textProperty().bindBidirectional(model.queryProperty());
        field.focusedProperty().subscribe((was, now) -> {
            if (now) begin();
            else field.clear();
        });
        field.addEventFilter(KeyEvent.KEY_PRESSED, this::key);
        advice.textProperty()
                .bind(model.queryProperty()
                        .map(query -> query.isBlank()
                                ? "Try “cut a pass”, “tower”, “arrow”, “rainfall” or the name of a town."
                                : "Nothing has that name."));
        ControlBindings.offered(advice, Bindings.isEmpty(model.results()));
        ControlBindings.offered(list, Bindings.isNotEmpty(model.results()));

        list.prefHeightProperty()
                .bind(Bindings.size(model.results())
                        .multiply(list.getFixedCellSize())
                        .add(2));
        model.results().subscribe(() -> {
            list.getItems().setAll(model.results());
            list.getSelectionModel().selectFirst();
        });
        ControlFactory.cells(list, (cell, entry) -> {
            cell.setGraphic(row(entry));
            cell.setAccessibleText(entry.title() + ", " + entry.detail());
        });
        // A press would take the focus from the field, which closes the list before the click is done.
        dropDown.addEventFilter(MouseEvent.MOUSE_PRESSED, MouseEvent::consume);
        list.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            event.consume();
            if (list.contains(event.getX(), event.getY())) choose((int) (event.getY() / list.getFixedCellSize()));
        });
        return root;
    }

    public void focus() {
        field.requestFocus();
        field.selectAll();
    }

    private void begin() {
        model.begin();
        Bounds at = field.localToScene(field.getLayoutBounds());
        dropDown.setTranslateX(Math.rint(Math.max(0, at.getCenterX() - dropDown.prefWidth(-1) / 2)));
        dropDown.setTranslateY(Math.rint(at.getMaxY() + 4));
    }

    private void key(KeyEvent event) {
        switch (event.getCode()) {
            case DOWN -> list.getSelectionModel().selectNext();
            case UP -> list.getSelectionModel().selectPrevious();
            case ENTER -> choose(Math.max(0, list.getSelectionModel().getSelectedIndex()));
            case ESCAPE -> map.requestFocus();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void choose(int index) {
        if (index >= model.results().size()) return;
        SearchEntry entry = model.results().get(index);
        map.requestFocus();
        entry.action().run();
    }

    private static Node row(SearchEntry entry) {
        Label title = new Label(entry.title(), entry.icon().get());
        title.getStyleClass().add("found");
        title.setMinWidth(Control.USE_PREF_SIZE);
        Label detail = new Label(entry.detail());
        detail.getStyleClass().add(Styles.TEXT_MUTED);
        detail.setPrefWidth(0);
        detail.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(detail, Priority.ALWAYS);
        Label shortcut = new Label(entry.keys());
        shortcut.getStyleClass().add("key");
        shortcut.setVisible(!entry.keys().isEmpty());
        HBox row = new HBox(10, title, detail, shortcut);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }
}
