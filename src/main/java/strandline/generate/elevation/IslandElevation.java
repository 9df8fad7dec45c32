package strandline.generate.elevation;

import java.util.List;
import strandline.document.MapDocument;
import strandline.generate.GeneratorSettings;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Grid;

/**
 * The root of the distance to the shore, times coherent noise, after flexagoon. The root makes the land rise quickly
 * from the water and level off inland, and the noise breaks that dome into rounded hills. {@link ShoreDistances} adds
 * the sea floor and scales both to metres. Land is always above sea level, but nothing is eroded or filled, so there
 * are no true valleys and closed hollows can remain.
 */
public final class IslandElevation implements ElevationGenerator {
    private static final double CANVAS = 600;
    private static final Parameter.Amount FREQUENCY = Parameter.amount(
                    "frequency", 0.002, 0.05, 0.01, "How close together the hills are, on a canvas of 600")
            .shownAs("Hill density", Measure.CANVAS);
    private static final Parameter.Amount OCTAVES = Parameter.count("octaves", 1, 7, 5, "Layers of ever finer noise")
            .shownAs("Levels of detail", Measure.COUNT);

    /** The strength of each layer of noise against the one before; more is craggier. */
    private static final double OCTAVE_GAIN = 0.45;

    @Override
    public String name() {
        return "island";
    }

    @Override
    public String summary() {
        return "Rounded hills that rise from the shore";
    }

    @Override
    public List<Parameter> parameters() {
        return ElevationGenerator.sharing(FREQUENCY, OCTAVES);
    }

    @Override
    public Grid generate(MapDocument map, GeneratorSettings settings, SeededRandom random) {
        ShoreDistances ground = new ShoreDistances(map);
        Noise hills = random.noise("hills");
        double wavelength = map.world().frame().shortSide() / CANVAS / settings.number(FREQUENCY);
        int octaves = settings.count(OCTAVES);
        Grid relief = Grid.of(
                ground.lattice(),
                (i, x, y) -> !ground.isLand(i)
                        ? 0
                        : Math.sqrt(ground.softDistance().get(i))
                                * (0.5
                                        + 0.5
                                                * Math.tanh(hills.fractal(
                                                        new Point(x, y), wavelength, octaves, OCTAVE_GAIN))));
        return ground.metres(relief, ground.seabed(random), settings);
    }
}
