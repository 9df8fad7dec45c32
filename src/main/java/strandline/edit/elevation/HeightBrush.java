package strandline.edit.elevation;

import java.util.List;
import java.util.Objects;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightField;
import strandline.document.elevation.HeightGesture;
import strandline.document.elevation.RiverBed;
import strandline.generate.elevation.DrawnRange;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/** Applies one stroke to heights. A stroke never turns land into water or water into land. */
public final class HeightBrush {
    static final double BLUR_REACH_MM = 7;

    /** The level ground on each side of a river, in cells of the heights: where a stroke lifts, and where it lowers. */
    private static final double GORGE_CELLS = 1.2;

    private static final double CAUSEWAY_CELLS = 2.6;
    private static final double BANK_CELLS = 5;

    private HeightBrush() {}

    public static boolean lifts(HeightGesture gesture) {
        return amount(gesture) > 0;
    }

    private static double amount(HeightGesture gesture) {
        if (gesture instanceof HeightGesture.Raise raise) return raise.amount();
        if (gesture instanceof HeightGesture.Ridge ridge) return ridge.amount();
        if (gesture instanceof HeightGesture.Lower lower) return -lower.amount();
        if (gesture instanceof HeightGesture.Flatten
                || gesture instanceof HeightGesture.SmoothGround
                || gesture instanceof HeightGesture.Pass
                || gesture instanceof HeightGesture.Valley) return 0;
        throw new IllegalStateException("nothing handles the edit '" + gesture.op() + "'");
    }

    /** Changes the grid, which is a window of the field's lattice, in place. */
    static void apply(Grid heights, HeightEdit edit, HeightField field) {
        List<RiverBed> beds = Objects.requireNonNullElse(edit.riverBeds(), List.of());
        Grid before = beds.isEmpty() ? heights : heights.copy();
        apply(heights, edit.gesture(), field);
        for (RiverBed bed : beds) reopen(heights, before, bed, field);
    }

    /** Takes back as much of a stroke as brings the ground to a river's bed, and less and less of it up the banks. */
    private static void reopen(Grid heights, Grid before, RiverBed bed, HeightField field) {
        double cell = field.lattice().cell();
        Box box = bed.course().bounds().grown(bed.width() / 2 + (CAUSEWAY_CELLS + BANK_CELLS) * cell);
        if (!box.meets(heights.lattice().bounds())) return;
        MeasuredLine course = new MeasuredLine(bed.course());
        Lattice window = heights.lattice().window(box);
        Parallel.each(window.size(), node -> {
            Point at = window.point(node);
            int i = heights.lattice().index(at);
            double was = before.get(i);
            double now = heights.get(i);
            if (was == now || was <= 0) return;
            double along = course.nearest(at);
            double level = Scalars.clamp(
                    bed.level(along / Math.max(1e-6, course.length())), Math.min(was, now), Math.max(was, now));
            double flat = bed.width() / 2 + (now > was ? GORGE_CELLS : CAUSEWAY_CELLS) * cell;
            double bank = Scalars.ease(
                    flat, flat + BANK_CELLS * cell, course.at(along).distance(at));
            heights.set(i, field.snapped(Scalars.mix(level, now, bank), true));
        });
    }

    private static void apply(Grid heights, HeightGesture gesture, HeightField field) {
        if (gesture instanceof HeightGesture.Valley valley) {
            ValleyBrush.apply(heights, valley, field);
        } else if (gesture instanceof HeightGesture.Pass pass) {
            PassBrush.apply(heights, pass, field);
        } else if (gesture instanceof HeightGesture.Ridge ridge && !ridge.exact()) {
            DrawnRange range = new DrawnRange(ridge);
            Lattice window = heights.lattice().window(gesture.bounds());
            Parallel.each(window.size(), node -> {
                int i = heights.lattice().index(window.point(node));
                if (heights.get(i) > 0)
                    heights.set(i, field.snapped(heights.get(i) + ridge.amount() * range.at(window.point(node)), true));
            });
        } else {
            brush(heights, gesture, field);
        }
    }

    private static void brush(Grid heights, HeightGesture gesture, HeightField field) {
        // Distances are taken on the stroke's own window, so they do not depend on which part is being repaired.
        Lattice own = field.lattice().window(gesture.bounds());
        double radius = Math.max(gesture.radius(), 0.8 * own.cell());
        Line path = Curves.rounded(Curves.densified(gesture.path(), radius / 3), 1);
        Grid distance = DistanceField.toLines(List.of(path), own);
        Grid rounded =
                distance.map(value -> Math.min(value, 1.5 * radius)).blurred(Math.max(0.1 * radius, 0.3 * own.cell()));
        Lattice lattice = heights.lattice();
        Lattice window = lattice.window(gesture.bounds());
        Grid target = gesture instanceof HeightGesture.SmoothGround
                ? heights.blurred(Math.min(radius / 3, BLUR_REACH_MM / 3))
                : heights;
        Noise noise = new SeededRandom(path.size())
                .keyed(path.last().minus(path.first()))
                .noise("ground");
        MeasuredLine crest = new MeasuredLine(Curves.resampled(path, Math.max(radius / 2, path.length() / 60)));
        double amount = amount(gesture);
        Parallel.each(window.rows(), row -> {
            for (int column = 0; column < window.columns(); column++) {
                Point at = new Point(window.x(column), window.y(row));
                int node = own.index(at);
                if (distance.get(node) >= radius) continue;
                int i = lattice.index(at);
                double height = heights.get(i);
                double weight = Scalars.ease(radius, 0.15 * radius, Math.max(distance.get(node), rounded.get(node)));
                Point local = at.minus(path.first());
                double changed;
                if (gesture instanceof HeightGesture.Flatten flatten) {
                    changed = Scalars.mix(
                            height,
                            Objects.requireNonNullElse(flatten.height(), height),
                            Scalars.ease(radius, 0.55 * radius, distance.get(node)));
                } else if (gesture instanceof HeightGesture.Ridge) {
                    changed = height
                            + amount
                                    * ridge(
                                            distance.get(node) / radius,
                                            crest.nearest(at) / radius,
                                            local.times(1 / radius),
                                            noise);
                } else {
                    // The flanks are uneven, as hills are; the full amount is reached along the path.
                    double uneven = 1 + 1.1 * weight * (1 - weight) * noise.fractal(local, 0.7 * radius, 4, 0.5);
                    changed = Scalars.mix(height, target.get(i), Math.min(1, 1.5 * weight))
                            + amount * weight * Math.max(0.2, uneven);
                }
                heights.set(i, field.snapped(changed, height > 0));
            }
        });
    }

    /** A sharp crest with summits, and spurs running down from it; lengths are in brush radii. */
    private static double ridge(double aside, double along, Point at, Noise noise) {
        double spurs = Math.abs(noise.fractal(1.7 * along + 0.9 * noise.at(at, 0.6), 0.5 * aside, 3, 0.5));
        double flank = Math.pow(Math.max(0, 1 - aside * (1 + 1.1 * spurs)), 1.4);
        return flank * (0.92 + 0.16 * noise.fractal(at, 0.8, 3, 0.55)) + 0.08 * Scalars.ease(1, 0.2, aside);
    }
}
