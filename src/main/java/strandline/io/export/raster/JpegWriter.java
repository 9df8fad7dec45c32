package strandline.io.export.raster;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.Refusal;
import strandline.draw.raster.Rasteriser;

/** Writes JPEGs through ImageIO, with their resolution recorded. */
public final class JpegWriter {
    static final int MAX_SIDE = 65_500;
    private static final float LEAST_QUALITY = 0.3f;
    /** Below this quality, bytes are better spent on anything than on colour at full resolution. */
    private static final float SHARP_QUALITY = 0.75f;

    private static final String METADATA = "javax_imageio_jpeg_image_1.0";
    private static final DirectColorModel RGB = new DirectColorModel(24, 0xFF0000, 0xFF00, 0xFF);

    private JpegWriter() {}

    /** The image must be opaque, with int pixels. */
    static byte[] bytes(BufferedImage image, float quality) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(opaque(Rasteriser.pixels(image), image.getWidth(), image.getHeight()), quality, 300, false, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Four interleaved inks, stored as they are. */
    public static byte[] plates(byte[] inks, int width, int height, float quality) {
        Iterator<ImageWriter> writers = ImageIO.getImageWritersByFormatName("jpeg");
        ImageWriter writer = writers.next();
        // The JDK's own comes last, and writes a raster with no change of colour.
        while (writers.hasNext()) {
            writer = writers.next();
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(quality);
            writer.setOutput(stream);
            writer.write(
                    null,
                    new IIOImage(
                            Raster.createInterleavedRaster(
                                    new DataBufferByte(inks, inks.length),
                                    width,
                                    height,
                                    4 * width,
                                    4,
                                    new int[] {0, 1, 2, 3},
                                    null),
                            null,
                            null),
                    settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return out.toByteArray();
    }

    /** At about the best quality, up to {@code best}, that stays within a size. */
    static byte[] within(long mostBytes, BufferedImage image, float best, int dpi) throws IOException {
        byte[] fitting = new byte[0];
        float low = LEAST_QUALITY;
        float high = best;
        for (float quality = best; high - low > 0.02; quality = fitting.length == 0 ? low : (low + high) / 2) {
            Parallel.stopIfCancelled();
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            write(image, quality, dpi, quality > SHARP_QUALITY, out);
            if (out.size() <= mostBytes) {
                fitting = out.toByteArray();
                low = quality;
            } else if (quality == LEAST_QUALITY) {
                throw new Refusal("Even at low quality the JPEG takes " + Math.round(out.size() / 1e4) / 100.0
                        + " MB; give it fewer pixels.");
            } else {
                high = quality;
            }
        }
        return fitting;
    }

    static BufferedImage opaque(int[] pixels, int width, int height) {
        return new BufferedImage(
                RGB,
                Raster.createPackedRaster(
                        new DataBufferInt(pixels, pixels.length), width, height, width, RGB.getMasks(), null),
                false,
                null);
    }

    /** {@code sharp} keeps colour at full resolution, which thin coloured lines need. */
    static void write(RenderedImage image, float quality, int dpi, boolean sharp, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageWriteParam settings = writer.getDefaultWriteParam();
            settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            settings.setCompressionQuality(quality);
            IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), settings);
            IIOMetadataNode tree = (IIOMetadataNode) metadata.getAsTree(METADATA);
            IIOMetadataNode header =
                    (IIOMetadataNode) tree.getElementsByTagName("app0JFIF").item(0);
            header.setAttribute("resUnits", "1");
            header.setAttribute("Xdensity", String.valueOf(Scalars.clamp(dpi, 1, 65_535)));
            header.setAttribute("Ydensity", String.valueOf(Scalars.clamp(dpi, 1, 65_535)));
            if (sharp) {
                IIOMetadataNode luma = (IIOMetadataNode)
                        tree.getElementsByTagName("componentSpec").item(0);
                luma.setAttribute("HsamplingFactor", "1");
                luma.setAttribute("VsamplingFactor", "1");
            }
            metadata.setFromTree(METADATA, tree);
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, metadata), settings);
        } finally {
            writer.dispose();
        }
    }
}
