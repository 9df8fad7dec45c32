package strandline.geometry.grid;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import strandline.geometry.Lattice;
import strandline.geometry.Point;

/** Least-cost search over a lattice, in eight directions. */
public final class CostField {
    /** What a step between neighbouring nodes costs for each unit of its length; infinite if it is barred. */
    @FunctionalInterface
    public interface Toll {
        double of(int from, int to);
    }

    private final Lattice lattice;
    private final float[] cost;
    private final int[] previous;
    private final int[] origin;

    private CostField(Lattice lattice) {
        this.lattice = lattice;
        cost = new float[lattice.size()];
        previous = new int[lattice.size()];
        origin = new int[lattice.size()];
        Arrays.fill(cost, Float.POSITIVE_INFINITY);
        Arrays.fill(origin, -1);
    }

    /** For each node, which of the sources reaches it most cheaply, or -1. */
    public static int[] territories(Lattice lattice, List<Integer> sources, Toll toll) {
        CostField field = new CostField(lattice);
        field.search(sources, -1, 0, Double.POSITIVE_INFINITY, toll);
        return field.origin;
    }

    /** The nodes of the cheapest way, or none if it would cost more than the budget. No toll may be below {@code cheapest}. */
    public static List<Integer> route(Lattice lattice, int from, int to, double cheapest, double budget, Toll toll) {
        CostField field = new CostField(lattice);
        field.search(List.of(from), to, cheapest, budget, toll);
        Deque<Integer> nodes = new ArrayDeque<>();
        for (int node = to; field.origin[to] >= 0 && node >= 0; node = field.previous[node]) nodes.addFirst(node);
        return List.copyOf(nodes);
    }

    private void search(List<Integer> sources, int goal, double cheapest, double budget, Toll toll) {
        int columns = lattice.columns();
        int[] around = {-1, 1, -columns, columns, -columns - 1, -columns + 1, columns - 1, columns + 1};
        boolean[] done = new boolean[cost.length];
        Point target = lattice.point(Math.max(0, goal));
        NodeQueue open = new NodeQueue();
        for (int i = 0; i < sources.size(); i++) {
            int source = sources.get(i);
            cost[source] = 0;
            previous[source] = -1;
            origin[source] = i;
            open.add(source, 0);
        }
        while (!open.isEmpty()) {
            int node = open.take();
            if (node == goal) return;
            if (done[node] || lattice.onBorder(node)) continue;
            done[node] = true;
            for (int k = 0; k < around.length; k++) {
                int next = node + around[k];
                if (done[next]) continue;
                float total = (float) (cost[node] + toll.of(node, next) * lattice.cell() * (k < 4 ? 1 : Math.sqrt(2)));
                if (total >= cost[next]) continue;
                double estimate =
                        total + (goal < 0 ? 0 : cheapest * lattice.point(next).distance(target));
                if (estimate > budget) continue;
                cost[next] = total;
                previous[next] = node;
                origin[next] = origin[node];
                open.add(next, (float) estimate);
            }
        }
    }
}
