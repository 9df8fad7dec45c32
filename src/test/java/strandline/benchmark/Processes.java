package strandline.benchmark;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import strandline.common.Scalars;

/** Whole runs of the launcher, timed from outside. */
final class Processes {
    private static final int RUNS = 3;

    private Processes() {}

    static double baseline(Path folder) throws Exception {
        poster(folder);
        BufferedImage read = ImageIO.read(folder.resolve("poster.png").toFile());
        BufferedImage pixels = new BufferedImage(read.getWidth(), read.getHeight(), BufferedImage.TYPE_INT_RGB);
        pixels.getGraphics().drawImage(read, 0, 0, null);
        return Report.seconds(
                RUNS,
                () -> ImageIO.write(
                        pixels, "png", folder.resolve("baseline.png").toFile()));
    }

    static void measure(Path folder, Report report) throws Exception {
        report.ratio("36 x 24 in poster at 300 dpi, 512 MB heap", Report.seconds(RUNS, () -> poster(folder)), 1.0);
        report.ratio(
                "Map 4096 px wide",
                Report.seconds(RUNS, () -> finish(start(folder, "", "new", "--width", "4096", "-o", "map.png"))),
                0.55);
        if (System.getenv("DISPLAY") == null) {
            System.out.println("Launch: not measured, for there is no display.");
            return;
        }
        // The first launches fill the start-up cache.
        for (int i = 0; i < RUNS; i++) launch(folder);
        List<double[]> times = new ArrayList<>();
        for (int i = 0; i < 2 * RUNS - 1; i++) times.add(launch(folder));
        report.ratio(
                "Launch to the first map's coast on screen",
                Scalars.quantile(times.stream().mapToDouble(each -> each[0]).toArray(), 0.5),
                0.6);
        report.ratio(
                "Launch to the whole of it",
                Scalars.quantile(
                        times.stream()
                                .mapToDouble(each -> each[each.length - 1])
                                .toArray(),
                        0.5),
                0.6);
    }

    /** The seconds to each line that the editor prints. */
    private static double[] launch(Path folder) throws Exception {
        long start = System.nanoTime();
        Process editor = start(folder, "-Dstrandline.smoke=true -Dstrandline.smoke.coast=true");
        double[] seconds = editor.inputReader()
                .lines()
                .mapToDouble(line -> (System.nanoTime() - start) / 1e9)
                .toArray();
        finish(editor);
        return seconds;
    }

    private static Process poster(Path folder) throws Exception {
        return finish(start(folder, "-Xmx512m", "new", "--paper", "36x24in", "--dpi", "300", "-o", "poster.png"));
    }

    private static Process start(Path folder, String options, String... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Path.of("strandline").toAbsolutePath().toString())
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.command().addAll(List.of(arguments));
        builder.environment().put("JAVA_OPTS", options);
        builder.environment().put("XDG_STATE_HOME", folder.toAbsolutePath().toString());
        return builder.start();
    }

    private static Process finish(Process process) throws InterruptedException {
        if (process.waitFor() != 0) throw new IllegalStateException("Strandline failed: " + process);
        return process;
    }
}
