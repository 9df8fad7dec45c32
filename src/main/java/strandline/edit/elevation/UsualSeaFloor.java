package strandline.edit.elevation;

import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightField;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Region;

/** How deep a map's sea usually is at each distance from land. */
final class UsualSeaFloor {
    /** On A3: how far out land still makes the sea shallower. */
    static final double REACH_MM = 70;

    private static final int STEPS = 35;
    private static final double BLUR_MM = 4;

    private final double unit;
    private final double[] depths = new double[STEPS + 1];

    UsualSeaFloor(MapDocument map) {
        unit = map.world().size();
        HeightField heights = map.elevation().heights();
        Grid out = DistanceField.toLines(map.land().rings(), coarse(map.world().bounds()));
        int[] counts = new int[depths.length];
        for (int i = 0; i < out.lattice().size(); i++) {
            double height = heights.at(out.lattice().point(i));
            if (height >= 0) continue;
            int step = (int) Math.round(step(out.get(i)));
            depths[step] -= height;
            counts[step]++;
        }
        for (int i = 0; i < depths.length; i++)
            depths[i] = Math.max(depths[i] / Math.max(1, counts[i]), i == 0 ? 1 : depths[i - 1]);
    }

    Lattice coarse(Box box) {
        return Lattice.covering(box, unit * REACH_MM / STEPS);
    }

    private double step(double distance) {
        return Math.min(STEPS, STEPS * distance / (unit * REACH_MM));
    }

    /** The depths in metres within a box, if this were all the land. */
    Grid around(Region land, Box box) {
        return DistanceField.signed(land, coarse(box.grown(unit * REACH_MM)))
                .map(inland -> {
                    double step = step(Math.max(0, -inland));
                    int before = Math.min(STEPS - 1, (int) step);
                    return Scalars.mix(depths[before], depths[before + 1], step - before);
                })
                .blurred(BLUR_MM * unit);
    }
}
