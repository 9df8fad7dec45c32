package strandline.io.importing.raster;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.io.importing.ImportNotes;
import strandline.style.Colour;

/** Finds the land in a coloured map: all that is not the colour of its sea, without the lettering and lines that cross either. */
public final class ColourLandFinder {
    /** In nodes: a pen line or a river has no core this deep, and a sea or a country has one of the next depth. */
    private static final double LINE_DEPTH = 2.4;

    private static final double BROAD_DEPTH = 9;
    /** A change of colour smaller than this, over four nodes, is shading and no edge. */
    private static final int SMOOTH = 12;

    private static final int STRONG_CHROMA = 28;

    private final Lattice lattice;
    private final boolean[] plain;
    private final ReducedPalette reducedPalette;
    private final boolean[] inside;
    private final boolean[] rim;

    public ColourLandFinder(int[] pixels, ReducedPalette reducedPalette, Lattice lattice, Box window) {

        this.reducedPalette = reducedPalette;
        this.lattice = lattice;
        inside = ConnectedComponents.where(lattice, i -> window.contains(lattice.point(i)));
        int down = 2 * lattice.columns();
        IntBinaryOperator apart =
                (one, other) -> LandAndSeaColours.apart(new Colour(pixels[one]), new Colour(pixels[other]));
        plain = ConnectedComponents.core(
                ConnectedComponents.where(
                        lattice,
                        i -> inside[i]
                                && i >= down
                                && i < pixels.length - down
                                && Math.max(apart.applyAsInt(i - 2, i + 2), apart.applyAsInt(i - down, i + down))
                                        < SMOOTH),
                1.2,
                lattice);
        rim = ConnectedComponents.where(lattice, i -> inside[i] && window.inset(lattice.point(i)) < 3 * lattice.cell());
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
        boolean[] core = ConnectedComponents.core(
                ConnectedComponents.where(lattice, i -> inside[i] && test.test(i)), BROAD_DEPTH, lattice);
        return share(i -> core[i], inside) > 0.002;
    }

    /** Positive on land. Empty if colour does not tell, as in a pen drawing. */
    public Optional<Grid> land(ImportNotes notes) {
        Set<Integer> blues = colours(index -> LandAndSeaColours.isWatery(reducedPalette.colour(index)));
        IntPredicate coloured =
                i -> LandAndSeaColours.chroma(reducedPalette.colour(reducedPalette.at(i))) >= STRONG_CHROMA;
        IntPredicate blue = i -> blues.contains(reducedPalette.at(i));
        // Blue on plain paper, and clear of its edge, is an island in blue ink.
        boolean byHue = isBroad(blue)
                && isBroad(blue.negate())
                && (share(blue, rim) > 0.05 || (isBroad(coloured.and(blue.negate())) && share(coloured, rim) > 0.5));
        int edge = IntStream.range(0, reducedPalette.size())
                .boxed()
                .max(Comparator.comparingDouble(index -> share(i -> reducedPalette.at(i) == index, rim)))
                .orElse(0);
        // On a tinted map, the sea is the coolest of the colours that lie in broad, plain stretches.
        int coolest = colours(index -> share(i -> reducedPalette.at(i) == index && plain[i], inside) > 0.03).stream()
                .max(Comparator.comparingInt(this::coolness))
                .orElse(edge);
        boolean darkEdge = LandAndSeaColours.light(reducedPalette.colour(edge)) < 110;
        int seed = !darkEdge
                        && coolness(coolest) > coolness(edge) + 25
                        && LandAndSeaColours.chroma(reducedPalette.colour(edge)) >= STRONG_CHROMA
                        && LandAndSeaColours.degrees(reducedPalette.colour(coolest)) > 20
                        && LandAndSeaColours.chroma(reducedPalette.colour(coolest))
                                < LandAndSeaColours.chroma(reducedPalette.colour(edge))
                ? coolest
                : edge;
        Set<Integer> sea = shadingFrom(byHue ? blues : Set.of(seed));
        IntPredicate wet = i -> sea.contains(reducedPalette.at(i));
        if (!byHue) {
            boolean paperOnATable = share(wet, rim) > 0.9 && share(wet, inside) < 0.35 && darkEdge;
            if (paperOnATable || !isBroad(coloured.and(wet.negate())) || !isBroad(wet)) return Optional.empty();
            // Lakes in a land on plain paper.
            if (isBroad(coloured.and(wet.negate()).and(blue.negate()))) sea.addAll(blues);
        }
        notes.add((byHue
                        ? "Blue and sea green were taken as water"
                        : "The colour " + reducedPalette.colour(seed).hex() + " and its shades were taken as sea")
                + ", and every other colour as land; --swap exchanges them.");
        return Optional.of(withoutLines(wet));
    }

