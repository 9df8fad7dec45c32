package strandline.document.sheet;

import java.util.List;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/** The ground that items are cut to. */
public interface Clip {
    /** The runs of a line that lie on it, each in the line's own direction. */
    List<Line> runsOf(Line line);

    Region partOf(Region region);

    /** Whether an item that stands on one point stays. */
    boolean keeps(Item<?> item, Point at);

    /** Whether a cut road or trail may still name one of its places. {@code reached} says that the piece still goes there. */
    boolean keepsLinkTo(ItemId place, boolean reached);
}
