package strandline.draw;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.Stream;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.style.Colour;

/** Turns lines into Java2D paths. */
public final class Java2dPaths {
    private Java2dPaths() {}

    public static Path2D of(Region region) {
        return of(region.rings());
    }

    /** Rings keep their winding, so holes stay holes and overlapping faces stay filled. */
    public static Path2D of(List<Line> lines) {
        Path2D path = new Path2D.Float(
                Path2D.WIND_NON_ZERO, lines.stream().mapToInt(Line::size).sum());
        for (Line line : lines) {
            if (line.isEmpty()) continue;
            boolean ring = line.isRing();
            path.moveTo(line.x(0), line.y(0));
            for (int i = 1; i < line.size() - (ring ? 1 : 0); i++) path.lineTo(line.x(i), line.y(i));
            if (ring) path.closePath();
        }
        return path;
    }

    /** A fill for each outer ring with the holes that lie in it, so that a tile need not look at them all. */
    public static List<Mark> fills(List<Line> rings, Colour colour) {
        List<Line> shells = rings.stream().filter(ring -> ring.signedArea() > 0).toList();
        BoxIndex<Line> index = new BoxIndex<>(shells, Line::bounds);
        IdentityHashMap<Line, List<Line>> holes = new IdentityHashMap<>();
        for (Line hole : rings) {
            if (hole.signedArea() < 0)
                index.meeting(hole.bounds()).stream()
                        .filter(shell -> shell.bounds().contains(hole.bounds())
                                && of(List.of(shell)).contains(hole.x(0), hole.y(0)))
                        .min(Comparator.comparingDouble(Line::signedArea))
                        .ifPresent(shell -> holes.computeIfAbsent(shell, key -> new ArrayList<>())
                                .add(hole));
        }
        return shells.stream()
                .<Mark>map(shell -> Mark.Fill.of(
                        of(Stream.concat(Stream.of(shell), holes.getOrDefault(shell, List.of()).stream())
                                .toList()),
                        colour))
                .toList();
    }

    /** Tiny strokes, which a round pen makes into dots. */
    public static Path2D dots(List<Point> points) {
        Path2D path = new Path2D.Float();
        for (Point point : points) {
            path.moveTo(point.x(), point.y());
            path.lineTo(point.x() + 0.01, point.y());
        }
        return path;
    }

    public static Box bounds(Shape shape) {
        Rectangle2D box = shape.getBounds2D();
        return new Box(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY());
    }

    public static Rectangle2D rectangle(Box box) {
        return new Rectangle2D.Double(box.minX(), box.minY(), box.width(), box.height());
    }

    /** Each separate part of a path, as straight pieces that stray from its curves by no more than {@code flatness}. */
    public static List<Line> lines(Path2D path, double flatness) {
        List<Line> lines = new ArrayList<>();
        List<Point> points = new ArrayList<>();
        double[] xy = new double[6];
        for (PathIterator step = path.getPathIterator(null, flatness); !step.isDone(); step.next()) {
            int kind = step.currentSegment(xy);
            if (kind == PathIterator.SEG_MOVETO && !points.isEmpty()) {
                lines.add(Line.of(points));
                points.clear();
            }
            points.add(kind == PathIterator.SEG_CLOSE ? points.get(0) : new Point(xy[0], xy[1]));
        }
        if (!points.isEmpty()) lines.add(Line.of(points));
        return lines;
    }

    public static AffineTransform transform(Motion motion) {
        Point across = motion.applyToVector(new Point(1, 0));
        Point down = motion.applyToVector(new Point(0, 1));
        Point origin = motion.apply(Point.ZERO);
        return new AffineTransform(across.x(), across.y(), down.x(), down.y(), origin.x(), origin.y());
    }
}
