package strandline.generate.coastline;

import java.util.List;
import java.util.function.UnaryOperator;
import strandline.document.World;
import strandline.generate.Generator;
import strandline.generate.Settings;
import strandline.geometry.Box;
import strandline.geometry.Dice;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.geometry.Region;

/** Drafts the land, on a world that is no wider than its frame and has its corner at zero. */
public interface CoastGenerator extends Generator<Region> {
    /** The share of the frame that a fitted island leaves free on each side. */
    double SEA_ROOM = 0.09;

    /** Turns a rough ring into a detailed coast in the same place. */
    Region detail(Line sketch, World world, Settings settings, Dice dice);

    @Override
    default boolean rollsWith(String parameter) {
        return parameter.equals("template") || parameter.equals("start");
    }

    /** The land on a world that has been widened beyond its frame, if the method has more to show. It need only roughly agree with {@link #generate}. */
    default Region beyond(World world, Settings settings, Dice dice) {
        return Region.EMPTY;
    }

    /** The mapping that centres a box in the sheet's frame, as large as leaves room for sea. */
    static UnaryOperator<Point> fitting(Box model, World world) {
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
