package strandline.generate.coastline;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.triangulate.quadedge.Vertex;
import strandline.generate.GeneratorSettings;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;

/**
 * Midpoint displacement along each edge's perpendicular, after exupero. The outline starts as a jittered polygon or a
 * few random points. Each round splits every edge and pushes the new corner in or out by a random share of that edge's
 * length, so the shore is equally ragged everywhere and at every scale. The outline may cross itself, which makes lakes
 * and skerries, unless crossings are turned off.
 */
public final class MidpointCoast extends MidpointSubdivision {
    private static final Parameter.Choice START = new Parameter.Choice(
                    "start",
                    List.of("polygon", "points", "sketch"),
                    "Begin with a regular polygon, with random points, or with only your sketches")
            .shownAs("Start from");
    private static final Parameter.Amount SIDES = Parameter.count(
                    "sides", 0, 8, 0, "Corners to begin with; below 3, the seed picks from 3 to 8")
            .shownAs("Corners", Measure.COUNT);
    private static final Parameter.Amount JITTER = Parameter.amount(
                    "jitter", 0, 0.9, 0.35, "How far each corner's radius strays from 1")
            .shownAs("Unevenness", Measure.PERCENT);
    private static final Parameter.Amount OFFSET = Parameter.amount(
                    "offset", 0, 0.7, 0.5, "How far a midpoint may move, as a share of its edge")
            .shownAs("Roughness", Measure.PERCENT);
    private static final Parameter.Amount ROUNDS = Parameter.count(
                    "rounds", 0, 11, 8, "How many times every edge is split")
            .shownAs("Rounds of detail", Measure.COUNT);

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
    List<Point> start(GeneratorSettings settings, SeededRandom random) {
        if (settings.is(START, "sketch")) return List.of();
        int sides = settings.count(SIDES) < 3 ? random.roll(3, 8) : settings.count(SIDES);
        double jitter = settings.number(JITTER);
        if (settings.is(START, "polygon")) return polygon(sides, () -> 1 + random.spread(jitter), random.angle());
        List<Point> points = IntStream.range(0, sides)
                .mapToObj(i -> new Point(random.spread(1), random.spread(1)))
                .toList();
        Point centre = points.stream().reduce(Point.ZERO, Point::plus).times(1.0 / sides);
        return points.stream()
                .sorted(Comparator.comparingDouble(point -> point.minus(centre).angle()))
                .toList();
    }

    @Override
    Point offset(Vertex from, Vertex to, int round, GeneratorSettings settings, SeededRandom random) {
        return to.at().minus(from.at()).outward().times(random.spread(settings.number(OFFSET)));
    }
}
