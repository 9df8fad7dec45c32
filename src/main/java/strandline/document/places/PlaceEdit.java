package strandline.document.places;

import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.StrokeLimits;
import strandline.document.labels.Label;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;

/** A hand edit of places and roads. */
public sealed interface PlaceEdit extends Edit {
    /** Adds a place; without a name, one is made up. */
    @JsonName("add-place")
    record AddPlace(
            PlaceType type,
            Point at,
            @Nullable String name,
            @Nullable String notes,
            boolean secret) implements PlaceEdit {
        public AddPlace {
            StrokeLimits.check(at);
            if (name != null) Label.checkText(name);
        }
    }

    /** Draws a canyon, a glacier from its head, or a wall, along a path. Any other type stands at its middle. */
    @JsonName("add-landmark")
    record AddLandmark(PlaceType type, Line path) implements PlaceEdit {
        public AddLandmark {
            StrokeLimits.check(path);
        }
    }

    /** Changes a place's type, notes, secrecy or picture; an empty {@code art} brings back its usual symbol. */
    @JsonName("set-place")
    record SetPlace(
            ItemId id,
            @Nullable PlaceType type,
            @Nullable String notes,
            @Nullable Boolean secret,
            @Nullable String art) implements PlaceEdit {
        public static SetPlace type(ItemId id, PlaceType type) {
            return new SetPlace(id, type, null, null, null);
        }

        public static SetPlace notes(ItemId id, String notes) {
            return new SetPlace(id, null, notes, null, null);
        }

        public static SetPlace secret(ItemId id, boolean secret) {
            return new SetPlace(id, null, null, secret, null);
        }

        public static SetPlace art(ItemId id, String art) {
            return new SetPlace(id, null, null, null, art);
        }
    }

    /** Draws a road, or over water a sea lane. Its ends snap to places near them, and unless exact, it bends with the ground. */
    @JsonName("add-road")
    record AddRoad(Line path, boolean exact, @Nullable RoadKind kind) implements PlaceEdit {
        public AddRoad {
            StrokeLimits.check(path);
        }

        public AddRoad(Line path, boolean exact) {
            this(path, exact, null);
        }
    }

    /** Joins two places by the easiest road, or failing that by sea. */
    @JsonName("join-places")
    record JoinPlaces(ItemId from, ItemId to, @Nullable RoadKind kind) implements PlaceEdit {
        public JoinPlaces(ItemId from, ItemId to) {
            this(from, to, null);
        }
    }

    /** Makes a road a highway, a plain road, a track or a ferry. */
    @JsonName("set-road")
    record SetRoad(ItemId id, RoadKind kind) implements PlaceEdit {}
}
