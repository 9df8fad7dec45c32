package strandline.geometry.shapes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.RayCrossingCounter;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;

/**
 * An immutable polyline; a ring repeats its first point. Coordinates are whole thousandths, so a line survives
 * being written as decimal text exactly, and a long undo history stays small.
 */
public final class Line {
    public static final Line EMPTY = new Line(new int[0]);
    /** No coordinate may lie farther than this from zero. */
    public static final double LIMIT = 1_000_000;

    private static final double STEPS = 1000;

    private final int[] xy;
    private final Box bounds;
    private final double signedArea;

    private Line(int[] xy) {
        this.xy = xy;
        int minX = Integer.MAX_VALUE;
        int minY = Integer.MAX_VALUE;
        int maxX = Integer.MIN_VALUE;
        int maxY = Integer.MIN_VALUE;
        double twice = 0;
        for (int i = 0; i < xy.length; i += 2) {
            if (i > 0) twice += (double) xy[i - 2] * xy[i + 1] - (double) xy[i] * xy[i - 1];
            minX = Math.min(minX, xy[i]);
            maxX = Math.max(maxX, xy[i]);
            minY = Math.min(minY, xy[i + 1]);
            maxY = Math.max(maxY, xy[i + 1]);
        }
        signedArea = twice / (2 * STEPS * STEPS);
        bounds = xy.length == 0 ? Box.EMPTY : new Box(minX / STEPS, minY / STEPS, maxX / STEPS, maxY / STEPS);
    }

    /** Rounds the points to the grid and drops immediate repeats. */
    public static Line of(List<Point> points) {
        int[] xy = new int[points.size() * 2];
        int used = 0;
        for (Point point : points) {
            int x = steps(point.x());
            int y = steps(point.y());
            if (used > 0 && xy[used - 2] == x && xy[used - 1] == y) continue;
            xy[used++] = x;
            xy[used++] = y;
        }
        return new Line(used == xy.length ? xy : Arrays.copyOf(xy, used));
    }

    public static Line of(Point... points) {
        return of(List.of(points));
    }

    public static Line ring(List<Point> points) {
        List<Point> closed = new ArrayList<>(points);
        if (!points.isEmpty()) closed.add(points.get(0));
        return of(closed);
    }

    public static Line circle(Point centre, double radius, int sides) {
        return ring(IntStream.range(0, sides)
                .mapToObj(i -> centre.plus(Point.polar(radius, 2 * Math.PI * i / sides)))
                .toList());
    }

    private static int steps(double value) {
        if (!(Math.abs(value) <= LIMIT))
            throw new IllegalArgumentException("the coordinate " + value + " is out of range");
        return (int) Math.round(value * STEPS);
    }

    public int size() {
        return xy.length / 2;
    }

    public boolean isEmpty() {
        return xy.length == 0;
    }

    public double x(int index) {
        return xy[2 * index] / STEPS;
    }

    public double y(int index) {
        return xy[2 * index + 1] / STEPS;
    }

    public Point point(int index) {
        return new Point(x(index), y(index));
    }

    public Point first() {
        return point(0);
    }

    public Point last() {
        return point(size() - 1);
    }

    public Box bounds() {
        return bounds;
    }

    public boolean isRing() {
        return xy.length > 6 && xy[0] == xy[xy.length - 2] && xy[1] == xy[xy.length - 1];
    }

    /** A fresh list that the caller may change. */
    public List<Point> points() {
        List<Point> points = new ArrayList<>(size());
        for (int i = 0; i < size(); i++) points.add(point(i));
        return points;
    }

    /** The points, without a ring's repeat of its first. */
    public List<Point> corners() {
        List<Point> points = points();
        if (isRing()) points.remove(points.size() - 1);
        return points;
    }

    /** A line through other corners, closed if this one is. */
    public Line through(List<Point> corners) {
        return isRing() ? ring(corners) : of(corners);
    }

    public Line closed() {
        return ring(corners());
    }

    public double length() {
        double length = 0;
        for (int i = 1; i < size(); i++) length += point(i).distance(point(i - 1));
        return length;
    }

    /** The shoelace area of a ring: positive for shells, negative for holes. */
    public double signedArea() {
        return signedArea;
    }

