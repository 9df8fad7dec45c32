package strandline.edit.elevation;

import java.util.ArrayList;
import java.util.List;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.elevation.HeightField;
import strandline.document.elevation.HeightGesture;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.MeasuredLine;

/** Cuts a valley down to its floor. It only ever lowers the ground, and never below the sea. */
final class ValleyBrush {
    private static final double FLOOR_STEP_MM = 2;
    /** The floor lies this share of the way down from the lowest ground so far to the sea, or at most the next. */
    private static final double INCISION_SHARE = 0.45;

    private static final double MOST_INCISION_METRES = 45;
    private static final double FLAT_MM = 0.9;

    private ValleyBrush() {}

    /** The valley with a floor that never climbs, under the ground as it is without any valleys. */
    static HeightGesture.Valley fitted(HeightGesture.Valley valley, Grid ground) {
        List<Double> floor = new ArrayList<>();
        double lowest = Double.POSITIVE_INFINITY;
        List<Point> steps = Curves.resampled(valley.path(), FLOOR_STEP_MM).points();
        for (int i = 0; i < Math.max(2, steps.size()); i++) {
            double height = ground.at(steps.get(Math.min(i, steps.size() - 1)));
            // A lake on the way lies below sea level, and is no reason to cut down to that.
            if (height > 0 || i == 0) lowest = Math.min(lowest, Math.max(1, height));
            floor.add(Math.max(
                    1,
                    Math.rint(lowest
                            - Math.min(MOST_INCISION_METRES, INCISION_SHARE * lowest) * Scalars.ease(-1, 5, i))));
        }
        return new HeightGesture.Valley(valley.path(), valley.radius(), floor);
    }

    static void apply(Grid heights, HeightGesture.Valley valley, HeightField field) {
        List<Double> floor = valley.floor();
        if (floor == null) return;
        Lattice own = field.lattice().window(valley.bounds());
        Grid distance = DistanceField.toLines(List.of(valley.path()), own);
        MeasuredLine measured = new MeasuredLine(
                Curves.resampled(valley.path(), Math.max(1, valley.path().length() / 400)));
        Lattice window = heights.lattice().window(valley.bounds());
        Parallel.each(window.size(), node -> {
            Point at = window.point(node);
            int i = heights.lattice().index(at);
            double away = distance.get(own.index(at));
            if (away >= valley.radius() || heights.get(i) <= 0) return;
            double step = measured.length() == 0 ? 0 : measured.nearest(at) / measured.length() * (floor.size() - 1);
            double level = Scalars.mix(
                    floor.get((int) step), floor.get(Math.min(floor.size() - 1, (int) step + 1)), step - (int) step);
            heights.set(
                    i,
                    field.snapped(
                            Scalars.mix(
                                    Math.min(level, heights.get(i)),
                                    heights.get(i),
                                    Scalars.ease(Math.min(FLAT_MM, valley.radius() / 2), valley.radius(), away)),
                            true));
        });
    }
}
