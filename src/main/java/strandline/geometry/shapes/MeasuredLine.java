package strandline.geometry.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import strandline.common.Scalars;
import strandline.geometry.Point;

/** A non-empty line addressed by distance along it. Distances wrap on a ring and stop at the ends of an open line. */
public final class MeasuredLine {
    private final Line line;
    private final double[] reached;
    private final boolean ring;

    public MeasuredLine(Line line) {
        this.line = line;
        ring = line.isRing();
        reached = new double[line.size()];
        for (int i = 1; i < reached.length; i++)
            reached[i] = reached[i - 1] + line.point(i).distance(line.point(i - 1));
    }

    public Line line() {
        return line;
    }

    public double length() {
        return reached[reached.length - 1];
    }

    public double distanceTo(int vertex) {
        return reached[vertex];
    }

    private double wrapped(double distance) {
        return ring ? distance - Math.floor(distance / length()) * length() : Scalars.clamp(distance, 0, length());
    }

    /** The vertex that starts the segment holding this distance. */
    public int segmentAt(double distance) {
        int found = Arrays.binarySearch(reached, wrapped(distance));
        return Scalars.clamp(found >= 0 ? found : -found - 2, 0, reached.length - 2);
    }

    public Point at(double distance) {
        if (reached.length == 1) return line.first();
        int i = segmentAt(distance);
        return line.point(i)
                .towards(line.point(i + 1), (wrapped(distance) - reached[i]) / (reached[i + 1] - reached[i]));
    }

    /** The unit direction of the chord that spans {@code reach} either side. */
    public Point heading(double distance, double reach) {
        return at(distance + reach).minus(at(distance - reach)).unit();
    }

    /** The distance along the line of its nearest point to the target. */
    public double nearest(Point target) {
        double best = Double.MAX_VALUE;
        double found = 0;
        for (int i = 1; i < reached.length; i++) {
            Point from = line.point(i - 1);
            Point to = line.point(i);
            double share = target.shareAlong(from, to);
            double gap = from.towards(to, share).distance(target);
            if (gap < best) {
                best = gap;
                found = Scalars.mix(reached[i - 1], reached[i], share);
            }
        }
        return found;
    }

    public double gapTo(Point target) {
        return at(nearest(target)).distance(target);
    }

    /** The stretch between two distances, {@code to} being the larger, with all its vertices. */
    public Line slice(double from, double to) {
        List<Point> points = new ArrayList<>(List.of(at(from)));
        double start = wrapped(from);
        double end = ring ? start + Math.min(to - from, length()) : wrapped(to);
        int segments = reached.length - 1;
        for (int i = segmentAt(from) + 1; segments > 0 && (ring || i < segments); i++) {
            int laps = i / segments;
            if (laps * length() + reached[i % segments] >= end) break;
            points.add(line.point(i % segments));
        }
        points.add(at(end));
        return Line.of(points);
    }

    /** Equally spaced points, about {@code step} apart, from end to end. */
    public Line resampled(double step) {
        int count = Math.max(ring ? 4 : 1, (int) Math.round(length() / step));
        List<Point> points = new ArrayList<>(count + 1);
        for (int i = 0; i < count; i++) points.add(at(length() * i / count));
        points.add(line.last());
        return Line.of(points);
    }
}
