package strandline.editor.tools;

import java.util.Set;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import strandline.document.LayerId;
import strandline.editor.viewport.ToolOverlay;

/** A way of working on the map with the left button. Nothing changes until a gesture ends, and then in one step. */
public interface Tool {
    /** The controls that a tool uses. */
    enum Option {
        SIZE,
        EXACT,
        AMOUNT,
        COVER,
        SYMBOL,
        PLACE,
        LANDMARK,
        ART,
        NEW_REALM
    }

    /** How a tool is presented, and the layer that it changes, if it has just one. Code knows it by its id alone. */
    record Card(
            String id,
            String name,
            KeyCode key,
            String icon,
            String hint,
            @Nullable LayerId layer,
            Set<Option> options) {}

    Card card();

    default void press(Pointer pointer) {}

    default void drag(Pointer pointer) {}

    default void release(Pointer pointer) {}

    /** Abandons a gesture, and says whether there was one. */
    default boolean cancel() {
        return false;
    }

    /** Draws feedback; the pointer is null when the mouse is elsewhere. */
    default void paint(ToolOverlay overlay, @Nullable Pointer pointer) {}
}
