package strandline.io.export.raster;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.zip.CRC32;
import strandline.draw.raster.PixelWindow;
import strandline.io.export.OrderedParallel;
import strandline.io.export.raster.RowDeflater.Band;

/**
 * Writes a PNG whose bands are drawn, filtered and deflated independently on all cores, so that its size is not
 * bounded by memory. The bands depend on the image alone, so the bytes do not depend on the thread count.
 */
final class PngWriter {
    private static final byte[] SIGNATURE = {(byte) 137, 'P', 'N', 'G', '\r', '\n', 26, '\n'};

    /** The pixel layouts, with PNG's numbers for them. */
    enum Layout {
        RGB(8, 2, 3),
        RGBA(8, 6, 4),
        GREY_16(16, 0, 2);

        private final int depth;
        private final int colourType;
        private final int bytes;

        Layout(int depth, int colourType, int bytes) {
            this.depth = depth;
            this.colourType = colourType;
            this.bytes = bytes;
        }
    }

    private PngWriter() {}

    /** {@code painter} gives a band's pixels: premultiplied ARGB, or levels for 16-bit grey. */
    static void write(
            PixelWindow whole,
            double dpi,
            Layout jsonLayout,
            Function<PixelWindow, int[]> painter,
            DoubleConsumer progress,
            OutputStream stream)
            throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        out.write(SIGNATURE);
        chunk(
                out,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(whole.width())
                        .putInt(whole.height())
                        .put((byte) jsonLayout.depth)
                        .put((byte) jsonLayout.colourType)
                        .array());
        int perMetre = (int) Math.round(dpi / 0.0254);
        chunk(
                out,
                "pHYs",
                ByteBuffer.allocate(9)
                        .putInt(perMetre)
                        .putInt(perMetre)
                        .put((byte) 1)
                        .array());
        chunk(out, "IDAT", new byte[] {0x78, 0x01});
        List<PixelWindow> bands = whole.bands();
        long adler = 1;
        try (OrderedParallel<PixelWindow, Band> results = new OrderedParallel<>(
                bands,
                band -> compress(
                        painter.apply(band), band, jsonLayout, band.top() + band.height() == whole.height()))) {
            for (int i = 0; i < bands.size(); i++) {
                Band band = results.next();
                chunk(out, "IDAT", band.deflated().array());
                adler = band.adlerAfter(adler);
                progress.accept((i + 1.0) / bands.size());
            }
        }
        chunk(out, "IDAT", ByteBuffer.allocate(4).putInt((int) adler).array());
        chunk(out, "IEND", new byte[0]);
    }

    private static Band compress(int[] pixels, PixelWindow band, Layout jsonLayout, boolean last) {
        if (jsonLayout == Layout.RGBA) Arrays.setAll(pixels, i -> straight(pixels[i]));
        return RowDeflater.deflate(pixels, band.width(), jsonLayout.bytes, last);
    }

    /** Premultiplied ARGB as plain RGBA. */
    private static int straight(int pixel) {
        int alpha = pixel >>> 24;
        int rgba = alpha;
        for (int shift = 0; shift <= 16 && alpha > 0; shift += 8)
            rgba |= Math.min(255, (((pixel >> shift) & 255) * 255 + alpha / 2) / alpha) << (shift + 8);
        return rgba;
    }

    private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 crc = new CRC32();
        crc.update(name);
        crc.update(data);
        out.writeInt(data.length);
        out.write(name);
        out.write(data);
        out.writeInt((int) crc.getValue());
    }
}
