package strandline.draw.raster;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import strandline.common.Parallel;
import strandline.draw.Drawing;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.geometry.Box;

/** Paints a drawing, for screen tiles and for bands of an exported image alike. */
public final class Rasteriser {

    /** Our rasteriser counts ink twice where a shape overlaps itself within a pixel. That would show in a view coarser than this, so Java2D paints those. */
    private static final double COARSE_PIXELS_PER_MM = 5;

    private static final double THIN_PX = 3.5;

    private Rasteriser() {}

    /** An image of premultiplied ARGB ints. */
    public static BufferedImage paint(Drawing drawing, PixelWindow view) {
        BufferedImage image = blank(view);
        int[] pixels = pixels(image);
        Graphics2D graphics = graphics(image, view);
        boolean coarse = view.pixelsPerMmX() < COARSE_PIXELS_PER_MM;
        PathRasteriser paths = new PathRasteriser(view, pixels);
        Box area = view.bounds().grown(1 / view.pixelsPerMmX());
        for (Drawing.Group group : drawing.groups()) {
            Parallel.stopIfCancelled();
            Box clip = group.clip() == null || group.clip().contains(area) ? null : group.clip();
            paths.setClip(clip);
            graphics.setClip(clip == null ? null : Java2dPaths.rectangle(clip));
            for (Mark mark : group.meeting(area)) {

                if (mark instanceof Mark.Picture || (coarse && !(mark instanceof Mark.Wash))) {
                    paint(graphics, mark);
                } else if (mark instanceof Mark.Fill fill) {
                    paths.fill(fill.path(), fill.colour().argb());
                } else if (mark instanceof Mark.Stroke stroke && stroke.pen().draws()) {
                    paths.stroke(
                            stroke.path(),
                            stroke.pen().width(),
                            stroke.pen().colour().argb());
                } else if (mark instanceof Mark.Text text) {
                    paths.fill(text.outline().get(), text.colour().argb());
                } else if (mark instanceof Mark.Wash wash && clip != null) {
                    BufferedImage layer = blank(view);
                    WashRasteriser.paint(wash, view, pixels(layer), paths);
                    graphics.setTransform(new AffineTransform());
                    graphics.drawImage(layer, 0, 0, null);
                    graphics.setTransform(view.transform());
                } else if (mark instanceof Mark.Wash wash) {
                    WashRasteriser.paint(wash, view, pixels, paths);
                }
            }
        }
        paths.finish();
        graphics.dispose();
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

    private static void paint(Graphics2D graphics, Mark mark) {
        if (mark instanceof Mark.Fill fill) {
            graphics.setColor(new Color(fill.colour().argb(), true));
            graphics.fill(fill.path());
        } else if (mark instanceof Mark.Picture picture) {
            picture.art().paint(graphics, picture.bounds());
        } else if (mark instanceof Mark.Text text) {
            graphics.setColor(new Color(text.colour().argb(), true));
            graphics.fill(text.outline().get());
        } else if (mark instanceof Mark.Stroke stroke && stroke.pen().draws()) {
            // Round joins cost many edges, and on a thin line they differ from cut ones by less than a pixel.
            boolean thin = stroke.pen().width() * graphics.getTransform().getScaleX() < THIN_PX;
            graphics.setColor(new Color(stroke.pen().colour().argb(), true));
            graphics.setStroke(new BasicStroke(
                    (float) stroke.pen().width(),
                    BasicStroke.CAP_ROUND,
                    thin ? BasicStroke.JOIN_BEVEL : BasicStroke.JOIN_ROUND));
            graphics.draw(stroke.path());
        }
    }

    /** Graphics whose unit is the millimetre. */
    private static Graphics2D graphics(BufferedImage image, PixelWindow view) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setTransform(view.transform());
        return graphics;
    }
}
