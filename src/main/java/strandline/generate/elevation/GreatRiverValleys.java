package strandline.generate.elevation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.CostField;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/**
 * Lays out the valleys of one or two great rivers, for {@link Erosion} to start from. Left to itself, water takes the
 * shortest way to the sea, and every river is short. Routes from the foot of the mountains to a far, gentle shore are
 * tried, and the one that runs longest through open country wins.
 */
final class GreatRiverValleys {
    // Lengths are on A3 and grow with the sheet.
    private static final double CELL_MM = 3;
    private static final int TRIES = 14;
    private static final double SHORTEST_MM = 60;
    private static final double LONGEST_MM = 190;
    private static final double APART_MM = 38;
    private static final double UPLIFT_TOLL = 30;
    private static final double SHORE_TOLL = 7;

    private GreatRiverValleys() {}

    /** Each runs from its source to its mouth. {@code shore} is the distance inland, with small lakes counted as land. */
    static List<Line> of(ShoreDistances ground, Grid shore, Grid uplift, Box frame, int wanted, SeededRandom random) {
        double unit = ground.unit();
        Lattice lattice = Lattice.covering(frame, CELL_MM * unit);
        Noise bends = random.noise("bends");
        Grid inland = Grid.of(lattice, (i, x, y) -> shore.at(x, y) / unit);
        Grid bulk = inland.blurred(15 * unit);
        List<Line> valleys = new ArrayList<>();
        for (int count = 0; count < wanted; count++) {
            Grid taken = DistanceField.toLines(valleys, lattice);
            Grid toll = Grid.of(
                    lattice,
                    (i, x, y) -> inland.get(i) <= 0 || taken.get(i) < APART_MM * unit / 2
                            ? Double.POSITIVE_INFINITY
                            : Math.exp(1.3 * bends.at(new Point(x, y), 30 * unit))
                                    + UPLIFT_TOLL * uplift.at(x, y)
                                    + SHORE_TOLL
                                            * Scalars.ease(
                                                    24,
                                                    3,
                                                    Math.min(
                                                            Math.max(inland.get(i), bulk.get(i)),
                                                            frame.inset(x, y) / unit)));
            IntPredicate open = i -> taken.get(i) > APART_MM * unit && frame.inset(lattice.point(i)) > 14 * unit;
            List<Integer> mouths = IntStream.range(0, lattice.size())
                    .filter(i -> inland.get(i) > 0
                            && inland.get(i) < CELL_MM
                            && bulk.get(i) > -2.5
                            && bulk.get(i) < 6
                            && uplift.at(lattice.point(i)) < 0.08
                            && open.test(i))
                    .boxed()
                    .toList();
            List<Integer> sources = IntStream.range(0, lattice.size())
                    .filter(i -> inland.get(i) > 14 && uplift.at(lattice.point(i)) < 0.3 && open.test(i))
                    .boxed()
                    .toList();
            if (mouths.isEmpty() || sources.isEmpty()) break;
            List<List<Integer>> ends = IntStream.range(0, TRIES)
                    .mapToObj(i -> {
                        int mouth = random.pick(mouths);
                        return List.of(
                                Stream.generate(() -> random.pick(sources))
                                        .limit(12)
                                        .max(Comparator.comparingDouble(source -> 300 * uplift.at(lattice.point(source))
                                                - Math.abs(lattice.point(source).distance(lattice.point(mouth)) / unit
                                                        - 0.75 * LONGEST_MM)))
                                        .orElseThrow(),
                                mouth);
                    })
                    .toList();
            Parallel.map(
                            ends,
                            pair -> CostField.route(
                                    lattice,
                                    pair.get(0),
                                    pair.get(1),
                                    0.3,
                                    12 * LONGEST_MM * unit,
                                    (from, to) -> toll.get(to)))
                    .stream()
                    .filter(nodes -> nodes.size() * CELL_MM > SHORTEST_MM)
                    .max(Comparator.comparingDouble(nodes -> nodes.stream()
                                    .mapToDouble(node ->
                                            Math.min(26, inland.get(node)) - 16 - 60 * uplift.at(lattice.point(node)))
                                    .sum()
                            - 150
                                    * ground.roughness(
                                            lattice.point(nodes.get(nodes.size() - 1))
                                                    .x(),
                                            lattice.point(nodes.get(nodes.size() - 1))
                                                    .y())))
                    .ifPresent(nodes -> valleys.add(Curves.smoothed(
                            Line.of(nodes.stream().map(lattice::point).toList()), 4 * unit, unit)));
        }
        return valleys;
    }

    /** For every node, the length of its way down to a valley, plus a little for the way along that to the sea. */
    static Grid descent(List<Line> valleys, Lattice lattice) {
        boolean[] bed = new boolean[lattice.size()];
        double[] left = new double[lattice.size()];
        for (Line valley : valleys) {
            MeasuredLine measured = new MeasuredLine(Curves.resampled(valley, lattice.cell() / 2));
            for (int i = 0; i < measured.line().size(); i++) {
                int node = lattice.index(measured.line().point(i));
                bed[node] = true;
                left[node] = measured.length() - measured.distanceTo(i);
            }
        }
        int[] nearest = DistanceField.nearestSites(bed, lattice);
        return Grid.of(
                lattice,
                (i, x, y) -> nearest[i] < 0
                        ? 1e6
                        : lattice.point(nearest[i]).distance(new Point(x, y)) + 0.06 * left[nearest[i]]);
    }
}
