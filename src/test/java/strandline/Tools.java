package strandline;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;

/** Outside programs that check our output. A test that needs one is skipped where it is not installed. */
public final class Tools {
    private Tools() {}

    /** What the program printed; it must succeed. */
    public static String run(Object... command) throws InterruptedException, IOException {
        Process process;
        try {
            process = new ProcessBuilder(
                            Arrays.stream(command).map(String::valueOf).toList())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException absent) {
            return missing(command[0] + " is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    /** A program or file that the system has installed. */
    public static Path installed(String... candidates) {
        return Arrays.stream(candidates)
                .map(Path::of)
                .filter(Files::exists)
                .findFirst()
                .orElseGet(() -> missing(candidates[0] + " is not installed"));
    }

    /** Skips the test, except in CI, where everything that a test needs must be there. */
    private static <T> T missing(String what) {
        return Boolean.getBoolean("strandline.strict") ? Assertions.fail(what) : Assumptions.abort(what);
    }

    /** A file of real data from other programs. A folder that was named must have it. */
    public static Path realData(String name) {
        String folder = System.getProperty("strandline.realData");
        if (folder == null) return missing("strandline.realData is not set");
        Path file = Path.of(folder, name);
        assertThat(file).exists();
        return file;
    }

    /** The mean difference, out of 255, between the means of 4 × 4 blocks: renderers antialias differently. */
    public static double difference(BufferedImage one, BufferedImage other) {
        return blockDifferences(one, other).getAverage();
    }

    public static DoubleSummaryStatistics blockDifferences(BufferedImage one, BufferedImage other) {
        assertThat(Math.abs(one.getWidth() - other.getWidth()) + Math.abs(one.getHeight() - other.getHeight()))
                .isLessThanOrEqualTo(2);
        var differences = new DoubleSummaryStatistics();
        for (int y = 0; y + 5 < one.getHeight(); y += 4) {
            for (int x = 0; x + 5 < one.getWidth(); x += 4) {
                int[] mine = one.getRGB(x, y, 4, 4, null, 0, 4);
                int[] theirs = other.getRGB(x, y, 4, 4, null, 0, 4);
                for (int shift : new int[] {0, 8, 16}) {
                    int total = 0;
                    for (int i = 0; i < 16; i++) total += (mine[i] >> shift & 255) - (theirs[i] >> shift & 255);
                    differences.accept(Math.abs(total) / 16.0);
                }
            }
        }
        return differences;
    }
}
