package strandline.geometry.grid;

import java.util.Arrays;
import java.util.List;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/**
 * Distances on a lattice, by the exact linear-time transform of Felzenszwalb and Huttenlocher. Only what lies on
 * the lattice counts; where nothing does, the distance is {@link #FAR}.
 */
public final class DistanceField {
    public static final float FAR = 10_000;

    private DistanceField() {}

    /** The distance to the region's edge: positive inside, negative outside. */
    public static Grid signed(Region region, Lattice lattice) {
        Grid distance = toLines(region.rings(), lattice);
        boolean[] inside = RegionRasteriser.of(region, lattice);
        float[] values = distance.values();
        for (int i = 0; i < values.length; i++) values[i] = inside[i] ? Math.max(values[i], 1e-4f) : -values[i];
        return distance;
    }

    /** The distance to the lines themselves, not to the nodes nearest them, so contours of it show no steps. */
    public static Grid toLines(List<Line> lines, Lattice lattice) {
        Footings footings = new Footings(lattice);
        Box reach = lattice.bounds().grown(lattice.cell());
        for (Line line : lines) {
            if (!line.bounds().meets(reach)) continue;
            for (int i = Math.min(1, line.size() - 1); i < line.size(); i++)
                footings.add(line.x(Math.max(0, i - 1)), line.y(Math.max(0, i - 1)), line.x(i), line.y(i));
        }
        int[] nearest = nearestSites(footings.known, lattice);
        int columns = lattice.columns();
        float[] footX = footings.x;
        float[] footY = footings.y;
        double exact = Math.pow(12 * lattice.cell(), 2);
        int[] around = {-1, 1, -columns, columns};
        return Grid.of(lattice, (i, x, y) -> {
            int own = nearest[i];
            if (own < 0) return FAR;
            double best = (footX[own] - x) * (footX[own] - x) + (footY[own] - y) * (footY[own] - y);
            // The nearest node's footing is not always the nearest footing; a neighbour's choice may be.
            for (int k = 0; k < 4 && best < exact && i >= columns && i < nearest.length - columns; k++) {
                int site = nearest[i + around[k]];
                double squared = (footX[site] - x) * (footX[site] - x) + (footY[site] - y) * (footY[site] - y);
                if (squared < best) best = squared;
            }
            return Math.sqrt(best);
        });
    }

    public static Grid toNodes(boolean[] sites, Lattice lattice) {
        int[] nearest = nearestSites(sites, lattice);
        int columns = lattice.columns();
        return Grid.of(lattice, (i, x, y) -> {
            if (nearest[i] < 0) return FAR;
            double dx = lattice.x(nearest[i] % columns) - x;
            double dy = lattice.y(nearest[i] / columns) - y;
            return Math.sqrt(dx * dx + dy * dy);
        });
    }

    /** For each node, the index of the nearest site, or -1 if there is none. */
    public static int[] nearestSites(boolean[] sites, Lattice lattice) {
        int columns = lattice.columns();
        int[] nearest = new int[sites.length];
        // First the nearest site's row within each column, in two sweeps.
        for (int row = 0, i = 0; row < lattice.rows(); row++) {
            for (int c = 0; c < columns; c++, i++) nearest[i] = sites[i] ? row : row == 0 ? -1 : nearest[i - columns];
        }
        for (int row = lattice.rows() - 2; row >= 0; row--) {
            for (int i = row * columns; i < (row + 1) * columns; i++) {
                int below = nearest[i + columns];
                if (below > row && (nearest[i] < 0 || below - row < row - nearest[i])) nearest[i] = below;
            }
        }
        Parallel.each(lattice.rows(), row -> lowerEnvelope(nearest, row, columns));
        return nearest;
    }

    private static void lowerEnvelope(int[] nearest, int row, int columns) {
        int[] siteRow = Arrays.copyOfRange(nearest, row * columns, (row + 1) * columns);
        int[] apex = new int[columns];
        double[] height = new double[columns];
        double[] from = new double[columns];
        int top = -1;
        for (int c = 0; c < columns; c++) {
            if (siteRow[c] < 0) continue;
            double lift = (double) (siteRow[c] - row) * (siteRow[c] - row) + (double) c * c;
            double crossing = Double.NEGATIVE_INFINITY;
            while (top >= 0) {
                crossing = (lift - height[top]) / (2 * (c - apex[top]));
                if (crossing > from[top]) break;
                top--;
            }
            apex[++top] = c;
            height[top] = lift;
            from[top] = crossing;
        }
        for (int c = 0, k = 0; c < columns && top >= 0; c++) {
            while (k < top && from[k + 1] < c) {
                k++;
            }
            nearest[row * columns + c] = siteRow[apex[k]] * columns + apex[k];
        }
    }

    /** For each node beside a line, the point of the line nearest to it. */
    private static final class Footings {
        private final Lattice lattice;
        private final Box reach;
        private final boolean[] known;
        private final float[] x;
        private final float[] y;

        Footings(Lattice lattice) {
            this.lattice = lattice;
            reach = lattice.bounds().grown(lattice.cell());
            known = new boolean[lattice.size()];
            x = new float[known.length];
            y = new float[known.length];
        }

        void add(double fromX, double fromY, double toX, double toY) {
            double dx = toX - fromX;
            double dy = toY - fromY;
            double squared = Math.max(1e-18, dx * dx + dy * dy);
            double cell = lattice.cell();
            int steps = (int) (Math.sqrt(squared) / cell) + 1;
            for (int step = 0; step < steps; step++) {
                double onX = fromX + dx * (step + 0.5) / steps;
                double onY = fromY + dy * (step + 0.5) / steps;
                if (onX < reach.minX() || onX > reach.maxX() || onY < reach.minY() || onY > reach.maxY()) continue;
                int column = Math.min(lattice.columns() - 2, lattice.column(onX - cell / 2));
                int row = Math.min(lattice.rows() - 2, lattice.row(onY - cell / 2));
                for (int corner = 0; corner < 4; corner++) {
                    int i = (row + (corner >> 1)) * lattice.columns() + column + (corner & 1);
                    double nodeX = lattice.x(column + (corner & 1));
                    double nodeY = lattice.y(row + (corner >> 1));
                    double share = Scalars.clamp(((nodeX - fromX) * dx + (nodeY - fromY) * dy) / squared, 0, 1);
                    double offX = fromX + share * dx - nodeX;
                    double offY = fromY + share * dy - nodeY;
                    if (known[i]
                            && offX * offX + offY * offY
                                    >= (x[i] - nodeX) * (x[i] - nodeX) + (y[i] - nodeY) * (y[i] - nodeY)) continue;
                    known[i] = true;
                    x[i] = (float) (nodeX + offX);
                    y[i] = (float) (nodeY + offY);
                }
            }
        }
    }
}
