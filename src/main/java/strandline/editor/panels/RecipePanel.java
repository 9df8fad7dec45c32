package strandline.editor.panels;

import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import strandline.document.Keyword;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.models.RecipeViewModel;

/** The Layer tab. */
final class RecipePanel {
    private final RecipeViewModel model;

    @FXML
    private HBox generatorRow;

    @FXML
    private ComboBox<String> generator;

    @FXML
    private TextField seed;

    @FXML
    private ComboBox<Boolean> generating;

    @FXML
    private VBox settings;

    @FXML
    private Label summary;

    RecipePanel(RecipeViewModel model) {
        this.model = model;
    }

    Parent load() {
        Parent root = ControlFactory.load(this, "recipe.fxml");

        root.disableProperty().bind(model.lockedProperty());
        ControlBindings.choice(generator, model.generator(), Keyword::title);
        ControlBindings.offered(
                generatorRow, Bindings.size(model.generator().options()).greaterThan(1));
        ControlBindings.text(seed, model.seed());
        ControlBindings.choice(
                generating, model.generating(), on -> on ? "Generate around what I draw" : "Only what I draw");
        summary.textProperty().bind(model.summaryProperty());
        settings.getChildren().add(new SettingRows(model, false));
        return root;
    }

    @FXML
    void copySeed() {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, seed.getText()));
    }
}
