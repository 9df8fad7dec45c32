package strandline.draw.raster;

import java.awt.Rectangle;
import java.awt.geom.Path2D;
import java.lang.ref.SoftReference;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import strandline.geometry.Box;

/** Fills and strokes paths on a view. A map is tens of thousands of small ones, and Java2D is slow to start each. */
final class PathRasteriser {
    /** The coverage buffer takes megabytes and is empty after each shape, so each thread reuses its own. */
    private static final ThreadLocal<SoftReference<PixelCoverage>> SPARE = new ThreadLocal<>();

    private final PixelWindow view;
    private final int[] pixels;
    private final FlattenedPath lines;
    private final PixelCoverage edges;
    private final StrokeOutliner pen;
    private Rectangle clip;

    PathRasteriser(PixelWindow view, int[] pixels) {
        this.view = view;
        this.pixels = pixels;
        lines = new FlattenedPath(view);
        clip = whole();
        edges = Optional.ofNullable(SPARE.get()).map(SoftReference::get).orElseGet(PixelCoverage::new);
        SPARE.remove();
        pen = new StrokeOutliner(edges);
    }

    /** Ends the work, if all of it went well. */
    void finish() {
        SPARE.set(new SoftReference<>(edges));
    }

    private Rectangle whole() {
        return new Rectangle(view.left(), view.top(), view.width(), view.height());
    }

    /** Keeps to the pixels whose centres lie in a box. */
    void setClip(@Nullable Box box) {
        clip = whole();
        if (box == null) return;
        int left = (int) Math.ceil((box.minX() - view.origin().x()) * view.pixelsPerMmX() - 0.5);
        int top = (int) Math.ceil((box.minY() - view.origin().y()) * view.pixelsPerMmY() - 0.5);
        int right = (int) Math.ceil((box.maxX() - view.origin().x()) * view.pixelsPerMmX() - 0.5);
        int bottom = (int) Math.ceil((box.maxY() - view.origin().y()) * view.pixelsPerMmY() - 0.5);
        clip = clip.intersection(new Rectangle(left, top, right - left, bottom - top));
    }

    void fill(Path2D path, int argb) {
        if (enclose(path)) edges.paint(argb, pixels, view);
    }

    /** The path's share of each pixel of the view, from 0 to 255. */
    byte[] mask(Path2D path) {
        byte[] mask = new byte[view.width() * view.height()];
        if (enclose(path)) edges.mask(mask, view);
        return mask;
    }

    void stroke(Path2D path, double width, int argb) {
        double radius = width * (view.pixelsPerMmX() + view.pixelsPerMmY()) / 4;
        double reach = 1.2 * radius + 1;
        if (!begin(path, reach)) return;
        pen.setRadius(radius);
        double[] xs = lines.xs;
        double[] ys = lines.ys;
        double left = clip.x - reach;
        double top = clip.y - reach;
        double right = clip.x + clip.width + reach;
        double bottom = clip.y + clip.height + reach;
        for (int run = 0, first = 0; run < lines.runs; first = lines.ends[run++]) {
            int last = lines.ends[run] - 1;
            if (last == first) pen.draw(xs, ys, first, last);
            // Only the stretches in view are drawn; they are cut outside it, where the ends do not show.
            int from = first;
            for (int i = first; i < last; i++) {
                if ((ys[i] < top && ys[i + 1] < top)
                        || (ys[i] > bottom && ys[i + 1] > bottom)
                        || (xs[i] < left && xs[i + 1] < left)
                        || (xs[i] > right && xs[i + 1] > right)) {
                    if (from < i) pen.draw(xs, ys, from, i);
                    from = i + 1;
                }
            }
            if (from < last) pen.draw(xs, ys, from, last);
        }
        edges.paint(argb, pixels, view);
    }

    private boolean enclose(Path2D path) {
        if (!begin(path, 1)) return false;
        double[] xs = lines.xs;
        double[] ys = lines.ys;
        for (int run = 0, first = 0; run < lines.runs; first = lines.ends[run++]) {
            int end = lines.ends[run];
            for (int i = first, before = end - 1; i < end; before = i++)
                edges.edge(xs[before], ys[before], xs[i], ys[i]);
        }
        return true;
    }

    /** False if nothing within reach of the path is in view. */
    private boolean begin(Path2D path, double reach) {
        lines.read(path);
        int left = Math.max(clip.x, (int) (lines.minX - reach - 1));
        int top = Math.max(clip.y, (int) (lines.minY - reach - 1));
        int right = Math.min(clip.x + clip.width, (int) (lines.maxX + reach + 1));
        int bottom = Math.min(clip.y + clip.height, (int) (lines.maxY + reach + 1));
        if (left >= right || top >= bottom) return false;
        edges.begin(left, top, right - left, bottom - top);
        return true;
    }
}
