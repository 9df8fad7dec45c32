package strandline.editor.panels;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import strandline.common.Lazy;
import strandline.editor.controls.ControlFactory;
import strandline.editor.models.RecipeViewModel;
import strandline.editor.session.MapSession;

/** The grid's settings, which drop down from a button and leave the map in view. */
public final class GridPopup {
    private static final double WIDTH = 404;

    private final Popup popup = new Popup();

    public static void attach(Button button, MapSession session) {
        Lazy<GridPopup> settings = new Lazy<>(() -> new GridPopup(session));
        button.setOnAction(event -> settings.get().toggle(button));
    }

    private GridPopup(MapSession session) {
        RecipeViewModel model = RecipeViewModel.ofGrid(session);
        Label heading = new Label("Grid");
        heading.getStyleClass().add("summary-heading");
        VBox content = ControlFactory.styled(new VBox(heading, new SettingRows(model, true)));
        content.setId("grid-settings");
        content.getStyleClass().addAll("panel", "floating");
        content.setPrefWidth(WIDTH);
        content.disableProperty().bind(model.lockedProperty());
        popup.getContent().add(content);
        popup.setAutoHide(true);
        popup.setAnchorLocation(PopupWindow.AnchorLocation.CONTENT_TOP_LEFT);
        popup.setOnHiding(event -> session.context().typing().commit());
    }

    private void toggle(Node button) {
        Bounds box = button.localToScreen(button.getLayoutBounds());
        if (popup.isShowing()) popup.hide();
        else popup.show(button, box.getCenterX() - WIDTH / 2, box.getMaxY() + 3);
    }
}
