package strandline.io.importing.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;

/** The connected parts of a mask, numbered from 1; 0 is all that is not in it. */
public final class ConnectedComponents {
    private final int[] numbers;
    private final List<int[]> nodes = new ArrayList<>(List.<int[]>of(new int[0]));

    public ConnectedComponents(boolean[] mask, Lattice lattice) {
        numbers = new int[mask.length];
        int columns = lattice.columns();
        int[] queue = new int[mask.length];
        for (int start = 0; start < mask.length; start++) {
            if (!mask[start] || numbers[start] != 0) continue;
            numbers[start] = nodes.size();
            queue[0] = start;
            int end = 1;
            for (int next = 0; next < end; next++) {
                int node = queue[next];
                for (int side = 0; side < 4; side++) {
                    int other = side == 0
                            ? (node % columns == 0 ? -1 : node - 1)
                            : side == 1
                                    ? ((node + 1) % columns == 0 ? -1 : node + 1)
                                    : side == 2 ? node - columns : node + columns;
                    if (other < 0 || other >= mask.length || !mask[other] || numbers[other] != 0) continue;
                    numbers[other] = nodes.size();
                    queue[end++] = other;
                }
            }
            nodes.add(Arrays.copyOf(queue, end));
        }
    }

    public static boolean[] where(Lattice lattice, IntPredicate test) {
        boolean[] mask = new boolean[lattice.size()];
        for (int i = 0; i < mask.length; i++) mask[i] = test.test(i);
        return mask;
    }

    /** What is left of a mask when so many nodes are pared from its edge. */
    static boolean[] core(boolean[] mask, double depth, Lattice lattice) {
        Grid toEdge = DistanceField.toNodes(where(lattice, i -> !mask[i]), lattice);
        return where(lattice, i -> toEdge.get(i) > depth * lattice.cell());
    }

    public int at(int node) {
        return numbers[node];
    }

    /** One more than the last number. */
    public int count() {
        return nodes.size();
    }

    int[] nodes(int number) {
        return nodes.get(number);
    }

    public int size(int number) {
        return nodes.get(number).length;
    }

    static Box bounds(int[] nodes, Lattice lattice) {
        return Box.of(() -> Arrays.stream(nodes).mapToObj(lattice::point).iterator());
    }
}
