package strandline.generate.coastline;

import java.util.List;
import strandline.document.MapDocument;
import strandline.document.Sheet;
import strandline.generate.Parameter;
import strandline.generate.Settings;
import strandline.geometry.Curves;
import strandline.geometry.Dice;
import strandline.geometry.Line;
import strandline.geometry.Region;

/** Keeps the coast that is there, so that an imported one survives regenerating everything else. */
public final class ImportedCoast implements CoastGenerator {
    public static final String NAME = "imported";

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
    public Region generate(MapDocument map, Settings settings, Dice dice) {
        return map.coastline().unedited();
    }

    @Override
    public Region detail(Line sketch, Sheet sheet, Settings settings, Dice dice) {
        return new LandmassCoast().detail(sketch, sheet, settings, dice);
    }

    /** Gives a coast of coarse cells a real shore, staying close to it. */
    public static Region detailed(Region cells, Sheet sheet, Dice dice) {
        return new ShoreDetail(sheet, new ShoreDetail.Manner(0.45, 0.25, 0.3, 0, 0.4), dice)
                .of(cells.mapRings(ring -> Curves.smoothed(ring, 1.2, 0.5)));
    }
}
