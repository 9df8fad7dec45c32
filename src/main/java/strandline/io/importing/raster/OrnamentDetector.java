package strandline.io.importing.raster;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.style.Colour;

/** Knows a compass, a title or a legend from an island, once they have all been traced as land. */
public final class OrnamentDetector {
    /** An ornament is smaller than this share of the largest land. */
    private static final double LARGEST_SHARE = 0.4;

    private static final int EDGE = 40;

    private final int[] pixels;
    private final ReducedPalette reducedPalette;
    private final Lattice lattice;
    private final ConnectedComponents connectedComponents;
    private final boolean[] core;

    public OrnamentDetector(Grid land, int[] pixels, ReducedPalette reducedPalette, Box window) {
        this.pixels = pixels;
        this.reducedPalette = reducedPalette;
        lattice = land.lattice();
        boolean[] dry = ConnectedComponents.where(lattice, i -> land.get(i) > 0 && window.contains(lattice.point(i)));
        connectedComponents = new ConnectedComponents(dry, lattice);
        core = ConnectedComponents.core(dry, 5, lattice);
    }

    /** The number of the island or ornament at a node, or 0. */
    public int at(int node) {
        return connectedComponents.at(node);
    }

    public Set<Integer> found() {
        int chief = IntStream.range(0, connectedComponents.count())
                .boxed()
                .max(Comparator.comparingInt(connectedComponents::size))
                .orElse(0);
        double[] usual = colours(connectedComponents.nodes(chief));
        return IntStream.range(1, connectedComponents.count())
                .filter(number -> connectedComponents.size(number) < LARGEST_SHARE * connectedComponents.size(chief)
                        && isOne(number, usual))
                .boxed()
                .collect(Collectors.toSet());
    }

    private double[] colours(int[] nodes) {
        double[] shares = new double[reducedPalette.size()];
        for (int node : nodes) shares[reducedPalette.at(node)] += 1.0 / nodes.length;
        return shares;
    }

    private boolean isOne(int number, double[] usual) {
        int[] nodes = connectedComponents.nodes(number);
        Box box = ConnectedComponents.bounds(nodes, lattice).grown(lattice.cell() / 2);
        double[] own = colours(nodes);
        double shared = IntStream.range(0, own.length)
                .mapToDouble(index -> Math.min(own[index], 6 * usual[index]))
                .sum();
        int[] within = Arrays.stream(nodes).filter(node -> core[node]).toArray();
        // Too thin to have an inside: lettering, if it is in ink that the land has little of.
        if (within.length < 20)
            return shared < 0.5
                    || Arrays.stream(nodes)
                                    .mapToDouble(node -> LandAndSeaColours.light(new Colour(pixels[node])))
                                    .average()
                                    .orElse(0)
                            < 0.62
                                    * IntStream.range(0, usual.length)
                                            .mapToDouble(index -> usual[index]
                                                    * LandAndSeaColours.light(reducedPalette.colour(index)))
                                            .sum();
        double busy = (double) Arrays.stream(within)
                        .filter(node -> node + lattice.columns() + 1 < pixels.length
                                && LandAndSeaColours.apart(
                                                new Colour(pixels[node]),
                                                new Colour(pixels[node + lattice.columns() + 1]))
                                        > EDGE)
                        .count()
                / within.length;
        double filled = nodes.length * Math.pow(lattice.cell(), 2) / (box.width() * box.height());
        Point middle = Arrays.stream(nodes)
                .mapToObj(lattice::point)
                .reduce(Point.ZERO, Point::plus)
                .times(1.0 / nodes.length);
        ToDoubleFunction<UnaryOperator<Point>> overlap = turn -> (double) Arrays.stream(nodes)
                        .filter(node -> connectedComponents.at(lattice.index(middle.plus(
                                        turn.apply(lattice.point(node).minus(middle)))))
                                == number)
                        .count()
                / nodes.length;
        boolean rose =
                overlap.applyAsDouble(Point::outward) > (filled < 0.5 ? 0.8 : 0.9) && (busy > 0.02 || filled < 0.45);
        boolean plaque = filled > 0.9
                || (filled > 0.7 && overlap.applyAsDouble(point -> new Point(-point.x(), point.y())) > 0.965);
        return rose || (plaque && busy > 0.01) || (busy > 0.08 && shared < 0.5);
    }
}
