package strandline.generate.places;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.generate.TerrainSurvey;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/**
 * Lets a rough stroke find its way over the ground. At stations along the stroke the road may stand to either side,
 * and the cheapest run of choices wins: it pays for climbing, for water, for keeping beside a river, for straying and
 * for turning. Noise stands in for ground too slight for the heights to show, so no road is ruled. The ends stay.
 */
public final class RoadStrokeFitter {
    private static final double STATION_MM = 2;
    private static final double SIDE_STEP_MM = 0.5;
    private static final int SIDE_STEPS = 14;
    private static final int MOST_SWERVE = 3;
    private static final double CLIMB_TOLL = 40;
    private static final double WATER_TOLL = 60;
    private static final double RIVER_TOLL = 2.5;
    private static final double STRAY_TOLL = 0.02;
    private static final double SWERVE_TOLL = 0.07;
    private static final double WANDER_MM = 3.2;
    private static final double WANDER_WAVELENGTH_MM = 21;

    private RoadStrokeFitter() {}

    public static Line of(Line stroke, MapDocument map) {
        return of(stroke, new TerrainSurvey(map, stroke.bounds()));
    }

    public static Line of(Line stroke, TerrainSurvey terrain) {
        MeasuredLine measured = new MeasuredLine(Curves.smoothed(stroke, 3, STATION_MM));
        int stations = measured.line().size();
        if (stations < 4) return stroke;

        Noise wander =
                new SeededRandom(0).keyed(stroke.last().minus(stroke.first())).noise("wander");
        int width = 2 * SIDE_STEPS + 1;
        Point[][] spots = new Point[stations][width];
        double[][] cost = new double[stations][width];
        int[][] from = new int[stations][width];
        for (int i = 0; i < stations; i++) {
            double along = measured.distanceTo(i);
            double liked = WANDER_MM
                    * Math.tanh(1.5 * wander.fractal(along / WANDER_WAVELENGTH_MM, 0.5, 2, 0.6))
                    * Scalars.ease(0, 8, Math.min(along, measured.length() - along));
            for (int k = 0; k < width; k++) {
                double aside = (k - SIDE_STEPS) * SIDE_STEP_MM;
                Point at = measured.line()
                        .point(i)
                        .plus(measured.heading(along, 4).outward().times(aside));
                spots[i][k] = at;
                cost[i][k] = i == 0 && k == SIDE_STEPS ? 0 : Double.POSITIVE_INFINITY;
                double toll = WATER_TOLL * Scalars.ease(1.5, -0.5, terrain.inland(at))
                        + RIVER_TOLL * Scalars.ease(2, 0.5, terrain.toRiver(at))
                        + STRAY_TOLL * aside * aside
                        + 0.12 * Math.pow(aside - liked, 2);
                for (int j = Math.max(0, k - MOST_SWERVE); i > 0 && j <= Math.min(width - 1, k + MOST_SWERVE); j++) {
                    double total = cost[i - 1][j]
                            + toll
                            + SWERVE_TOLL * (j - k) * (j - k)
                            + CLIMB_TOLL
                                    * Math.abs(Math.max(0, terrain.altitude(at))
                                            - Math.max(0, terrain.altitude(spots[i - 1][j])));
                    if (total >= cost[i][k]) continue;
                    cost[i][k] = total;
                    from[i][k] = j;
                }
            }
        }
        Deque<Point> points = new ArrayDeque<>();
        for (int i = stations - 1, k = SIDE_STEPS; i >= 0; k = from[i--][k]) points.addFirst(spots[i][k]);
        return Curves.simplified(Curves.smoothed(Line.of(List.copyOf(points)), 1.4, 0.5), 0.005);
    }
}
