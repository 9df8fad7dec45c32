package strandline.geometry.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.NodingIntersectionFinder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.operation.buffer.OffsetCurve;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** Smoothing, refining and offsetting of lines. Open lines keep their ends. */
public final class Curves {
    private Curves() {}

    public static Line resampled(Line line, double step) {
        return line.size() < 2 ? line : new MeasuredLine(line).resampled(step);
    }

    /** Adds points until no segment is longer than {@code step}; the shape stays exact. */
    public static Line densified(Line line, double step) {
        return densified(line, step, line.bounds());
    }

    public static Line densified(Line line, double step, Box where) {
        if (line.size() < 2) return line;
        List<Point> points = new ArrayList<>(List.of(line.first()));
        for (int i = 1; i < line.size(); i++) {
            Point from = line.point(i - 1);
            Point to = line.point(i);
            double length = from.distance(to);
            int pieces = length > step && where.grown(length).contains(from) ? (int) Math.ceil(length / step) : 1;
            for (int k = 1; k <= pieces; k++) points.add(from.towards(to, (double) k / pieces));
        }
        return Line.of(points);
    }

    /** A Gaussian blur along the line, sampled every {@code step}. */
    public static Line smoothed(Line line, double sigma, double step) {
        Line even = resampled(line, step);
        List<Point> points = even.corners();
        int count = points.size();
        if (count < 3) return even;
        boolean ring = even.isRing();
        int reach = Math.min((int) Math.ceil(2.5 * sigma / step), ring ? count / 2 : count - 1);
        double[] weights = new double[reach + 1];
        for (int k = 0; k <= reach; k++) weights[k] = Math.exp(-0.5 * Math.pow(k * step / sigma, 2));
        List<Point> result = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            double x = 0;
            double y = 0;
            double total = 0;
            for (int k = -reach; k <= reach; k++) {
                Point neighbour = ring ? points.get(Math.floorMod(i + k, count)) : mirrored(points, i + k);
                double weight = weights[Math.abs(k)];
                x += weight * neighbour.x();
                y += weight * neighbour.y();
                total += weight;
            }
            result.add(new Point(x / total, y / total));
        }
        return even.through(result);
    }

    // Mirroring through the end points keeps them, and their direction, in place.
    private static Point mirrored(List<Point> points, int index) {
        int last = points.size() - 1;
        if (index < 0) return points.get(0).times(2).minus(points.get(-index));
        return index > last ? points.get(last).times(2).minus(points.get(2 * last - index)) : points.get(index);
    }

    /** Chaikin's corner cutting. */
    public static Line rounded(Line line, int rounds) {
        if (rounds == 0 || line.size() < 3) return line;
        List<Point> points = new ArrayList<>(line.size() * 2);
        if (!line.isRing()) points.add(line.first());
        for (int i = 1; i < line.size(); i++) {
            points.add(line.point(i - 1).towards(line.point(i), 0.25));
            points.add(line.point(i - 1).towards(line.point(i), 0.75));
        }
        if (!line.isRing()) points.add(line.last());
        return rounded(line.through(points), rounds - 1);
    }

    /** Douglas-Peucker; the result may cross itself. */
    public static Line simplified(Line line, double tolerance) {
        if (line.size() < 3) return line;
        return JtsConversion.line(DouglasPeuckerSimplifier.simplify(JtsConversion.lineString(line), tolerance)
                .getCoordinates());
    }

    /** The parallel curve on the {@link Point#outward} side, with its loops removed. */
    public static Line offset(Line line, double distance) {
        Geometry curve = OffsetCurve.getCurveJoined(JtsConversion.lineString(line), -distance);
        return JtsConversion.line(curve.getCoordinates());
    }

    /** An open line with the part near a point dragged, less and less over a distance along it. Its ends stay unless they are what is held. */
    public static Line dragged(Line line, Point from, Point to, double reach) {
        MeasuredLine measured = new MeasuredLine(densified(line, Math.max(0.3, reach / 30)));
        double held = measured.nearest(from);
        double before = held < 1 ? reach : Math.min(reach, held);
        double after = measured.length() - held < 1 ? reach : Math.min(reach, measured.length() - held);
        return Line.of(IntStream.range(0, measured.line().size())
                .mapToObj(i -> {
                    double along = measured.distanceTo(i) - held;
                    return measured.line()
                            .point(i)
                            .plus(to.minus(from).times(Scalars.ease(along < 0 ? before : after, 0, Math.abs(along))));
                })
                .toList());
    }

    public static List<Point> crossings(Line one, Line other) {
        return Arrays.stream(OverlayNGRobust.overlay(
                                JtsConversion.lineString(one), JtsConversion.lineString(other), OverlayNG.INTERSECTION)
                        .getCoordinates())
                .map(JtsConversion::point)
                .toList();
    }

    /** How often a line crosses itself, counted no further than {@code most}, so that a hopeless tangle is known quickly. */
    public static int countCrossings(Line line, int most) {
        NodingIntersectionFinder finder =
                NodingIntersectionFinder.createIntersectionCounter(new RobustLineIntersector());
        new MCIndexNoder(new SegmentIntersector() {
                    @Override
                    public void processIntersections(SegmentString one, int i, SegmentString other, int k) {
                        finder.processIntersections(one, i, other, k);
                    }

                    @Override
                    public boolean isDone() {
                        return finder.count() >= most;
                    }
                })
                .computeNodes(List.of(new BasicSegmentString(JtsConversion.coordinates(line), line)));
        return Math.min(most, finder.count());
    }

    public static boolean isSimple(Line line) {
        return line.size() < 3 || JtsConversion.lineString(line).isSimple();
    }

    /** The {@link Point#outward} unit normal at a vertex. */
    public static Point normal(Line line, int index) {
        int last = line.size() - 1;
        boolean seam = (index == 0 || index == last) && line.isRing();
        Point before = line.point(seam ? last - 1 : Math.max(0, index - 1));
        Point after = line.point(seam ? 1 : Math.min(last, index + 1));
        return after.minus(before).unit().outward();
    }

    /** The outline of a stroke whose half width is given for each vertex. It may cross itself at tight bends. */
    public static Line ribbon(Line line, IntToDoubleFunction halfWidth) {
        Point[] outline = new Point[line.size() * 2];
        for (int i = 0; i < line.size(); i++) {
            Point side = normal(line, i).times(halfWidth.applyAsDouble(i));
            outline[i] = line.point(i).plus(side);
            outline[outline.length - 1 - i] = line.point(i).minus(side);
        }
        return Line.ring(Arrays.asList(outline));
    }

    /** The runs of consecutive vertices that pass the test. */
    public static List<Line> runs(Line line, Predicate<Point> keep) {
        List<Line> runs = new ArrayList<>();
        List<Point> run = new ArrayList<>();
        for (int i = 0; i <= line.size(); i++) {
            if (i < line.size() && keep.test(line.point(i))) {
                run.add(line.point(i));
            } else {
                if (run.size() > 1) runs.add(Line.of(run));
                run.clear();
            }
        }
        return runs;
    }

    /** The share of a line's length that lies within a distance of any of some others. */
    public static double shareNear(Line line, List<Line> others, double reach) {
        Box box = line.bounds().grown(reach);
        List<MeasuredLine> walks = others.stream()
                .filter(other -> other.bounds().meets(box))
                .map(other -> new MeasuredLine(resampled(other, reach / 2)))
                .toList();
        return walks.isEmpty()
                ? 0
                : resampled(line, reach).points().stream()
                        .mapToInt(point -> walks.stream()
                                        .anyMatch(measured -> measured.line()
                                                        .bounds()
                                                        .grown(reach)
                                                        .contains(point)
                                                && measured.gapTo(point) < reach)
                                ? 1
                                : 0)
                        .average()
                        .orElse(0);
    }
}
