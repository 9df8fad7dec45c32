package strandline.editor.panels;

import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import org.kordamp.ikonli.javafx.FontIcon;
import strandline.document.LayerId;
import strandline.editor.controls.ControlFactory;
import strandline.editor.models.LayersViewModel;

/** One layer's row in the layer list: show, lock, choose and roll. */
final class LayerRow {
    private final LayersViewModel model;
    private final LayerId layer;

    @FXML
    private Button show;

    @FXML
    private Button lock;

    @FXML
    private Button name;

    @FXML
    private Button dice;

    @FXML
    private FontIcon eye;

    @FXML
    private FontIcon padlock;

    LayerRow(LayersViewModel model, LayerId layer) {
        this.model = model;
        this.layer = layer;
    }

    Parent load() {
        Parent root = ControlFactory.load(this, "layer-row.fxml");

        name.setText(layer.title());
        describe(name, "layer-", layer.title(), "Show this layer's generator and hand edits");
        describe(show, "show-", "Show or hide " + layer.title());
        describe(lock, "lock-", "Lock or unlock " + layer.title());
        describe(
                dice,
                "regenerate-",
                "Re-roll " + layer.title() + " with a new seed; later layers keep what still fits");
        model.shown(layer).subscribe(shown -> {
            eye.setIconLiteral(shown ? "mdi2e-eye-outline" : "mdi2e-eye-off-outline");
            name.setOpacity(shown ? 1 : 0.5);
        });
        model.locked(layer).subscribe(locked -> {
            padlock.setIconLiteral(locked ? "mdi2l-lock" : "mdi2l-lock-open-variant-outline");
            lock.setOpacity(locked ? 1 : 0.5);
            dice.setDisable(locked);
        });
        model.chosen(layer)
                .subscribe(chosen -> root.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), chosen));
        return root;
    }

    private void describe(Button button, String prefix, String help) {
        describe(button, prefix, help, help);
    }

    private void describe(Button button, String prefix, String title, String help) {
        ControlFactory.described(button, title, help).setId(prefix + layer.keyword());
    }

    @FXML
    void toggleShown() {
        model.toggleShown(layer);
    }

    @FXML
    void toggleLocked() {
        model.toggleLocked(layer);
    }

    @FXML
    void choose() {
        model.choose(layer);
    }

    @FXML
    void roll() {
        model.roll(layer);
    }
}
