package strandline.document.realms;

import org.jspecify.annotations.Nullable;
import strandline.document.Edit;
import strandline.document.Strokes;
import strandline.document.Tag;
import strandline.geometry.Line;

/** A hand edit of realms. */
public sealed interface RealmEdit extends Edit {
    /** Gives ground to a realm. Without an id it goes to the realm where the stroke starts, or with {@code found} to a new one. */
    @Tag("paint-realm")
    record PaintRealm(@Nullable String id, Line path, double radius, boolean found) implements RealmEdit {
        public PaintRealm {
            Strokes.check(path, radius);
        }
    }

    /** Leaves ground to no realm. */
    @Tag("erase-realm")
    record EraseRealm(Line path, double radius) implements RealmEdit {
        public EraseRealm {
            Strokes.check(path, radius);
        }
    }
}
