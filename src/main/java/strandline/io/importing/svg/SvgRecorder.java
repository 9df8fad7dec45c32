package strandline.io.importing.svg;

import com.github.weisj.jsvg.renderer.output.Output;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.MultipleGradientPaint;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.common.Parallel;
import strandline.style.Colour;

/** Takes down the fills and lines that JSVG would paint, each with the names of the elements that it lies in. */
final class SvgRecorder implements Output {
    /** Stands for the name of an element whose outline is a mask's. */
    static final String MASKED = "masked decoration";

    /**
     * One fill or line.
     *
     * @param own its shape in its element's units, which {@code transform} takes to the page
     * @param pen null for a fill
     * @param names outermost first
     */
    record Stroke(
            java.awt.Shape own,
            AffineTransform transform,
            Paint paint,
            float opacity,
            java.awt.@Nullable Stroke pen,
            List<java.awt.Shape> clips,
            List<String> names) {
        java.awt.Shape onPage() {
            return transform.createTransformedShape(own);
        }

        /** For a gradient, the mean of its colours. */
        Colour colour() {
            Color[] colours = paint instanceof Color plain
                    ? new Color[] {plain}
                    : paint instanceof MultipleGradientPaint gradient ? gradient.getColors() : new Color[0];
            if (colours.length == 0) return sampled();
            Colour mean = new Colour(colours[0].getRGB());
            for (int i = 1; i < colours.length; i++)
                mean = mean.towards(new Colour(colours[i].getRGB()), 1.0 / (i + 1));
            return mean.faded(opacity);
        }

        private Colour sampled() {
            BufferedImage image = painted(8);
            Colour mean = new Colour(image.getRGB(0, 0));
            for (int i = 1; i < 64; i++) mean = mean.towards(new Colour(image.getRGB(i % 8, i / 8)), 1.0 / (i + 1));
            return mean.faded(opacity);
        }

        /** Its paint over its own bounds, on a square of so many pixels. */
        BufferedImage painted(int side) {
            BufferedImage image = new BufferedImage(side, side, BufferedImage.TYPE_INT_ARGB);
            Rectangle2D box = own.getBounds2D();
            if (box.isEmpty()) return image;
            Graphics2D graphics = image.createGraphics();
            graphics.scale(side / box.getWidth(), side / box.getHeight());
            graphics.translate(-box.getX(), -box.getY());
            graphics.setPaint(paint);
            graphics.fill(box);
            graphics.dispose();
            return image;
        }
    }

    private record State(
            AffineTransform transform, Paint paint, float opacity, java.awt.Stroke pen, List<java.awt.Shape> clips) {}

    private final List<String> names;
    private final List<Stroke> strokes;
    private final List<String> within;
    private State now = new State(new AffineTransform(), Color.BLACK, 1, new BasicStroke(), List.of());

    SvgRecorder(List<String> names) {
        this(names, new ArrayList<>(), new ArrayList<>());
    }

    private SvgRecorder(List<String> names, List<Stroke> strokes, List<String> within) {
        this.names = names;
        this.strokes = strokes;
        this.within = within;
    }

    List<Stroke> strokes() {
        return strokes;
    }

    private void record(java.awt.Shape shape, java.awt.@Nullable Stroke pen) {
        Parallel.stopIfCancelled();
        // The library fills one shape object again and again.
        strokes.add(new Stroke(
                new Path2D.Double(shape),
                now.transform(),
                now.paint(),
                now.opacity(),
                pen,
                now.clips(),
                List.copyOf(within)));
    }

    @Override
    public void fillShape(java.awt.Shape shape) {
        Rectangle2D box = shape.getBounds2D();
        if (box.getY() != SvgFile.SIGNAL_Y) record(shape, null);
        else if (box.getX() >= 0 && box.getX() < names.size()) within.add(names.get((int) box.getX()));
        else if (!within.isEmpty()) within.remove(within.size() - 1);
    }

    @Override
    public void drawShape(java.awt.Shape shape) {
        record(shape, now.pen());
    }

    @Override
    public void drawImage(BufferedImage image) {}

    @Override
    public void drawImage(java.awt.Image image, @Nullable ImageObserver observer) {}

    @Override
    public void drawImage(java.awt.Image image, AffineTransform transform, @Nullable ImageObserver observer) {}

    @Override
    public void setPaint(Paint paint) {
        now = new State(now.transform(), paint, now.opacity(), now.pen(), now.clips());
    }

    @Override
    public void setPaint(Supplier<Paint> paint) {
        setPaint(paint.get());
    }

    @Override
    public void setStroke(java.awt.Stroke pen) {
        now = new State(now.transform(), now.paint(), now.opacity(), pen, now.clips());
    }

    @Override
    public java.awt.Stroke stroke() {
        return now.pen();
    }

    @Override
    public void applyClip(java.awt.Shape clip) {
        now = new State(
                now.transform(),
                now.paint(),
                now.opacity(),
                now.pen(),
                Stream.concat(now.clips().stream(), Stream.of(now.transform().createTransformedShape(clip)))
                        .toList());
    }

    @Override
    public void setClip(java.awt.@Nullable Shape clip) {
        now = new State(now.transform(), now.paint(), now.opacity(), now.pen(), List.of());
        if (clip != null) applyClip(clip);
    }

    @Override
    public Optional<Float> contextFontSize() {
        return Optional.empty();
    }

    @Override
    public Output createChild() {
        SvgRecorder child = new SvgRecorder(names, strokes, within);
        child.now = now;
        return child;
    }

    @Override
    public void dispose() {}

    @Override
    public void debugPaint(Consumer<Graphics2D> painter) {}

    @Override
    public Rectangle2D clipBounds() {
        return new Rectangle2D.Double(-1e7, -1e7, 2e7, 2e7);
    }

    @Override
    public @Nullable RenderingHints renderingHints() {
        return null;
    }

    @Override
    public @Nullable Object renderingHint(RenderingHints.Key key) {
        return null;
    }

    @Override
    public void setRenderingHint(RenderingHints.Key key, @Nullable Object value) {}

    @Override
    public AffineTransform transform() {
        return new AffineTransform(now.transform());
    }

    @Override
    public void setTransform(AffineTransform transform) {
        now = new State(new AffineTransform(transform), now.paint(), now.opacity(), now.pen(), now.clips());
    }

    @Override
    public void applyTransform(AffineTransform more) {
        AffineTransform both = transform();
        both.concatenate(more);
        setTransform(both);
    }

    @Override
    public void rotate(double angle) {
        applyTransform(AffineTransform.getRotateInstance(angle));
    }

    @Override
    public void scale(double x, double y) {
        applyTransform(AffineTransform.getScaleInstance(x, y));
    }

    @Override
    public void translate(double x, double y) {
        applyTransform(AffineTransform.getTranslateInstance(x, y));
    }

    @Override
    public float currentOpacity() {
        return now.opacity();
    }

    @Override
    public void applyOpacity(float opacity) {
        now = new State(now.transform(), now.paint(), now.opacity() * opacity, now.pen(), now.clips());
    }

    @Override
    public SafeState safeState() {
        State kept = now;
        return () -> now = kept;
    }

    @Override
    public boolean supportsFilters() {
        return false;
    }

    @Override
    public boolean supportsColors() {
        return true;
    }
}
