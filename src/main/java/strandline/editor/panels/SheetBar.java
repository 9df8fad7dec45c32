package strandline.editor.panels;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.models.SheetsViewModel;

/** Over a detail sheet: the way back up to its parents, and the offer to carry a corrected coast there. */
public final class SheetBar extends HBox {
    public SheetBar(SheetsViewModel model) {
        getStyleClass().add("sheet-bar");
        HBox path = new HBox();
        path.setAlignment(Pos.CENTER_LEFT);
        path.setMinWidth(0);
        setHgrow(path, Priority.ALWAYS);
        ControlBindings.children(path, model.path(), row -> {
            if (row.inFocus()) return new Label(row.name());
            Button button = ControlFactory.button(row.name() + "  ›", "Go up to " + row.name(), () -> model.enter(row));
            button.setMnemonicParsing(false);
            button.setMinWidth(0);
            button.setId("up-" + row.id());
            button.getStyleClass().addAll(Styles.FLAT, "slim");
            return button;
        });
        Button carry = ControlFactory.button(
                "Carry the coast up",
                "Your corrections of the coast are on this sheet alone. Make them on its parent too",
                model::carryUp);
        carry.setId("carry-up");
        carry.getStyleClass().addAll(Styles.ACCENT, "slim");
        carry.visibleProperty().bind(model.correctedProperty());
        getChildren().addAll(path, carry);
        ControlBindings.offered(this, model.detailProperty());
    }
}
