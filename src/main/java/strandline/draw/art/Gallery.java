package strandline.draw.art;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import strandline.draw.Mark;
import strandline.geometry.Box;
import strandline.style.Asset;
import strandline.style.Style;

/** The mapmaker's own symbols, decoded once. Safe to share between threads. */
public final class Gallery {
    private static final int MAX_SIDE_PX = 4096;

    private final Map<Asset, Optional<BufferedImage>> decoded = Collections.synchronizedMap(new WeakHashMap<>());

    /** The named picture, as large as fits the box and standing on its lower edge. */
    public Optional<Mark> picture(Style style, @Nullable String name, Box box) {
        Asset png = name == null ? null : style.art().get(name);
        return png == null
                ? Optional.empty()
                : decoded.computeIfAbsent(png, Gallery::decode).map(image -> {
                    double scale = Math.min(box.width() / image.getWidth(), box.height() / image.getHeight());
                    double half = scale * image.getWidth() / 2;
                    return new Mark.Picture(
                            png,
                            () -> image,
                            new Box(
                                    box.centre().x() - half,
                                    box.maxY() - scale * image.getHeight(),
                                    box.centre().x() + half,
                                    box.maxY()));
                });
    }

    private static Optional<BufferedImage> decode(Asset png) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try {
            reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(png.bytes())));
            return Math.max(reader.getWidth(0), reader.getHeight(0)) > MAX_SIDE_PX
                    ? Optional.empty()
                    : Optional.of(reader.read(0));
        } catch (IOException | RuntimeException damaged) {
            // The usual symbol is drawn instead.
            return Optional.empty();
        } finally {
            reader.dispose();
        }
    }

    /** Halved until it is near the width wanted, since bilinear scaling alone would skip pixels. */
    public static BufferedImage reduced(BufferedImage image, double width) {
        if (image.getWidth() < 2 * width || image.getWidth() < 4 || image.getHeight() < 4) return image;
        BufferedImage half =
                new BufferedImage(image.getWidth() / 2, image.getHeight() / 2, BufferedImage.TYPE_INT_ARGB_PRE);
        Graphics2D graphics = half.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(image, 0, 0, half.getWidth(), half.getHeight(), null);
        graphics.dispose();
        return reduced(half, width);
    }
}
