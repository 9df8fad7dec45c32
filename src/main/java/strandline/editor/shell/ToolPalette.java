package strandline.editor.shell;

import java.util.List;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.RowConstraints;
import strandline.editor.controls.ControlFactory;
import strandline.editor.tools.Tool;

/** The tools as buttons in their groups: two to a row with their names, or three without. */
public final class ToolPalette {
    /** In a narrower window, the names would leave too little room for the map. */
    public static final double WINDOW_WIDTH_FOR_NAMES = 1100;

    private static final double LOWEST_ROW = 20;
    private static final double HIGHEST_ROW = 30;

    private final PaletteViewModel model;
    private final ObservableValue<Boolean> named;

    @FXML
    private GridPane groups;

    public ToolPalette(PaletteViewModel model, ObservableValue<Boolean> named) {
        this.model = model;
        this.named = named;
    }

    public Parent load() {
        Parent root = ControlFactory.load(this, "palette.fxml");
        named.subscribe(names -> {
            root.pseudoClassStateChanged(PseudoClass.getPseudoClass("named"), names);
            groups.getChildren().clear();
            groups.getRowConstraints().clear();
            model.groups().forEach((group, slots) -> addGroup(group, slots, names));
            markActive();
        });
        model.activeProperty().subscribe(this::markActive);
        return root;
    }

    private void addGroup(Tool.Group group, List<PaletteViewModel.Slot> slots, boolean names) {
        int columns = names ? 2 : 3;
        // Select and Pan come first, and need no heading.
        if (!groups.getChildren().isEmpty()) {
            Label name = new Label(group.name());
            name.getStyleClass().add("heading");
            Label caption = new Label(names ? group.caption() : "");
            caption.getStyleClass().add("purpose");
            HBox heading = new HBox(name, caption);
            heading.getStyleClass().add("group-heading");
            groups.add(heading, 0, groups.getRowConstraints().size(), columns, 1);
            groups.getRowConstraints().add(new RowConstraints());
        }
        for (int first = 0; first < slots.size(); first += columns) {
            groups.addRow(
                    groups.getRowConstraints().size(),
                    slots.stream().skip(first).limit(columns).map(this::button).toArray(Node[]::new));
            // Rows share the height, so that every tool shows on a small screen and has more room on a large one.
            groups.getRowConstraints()
                    .add(new RowConstraints(LOWEST_ROW, LOWEST_ROW, HIGHEST_ROW, Priority.ALWAYS, VPos.CENTER, true));
        }
    }

    private ToggleButton button(PaletteViewModel.Slot slot) {
        String help = slot.tools().stream()
                .map(tool -> tool.card().nameAndKey() + "\n" + tool.card().hint())
                .collect(Collectors.joining("\n\n"));
        ToggleButton button =
                ControlFactory.described(new ToggleButton(slot.name(), ToolIcons.of(slot.card())), slot.name(), help);
        button.setId("tool-" + slot.card().id());
        button.getStyleClass().add("tool");
        button.setUserData(slot);
        button.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        button.setOnAction(event -> {
            model.choose(slot);
            markActive();
        });
        return button;
    }

    private void markActive() {
        for (Node node : groups.getChildren())
            if (node instanceof ToggleButton button && button.getUserData() instanceof PaletteViewModel.Slot slot)
                button.setSelected(slot.tools().contains(model.activeProperty().get()));
    }
}
