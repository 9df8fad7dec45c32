package strandline.editor.controls;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.event.EventType;
import javafx.geometry.Pos;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import strandline.document.Keyword;
import strandline.generate.Parameter;

/** A slider with a field for exact values. */
public final class NumberSlider extends HBox {
    public NumberSlider(NumberViewModel model) {
        super(6);
        Parameter.Amount amount = model.amount();
        String name = Keyword.title(amount.name());
        Slider slider = ControlFactory.described(
                new Slider(amount.min(), amount.max(), amount.min()),
                name,
                amount.help() + " (" + amount.range() + ")");
        slider.setId("slider-" + amount.name());
        slider.setBlockIncrement(amount.whole() ? 1 : 5 * model.step());
        slider.setPrefWidth(80);
        model.valueProperty().subscribe(value -> slider.setValue(value.doubleValue()));
        slider.valueProperty().subscribe((was, now) -> model.valueProperty().setValue(now));
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> model.grab());
        // A held slider does not follow the map, so the keys of Undo must not take hold of it.
        slider.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode().isNavigationKey()) model.grab();
        });
        for (EventType<? extends InputEvent> type : List.of(MouseEvent.MOUSE_RELEASED, KeyEvent.KEY_RELEASED))
            slider.addEventFilter(type, event -> model.release(event instanceof MouseEvent));
        // Tab moves the focus on between a key's press and its release.
        slider.focusedProperty().subscribe((was, now) -> {
            if (!now) model.release(false);
        });

        TextField field = ControlBindings.text(new TextField(), model.text());
        field.setAccessibleText(name + " value");
        field.setId("field-" + amount.name());
        field.setPrefWidth(58);
        field.setMinWidth(58);
        model.problemProperty().subscribe(problem -> {
            field.pseudoClassStateChanged(Styles.STATE_DANGER, !problem.isEmpty());
            field.setTooltip(problem.isEmpty() ? null : new Tooltip(problem));
        });
        setAlignment(Pos.CENTER_LEFT);
        setHgrow(slider, Priority.ALWAYS);
        getChildren().addAll(slider, field);
    }
}
