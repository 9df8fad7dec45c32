package strandline.editor.tools;

import java.util.Optional;
import java.util.Set;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;
import strandline.document.Edit;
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
        ROAD_KIND,
        RIVER_WIDTH,
        NEW_REALM
    }

    /** A heading of the palette, with a few words on what its tools are for. */
    record Group(String name, String caption) {}

    /**
     * One of the tools that share a button of the palette, such as the Water side of the Brush.
     *
     * @param first the id of the button's first tool
     */
    record Side(String button, String name, String first) {}

    /**
     * How a tool is presented, and the layer that it changes, if it has just one. Code knows it by its id alone.
     *
     * @param words more words that the search finds it by
     */
    record Card(
            String id,
            String name,
            @Nullable KeyCode key,
            String icon,
            String hint,
            @Nullable LayerId layer,
            Set<Option> options,
            Group group,
            String words,
            @Nullable Side side) {
        /** Its key as a keyboard shows it; empty if it has none. */
        public String keyName() {
            return key == null ? "" : key.getName();
        }

        /** What its brush's size is remembered under. The sides of a brush share one size. */
        public String brushId() {
            return side == null ? id : side.first();
        }

        public String nameAndKey() {
            return key == null ? name : name + " (" + keyName() + ")";
        }
    }

    Card card();

    default void press(Pointer pointer) {}

    default void drag(Pointer pointer) {}

    default void release(Pointer pointer) {}

    /** An edit that is being dragged out. {@code shown} hears that its result is on the screen. */
    record Draft(Edit edit, Runnable shown) {}

    /** What letting go now would do to the shore or the heights. It is asked only of the tools of those two layers. */
    default Optional<Draft> draft(Pointer pointer) {
        return Optional.empty();
    }

    /** Abandons a gesture, and says whether there was one. */
    default boolean cancel() {
        return false;
    }

    /** Draws feedback; the pointer is null when the mouse is elsewhere. */
    default void paint(ToolOverlay overlay, @Nullable Pointer pointer) {}
}
