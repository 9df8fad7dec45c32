package strandline.document.barriers;

import org.jspecify.annotations.Nullable;
import strandline.common.JsonName;
import strandline.common.Limits;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.StrokeLimits;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;

/** A hand edit of barrier islands. What is left out keeps its value, or takes the layer's. */
public sealed interface ChainEdit extends Edit {
    private static void check(@Nullable Double width, @Nullable Double lagoon) {
        Limits.checkIfGiven("width", width, BarrierChain.MIN_WIDTH_MM, BarrierChain.MAX_WIDTH_MM);
        Limits.checkIfGiven("lagoon", lagoon, BarrierChain.MIN_LAGOON_MM, BarrierChain.MAX_LAGOON_MM);
    }

    /** Grows a chain off the shore that the path runs along. */
    @JsonName("add-chain")
    record AddChain(
            Line path, @Nullable Double width, @Nullable Double lagoon, boolean spit) implements ChainEdit {
        public AddChain {
            StrokeLimits.check(path);
            check(width, lagoon);
        }
    }

    /** Moves a chain's ends along the shore, or changes its measures. */
    @JsonName("shape-chain")
    record ShapeChain(
            ItemId id,
            @Nullable Point from,
            @Nullable Point to,
            @Nullable Double width,
            @Nullable Double lagoon,
            @Nullable Boolean spit)
            implements ChainEdit {
        public ShapeChain {
            if (from != null) StrokeLimits.check(from);
            if (to != null) StrokeLimits.check(to);
            check(width, lagoon);
        }

        public static ShapeChain from(ItemId id, Point from) {
            return new ShapeChain(id, from, null, null, null, null);
        }

        public static ShapeChain to(ItemId id, Point to) {
            return new ShapeChain(id, null, to, null, null, null);
        }

        public static ShapeChain width(ItemId id, double width) {
            return new ShapeChain(id, null, null, width, null, null);
        }

        public static ShapeChain lagoon(ItemId id, double lagoon) {
            return new ShapeChain(id, null, null, null, lagoon, null);
        }

        public static ShapeChain spit(ItemId id, boolean spit) {
            return new ShapeChain(id, null, null, null, null, spit);
        }
    }

    /** Opens an inlet where the chain passes nearest to a point. */
    @JsonName("cut-inlet")
    record CutInlet(ItemId id, Point at) implements ChainEdit {
        public CutInlet {
            StrokeLimits.check(at);
        }
    }

    /** Closes the inlet nearest to a point. */
    @JsonName("close-inlet")
    record CloseInlet(ItemId id, Point at) implements ChainEdit {}
}
