package strandline.generate.coastline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.triangulate.quadedge.Vertex;
import strandline.generate.Parameter;
import strandline.generate.Settings;
import strandline.geometry.Dice;
import strandline.geometry.Point;

/**
 * Midpoint displacement whose bias and strength are inherited along the shore, after exupero. Each corner of a polygon
 * draws a balance, which leans its shore in or out, and a reach, which says how rough it is. Each round splits the
 * edges that are still long enough, and a midpoint takes the mean of its parents' values, so smooth and ragged
 * stretches persist. The outline may cross itself, which makes lagoons and skerries, unless crossings are turned off.
 */
public final class RoughCoast extends Subdivision {
    private static final double RADIUS = 100;
    private static final Parameter.Choice START = new Parameter.Choice(
            "start", List.of("polygon", "sketch"), "Begin with a polygon, or with only your sketches");
    private static final Parameter.Amount SIDES =
            Parameter.count("sides", 0, 19, 0, "Corners to begin with; below 3, the seed picks from 3 to 19");
    private static final Parameter.Amount REACH =
            Parameter.amount("reach", 0, 1.2, 1, "The greatest roughness that a corner can draw");
    private static final Parameter.Amount EDGE = Parameter.amount(
            "edge", 0.5, 20, 2, "Edges shorter than this stay whole; the island's radius is 100 to 200");
    private static final Parameter.Amount ROUNDS =
            Parameter.count("rounds", 0, 15, 15, "The most times that an edge is split");

    /** Of an edge's length; keeps the smoothest shore from being ruled straight. */
    private static final double LEAST_REACH_SHARE = 0.05;

    @Override
    public String name() {
        return "rough";
    }

    @Override
    public String summary() {
        return "One island with smooth and ragged shores, lagoons and skerries";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(START, SIDES, REACH, EDGE, ROUNDS, CROSSINGS);
    }

    @Override
    Parameter.Amount rounds() {
        return ROUNDS;
    }

    @Override
    double typicalEdge() {
        return RADIUS / 2;
    }

    @Override
    List<Point> start(Settings settings, Dice dice) {
        if (settings.is(START, "sketch")) return List.of();
        int sides = settings.count(SIDES) < 3 ? dice.roll(3, 19) : settings.count(SIDES);
        return polygon(sides, () -> RADIUS * dice.between(1, 2), dice.angle());
    }

    @Override
    Vertex corner(Point at, long key, Settings settings, Dice dice) {
        return new Vertex(at, key, dice.next(), LEAST_REACH_SHARE + settings.number(REACH) * dice.next());
    }

    @Override
    @Nullable
    Point offset(Vertex from, Vertex to, int round, Settings settings, Dice dice) {
        Point edge = to.at().minus(from.at());
        if (edge.length() < settings.number(EDGE)) return null;
        return edge.outward()
                .times((from.reach() + to.reach()) / 2 * (dice.next() - (from.balance() + to.balance()) / 2));
    }
}
