package strandline.generate.labels;

import java.util.Comparator;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;

/** Where bays lie one inside another, decides which of them is named, so that one water has one name. */
final class NestedBays {
    /** A cove this many times smaller than the bay around it is a water of its own, if their names would stand well apart. */
    private static final double DISTINCT_AREA_RATIO = 12;

    private static final double APART_MM = 45;

    private NestedBays() {}

    /** A name that the mapmaker gave, or that is already on the sheet, never gives way. */
    static boolean givesWay(Landform bay, MapDocument map) {
        if (LabelSubjects.isSettled(bay.id(), map)) return false;
        Comparator<Landform> suitability = Comparator.<Landform, Boolean>comparing(
                        form -> LabelSubjects.isSettled(form.id(), map))
                .thenComparing(form -> !LabelSubjects.isLesser(form.id(), map))
                .thenComparing(form -> map.sheet().neatline().contains(form.anchor()))
                .thenComparingDouble(form -> form.water().area())
                .thenComparing(form -> form.id().text());
        return map.coastline().landforms().stream()
                .anyMatch(other -> other.kind() == Landform.Kind.BAY
                        && !other.equals(bay)
                        && isOneWater(bay, other, map)
                        && suitability.compare(other, bay) > 0);
    }

    private static boolean isOneWater(Landform one, Landform other, MapDocument map) {
        if (!one.bounds().meets(other.bounds())) return false;
        double smaller = Math.min(one.water().area(), other.water().area());
        double larger = Math.max(one.water().area(), other.water().area());
        return (larger < DISTINCT_AREA_RATIO * smaller
                        || one.anchor().distance(other.anchor())
                                < APART_MM * map.world().detail())
                && (one.water().contains(other.anchor())
                        || other.water().contains(one.anchor())
                        || one.water().intersection(other.water()).area() > 0.2 * smaller);
    }
}
