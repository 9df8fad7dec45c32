package strandline.io.importing.raster;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.io.importing.ImportNotes;

/** Finds the land in a two-colour mask, or inside the outlines of a scan or a photo under uneven light. */
public final class SketchTracer {
    public static final int WORKING_PX = 1000;
    /** Gaps in a pen line are closed up to each of these radii in turn, in nodes. */
    private static final double[] GAP_RADII = {2, 4, 7, 12, 18};
    /** Smaller enclosures, as a share of the picture, are loops in handwriting. */
    private static final double SMALLEST_SHARE = 0.0004;

    /** What lies around the paper is taken for a table if it is less bright than this share of the paper. */
    private static final double TABLE_SHADE = 0.62;

    private final Grid light;
    private final Lattice lattice;

    private SketchTracer(Grid light) {
        this.light = light;
        lattice = light.lattice();
    }

    /** Positive on land. */
    public static Optional<Grid> trace(Grid light, ImportNotes notes) {
        SketchTracer tracer = new SketchTracer(light);
        Optional<Grid> mask = tracer.mask();
        Optional<Grid> land = mask.or(tracer::outlines);
        if (land.isPresent())
            notes.add((mask.isPresent()
                            ? "The shade around most of the edge was taken as sea, and the other as land"
                            : "What lies along most of the edge was taken as sea, what a line parts from that as land, and a loop within land as a lake")
                    + "; --swap exchanges land and sea.");
        return land;
    }

    private double quantile(Grid grid, double share) {
        return Scalars.quantile(
                IntStream.range(0, lattice.size() / 7)
                        .mapToDouble(i -> grid.get(7 * i))
                        .toArray(),
                share);
    }

    /** Two flat colours, each in broad areas. The sea is the one that holds most of the border. */
    private Optional<Grid> mask() {
        double dark = quantile(light, 0.005);
        double bright = quantile(light, 0.995);
        double middle = (dark + bright) / 2;
        long flat = IntStream.range(0, lattice.size())
                .filter(i -> Math.abs(light.get(i) - middle) > 0.42 * (bright - dark))
                .count();
        if (bright - dark < 0.05 || flat < 0.8 * lattice.size()) return Optional.empty();
        double sign = Math.signum(IntStream.range(0, lattice.size())
                        .filter(lattice::onBorder)
                        .mapToDouble(i -> Math.signum(middle - light.get(i)))
                        .sum()
                - 0.5);
        Grid land = light.map(value -> sign * (value - middle) / (bright - dark));
        boolean[] sea = where(i -> land.get(i) <= 0);
        return DistanceField.toNodes(sea, lattice).max() > 16 * lattice.cell()
                ? Optional.of(land.blurred(0.7 * lattice.cell()))
                : Optional.empty();
    }

    private boolean[] where(IntPredicate test) {
        return ConnectedComponents.where(lattice, test);
    }

    private Optional<Grid> outlines() {
        Grid soft = light.blurred(0.8 * lattice.cell());
        Grid rough = soft.blurred(14 * lattice.cell());
        // The paper's own brightness: a wide blur, taken again with the ink lifted out.
        Grid paper = Grid.of(lattice, (i, x, y) -> Math.max(soft.get(i), rough.get(i)))
                .blurred(10 * lattice.cell());
        Grid darkness = Grid.of(lattice, (i, x, y) -> 1 - soft.get(i) / Math.max(0.02, paper.get(i)));
        double grain = quantile(darkness, 0.84) - quantile(darkness, 0.5);
        double threshold = quantile(darkness, 0.5)
                + Math.max(Math.min(5 * grain, 0.2), Math.max(0.05, 0.3 * quantile(darkness, 0.998)));
        Grid toInk = DistanceField.toNodes(where(i -> darkness.get(i) > threshold), lattice);
        Grid best = null;
        double most = 0.003 * lattice.size();
        for (double radius : GAP_RADII) {
            Grid land = enclosed(where(i -> toInk.get(i) > radius * lattice.cell()));
            double area = (double) IntStream.range(0, lattice.size())
                    .filter(i -> land.get(i) > 0)
                    .count();
            // A wider closing blurs detail, so it must find much more land to be worth it.
            if (area > 1.3 * most && followsTheInk(land, toInk)) {
                best = land;
                most = area;
            }
        }
        return Optional.ofNullable(best).map(land -> land.blurred(1.3 * lattice.cell()));
    }

