package strandline.generate.rivers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import strandline.common.Lazy;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.elevation.HeightGesture;
import strandline.document.elevation.RiverBed;
import strandline.document.rivers.RiverProfile;
import strandline.document.rivers.WaterItem;
import strandline.generate.EditNeighbourhood;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.RegionIndex;

/**
 * How the rivers get past a new height stroke without leaving their courses. A brook that would be dammed close to its spring rises below the dam instead. Any other river keeps a bed
 * through the stroke.
 *
 * @param beds for the stroke to leave open
 * @param shortened the brooks that now rise lower down
 */
public record RiverCrossings(List<RiverBed> beds, List<WaterItem.River> shortened) {
    private static final double STEP_MM = 0.7;
    /** A bed runs on this many steps past where it is needed. */
    private static final int SPARE_STEPS = 3;
    /** On A3. No wider river loses its head. */
    private static final double BROOK_WIDTH_MM = 0.42;

    private static final double SHORTEST_REST_MM = 4;

    /** {@code stroked} is the map with the stroke made in full. */
    public static RiverCrossings of(MapDocument before, MapDocument stroked, HeightGesture stroke) {
        List<RiverBed> beds = new ArrayList<>();
        List<WaterItem.River> shortened = new ArrayList<>();
        Lazy<MapDocument> flooded = new Lazy<>(() -> withItsLakes(stroked, stroke));
        for (WaterItem.River river : before.rivers().all(WaterItem.River.class)) {
            if (!river.bounds().meets(stroke.bounds().grown(2))) continue;
            Line course = Curves.resampled(river.course(), STEP_MM);
            double[] was = RiverProfile.groundUnder(course, before);
            double[] now = RiverProfile.groundUnder(course, stroked);
            // A river cuts through a small rise by itself.
            double slack = Watershed.shallows(before) / 2;
            if (lastClimb(now, slack) == 0) continue;
            if (IntStream.range(0, now.length).anyMatch(i -> now[i] < was[i])) {
                double[] lakes = RiverProfile.groundUnder(course, flooded.get());
                for (int i = 0; i < now.length; i++) now[i] = Math.max(now[i], Math.min(was[i], lakes[i]));
            }
            double[] levels = levels(was, now);
            int[] blocked = IntStream.range(0, now.length)
                    .filter(i -> Math.abs(now[i]
                                    - Scalars.clamp(levels[i], Math.min(was[i], now[i]), Math.max(was[i], now[i])))
                            > slack)
                    .toArray();
            if (blocked.length == 0) continue;
            risingBelow(river, course, now, slack, before, stroke)
                    .ifPresentOrElse(shortened::add, () -> beds.add(bed(river, course, levels, blocked)));
        }
        return new RiverCrossings(beds, shortened);
    }

    /** A hollow that fills with a lake is no obstacle, since the river runs through at the lake's level. */
    private static MapDocument withItsLakes(MapDocument map, HeightGesture stroke) {
        if (map.rivers().recipe().drawnOnly() || map.locked().contains(LayerId.RIVERS)) return map;
        return map.withAll(new Watershed(map)
                .tarns(map, SeededRandom.of("trial")).stream()
                        .filter(tarn -> tarn.bounds().meets(stroke.bounds()))
                        .toList());
    }

    /** Levels that never rise, and follow the new ground where they can: no higher than the water upstream, and no lower than its way out. */
    private static double[] levels(double[] was, double[] now) {
        double[] levels = new double[now.length];
        double ceiling = Double.POSITIVE_INFINITY;
        for (int i = 0; i < levels.length; i++) {
            ceiling = Math.min(ceiling, Math.max(was[i], now[i]));
            levels[i] = Math.min(ceiling, now[i]);
        }
        for (int i = levels.length - 2; i >= 0; i--) levels[i] = Math.max(levels[i], levels[i + 1]);
        return levels;
    }

    private static RiverBed bed(WaterItem.River river, Line course, double[] levels, int[] blocked) {
        int from = Math.max(0, blocked[0] - SPARE_STEPS);
        int to = Math.min(levels.length, blocked[blocked.length - 1] + SPARE_STEPS + 1);
        return new RiverBed(
                Line.of(course.points().subList(from, to)),
                Scalars.rounded(river.width((double) to / levels.length)),
                Arrays.stream(levels, from, to).map(Math::rint).boxed().toList());
    }

    /** The river without its head, if that is a mere brook beside the stroke, which no other water feeds. */
    private static Optional<WaterItem.River> risingBelow(
            WaterItem.River river, Line course, double[] ground, double slack, MapDocument map, HeightGesture stroke) {
        if (map.locked().contains(LayerId.RIVERS) || new ProtectedItems(map).holds(river)) return Optional.empty();
        MeasuredLine whole = new MeasuredLine(river.course());
        double lost = whole.nearest(course.point(lastClimb(ground, slack)));
        double width = river.width(lost / whole.length());
        if (lost == 0
                || whole.length() - lost
                        < (map.info(river.id()).name().isEmpty() ? SHORTEST_REST_MM : whole.length() / 2)
                || width > BROOK_WIDTH_MM * map.world().detail()) return Optional.empty();
        MeasuredLine head = new MeasuredLine(whole.slice(0, lost));
        MeasuredLine path = new MeasuredLine(stroke.path());
        boolean needed = head.line().points().stream()
                        .anyMatch(at -> path.gapTo(at) > stroke.reach() + EditNeighbourhood.REACH_MM / 2)
                || new RegionIndex(map.dryLand()).gapToEdge(head.line()) < 1
                || map.rivers().all(WaterItem.River.class).stream()
                        .anyMatch(other -> RiverCourses.leaves(river, other)
                                || head.gapTo(other.course().last()) < 1);
        // A longer river keeps its width all the way down; a short one tapers to its new spring.
        double source = whole.length() - lost < EditNeighbourhood.REACH_MM ? river.sourceWidth() : width;
        return needed
                ? Optional.empty()
                : Optional.of(new WaterItem.River(
                        river.id(), whole.slice(lost, whole.length()), source, river.mouthWidth(), false));
    }

    /** The top of the last rise that is higher than the slack, or 0 if there is none. From there the water runs freely to the end. */
    static int lastClimb(double[] ground, double slack) {
        int top = ground.length - 1;
        for (int i = top; i >= 0; i--) {
            if (ground[i] >= ground[top]) top = i;
            else if (ground[top] - ground[i] > slack) return top;
        }
        return 0;
    }
}
