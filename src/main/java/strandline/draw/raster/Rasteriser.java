package strandline.draw.raster;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import strandline.draw.Drawing;
import strandline.draw.Mark;
import strandline.draw.Outlines;
import strandline.geometry.Box;
import strandline.geometry.Parallel;

/** Paints a drawing with Java2D, for screen tiles and for bands of an exported image alike. */
public final class Rasteriser {
    private static final double THIN_PX = 3.5;

    private Rasteriser() {}

    /** An image of premultiplied ARGB ints. */
    public static BufferedImage paint(Drawing drawing, PixelWindow view) {
        BufferedImage image = new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D graphics = graphics(image, view);
        Box area = view.bounds().grown(1 / view.pixelsPerMmX());
        for (Drawing.Group group : drawing.groups()) {
            Parallel.stopIfCancelled();
            Box clip = group.clip();
            graphics.setClip((clip == null || clip.contains(area)) ? null : Outlines.rectangle(clip));
            for (Mark mark : group.meeting(area)) {
                if (mark instanceof Mark.Wash wash && graphics.getClip() != null) {
                    BufferedImage layer =
                            new BufferedImage(view.width(), view.height(), BufferedImage.TYPE_INT_ARGB_PRE);
                    WashRasteriser.paint(wash, view, pixels(layer));
                    graphics.setTransform(new AffineTransform());
                    graphics.drawImage(layer, 0, 0, null);
                    graphics.setTransform(view.transform());
                } else if (mark instanceof Mark.Wash wash) {
                    WashRasteriser.paint(wash, view, pixels(image));
                } else {
                    paint(graphics, mark);
                }
            }
        }
        graphics.dispose();
        return image;
    }

    public static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    static Graphics2D graphics(BufferedImage image, PixelWindow view) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setTransform(view.transform());
        return graphics;
    }

    /** Paints a vector mark on graphics whose unit is the millimetre. */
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
}
