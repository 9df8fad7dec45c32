package strandline.io.export.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RowDeflaterTest {
    @Property(tries = 300, seed = "1")
    void zlibInflatesBandsBackToTheirBytes(@ForAll long seed) throws Exception {
        Random random = new Random(seed);
        int bytesAPixel = 2 + random.nextInt(3);
        int width = 1 + random.nextInt(random.nextBoolean() ? 4 : 900);
        long adler = 1;
        var plain = new ByteArrayOutputStream();
        var packed = new ByteArrayOutputStream();
        for (int band = random.nextInt(3); band >= 0; band--) {
            int[] pixels = new int[width * (1 + random.nextInt(40))];
            for (int i = 0; i < pixels.length; ) {
                int kind = random.nextInt(3);
                for (int end = Math.min(pixels.length, i + random.nextInt(700)); i < end; i++) {
                    // Runs, bytes so skewed that a plain Huffman tree would be too deep, and noise.
                    pixels[i] = kind == 0 && i > 0
                            ? pixels[i - 1]
                            : kind == 1 ? Integer.numberOfLeadingZeros(random.nextInt()) : random.nextInt();
                }
            }
            plain.write(Deflaters.filtered(pixels, width, bytesAPixel));
            var deflated = RowDeflater.deflate(pixels, width, bytesAPixel, band == 0);
            packed.write(deflated.deflated().array());
            adler = deflated.adlerAfter(adler);
        }
        var inflater = new java.util.zip.Inflater(true);
        inflater.setInput(packed.toByteArray());
        byte[] back = new byte[plain.size() + 1];
        assertThat(Arrays.copyOf(back, inflater.inflate(back))).isEqualTo(plain.toByteArray());
        assertThat(inflater.finished()).isTrue();
        var checksum = new java.util.zip.Adler32();
        checksum.update(plain.toByteArray());
        assertThat(adler).isEqualTo(checksum.getValue());
    }

    @Test
    void flatColourPacksToAlmostNothing() {
        assertThat(RowDeflater.deflate(new int[1000 * 100], 1000, 3, true)
                        .deflated()
                        .array())
                .hasSizeLessThan(1500);
    }

    @Test
    void codesStayWithinFifteenBitsAndLeaveNoneUnused() {
        int[] lengths = HuffmanCode.lengths(
                IntStream.range(0, 286).map(i -> i < 25 ? 1 << i : 0).toArray());
        assertThat(Arrays.stream(lengths).max().orElseThrow()).isLessThanOrEqualTo(15);
        assertThat(Arrays.stream(lengths).map(length -> 1 << (15 - length)).sum())
                .isEqualTo(1 << 15);
    }
}
