package strandline.generate.elevation;

import java.util.List;
import java.util.Map;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightField;
import strandline.generate.GeneratorSettings;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Drainage;
import strandline.geometry.grid.Grid;

/**
 * Keeps the heights that are there, so that imported ones survive regenerating everything else. Nothing is simulated:
 * they come back as they were before any hand edits, whatever the seed. Smooth heights can also be given valleys as
 * they are imported: they serve as the uplift for {@link Erosion}, whose relief is scaled back to the local height,
 * filled so that it drains, and given a new sea floor. That keeps the broad shape, but not the height at any one point.
 */
public final class ImportedElevation implements ElevationGenerator {
    public static final String NAME = "imported";
    private static final Parameter.Amount SUMMIT = Parameter.amount(
                    PEAK.name(),
                    20,
                    HeightField.LIMIT_METRES,
                    PEAK.preset(),
                    "The height that shading and mountain symbols are judged against")
            .shownAs(PEAK.caption(), Measure.HEIGHT);

    private static final double LOWEST_PEAK_METRES = 20;
    /** Of the summit's uplift; gives the lowest land some slope to erode. */
    private static final double BASE_UPLIFT_SHARE = 0.02;
    /** On A3. Broader shapes come from the import, and finer ones from erosion. */
    private static final double BROAD_SHAPE_MM = 4;

    private static final double LOWEST_GROUND_METRES = 8;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String summary() {
        return "Keeps the heights as they were imported, whatever the seed";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(SUMMIT, CONTOURS, DEPTH_LINES);
    }

    @Override
    public Grid generate(MapDocument map, GeneratorSettings settings, SeededRandom random) {
        return map.elevation().unedited().grid();
    }

    /** Carves valleys into smooth heights, given in metres, keeping their broad shape. */
    public static Grid eroded(MapDocument map, Grid smooth, SeededRandom random) {
        ShoreDistances ground = new ShoreDistances(map);
        double highest = Math.max(LOWEST_PEAK_METRES, smooth.max());
        Grid carved = Erosion.carve(
                smooth.map(height -> BASE_UPLIFT_SHARE + Math.max(0, height) / highest),
                ground.shore(),
                ground.unit(),
                random);
        Grid broad = carved.blurred(BROAD_SHAPE_MM * ground.unit());
        Grid relief = Grid.of(
                ground.lattice(),
                (i, x, y) -> !ground.isLand(i)
                        ? 0
                        : 1e-3
                                + carved.get(i)
                                        * Math.max(LOWEST_GROUND_METRES, smooth.at(x, y))
                                        / Math.max(1e-3, broad.get(i)));
        return ground.metres(
                new Drainage(relief, random.noise("hollows")).filled(),
                ground.seabed(random),
                new GeneratorSettings(Map.of(PEAK.name(), Scalars.plain(Math.min(PEAK.max(), Math.rint(highest))))));
    }
}
