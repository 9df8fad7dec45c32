package strandline.io.export.raster;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.draw.Drawing;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Lattice;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Region;
import strandline.io.export.OrderedParallel;

/** Writes a drawing as PNG or JPEG, and heights as a 16-bit PNG. */
public final class RasterWriter {
    private static final float JPEG_QUALITY = 0.9f;
    private static final int SEA_LEVEL = 32_768;

    private RasterWriter() {}

    public static void png(
            Drawing drawing, RasterPlan plan, boolean transparent, DoubleConsumer progress, OutputStream out)
            throws IOException {
        PngWriter.write(
                plan.view(),
                plan.dpi(),
                transparent ? PngWriter.Layout.RGBA : PngWriter.Layout.RGB,
                band -> Rasteriser.pixels(Rasteriser.paint(drawing, band)),
                progress,
                out);
    }

    /** With {@code mostBytes} above 0, at the best quality that fits. */
    public static void jpeg(Drawing drawing, RasterPlan plan, long mostBytes, DoubleConsumer progress, OutputStream out)
            throws IOException {
        PixelWindow whole = plan.view();
        int[] pixels = new int[whole.width() * whole.height()];
        List<PixelWindow> bands = whole.bands();
        try (OrderedParallel<PixelWindow, int[]> results =
                new OrderedParallel<>(bands, band -> Rasteriser.pixels(Rasteriser.paint(drawing, band)))) {
            for (PixelWindow band : bands) {
                System.arraycopy(results.next(), 0, pixels, band.top() * whole.width(), band.height() * whole.width());
                progress.accept(0.7 * (band.top() + band.height()) / whole.height());
            }
        }
        BufferedImage image = JpegWriter.opaque(pixels, whole.width(), whole.height());
        if (mostBytes == 0) JpegWriter.write(image, JPEG_QUALITY, (int) Math.round(plan.dpi()), true, out);
        else out.write(JpegWriter.within(mostBytes, image, JPEG_QUALITY, (int) Math.round(plan.dpi())));
    }

    /** Sea level is mid-grey, and the exact shore decides which side of it a pixel is on. Returns what the levels mean. */
    public static String heightmap(MapDocument map, RasterPlan plan, DoubleConsumer progress, OutputStream out)
            throws IOException {
        Grid heights = map.elevation().heights().grid();
        double range = Math.ceil(Math.max(1, heights.map(Math::abs).max()));
        Region sand = new Region(map.barrierFaces());
        PngWriter.write(
                plan.view(),
                plan.dpi(),
                PngWriter.Layout.GREY_16,
                band -> {
                    Lattice centres = new Lattice(
                            band.x(0.5),
                            band.y(band.top() + 0.5),
                            1 / band.pixelsPerMmX(),
                            Math.max(2, band.width()),
                            Math.max(2, band.height()));
                    boolean[] land = RegionRasteriser.of(map.land(), centres);
                    boolean[] bars = RegionRasteriser.of(sand, centres);
                    int[] levels = new int[band.width() * band.height()];
                    Arrays.setAll(levels, i -> {
                        int node = i / band.width() * centres.columns() + i % band.width();
                        int level = SEA_LEVEL
                                + (int) Math.round(
                                        heights.smoothAt(centres.x(i % band.width()), centres.y(i / band.width()))
                                                / range
                                                * (SEA_LEVEL - 1));
                        return land[node] || bars[node]
                                ? Scalars.clamp(level, SEA_LEVEL + 1, 65_535)
                                : Scalars.clamp(level, 0, SEA_LEVEL - 1);
                    });
                    return levels;
                },
                progress,
                out);
        return "In the heightmap, black is -" + Scalars.plain(range) + " m, mid-grey is sea level and white is "
                + Scalars.plain(range) + " m.";
    }
}
