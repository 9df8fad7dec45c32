package strandline.editor;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuItem;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCombination;

/** Takes the shortcuts off menus while a text field has the focus. Consuming the keys is not enough: the system menu bar of macOS gets them anyway. */
final class MenuShortcutSuspender {

    private MenuShortcutSuspender() {}

    static boolean isTyping(Scene scene) {
        Node focus = scene.getFocusOwner();
        return focus instanceof TextInputControl
                || focus instanceof Spinner
                || (focus instanceof ComboBox<?> box && box.isEditable());
    }

    static void suspendWhileTyping(Scene scene, List<MenuItem> items) {
        for (MenuItem item : items) {
            KeyCombination keys = item.getAccelerator();
            if (keys == null) continue;
            scene.focusOwnerProperty().subscribe(focus -> {
                item.setAccelerator(isTyping(scene) ? null : keys);
                // JavaFX forgets what a shortcut did once it has been taken away.
                if (!isTyping(scene))
                    scene.getAccelerators().put(keys, () -> {
                        if (!item.isDisable()) item.fire();
                    });
            });
        }
    }
}