    /** A closing that is too wide for the drawing parts land from sea across bare paper. */
    private boolean followsTheInk(Grid land, Grid toInk) {
        int[] shore = IntStream.range(lattice.columns(), lattice.size())
                .filter(i -> !lattice.onBorder(i)
                        && (land.get(i) != land.get(i - 1) || land.get(i) != land.get(i - lattice.columns())))
                .toArray();
        return Arrays.stream(shore)
                        .filter(i -> toInk.get(i) < 3 * lattice.cell())
                        .count()
                > 0.8 * shore.length;
    }

    /** Gives the ink to the nearest open area, then calls an area land if an odd number of lines part it from the outside. */
    private Grid enclosed(boolean[] open) {
        ConnectedComponents connectedComponents = new ConnectedComponents(open, lattice);
        int[] area =
                IntStream.range(0, open.length).map(connectedComponents::at).toArray();
        List<Integer> sizes = IntStream.range(0, connectedComponents.count())
                .mapToObj(connectedComponents::size)
                .toList();
        List<Double> brightness = IntStream.range(0, connectedComponents.count())
                .mapToObj(number -> Arrays.stream(connectedComponents.nodes(number))
                        .mapToDouble(light::get)
                        .average()
                        .orElse(0))
                .toList();
        int[] nearest = DistanceField.nearestSites(
                where(i -> open[i] && sizes.get(area[i]) > SMALLEST_SHARE * open.length), lattice);
        if (nearest[0] < 0) return new Grid(lattice);
        Map<Integer, Set<Integer>> neighbours = new TreeMap<>();
        Map<Integer, Integer> onBorder = new TreeMap<>();
        for (int i = 0; i < open.length; i++) {
            int own = area[nearest[i]];
            if (lattice.onBorder(i)) onBorder.merge(own, 1, Integer::sum);
            for (int step :
                    lattice.onBorder(i) ? new int[0] : new int[] {-1, 1, -lattice.columns(), lattice.columns()}) {
                if (area[nearest[i + step]] != own)
                    neighbours.computeIfAbsent(own, key -> new TreeSet<>()).add(area[nearest[i + step]]);
            }
        }
        int border = Collections.max(onBorder.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        // A dark table around the paper is not the sea; the paper is.
        int outside = neighbours.getOrDefault(border, Set.of()).stream()
                .filter(inner -> brightness.get(border) < TABLE_SHADE * brightness.get(inner)
                        && neighbours.getOrDefault(inner, Set.of()).size() > 1)
                .max(Comparator.comparing(sizes::get))
                .orElse(border);
        Map<Integer, Integer> depth = new HashMap<>();
        Set<Integer> starts = new TreeSet<>(List.of(outside, border));
        // The grain of a table can split it into many areas.
        double paper = brightness.get(sizes.indexOf(Collections.max(sizes)));
        onBorder.keySet().stream()
                .filter(edge -> brightness.get(edge) < TABLE_SHADE * paper)
                .forEach(starts::add);
        neighbours.getOrDefault(outside, Set.of()).stream()
                .filter(inner -> neighbours.getOrDefault(inner, Set.of()).size() > 1
                        && !onBorder.containsKey(inner)
                        && isFrame(connectedComponents.nodes(inner)))
                .forEach(starts::add);
        Deque<Integer> queue = new ArrayDeque<>(starts);
        queue.forEach(start -> depth.put(start, 0));
        while (!queue.isEmpty()) {
            int next = queue.remove();
            for (int other : neighbours.getOrDefault(next, Set.of()))
                if (depth.putIfAbsent(other, depth.getOrDefault(next, 0) + 1) == null) queue.add(other);
        }
        return Grid.of(lattice, (i, x, y) -> depth.getOrDefault(area[nearest[i]], 0) % 2 == 1 ? 1 : -1);
    }

    /** Whether an area, with all that lies in it, is a box that takes most of the picture, as a frame drawn by hand is. */
    private boolean isFrame(int[] nodes) {
        Box box = ConnectedComponents.bounds(nodes, lattice);
        Box page = lattice.bounds();
        double reach = 0.05 * page.longSide();
        return box.width() > 0.7 * page.width()
                && box.height() > 0.7 * page.height()
                && box.outline().corners().stream()
                        .allMatch(corner -> Arrays.stream(nodes)
                                .anyMatch(node -> lattice.point(node).distance(corner) < reach));
    }
}
