package strandline.io.importing.raster;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import strandline.common.Scalars;
import strandline.document.Refusal;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.io.files.TextFile;
import strandline.io.importing.ImportRequest;
import strandline.style.Colour;

/** An image file, read within limits and turned upright. {@code step} is how many of the file's pixels make one of these. */
public record PictureFile(BufferedImage image, int orientation, int step) {
    public static final long MAX_BYTES = 200L << 20;
    static final long MAX_PIXELS = 250_000_000;
    /** The WebP decoder holds the whole picture several times over. */
    private static final long MAX_WEBP_PIXELS = 70_000_000;
    /** Larger images are thinned while they are read; no sheet could show the difference. */
    private static final int KEPT_SIDE_PX = 4096;

    public static PictureFile read(ImportRequest request) {
        return of(TextFile.bytes(request.file(), MAX_BYTES), request);
    }

    public static boolean isOne(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 12), StandardCharsets.ISO_8859_1)
                .matches("(?s)(\\x89PNG|\\xFF\\xD8\\xFF|RIFF....WEBP|GIF8|II[*+]\\x00|MM\\x00[*+]).*");
    }

    /** In the file's own pixels, of an image that has been read already. */
    public static int widthOf(byte[] bytes) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            int width = reader.getWidth(0);
            reader.dispose();
            return width;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static PictureFile of(byte[] bytes, ImportRequest request) {
        ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes));
        Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
        if (!readers.hasNext()) throw request.refusal("it is not a PNG, JPEG, WebP or TIFF image");
        ImageReader reader = readers.next();
        try {
            reader.setInput(in, true, true);
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            long most = reader.getFormatName().equalsIgnoreCase("webp") ? MAX_WEBP_PIXELS : MAX_PIXELS;
            if ((long) width * height > most || Math.max(width, height) > 100_000) {
                throw request.refusal("it is " + width + " × " + height + " pixels, and the limit is "
                        + most / 1_000_000 + " million, with no side over 100000");
            }
            int step = (Math.max(width, height) + KEPT_SIDE_PX - 1) / KEPT_SIDE_PX;
            ImageReadParam thinned = reader.getDefaultReadParam();
            thinned.setSourceSubsampling(step, step, 0, 0);
            // The JPEG decoder only warns of a file that is cut short, and paints the rest grey.
            boolean jpeg = reader.getFormatName().equalsIgnoreCase("jpeg");
            if (jpeg && !endsJpeg(bytes)) throw new EOFException();
            ImageTypeSpecifier type =
                    reader.getFormatName().matches("(?i)(big)?tiff?") ? reader.getRawImageType(0) : null;
            // Read as a picture, floating samples would be clamped between 0 and 1.
            if (type != null && type.getNumBands() == 1 && type.getSampleModel().getDataType() >= DataBuffer.TYPE_FLOAT)
                return new PictureFile(
                        new BufferedImage(
                                type.getColorModel(), (WritableRaster) reader.readRaster(0, thinned), false, null),
                        1,
                        step);
            return new PictureFile(reader.read(0, thinned), jpeg ? orientation(bytes) : 1, step);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            throw new Refusal(request.source() + ": the image is damaged or cut short.", damaged);
        } finally {
            reader.dispose();
        }
    }

    /** Whether an end-of-image marker follows the last start of scan. */
    private static boolean endsJpeg(byte[] bytes) {
        for (int i = bytes.length - 2; i >= 0; i--) {
            if (bytes[i] == (byte) 0xFF
                    && (bytes[i + 1] == (byte) 0xD9 || (bytes[i + 1] == (byte) 0xDA && bytes.length - i < 1 << 20)))
                return bytes[i + 1] == (byte) 0xD9;
        }
        return false;
    }

    private static int orientation(byte[] jpeg) {
        try {
            for (JPEGSegment segment : JPEGSegmentUtil.readSegments(
                    new MemoryCacheImageInputStream(new ByteArrayInputStream(jpeg)), 0xFFE1, "Exif")) {
                InputStream data = segment.data();
                data.skipNBytes(1);
                Entry entry = new TIFFReader()
                        .read(new MemoryCacheImageInputStream(data))
                        .getEntryById(0x0112);
                if (entry != null && entry.getValue() instanceof Number number)
                    return Scalars.clamp(number.intValue(), 1, 8);
            }
            return 1;
        } catch (IOException | RuntimeException unreadable) {
            // Broken metadata does not spoil the picture.
            return 1;
        }
    }

    int width() {
        return orientation > 4 ? image.getHeight() : image.getWidth();
    }

    int height() {
        return orientation > 4 ? image.getWidth() : image.getHeight();
    }

    /** The highest level of a sample. */
    public int white() {
        return image.getColorModel() instanceof IndexColorModel
                ? 255
                : (1 << Math.min(16, image.getSampleModel().getSampleSize(0))) - 1;
    }

    private int storedX(int x, int y) {
        int along = orientation > 4 ? y : x;
        return Set.of(2, 3, 7, 8).contains(orientation) ? image.getWidth() - 1 - along : along;
    }

    private int storedY(int x, int y) {
        int along = orientation > 4 ? x : y;
        return Set.of(3, 4, 6, 7).contains(orientation) ? image.getHeight() - 1 - along : along;
    }

    /**
     * Greys from 0 to 1 in the file's own pixel coordinates. They come from the stored samples, because Java's colour
     * conversion would shift their gamma and drop their low bits. {@code clear} is the grey of a transparent pixel.
     */
    Grid greys(double clear) {
        Raster raster = image.getRaster();
        ColorModel model = image.getColorModel();
        double white = white();
        int colours = model.getNumColorComponents();
        return Grid.of(
                new Lattice(step / 2.0, step / 2.0, step, Math.max(2, width()), Math.max(2, height())), (i, px, py) -> {
                    int upX = Math.min(width() - 1, (int) (px / step));
                    int upY = Math.min(height() - 1, (int) (py / step));
                    int x = orientation == 1 ? upX : storedX(upX, upY);
                    int y = orientation == 1 ? upY : storedY(upX, upY);
                    if (model instanceof IndexColorModel || colours > 3) {
                        Colour colour = new Colour(image.getRGB(x, y));
                        return Scalars.mix(
                                clear, luma(colour.red(), colour.green(), colour.blue()) / 255, colour.opacity());
                    }
                    double grey = (colours < 3
                                    ? raster.getSample(x, y, 0)
                                    : luma(
                                            raster.getSample(x, y, 0),
                                            raster.getSample(x, y, 1),
                                            raster.getSample(x, y, 2)))
                            / white;
                    return model.hasAlpha() ? Scalars.mix(clear, grey, raster.getSample(x, y, colours) / white) : grey;
                });
    }

    static double luma(int red, int green, int blue) {
        return 0.299 * red + 0.587 * green + 0.114 * blue;
    }

    /** Whether the samples are numbers of their own, and not shares of white: floating, signed or wider than 16 bits. */
    public boolean isMeasured() {
        int type = image.getSampleModel().getDataType();
        return image.getRaster().getNumBands() == 1
                && (type == DataBuffer.TYPE_FLOAT
                        || type == DataBuffer.TYPE_DOUBLE
                        || type == DataBuffer.TYPE_SHORT
                        || type == DataBuffer.TYPE_INT);
    }

    /** The first band, as it is stored. */
    Grid samples() {
        Raster raster = image.getRaster();
        return Grid.of(
                new Lattice(step / 2.0, step / 2.0, step, Math.max(2, width()), Math.max(2, height())),
                (i, x, y) -> raster.getSampleDouble(
                        Math.min(width() - 1, (int) (x / step)), Math.min(height() - 1, (int) (y / step)), 0));
    }

    /** The colours at a lattice's nodes, as if on white paper. */
    public int[] colours(Lattice lattice) {
        BufferedImage small = upright(2 * Math.max(lattice.columns(), lattice.rows()), true);
        int[] own = Rasteriser.pixels(small);
        double scale = small.getWidth() / ((double) step * width());
        double half = scale * lattice.cell() / 4;
        IntBinaryOperator at = (x, y) -> own[
                Scalars.clamp(y, 0, small.getHeight() - 1) * small.getWidth()
                        + Scalars.clamp(x, 0, small.getWidth() - 1)];
        return IntStream.range(0, lattice.size())
                .map(i -> {
                    Point point = lattice.point(i).times(scale);
                    IntUnaryOperator row = y -> Colour.blend(
                            at.applyAsInt((int) (point.x() - half), y),
                            at.applyAsInt((int) (point.x() + half), y),
                            0.5);
                    return 0xFF000000
                            | Colour.blend(
                                    row.applyAsInt((int) (point.y() - half)),
                                    row.applyAsInt((int) (point.y() + half)),
                                    0.5);
                })
                .toArray();
    }

    /** The share of the picture that is in colour, and not grey. */
    public double colouredShare() {
        if (image.getColorModel().getNumColorComponents() < 3) return 0;
        return IntStream.range(0, 2500)
                .mapToObj(
                        i -> new Colour(image.getRGB(i % 50 * image.getWidth() / 50, i / 50 * image.getHeight() / 50)))
                .mapToInt(colour -> colour.alpha() > 128 && LandAndSeaColours.chroma(colour) > 24 ? 1 : 0)
                .average()
                .orElse(0);
    }

    /** The number of different greys in a sample of it. A heightmap has many, and a drawing few that count. */
    public long commonGreys() {
        return IntStream.range(0, 10_000)
                .mapToObj(i ->
                        new Colour(image.getRGB(i % 100 * image.getWidth() / 100, i / 100 * image.getHeight() / 100))
                                        .green()
                                / 16)
                .collect(Collectors.groupingBy(grey -> grey, Collectors.counting()))
                .values()
                .stream()
                .filter(count -> count > 80)
                .count();
    }

    /** The picture as if on white paper, with its longer side about so many nodes. */
    public Grid brightness(int side) {
        Grid greys = greys(1);
        // White on transparency is a mask too.
        if (greys.map(grey -> 1 - grey).max() < 0.05) greys = greys(0);
        double cell = greys.lattice().bounds().longSide() / side;
        return (cell > 1.5 * step ? greys.blurred(0.4 * cell) : greys)
                .resampled(Lattice.covering(greys.lattice().bounds(), cell));
    }

    /** Upright, and no larger than a side. */
    public BufferedImage upright(int side, boolean opaque) {
        double scale = Math.min(1, (double) side / Math.max(width(), height()));
        BufferedImage result = new BufferedImage(
                (int) Math.max(1, width() * scale),
                (int) Math.max(1, height() * scale),
                opaque ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = result.createGraphics();
        if (opaque) graphics.fillRect(0, 0, result.getWidth(), result.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
        graphics.scale(scale, scale);
        AffineTransform toStored = new AffineTransform(
                storedX(1, 0) - storedX(0, 0),
                storedY(1, 0) - storedY(0, 0),
                storedX(0, 1) - storedX(0, 0),
                storedY(0, 1) - storedY(0, 0),
                storedX(0, 0),
                storedY(0, 0));
        try {
            graphics.drawImage(image, toStored.createInverse(), null);
        } catch (NoninvertibleTransformException e) {
            throw new IllegalStateException("turns and flips can always be undone", e);
        } finally {
            graphics.dispose();
        }
        return result;
    }
}
