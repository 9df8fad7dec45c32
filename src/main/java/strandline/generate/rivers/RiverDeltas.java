package strandline.generate.rivers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.rivers.RiverProfile;
import strandline.document.rivers.WaterItem;
import strandline.generate.LandscapeType;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/** Lets the greatest river part into arms before the sea, where the ground is low and flat enough. Each arm is a river of its own. */
record RiverDeltas(MapDocument map, RiverCourses courses, SeededRandom dice) {
    // Lengths are on A3.
    private static final double LEAST_WIDTH_MM = 0.8;
    private static final double APEX_MM = 21;
    private static final double MOUTH_GAP_MM = 5;
    private static final double LONGEST_ARM_MM = 30;

    /** {@code given} are the courses that were there already; such a river has its delta, or has none. */
    List<WaterItem.River> of(List<WaterItem.River> rivers, List<Line> given) {
        double unit = map.world().detail();
        double leastWidth = LEAST_WIDTH_MM * unit * map.rivers().recipe().number(RainRivers.WIDTH.name(), 1);
        Optional<WaterItem.River> greatest = rivers.stream()
                .filter(river -> river.mouthWidth() > leastWidth
                        && river.course().length() > 1.5 * APEX_MM * unit
                        && seaShore(river).isPresent())
                .max(Comparator.comparingDouble(WaterItem.River::mouthWidth));
        boolean wanted = LandscapeType.of(map) == LandscapeType.FEN
                || LandscapeType.of(map) == LandscapeType.RIVER_PLAIN
                || LandscapeType.of(map) == LandscapeType.DESERT_EDGE;
        if (greatest.isEmpty() || !wanted || given.contains(greatest.get().course())) return List.of();
        WaterItem.River trunk = greatest.get();
        MeasuredLine course = new MeasuredLine(trunk.course());
        MeasuredLine shore = seaShore(trunk).orElseThrow();
        double mouth = shore.nearest(trunk.course().last());
        List<WaterItem.River> arms = new ArrayList<>();
        // The outer arms leave first, so that none has to cross another.
        for (int rank = 2; rank >= 1; rank--) {
            for (int side = -1; side <= 1; side += 2) {
                double fork = course.length()
                        - APEX_MM
                                * unit
                                * (rank / 2.0)
                                * dice.keyed((long) rank * side).between(0.85, 1.15);
                Point from = course.at(fork).rounded();
                Point to = shore.at(mouth
                        + side
                                * rank
                                * MOUTH_GAP_MM
                                * unit
                                * dice.keyed(rank + 9L * side).between(1.1, 1.5));
                Point pull = from.towards(to, 0.55)
                        .plus(to.minus(trunk.course().last()).times(0.22));
                Line bow = Curves.rounded(
                        Line.of(from, pull, to.plus(to.minus(pull).unit().times(3))), 3);
                ItemId id =
                        ItemId.generated("river", dice.keyed(trunk.id().text()).keyed((long) rank * side));
                courses.ashore(Meanders.along(bow, unit, share -> 8, at -> 0.4, dice.noise(id.text()))).stream()
                        .findFirst()
                        .map(line -> Curves.simplified(line, 0.004))
                        .filter(line -> line.length() > 4 * unit
                                && line.length() < LONGEST_ARM_MM * unit
                                && shore.gapTo(line.last()) < RiverCourses.TOUCH_MM
                                && RiverProfile.deepestCut(line, map) < Watershed.shallows(map)
                                && !map.rivers().wasDeleted(id))
                        .filter(line -> Stream.concat(rivers.stream(), arms.stream())
                                .noneMatch(other -> other.course().last().distance(line.last()) < 2.5 * unit
                                        || Curves.crossings(line, other.course()).stream()
                                                .anyMatch(at -> at.distance(from) > 1.5)))
                        .ifPresent(line -> arms.add(new WaterItem.River(
                                id,
                                line,
                                Math.max(WaterItem.River.MIN_WIDTH_MM, 0.4 * trunk.mouthWidth()),
                                Math.max(WaterItem.River.MIN_WIDTH_MM, 0.5 * trunk.mouthWidth()),
                                false)));
            }
        }
        return arms;
    }

    private Optional<MeasuredLine> seaShore(WaterItem.River river) {
        Point mouth = river.course().last();
        List<Face> lakes = Watershed.throughLakes(map);
        return map.land().near(Box.around(mouth, 1)).rings().stream()
                .map(MeasuredLine::new)
                .filter(ring -> ring.gapTo(mouth) < RiverCourses.TOUCH_MM
                        && lakes.stream()
                                .noneMatch(
                                        lake -> lake.bounds().equals(ring.line().bounds())))
                .findFirst();
    }
}
