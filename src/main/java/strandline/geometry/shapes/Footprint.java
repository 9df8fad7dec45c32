package strandline.geometry.shapes;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;

/** The room that something takes on the sheet, as convex quadrilaterals, for quick overlap tests. */
public final class Footprint {
    private final List<List<Point>> quads;
    private final Box[] boxes;
    private final Box bounds;

    /** Each quadrilateral runs top left, top right, bottom right, bottom left. */
    public Footprint(List<List<Point>> quads) {
        this.quads = List.copyOf(quads);
        boxes = new Box[quads.size()];
        Box all = Box.EMPTY;
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = Box.of(quads.get(i));
            all = all.union(boxes[i]);
        }
        bounds = all;
    }

    public static Footprint of(Box box) {
        return new Footprint(List.of(List.of(box.at(0, 0), box.at(1, 0), box.at(1, 1), box.at(0, 1))));
    }

    public Box bounds() {
        return bounds;
    }

    public boolean contains(Point point) {
        if (!bounds.contains(point)) return false;
        for (int i = 0; i < boxes.length; i++)
            if (boxes[i].contains(point) && !separates(quads.get(i), List.of(point, point, point, point))) return true;
        return false;
    }

    public boolean meets(Footprint other) {
        if (!bounds.meets(other.bounds)) return false;
        for (int i = 0; i < boxes.length; i++) {
            if (!boxes[i].meets(other.bounds)) continue;
            for (int k = 0; k < other.boxes.length; k++) {
                if (boxes[i].meets(other.boxes[k])
                        && !separates(quads.get(i), other.quads.get(k))
                        && !separates(other.quads.get(k), quads.get(i))) return true;
            }
        }
        return false;
    }

    private static boolean separates(List<Point> quad, List<Point> other) {
        for (int i = 0; i < 4; i++) {
            Point corner = quad.get(i);
            Point next = quad.get((i + 1) % 4);
            boolean allBeyond = true;
            for (int k = 0; k < 4 && allBeyond; k++) {
                Point point = other.get(k);
                allBeyond = (point.x() - corner.x()) * (next.y() - corner.y())
                        > (point.y() - corner.y()) * (next.x() - corner.x());
            }
            if (allBeyond) return true;
        }
        return false;
    }

    /** The mean of a measure over points about {@code step} apart, the edges included. */
    public double mean(double step, DoubleBinaryOperator measure) {
        double sum = 0;
        int count = 0;
        for (List<Point> quad : quads) {
            int across = (int) (quad.get(0).distance(quad.get(1)) / step) + 1;
            int down = (int) (quad.get(0).distance(quad.get(3)) / step) + 1;
            for (int i = 0; i <= across; i++) {
                Point top = quad.get(0).towards(quad.get(1), (double) i / across);
                Point bottom = quad.get(3).towards(quad.get(2), (double) i / across);
                double dx = (bottom.x() - top.x()) / down;
                double dy = (bottom.y() - top.y()) / down;
                for (int k = 0; k <= down; k++) sum += measure.applyAsDouble(top.x() + k * dx, top.y() + k * dy);
                count += down + 1;
            }
        }
        return count == 0 ? 0 : sum / count;
    }

    /** The share of the points that {@link #mean} visits whose nearest nodes are set. */
    public double share(double step, Lattice lattice, boolean[] nodes) {
        if (!lattice.bounds().contains(bounds)) return mean(step, (x, y) -> nodes[lattice.index(x, y)] ? 1 : 0);
        int set = 0;
        int count = 0;
        int columns = lattice.columns();
        double density = 1 / lattice.cell();
        for (List<Point> quad : quads) {
            int across = (int) (quad.get(0).distance(quad.get(1)) / step) + 1;
            int down = (int) (quad.get(0).distance(quad.get(3)) / step) + 1;
            for (int i = 0; i <= across; i++) {
                Point top = quad.get(0).towards(quad.get(1), (double) i / across);
                Point bottom = quad.get(3).towards(quad.get(2), (double) i / across);
                double u = (top.x() - lattice.left()) * density + 0.5;
                double v = (top.y() - lattice.top()) * density + 0.5;
                double du = (bottom.x() - top.x()) * density / down;
                double dv = (bottom.y() - top.y()) * density / down;
                for (int k = 0; k <= down; k++, u += du, v += dv) if (nodes[((int) v) * columns + ((int) u)]) set++;
                count += down + 1;
            }
        }
        return count == 0 ? 0 : (double) set / count;
    }

    public List<Line> outlines() {
        return quads.stream().map(Line::ring).toList();
    }

    public Region region() {
        return Region.unionOf(outlines().stream().map(Region::enclosedBy).toList());
    }
}
