package strandline.draw.coastline;

import java.util.Set;
import java.util.stream.Stream;
import strandline.document.coastline.CoastGesture;
import strandline.draw.Scene;
import strandline.geometry.Box;
import strandline.geometry.Lazy;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.RegionIndex;

/** Finds shores made by hand that face another so closely that two full strokes of the pen would run together. */
final class Narrows {
    static final int GRADES = 3;

    /** Each grade is for water this many pen widths wider than the last. */
    private static final double GRADE_WIDTHS = 0.9;

    private static final Set<Class<?>> CUTTING = Set.of(
            CoastGesture.CarveWater.class,
            CoastGesture.PaintWater.class,
            CoastGesture.AddLand.class,
            CoastGesture.PaintLand.class);

    private final Scene scene;
    private final double step;
    private final Lazy<RegionIndex> land;
    private final Region cuts;
    private final Box reach;
    private final Lazy<RegionIndex> cut;

    Narrows(Scene scene, double penWidth) {
        this.scene = scene;
        step = GRADE_WIDTHS * penWidth;
        cuts = new Region(scene.map().coastline().edits().stream()
                .filter(edit -> CUTTING.contains(edit.gesture().getClass()))
                .flatMap(edit -> Stream.of(edit.land(), edit.water()))
                .flatMap(region -> region.near(scene.area().grown(Scene.MARGIN_MM)).faces().stream())
                .toList());
        reach = cuts.bounds().grown(0.01);
        cut = new Lazy<>(() -> new RegionIndex(cuts));
        land = new Lazy<>(() ->
                new RegionIndex(scene.land().clipped(cuts.bounds().grown(Scene.MARGIN_MM + (GRADES + 1) * step))));
    }

    /** The share of the pen's width that leaves water showing, at a grade. */
    static double share(int grade) {
        return 0.3 + 0.2 * grade;
    }

    /** From 0 for the narrowest water off an edge of the shore, to {@link #GRADES} for open water. */
    int grade(Point from, Point to) {

        Point middle = from.towards(to, 0.5);
        if (!reach.contains(middle)) return GRADES;
        Point out = to.minus(from).unit().outward();
        // The distance field is coarse, but it rules out nearly all of a coast at once.
        if (scene.shore().at(middle.plus(out.times(GRADES * step + 0.3))) < -0.55 * GRADES * step) return GRADES;
        for (int grade = 0; grade < GRADES; grade++)
            if (land.get().contains(middle.plus(out.times((grade + 1) * step))))
                return cut.get().gapToEdge(middle) < 0.01 ? grade : GRADES;
        return GRADES;
    }
}
