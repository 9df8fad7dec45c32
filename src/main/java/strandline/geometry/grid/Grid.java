package strandline.geometry.grid;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import strandline.common.Parallel;
import strandline.geometry.Lattice;
import strandline.geometry.Point;

/** A number for each node of a lattice. It is a mutable work buffer: documents never hold one. */
public final class Grid {
    /** A value for the node with this index and position. */
    @FunctionalInterface
    public interface Formula {
        double at(int index, double x, double y);
    }

    private final Lattice lattice;
    private final float[] values;
    private final int columns;
    private final int rows;
    private final double density;

    public Grid(Lattice lattice) {
        this(lattice, new float[lattice.size()]);
    }

    private Grid(Lattice lattice, float[] values) {
        this.lattice = lattice;
        this.values = values;
        columns = lattice.columns();
        rows = lattice.rows();
        density = 1 / lattice.cell();
    }

    public static Grid of(Lattice lattice, Formula formula) {
        Grid grid = new Grid(lattice);
        Parallel.each(lattice.rows(), row -> {
            double y = lattice.y(row);
            double left = lattice.left();
            double cell = lattice.cell();
            float[] values = grid.values;
            int columns = grid.columns;
            for (int column = 0, i = row * columns; column < columns; column++, i++)
                values[i] = (float) formula.at(i, left + column * cell, y);
        });
        return grid;
    }

    public Lattice lattice() {
        return lattice;
    }

    /** The live array, row by row. */
    public float[] values() {
        return values;
    }

    public float get(int index) {
        return values[index];
    }

    public void set(int index, double value) {
        values[index] = (float) value;
    }

    /** The node's value; beyond the edge, the edge's. */
    public float get(int column, int row) {
        return values[
                (row < 0 ? 0 : row < rows ? row : rows - 1) * columns
                        + (column < 0 ? 0 : column < columns ? column : columns - 1)];
    }

    public Grid copy() {
        return new Grid(lattice, values.clone());
    }

    /** The same values on a lattice that has been moved. It shares them with this grid. */
    public Grid shifted(Point by) {
        return new Grid(
                new Lattice(lattice.left() + by.x(), lattice.top() + by.y(), lattice.cell(), columns, rows), values);
    }

    public Grid map(DoubleUnaryOperator change) {
        Grid grid = new Grid(lattice);
        Parallel.each(rows, row -> {
            for (int i = row * columns, end = i + columns; i < end; i++)
                grid.values[i] = (float) change.applyAsDouble(values[i]);
        });
        return grid;
    }

    public Grid resampled(Lattice other) {
        return of(other, (i, x, y) -> at(x, y));
    }

    public double max() {
        float max = -Float.MAX_VALUE;
        for (float value : values) if (value > max) max = value;
        return max;
    }

    public double at(Point point) {
        return at(point.x(), point.y());
    }

    /** Bilinear interpolation. */
    public double at(double x, double y) {
        double u = (x - lattice.left()) * density;
        double v = (y - lattice.top()) * density;
        u = u > 0 ? (u < columns - 1 ? u : columns - 1.000001) : 0;
        v = v > 0 ? (v < rows - 1 ? v : rows - 1.000001) : 0;
        int column = (int) u;
        int row = (int) v;
        int i = row * columns + column;
        float[] nodes = values;
        double top = nodes[i] + (nodes[i + 1] - nodes[i]) * (u - column);
        double bottom = nodes[i + columns] + (nodes[i + columns + 1] - nodes[i + columns]) * (u - column);
        return top + (bottom - top) * (v - row);
    }

    /** Catmull-Rom interpolation, whose slope is continuous, so shading shows no cells. */
    public double smoothAt(double x, double y) {
        double u = (x - lattice.left()) * density;
        double v = (y - lattice.top()) * density;
        int column = (int) u - (u < 0 ? 1 : 0);
        int row = (int) v - (v < 0 ? 1 : 0);
        double t = u - column;
        return spline(
                across(column, row - 1, t),
                across(column, row, t),
                across(column, row + 1, t),
                across(column, row + 2, t),
                v - row);
    }

    private double across(int column, int row, double t) {
        if (column < 1 || column > columns - 3 || row < 0 || row >= rows)
            return spline(get(column - 1, row), get(column, row), get(column + 1, row), get(column + 2, row), t);
        int i = row * columns + column;
        return spline(values[i - 1], values[i], values[i + 1], values[i + 2], t);
    }

