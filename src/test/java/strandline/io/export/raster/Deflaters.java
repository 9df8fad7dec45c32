package strandline.io.export.raster;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.zip.Deflater;
import strandline.Maps;
import strandline.benchmark.Report;
import strandline.common.Parallel;
import strandline.document.MapDocument;
import strandline.document.sheet.Sheet;
import strandline.draw.Drawing;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;

/** For the benchmark: our encoder beside zlib's, on the poster's bands and on all cores. */
public final class Deflaters {
    private Deflaters() {}

    public static void measure(Report report) throws Exception {
        MapDocument map = Maps.MAP_EDITOR.create(new Sheet(914.4, 609.6, 1), Maps.STYLE, "7", Map.of());
        Drawing drawing = Maps.SERVICES.drawingBuilder().draw(map);
        int width = 10_800;
        List<int[]> bands = Parallel.map(
                PixelWindow.of(map.sheet().bounds(), width, 7200).bands(),
                band -> Rasteriser.pixels(Rasteriser.paint(drawing, band)));
        row(
                report,
                "Deflating the poster: ours",
                bands,
                band -> RowDeflater.deflate(band, width, 3, false).deflated().capacity());
        // zlib is spared the filtering and the checksum.
        List<byte[]> rows = Parallel.map(bands, band -> filtered(band, width, 3));
        row(report, "zlib, Huffman only", rows, band -> zlib(band, 1, Deflater.HUFFMAN_ONLY));
        row(report, "zlib, level 1", rows, band -> zlib(band, 1, Deflater.DEFAULT_STRATEGY));
        row(report, "zlib, default level", rows, band -> zlib(band, 6, Deflater.DEFAULT_STRATEGY));
    }

    private static <T> void row(Report report, String name, List<T> bands, ToIntFunction<T> encoder) throws Exception {
        long[] bytes = {0};
        double seconds = Report.seconds(
                3,
                () -> bytes[0] = Parallel.map(bands, encoder::applyAsInt).stream()
                        .mapToLong(size -> size)
                        .sum());
        System.out.printf(Locale.ROOT, "%-58s %8.2f B   %.1f MB%n", name, seconds / report.baseline(), bytes[0] / 1e6);
    }

    private static int zlib(byte[] rows, int level, int strategy) {
        Deflater deflater = new Deflater(level, true);
        deflater.setStrategy(strategy);
        deflater.setInput(rows);
        deflater.finish();
        byte[] out = new byte[1 << 16];
        int size = 0;
        while (!deflater.finished()) {
            size += deflater.deflate(out);
        }
        deflater.end();
        return size;
    }

    /** PNG rows: the first as it is, and each other less the one above. */
    static byte[] filtered(int[] pixels, int width, int bytes) {
        byte[] rows = new byte[pixels.length * bytes + pixels.length / width];
        for (int i = 0, at = 0; i < pixels.length; i++) {
            if (i % width == 0) rows[at++] = (byte) (i == 0 ? 0 : 2);
            for (int shift = 8 * (bytes - 1); shift >= 0; shift -= 8)
                rows[at++] = (byte) ((pixels[i] >> shift) - (i < width ? 0 : pixels[i - width] >> shift));
        }
        return rows;
    }
}
