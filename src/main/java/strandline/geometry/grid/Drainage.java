package strandline.geometry.grid;

import java.util.function.IntToDoubleFunction;
import strandline.common.Parallel;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;

/**
 * Where water goes on a surface, by Priority-Flood (Barnes, Lehman and Mulla). Every node drains to an outlet: a
 * node at or below zero, or one on the border.
 */
public final class Drainage {
    private final Lattice lattice;
    private final Grid filled;
    private final int[] receiver;
    private final int[] order;
    private int count;

    /** The noise breaks ties between the eight directions, which would otherwise give straight, parallel valleys. */
    public Drainage(Grid surface, Noise wander) {
        lattice = surface.lattice();
        filled = surface.copy();
        receiver = new int[lattice.size()];
        order = new int[lattice.size()];
        int columns = lattice.columns();
        int[] around = {-1, 1, -columns, columns, -columns - 1, -columns + 1, columns - 1, columns + 1};
        flood(around);
        float[] level = filled.values();
        double diagonal = Math.sqrt(0.5);
        Parallel.each(lattice.rows(), row -> {
            for (int i = row * columns; i < (row + 1) * columns; i++) {
                if (receiver[i] == i) continue;
                double steepest = 0;
                int luck = wander.hash(i, 0);
                for (int k = 0; k < around.length; k++) {
                    double drop = level[i] - level[i + around[k]];
                    if (drop <= 0) continue;
                    drop *= (k < 4 ? 1 : diagonal) * (0.35 + ((luck >>> (4 * k)) & 15) / 16.0);
                    if (drop > steepest) {
                        steepest = drop;
                        receiver[i] = i + around[k];
                    }
                }
            }
        });
    }

    private void flood(int[] around) {
        float[] level = filled.values();
        int columns = lattice.columns();
        for (int i = 0, column = 0; i < level.length; i++, column = column == columns - 1 ? 0 : column + 1)
            receiver[i] =
                    level[i] <= 0 || column == 0 || column == columns - 1 || i < columns || i >= level.length - columns
                            ? i
                            : -1;
        NodeQueue open = new NodeQueue();
        boolean[] reached = new boolean[level.length];
        for (int i = 0; i < level.length; i++) {
            if (receiver[i] >= 0) continue;
            for (int k = 0; k < around.length; k++) {
                int outlet = i + around[k];
                if (receiver[outlet] == outlet && !reached[outlet]) {
                    reached[outlet] = true;
                    open.add(outlet, level[outlet]);
                }
            }
        }
        while (!open.isEmpty()) {
            int node = open.take();
            if (receiver[node] != node) order[count++] = node;
            for (int step : around) {
                int next = node + step;
                if (next < 0 || next >= level.length || receiver[next] >= 0) continue;
                receiver[next] = node;
                if (level[next] <= level[node]) level[next] = Math.nextUp(level[node]);
                open.add(next, level[next]);
            }
        }
    }

    public Lattice lattice() {
        return lattice;
    }

    /** The surface with every hollow filled to its spill point. */
    public Grid filled() {
        return filled;
    }

    /** The node that this one drains to; an outlet drains to itself. */
    public int receiver(int node) {
        return receiver[node];
    }

    /** How many nodes are not outlets. */
    public int count() {
        return count;
    }

    /** Those nodes by rank, each after its receiver. */
    public int node(int rank) {
        return order[rank];
    }

    /** The rain that passes through each node. */
    public float[] accumulate(IntToDoubleFunction rain) {
        float[] flow = new float[receiver.length];
        for (int rank = count - 1; rank >= 0; rank--) {
            int node = order[rank];
            flow[node] += (float) rain.applyAsDouble(node);
            flow[receiver[node]] += flow[node];
        }
        return flow;
    }

    /** The length of the step from the node to its receiver, in cells. */
    public double step(int node) {
        int offset = Math.abs(receiver[node] - node);
        return offset == 1 || offset == lattice.columns() ? 1 : Math.sqrt(2);
    }
}
