package strandline.document.labels;

import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.common.Limits;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.StrokeLimits;
import strandline.geometry.Point;
import strandline.style.Colour;
import strandline.style.LabelRole;
import strandline.style.LabelStyle;

/** A hand edit of labels. An id may be the label's own or that of the feature it names. */
public sealed interface LabelEdit extends Edit {
    /** Adds text of the mapmaker's own; a line break in it starts a new line. */
    @JsonName("add-label")
    record AddLabel(
            String text,
            Point at,
            @Nullable LabelRole role,
            @Nullable Double size,
            boolean secret) implements LabelEdit {
        public AddLabel {
            Label.checkText(text);
            StrokeLimits.check(at);
            Limits.checkIfGiven("size", size, LabelStyle.MIN_POINTS, LabelStyle.MAX_POINTS);
        }
    }

    /** Changes the text. */
    @JsonName("rename")
    record Rename(ItemId id, String name) implements LabelEdit {
        public Rename {
            Label.checkText(name);
        }
    }

    /** Draws another generated name. */
    @JsonName("new-name")
    record NewName(ItemId id) implements LabelEdit {}

    /** Places, turns, bends, resizes or spaces a label. What is left out keeps its value. */
    @JsonName("shape-label")
    record ShapeLabel(
            ItemId id,
            @Nullable Point at,
            @Nullable Double angle,
            @Nullable Double bend,
            @Nullable Double size,
            @Nullable Double spacing)
            implements LabelEdit {
        public static final double MAX_BEND = 2000;

        public ShapeLabel {
            if (at != null) StrokeLimits.check(at);
            Limits.checkIfGiven("angle", angle, -360, 360);
            Limits.checkIfGiven("bend", bend, -MAX_BEND, MAX_BEND);
            Limits.checkIfGiven("size", size, LabelStyle.MIN_POINTS, LabelStyle.MAX_POINTS);
            Limits.checkIfGiven("spacing", spacing, 0, LabelStyle.MAX_SPACING);
        }

        /** Pins a label where it is, or puts one that found no room at its feature. */
        public static ShapeLabel inPlace(ItemId id) {
            return new ShapeLabel(id, null, null, null, null, null);
        }

        public static ShapeLabel angle(ItemId id, double angle) {
            return new ShapeLabel(id, null, angle, null, null, null);
        }

        public static ShapeLabel bend(ItemId id, double bend) {
            return new ShapeLabel(id, null, null, bend, null, null);
        }

        public static ShapeLabel size(ItemId id, double size) {
            return new ShapeLabel(id, null, null, null, size, null);
        }

        public static ShapeLabel spacing(ItemId id, double spacing) {
            return new ShapeLabel(id, null, null, null, null, spacing);
        }
    }

    /** Changes how a label looks or who sees it. A new role starts from that role's lettering. */
    @JsonName("restyle-label")
    record RestyleLabel(
            ItemId id,
            @Nullable LabelRole role,
            @Nullable String font,
            @Nullable Colour colour,
            @Nullable Boolean capitals,
            @Nullable Boolean hidden,
            @Nullable Boolean secret)
            implements LabelEdit {
        public static RestyleLabel role(ItemId id, LabelRole role) {
            return new RestyleLabel(id, role, null, null, null, null, null);
        }

        public static RestyleLabel font(ItemId id, String font) {
            return new RestyleLabel(id, null, font, null, null, null, null);
        }

        public static RestyleLabel colour(ItemId id, Colour colour) {
            return new RestyleLabel(id, null, null, colour, null, null, null);
        }

        public static RestyleLabel capitals(ItemId id, boolean capitals) {
            return new RestyleLabel(id, null, null, null, capitals, null, null);
        }

        public static RestyleLabel hidden(ItemId id, boolean hidden) {
            return new RestyleLabel(id, null, null, null, null, hidden, null);
        }

        public static RestyleLabel secret(ItemId id, boolean secret) {
            return new RestyleLabel(id, null, null, null, null, null, secret);
        }
    }

    /** Places every automatic label afresh. Names stay, and so do pinned labels and those in a locked area. */
    @JsonName("place-labels")
    record PlaceLabels() implements LabelEdit {}

    /** Adds a copy of a label, from this map or another. */
    @JsonName("paste-label")
    record PasteLabel(Label label) implements LabelEdit {}
}
