package strandline.editor.controls;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.event.EventType;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import strandline.generate.Measure;
import strandline.generate.Parameter;

/** A slider with a field for exact values. */
public final class NumberSlider extends HBox {
    private static final double FIELD_WIDTH = 76;

    public NumberSlider(NumberViewModel model) {
        super(6);
        Parameter.Amount amount = model.amount();
        String name = amount.caption();
        Slider slider =
                ControlFactory.described(new Slider(amount.min(), amount.max(), amount.min()), name, amount.help());
        slider.setId("slider-" + amount.name());
        slider.setBlockIncrement(amount.whole() ? 1 : 5 * model.step());
        slider.setPrefWidth(80);
        slider.getStyleClass().add("number-slider");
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

        CustomTextField field = ControlBindings.text(new CustomTextField(), model.text());
        Label unit = new Label();
        unit.textProperty().bind(model.unit());
        unit.getStyleClass().add("unit");
        field.setRight(unit);
        field.getStyleClass().add("number-field");

        field.setId("field-" + amount.name());
        field.setPrefWidth(FIELD_WIDTH);
        field.setMinWidth(FIELD_WIDTH);
        Runnable explain = () -> {
            String problem = model.problemProperty().get();
            field.pseudoClassStateChanged(Styles.STATE_DANGER, !problem.isEmpty());
            ControlFactory.described(
                    field, name + " value", problem.isEmpty() ? amount.help() + "\n" + model.range() : problem);
        };
        model.problemProperty().subscribe(explain);
        model.unitsProperty().subscribe(units -> explain.run());
        setAlignment(Pos.CENTER_LEFT);
        setHgrow(slider, Priority.ALWAYS);
        // No one range of a slider would suit both inches and leagues.
        if (amount.measure() != Measure.CHOSEN) getChildren().add(slider);
        getChildren().add(field);
    }

    /** The slider after its caption. */
    public static HBox row(NumberViewModel model) {
        return ControlFactory.row(model.amount().caption(), model.amount().help(), new NumberSlider(model));
    }
}
