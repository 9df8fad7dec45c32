package strandline.geometry.grid;

import java.util.Arrays;

/** A binary heap of lattice nodes, least key first, held in primitive longs because it runs over whole grids. */
public final class NodeQueue {
    private long[] heap = new long[1024];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void add(int node, float key) {
        int bits = Float.floatToIntBits(key);
        long entry = ((long) (bits ^ ((bits >> 31) & Integer.MAX_VALUE)) << 32) | node;
        if (size == heap.length) heap = Arrays.copyOf(heap, size * 2);
        rise(size++, entry);
    }

    private void rise(int from, long entry) {
        long[] entries = heap;
        int i = from;
        for (; i > 0 && entries[(i - 1) >> 1] > entry; i = (i - 1) >> 1) entries[i] = entries[(i - 1) >> 1];
        entries[i] = entry;
    }

    public int take() {
        int node = (int) heap[0];
        long[] entries = heap;
        int count = --size;
        long entry = entries[count];
        // The hole sinks to a leaf by the minor child, chosen without a branch, which could not be predicted.
        int i = 0;
        for (int child = 1; child < count; child = 2 * i + 1) {
            child += (int) (((entries[child + 1] >> 1) - (entries[child] >> 1)) >>> 63);
            entries[i] = entries[child];
            i = child;
        }
        rise(i, entry);
        return node;
    }
}
