package strandline.io.export.raster;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Filters a band of pixels as PNG rows, and deflates them as one Huffman block in which the only repeats are runs of a
 * pixel. Paper grain gives zlib's search for repeats little to find; docs/performance.md compares the two.
 */
final class RowDeflater {
    private static final int SYMBOLS = 286;
    private static final int END = 256;
    private static final int LONGEST_RUN = 258;
    /** Grain repeats a pixel or two by chance, and those cost less as literals. */
    private static final int FEWEST_REPEATS = 4;

    private static final int ROWS_A_SAMPLE = 16;
    /** The order in which a block's header gives its code for code lengths. */
    private static final int[] HEADER_ORDER = {16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15};

    private static final int ADLER_BASE = 65521;
    private static final int HIGH_BITS = 0x80808080;

    /** Blocks that end on a whole byte, so that another band's can follow, with the checksum and length of what they hold. */
    record Band(ByteBuffer deflated, long adler, int length) {
        /** The Adler-32 of some earlier bytes and then these. */
        long adlerAfter(long earlier) {
            long lowFirst = earlier & 0xFFFF;
            long low = (lowFirst + (adler & 0xFFFF) + ADLER_BASE - 1) % ADLER_BASE;
            long high = ((earlier >>> 16) + (adler >>> 16) + length % ADLER_BASE * (lowFirst + ADLER_BASE - 1))
                    % ADLER_BASE;
            return (high << 16) | low;
        }
    }

    private final int bytesAPixel;
    private final int[] row;
    private final int[] counts = new int[SYMBOLS];
    private int[] lengths = new int[SYMBOLS];
    private int[] codes = new int[SYMBOLS];
    private long[] out = new long[1 << 12];
    private int size;
    private long pending;
    private int pendingBits;
    private long adlerLow = 1;
    private long adlerHigh;

    private RowDeflater(int width, int bytesAPixel) {
        this.bytesAPixel = bytesAPixel;
        row = new int[width];
    }

    /** A pixel is the low two to four bytes of its int, the highest first. */
    static Band deflate(int[] pixels, int width, int bytesAPixel, boolean last) {
        RowDeflater deflater = new RowDeflater(width, bytesAPixel);
        for (int start = pixels.length - width; start >= 0; start -= ROWS_A_SAMPLE * width)
            deflater.row(pixels, start, true);
        deflater.header();
        for (int start = 0; start < pixels.length; start += width) deflater.row(pixels, start, false);
        return new Band(
                deflater.finish(last),
                (deflater.adlerHigh << 16) | deflater.adlerLow,
                pixels.length * bytesAPixel + pixels.length / width);
    }

    private void header() {
        lengths = HuffmanCode.lengths(counts);
        codes = HuffmanCode.codes(lengths);
        // Not the last block; dynamic codes; then how many symbols, distances and code lengths there are.
        put(0b100, 3);
        put(SYMBOLS - 257, 5);
        put(bytesAPixel - 1, 5);
        put(HEADER_ORDER.length - 4, 4);
        // Every length is sent plainly in four bits.
        for (int length : HEADER_ORDER) put(length < 16 ? 4 : 0, 3);
        for (int length : lengths) put(Integer.reverse(length) >>> 28, 4);
        for (int distance = 1; distance <= bytesAPixel; distance++) put(distance == bytesAPixel ? 0b1000 : 0, 4);
    }

    private void row(int[] pixels, int start, boolean sample) {
        int[] changes = row;
        int width = changes.length;
        if (size + width + 8 > out.length) out = Arrays.copyOf(out, 2 * (out.length + width));
        filter(pixels, start);
        if (!sample) {
            int filter = start == 0 ? 0 : 2;
            put(codes[filter], lengths[filter]);
            adlerLow += filter;
            adlerHigh += adlerLow;
        }
        int literal = 0;
        // A run long enough must hold one of these probes.
        for (int probe = 1; probe < width; probe += FEWEST_REPEATS) {
            int change = changes[probe];
            if (change != changes[probe - 1]) continue;
            int from = probe;
            while (from - 1 > literal && changes[from - 2] == change) {
                from--;
            }
            int to = probe + 1;
            while (to < width && changes[to] == change) {
                to++;
            }
            if (to - from < FEWEST_REPEATS) continue;
            if (sample) count(literal, from);
            else literals(literal, from);
            repeats(change, to - from, sample);
            literal = to;
            probe = to + 1 - FEWEST_REPEATS;
        }
        if (sample) count(literal, width);
        else literals(literal, width);
        adlerLow %= ADLER_BASE;
        adlerHigh %= ADLER_BASE;
    }

