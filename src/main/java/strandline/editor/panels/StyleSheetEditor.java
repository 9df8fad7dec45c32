package strandline.editor.panels;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.controlsfx.control.PropertySheet;
import org.controlsfx.property.editor.PropertyEditor;
import strandline.document.Keyword;
import strandline.document.Units;
import strandline.editor.controls.ControlBindings;
import strandline.editor.controls.ControlFactory;
import strandline.editor.models.StyleViewModel;
import strandline.editor.session.TextFieldViewModel;
import strandline.editor.viewport.FxImages;
import strandline.generate.Measure;
import strandline.style.Colour;

/** Every value of the map's style, by section and searchable. Each change is a step of the history. */
final class StyleSheetEditor extends PropertySheet {
    private final StyleViewModel model;
    private final Map<String, Value> values = new LinkedHashMap<>();
    private boolean showing;

    StyleSheetEditor(StyleViewModel model) {
        this.model = model;
        setId("style-values");
        setMode(Mode.CATEGORY);
        setModeSwitcherVisible(false);
        // In the style's own order, from the paper up.
        setCategoryComparator(Comparator.comparingInt(category ->
                values.values().stream().map(Value::getCategory).toList().indexOf(category)));
        setPropertyEditorFactory(item -> ((Value) item).editor());
        model.style().subscribe(style -> show(model.values()));
        model.units().subscribe((was, now) -> show(model.values()));
    }

    private void show(Map<String, Object> now) {
        showing = true;
        if (!now.keySet().equals(values.keySet())) {
            values.clear();
            now.forEach((key, value) -> values.put(key, new Value(key, value)));
            getItems().setAll(values.values());
        }
        now.forEach((key, value) -> Objects.requireNonNull(values.get(key)).setValue(value));
        showing = false;
    }

    /** One value, as the sheet's item and as its editor. */
    private final class Value implements PropertySheet.Item, PropertyEditor<Object> {
        private final String key;
        private Object value;
        private Node control = new Group();
        private Runnable display = () -> {};

        Value(String key, Object value) {
            this.key = key;
            this.value = value;
        }

        PropertyEditor<?> editor() {
            if (value instanceof Colour) {
                ColorPicker picker = new ColorPicker();
                picker.setOnAction(event -> change(ControlBindings.picked(picker, (Colour) value)));
                display = () -> picker.setValue(FxImages.colour((Colour) value));
                control = named(picker);
            } else if (value instanceof Boolean) {
                CheckBox box = ControlFactory.check("", false, this::change);
                display = () -> box.setSelected((Boolean) value);
                control = named(box);
            } else if (value instanceof Double) {
                TextFieldViewModel number = model.numberField();
                TextField field = ControlBindings.text(new TextField(), number);
                field.setPrefColumnCount(4);
                Measure measure = StyleViewModel.measure(key);
                Label unit = new Label();
                unit.getStyleClass().add("text-muted");
                unit.setMinWidth(24);
                display = () -> {
                    Units units = model.units().getValue();
                    unit.setText(measure == Measure.COUNT ? "lines" : measure.unit(units));
                    number.show(measure.shown((Double) value, units), text -> model.setNumber(key, text));
                };
                HBox row = new HBox(6, named(field), unit);
                row.setAlignment(Pos.CENTER_LEFT);
                control = row;
            } else {

                ComboBox<String> box = ControlFactory.choice(
                        getName(), model.options(key), (String) value, option -> option, this::change);
                box.setOnShowing(event -> model.options(key).stream()
                        .filter(option -> !box.getItems().contains(option))
                        .forEach(box.getItems()::add));
                box.setPrefWidth(130);
                display = () -> box.setValue((String) value);
                control = named(box);
            }
            return this;
        }

        private Node named(Node input) {
            input.setId("style-" + key.replace('.', '-'));
            input.setAccessibleText(getCategory() + " " + getName());
            return input;
        }

        private void change(Object other) {
            if (!showing && !other.equals(value)) model.set(key, other);
        }

        @Override
        public Class<?> getType() {
            return value.getClass();
        }

        @Override
        public String getCategory() {
            return Keyword.title(key.substring(0, key.indexOf('.')));
        }

        @Override
        public String getName() {
            // The sheet searches names alone, so while it searches they say their section.
            return titleFilter().get().isBlank()
                    ? StyleViewModel.title(key)
                    : getCategory() + ": " + StyleViewModel.title(key);
        }

        @Override
        public String getDescription() {
            return key;
        }

        @Override
        public Object getValue() {
            return value;
        }

        @Override
        public void setValue(Object other) {
            value = other;
            display.run();
        }

        @Override
        public Optional<ObservableValue<? extends Object>> getObservableValue() {
            return Optional.empty();
        }

        @Override
        public Node getEditor() {
            return control;
        }
    }
}
