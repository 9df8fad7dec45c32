package strandline.io.export.raster;

import java.util.Arrays;
import strandline.geometry.grid.NodeQueue;

/** A canonical prefix code of at most 15 bits a symbol, as deflate wants it (RFC 1951, 3.2.2). */
final class HuffmanCode {
    private static final int LONGEST = 15;

    private HuffmanCode() {}

    /** Code lengths for two or more symbols. One that was never counted still gets a code. */
    static int[] lengths(int[] counts) {
        for (int floor = 1; ; floor *= 2) {
            int[] lengths = depths(counts, floor);
            if (Arrays.stream(lengths).allMatch(length -> length <= LONGEST)) return lengths;
        }
    }

    /** Raising the rarest counts to a floor makes the tree shallower. */
    private static int[] depths(int[] counts, int floor) {
        int[] parent = new int[2 * counts.length - 1];
        float[] weight = new float[parent.length];
        NodeQueue lightest = new NodeQueue();
        for (int node = 0; node < parent.length; node++) {
            if (node < counts.length) weight[node] = Math.max(floor, counts[node]);
            for (int branch = 0; branch < 2 && node >= counts.length; branch++) {
                int child = lightest.take();
                parent[child] = node;
                weight[node] += weight[child];
            }
            lightest.add(node, weight[node]);
        }
        int[] depth = new int[parent.length];
        for (int node = parent.length - 2; node >= 0; node--) depth[node] = depth[parent[node]] + 1;
        return Arrays.copyOf(depth, counts.length);
    }

    /** Each symbol's bits, the first to be sent lowest. */
    static int[] codes(int[] lengths) {
        int[] codes = new int[lengths.length];
        for (int length = 1, next = 0; length <= LONGEST; length++, next *= 2) {
            for (int symbol = 0; symbol < lengths.length; symbol++) {
                if (lengths[symbol] == length) codes[symbol] = Integer.reverse(next++) >>> (32 - length);
            }
        }
        return codes;
    }
}
