package strandline.io.importing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import strandline.geometry.Box;
import strandline.geometry.DistanceField;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.style.Colour;

/** Finds the land in a coloured map: all that is not the colour of its sea, without the lettering and lines that cross either. */
final class ColourSurvey {
    /** In nodes: a pen line or a river has no core this deep, and a sea or a country has one of the next depth. */
    private static final double LINE_DEPTH = 2.4;

    private static final double BROAD_DEPTH = 9;
    /** A change of colour smaller than this, over four nodes, is shading and no edge. */
    private static final int SMOOTH = 12;

    private static final int STRONG_CHROMA = 28;

    private final Lattice lattice;
    private final boolean[] plain;
    private final Palette palette;
    private final boolean[] inside;
    private final boolean[] rim;

    ColourSurvey(int[] pixels, Palette palette, Lattice lattice, Box window) {

        this.palette = palette;
        this.lattice = lattice;
        inside = Blobs.where(lattice, i -> window.contains(lattice.point(i)));
        int down = 2 * lattice.columns();
        IntBinaryOperator apart = (one, other) -> Hues.apart(new Colour(pixels[one]), new Colour(pixels[other]));
        plain = Blobs.core(
                Blobs.where(
                        lattice,
                        i -> inside[i]
                                && i >= down
                                && i < pixels.length - down
                                && Math.max(apart.applyAsInt(i - 2, i + 2), apart.applyAsInt(i - down, i + down))
                                        < SMOOTH),
                1.2,
                lattice);
        rim = Blobs.where(lattice, i -> inside[i] && window.inset(lattice.point(i)) < 3 * lattice.cell());
    }

    private double share(IntPredicate test, boolean[] among) {
        int all = 0;
        int passed = 0;
        for (int i = 0; i < among.length; i++) {
            if (!among[i]) continue;
            all++;
            if (test.test(i)) passed++;
        }
        return (double) passed / Math.max(1, all);
    }

    private boolean isBroad(IntPredicate test) {
        boolean[] core = Blobs.core(Blobs.where(lattice, i -> inside[i] && test.test(i)), BROAD_DEPTH, lattice);
        return share(i -> core[i], inside) > 0.002;
    }

    /** Positive on land. Empty if colour does not tell, as in a pen drawing. */
    Optional<Grid> land(Notes notes) {
        Set<Integer> blues = colours(index -> Hues.isWatery(palette.colour(index)));
        IntPredicate coloured = i -> Hues.chroma(palette.colour(palette.at(i))) >= STRONG_CHROMA;
        IntPredicate blue = i -> blues.contains(palette.at(i));
        // Blue on plain paper, and clear of its edge, is an island in blue ink.
        boolean byHue = isBroad(blue)
                && isBroad(blue.negate())
                && (share(blue, rim) > 0.05 || (isBroad(coloured.and(blue.negate())) && share(coloured, rim) > 0.5));
        int edge = IntStream.range(0, palette.size())
                .boxed()
                .max(Comparator.comparingDouble(index -> share(i -> palette.at(i) == index, rim)))
                .orElse(0);
        // On a tinted map, the sea is the coolest of the colours that lie in broad, plain stretches.
        int coolest = colours(index -> share(i -> palette.at(i) == index && plain[i], inside) > 0.03).stream()
                .max(Comparator.comparingInt(this::coolness))
                .orElse(edge);
        boolean darkEdge = Hues.light(palette.colour(edge)) < 110;
        int seed = !darkEdge
                        && coolness(coolest) > coolness(edge) + 25
                        && Hues.chroma(palette.colour(edge)) >= STRONG_CHROMA
                        && Hues.degrees(palette.colour(coolest)) > 20
                        && Hues.chroma(palette.colour(coolest)) < Hues.chroma(palette.colour(edge))
                ? coolest
                : edge;
        Set<Integer> sea = shadingFrom(byHue ? blues : Set.of(seed));
        IntPredicate wet = i -> sea.contains(palette.at(i));
        if (!byHue) {
            boolean paperOnATable = share(wet, rim) > 0.9 && share(wet, inside) < 0.35 && darkEdge;
            if (paperOnATable || !isBroad(coloured.and(wet.negate())) || !isBroad(wet)) return Optional.empty();
            // Lakes in a land on plain paper.
            if (isBroad(coloured.and(wet.negate()).and(blue.negate()))) sea.addAll(blues);
        }
        notes.add((byHue
                        ? "Blue and sea green were taken as water"
                        : "The colour " + palette.colour(seed).hex() + " and its shades were taken as sea")
                + ", and every other colour as land; --swap exchanges them.");
        return Optional.of(withoutLines(wet));
    }

