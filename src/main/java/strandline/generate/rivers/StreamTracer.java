package strandline.generate.rivers;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import strandline.geometry.grid.Drainage;
import strandline.geometry.grid.Grid;

/** Reads streams off a drainage: each is traced from its foot up its largest feeder. */
public final class StreamTracer {
    /** Of the flow that a river needs at its mouth. */
    private static final double TRIBUTARY_FLOW_SHARE = 0.6;
    /** A stream is traced up until its flow is this many times less than a mouth needs. */
    private static final double MOUTH_TO_SPRING_RATIO = 9;

    private StreamTracer() {}

    /** Each stream's nodes from source to mouth, every stream after the one it joins. */
    public static List<int[]> of(Drainage drainage, Grid heights, float[] flow, double least, double highest) {

        int[] mainDonor = new int[flow.length];
        Arrays.fill(mainDonor, -1);
        for (int rank = 0; rank < drainage.count(); rank++) {
            int node = drainage.node(rank);
            int below = drainage.receiver(node);
            if (mainDonor[below] < 0 || flow[node] > flow[mainDonor[below]]) mainDonor[below] = node;
        }
        List<int[]> streams = new ArrayList<>();
        for (int rank = 0; rank < drainage.count(); rank++) {
            int foot = drainage.node(rank);
            int below = drainage.receiver(foot);
            if (flow[foot] < (drainage.receiver(below) == below ? least : TRIBUTARY_FLOW_SHARE * least)
                    || (mainDonor[below] == foot && drainage.receiver(below) != below)) continue;
            Deque<Integer> nodes = new ArrayDeque<>(List.of(below));
            // A river is drawn well above where it becomes worth drawing, but not up among the peaks.
            for (int node = foot;
                    node >= 0
                            && flow[node] > least / MOUTH_TO_SPRING_RATIO
                            && (heights.get(node) < highest || flow[node] > least);
                    node = mainDonor[node]) nodes.addFirst(node);
            if (nodes.size() > 3)
                streams.add(nodes.stream().mapToInt(Integer::intValue).toArray());
        }
        return streams;
    }
}
