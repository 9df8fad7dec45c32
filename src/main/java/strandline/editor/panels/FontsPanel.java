package strandline.editor.panels;

import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.VBox;
import strandline.document.Keyword;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.models.FontsViewModel;
import strandline.editor.viewport.FxImages;

/** The Style tab's list of fonts, each with a sample. */
final class FontsPanel {
    private final FontsViewModel model;

    @FXML
    private ComboBox<FontsViewModel.Group> group;

    @FXML
    private Label current;

    @FXML
    private ListView<String> fonts;

    FontsPanel(FontsViewModel model) {
        this.model = model;
    }

    Parent load() {
        Parent root = ControlFactory.load(this, "fonts.fxml");
        ControlBindings.choice(group, model.group(), Keyword::title);
        current.textProperty().bind(model.currentProperty());
        fonts.setItems(model.fonts());
        fonts.setFixedCellSize(FontsViewModel.SAMPLE_HEIGHT + 24);
        ControlFactory.cells(fonts, (cell, font) -> {
            ImageView sample = new ImageView();
            sample.setFitWidth(FontsViewModel.SAMPLE_WIDTH);
            sample.setFitHeight(FontsViewModel.SAMPLE_HEIGHT);
            sample.imageProperty()
                    .bind(model.sample(font)
                            .map(image -> image.map(FxImages::of).orElse(null)));
            cell.setGraphic(new VBox(new Label(font), sample));
            cell.setOnMouseClicked(event -> {
                if (!cell.isEmpty()) model.use(cell.getItem());
            });
        });
        fonts.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ENTER && !fonts.getSelectionModel().isEmpty())
                model.use(fonts.getSelectionModel().getSelectedItem());
        });
        return root;
    }
}
