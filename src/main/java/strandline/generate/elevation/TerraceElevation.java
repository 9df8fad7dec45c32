package strandline.generate.elevation;

import java.util.List;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.generate.GeneratorSettings;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;

/**
 * Each contour is the last one shrunk by a smooth, random amount; the same outward gives the depths. Starting at the
 * shore, every level measures the distance from the contour before it, climbs one step over a width that noise varies,
 * and hands its upper edge to the next. Steepness pushes the climb to the back of each step, leaving a flat and a
 * cliff. The first step under water is a shelf, wider off gentle shores. The land may run out before the last level,
 * and nothing is eroded or drained.
 */
public final class TerraceElevation implements ElevationGenerator {
    private static final Parameter.Amount LEVELS = Parameter.count(
                    "levels", 2, 16, 8, "How many terraces climb from the shore")
            .shownAs("Terraces", Measure.COUNT);
    private static final Parameter.Amount VARIATION = Parameter.amount(
                    "variation", 0, 1, 0.75, "How much a terrace's width changes along it")
            .shownAs("Variation", Measure.PERCENT);
    private static final Parameter.Amount STEEPNESS = Parameter.amount(
                    "steepness", 0, 1, 0.6, "From even slopes to flat steps with cliffs")
            .shownAs("Steepness", Measure.PERCENT);
    private static final double SEA_REACH_MM = 55;

    /** At full variation, noise of 1 multiplies a terrace's width by e to this power. */
    private static final double VARIATION_GAIN = 1.3;

    private static final double VARIATION_WAVELENGTH_MM = 45;
    /** This and the next two are shares of an even step: the reach over the number of levels. */
    private static final double SHELF_WIDTH_SHARE = 2;

    private static final double ROUGH_SHELF_LOSS_SHARE = 1.6;
    private static final double TERRACE_WIDTH_SHARE = 0.85;
    private static final double EDGE_BLUR_MM = 0.9;
    /** How much of a step is level at full steepness. */
    private static final double FLAT_SHARE = 0.6;

    @Override
    public String name() {
        return "terraces";
    }

    @Override
    public String summary() {
        return "Stepped land and sea floor, contour by contour from the shore";
    }

    @Override
    public List<Parameter> parameters() {
        return ElevationGenerator.sharing(LEVELS, VARIATION, STEEPNESS);
    }

    @Override
    public Grid generate(MapDocument map, GeneratorSettings settings, SeededRandom random) {
        ShoreDistances ground = new ShoreDistances(map);
        Grid up = stairs(
                ground,
                ground.shore(),
                Math.max(ground.unit(), ground.shore().max()),
                false,
                settings,
                random.keyed("up"));
        Grid down = stairs(
                ground,
                ground.shore().map(distance -> -distance),
                SEA_REACH_MM * ground.unit(),
                true,
                settings,
                random.keyed("down"));
        // Squared, so that the first steps down make a shelf.
        return ground.metres(up, down.map(share -> share * share), settings);
    }

    private static Grid stairs(
            ShoreDistances ground,
            Grid start,
            double reach,
            boolean sea,
            GeneratorSettings settings,
            SeededRandom random) {
        int levels = settings.count(LEVELS);
        double variation = settings.number(VARIATION);
        double steepness = settings.number(STEEPNESS);
        Lattice lattice = ground.lattice();
        Grid height = new Grid(lattice);
        Grid inside = start;
        for (int level = 0; level < levels && inside.max() > 0; level++) {
            Noise noise = random.noise("level" + level);
            boolean shelf = sea && level == 0;
            Grid from = inside;
            Grid progress = Grid.of(
                            lattice,
                            (i, x, y) -> from.get(i) <= 0
                                    ? from.get(i) / reach * levels
                                    : from.get(i)
                                            * levels
                                            / reach
                                            / Math.exp(VARIATION_GAIN
                                                    * variation
                                                    * noise.fractal(
                                                            new Point(x, y),
                                                            VARIATION_WAVELENGTH_MM * ground.unit(),
                                                            3,
                                                            0.45))
                                            / (shelf
                                                    ? SHELF_WIDTH_SHARE
                                                            - ROUGH_SHELF_LOSS_SHARE * ground.roughness(x, y)
                                                    : TERRACE_WIDTH_SHARE))
                    .blurred(EDGE_BLUR_MM * ground.unit());
            for (int i = 0; i < lattice.size(); i++) {
                double share = Scalars.clamp(progress.get(i), 0, 1);
                height.values()[i] += (float)
                        (Scalars.mix(Scalars.ease(0, 1, share), Scalars.ease(FLAT_SHARE, 1, share), steepness)
                                / levels);
            }
            Grid distance = DistanceField.toLines(Contours.at(progress, 1), lattice);
            inside = Grid.of(lattice, (i, x, y) -> Math.min(reach, distance.get(i)) * (progress.get(i) > 1 ? 1 : -1));
        }
        return height.blurred(0.6 * lattice.cell());
    }
}