    /** Whether a ring goes round the point. */
    boolean encloses(Point point) {
        if (!bounds.contains(point)) return false;
        RayCrossingCounter counter = new RayCrossingCounter(JtsConversion.coordinate(point));
        int above = (int) Math.floor(point.y() * STEPS) - 1;
        int below = above + 3;
        for (int i = 3; i < xy.length; i += 2) {
            // Only the few edges at the point's own level need the robust test.
            if ((xy[i] < above && xy[i - 2] < above) || (xy[i] > below && xy[i - 2] > below)) continue;
            counter.countSegment(JtsConversion.coordinate(point(i / 2 - 1)), JtsConversion.coordinate(point(i / 2)));
        }
        return counter.isPointInPolygon();
    }

    /** The runs of whole edges that may meet a box. */
    public List<Line> stretchesNear(Box box) {
        List<List<Point>> runs = new ArrayList<>();
        int[] last = {-1};
        forEdgesNear(box, end -> {
            if (end != last[0] + 1) runs.add(new ArrayList<>(List.of(point(end - 1))));
            runs.get(runs.size() - 1).add(point(end));
            last[0] = end;
        });
        return runs.stream().map(Line::of).toList();
    }

    /** Gives the last vertex of each edge whose box may meet this one. */
    void forEdgesNear(Box box, IntConsumer end) {
        if (!bounds.meets(box)) return;
        int left = (int) (box.minX() * STEPS - 2);
        int top = (int) (box.minY() * STEPS - 2);
        int right = (int) (box.maxX() * STEPS + 2);
        int bottom = (int) (box.maxY() * STEPS + 2);
        for (int i = 2; i < xy.length; i += 2) {
            if ((xy[i] >= left || xy[i - 2] >= left)
                    && (xy[i] <= right || xy[i - 2] <= right)
                    && (xy[i + 1] >= top || xy[i - 1] >= top)
                    && (xy[i + 1] <= bottom || xy[i - 1] <= bottom)) end.accept(i / 2);
        }
    }

    /** Whether the segment between two points crosses this line. */
    public boolean crosses(Point from, Point to) {
        if (!bounds.meets(Box.of(List.of(from, to)))) return false;
        double x = from.x() * STEPS;
        double y = from.y() * STEPS;
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        boolean wasLeft = false;
        for (int i = 0; i < xy.length; i += 2) {
            boolean left = (xy[i] - x) * dy > (xy[i + 1] - y) * dx;
            if (i > 0 && left != wasLeft) {
                Point corner = point(i / 2);
                Point edge = point(i / 2 - 1).minus(corner);
                if (edge.cross(from.minus(corner)) * edge.cross(to.minus(corner)) <= 0) return true;
            }
            wasLeft = left;
        }
        return false;
    }

    /** An edge as a number, for telling which edges two versions of a line share. */
    long edgeKey(int end) {
        return SeededRandom.mix(
                ((long) xy[2 * end - 2] << 32) ^ xy[2 * end - 1], ((long) xy[2 * end] << 32) ^ xy[2 * end + 1]);
    }

    public Line reversed() {
        List<Point> points = points();
        Collections.reverse(points);
        return of(points);
    }

    public Line map(UnaryOperator<Point> change) {
        List<Point> points = points();
        points.replaceAll(change);
        return of(points);
    }

    public Line shifted(Point by) {
        return map(by::plus);
    }

    /** The same ring wound the given way and starting at its least point, so equal rings are equal values. */
    Line canonical(boolean positive) {
        int corners = size() - 1;
        int start = 0;
        for (int i = 1; i < corners; i++) {
            if (xy[2 * i] < xy[2 * start] || (xy[2 * i] == xy[2 * start] && xy[2 * i + 1] < xy[2 * start + 1]))
                start = i;
        }
        int direction = (signedArea() > 0) == positive ? 1 : -1;
        if (start == 0 && direction == 1) return this;
        int[] turned = new int[xy.length];
        for (int i = 0, from = start; i <= corners; i++, from += direction) {
            from = from < 0 ? corners - 1 : from == corners ? 0 : from;
            turned[2 * i] = xy[2 * from];
            turned[2 * i + 1] = xy[2 * from + 1];
        }
        return new Line(turned);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Line line && Arrays.equals(xy, line.xy);
    }

    @Override
    public int hashCode() {
        return 31 * bounds.hashCode() + xy.length;
    }

    @Override
    public String toString() {
        return "Line of " + size() + " points in " + bounds;
    }
}
