package strandline.generate.coastline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import strandline.common.Parallel;
import strandline.document.MapDocument;
import strandline.document.sheet.WorldExtent;
import strandline.generate.GeneratorSettings;
import strandline.generate.Parameter;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/**
 * What the midpoint methods share: round after round, each edge gains a displaced midpoint. A midpoint's dice are
 * keyed on its parents, so one more round never moves an earlier vertex.
 */
abstract class MidpointSubdivision implements CoastGenerator {
    static final Parameter.Choice CROSSINGS = new Parameter.Choice(
            "crossings",
            List.of("lakes", "none"),
            "Where the outline crosses itself: make lakes and skerries, or never cross");
    private static final int MAX_VERTICES = 200_000;
    private static final int SKETCH_CORNERS = 24;
    private static final int RETREATS = 4;

    /** A corner of the outline. Only {@code rough} uses the balance and the reach. */
    record Vertex(Point at, long key, double balance, double reach) {}

    abstract Parameter.Amount rounds();

    /** The starting outline in the method's own units, or nothing to leave the sheet empty for sketches. */
    abstract List<Point> start(GeneratorSettings settings, SeededRandom random);

    /** The length that a sketch's mean edge stands for in those units. */
    abstract double typicalEdge();

    /** How far the midpoint of an edge moves in a round, counted from 1; null leaves the edge whole. */
    abstract @Nullable Point offset(Vertex from, Vertex to, int round, GeneratorSettings settings, SeededRandom random);

    Vertex corner(Point at, long key, GeneratorSettings settings, SeededRandom random) {
        return new Vertex(at, key, 0, 0);
    }

    static List<Point> polygon(int sides, DoubleSupplier radius, double turn) {
        return IntStream.range(0, sides)
                .mapToObj(i -> Point.polar(radius.getAsDouble(), turn + 2 * Math.PI * i / sides))
                .toList();
    }

    @Override
    public final Region generate(MapDocument map, GeneratorSettings settings, SeededRandom random) {
        List<Point> start = start(settings, random.keyed("start"));
        if (start.isEmpty()) return Region.EMPTY;
        int usual = (int) rounds().preset();
        int wanted = settings.count(rounds());
        List<List<Point>> outlines = refine(start, Math.max(usual, wanted), settings, random);
        // Fitting one fixed round keeps the island still while the rounds are stepped through.
        return filled(
                Line.ring(outlines.get(wanted).stream()
                        .map(CoastGenerator.fitting(Box.of(outlines.get(usual)), map.world()))
                        .toList()),
                settings);
    }

    @Override
    public final Region detail(Line sketch, WorldExtent world, GeneratorSettings settings, SeededRandom random) {
        double edge = sketch.length() / SKETCH_CORNERS;
        double scale = edge / typicalEdge();
        List<Point> start = Curves.resampled(sketch, edge).corners().stream()
                .map(point -> point.times(1 / scale))
                .toList();
        int wanted = settings.count(rounds());
        return filled(
                Line.ring(refine(start, wanted, settings, random).get(wanted).stream()
                        .map(point -> point.times(scale))
                        .toList()),
                settings);
    }

    private static Region filled(Line outline, GeneratorSettings settings) {
        if (settings.is(CROSSINGS, "lakes")) return Region.evenOdd(List.of(outline));
        // Rounding to the sheet's grid can pinch an outline that was simple.
        return Region.enclosedBy(outline)
                .largest()
                .map(face -> Face.of(face.shell()).region())
                .orElse(Region.EMPTY);
    }

    /** The outline before the first round and after each. */
    private List<List<Point>> refine(List<Point> start, int count, GeneratorSettings settings, SeededRandom random) {
        List<Vertex> ring = IntStream.range(0, start.size())
                .mapToObj(i -> corner(start.get(i), i, settings, random.keyed(i)))
                .toList();
        List<List<Point>> outlines = new ArrayList<>(List.of(start));
        for (int round = 1; round <= count; round++) {
            Parallel.stopIfCancelled();
            if (ring.size() * 2 <= MAX_VERTICES) ring = split(ring, round, settings, random.keyed("midpoints"));
            outlines.add(ring.stream().map(Vertex::at).toList());
        }
        return outlines;
    }

    private List<Vertex> split(List<Vertex> ring, int round, GeneratorSettings settings, SeededRandom random) {
        List<Vertex> flat = new ArrayList<>();
        List<Point> offsets = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            Vertex from = ring.get(i);
            Vertex to = ring.get((i + 1) % ring.size());
            flat.add(from);
            offsets.add(Point.ZERO);
            long key = SeededRandom.mix(SeededRandom.mix(round, from.key()), to.key());
            Point offset = offset(from, to, round, settings, random.keyed(key));
            if (offset == null) continue;
            flat.add(new Vertex(
                    from.at().towards(to.at(), 0.5),
                    key,
                    (from.balance() + to.balance()) / 2,
                    (from.reach() + to.reach()) / 2));
            offsets.add(offset);
        }
        if (settings.is(CROSSINGS, "none")) uncross(flat, offsets);
        return IntStream.range(0, flat.size())
                .mapToObj(i -> new Vertex(
                        flat.get(i).at().plus(offsets.get(i)),
                        flat.get(i).key(),
                        flat.get(i).balance(),
                        flat.get(i).reach()))
                .toList();
    }

    /** Draws back the midpoints of crossing edges. With all of them back the outline is the last round's, so this ends. */
    private static void uncross(List<Vertex> flat, List<Point> offsets) {
        int size = flat.size();
        boolean moved = true;
        for (int attempt = 0; moved; attempt++) {
            Parallel.stopIfCancelled();
            List<Point> ring = IntStream.rangeClosed(0, size)
                    .mapToObj(i -> flat.get(i % size).at().plus(offsets.get(i % size)))
                    .toList();
            List<Integer> edges = IntStream.range(0, size).boxed().toList();
            BoxIndex<Integer> index = new BoxIndex<>(edges, i -> Box.of(ring.subList(i, i + 2)));
            moved = false;
            for (int i : edges) {
                if (index.meeting(Box.of(ring.subList(i, i + 2))).stream()
                        .noneMatch(k -> straddles(ring, i, k) && straddles(ring, k, i))) continue;
                for (int end : List.of(i, (i + 1) % size)) {
                    moved |= offsets.get(end).length() > 0;
                    offsets.set(end, offsets.get(end).times(attempt < RETREATS ? 0.5 : 0));
                }
            }
        }
    }

    private static boolean straddles(List<Point> ring, int edge, int other) {
        Point from = ring.get(edge);
        Point along = ring.get(edge + 1).minus(from);
        return along.cross(ring.get(other).minus(from))
                        * along.cross(ring.get(other + 1).minus(from))
                < 0;
    }
}
