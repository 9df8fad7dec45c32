package strandline.generate.labels;

import java.util.List;
import java.util.function.BiFunction;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.geometry.shapes.Arc;
import strandline.style.LabelRole;
import strandline.style.LabelStyle;
import strandline.style.text.TextBlock;

/**
 * Something that wants a name.
 *
 * @param kind which of the namer's phrases suit it
 * @param medium where its name should lie
 */
record LabelSubject(ItemId id, LabelRole role, String kind, Medium medium, Proposer proposer) {
    /** What a name should be written over. */
    enum Medium {
        LAND,
        WATER,
        EITHER,
        /** Land or a lake. At sea, a lake's name would be read as a bay's. */
        INLAND,
        /** Water by preference, but land will do. */
        HARBOUR,
        /** Land, mountains included. */
        HEIGHTS,
        /** A piece of furniture, whatever is under that. */
        PANEL
    }

    /** A way to set the name; a lower cost is better, and 1 is a serious flaw. */
    record Proposal(Arc arc, double size, double spacing, double cost) {
        Proposal dearer(double extra) {
            return new Proposal(arc, size, spacing, cost + extra);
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
}
