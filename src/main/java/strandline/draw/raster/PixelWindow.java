package strandline.draw.raster;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Point;

/**
 * A rectangle of pixels on the endless pixel grid whose origin is at {@code origin} on the sheet. Tiles and bands cut
 * from one grid meet without a seam.
 */
public record PixelWindow(
        Point origin, double pixelsPerMmX, double pixelsPerMmY, int left, int top, int width, int height) {
    private static final int BAND_PIXELS = 1_500_000;

    /** The whole of a box at an exact pixel size. */
    public static PixelWindow of(Box box, int width, int height) {
        return new PixelWindow(box.at(0, 0), width / box.width(), height / box.height(), 0, 0, width, height);
    }

    public PixelWindow part(int partLeft, int partTop, int partWidth, int partHeight) {
        return new PixelWindow(origin, pixelsPerMmX, pixelsPerMmY, partLeft, partTop, partWidth, partHeight);
    }
    /** The smallest part of this view that covers the boxes, with a margin of a pixel or two. */
    public Optional<PixelWindow> partOver(List<Box> boxes) {
        Box own = bounds();
        Box box = boxes.stream()
                .map(each -> each.grown(2 / pixelsPerMmX).intersection(own))
                .reduce(Box.EMPTY, Box::union);
        if (box.isEmpty()) return Optional.empty();
        int partLeft =
                Scalars.clamp((int) Math.floor((box.minX() - origin.x()) * pixelsPerMmX), left, left + width - 1);
        int partTop = Scalars.clamp((int) Math.floor((box.minY() - origin.y()) * pixelsPerMmY), top, top + height - 1);
        int right =
                Scalars.clamp((int) Math.ceil((box.maxX() - origin.x()) * pixelsPerMmX), partLeft + 1, left + width);
        int bottom =
                Scalars.clamp((int) Math.ceil((box.maxY() - origin.y()) * pixelsPerMmY), partTop + 1, top + height);
        return Optional.of(part(partLeft, partTop, right - partLeft, bottom - partTop));
    }

    /** Full-width strips of a size that is quick to paint and small to hold. */
    public List<PixelWindow> bands() {
        int rows = Scalars.clamp(BAND_PIXELS / width, 16, 256);
        return IntStream.iterate(0, row -> row < height, row -> row + rows)
                .mapToObj(row -> part(left, top + row, width, Math.min(rows, height - row)))
                .toList();
    }

    public double x(double column) {
        return origin.x() + column / pixelsPerMmX;
    }

    public double y(double row) {
        return origin.y() + row / pixelsPerMmY;
    }

    public Box bounds() {
        return new Box(x(left), y(top), x(left + width), y(top + height));
    }

    AffineTransform transform() {
        return new AffineTransform(
                pixelsPerMmX, 0, 0, pixelsPerMmY, -origin.x() * pixelsPerMmX - left, -origin.y() * pixelsPerMmY - top);
    }
}
