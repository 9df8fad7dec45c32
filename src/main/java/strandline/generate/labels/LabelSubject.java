package strandline.generate.labels;

import java.util.List;
import java.util.function.BiFunction;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.geometry.Box;
import strandline.geometry.shapes.Arc;
import strandline.style.LabelRole;
import strandline.style.LabelStyle;
import strandline.style.text.TextBlock;

/**
 * Something that wants a name.
 *
 * @param kind which of the namer's phrases suit it
 * @param medium where its name should lie
 * @param doubt how hard a position makes it to tell what the name belongs to
 */
record LabelSubject(ItemId id, LabelRole role, String kind, Medium medium, Proposer proposer, Doubt doubt) {
    LabelSubject(ItemId id, LabelRole role, String kind, Medium medium, Proposer proposer) {
        this(id, role, kind, medium, proposer, Doubt.NONE);
    }

    /** What a name should be written over. */
    enum Medium {
        LAND,
        WATER,
        EITHER,
        /** Land or a lake. At sea, a lake's name would be read as a bay's. */
        INLAND,
        /** Water by preference, but land will do. */
        HARBOUR,
        /** Water, and never across a shore. */
        OPEN_SEA,
        /** Land, among trees. */
        WOOD,
        /** Land, with mountains close by. */
        RANGE,
        /** A piece of furniture, whatever is under that. */
        PANEL;

        boolean isWater() {
            return this == WATER || this == OPEN_SEA;
        }
    }

    /** A way to set the name; a lower cost is better, and 1 is a serious flaw. */
    record Proposal(Arc arc, double size, double spacing, double cost, boolean leader) {
        Proposal(Arc arc, double size, double spacing, double cost) {
            this(arc, size, spacing, cost, false);
        }

        Proposal dearer(double extra) {
            return new Proposal(arc, size, spacing, cost + extra, leader);
        }
    }

    /** The name's measures at any size and spacing, and the size and spacing that the style asks for. */
    record Measure(BiFunction<Double, Double, TextBlock> setter, double size, double spacing) {
        TextBlock at(double points, double ems) {
            return setter.apply(points, ems);
        }

        double sized(double share) {
            return Scalars.clamp(size * share, LabelStyle.MIN_POINTS, LabelStyle.MAX_POINTS);
        }

        /** The spacing, from the style's up to {@code most}, that brings the name nearest to a length. */
        double spacingFor(double points, double length, double most) {
            double tight = at(points, spacing).width();
            double perEm =
                    at(points, Math.min(LabelStyle.MAX_SPACING, spacing + 1)).width() - tight;
            return perEm <= 0
                    ? spacing
                    : Scalars.clamp(spacing + (length - tight) / perEm, spacing, Math.max(spacing, most));
        }
    }

    /** Lists the ways to set a name. */
    @FunctionalInterface
    interface Proposer {
        List<Proposal> propose(Measure name);
    }

    /** A cost for a name whose letters fill some boxes, with or without a leader. */
    @FunctionalInterface
    interface Doubt {
        Doubt NONE = (letters, leader) -> 0;

        double of(List<Box> letters, boolean leader);

        default Doubt and(Doubt other) {
            return (letters, leader) -> of(letters, leader) + other.of(letters, leader);
        }
    }
}
