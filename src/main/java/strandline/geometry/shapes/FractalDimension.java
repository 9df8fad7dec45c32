package strandline.geometry.shapes;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import strandline.geometry.Point;

/** The fractal dimension of a shore, by walking it with dividers. */
public record FractalDimension(double dimension, double spread) {
    private static final int STRETCHES = 8;

    /**
     * Walks the outer shore with dividers of S/160 to S/20, S being the root of the area. The spread is the range of
     * the dimensions of eight equally long stretches.
     */
    public static FractalDimension of(Face land) {
        double finest = Math.sqrt(land.area()) / 160;
        MeasuredLine shore = new MeasuredLine(land.shell());
        double stretch = shore.length() / STRETCHES;
        DoubleSummaryStatistics parts = IntStream.range(0, STRETCHES)
                .mapToDouble(i -> dimension(shore.slice(i * stretch, (i + 1) * stretch), finest))
                .summaryStatistics();
        return new FractalDimension(dimension(land.shell(), finest), parts.getMax() - parts.getMin());
    }

    /** One minus the least-squares slope of log length on log step, over four doublings of the step. */
    public static double dimension(Line line, double finest) {
        double slope = 0;
        for (int i = 0; i < 4; i++) slope += (i - 1.5) * Math.log(walked(line, finest * (1 << i))) / (5 * Math.log(2));
        return 1 - slope;
    }

    private static double walked(Line line, double step) {
        Point foot = line.first();
        double length = 0;
        for (int i = 1; i < line.size(); i++) {
            Point from = line.point(i - 1);
            Point to = line.point(i);
            while (foot.distance(to) >= step) {
                Point heading = to.minus(from).unit();
                double along = foot.minus(from).dot(heading);
                double aside = foot.minus(from).cross(heading);
                foot = from.plus(heading.times(along + Math.sqrt(Math.max(0, step * step - aside * aside))));
                length += step;
            }
        }
        return Math.max(1e-6, length + foot.distance(line.last()));
    }
}
