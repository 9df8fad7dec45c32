package strandline.generate.elevation;

import java.util.List;
import strandline.document.MapDocument;
import strandline.generate.Parameter;
import strandline.generate.Settings;
import strandline.geometry.Dice;
import strandline.geometry.Grid;
import strandline.geometry.Noise;
import strandline.geometry.Point;

/** The root of the distance to the shore, times coherent noise, after flexagoon. */
public final class IslandElevation implements ElevationGenerator {
    private static final double CANVAS = 600;
    private static final Parameter.Amount FREQUENCY =
            Parameter.amount("frequency", 0.002, 0.05, 0.01, "How close together the hills are, on a canvas of 600");
    private static final Parameter.Amount OCTAVES = Parameter.count("octaves", 1, 7, 5, "Layers of ever finer noise");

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
    public Grid generate(MapDocument map, Settings settings, Dice dice) {
        ShoreDistances ground = new ShoreDistances(map);
        Noise hills = dice.noise("hills");
        double wavelength = map.sheet().bounds().shortSide() / CANVAS / settings.number(FREQUENCY);
        int octaves = settings.count(OCTAVES);
        Grid relief = Grid.of(
                ground.lattice(),
                (i, x, y) -> !ground.isLand(i)
                        ? 0
                        : Math.sqrt(ground.softDistance().get(i))
                                * (0.5 + 0.5 * Math.tanh(hills.fractal(new Point(x, y), wavelength, octaves, 0.45))));
        return ground.metres(relief, ground.seabed(dice), settings);
    }
}
