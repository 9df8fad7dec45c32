package strandline.generate.rivers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.generate.TerrainSurvey;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/**
 * Makes a rough stroke wind as a river does. A broad, slow swing takes the ruler out of it, and on that ride meanders
 * whose length and depth drift, wider downstream. Both die away on steep ground, and at the ends, which stay in place.
 */
public final class Meanders {
    // Lengths are on A3.
    private static final double SWING_MM = 3;
    private static final double SWING_WAVELENGTH_MM = 34;
    private static final double SHORTEST_BEND_MM = 7;
    private static final double LONGEST_BEND_MM = 11.5;
    /** How far a meander swings aside, as a share of its length. */
    private static final double DEPTH_SHARE = 0.17;

    private static final double NECK_SHARE = 0.06;

    private static final double STEEP = 0.035;

    private Meanders() {}

    public static Line of(Line stroke, MapDocument map, SeededRandom random) {
        double unit = map.world().detail();
        Noise noise = random.noise("meanders");
        MeasuredLine drawn = new MeasuredLine(Curves.smoothed(stroke, 2 * unit, 0.5));
        Line valley = Line.of(IntStream.range(0, drawn.line().size())
                .mapToObj(i -> aside(
                        drawn,
                        drawn.distanceTo(i),
                        SWING_MM
                                * unit
                                * Math.tanh(1.3
                                        * noise.fractal(
                                                drawn.distanceTo(i) / (SWING_WAVELENGTH_MM * unit), 0.5, 2, 0.5)),
                        12 * unit))
                .toList());
        TerrainSurvey terrain = new TerrainSurvey(map, stroke.bounds());
        Grid steepness = Grid.of(
                        Lattice.covering(valley.bounds().grown(6), 1.5),
                        (i, x, y) -> terrain.inland(new Point(x, y)) > 2 ? terrain.steepness(new Point(x, y)) : 0)
                .blurred(2);
        return along(
                valley,
                unit,
                share -> Scalars.mix(
                        SHORTEST_BEND_MM, LONGEST_BEND_MM, Scalars.ease(0, 120 * unit, share * valley.length())),
                at -> Scalars.mix(1, 0.35, Scalars.ease(0.2 * STEEP, STEEP, steepness.at(at))),
                noise);
    }

    /**
     * Loops along a valley. A second wave, along the way and twice as quick, fattens each bend and narrows its neck, as a swinging heading does.
     *
     * @param bends their length, by the share of the way gone
     * @param room from 0 where the river must run straight to about 1 on a plain
     */
    public static Line along(
            Line line, double unit, DoubleUnaryOperator bends, ToDoubleFunction<Point> room, Noise noise) {
        MeasuredLine valley = new MeasuredLine(Curves.resampled(line, 0.2));
        List<Point> points = new ArrayList<>();
        double phase = 6 * noise.white(0, 0);
        for (int i = 0; i < valley.line().size(); i++) {
            double along = valley.distanceTo(i);
            double usual = unit * bends.applyAsDouble(along / Math.max(1e-6, valley.length()));
            double bend = usual * Math.exp(0.9 * Math.tanh(noise.fractal(along / (11 * unit), 20.5, 2, 0.6)));
            phase += i == 0 ? 0 : 2 * Math.PI * (along - valley.distanceTo(i - 1)) / bend;
            double depth = room.applyAsDouble(valley.line().point(i))
                    * (0.95 + 0.75 * Math.tanh(2.4 * noise.at(along / (19 * unit), 40.5)))
                    * Scalars.ease(0, 0.5 * usual, Math.min(along, valley.length() - along));
            points.add(aside(
                    valley,
                    along + NECK_SHARE * bend * Math.min(1.4, depth) * -Math.sin(2 * phase),
                    DEPTH_SHARE * bend * depth * Math.sin(phase),
                    1e-6));
        }
        return Curves.smoothed(Line.of(points), 0.3, 0.25);
    }

    private static Point aside(MeasuredLine measured, double along, double distance, double fade) {
        return measured.at(along)
                .plus(measured.heading(along, 4)
                        .outward()
                        .times(distance * Scalars.ease(0, fade, Math.min(along, measured.length() - along))));
    }
}
