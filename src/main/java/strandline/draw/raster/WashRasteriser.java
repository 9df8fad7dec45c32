package strandline.draw.raster;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import strandline.common.Scalars;
import strandline.draw.Mark;
import strandline.style.Colour;

/**
 * Paints a wash. Shaders are smooth, so they are sampled at its grain and interpolated; the
 * edges between coats are antialiased at full resolution. A block that one coat hides never samples the others.
 */
final class WashRasteriser {
    /** Three channels of 8.12 fixed point side by side in a long, so that one addition steps them all. */
    private static final int FIELD = 21;

    private static final int FRACTION = 12;
    private static final long HALF = (1L << (FRACTION - 1)) * (1 + (1L << FIELD) + (1L << (2 * FIELD)));
    private static final int BLOCK_SAMPLES = 16;

    private final PixelWindow view;
    private final int[] pixels;
    private final int pitch;
    private final int[] samples = new int[(BLOCK_SAMPLES + 1) * (BLOCK_SAMPLES + 1)];
    private final long[] line = new long[BLOCK_SAMPLES + 1];
    private final int[] scratch;
    private final byte[] clear;
    private final byte[] solid;

    private WashRasteriser(PixelWindow view, double grain, int[] pixels) {
        this.view = view;
        this.pixels = pixels;
        pitch = Scalars.clamp((int) Math.round(grain * view.pixelsPerMmX()), 1, 64);
        scratch = new int[pitch * (BLOCK_SAMPLES + 1)];
        clear = new byte[scratch.length];
        solid = new byte[scratch.length];
        Arrays.fill(solid, (byte) 255);
    }

    /** A block's first sample and the part of it that is in view, all on the view's pixel grid. */
    private record Block(int x, int y, int left, int top, int right, int bottom) {}

    static void paint(Mark.Wash wash, PixelWindow view, int[] pixels, PathRasteriser paths) {
        new WashRasteriser(view, wash.grain(), pixels).paint(wash.coats(), paths);
    }

    private void paint(List<Mark.Coat> coats, PathRasteriser paths) {
        // A coat that lies everywhere has an empty mask.
        List<byte[]> masks = coats.stream()
                .map(coat -> coat.area() == null ? new byte[0] : paths.mask(coat.area()))
                .toList();
        int side = pitch * BLOCK_SAMPLES;
        int[] cover = new int[coats.size()];
        for (int y = Math.floorDiv(view.top(), side) * side; y < view.top() + view.height(); y += side) {
            for (int x = Math.floorDiv(view.left(), side) * side; x < view.left() + view.width(); x += side) {
                Block block = new Block(
                        x,
                        y,
                        Math.max(x, view.left()),
                        Math.max(y, view.top()),
                        Math.min(x + side, view.left() + view.width()),
                        Math.min(y + side, view.top() + view.height()));
                int lowest = coats.size();
                do {
                    lowest--;
                    cover[lowest] = cover(masks.get(lowest), block);
                } while (lowest > 0 && cover[lowest] != 255);
                for (int i = lowest; i < coats.size(); i++) {
                    if (cover[i] != 0) lay(coats.get(i).shader(), cover[i] == 255 ? null : masks.get(i), block);
                }
            }
        }
    }

    /** 0 or 255 if the whole block has that coverage, and otherwise something between. */
    private int cover(byte[] mask, Block block) {
        if (mask.length == 0) return 255;
        byte first = mask[offset(block.left(), block.top())];
        int width = block.right() - block.left();
        for (int row = block.top(); row < block.bottom(); row++) {
            int start = offset(block.left(), row);
            if (!Arrays.equals(mask, start, start + width, first == 0 ? clear : solid, 0, width)) return 128;
        }
        return first & 255;
    }

    private int offset(int column, int row) {
        return (row - view.top()) * view.width() + column - view.left();
    }

    private void lay(Mark.Shader shader, byte @Nullable [] mask, Block block) {
        int first = (block.left() - block.x()) / pitch;
        int extra = pitch == 1 ? 0 : 1;
        int last = (block.right() - 1 - block.x()) / pitch + extra;
        int stride = BLOCK_SAMPLES + 1;
        for (int r = (block.top() - block.y()) / pitch; r <= (block.bottom() - 1 - block.y()) / pitch + extra; r++) {
            for (int c = first; c <= last; c++)
                samples[r * stride + c] =
                        shader.argb(view.x(block.x() + c * pitch + 0.5), view.y(block.y() + r * pitch + 0.5));
        }
        int width = block.right() - block.left();
        int skip = block.left() - block.x();
        for (int row = block.top(); row < block.bottom(); row++) {
            interpolate((row - block.y()) / pitch * stride, (row - block.y()) % pitch * 256 / pitch, first, last);
            int start = offset(block.left(), row);
            if (mask == null) {
                System.arraycopy(scratch, skip, pixels, start, width);
                continue;
            }
            for (int i = 0; i < width; i++) {
                int weight = mask[start + i] & 255;
                if (weight != 0)
                    pixels[start + i] = weight == 255
                            ? scratch[skip + i]
                            : Colour.blend256(pixels[start + i], scratch[skip + i], weight + (weight >> 7));
            }
        }
    }

    /** Fills the scratch row from two rows of samples, {@code down} of 256 of the way from the first to the second. */
    private void interpolate(int upper, int down, int first, int last) {
        int[] out = scratch;
        int span = pitch;
        if (span == 1) {
            System.arraycopy(samples, upper + first, out, first, last - first + 1);
            return;
        }
        for (int c = first; c <= last; c++) {
            int colour = Colour.blend256(samples[upper + c], samples[upper + BLOCK_SAMPLES + 1 + c], down);
            line[c] = ((long) (colour & 0xFF0000) << (2 * FIELD - 16))
                    | ((long) (colour & 0xFF00) << (FIELD - 8))
                    | (colour & 0xFF);
        }
        int share = (1 << FRACTION) / span;
        for (int c = first, i = first * span; c < last; c++) {
            long value = (line[c] << FRACTION) + HALF;
            long step = (line[c + 1] - line[c]) * share;
            for (int end = i + span; i < end; i++, value += step) {
                out[i] = 0xFF000000
                        | ((int) (value >> (2 * FIELD + FRACTION - 16)) & 0xFF0000)
                        | ((int) (value >> (FIELD + FRACTION - 8)) & 0xFF00)
                        | ((int) (value >> FRACTION) & 0xFF);
            }
        }
    }
}
