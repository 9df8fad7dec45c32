package strandline.geometry.shapes;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** The nearest neighbours of many points, found without comparing every pair. */
public final class NearestNeighbours {
    private NearestNeighbours() {}

    /** For each point, the indices of up to {@code count} others: the nearest first, and of two as near the earlier. */
    public static int[][] ofEach(List<Point> points, int count) {
        BoxIndex<Integer> index =
                new BoxIndex<>(IntStream.range(0, points.size()).boxed().toList(), i -> Box.around(points.get(i), 0));
        int wanted = Math.min(count, points.size() - 1);
        double spacing = Math.max(1e-3, Box.of(points).longSide() / Math.sqrt(points.size()));
        int[][] nearest = new int[points.size()][];
        for (int i = 0; i < nearest.length; i++) nearest[i] = around(i, points, index, wanted, spacing);
        return nearest;
    }

    private static int[] around(int own, List<Point> points, BoxIndex<Integer> index, int wanted, double reach) {
        Point at = points.get(own);
        int[] found = index.meeting(Box.around(at, 1.001 * reach)).stream()
                .filter(other -> other != own && at.distance(points.get(other)) <= reach)
                .sorted(Comparator.comparingDouble(other -> at.distance(points.get(other))))
                .limit(wanted)
                .mapToInt(Integer::intValue)
                .toArray();
        return found.length == wanted ? found : around(own, points, index, wanted, 2 * reach);
    }
}
