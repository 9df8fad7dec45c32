package strandline.generate.coastline;

import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;

/** Measures how ragged an existing shore is, so that later layers and repairs can match it. */
public final class ShoreRoughness {
    /** The value where there is no shore to measure. */
    public static final double USUAL = 0.45;

    private static final double SPAN_MM = 7;

    private ShoreRoughness() {}

    /** From 0 for a beach to 1 for broken rock, by how much longer than its chord the shore is around a distance. */
    public static double at(MeasuredLine shore, double distance, double unit) {
        double half = Math.min(SPAN_MM * unit / 2, shore.length() / 12);
        double chord = shore.at(distance - half).distance(shore.at(distance + half));
        return Math.sqrt(Scalars.clamp((2 * half / Math.max(chord, 1e-6) - 1.01) / 0.5, 0, 1));
    }

    /** The mean roughness of the shores within about {@code sigma} of each node. */
    public static Grid spread(Region land, Box area, double unit, double sigma) {
        Lattice lattice = Lattice.covering(area.grown(2.5 * sigma), sigma / 3);
        Grid sum = new Grid(lattice);
        Grid weight = new Grid(lattice);
        for (Line ring : land.near(lattice.bounds()).rings()) {
            MeasuredLine shore = new MeasuredLine(ring);
            for (double distance = 0; distance < shore.length(); distance += unit) {
                Point point = shore.at(distance);
                if (!lattice.bounds().contains(point)) continue;
                sum.values()[lattice.index(point)] += (float) at(shore, distance, unit);
                weight.values()[lattice.index(point)]++;
            }
        }
        Grid sums = sum.blurred(sigma);
        Grid weights = weight.blurred(sigma);
        double doubt = 0.01 * lattice.cell() / unit;
        return Grid.of(lattice, (i, x, y) -> (sums.get(i) + USUAL * doubt) / (weights.get(i) + doubt));
    }
}
