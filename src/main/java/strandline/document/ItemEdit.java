package strandline.document;

import org.jspecify.annotations.Nullable;
import strandline.geometry.Line;
import strandline.geometry.Point;

/** An edit that works on anything with an id. */
public sealed interface ItemEdit extends Edit {
    String id();

    /** Moves an item, island or lake. */
    @Tag("move")
    record Move(String id, Point by) implements ItemEdit {
        public Move {
            Strokes.check(by);
        }
    }

    /** Copies an item, island or lake. */
    @Tag("duplicate")
    record Duplicate(String id, Point by) implements ItemEdit {
        public Duplicate {
            Strokes.check(by);
        }
    }

    /** Deletes an item, island or lake for good: no generator brings it back. */
    @Tag("delete")
    record Delete(String id) implements ItemEdit {}

    /** Sets the width in millimetres of a symbol, a place, a piece of furniture or a river's mouth. */
    @Tag("resize")
    record Resize(String id, double size) implements ItemEdit {}

    /** Drags part of a river or road, less and less towards the radius. */
    @Tag("reshape")
    record Reshape(String id, Point from, Point to, double radius) implements ItemEdit {
        public Reshape {
            Strokes.check(Line.of(from, to), radius);
        }
    }

    /** Draws one item afresh. */
    @Tag("reroll")
    record Reroll(String id, @Nullable String seed) implements ItemEdit {}

    /** Hands a pinned item back to its generator. */
    @Tag("release")
    record Release(String id) implements ItemEdit {}

    /** Takes back one listed hand edit: a stroke, a pinned item or a deletion. */
    @Tag("remove-edit")
    record RemoveEdit(String id) implements ItemEdit {}

    /** Changes any feature's notes or secrecy. What is left out keeps its value. */
    @Tag("describe")
    record Describe(
            String id,
            @Nullable String notes,
            @Nullable Boolean secret,
            @Nullable String playerNotes) implements ItemEdit {
        public Describe(String id, @Nullable String notes, @Nullable Boolean secret) {
            this(id, notes, secret, null);
        }
    }
}
