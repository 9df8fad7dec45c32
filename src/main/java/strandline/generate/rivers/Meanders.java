package strandline.generate.rivers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.document.MapDocument;
import strandline.generate.Terrain;
import strandline.geometry.Curves;
import strandline.geometry.Dice;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Line;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.Scalars;
import strandline.geometry.Walk;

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
    private static final double DEPTH_SHARE = 0.14;

    private static final double STEEP = 0.035;

    private Meanders() {}

    public static Line of(Line stroke, MapDocument map, Dice dice) {
        double unit = map.world().detail();
        Terrain terrain = new Terrain(map, stroke.bounds());
        Noise noise = dice.noise("meanders");
        Walk drawn = new Walk(Curves.smoothed(stroke, 2 * unit, 0.5));
        Walk valley = new Walk(Curves.resampled(
                Line.of(IntStream.range(0, drawn.line().size())
                        .mapToObj(i -> aside(
                                drawn,
                                i,
                                SWING_MM
                                        * unit
                                        * Math.tanh(1.3
                                                * noise.fractal(
                                                        drawn.distanceTo(i) / (SWING_WAVELENGTH_MM * unit),
                                                        0.5,
                                                        2,
                                                        0.5)),
                                12 * unit))
                        .toList()),
                0.25));
        Grid steepness = Grid.of(
                        Lattice.covering(valley.line().bounds().grown(6), 1.5),
                        (i, x, y) -> terrain.inland(new Point(x, y)) > 2 ? terrain.steepness(new Point(x, y)) : 0)
                .blurred(2);
        List<Point> points = new ArrayList<>();
        double phase = dice.angle();
        for (int i = 0; i < valley.line().size(); i++) {
            double along = valley.distanceTo(i);
            double bend = unit
                    * Scalars.mix(SHORTEST_BEND_MM, LONGEST_BEND_MM, Scalars.ease(0, 120 * unit, along))
                    * Math.exp(0.5 * noise.at(along / (9 * unit), 20.5));
            phase += i == 0 ? 0 : 2 * Math.PI * (along - valley.distanceTo(i - 1)) / bend;
            double room = Scalars.mix(
                    1,
                    0.35,
                    Scalars.ease(0.2 * STEEP, STEEP, steepness.at(valley.line().point(i))));
            points.add(aside(
                    valley,
                    i,
                    DEPTH_SHARE
                            * bend
                            * room
                            * (1 + 0.5 * Math.tanh(1.5 * noise.at(along / (11 * unit), 40.5)))
                            * Math.sin(phase),
                    2.5 * unit));
        }
        return Curves.smoothed(Line.of(points), 0.3, 0.25);
    }

    private static Point aside(Walk walk, int vertex, double distance, double fade) {
        double along = walk.distanceTo(vertex);
        return walk.line()
                .point(vertex)
                .plus(walk.heading(along, 3)
                        .outward()
                        .times(distance * Scalars.ease(0, fade, Math.min(along, walk.length() - along))));
    }
}
