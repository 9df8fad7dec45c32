package strandline.editor;

import java.util.List;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import strandline.editor.viewport.Viewport;

/** Zooms on Ctrl with +, = or -, wherever a keyboard has them. A menu's shortcut knows only one key for each. */
final class ZoomKeys {
    private ZoomKeys() {}

    static void listenTo(Scene scene, Viewport viewport) {
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            int steps = steps(event);
            if (steps == 0) return;
            viewport.zoom(Math.pow(Viewport.ZOOM_STEP, steps));
            event.consume();
        });
    }

    private static int steps(KeyEvent event) {
        KeyCode code = event.getCode();
        // These two are left to the menu, which on macOS gets them even when they are consumed.
        boolean inTheMenu = !event.isShiftDown() && (code == KeyCode.EQUALS || code == KeyCode.MINUS);
        if (!event.isShortcutDown() || event.isAltDown() || inTheMenu) return 0;
        if (List.of("+", "=").contains(event.getText())
                || List.of(KeyCode.PLUS, KeyCode.ADD, KeyCode.EQUALS).contains(code)) return 1;
        return event.getText().equals("-") || code == KeyCode.MINUS || code == KeyCode.SUBTRACT ? -1 : 0;
    }
}