    /** Each byte less the one above. A band's first row cannot see above, where another thread draws. */
    private void filter(int[] pixels, int start) {
        int[] changes = row;
        int width = changes.length;
        int used = -1 >>> (32 - 8 * bytesAPixel);
        int up = start == 0 ? 0 : start - width;
        int seen = start == 0 ? 0 : -1;
        for (int i = 0; i < width; i++) {
            int pixel = pixels[start + i];
            int above = pixels[up + i] & seen;
            changes[i] = (((pixel | HIGH_BITS) - (above & ~HIGH_BITS)) ^ ((pixel ^ ~above) & HIGH_BITS)) & used;
        }
    }

    private void count(int from, int to) {
        for (int i = from; i < to; i++) for (int k = 0; k < bytesAPixel; k++) counts[(row[i] >>> (8 * k)) & 255]++;
    }

    // The sums and the pending bits are copied to locals: this loop is a tenth of a poster's time.
    private void literals(int from, int to) {
        int[] length = lengths;
        int[] code = codes;
        int[] changes = row;
        int bytes = bytesAPixel;
        long low = adlerLow;
        long high = adlerHigh;
        long word = pending;
        int filled = pendingBits;
        for (int i = from; i < to; i++) {
            int change = changes[i];
            long bits = code[change & 255];
            int count = length[change & 255];
            int sum = change & 255;
            int weighted = sum;
            int next = (change >>> 8) & 255;
            bits = (bits << length[next]) | code[next];
            count += length[next];
            sum += next;
            weighted += 2 * next;
            if (bytes > 2) {
                next = (change >>> 16) & 255;
                bits = (bits << length[next]) | code[next];
                count += length[next];
                sum += next;
                weighted += 3 * next;
            }
            if (bytes > 3) {
                next = change >>> 24;
                bits = (bits << length[next]) | code[next];
                count += length[next];
                sum += next;
                weighted += 4 * next;
            }
            high += bytes * low + weighted;
            low += sum;
            word |= bits << filled;
            filled += count;
            if (filled >= 64) {
                out[size++] = word;
                filled -= 64;
                word = bits >>> (count - filled);
            }
        }
        adlerLow = low;
        adlerHigh = high;
        pending = word;
        pendingBits = filled;
    }

    private void repeats(int change, int times, boolean sample) {
        for (int left = times * bytesAPixel; left > 0; ) {
            // No run may be shorter than three bytes.
            int length = left <= LONGEST_RUN ? left : Math.min(LONGEST_RUN, left - 3);
            run(length, sample);
            left -= length;
        }
        if (sample) return;
        long sum = 0;
        long weighted = 0;
        for (int k = 0; k < bytesAPixel; k++) {
            long value = (change >>> (8 * k)) & 255L;
            sum += value;
            weighted += (k + 1L) * value;
        }
        adlerHigh +=
                times * (bytesAPixel * adlerLow + weighted) + bytesAPixel * sum * (((long) times * (times - 1)) >> 1);
        adlerLow += times * sum;
    }

    private void run(int length, boolean sample) {
        int over = length - 3;
        int extra = length == LONGEST_RUN ? 0 : Math.max(0, 29 - Integer.numberOfLeadingZeros(over));
        int symbol = length == LONGEST_RUN ? SYMBOLS - 1 : END + 1 + 4 * extra + (over >> extra);
        if (sample) {
            counts[symbol]++;
        } else {
            // The one distance has the one-bit code 0.
            put(codes[symbol] | ((over & ((1 << extra) - 1)) << lengths[symbol]), lengths[symbol] + extra + 1);
        }
    }

    private ByteBuffer finish(boolean last) {
        put(codes[END], lengths[END]);
        // An empty stored block, whose length and its complement start on a whole byte.
        put(last ? 1 : 0, 3);
        put(0, -pendingBits & 7);
        put(0, 16);
        put(0xFFFF, 16);
        ByteBuffer bytes = ByteBuffer.allocate(8 * size + pendingBits / 8).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asLongBuffer().put(out, 0, size);
        for (int i = 8 * size; i < bytes.capacity(); i++, pending >>>= 8) bytes.put(i, (byte) pending);
        return bytes;
    }

    private void put(int bits, int count) {
        pending |= (long) bits << pendingBits;
        pendingBits += count;
        if (pendingBits < 64) return;
        out[size++] = pending;
        pendingBits -= 64;
        pending = (long) bits >>> (count - pendingBits);
    }
}
