package strandline.editor.drawings;

import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import strandline.document.LayerId;
import strandline.document.drawings.DrawingGroup;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.session.TextFieldViewModel;

/** What the Layer tab shows for the drawings, which have groups instead of a generator. */
public final class DrawingGroupsPanel {
    private final DrawingGroupsViewModel model;

    @FXML
    private VBox rows;

    public DrawingGroupsPanel(DrawingGroupsViewModel model) {
        this.model = model;
    }

    public Parent load() {
        Parent root = ControlFactory.load(this, "groups.fxml");
        root.disableProperty()
                .bind(model.session().mapProperty().map(map -> map.locked().contains(LayerId.DRAWINGS)));
        ControlBindings.children(rows, model.rows(), this::row);
        model.currentProperty()
                .subscribe(name -> rows.lookupAll(".radio-button")
                        .forEach(mark -> ((RadioButton) mark).setSelected(name.equals(mark.getUserData()))));
        return root;
    }

    private Node row(DrawingGroupsViewModel.Row group) {
        String name = group.name();
        RadioButton mark =
                ControlFactory.described(new RadioButton(), "Draw in " + name, "New drawings join this group");
        mark.setUserData(name);
        mark.setSelected(name.equals(model.currentProperty().get()));
        mark.setOnAction(event -> {
            mark.setSelected(true);
            model.currentProperty().set(name);
        });
        TextFieldViewModel text =
                new TextFieldViewModel(model.session().context().typing());
        model.showName(group, text);
        TextField field = ControlFactory.described(
                ControlBindings.text(new TextField(), text),
                "Name of the group",
                "The name of another group joins the two");
        ControlFactory.limit(field, DrawingGroup.MAX_CHARACTERS);
        field.setPrefColumnCount(4);
        field.setOpacity(group.hidden() ? 0.55 : 1);
        HBox.setHgrow(field, Priority.ALWAYS);
        HBox row = new HBox(
                mark,
                field,
                button("mdi2a-arrow-up", "Move " + name + " forward", group.front(), () -> model.reorder(group, 1)),
                button(
                        "mdi2a-arrow-down",
                        "Move " + name + " back",
                        group.position() <= 1,
                        () -> model.reorder(group, -1)),
                button(
                        "mdi2t-trash-can-outline",
                        "Delete " + name + " and its drawings",
                        group.isEmpty(),
                        () -> model.delete(group)),
                button(
                        group.hidden() ? "mdi2e-eye-off-outline" : "mdi2e-eye-outline",
                        (group.hidden() ? "Show " : "Hide ") + name,
                        group.isEmpty(),
                        () -> model.toggleShown(group)));
        row.getStyleClass().add("drawing-group");
        return row;
    }

    private static Button button(String icon, String name, boolean disabled, Runnable action) {
        Button button = ControlFactory.iconButton(icon, name, action);
        button.setDisable(disabled);
        return button;
    }

    @FXML
    void addGroup() {
        model.addGroup();
        TextField name = (TextField) rows.getChildren().get(0).lookup(".text-field");
        name.requestFocus();
        name.selectAll();
    }
}
