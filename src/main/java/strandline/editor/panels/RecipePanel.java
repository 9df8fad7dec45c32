package strandline.editor.panels;

import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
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
import strandline.editor.controls.NumberSlider;
import strandline.editor.models.RecipeViewModel;
import strandline.generate.Parameter;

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
        ControlBindings.children(settings, model.settings(), this::row);
        return root;
    }

    private Node row(RecipeViewModel.Setting setting) {
        Parameter parameter = setting.parameter();
        String title = parameter.caption();
        if (setting instanceof RecipeViewModel.Setting.Amount amount) return NumberSlider.row(amount.number());
        if (setting instanceof RecipeViewModel.Setting.Choice choice) {
            ComboBox<String> box = ControlFactory.described(
                    ControlBindings.choice(new ComboBox<>(), choice.option(), Keyword::title), title, parameter.help());
            box.setId("choice-" + parameter.name());
            return ControlFactory.row(title, box);
        }
        RecipeViewModel.Setting.Words words = (RecipeViewModel.Setting.Words) setting;
        TextField field = ControlFactory.described(
                ControlBindings.text(new TextField(), words.text()),
                title,
                parameter.help() + " (" + parameter.range() + ")");
        field.setId("words");
        field.setPrefColumnCount(6);
        return ControlFactory.row(
                title,
                field,
                ControlFactory.iconButton(
                        "mdi2f-folder-open-outline", "Load words from a text file", () -> model.loadWords(words)));
    }

    @FXML
    void copySeed() {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, seed.getText()));
    }
}
