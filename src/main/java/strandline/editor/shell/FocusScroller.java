package strandline.editor.shell;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import strandline.common.Scalars;

/** Scrolls to whichever control gets the focus, which JavaFX does only for the Tab key. */
public final class FocusScroller {
    private FocusScroller() {}

    public static void install(Scene scene) {
        scene.focusOwnerProperty().subscribe((was, focus) -> {
            for (Node above = focus == null ? null : focus.getParent(); above != null; above = above.getParent())
                if (above instanceof ScrollPane pane && focus != null && !pane.isHover()) reveal(pane, focus);
        });
    }

    private static void reveal(ScrollPane pane, Node control) {
        Bounds at = pane.getContent().sceneToLocal(control.localToScene(control.getLayoutBounds()));
        double window = pane.getViewportBounds().getHeight();
        double hidden = pane.getContent().getLayoutBounds().getHeight() - window;
        double top = pane.getVvalue() * hidden;
        if (hidden > 0 && (at.getMinY() < top || at.getMaxY() > top + window))
            pane.setVvalue(Scalars.clamp((at.getCenterY() - window / 2) / hidden, 0, 1));
    }
}
