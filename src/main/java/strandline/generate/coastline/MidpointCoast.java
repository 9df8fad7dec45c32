package strandline.generate.coastline;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.triangulate.quadedge.Vertex;
import strandline.generate.Parameter;
import strandline.generate.Settings;
import strandline.geometry.Dice;
import strandline.geometry.Point;

/**
 * Midpoint displacement along each edge's perpendicular, after exupero. The outline starts as a jittered polygon or a
 * few random points. Each round splits every edge and pushes the new corner in or out by a random share of that edge's
 * length, so the shore is equally ragged everywhere and at every scale. The outline may cross itself, which makes lakes
 * and skerries, unless crossings are turned off.
 */
public final class MidpointCoast extends Subdivision {
    private static final Parameter.Choice START = new Parameter.Choice(
            "start",
            List.of("polygon", "points", "sketch"),
            "Begin with a regular polygon, with random points, or with only your sketches");
    private static final Parameter.Amount SIDES =
            Parameter.count("sides", 0, 8, 0, "Corners to begin with; below 3, the seed picks from 3 to 8");
    private static final Parameter.Amount JITTER =
            Parameter.amount("jitter", 0, 0.9, 0.35, "How far each corner's radius strays from 1");
    private static final Parameter.Amount OFFSET =
            Parameter.amount("offset", 0, 0.7, 0.5, "How far a midpoint may move, as a share of its edge");
    private static final Parameter.Amount ROUNDS =
            Parameter.count("rounds", 0, 11, 8, "How many times every edge is split");

    @Override
    public String name() {
        return "midpoint";
    }

    @Override
    public String summary() {
        return "One evenly ragged island, by midpoint displacement";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(START, SIDES, JITTER, OFFSET, ROUNDS, CROSSINGS);
    }

    @Override
    Parameter.Amount rounds() {
        return ROUNDS;
    }

    @Override
    double typicalEdge() {
        return 1;
    }

    @Override
    List<Point> start(Settings settings, Dice dice) {
        if (settings.is(START, "sketch")) return List.of();
        int sides = settings.count(SIDES) < 3 ? dice.roll(3, 8) : settings.count(SIDES);
        double jitter = settings.number(JITTER);
        if (settings.is(START, "polygon")) return polygon(sides, () -> 1 + dice.spread(jitter), dice.angle());
        List<Point> points = IntStream.range(0, sides)
                .mapToObj(i -> new Point(dice.spread(1), dice.spread(1)))
                .toList();
        Point centre = points.stream().reduce(Point.ZERO, Point::plus).times(1.0 / sides);
        return points.stream()
                .sorted(Comparator.comparingDouble(point -> point.minus(centre).angle()))
                .toList();
    }

    @Override
    Point offset(Vertex from, Vertex to, int round, Settings settings, Dice dice) {
        return to.at().minus(from.at()).outward().times(dice.spread(settings.number(OFFSET)));
    }
}
