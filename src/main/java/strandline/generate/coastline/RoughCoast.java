package strandline.generate.coastline;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.triangulate.quadedge.Vertex;
import strandline.generate.GeneratorSettings;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;

/**
 * Midpoint displacement whose bias and strength are inherited along the shore, after exupero. Each corner of a polygon
 * draws a balance, which leans its shore in or out, and a reach, which says how rough it is. Each round splits the
 * edges that are still long enough, and a midpoint takes the mean of its parents' values, so smooth and ragged
 * stretches persist. The outline may cross itself, which makes lagoons and skerries, unless crossings are turned off.
 */
public final class RoughCoast extends MidpointSubdivision {
    private static final double RADIUS = 100;
    private static final Parameter.Choice START = new Parameter.Choice(
                    "start", List.of("polygon", "sketch"), "Begin with a polygon, or with only your sketches")
            .shownAs("Start from");
    private static final Parameter.Amount SIDES = Parameter.count(
                    "sides", 0, 19, 0, "Corners to begin with; below 3, the seed picks from 3 to 19")
            .shownAs("Corners", Measure.COUNT);
    private static final Parameter.Amount REACH = Parameter.amount(
                    "reach", 0, 1.2, 1, "The greatest roughness that a corner can draw")
            .shownAs("Roughness", Measure.PERCENT);
    private static final Parameter.Amount EDGE = Parameter.amount(
                    "edge", 0.5, 20, 2, "Edges shorter than this stay whole; the island's radius is 100 to 200")
            .shownAs("Shortest edge", Measure.CANVAS);
    private static final Parameter.Amount ROUNDS = Parameter.count(
                    "rounds", 0, 15, 15, "The most times that an edge is split")
            .shownAs("Rounds of detail", Measure.COUNT);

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
    List<Point> start(GeneratorSettings settings, SeededRandom random) {
        if (settings.is(START, "sketch")) return List.of();
        int sides = settings.count(SIDES) < 3 ? random.roll(3, 19) : settings.count(SIDES);
        return polygon(sides, () -> RADIUS * random.between(1, 2), random.angle());
    }

    @Override
    Vertex corner(Point at, long key, GeneratorSettings settings, SeededRandom random) {
        return new Vertex(at, key, random.next(), LEAST_REACH_SHARE + settings.number(REACH) * random.next());
    }

    @Override
    @Nullable
    Point offset(Vertex from, Vertex to, int round, GeneratorSettings settings, SeededRandom random) {
        Point edge = to.at().minus(from.at());
        if (edge.length() < settings.number(EDGE)) return null;
        return edge.outward()
                .times((from.reach() + to.reach()) / 2 * (random.next() - (from.balance() + to.balance()) / 2));
    }
}
