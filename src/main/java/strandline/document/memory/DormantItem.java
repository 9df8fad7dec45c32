package strandline.document.memory;

import org.jspecify.annotations.Nullable;
import strandline.document.Item;
import strandline.geometry.Box;
import strandline.geometry.Point;

/**
 * An item that is neither drawn nor exported, and wakes as it was when what it lost returns.
 *
 * @param paper for one that a change of paper moved or took away: the paper that it was right for
 */
public record DormantItem(
        Item<?> item, Cause cause, @Nullable Box paper) {
    /** Why it sleeps. */
    public enum Cause {
        /** It lost the land, water or feature that it belongs to. */
        GROUND,
        /** A setting asks for fewer of its kind. */
        SURPLUS,
        /** Its layer has been switched to hold only what is drawn. */
        UNASKED,
        /** It does not fit today's paper. A stand-in with its id may be on the sheet. */
        PAPER
    }

    public DormantItem {
        if ((cause == Cause.PAPER) != (paper != null))
            throw new IllegalArgumentException("only a sleeper whose cause is 'paper' has a 'paper', and it must");
    }

    public DormantItem shifted(Point by) {
        return new DormantItem(
                item.shifted(by),
                cause,
                paper == null ? null : paper.shifted(by).rounded());
    }
}
