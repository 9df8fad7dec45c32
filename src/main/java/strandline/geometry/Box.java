package strandline.geometry;

import java.util.List;
import strandline.common.Scalars;
import strandline.geometry.shapes.Line;

/** An upright rectangle. */
public record Box(double minX, double minY, double maxX, double maxY) {
    /** Meets nothing, and adds nothing to a union. */
    public static final Box EMPTY = new Box(
            Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);

    public static Box around(Point centre, double radius) {
        return around(centre, radius, radius);
    }

    public static Box around(Point centre, double halfWidth, double halfHeight) {
        return new Box(
                centre.x() - halfWidth, centre.y() - halfHeight, centre.x() + halfWidth, centre.y() + halfHeight);
    }

    public static Box of(Iterable<Point> points) {
        double minX = Double.POSITIVE_INFINITY;
        double minY = Double.POSITIVE_INFINITY;
        double maxX = Double.NEGATIVE_INFINITY;
        double maxY = Double.NEGATIVE_INFINITY;
        for (Point point : points) {
            if (point.x() < minX) minX = point.x();
            if (point.x() > maxX) maxX = point.x();
            if (point.y() < minY) minY = point.y();
            if (point.y() > maxY) maxY = point.y();
        }
        return new Box(minX, minY, maxX, maxY);
    }

    public boolean isEmpty() {
        return minX > maxX || minY > maxY;
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    public double shortSide() {
        return Math.min(width(), height());
    }

    public double longSide() {
        return Math.max(width(), height());
    }

    public Point centre() {
        return at(0.5, 0.5);
    }

    public Point at(double across, double down) {
        return new Point(minX + width() * across, minY + height() * down);
    }

    public Box grown(double margin) {
        return new Box(minX - margin, minY - margin, maxX + margin, maxY + margin);
    }

    public Box shifted(Point by) {
        return new Box(minX + by.x(), minY + by.y(), maxX + by.x(), maxY + by.y());
    }

    public Box union(Box other) {
        return new Box(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    public Box intersection(Box other) {
        return meets(other)
                ? new Box(
                        Math.max(minX, other.minX),
                        Math.max(minY, other.minY),
                        Math.min(maxX, other.maxX),
                        Math.min(maxY, other.maxY))
                : EMPTY;
    }

    public boolean meets(Box other) {
        return minX <= other.maxX && other.minX <= maxX && minY <= other.maxY && other.minY <= maxY;
    }

    public boolean contains(Point p) {
        return p.x() >= minX && p.x() <= maxX && p.y() >= minY && p.y() <= maxY;
    }

    public boolean contains(Box other) {
        return other.minX >= minX && other.maxX <= maxX && other.minY >= minY && other.maxY <= maxY;
    }

    /** How far inside the nearest side the point is; negative outside. */
    public double inset(double x, double y) {
        return Math.min(Math.min(x - minX, maxX - x), Math.min(y - minY, maxY - y));
    }

    public double inset(Point p) {
        return inset(p.x(), p.y());
    }

    /** The point of the box nearest to another. */
    public Point nearest(Point p) {
        return new Point(Scalars.clamp(p.x(), minX, maxX), Scalars.clamp(p.y(), minY, maxY));
    }

    /** On the thousandths grid that lines are stored on. */
    public Box rounded() {
        return new Box(Scalars.rounded(minX), Scalars.rounded(minY), Scalars.rounded(maxX), Scalars.rounded(maxY));
    }

    public Line outline() {
        return Line.ring(List.of(at(0, 0), at(1, 0), at(1, 1), at(0, 1)));
    }
}
