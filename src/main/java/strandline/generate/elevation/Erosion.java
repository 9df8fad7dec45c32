package strandline.generate.elevation;

import java.util.List;
import strandline.common.Scalars;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Drainage;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Line;

/**
 * Relief in balance between uplift and stream power (Braun and Willett): a node stands above the one it drains to by
 * uplift over a power of its catchment. Each pass finds where water runs and moves the heights towards that balance, so
 * large streams lie in flat valleys and small ones on steep slopes. Working from coarse to fine lets great valleys
 * settle before small ones. The passes are counted, not run until nothing moves; no sediment is laid down, and the
 * final smoothing can leave hollows for the caller to fill.
 */
final class Erosion {
    private static final double CONCAVITY = 0.42;
    /** Cells in a step, and passes at that step. */
    private static final int[][] SCHEDULE = {{4, 8}, {2, 4}, {1, 2}};

    /** On A3: how far valleys are bent off the lattice's directions. */
    private static final double CRUMPLE_MM = 2.6;

    private static final double CRUMPLE_WAVELENGTH_MM = 24;
    /** Noise of 1 multiplies the uplift by e to this power. */
    private static final double ROCK_CONTRAST = 0.75;

    private static final double ROCK_WAVELENGTH_CELLS = 4.5;
    /** Lumps added at each stage give new streams somewhere to start. */
    private static final double LUMP_WAVELENGTH_CELLS = 5;
    /** Added to every catchment, so that ridges do not become spikes. */
    private static final int HILLSLOPE_CATCHMENT_CELLS = 3;
    /** How far one pass moves a height towards its balance. */
    private static final double RELAXATION_SHARE = 0.65;

    /** Water makes for a great valley until that is this many times as far as the sea. */
    private static final double VALLEY_PULL = 5;

    private Erosion() {}

    /** Relief in arbitrary units on the shore grid's lattice, and zero in water. */
    static Grid carve(Grid uplift, Grid shore, double unit, SeededRandom random) {
        return carve(uplift, shore, List.of(), unit, random);
    }

    /** The land starts out sloping towards the given valleys, so they gather most of its water. */
    static Grid carve(Grid uplift, Grid shore, List<Line> valleys, double unit, SeededRandom random) {
        // Water on a lattice favours eight directions. Eroding a crumpled copy of the land and smoothing it out
        // again bends those valleys every way.
        Noise crumple = random.noise("crumple");
        Lattice coarse = Lattice.covering(shore.lattice().bounds(), 1.5 * unit);
        Grid east = Grid.of(
                coarse,
                (i, x, y) ->
                        CRUMPLE_MM * unit * crumple.fractal(new Point(x, y), CRUMPLE_WAVELENGTH_MM * unit, 3, 0.42));
        Grid south = Grid.of(
                coarse,
                (i, x, y) -> CRUMPLE_MM
                        * unit
                        * crumple.fractal(new Point(y + 999, x), CRUMPLE_WAVELENGTH_MM * unit, 3, 0.42));
        Grid crumpled = Grid.of(shore.lattice(), (i, x, y) -> {
            // Far out at sea, nothing that could be fetched is land.
            if (shore.get(i) < -7 * unit) return shore.get(i);
            Point source = new Point(x, y);
            for (int step = 0; step < 3; step++) source = new Point(x - east.at(source), y - south.at(source));
            return shore.at(source);
        });
        Grid relief = balanced(
                uplift,
                crumpled,
                valleys.isEmpty()
                        ? crumpled
                        : Grid.of(crumpled.lattice(), pulled(GreatRiverValleys.descent(valleys, coarse), crumpled)),
                random);
        return Grid.of(
                shore.lattice(),
                (i, x, y) ->
                        shore.get(i) <= 0 ? 0 : Math.max(0, relief.smoothAt(x + east.at(x, y), y + south.at(x, y))));
    }

    private static Grid.Formula pulled(Grid descent, Grid shore) {
        return (i, x, y) -> Math.min(VALLEY_PULL * shore.get(i), 0.05 + descent.at(x, y));
    }

    private static Grid balanced(Grid uplift, Grid shore, Grid fall, SeededRandom random) {
        Noise rock = random.noise("rock");
        Noise lumps = random.noise("lumps");
        Lattice fine = shore.lattice();
        Grid height = uplift;
        for (int[] stage : SCHEDULE) {
            Lattice lattice = stage[0] == 1 ? fine : Lattice.covering(fine.bounds(), fine.cell() * stage[0]);
            boolean first = stage[0] == SCHEDULE[0][0];
            Grid coarser = height;
            // Patches of harder rock make streams wind.
            Grid rise = Grid.of(
                    lattice,
                    (i, x, y) -> shore.at(x, y) <= 0
                            ? 0
                            : uplift.at(x, y)
                                    * Math.exp(ROCK_CONTRAST
                                            * rock.at(new Point(x, y), ROCK_WAVELENGTH_CELLS * lattice.cell())));
            height = Grid.of(lattice, (i, x, y) -> {
                double inland = shore.at(x, y) / fine.cell();
                if (inland <= 0) return 0;
                double lump = lumps.fractal(new Point(x, y), LUMP_WAVELENGTH_CELLS * lattice.cell(), 2, 0.6);
                return Math.max(
                        1e-4,
                        first
                                ? (fall.equals(shore)
                                        ? Math.sqrt(inland) * (rise.get(i) + 0.02) * (1 + 0.5 * lump)
                                        : Math.max(0, fall.at(x, y))
                                                / fine.cell()
                                                * (uplift.at(x, y) + 0.02)
                                                * (1 + 0.15 * lump)
                                                / 3)
                                : coarser.at(x, y) + 1.5 * stage[0] * rise.get(i) * lump);
            });
            for (int pass = 0; pass < stage[1]; pass++)
                relax(height, rise, stage[0], random.noise("wander" + stage[0] + pass));
        }
        return height.blurred(0.5 * fine.cell());
    }

    private static void relax(Grid height, Grid rise, int cells, Noise wander) {
        Drainage drainage = new Drainage(height, wander);
        float[] catchment = drainage.accumulate(node -> cells * cells);
        float[] balanced = new float[catchment.length];
        for (int rank = 0; rank < drainage.count(); rank++) {
            int node = drainage.node(rank);
            balanced[node] = (float) (balanced[drainage.receiver(node)]
                    + drainage.step(node)
                            * cells
                            * rise.get(node)
                            * 2
                            / Math.pow(catchment[node] + HILLSLOPE_CATCHMENT_CELLS, CONCAVITY));
            height.set(node, Scalars.mix(height.get(node), balanced[node], RELAXATION_SHARE));
        }
    }
}
