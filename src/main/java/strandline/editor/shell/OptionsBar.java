package strandline.editor.shell;

import java.util.Locale;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.tools.Tool;

/** The bar over the map: the icon of the tool in hand, the switch between its sides, and its options. */
public final class OptionsBar {
    private final PaletteViewModel model;

    @FXML
    private HBox row;

    @FXML
    private StackPane icon;

    @FXML
    private HBox sides;

    public OptionsBar(PaletteViewModel model) {
        this.model = model;
    }

    public Parent load(Node options) {
        Parent root = ControlFactory.load(this, "options-bar.fxml");
        row.getChildren().add(options);
        ControlBindings.offered(sides, model.sides().map(tools -> !tools.isEmpty()));
        model.sides().subscribe(tools -> {
            sides.getChildren().setAll(tools.stream().map(this::side).toList());
            markActive();
        });
        model.activeProperty().subscribe(tool -> {
            icon.getChildren().setAll(ToolIcons.of(tool.card()));
            markActive();
        });
        return root;
    }

    private ToggleButton side(Tool tool) {
        String name = PaletteViewModel.sideName(tool);
        ToggleButton button = ControlFactory.described(
                new ToggleButton(name), name, tool.card().nameAndKey());
        button.setId("side-" + name.toLowerCase(Locale.ROOT));
        button.setUserData(tool);
        button.setOnAction(event -> {
            model.activeProperty().set(tool);
            markActive();
        });
        return button;
    }

    private void markActive() {
        sides.getChildren()
                .forEach(node -> ((ToggleButton) node)
                        .setSelected(model.activeProperty().get().equals(node.getUserData())));
    }
}
