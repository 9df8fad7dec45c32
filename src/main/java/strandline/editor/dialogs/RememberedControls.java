package strandline.editor.dialogs;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import strandline.editor.storage.UserSettings;

/** Keeps a dialog's controls as they were last used, between runs too. */
record RememberedControls(UserSettings settings, String prefix, List<Control> controls) {
    /** In order, since one control may reset the next. */
    void restore() {
        Map<String, String> values = settings.export();
        for (Control control : controls) {
            String value = values.get(prefix + control.getId());
            if (value == null) continue;
            if (control instanceof CheckBox box) box.setSelected(Boolean.parseBoolean(value));
            if (control instanceof TextField field) field.setText(value);
            if (control instanceof ComboBox<?> box) choose(box, value);
        }
    }

    private static <T> void choose(ComboBox<T> box, String value) {
        box.getItems().stream()
                .filter(option -> String.valueOf(option).equals(value))
                .findFirst()
                .ifPresent(box::setValue);
    }

    void store() {
        settings.rememberExport(controls.stream()
                .collect(Collectors.toMap(
                        control -> prefix + control.getId(),
                        control -> String.valueOf(
                                control instanceof CheckBox box
                                        ? box.isSelected()
                                        : control instanceof TextField field
                                                ? field.getText()
                                                : ((ComboBox<?>) control).getValue()))));
    }
}
