package strandline.editor.panels;

import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.TilePane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import strandline.editor.controls.ControlFactory;
import strandline.editor.tools.ActiveTool;
import strandline.editor.tools.Tool;

/** The tools as buttons, in their groups. */
public final class ToolPalette extends VBox {
    public ToolPalette(ActiveTool activeTool) {
        getStyleClass().add("palette");
        activeTool.groups().forEach((title, tools) -> {
            TilePane tiles = new TilePane(2, 2);
            tiles.setPrefColumns(4);
            tools.forEach(tool -> tiles.getChildren().add(button(activeTool, tool)));
            getChildren().addAll(ControlFactory.note(title), tiles);
        });
    }

    private static Node button(ActiveTool activeTool, Tool tool) {
        Tool.Card card = tool.card();
        ToggleButton button = ControlFactory.described(
                new ToggleButton("", new FontIcon(card.icon())),
                card.name(),
                card.name() + " (" + card.key().getName() + ")\n" + card.hint());
        button.setId("tool-" + card.id());
        button.getStyleClass().add("tool");
        button.setOnAction(event -> {
            activeTool.activeProperty().set(tool);
            button.setSelected(true);
        });
        activeTool.activeProperty().subscribe(active -> button.setSelected(active.equals(tool)));
        return button;
    }
}
