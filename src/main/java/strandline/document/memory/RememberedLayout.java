package strandline.document.memory;

import strandline.document.Item;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** A label or a piece of furniture as it stood on other paper, kept for when that paper comes back. */
public record RememberedLayout(Item<?> item, Box paper) {
    public RememberedLayout {
        paper = paper.rounded();
    }

    public RememberedLayout shifted(Point by) {
        return new RememberedLayout(item.shifted(by), paper.shifted(by));
    }
}
