package strandline.editor.panels;

import java.awt.image.BufferedImage;
import javafx.collections.MapChangeListener;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.TilePane;
import strandline.common.Lazy;
import strandline.document.Keyword;
import strandline.editor.controls.ControlFactory;
import strandline.editor.models.StyleViewModel;
import strandline.editor.viewport.FxImages;
import strandline.io.project.StyleFiles;

/** The Style tab: a gallery, or in its place the values to customise. */
final class StylePanel {
    private final StyleViewModel model;

    @FXML
    private BorderPane panel;

    @FXML
    private Node scroller;

    @FXML
    private TilePane gallery;

    @FXML
    private ToggleButton customise;

    @FXML
    private ToggleButton fonts;

    @FXML
    private ToggleGroup views;

    StylePanel(StyleViewModel model) {
        this.model = model;
    }

    Parent load() {
        Parent root = ControlFactory.load(this, "style.fxml");

        gallery.getChildren()
                .setAll(StyleFiles.BUNDLED.stream().map(this::button).toList());
        Lazy<StyleSheetEditor> values = new Lazy<>(() -> new StyleSheetEditor(model));
        Lazy<Parent> faces = new Lazy<>(() -> new FontsPanel(model.fonts()).load());
        views.selectedToggleProperty()
                .subscribe(view -> panel.setCenter(
                        customise.equals(view) ? values.get() : fonts.equals(view) ? faces.get() : scroller));
        return root;
    }

    private Node button(String name) {
        StackPane frame = new StackPane();
        frame.setMinSize(StyleViewModel.PREVIEW_WIDTH, StyleViewModel.PREVIEW_HEIGHT);
        ToggleButton button = new ToggleButton(Keyword.title(name), frame);
        button.setId("style-" + name);
        button.setContentDisplay(ContentDisplay.TOP);
        button.getStyleClass().addAll("thumbnail", "card");
        button.setOnAction(event -> {
            button.setSelected(true);
            model.use(name);
        });
        model.style().subscribe(style -> button.setSelected(name.equals(style.name())));
        model.previews().addListener((MapChangeListener<String, BufferedImage>) change -> {
            if (change.getKey().equals(name)) frame.getChildren().setAll(FxImages.halved(change.getValueAdded()));
        });
        return button;
    }

    @FXML
    void loadFile() {
        model.load();
    }

    @FXML
    void saveAs() {
        model.saveAs();
    }
}
