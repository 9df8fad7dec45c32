package strandline.generate.coastline;

import java.util.List;
import java.util.function.UnaryOperator;
import strandline.document.sheet.WorldExtent;
import strandline.generate.Generator;
import strandline.generate.GeneratorSettings;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/** Drafts the land, on a world that is no wider than its frame and has its corner at zero. */
public interface CoastGenerator extends Generator<Region> {
    /** The share of the frame that a fitted island leaves free on each side. */
    double SEA_ROOM = 0.09;

    /** Turns a rough ring into a detailed coast in the same place. */
    Region detail(Line sketch, WorldExtent world, GeneratorSettings settings, SeededRandom random);

    @Override
    default boolean rollsWith(String parameter) {
        return parameter.equals("template") || parameter.equals("start");
    }

    /** The land on a world that has been widened beyond its frame, if the method has more to show. It need only roughly agree with {@link #generate}. */
    default Region beyond(WorldExtent world, GeneratorSettings settings, SeededRandom random) {
        return Region.EMPTY;
    }

    /** The mapping that centres a box in the sheet's frame, as large as leaves room for sea. */
    static UnaryOperator<Point> fitting(Box model, WorldExtent world) {
        Box room = world.neatline().grown(-SEA_ROOM * world.neatline().shortSide());
        double scale = Math.min(room.width() / model.width(), room.height() / model.height());
        return point -> point.minus(model.centre()).times(scale).plus(room.centre());
    }

    @Override
    default boolean appliesByHand(String parameter) {
        return !rollsWith(parameter)
                && !List.of("land", "sides", "jitter", "broad").contains(parameter);
    }
}
