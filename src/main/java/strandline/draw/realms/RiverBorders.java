package strandline.draw.realms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import strandline.document.LayerId;
import strandline.document.rivers.WaterItem;
import strandline.draw.PaintContext;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/** Finds where a border runs along a river. There the river is the border, so the realm is drawn up to it and no further. */
final class RiverBorders {
    /** On A3, as are the next two. A border this near to a river may be following it. */
    private static final double NEAR_MM = 2.2;
    /** A border that only crosses a river is near it for less than this. */
    private static final double LEAST_RUN_MM = 7;
    /** A longer loop of the river is not followed, since the border plainly cuts across it. */
    private static final double LONGEST_LOOP_MM = 14;

    private static final double STEP_MM = 0.8;

    /** The point of a river that is nearest to a point of a border. */
    private record Foot(WaterItem.River river, MeasuredLine course, double along) {}

    private final double unit;
    private final List<WaterItem.River> rivers;
    private final Box area;

    /** Its answers are correct only near the window. */
    RiverBorders(PaintContext context) {
        unit = context.detail();
        area = context.area().grown((LONGEST_LOOP_MM + LEAST_RUN_MM + 3 * NEAR_MM) * unit);
        rivers = context.map().rivers().all(WaterItem.River.class).stream()
                .filter(river ->
                        context.map().shows(LayerId.RIVERS) && river.bounds().meets(area))
                .sorted(Comparator.comparingDouble(WaterItem.River::mouthWidth))
                .toList();
    }

    /** A realm's outline, moved onto the rivers that it follows. */
    Line onRivers(Line ring) {
        if (!ring.bounds().meets(area)) return ring;
        List<Point> corners = Curves.densified(ring, STEP_MM * unit).corners();
        Map<Integer, Foot> feet = new HashMap<>();
        // The broadest river comes last, and so wins at a confluence.
        for (WaterItem.River river : rivers)
            if (river.bounds().grown(NEAR_MM * unit).meets(ring.bounds())) follow(corners, river, feet);
        if (feet.isEmpty()) return ring;
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Foot foot = feet.get(i);
            Foot next = feet.get((i + 1) % corners.size());
            points.add(foot == null ? corners.get(i) : foot.course().at(foot.along()));
            if (foot == null || next == null || !foot.river().equals(next.river())) continue;
            double run = next.along() - foot.along();
            int steps =
                    Math.abs(run) > LONGEST_LOOP_MM * unit ? 0 : (int) Math.ceil(2 * Math.abs(run) / (STEP_MM * unit));
            for (int k = 1; k < steps; k++) points.add(foot.course().at(foot.along() + run * k / steps));
        }
        return Line.ring(points);
    }

    /** Notes the feet of the corners that are in a long enough run beside a river. */
    private void follow(List<Point> corners, WaterItem.River river, Map<Integer, Foot> feet) {
        double near = NEAR_MM * unit + river.mouthWidth() / 2;
        Box box = river.bounds().grown(near).intersection(area);
        MeasuredLine course = new MeasuredLine(river.course());
        Map<Integer, Foot> beside = new HashMap<>();
        for (int i = 0; i < corners.size(); i++) {
            if (!box.contains(corners.get(i))) continue;
            double along = course.nearest(corners.get(i));
            if (course.at(along).distance(corners.get(i)) < near) beside.put(i, new Foot(river, course, along));
        }
        beside.forEach((i, foot) -> {
            if (run(corners, beside, i, 1) + run(corners, beside, i, -1) >= LEAST_RUN_MM * unit) feet.put(i, foot);
        });
    }

    /** How far along the river the border stays beside it, going one way from a corner. It stops looking once that is far enough. */
    private double run(List<Point> corners, Map<Integer, Foot> beside, int start, int step) {
        double from = Objects.requireNonNull(beside.get(start)).along();
        double walked = 0;
        double furthest = 0;
        for (int i = start; walked < 2 * LEAST_RUN_MM * unit; ) {
            int next = Math.floorMod(i + step, corners.size());
            Foot foot = beside.get(next);
            if (foot == null) break;
            walked += corners.get(i).distance(corners.get(next));
            furthest = Math.max(furthest, Math.abs(foot.along() - from));
            i = next;
        }
        return furthest;
    }

    /** How far a point is from the bank of the nearest river, or {@code limit} if that is less. */
    ToDoubleFunction<Point> toBanks(double limit) {
        record Disc(Point at, double radius) {}
        List<Disc> discs = new ArrayList<>();
        for (WaterItem.River river : rivers) {
            MeasuredLine course = new MeasuredLine(river.course());
            for (double along = 0; along < course.length(); along += STEP_MM / 2)
                if (area.contains(course.at(along)))
                    discs.add(new Disc(course.at(along), 0.58 * river.width(along / course.length())));
        }
        BoxIndex<Disc> index = new BoxIndex<>(discs, disc -> Box.around(disc.at(), disc.radius() + limit));
        return at -> index.meeting(Box.around(at, 0)).stream()
                .mapToDouble(disc -> disc.at().distance(at) - disc.radius())
                .reduce(limit, Math::min);
    }
}
