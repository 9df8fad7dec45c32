package strandline.editor.viewport;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.IntBuffer;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;
import strandline.document.sheet.Underlay;
import strandline.draw.Drawing;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Box;
import strandline.style.Colour;

/** Shows Java2D images in JavaFX. */
public final class FxImages {
    private FxImages() {}

    /** Shares the pixels of a premultiplied image, with no copy. */
    public static Image of(BufferedImage image) {
        return new WritableImage(new PixelBuffer<>(
                image.getWidth(),
                image.getHeight(),
                IntBuffer.wrap(Rasteriser.pixels(image)),
                PixelFormat.getIntArgbPreInstance()));
    }

    /** A whole sheet, as large as fits the given size. */
    public static BufferedImage thumbnail(Drawing drawing, double width, double height) {
        Box sheet = drawing.sheet();
        double scale = Math.min(width / sheet.width(), height / sheet.height());
        return Rasteriser.paint(drawing, PixelWindow.of(sheet, (int) Math.max(1, sheet.width() * scale), (int)
                Math.max(1, sheet.height() * scale)));
    }

    public static Color colour(Colour colour) {
        return Color.rgb(colour.red(), colour.green(), colour.blue(), colour.opacity());
    }

    /** Shown at half its size, so that it is sharp on a dense screen. */
    public static ImageView halved(BufferedImage image) {
        ImageView view = new ImageView(of(image));
        view.setFitWidth(image.getWidth() / 2.0);
        view.setFitHeight(image.getHeight() / 2.0);
        return view;
    }

    /** Decodes the image, so call it off the UI thread. */
    public static Image of(Underlay underlay) {
        return new Image(new ByteArrayInputStream(underlay.jpeg().bytes()), 2400, 2400, true, true);
    }
}
