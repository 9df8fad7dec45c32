package strandline.document.memory;

import org.jspecify.annotations.Nullable;
import strandline.document.Item;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Orientation;
import strandline.geometry.Point;

/**
 * A label or a piece of furniture as it stood on other paper, kept for when that paper comes back.
 *
 * @param turned how the map has been flipped or turned since; the layout only suits it again once that is undone
 */
public record RememberedLayout(
        Item<?> item, Box paper, @Nullable Orientation turned) {
    public RememberedLayout {
        paper = paper.rounded();
    }

    public RememberedLayout(Item<?> item, Box paper) {
        this(item, paper, null);
    }

    public RememberedLayout shifted(Point by) {
        return new RememberedLayout(item.shifted(by), paper.shifted(by), turned);
    }

    public RememberedLayout moved(Motion motion) {
        return new RememberedLayout(
                item.moved(motion),
                motion.around(paper),
                Orientation.of(turned).then(motion.orientation()).stored());
    }
}
