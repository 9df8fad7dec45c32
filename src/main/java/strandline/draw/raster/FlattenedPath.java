package strandline.draw.raster;

import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.Arrays;

/** A path as straight runs on the pixel grid. One instance is used for path after path, to make less garbage. */
final class FlattenedPath {
    /** How far a chord may lie from its curve, in pixels. */
    private static final double FLATNESS = 0.05;
    /** The square of the least step that is worth a vertex. */
    private static final double LEAST_STEP = 0.04;

    private final double originX;
    private final double originY;
    private final double scaleX;
    private final double scaleY;
    private final double[] segment = new double[6];

    double[] xs = new double[256];
    double[] ys = new double[256];
    /** The index after each run's last point. A closed run ends on its first point. */
    int[] ends = new int[16];

    int runs;
    double minX;
    double minY;
    double maxX;
    double maxY;

    private int size;
    private int start;
    private double penX;
    private double penY;
    private boolean drawn;

    FlattenedPath(PixelWindow view) {
        originX = view.origin().x();
        originY = view.origin().y();
        scaleX = view.pixelsPerMmX();
        scaleY = view.pixelsPerMmY();
    }

    void read(Path2D path) {
        size = 0;
        start = 0;
        runs = 0;
        drawn = false;
        minX = Double.POSITIVE_INFINITY;
        minY = Double.POSITIVE_INFINITY;
        maxX = Double.NEGATIVE_INFINITY;
        maxY = Double.NEGATIVE_INFINITY;
        double[] at = segment;
        for (PathIterator steps = path.getPathIterator(null); !steps.isDone(); steps.next()) {
            switch (steps.currentSegment(at)) {
                case PathIterator.SEG_LINETO -> lineTo(x(at[0]), y(at[1]));
                case PathIterator.SEG_MOVETO -> moveTo(x(at[0]), y(at[1]));
                case PathIterator.SEG_QUADTO -> quadTo(x(at[0]), y(at[1]), x(at[2]), y(at[3]));
                case PathIterator.SEG_CUBICTO -> curveTo(x(at[0]), y(at[1]), x(at[2]), y(at[3]), x(at[4]), y(at[5]));
                default -> {
                    lineTo(xs[start], ys[start]);
                    moveTo(penX, penY);
                }
            }
        }
        endRun();
    }

    private double x(double millimetres) {
        return (millimetres - originX) * scaleX;
    }

    private double y(double millimetres) {
        return (millimetres - originY) * scaleY;
    }

    private void moveTo(double x, double y) {
        endRun();
        penX = x;
        penY = y;
        add(x, y);
    }

    private void lineTo(double x, double y) {
        double dx = x - xs[size - 1];
        double dy = y - ys[size - 1];
        if (dx * dx + dy * dy > LEAST_STEP) add(x, y);
        penX = x;
        penY = y;
        drawn = true;
    }

    private void quadTo(double cx, double cy, double x, double y) {
        curveTo((penX + 2 * cx) / 3, (penY + 2 * cy) / 3, (x + 2 * cx) / 3, (y + 2 * cy) / 3, x, y);
    }

    private void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        double x0 = penX;
        double y0 = penY;
        double bend = Math.max(
                Math.abs(x0 - 2 * x1 + x2) + Math.abs(y0 - 2 * y1 + y2),
                Math.abs(x1 - 2 * x2 + x) + Math.abs(y1 - 2 * y2 + y));
        int chords = 1 + (int) Math.min(500, Math.sqrt(0.75 * bend / FLATNESS));
        for (int i = 1; i < chords; i++) {
            double t = (double) i / chords;
            double s = 1 - t;
            lineTo(
                    s * s * (s * x0 + 3 * t * x1) + t * t * (3 * s * x2 + t * x),
                    s * s * (s * y0 + 3 * t * y1) + t * t * (3 * s * y2 + t * y));
        }
        lineTo(x, y);
    }

    private void endRun() {
        if (!drawn) {
            size = start;
            return;
        }
        // The last point is kept however short its step, in place of the one before.
        if (xs[size - 1] != penX || ys[size - 1] != penY) {
            if (size - start > 1) size--;
            add(penX, penY);
        }
        if (runs == ends.length) ends = Arrays.copyOf(ends, 2 * runs);
        ends[runs++] = size;
        start = size;
        drawn = false;
    }

    private void add(double x, double y) {
        if (size == xs.length) {
            xs = Arrays.copyOf(xs, 2 * size);
            ys = Arrays.copyOf(ys, 2 * size);
        }
        xs[size] = x;
        ys[size++] = y;
        if (x < minX) minX = x;
        if (x > maxX) maxX = x;
        if (y < minY) minY = y;
        if (y > maxY) maxY = y;
    }
}