    private Set<Integer> colours(IntPredicate test) {
        return IntStream.range(0, palette.size()).filter(test).boxed().collect(Collectors.toSet());
    }

    private int coolness(int index) {
        return palette.colour(index).blue() - palette.colour(index).red();
    }

    private Grid withoutLines(IntPredicate wet) {
        boolean[] water = Blobs.core(Blobs.where(lattice, i -> wet.test(i) || !inside[i]), 0.6 * LINE_DEPTH, lattice);
        boolean[] dry = Blobs.core(Blobs.where(lattice, i -> !wet.test(i) || !inside[i]), LINE_DEPTH, lattice);
        Blobs pools = new Blobs(Blobs.where(lattice, i -> inside[i] && water[i]), lattice);
        boolean[] deep = Blobs.core(water, LINE_DEPTH, lattice);
        // Blue shadows on mountains and the bends of rivers are no lakes.
        boolean[] real = new boolean[pools.count()];
        for (int pool = 1; pool < real.length; pool++)
            real[pool] = Arrays.stream(pools.nodes(pool)).filter(i -> deep[i]).count() > 12;
        Grid toWater = DistanceField.toNodes(Blobs.where(lattice, i -> real[pools.at(i)]), lattice);
        Grid toLand = DistanceField.toNodes(Blobs.where(lattice, i -> inside[i] && dry[i]), lattice);
        return Grid.of(
                        lattice,
                        (i, x, y) -> toWater.get(i) + 0.4 * LINE_DEPTH * lattice.cell() > toLand.get(i) ? 1 : -1)
                .blurred(1.1 * lattice.cell());
    }

    /** The colours given, and those that they shade into with no edge between, as deep water does into shallows. */
    private Set<Integer> shadingFrom(Set<Integer> start) {
        Blobs stretches = new Blobs(plain, lattice);
        int[] wet = new int[palette.size()];
        int[] all = new int[palette.size()];
        for (int number = 1; number < stretches.count(); number++) {
            int[] nodes = stretches.nodes(number);
            boolean sea = Arrays.stream(nodes)
                            .filter(node -> start.contains(palette.at(node)))
                            .count()
                    > 0.08 * nodes.length;
            for (int node : nodes) {
                all[palette.at(node)]++;
                if (sea) wet[palette.at(node)]++;
            }
        }
        Set<Integer> found = colours(index -> start.contains(index) || wet[index] > 0.6 * all[index]);
        // The shallows' last tint lies among the lines along the shore, where nothing is plain.
        Set<Integer> dry = colours(index -> !found.contains(index) && all[index] > 0.004 * plain.length);
        found.addAll(colours(index -> !dry.contains(index)
                && !dry.isEmpty()
                && nearness(index, found) < 0.6 * nearness(index, dry)
                && Hues.light(palette.colour(index))
                        > 0.6
                                * found.stream()
                                        .mapToDouble(other -> Hues.light(palette.colour(other)))
                                        .min()
                                        .orElse(0)));
        return found;
    }

    /** By tint alone, whatever the shade. */
    private double nearness(int index, Set<Integer> others) {
        Colour own = palette.colour(index);
        return others.stream()
                .map(palette::colour)
                .mapToDouble(other -> Math.hypot(
                                own.blue() - own.red() - other.blue() + other.red(),
                                own.green() - own.red() - other.green() + other.red())
                        + 0.15 * Math.abs(Hues.light(own) - Hues.light(other)))
                .min()
                .orElse(0);
    }
}
