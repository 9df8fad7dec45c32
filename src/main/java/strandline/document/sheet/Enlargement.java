package strandline.document.sheet;

import java.util.List;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.CoverKind;

/** How a parent's ground lies on a detail sheet. Items ask it where they go. */
public interface Enlargement {
    MapDocument parent();

    /** How much larger symbols and lettering are on the detail. */
    double symbolGrowth();

    Point of(Point onParent);

    Region of(Region onParent);

    /** With the small bends that the parent's scale hid, so that a border stays on its river. */
    Region wiggled(Region onParent);

    /** The runs of a way between places, bent as roads are, and led to where those places stand on the detail. */
    List<Line> way(Line onParent, List<ItemId> stops, boolean bySea);

    /** Whether the detail has any of this kind of cover in an area. */
    boolean hasCover(CoverKind kind, Region onDetail);
}
