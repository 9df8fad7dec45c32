package strandline.generate.coastline;

import java.util.List;
import strandline.document.MapDocument;
import strandline.document.sheet.WorldExtent;
import strandline.generate.GeneratorSettings;
import strandline.generate.Parameter;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/**
 * Keeps the coast that is there, so that an imported one survives regenerating everything else. Nothing is simulated:
 * the coast comes back as it was before any hand edits, whatever the seed. Sketches get their shore from
 * {@link LandmassCoast}. An import made of coarse cells can be smoothed and given a mild shore by {@link ShoreDetailer},
 * which follows the cells closely but not exactly and may add islets.
 */
public final class ImportedCoast implements CoastGenerator {
    public static final String NAME = "imported";

    /** This and the next three: a mild manner of shore, so that the import stays recognisable. */
    private static final double RUGGEDNESS = 0.45;

    private static final double FJORDS = 0.25;
    private static final double ISLETS = 0.3;
    private static final double BOLDNESS = 0.4;
    /** Rounds off the cells' corners. */
    private static final double CELL_SMOOTHING_MM = 1.2;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String summary() {
        return "Keeps the coast as it was imported, whatever the seed";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Region generate(MapDocument map, GeneratorSettings settings, SeededRandom random) {
        return map.coastline().unedited();
    }

    @Override
    public Region detail(Line sketch, WorldExtent world, GeneratorSettings settings, SeededRandom random) {
        return new LandmassCoast().detail(sketch, world, settings, random);
    }

    /** Gives a coast of coarse cells a real shore, staying close to it. */
    public static Region detailed(Region cells, WorldExtent world, SeededRandom random) {
        return new ShoreDetailer(world, new ShoreDetailer.Manner(RUGGEDNESS, FJORDS, ISLETS, 0, BOLDNESS), random)
                .of(cells.mapRings(ring -> Curves.smoothed(ring, CELL_SMOOTHING_MM, 0.5)), 0);
    }
}
