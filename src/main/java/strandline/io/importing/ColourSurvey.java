package strandline.io.importing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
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
    private static final int SMOOTH = 9;

    private static final int STRONG_CHROMA = 28;

    private final Lattice lattice;
    private final int[] pixels;
    private final Palette palette;
    private final boolean[] inside;
    private final boolean[] rim;

    ColourSurvey(int[] pixels, Palette palette, Lattice lattice, Box window) {
        this.pixels = pixels;
        this.palette = palette;
        this.lattice = lattice;
        inside = Blobs.where(lattice, i -> window.contains(lattice.point(i)));
        rim = Blobs.where(lattice, i -> inside[i] && window.inset(lattice.point(i)) < 3 * lattice.cell());
    }

    private double share(IntPredicate test, boolean[] among) {
        return (double) IntStream.range(0, among.length)
                        .filter(i -> among[i] && test.test(i))
                        .count()
                / Math.max(
                        1,
                        IntStream.range(0, among.length).filter(i -> among[i]).count());
    }

    private boolean isBroad(IntPredicate test) {
        boolean[] core = Blobs.core(Blobs.where(lattice, i -> inside[i] && test.test(i)), BROAD_DEPTH, lattice);
        return share(i -> core[i], inside) > 0.002;
    }

    /** Positive on land. Empty if colour does not tell, as in a pen drawing. */
    Optional<Grid> land(Notes notes) {
        Set<Integer> blues = IntStream.range(0, palette.size())
                .filter(index -> Hues.isWatery(palette.colour(index)))
                .boxed()
                .collect(Collectors.toSet());
        Set<Integer> blue = shadingFrom(
                blues, index -> Hues.degrees(palette.colour(index)) > 105 || Hues.chroma(palette.colour(index)) < 12);
        IntPredicate coloured = i -> Hues.chroma(palette.colour(palette.at(i))) >= STRONG_CHROMA;
        IntPredicate watery = i -> blue.contains(palette.at(i));
        // Blue on plain paper, and clear of its edge, is an island in blue ink.
        boolean byHue = isBroad(watery)
                && isBroad(watery.negate())
                && (share(watery, rim) > 0.05
                        || (isBroad(coloured.and(watery.negate())) && share(coloured, rim) > 0.5));
        int edge = IntStream.range(0, palette.size())
                .boxed()
                .max(Comparator.comparingDouble(index -> share(i -> palette.at(i) == index, rim)))
                .orElse(0);
        Set<Integer> sea = byHue ? blue : shadingFrom(Set.of(edge), index -> true);
        IntPredicate wet = i -> sea.contains(palette.at(i));
        if (!byHue) {
            boolean paperOnATable =
                    share(wet, rim) > 0.9 && share(wet, inside) < 0.35 && Hues.light(palette.colour(edge)) < 110;
            if (paperOnATable || !isBroad(coloured.and(wet.negate())) || !isBroad(wet)) return Optional.empty();
            // Lakes in a land on plain paper.
            if (isBroad(coloured.and(wet.negate()).and(watery.negate()))) sea.addAll(blue);
        }
        notes.add((byHue
                        ? "Blue and sea green were taken as water"
                        : "The colour around the edge (" + palette.colour(edge).hex() + ") was taken as sea")
                + ", and every other colour as land; --swap exchanges them.");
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
        return Optional.of(Grid.of(
                        lattice,
                        (i, x, y) -> toWater.get(i) + 0.4 * LINE_DEPTH * lattice.cell() > toLand.get(i) ? 1 : -1)
                .blurred(1.1 * lattice.cell()));
    }

    /** The colours given, and those that they shade into with no edge between, as deep water does into shallows. */
    private Set<Integer> shadingFrom(Set<Integer> start, IntPredicate allowed) {
        int[][] smooth = new int[palette.size()][palette.size()];
        int[][] all = new int[palette.size()][palette.size()];
        for (int step : new int[] {1, lattice.columns()}) {
            for (int i = 2 * step; i < pixels.length - 2 * step; i++) {
                int one = palette.at(i - 2 * step);
                int other = palette.at(i + 2 * step);
                if (one == other || !inside[i]) continue;
                all[one][other]++;
                if (Hues.apart(new Colour(pixels[i - 2 * step]), new Colour(pixels[i + 2 * step])) < SMOOTH)
                    smooth[one][other]++;
            }
        }
        Set<Integer> found = new HashSet<>(start);
        for (int round = 0; round < palette.size(); round++) {
            for (int index = 0; index < palette.size(); index++) {
                int own = index;
                int gentle = found.stream()
                        .mapToInt(other -> smooth[own][other] + smooth[other][own])
                        .sum();
                int outward = IntStream.range(0, palette.size())
                        .filter(other -> !found.contains(other))
                        .map(other -> smooth[own][other] + smooth[other][own])
                        .sum();
                if (allowed.test(index)
                        && gentle > 100
                        && gentle > 0.3 * outward
                        && gentle
                                > 0.5
                                        * found.stream()
                                                .mapToInt(other -> all[own][other] + all[other][own])
                                                .sum()) found.add(index);
            }
        }
        return found;
    }
}