    private Set<Integer> colours(IntPredicate test) {
        return IntStream.range(0, reducedPalette.size()).filter(test).boxed().collect(Collectors.toSet());
    }

    private int coolness(int index) {
        return reducedPalette.colour(index).blue()
                - reducedPalette.colour(index).red();
    }

    private Grid withoutLines(IntPredicate wet) {
        boolean[] water = ConnectedComponents.core(
                ConnectedComponents.where(lattice, i -> wet.test(i) || !inside[i]), 0.6 * LINE_DEPTH, lattice);
        boolean[] dry = ConnectedComponents.core(
                ConnectedComponents.where(lattice, i -> !wet.test(i) || !inside[i]), LINE_DEPTH, lattice);
        ConnectedComponents pools =
                new ConnectedComponents(ConnectedComponents.where(lattice, i -> inside[i] && water[i]), lattice);
        boolean[] deep = ConnectedComponents.core(water, LINE_DEPTH, lattice);
        // Blue shadows on mountains and the bends of rivers are no lakes.
        boolean[] real = new boolean[pools.count()];
        for (int pool = 1; pool < real.length; pool++)
            real[pool] = Arrays.stream(pools.nodes(pool)).filter(i -> deep[i]).count() > 12;
        Grid toWater = DistanceField.toNodes(ConnectedComponents.where(lattice, i -> real[pools.at(i)]), lattice);
        Grid toLand = DistanceField.toNodes(ConnectedComponents.where(lattice, i -> inside[i] && dry[i]), lattice);
        return Grid.of(
                        lattice,
                        (i, x, y) -> toWater.get(i) + 0.4 * LINE_DEPTH * lattice.cell() > toLand.get(i) ? 1 : -1)
                .blurred(1.1 * lattice.cell());
    }

    /** The colours given, and those that they shade into with no edge between, as deep water does into shallows. */
    private Set<Integer> shadingFrom(Set<Integer> start) {
        ConnectedComponents stretches = new ConnectedComponents(plain, lattice);
        int[] wet = new int[reducedPalette.size()];
        int[] all = new int[reducedPalette.size()];
        for (int number = 1; number < stretches.count(); number++) {
            int[] nodes = stretches.nodes(number);
            boolean sea = Arrays.stream(nodes)
                            .filter(node -> start.contains(reducedPalette.at(node)))
                            .count()
                    > 0.08 * nodes.length;
            for (int node : nodes) {
                all[reducedPalette.at(node)]++;
                if (sea) wet[reducedPalette.at(node)]++;
            }
        }
        Set<Integer> found = colours(index -> start.contains(index) || wet[index] > 0.6 * all[index]);
        // The shallows' last tint lies among the lines along the shore, where nothing is plain.
        Set<Integer> dry = colours(index -> !found.contains(index) && all[index] > 0.004 * plain.length);
        found.addAll(colours(index -> !dry.contains(index)
                && !dry.isEmpty()
                && nearness(index, found) < 0.6 * nearness(index, dry)
                && LandAndSeaColours.light(reducedPalette.colour(index))
                        > 0.6
                                * found.stream()
                                        .mapToDouble(other -> LandAndSeaColours.light(reducedPalette.colour(other)))
                                        .min()
                                        .orElse(0)));
        return found;
    }

    /** By tint alone, whatever the shade. */
    private double nearness(int index, Set<Integer> others) {
        Colour own = reducedPalette.colour(index);
        return others.stream()
                .map(reducedPalette::colour)
                .mapToDouble(other -> Math.hypot(
                                own.blue() - own.red() - other.blue() + other.red(),
                                own.green() - own.red() - other.green() + other.red())
                        + 0.15 * Math.abs(LandAndSeaColours.light(own) - LandAndSeaColours.light(other)))
                .min()
                .orElse(0);
    }
}
