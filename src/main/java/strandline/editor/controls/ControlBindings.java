package strandline.editor.controls;

import java.util.List;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import strandline.editor.session.TextFieldViewModel;
import strandline.style.Colour;

/** Joins controls to their view models. */
public final class ControlBindings {
    private ControlBindings() {}

    /** The text is committed by Enter, or when the focus leaves. */
    public static <F extends TextInputControl> F text(F field, TextFieldViewModel model) {
        field.textProperty().bindBidirectional(model.textProperty());
        field.addEventHandler(ActionEvent.ACTION, event -> model.commit());
        field.focusedProperty().subscribe((was, now) -> {
            if (!now) model.commit();
        });
        return field;
    }

    public static <T> ComboBox<T> choice(ComboBox<T> box, ChoiceViewModel<T> model, Function<T, String> title) {
        ControlFactory.fill(box, List.of(), model.valueProperty().get(), title);
        box.setItems(model.options());
        box.setMaxWidth(Double.MAX_VALUE);
        box.valueProperty().bindBidirectional(model.valueProperty());
        return box;
    }

    public static void check(CheckBox box, ChoiceViewModel<Boolean> model) {
        box.selectedProperty().bindBidirectional(model.valueProperty());
    }

    public static void colour(ColorPicker picker, ChoiceViewModel<Colour> model) {
        model.valueProperty()
                .subscribe(now -> picker.setValue(Color.rgb(now.red(), now.green(), now.blue(), now.opacity())));
        picker.setOnAction(event ->
                model.valueProperty().set(picked(picker, model.valueProperty().get())));
    }

    /** The palette's swatches are all opaque, so a new hue keeps the old transparency. A change of opacity alone is taken as it is. */
    public static Colour picked(ColorPicker picker, Colour old) {
        Colour picked = Colour.parse("#" + picker.getValue().toString().substring(2));
        return picked.alpha() == 255 && old.isVisible() && !picked.equals(old.opaque())
                ? picked.faded(old.opacity())
                : picked;
    }

    /** A node that takes no room while it is not offered. */
    public static void offered(Node node, ObservableValue<Boolean> when) {
        node.visibleProperty().bind(when);
        node.managedProperty().bind(when);
    }

    /** A child for each element of a list. */
    public static <T> void children(Pane pane, ObservableList<T> elements, Function<T, Node> view) {
        Runnable show = () -> {
            pane.getChildren().setAll(elements.stream().map(view).toList());
            pane.setManaged(!elements.isEmpty());
        };
        elements.addListener((ListChangeListener<T>) change -> show.run());
        // A filtered list lives only as long as something holds it.
        pane.setUserData(elements);
        show.run();
    }
}