    /** The same surface with a node added between each two, as {@link #smoothAt} would give it but far faster. */
    public Grid doubled() {
        Grid fine =
                new Grid(new Lattice(lattice.left(), lattice.top(), lattice.cell() / 2, 2 * columns - 1, 2 * rows - 1));
        int wide = fine.columns;
        float[] out = fine.values;
        Parallel.each(rows, row -> {
            for (int c = 0, i = row * columns, k = 2 * row * wide; c < columns; c++, i++, k += 2) {
                out[k] = values[i];
                if (c < columns - 1)
                    out[k + 1] = (9 * (values[i] + values[i + 1])
                                    - values[c > 0 ? i - 1 : i]
                                    - values[c < columns - 2 ? i + 2 : i + 1])
                            / 16;
            }
        });
        Parallel.each(rows - 1, row -> {
            int above = row > 0 ? 2 * wide : 0;
            int below = row < rows - 2 ? 4 * wide : 2 * wide;
            for (int k = 2 * row * wide, end = k + wide; k < end; k++)
                out[k + wide] = (9 * (out[k] + out[k + 2 * wide]) - out[k - above] - out[k + below]) / 16;
        });
        return fine;
    }

    private static double spline(double a, double b, double c, double d, double t) {
        return b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)));
    }

    /** The gradient, measured over one cell either way. */
    public Point slope(Point at) {
        double step = lattice.cell();
        return new Point(
                        at(at.x() + step, at.y()) - at(at.x() - step, at.y()),
                        at(at.x(), at.y() + step) - at(at.x(), at.y() - step))
                .times(0.5 / step);
    }

    /** A Gaussian blur; {@code sigma} is in the lattice's units, not in cells. */
    public Grid blurred(double sigma) {
        double cells = sigma / lattice.cell();
        if (cells > 4) {
            // A wide blur keeps nothing fine, so it can run on a coarser lattice.
            double cell = lattice.cell() * Math.floor(cells / 2);
            Grid coarse = of(
                    Lattice.covering(lattice.bounds(), cell),
                    (i, x, y) -> (at(x - cell / 4, y - cell / 4)
                                    + at(x + cell / 4, y - cell / 4)
                                    + at(x - cell / 4, y + cell / 4)
                                    + at(x + cell / 4, y + cell / 4))
                            / 4);
            return coarse.blurred(Math.min(sigma, 4 * cell)).doubled().resampled(lattice);
        }
        int reach = (int) Math.ceil(2.5 * cells);
        float[] kernel = new float[2 * reach + 1];
        double total = 0;
        for (int k = -reach; k <= reach; k++) total += Math.exp(-0.5 * k * k / (cells * cells));
        for (int k = -reach; k <= reach; k++)
            kernel[k + reach] = (float) (Math.exp(-0.5 * k * k / (cells * cells)) / total);
        Grid result = new Grid(lattice);
        Parallel.each(rows, row -> blurRow(row, kernel, result.values));
        return result;
    }

    /** Down the columns and then along the row, using the kernel's symmetry. */
    private void blurRow(int row, float[] kernel, float[] out) {
        int reach = kernel.length / 2;
        int width = columns;
        int start = row * width;
        float[] source = values;
        float[] line = new float[width + 2 * reach];
        float middle = kernel[reach];
        for (int c = 0; c < width; c++) line[reach + c] = middle * source[start + c];
        for (int k = 1; k <= reach; k++) {
            int above = Math.max(0, row - k) * width;
            int below = Math.min(rows - 1, row + k) * width;
            float weight = kernel[reach + k];
            for (int c = 0; c < width; c++) line[reach + c] += weight * (source[above + c] + source[below + c]);
        }
        Arrays.fill(line, 0, reach, line[reach]);
        Arrays.fill(line, reach + width, line.length, line[reach + width - 1]);
        for (int c = 0; c < width; c++) out[start + c] = middle * line[reach + c];
        for (int k = 1; k <= reach; k++) {
            float weight = kernel[reach + k];
            for (int c = 0; c < width; c++) out[start + c] += weight * (line[reach + c - k] + line[reach + c + k]);
        }
    }
}
