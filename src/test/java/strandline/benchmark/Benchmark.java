package strandline.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import strandline.editor.EditorLatency;
import strandline.io.export.raster.Deflaters;

/** Measures every speed target, as a ratio to a baseline from the same run. See docs/performance.md. */
public final class Benchmark {
    private Benchmark() {}

    public static void main(String[] parts) throws Exception {
        Predicate<String> wanted =
                part -> List.of(parts).contains("all") || List.of(parts).contains(part);
        Path folder = Files.createDirectories(Path.of("target", "benchmark"));
        Report report = new Report(Processes.baseline(folder));
        if (wanted.test("processes")) Processes.measure(folder, report);
        // Before JavaFX starts, for its threads would compete with JMH's fork.
        if (wanted.test("kernels")) Kernels.measure(folder, report);
        if (wanted.test("deflate")) Deflaters.measure(report);
        if (wanted.test("editor")) EditorLatency.measure(folder, report);
        if (wanted.test("growth")) Growth.measure(folder, report);

        if (wanted.test("sheets")) ManySheets.measure(folder, report);
        System.exit(0);
    }
}
