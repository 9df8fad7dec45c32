package strandline.draw.raster;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import strandline.draw.Drawing;
import strandline.draw.Mark;
import strandline.draw.Outlines;
import strandline.geometry.Box;
import strandline.geometry.Parallel;

/** Paints a drawing, for screen tiles and for bands of an exported image alike. */
public final class Rasteriser {

    private Rasteriser() {}

    /** An image of premultiplied ARGB ints. */
    public static BufferedImage paint(Drawing drawing, PixelWindow view) {
        BufferedImage image = blank(view);
        int[] pixels = pixels(image);
        PathRasteriser paths = new PathRasteriser(view, pixels);
        Box area = view.bounds().grown(1 / view.pixelsPerMmX());
        for (Drawing.Group group : drawing.groups()) {
            Parallel.stopIfCancelled();
            Box clip = group.clip() == null || group.clip().contains(area) ? null : group.clip();
            paths.setClip(clip);
            for (Mark mark : group.meeting(area)) {
                if (mark instanceof Mark.Fill fill) {
                    paths.fill(fill.path(), fill.colour().argb());
                } else if (mark instanceof Mark.Stroke stroke) {
                    if (stroke.pen().draws())
                        paths.stroke(
                                stroke.path(),
                                stroke.pen().width(),
                                stroke.pen().colour().argb());
                } else if (mark instanceof Mark.Text text) {
                    paths.fill(text.outline().get(), text.colour().argb());
                } else if (mark instanceof Mark.Picture picture) {
                    withJava2D(image, view, clip, graphics -> picture.art().paint(graphics, picture.bounds()));
                } else if (mark instanceof Mark.Wash wash && clip != null) {
                    BufferedImage layer = blank(view);
                    WashRasteriser.paint(wash, view, pixels(layer), paths);
                    withJava2D(image, view, clip, graphics -> {
                        graphics.setTransform(new AffineTransform());
                        graphics.drawImage(layer, 0, 0, null);
                    });
                } else if (mark instanceof Mark.Wash wash) {
                    WashRasteriser.paint(wash, view, pixels, paths);
                }
            }
        }
        paths.finish();
        return image;
    }

    public static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    /** A path's share of each pixel, from 0 to 255. */
    public static byte[] mask(Path2D path, PixelWindow view) {
        return new PathRasteriser(view, new int[0]).mask(path);
    }

    private static BufferedImage blank(PixelWindow view) {
        return new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_INT_ARGB_PRE);
    }

    /** Paints on graphics whose unit is the millimetre. */
    private static void withJava2D(
            BufferedImage image, PixelWindow view, @Nullable Box clip, Consumer<Graphics2D> painter) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setTransform(view.transform());
        if (clip != null) graphics.setClip(Outlines.rectangle(clip));
        painter.accept(graphics);
        graphics.dispose();
    }
}
