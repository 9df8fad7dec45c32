package strandline.document.realms;

import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.StrokeLimits;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.style.Colour;

/** A hand edit of realms. */
public sealed interface RealmEdit extends Edit {
    /** Gives ground to a realm. Without an id it goes to the realm where the stroke starts, or with {@code found} to a new one. */
    @JsonName("paint-realm")
    record PaintRealm(@Nullable ItemId id, Line path, double radius, boolean found, boolean exact)
            implements RealmEdit {
        public PaintRealm {
            StrokeLimits.check(path, radius);
        }
    }

    /** Leaves ground to no realm. */
    @JsonName("erase-realm")
    record EraseRealm(Line path, double radius) implements RealmEdit {
        public EraseRealm {
            StrokeLimits.check(path, radius);
        }
    }

    /** Gives all within an outline to a realm. Without an id it goes to a new one, unless that mostly lies in one already and {@code found} is not set. */
    @JsonName("lasso-realm")
    record LassoRealm(@Nullable ItemId id, Line outline, boolean found, boolean exact) implements RealmEdit {
        public LassoRealm {
            StrokeLimits.check(outline);
        }
    }

    /** Fills the unclaimed ground around a point out to rivers, ridges and shores: for the realm with the id, else the one there, else a new one. */
    @JsonName("fill-realm")
    record FillRealm(@Nullable ItemId id, Point at) implements RealmEdit {
        public FillRealm {
            StrokeLimits.check(at);
        }
    }

    /** Gives a realm a colour of its own. An opaque one is laid on as a wash. */
    @JsonName("colour-realm")
    record ColourRealm(ItemId id, Colour colour) implements RealmEdit {}
}
