package strandline.document.edits;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.common.Limits;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.StrokeLimits;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.style.Colour;
import strandline.style.SymbolLook;

/** An edit that works on anything with an id. */
public sealed interface ItemEdit extends Edit {
    ItemId id();

    /** Moves an item, island or lake. */
    @JsonName("move")
    record Move(ItemId id, Point by) implements ItemEdit {
        public Move {
            StrokeLimits.check(by);
        }
    }

    /** Copies an item, island or lake. */
    @JsonName("duplicate")
    record Duplicate(ItemId id, Point by) implements ItemEdit {
        public Duplicate {
            StrokeLimits.check(by);
        }
    }

    /** Deletes an item, island or lake for good: no generator brings it back. */
    @JsonName("delete")
    record Delete(ItemId id) implements ItemEdit {}

    /** Sets the width in millimetres of a symbol, a place, a piece of furniture or a river's mouth. */
    @JsonName("resize")
    record Resize(ItemId id, double size) implements ItemEdit {}

    /** Flips, turns (degrees clockwise) or tints a symbol, place, ship or monster. What is left out keeps its value, and a clear tint removes it. */
    @JsonName("set-symbol")
    record SetSymbol(
            ItemId id,
            @Nullable Boolean flipped,
            @Nullable Double turn,
            @Nullable Colour tint) implements ItemEdit {
        public SetSymbol {
            Limits.checkIfGiven("turn", turn, -360, 360);
        }

        public SymbolLook appliedTo(SymbolLook old) {
            return new SymbolLook(
                    Objects.requireNonNullElse(flipped, old.flipped()),
                    Objects.requireNonNullElse(turn, old.turn()),
                    tint == null ? old.tint() : tint);
        }
    }

    /** Drags part of a river or road, less and less towards the radius. */
    @JsonName("reshape")
    record Reshape(ItemId id, Point from, Point to, double radius) implements ItemEdit {
        public Reshape {
            StrokeLimits.check(Line.of(from, to), radius);
        }
    }

    /** Draws one item afresh. */
    @JsonName("reroll")
    record Reroll(ItemId id, @Nullable String seed) implements ItemEdit {}

    /** Hands a pinned item back to its generator. */
    @JsonName("release")
    record Release(ItemId id) implements ItemEdit {}

    /** Takes back one listed hand edit: a stroke, a pinned item or a deletion. */
    @JsonName("remove-edit")
    record RemoveEdit(ItemId id) implements ItemEdit {}

    /** Changes any feature's notes or secrecy. What is left out keeps its value. */
    @JsonName("describe")
    record Describe(
            ItemId id,
            @Nullable String notes,
            @Nullable Boolean secret,
            @Nullable String playerNotes) implements ItemEdit {
        public Describe(ItemId id, @Nullable String notes, @Nullable Boolean secret) {
            this(id, notes, secret, null);
        }
    }
}
