package strandline.draw.realms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import strandline.common.Lazy;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.rivers.WaterItem;
import strandline.draw.PaintContext;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/** Finds where a border runs along a river. There the river is the border, so the realm is drawn up to it and no further. */
public final class RiverBorders {
    /** On A3, as are the next two. A border this near to a river may be following it. */
    private static final double NEAR_MM = 2.2;
    /** A border that only crosses a river is near it for less than this. */
    private static final double LEAST_RUN_MM = 7;
    /** A longer loop of the river is not followed, since the border plainly cuts across it. */
    private static final double LONGEST_LOOP_MM = 14;

    private static final double STEP_MM = 0.8;
    /** From a river's middle to the outside of its inked bank, as a share of its width. */
    private static final double BANK_SHARE = 0.58;

    /** One of the points at which a river is sampled. {@code river} counts from the narrowest, and {@code radius} reaches to the bank. */
    private record Station(int river, MeasuredLine course, double along, Point at, double radius) {}

    private final double unit;
    private final Box area;
    private final Lazy<BoxIndex<Station>> stations;
    private final Map<Line, Lazy<Line>> outlines = new ConcurrentHashMap<>();

    /** Its answers are correct only near the window. */
    public RiverBorders(PaintContext context) {
        unit = context.detail();
        area = context.area().grown((LONGEST_LOOP_MM + LEAST_RUN_MM + 3 * NEAR_MM) * unit);
        stations = new Lazy<>(
                () -> new BoxIndex<>(stations(context.map()), station -> Box.around(station.at(), station.radius())));
    }

    private List<Station> stations(MapDocument map) {
        List<WaterItem.River> rivers = map.rivers().all(WaterItem.River.class).stream()
                .filter(river -> map.shows(LayerId.RIVERS) && river.bounds().meets(area))
                .sorted(Comparator.comparingDouble(WaterItem.River::mouthWidth))
                .toList();
        List<Station> all = new ArrayList<>();
        for (int i = 0; i < rivers.size(); i++) {
            MeasuredLine course = new MeasuredLine(rivers.get(i).course());
            for (double along = 0; along < course.length(); along += STEP_MM * unit / 2) {
                Point at = course.at(along);
                if (area.contains(at))
                    all.add(new Station(
                            i, course, along, at, BANK_SHARE * rivers.get(i).width(along / course.length())));
            }
        }
        return all;
    }

    /** A realm's outline, moved onto the rivers that it follows. */
    Line onRivers(Line ring) {
        return ring.bounds().meets(area)
                ? outlines.computeIfAbsent(ring, key -> new Lazy<>(() -> moved(ring)))
                        .get()
                : ring;
    }

    private Line moved(Line ring) {
        List<Point> corners = Curves.densified(ring, STEP_MM * unit, area).corners();
        Map<Integer, Station> feet = feet(corners);
        if (feet.isEmpty()) return ring;
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Station foot = feet.get(i);
            Station next = feet.get((i + 1) % corners.size());
            points.add(foot == null ? corners.get(i) : foot.at());
            if (foot == null || next == null || foot.river() != next.river()) continue;
            double run = next.along() - foot.along();
            int steps =
                    Math.abs(run) > LONGEST_LOOP_MM * unit ? 0 : (int) Math.round(2 * Math.abs(run) / (STEP_MM * unit));
            for (int k = 1; k < steps; k++) points.add(foot.course().at(foot.along() + run * k / steps));
        }
        return Line.ring(points);
    }

    /** For each corner that is in a long enough run beside a river, the nearest station of that river. */
    private Map<Integer, Station> feet(List<Point> corners) {
        Map<Integer, Map<Integer, Station>> byRiver = new TreeMap<>();
        for (int i = 0; i < corners.size(); i++) {
            Point corner = corners.get(i);
            if (!area.contains(corner)) continue;
            for (Station station : stations.get().meeting(Box.around(corner, NEAR_MM * unit))) {
                if (station.at().distance(corner) < NEAR_MM * unit + station.radius())
                    byRiver.computeIfAbsent(station.river(), river -> new HashMap<>())
                            .merge(
                                    i,
                                    station,
                                    (one, other) -> one.at().distance(corner)
                                                    <= other.at().distance(corner)
                                            ? one
                                            : other);
            }
        }
        Map<Integer, Station> feet = new HashMap<>();
        // The broadest river comes last, and so wins at a confluence.
        for (Map<Integer, Station> beside : byRiver.values())
            beside.forEach((i, foot) -> {
                if (run(corners, beside, i, 1) + run(corners, beside, i, -1) >= LEAST_RUN_MM * unit) feet.put(i, foot);
            });
        return feet;
    }

    /** How far along the river the border stays beside it, going one way from a corner. It stops looking once that is far enough. */
    private double run(List<Point> corners, Map<Integer, Station> beside, int start, int step) {
        double from = Objects.requireNonNull(beside.get(start)).along();
        double walked = 0;
        double furthest = 0;
        for (int i = start; walked < 2 * LEAST_RUN_MM * unit; ) {
            int next = Math.floorMod(i + step, corners.size());
            Station foot = beside.get(next);
            if (foot == null) break;
            walked += corners.get(i).distance(corners.get(next));
            furthest = Math.max(furthest, Math.abs(foot.along() - from));
            i = next;
        }
        return furthest;
    }

    /** How far a point is from the bank of the nearest river, or {@code limit} if that is less. It is negative in the water. */
    double toBank(Point at, double limit) {
        double least = limit;
        for (Station station : stations.get().meeting(Box.around(at, limit)))
            least = Math.min(least, station.at().distance(at) - station.radius());
        return least;
    }
}
