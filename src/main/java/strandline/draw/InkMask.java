package strandline.draw;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Line;

/** The exact shapes of some letters or symbols, for cutting other ink away from around them. Colour under them stays. */
public final class InkMask {
    private static final double FLATNESS_MM = 0.03;
    private static final double STEP_MM = 0.08;
    /** A shorter piece of a cut stroke would look like an accent or a full stop. */
    private static final double SPECK_MM = 0.45;

    private final BoxIndex<Line> rings;

    /** The shapes are filled by the non-zero rule. */
    public InkMask(List<Path2D> shapes) {
        rings = new BoxIndex<>(
                shapes.stream()
                        .flatMap(shape -> Java2dPaths.lines(shape, FLATNESS_MM).stream())
                        .map(Line::closed)
                        .toList(),
                Line::bounds);
    }

    /** False if no shape meets the box. */
    public boolean mayMeet(Box box) {
        return !rings.meeting(box).isEmpty();
    }

    /** Whether a point is in a shape, or within a margin of one. */
    public boolean covers(Point at, double margin) {
        return covers(rings.meeting(Box.around(at, margin)), at, margin);
    }

    private static boolean covers(List<Line> near, Point at, double margin) {
        int winding = 0;
        for (Line ring : near) {
            if (ring.bounds().inset(at) < -margin) continue;
            for (int i = 1; i < ring.size(); i++) {
                double x0 = ring.x(i - 1);
                double y0 = ring.y(i - 1);
                double x1 = ring.x(i);
                double y1 = ring.y(i);
                if (Math.min(y0, y1) > at.y() + margin || Math.max(y0, y1) < at.y() - margin) continue;
                if (Line2D.ptSegDistSq(x0, y0, x1, y1, at.x(), at.y()) < margin * margin) return true;
                if ((y0 <= at.y()) != (y1 <= at.y()) && x0 + (at.y() - y0) / (y1 - y0) * (x1 - x0) > at.x())
                    winding += y1 > y0 ? 1 : -1;
            }
        }
        return winding != 0;
    }

    /** A stroke without its parts that are within a margin of the shapes. */
    public Mark.Stroke cut(Mark.Stroke stroke, double margin) {
        if (!mayMeet(stroke.bounds().grown(margin))) return stroke;
        List<Line> kept = new ArrayList<>();
        for (Line line : Java2dPaths.lines(stroke.path(), FLATNESS_MM / 3))
            pieces(line, margin + stroke.pen().width() / 2)
                    .ifPresentOrElse(
                            pieces -> pieces.stream()
                                    .filter(piece -> piece.length() > SPECK_MM)
                                    .forEach(kept::add),
                            () -> kept.add(line));
        return Mark.Stroke.of(Java2dPaths.of(kept), stroke.pen());
    }

    /** The same for a fill that is made of thin shapes, as the strokes of a flexible pen are. */
    public Mark.Fill cut(Mark.Fill fill, double margin) {
        if (!mayMeet(fill.bounds().grown(margin))) return fill;
        List<Line> kept = new ArrayList<>();
        for (Line outline : Java2dPaths.lines(fill.path(), FLATNESS_MM / 3))
            pieces(outline.closed(), margin)
                    .ifPresentOrElse(
                            pieces -> rejoined(pieces).stream()
                                    .filter(ring -> ring.bounds().longSide() > SPECK_MM)
                                    .forEach(kept::add),
                            () -> kept.add(outline));
        return Mark.Fill.of(Java2dPaths.of(kept), fill.colour());
    }

    /** The parts of a line that are clear of the shapes, or nothing if all of it is. */
    private Optional<List<Line>> pieces(Line line, double margin) {
        List<Line> near = rings.meeting(line.bounds().grown(margin));
        if (near.isEmpty()) return Optional.empty();
        List<Line> pieces = new ArrayList<>();
        List<Point> piece = new ArrayList<>();
        boolean whole = true;
        for (int i = 0; i < line.size(); i++) {
            Point from = line.point(Math.max(0, i - 1));
            int steps = 1 + (int) (from.distance(line.point(i)) / STEP_MM);
            Point lastClear = from;
            for (int k = 1; k <= steps; k++) {
                Point at = from.towards(line.point(i), (double) k / steps);
                if (!covers(near, at, margin)) {
                    if (piece.isEmpty() || k == steps) piece.add(at);
                    lastClear = at;
                    continue;
                }
                whole = false;
                if (piece.isEmpty()) continue;
                piece.add(lastClear);
                pieces.add(Line.of(piece));
                piece.clear();
            }
        }
        if (!piece.isEmpty()) pieces.add(Line.of(piece));
        return whole ? Optional.empty() : Optional.of(pieces);
    }

    /** Closes the cut outline of a thin shape: each piece goes on to whichever starts nearest to its end, which is across the shape. */
    private static List<Line> rejoined(List<Line> pieces) {
        List<Line> left = new ArrayList<>(pieces);
        List<Line> closed = new ArrayList<>();
        while (!left.isEmpty()) {
            Line first = left.get(0);
            List<Point> ring = new ArrayList<>();
            Line next = first;
            do {
                ring.addAll(next.points());
                Point end = next.last();
                next = Collections.min(
                        left, Comparator.comparingDouble(piece -> piece.first().distance(end)));
                left.remove(next);
            } while (!next.equals(first));
            closed.add(Line.ring(ring));
        }
        return closed;
    }

    /** The outlines of the shapes that meet a box. */
    public List<Line> outlines(Box box) {
        return rings.meeting(box);
    }
}
