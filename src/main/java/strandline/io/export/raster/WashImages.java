package strandline.io.export.raster;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import strandline.draw.Drawing;
import strandline.draw.Mark;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Box;
import strandline.io.export.OrderedParallel;

/** A wash as JPEG pieces, for formats that hold it as images. The pieces overlap a little so that no seam can show. */
public final class WashImages {
    private static final int PIECE_PIXELS = 1536;
    private static final int OVERLAP_PIXELS = 8;
    /** Washes are soft, so a huge sheet loses nothing at a lower resolution. */
    private static final double MOST_PIXELS = 40e6;

    private static final float QUALITY = 0.85f;

    /** A JPEG and where it lies on the sheet. */
    @SuppressWarnings("ArrayRecordComponent")
    public // Pieces are only passed along, never compared.
    record Piece(Box box, byte[] jpeg) {}

    private WashImages() {}

    public static List<Piece> of(Mark.Wash wash, Box area, double dpi, DoubleConsumer progress) {
        double scale = Math.min(Math.min(dpi, 300) / 25.4, Math.sqrt(MOST_PIXELS / (area.width() * area.height())));
        PixelWindow whole =
                PixelWindow.of(area, (int) Math.ceil(area.width() * scale), (int) Math.ceil(area.height() * scale));
        List<PixelWindow> parts = new ArrayList<>();
        for (int top = 0; top < whole.height(); top += PIECE_PIXELS) {
            for (int left = 0; left < whole.width(); left += PIECE_PIXELS) {
                parts.add(whole.part(
                        left,
                        top,
                        Math.min(PIECE_PIXELS + OVERLAP_PIXELS, whole.width() - left),
                        Math.min(PIECE_PIXELS + OVERLAP_PIXELS, whole.height() - top)));
            }
        }
        Drawing alone = new Drawing(area, List.of(new Drawing.Group("", null, List.of(wash))), List.of());
        List<Piece> pieces = new ArrayList<>();
        try (OrderedParallel<PixelWindow, Piece> results = new OrderedParallel<>(
                parts, part -> new Piece(part.bounds(), JpegWriter.bytes(Rasteriser.paint(alone, part), QUALITY)))) {
            for (int i = 0; i < parts.size(); i++) {
                pieces.add(results.next());
                progress.accept((i + 1.0) / parts.size());
            }
        }
        return pieces;
    }
}
