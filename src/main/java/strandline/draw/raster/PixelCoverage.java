package strandline.draw.raster;

import java.util.Arrays;

/**
 * Works out how much of each pixel a shape covers, by summing the signed areas under its edges. The sums are whole
 * numbers on the endless pixel grid, so a pixel comes out the same in every tile or band that holds it.
 */
final class PixelCoverage {
    /** A de Bruijn sequence, which finds a word's lowest bit faster than the quick compiler's own code does. */
    private static final long DE_BRUIJN = 0x03F79D71B4CB0A89L;

    private static final byte[] LOWEST_BIT = new byte[64];

    static {
        for (int bit = 0; bit < 64; bit++) LOWEST_BIT[(int) ((DE_BRUIJN << bit) >>> 58)] = (byte) bit;
    }

    /** For each pixel, in 256ths: the height of the edges in it, above the area to their left. */
    private int[] cells = new int[1 << 14];
    /** A bit for each cell that an edge has touched. */
    private long[] touched = new long[1 << 10];

    private int left;
    private int top;
    private int width;
    private int height;
    private int words;

    /** Starts a shape, of which only this rectangle of the grid is wanted. */
    void begin(int newLeft, int newTop, int newWidth, int newHeight) {
        left = newLeft;
        top = newTop;
        width = newWidth;
        height = newHeight;
        words = (width + 63) >> 6;
        if (cells.length < width * height) cells = new int[width * height * 5 / 4];
        if (touched.length < words * height) touched = new long[words * height * 2];
    }

    void edge(double fromX, double fromY, double toX, double toY) {
        int y0 = (int) (fromY * 256);
        int y1 = (int) (toY * 256);
        if (y0 < y1) descend(fromX * 256, y0, toX * 256, y1, 1);
        else if (y0 > y1) descend(toX * 256, y1, fromX * 256, y0, -1);
    }

    private void descend(double x0, int y0, double x1, int y1, int sign) {
        int first = top << 8;
        int last = (top + height) << 8;
        if (y1 <= first || y0 >= last) return;
        int y = y0 > first ? y0 : first;
        int end = y1 < last ? y1 : last;
        double slope = (x1 - x0) / ((double) y1 - y0);
        long shift = (long) left << 8;
        long limit = (long) width << 8;
        long from = (long) (x0 + ((double) y - y0) * slope) - shift;
        int[] sums = cells;
        long[] bits = touched;
        for (int row = (y >> 8) - top; y < end; row++) {
            int next = (y | 255) + 1;
            if (next > end) next = end;
            long to = (long) (x0 + ((double) next - y0) * slope) - shift;
            int rise = sign * (next - y);
            if ((from ^ to) >>> 8 == 0 && from >= 0 && from < limit) {
                int column = (int) from >> 8;
                sums[row * width + column] +=
                        (rise << 16) + ((rise * (((int) from & 255) + ((int) to & 255)) + 256) >> 9);
                bits[row * words + (column >> 6)] |= 1L << column;
            } else if (from < to) {
                across(row, from, to, rise);
            } else {
                across(row, to, from, rise);
            }
            from = to;
            y = next;
        }
    }

    /** A piece of an edge that lies in several cells of a row, or beside them. */
    private void across(int row, long from, long to, int rise) {
        long limit = (long) width << 8;
        if (from >= limit) return;
        if (to <= 0) {
            add(row, 0, rise << 16);
            return;
        }
        double slope = (double) rise / (to - from);
        int x = from > 0 ? (int) from : 0;
        int end = (int) (to < limit ? to : limit);
        int done = (int) ((x - from) * slope);
        if (done != 0) add(row, 0, done << 16);
        while (x < end) {
            int next = (x | 255) + 1;
            if (next > end) next = end;
            int reached = next == to ? rise : (int) ((next - from) * slope);
            int part = reached - done;
            add(row, x >> 8, (part << 16) + ((part * (2 * (x & 255) + next - x) + 256) >> 9));
            done = reached;
            x = next;
        }
    }

