package strandline.generate.coastline;

import java.util.List;
import org.locationtech.jts.triangulate.quadedge.Vertex;
import strandline.generate.GeneratorSettings;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;

/**
 * Midpoints moved in x and y by an amount that shrinks each round, after Chartier's <i>Math Bytes</i>. The outline
 * starts as a square or a sketch, and each round splits every edge. The move depends on the round alone, not on the
 * edge's length or direction, so a slow decay crumples the shore and a fast one leaves it smooth. The outline may cross
 * itself, which makes lakes and skerries, unless crossings are turned off.
 */
public final class FractalCoast extends MidpointSubdivision {
    private static final double SIDE = 16;
    private static final Parameter.Choice START = new Parameter.Choice(
                    "start", List.of("square", "sketch"), "Begin with a square, or with only your sketches")
            .shownAs("Start from");
    private static final Parameter.Amount OFFSET = Parameter.amount(
                    "offset", 0, 16, 10, "How far midpoints move before any decay; the square's side is 16")
            .shownAs("First offset", Measure.CANVAS);
    private static final Parameter.Amount DECAY = Parameter.amount(
                    "decay", 0.3, 0.62, 0.5, "What each round multiplies the offset by; more is rougher")
            .shownAs("Roughness", Measure.PERCENT);
    private static final Parameter.Choice LAW = new Parameter.Choice(
                    "law", List.of("uniform", "gaussian"), "How offsets are drawn; both have the same variance")
            .shownAs("Randomness");
    private static final Parameter.Amount ROUNDS = Parameter.count(
                    "rounds", 0, 12, 10, "How many times every edge is split")
            .shownAs("Rounds of detail", Measure.COUNT);

    @Override
    public String name() {
        return "fractal";
    }

    @Override
    public String summary() {
        return "A square, or any outline, crumpled by ever smaller offsets";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(START, OFFSET, DECAY, LAW, ROUNDS, CROSSINGS);
    }

    @Override
    Parameter.Amount rounds() {
        return ROUNDS;
    }

    @Override
    double typicalEdge() {
        return SIDE;
    }

    @Override
    List<Point> start(GeneratorSettings settings, SeededRandom random) {
        return settings.is(START, "sketch")
                ? List.of()
                : new Box(0, 0, SIDE, SIDE).outline().corners();
    }

    @Override
    Point offset(Vertex from, Vertex to, int round, GeneratorSettings settings, SeededRandom random) {
        double limit = settings.number(OFFSET) * Math.pow(settings.number(DECAY), round);
        return settings.is(LAW, "gaussian")
                ? new Point(random.gaussian(), random.gaussian()).times(limit / Math.sqrt(3))
                : new Point(random.spread(limit), random.spread(limit));
    }
}
