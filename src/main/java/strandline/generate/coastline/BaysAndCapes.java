package strandline.generate.coastline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import strandline.common.Lazy;
import strandline.common.Scalars;
import strandline.document.coastline.Landform;
import strandline.document.sheet.WorldExtent;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

/** Finds stretches of shore much longer than their chord: with water between they are bays, with land, capes. */
public final class BaysAndCapes {
    private static final double RATIO = 1.5;
    private static final List<Double> LENGTHS_MM = List.of(20.0, 28.0, 40.0, 56.0, 80.0, 112.0);
    private static final double LONGEST_CAPE_MM = 56;
    private static final double SMALLEST_BAY_MM2 = 80;
    private static final double SMALLEST_CAPE_MM2 = 45;
    private static final double CAPE_SPACING_MM = 42;
    /** Lakes smaller than this share of the sheet are named whole. */
    private static final double SMALLEST_SEA = 0.03;

    private record Stretch(MeasuredLine shore, double from, double length, Line outline, double area, double score) {
        boolean overlaps(Stretch other) {
            double gap =
                    Math.abs(Math.IEEEremainder(from + length / 2 - other.from - other.length / 2, shore.length()));
            return shore.equals(other.shore) && (area > 0) == (other.area > 0) && gap < (length + other.length) / 2;
        }

        /** The point of shore farthest from the middle of the chord. */
        Point tip() {
            Point middle = outline.first().towards(outline.last(), 0.5);
            return outline.points().stream()
                    .max(Comparator.comparingDouble(middle::distance))
                    .orElseThrow();
        }
    }

    private final Region land;
    private final WorldExtent world;
    private final Lazy<RegionIndex> index;
    private final double unit;

    public BaysAndCapes(Region land, WorldExtent world) {
        this.land = land;
        this.world = world;
        index = new Lazy<>(() -> new RegionIndex(land));
        unit = Math.pow(world.size(), 0.75);
    }

    /** The best that do not overlap, among the stretches whose bounds pass the test. */
    public List<Landform> find(Box area, Predicate<Box> allowed, SeededRandom random) {
        List<Stretch> stretches = new ArrayList<>();
        for (Line ring : land.near(area).rings()) {
            if (ring.signedArea() > 4 * SMALLEST_CAPE_MM2
                    || -ring.signedArea()
                            > SMALLEST_SEA
                                    * world.frame().width()
                                    * world.frame().height()) survey(ring, area, stretches);
        }
        stretches.sort(Comparator.comparingDouble(stretch -> -stretch.score()));
        List<Stretch> kept = new ArrayList<>();
        List<Landform> found = new ArrayList<>();
        for (Stretch stretch : stretches) {
            if (kept.stream().anyMatch(stretch::overlaps)
                    || !allowed.test(stretch.outline().bounds())
                    || !chordIsClear(stretch)) continue;
            Optional<Landform> form = stretch.area() > 0 ? cape(stretch, random) : bay(stretch, random);
            if (form.isEmpty()) continue;
            kept.add(stretch);
            found.add(form.get());
        }
        return found;
    }

    /** Whether two landforms are too close to both be named. */
    public boolean crowds(Landform one, Landform other) {
        if (one.kind() != other.kind()) return false;
        return one.kind() == Landform.Kind.CAPE
                ? one.anchor().distance(other.anchor()) < CAPE_SPACING_MM * unit
                : one.water().meets(other.water());
    }

    private void survey(Line ring, Box area, List<Stretch> stretches) {
        // Smoothed, so that mere raggedness does not count as length.
        Line smooth = Curves.smoothed(ring, 1.2 * unit, 0.6 * unit);
        if (!smooth.isRing()) return;
        MeasuredLine shore = new MeasuredLine(smooth);
        Box frame = world.neatline().grown(-3).intersection(area);
        for (double usual : LENGTHS_MM) {
            double length = usual * unit;
            for (double from = 0; from < shore.length() && length < shore.length() / 3; from += length / 12) {
                double chord = shore.at(from).distance(shore.at(from + length));
                if (length < RATIO * chord || !frame.contains(shore.at(from))) continue;
                Line outline = shore.slice(from, from + length);
                double enclosed = outline.closed().signedArea();
                boolean worthy = enclosed > 0
                        ? usual <= LONGEST_CAPE_MM && enclosed > SMALLEST_CAPE_MM2 * unit * unit
                        : -enclosed > SMALLEST_BAY_MM2 * unit * unit;
                if (worthy && frame.contains(outline.bounds()))
                    stretches.add(new Stretch(
                            shore,
                            from,
                            length,
                            outline,
                            enclosed,
                            Math.abs(enclosed) * Math.min(3, length / chord) / length));
            }
        }
    }

    private boolean chordIsClear(Stretch stretch) {
        Line outline = stretch.outline();
        return IntStream.rangeClosed(2, 8)
                .allMatch(i -> index.get().contains(outline.first().towards(outline.last(), i / 10.0))
                        == (stretch.area() > 0));
    }

    private Optional<Landform> cape(Stretch stretch, SeededRandom random) {
        return index.get()
                .nearestEdge(stretch.tip())
                .map(tip -> Landform.at(Landform.Kind.CAPE, tip, Region.EMPTY, random));
    }

    private Optional<Landform> bay(Stretch stretch, SeededRandom random) {
        // Widened on the landward side, so that the real shore and not the smoothed one bounds the water.
        Line outline = stretch.outline();
        MeasuredLine measured = new MeasuredLine(outline);
        List<Point> widened = new ArrayList<>();
        for (int i = 0; i < outline.size(); i++) {
            double fade = Scalars.ease(
                    0, 3 * unit, Math.min(measured.distanceTo(i), measured.length() - measured.distanceTo(i)));
            widened.add(outline.point(i).minus(Curves.normal(outline, i).times(1.5 * unit * fade)));
        }
        return Region.enclosedBy(Line.ring(widened))
                .minus(land)
                .largest()
                .filter(water -> water.area() > SMALLEST_BAY_MM2 * unit * unit)
                .map(water -> Landform.at(Landform.Kind.BAY, LandformFinder.heart(water), water.region(), random));
    }
}