    private void add(int row, int column, int sum) {
        cells[row * width + column] += sum;
        touched[row * words + (column >> 6)] |= 1L << column;
    }

    /** Lays a colour on the shape's part of a view's premultiplied pixels, and forgets the shape. */
    void paint(int argb, int[] pixels, PixelWindow view) {
        int opacity = (argb >>> 24) + (argb >>> 31);
        long colour = lanes(argb | 0xFF000000);
        int[] sums = cells;
        long[] bits = touched;
        for (int row = 0; row < height; row++) {
            int start = (top + row - view.top()) * view.width() + left - view.left();
            int winding = 0;
            int next = 0;
            for (int word = 0; word < words; word++) {
                long set = bits[row * words + word];
                if (set == 0) continue;
                bits[row * words + word] = 0;
                for (; set != 0; set &= set - 1) {
                    int column = (word << 6) + LOWEST_BIT[(int) (((set & -set) * DE_BRUIJN) >>> 58)];
                    if (winding != 0 && column > next)
                        span(pixels, start + next, start + column, colour, (share(winding) * opacity) >> 8);
                    int sum = sums[row * width + column];
                    sums[row * width + column] = 0;
                    winding += (sum - (short) sum) >> 16;
                    int weight = (share(winding - (short) sum) * opacity) >> 8;
                    pixels[start + column] = packed(colour * weight + lanes(pixels[start + column]) * (256 - weight));
                    next = column + 1;
                }
            }
            if (winding != 0) span(pixels, start + next, start + width, colour, (share(winding) * opacity) >> 8);
        }
    }

    /** Writes the shape into a view's bytes, from 0 to 255, and forgets it. */
    void mask(byte[] mask, PixelWindow view) {
        for (int row = 0; row < height; row++) {
            int start = (top + row - view.top()) * view.width() + left - view.left();
            int winding = 0;
            int next = 0;
            for (int word = 0; word < words; word++) {
                for (long set = touched[row * words + word]; set != 0; set &= set - 1) {
                    int column = (word << 6) + Long.numberOfTrailingZeros(set);
                    if (winding != 0) fill(mask, start + next, start + column, level(winding));
                    int sum = cells[row * width + column];
                    cells[row * width + column] = 0;
                    winding += (sum - (short) sum) >> 16;
                    mask[start + column] = level(winding - (short) sum);
                    next = column + 1;
                }
                touched[row * words + word] = 0;
            }
            if (winding != 0) fill(mask, start + next, start + width, level(winding));
        }
    }

    /** Doubles a run by copying, which is many times faster than a loop until the optimising compiler has seen it. */
    private static void fill(byte[] mask, int from, int to, byte level) {
        int done = Math.min(32, to - from);
        Arrays.fill(mask, from, from + done, level);
        for (; done < to - from; done *= 2)
            System.arraycopy(mask, from, mask, from + done, Math.min(done, to - from - done));
    }

    private static byte level(int winding) {
        return (byte) Math.min(255, Math.abs(winding));
    }

    private static int share(int winding) {
        int size = winding < 0 ? -winding : winding;
        return size > 256 ? 256 : size;
    }

    private static void span(int[] pixels, int from, int to, long colour, int weight) {
        long laid = colour * weight;
        if (weight == 256) {
            int solid = packed(laid);
            for (int i = from; i < to; i++) pixels[i] = solid;
        } else {
            for (int i = from; i < to; i++) pixels[i] = packed(laid + lanes(pixels[i]) * (256 - weight));
        }
    }

    /** The four channels with a spare byte above each, so that one multiplication scales them all. */
    private static long lanes(int argb) {
        return (argb & 0x00FF00FF) | ((argb & 0xFF00FF00L) << 24);
    }

    private static int packed(long scaled) {
        long lanes = ((scaled + 0x0080008000800080L) >>> 8) & 0x00FF00FF00FF00FFL;
        return (int) (lanes | (lanes >>> 24));
    }
}
