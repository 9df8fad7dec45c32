package strandline.io.importing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import strandline.geometry.Box;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.style.Colour;

/** Knows a compass, a title or a legend from an island, once they have all been traced as land. */
final class Ornaments {
    /** An ornament is smaller than this share of the largest land. */
    private static final double LARGEST_SHARE = 0.4;

    private static final int EDGE = 40;

    private final int[] pixels;
    private final Palette palette;
    private final Lattice lattice;
    private final Blobs blobs;
    private final boolean[] core;

    Ornaments(Grid land, int[] pixels, Palette palette, Box window) {
        this.pixels = pixels;
        this.palette = palette;
        lattice = land.lattice();
        boolean[] dry = Blobs.where(lattice, i -> land.get(i) > 0 && window.contains(lattice.point(i)));
        blobs = new Blobs(dry, lattice);
        core = Blobs.core(dry, 5, lattice);
    }

    /** The number of the island or ornament at a node, or 0. */
    int at(int node) {
        return blobs.at(node);
    }

    Set<Integer> found() {
        int chief = IntStream.range(0, blobs.count())
                .boxed()
                .max(Comparator.comparingInt(blobs::size))
                .orElse(0);
        double[] usual = colours(blobs.nodes(chief));
        return IntStream.range(1, blobs.count())
                .filter(number -> blobs.size(number) < LARGEST_SHARE * blobs.size(chief) && isOne(number, usual))
                .boxed()
                .collect(Collectors.toSet());
    }

    private double[] colours(int[] nodes) {
        double[] shares = new double[palette.size()];
        for (int node : nodes) shares[palette.at(node)] += 1.0 / nodes.length;
        return shares;
    }

    private boolean isOne(int number, double[] usual) {
        int[] nodes = blobs.nodes(number);
        Box box = Blobs.bounds(nodes, lattice).grown(lattice.cell() / 2);
        double[] own = colours(nodes);
        double shared = IntStream.range(0, own.length)
                .mapToDouble(index -> Math.min(own[index], 6 * usual[index]))
                .sum();
        int[] within = Arrays.stream(nodes).filter(node -> core[node]).toArray();
        // Too thin to have an inside: lettering, if it is in ink that the land has little of.
        if (within.length < 20)
            return shared < 0.5
                    || Arrays.stream(nodes)
                                    .mapToDouble(node -> Hues.light(new Colour(pixels[node])))
                                    .average()
                                    .orElse(0)
                            < 0.62
                                    * IntStream.range(0, usual.length)
                                            .mapToDouble(index -> usual[index] * Hues.light(palette.colour(index)))
                                            .sum();
        double busy = (double) Arrays.stream(within)
                        .filter(node -> node + lattice.columns() + 1 < pixels.length
                                && Hues.apart(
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
                        .filter(node -> blobs.at(lattice.index(middle.plus(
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
