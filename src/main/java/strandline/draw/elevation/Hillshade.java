package strandline.draw.elevation;

import java.util.Arrays;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;

/** Light from several directions around the north-west, so that a ridge parallel to one of them is still shaded. */
public final class Hillshade {
    private static final double[] AZIMUTHS = {225, 180, 270, 160};
    private static final double[] WEIGHTS = {0.5, 0.2, 0.22, 0.08};
    private static final double ALTITUDE = Math.toRadians(42);
    /** The run, in mm on A3, over which a rise of the map's whole relief counts as a slope of one. */
    private static final double RUN_MM = 17;

    private Hillshade() {}

    /** From -1 in full shadow through 0 on the level to about 0.5 in full light, at twice the heights' resolution. */
    public static Grid of(Grid heights, double peak, double unit) {
        Lattice coarse = heights.lattice();
        Grid sums = heights.map(height -> Math.max(0, height)).blurred(coarse.cell());
        Grid weights = heights.map(height -> height > 0 ? 1 : 0).blurred(coarse.cell());
        // The land's heights are extended a little way over the water, or a mountain lake would be shaded as a pit.
        Grid land = Grid.of(
                coarse,
                (i, x, y) ->
                        heights.get(i) > 0 ? heights.get(i) : weights.get(i) < 1e-3 ? 0 : sums.get(i) / weights.get(i));
        // Taking the root exaggerates the lowlands, whose gentle relief would otherwise not show.
        double floor = Math.pow(0.02, 0.8);
        Grid surface = land.map(height ->
                        height == 0 ? 0 : RUN_MM * unit * (Math.pow(0.02 + height / peak, 0.8) - floor))
                .doubled();
        Lattice fine = surface.lattice();
        int columns = fine.columns();
        float[] z = surface.values();
        Point[] lights = Arrays.stream(AZIMUTHS)
                .mapToObj(degrees -> Point.polar(Math.cos(ALTITUDE), Math.toRadians(degrees)))
                .toArray(Point[]::new);
        double level = Math.sin(ALTITUDE);
        return Grid.of(fine, (i, x, y) -> {
            if (z[i] == 0 || i < columns || i >= z.length - columns) return 0;
            double east = (z[i + 1] - z[i - 1]) / coarse.cell();
            double south = (z[i + columns] - z[i - columns]) / coarse.cell();
            if (east == 0 && south == 0) return 0;
            double light = 0;
            for (int k = 0; k < lights.length; k++) {
                double lit = level - east * lights[k].x() - south * lights[k].y();
                if (lit > 0) light += WEIGHTS[k] * lit;
            }
            return light / Math.sqrt(1 + east * east + south * south) / level - 1;
        });
    }
}
