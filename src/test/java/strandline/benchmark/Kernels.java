package strandline.benchmark;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.draw.Drawing;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Box;

/** The warm kernels, under JMH. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 2)
public class Kernels {
    private final MapDocument map = Maps.island();
    private final Drawing drawing = Maps.SERVICES.drawingBuilder().draw(map);
    private int seed;

    static void measure(Path folder, Report report) throws RunnerException {
        var options = new OptionsBuilder()
                .include(Kernels.class.getName())
                .output(folder.resolve("jmh.log").toString());
        for (RunResult result : new Runner(options.build()).run()) {
            String name = result.getPrimaryResult().getLabel();
            double seconds = result.getPrimaryResult().getScore();
            if (name.equals("regenerateAll")) report.ratio("Regenerate all layers, warm", seconds, 0.15);
            else System.out.printf(Locale.ROOT, "%-58s %8.4f B%n", "Kernel " + name, seconds / report.baseline());
        }
    }

    @Benchmark
    @Warmup(iterations = 4, time = 6)
    @Measurement(iterations = 3, time = 4)
    public MapDocument regenerateAll() {
        return Maps.regenerate(map, null, String.valueOf(seed++));
    }

    @Benchmark
    public Drawing paintLayers() {
        return Maps.SERVICES.drawingBuilder().draw(map);
    }

    @Benchmark
    public BufferedImage rasteriseMegapixel() {
        return Rasteriser.paint(drawing, PixelWindow.of(new Box(160, 100, 245, 185), 1000, 1000));
    }
}
