package strandline.document.memory;

import strandline.document.Item;
import strandline.geometry.Point;

/** An item that is neither drawn nor exported, and comes back as it was when its cause ends. The manual calls it asleep. */
public record DormantItem(Item<?> item, Cause cause) {
    /** Why it is dormant. */
    public enum Cause {
        /** It lost the land, water or feature that it belongs to. */
        GROUND,
        /** A setting asks for fewer of its kind. */
        SURPLUS,
        /** Its layer has been switched to hold only what is drawn. */
        UNASKED
    }

    public DormantItem shifted(Point by) {
        return new DormantItem(item.shifted(by), cause);
    }
}
