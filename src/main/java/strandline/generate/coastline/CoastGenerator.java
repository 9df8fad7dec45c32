package strandline.generate.coastline;

import java.util.function.UnaryOperator;
import strandline.document.Sheet;
import strandline.generate.Generator;
import strandline.generate.Settings;
import strandline.geometry.Box;
import strandline.geometry.Dice;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.geometry.Region;

/** Drafts the land. */
public interface CoastGenerator extends Generator<Region> {
    /** The share of the frame that a fitted island leaves free on each side. */
    double SEA_ROOM = 0.09;

    /** Turns a rough ring into a detailed coast in the same place. */
    Region detail(Line sketch, Sheet sheet, Settings settings, Dice dice);

    /** The mapping that centres a box in the sheet's frame, as large as leaves room for sea. */
    static UnaryOperator<Point> fitting(Box model, Sheet sheet) {
        Box room = sheet.neatline().grown(-SEA_ROOM * sheet.neatline().shortSide());
        double scale = Math.min(room.width() / model.width(), room.height() / model.height());
        return point -> point.minus(model.centre()).times(scale).plus(room.centre());
    }
}
