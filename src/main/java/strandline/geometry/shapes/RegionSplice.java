package strandline.geometry.shapes;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import strandline.geometry.Box;
import strandline.geometry.Point;

/**
 * Changes a small part of a large region at the cost of the part. The change is made to a cutting, and the edges that it
 * takes away and adds there are spliced into the whole rings.
 */
final class RegionSplice {
    private static final int FEWEST_VERTICES = 1500;
    private static final double LARGEST_SHARE = 0.3;

    private record Edge(Point from, Point to) {}

    private final List<Line> rings;
    private final Box reach;
    private final List<Line> result = new ArrayList<>();
    /** The stretches that have yet to be joined into rings, by their first points. */
    private final Map<Point, List<Point>> stretches = new LinkedHashMap<>();

    private RegionSplice(List<Line> rings, Box reach) {
        this.rings = rings;
        this.reach = reach;
    }

    /** Empty where it would save little, or where rings touch, which only the whole overlay can sort out. */
    static Optional<Region> of(Region whole, Box reach, UnaryOperator<Region> change) {
        RegionSplice regionSplice = new RegionSplice(whole.rings(), reach);
        return regionSplice.window().flatMap(window -> regionSplice.made(whole, window, change));
    }

    /** A box that holds the whole of every edge in reach. */
    private Optional<Box> window() {
        int all = rings.stream().mapToInt(Line::size).sum();
        if (all < FEWEST_VERTICES) return Optional.empty();
        List<Point> ends = new ArrayList<>();
        for (Line ring : rings)
            ring.forEdgesNear(reach, end -> {
                ends.add(ring.point(end - 1));
                ends.add(ring.point(end));
            });
        return ends.size() > 2 * LARGEST_SHARE * all
                ? Optional.empty()
                : Optional.of(Box.of(ends).union(reach).grown(0.5).rounded());
    }

    private Optional<Region> made(Region whole, Box window, UnaryOperator<Region> change) {
        Region cutting = whole.clipped(window);
        List<Edge> before = edges(cutting);
        List<Edge> after = edges(change.apply(cutting));
        if (touch(before) || touch(after)) return Optional.empty();
        Set<Edge> gone = new HashSet<>(before);
        List<Edge> come = after.stream().filter(edge -> !gone.remove(edge)).toList();
        int leaving = 0;
        for (Line ring : rings) if (cut(ring, gone) && !window.contains(ring.bounds())) leaving++;
        come.forEach(edge -> stretches.put(edge.from(), List.of(edge.from(), edge.to())));
        if (!gone.isEmpty() || !joined()) return Optional.empty();
        Region spliced = new Region(Region.nested(result));
        // Two rings that have become one may have touched beyond the cutting.
        return leaving > 1 && !spliced.isValid() ? Optional.empty() : Optional.of(spliced);
    }

    private static List<Edge> edges(Region region) {
        List<Edge> edges = new ArrayList<>();
        for (Line ring : region.rings())
            for (int i = 1; i < ring.size(); i++) edges.add(new Edge(ring.point(i - 1), ring.point(i)));
        return edges;
    }

    private static boolean touch(List<Edge> edges) {
        Set<Point> seen = new HashSet<>();
        return !edges.stream().allMatch(edge -> seen.add(edge.from()));
    }

    /** Keeps the ring whole, or the stretches between its edges that are gone; those are struck off. */
    private boolean cut(Line ring, Set<Edge> gone) {
        List<Integer> gaps = new ArrayList<>();
        ring.forEdgesNear(reach, end -> {
            if (gone.remove(new Edge(ring.point(end - 1), ring.point(end)))) gaps.add(end);
        });
        if (gaps.isEmpty()) {
            result.add(ring);
            return false;
        }
        int corners = ring.size() - 1;
        gaps.add(gaps.get(0) + corners);
        for (int k = 1; k < gaps.size(); k++) {
            List<Point> stretch = new ArrayList<>();
            for (int i = gaps.get(k - 1), end = gaps.get(k); i < end; i++)
                stretch.add(ring.point(i < corners ? i : i - corners));
            if (stretch.size() > 1) stretches.put(stretch.get(0), stretch);
        }
        return true;
    }

    private boolean joined() {
        for (Point start : List.copyOf(stretches.keySet())) {
            if (!stretches.containsKey(start)) continue;
            List<Point> ring = new ArrayList<>();
            Point at = start;
            do {
                List<Point> next = stretches.remove(at);
                if (next == null) return false;
                ring.addAll(next);
                at = next.get(next.size() - 1);
            } while (!at.equals(start));
            result.add(Line.of(ring));
        }
        return true;
    }
}
