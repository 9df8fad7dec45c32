package strandline.generate.labels;

import java.util.function.IntUnaryOperator;
import strandline.geometry.Box;
import strandline.geometry.Lattice;

/** Running sums of a weight at each node of a lattice, so that the total in any box costs four look-ups. */
final class BoxSums {
    private final Lattice lattice;
    private final int stride;
    private final int[] sums;

    BoxSums(Lattice lattice, IntUnaryOperator weight) {
        this.lattice = lattice;
        stride = lattice.columns() + 1;
        sums = new int[stride * (lattice.rows() + 1)];
        for (int row = 0, node = 0; row < lattice.rows(); row++) {
            int run = 0;
            for (int column = 0; column < lattice.columns(); column++) {
                run += weight.applyAsInt(node++);
                sums[(row + 1) * stride + column + 1] = sums[row * stride + column + 1] + run;
            }
        }
    }

    /** The weight within a margin of a box, times the area of a cell. */
    double area(Box box, double margin) {
        return total(box, margin, false) * lattice.cell() * lattice.cell();
    }

    /** The mean weight within a margin of a box. */
    double mean(Box box, double margin) {
        return total(box, margin, true);
    }

    private double total(Box box, double margin, boolean averaged) {
        int left = edge(box.minX() - margin - lattice.left(), lattice.columns());
        int right = edge(box.maxX() + margin - lattice.left(), lattice.columns());
        int top = edge(box.minY() - margin - lattice.top(), lattice.rows());
        int bottom = edge(box.maxY() + margin - lattice.top(), lattice.rows());
        double total = sums[bottom * stride + right]
                - sums[bottom * stride + left]
                - sums[top * stride + right]
                + sums[top * stride + left];
        return averaged ? total / Math.max(1, (right - left) * (bottom - top)) : total;
    }

    /** How many nodes lie before an offset. */
    private int edge(double offset, int nodes) {
        return Math.max(0, Math.min(nodes, (int) (offset / lattice.cell() + 1)));
    }
}
