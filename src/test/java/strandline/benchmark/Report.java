package strandline.benchmark;

import java.util.Locale;
import java.util.concurrent.Callable;
import strandline.common.Scalars;

/** Prints one row for each measure. The baseline is in seconds. */
public record Report(double baseline) {
    public Report {
        System.out.printf(Locale.ROOT, "%-58s %8.2f s%n", "B: ImageIO.write of the poster", baseline);
    }

    /** The median time of several runs, in seconds. */
    public static double seconds(int runs, Callable<?> work) throws Exception {
        double[] times = new double[runs];
        for (int i = 0; i < runs; i++) {
            long start = System.nanoTime();
            work.call();
            times[i] = (System.nanoTime() - start) / 1e9;
        }
        return Scalars.quantile(times, 0.5);
    }

    public void ratio(String work, double seconds, double target) {
        row(String.format(Locale.ROOT, "%s (%.2f s)", work, seconds), seconds / baseline, "B", target);
    }

    public void row(String work, double value, String unit, double target) {
        System.out.printf(
                Locale.ROOT,
                "%-58s %8.2f %-3s target %6.2f  %s%n",
                work,
                value,
                unit,
                target,
                value <= target ? "met" : "MISSED");
    }
}
