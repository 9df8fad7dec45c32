package strandline.document.sheet;

import strandline.common.Limits;
import strandline.document.ItemId;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;

/**
 * What makes a sheet a detail of another. Its minor features are laid out on one endless plane that all details of that
 * parent and scale share, which is why overlapping sheets agree.
 *
 * @param number the sheet's own, which keeps the ids of its handwork apart from other sheets'
 * @param depth 1 for a detail of the first sheet
 * @param grain stands for the plane, and keys its dice
 * @param offset where the sheet's corner lies on the plane
 * @param stretch the sheet's millimetres to one of the plane's; 1 until the sheet is reframed
 * @param relief the height that counts as 1, in metres, as on the parent
 * @param culture the parent's, for names outside any people's realm
 */
public record DetailTransform(
        int number, int depth, String grain, Point offset, double stretch, double relief, String culture) {
    public DetailTransform {
        offset = offset.rounded();
        Limits.check("a detail's stretch", stretch, 0.001, 1000);
        Limits.check("a detail's relief", relief, 1, 1e6);
    }

    /** Where the plane's origin lies on the sheet. */
    public Point origin() {
        return offset.times(-stretch);
    }

    public DetailTransform shifted(Point by) {
        return new DetailTransform(number, depth, grain, offset.minus(by.times(1 / stretch)), stretch, relief, culture);
    }

    public DetailTransform scaled(double factor) {
        return new DetailTransform(number, depth, grain, offset, stretch * factor, relief, culture);
    }

    public DetailTransform under(double otherRelief, String otherCulture) {
        return new DetailTransform(number, depth, grain, offset, stretch, otherRelief, otherCulture);
    }

    /** The id of a minor feature, which first appears at this depth. */
    public ItemId minorId(String kind, SeededRandom random) {
        return ItemId.minor(kind, random, depth);
    }

    public boolean isMinor(ItemId id) {
        return id.isMinorAt(depth);
    }
}
