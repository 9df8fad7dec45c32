package strandline.editor.panels;

import java.util.List;
import java.util.Map;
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
    /** Each layer's icon, and the group of tools whose colour it has, by its keyword. Any other layer has a plain icon. */
    private static final Map<String, List<String>> ICONS = Map.of(
            "coastline",
            List.of("mdi2i-island", "coast"),
            "elevation",
            List.of("mdi2i-image-filter-hdr", "ground"),
            "barrier-islands",
            List.of("mdi2w-waves", "waters"),
            "rivers",
            List.of("mdi2w-water", "waters"),
            "land-cover",
            List.of("mdi2f-forest", "cover"),
            "places",
            List.of("mdi2c-castle", "people"),
            "realms",
            List.of("mdi2f-flag-variant", "people"),
            "drawings",
            List.of("mdi2d-draw", "draw"),
            "furniture",
            List.of("mdi2c-compass-rose", "play"),
            "labels",
            List.of("mdi2f-format-text", "draw"));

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
    private FontIcon subject;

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
        List<String> icon = ICONS.getOrDefault(layer.keyword(), List.of("mdi2l-layers-outline", "general"));
        subject.setIconLiteral(icon.get(0));
        root.getStyleClass().add("group-" + icon.get(1));
        describe(name, "layer-", layer.title(), "Show this layer's settings and hand edits");
        describe(show, "show-", "Show or hide " + layer.title());
        describe(lock, "lock-", "Lock or unlock " + layer.title());
        describe(
                dice,
                "regenerate-",
                "Re-roll " + layer.title() + " with a new seed; later layers keep what still fits");
        dice.setVisible(layer.isGenerated());
        model.shown(layer).subscribe(shown -> {
            eye.setIconLiteral(shown ? "mdi2e-eye-outline" : "mdi2e-eye-off-outline");
            name.setOpacity(shown ? 1 : 0.5);
        });
        model.locked(layer).subscribe(locked -> {
            padlock.setIconLiteral(locked ? "mdi2l-lock" : "mdi2l-lock-open-variant-outline");
            lock.pseudoClassStateChanged(PseudoClass.getPseudoClass("on"), locked);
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
