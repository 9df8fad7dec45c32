package strandline.document.cover;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import strandline.document.Item;
import strandline.geometry.Box;
import strandline.style.SymbolLook;

/** An item that is drawn as one small picture, which can be flipped, turned and tinted. */
public interface SymbolItem {
    /** Null if it is plain. */
    @Nullable
    SymbolLook look();

    /** Its bounds before it is turned. */
    Box uprightBounds();

    /** A pinned copy with another look. */
    Item<?> withLook(SymbolLook other);

    /** False for the few kinds that are no single picture, such as a wall or a legend. */
    default boolean takesALook() {
        return true;
    }

    default SymbolLook lookOrPlain() {
        return Objects.requireNonNullElse(look(), SymbolLook.PLAIN);
    }
}
