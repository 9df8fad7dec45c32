package strandline.generate.rivers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.rivers.RiverProfile;
import strandline.document.rivers.WaterItem;
import strandline.geometry.Box;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

/** Makes a line into a river's course: one that stays on land and ends exactly on a shore, a river or the sheet's edge. */
public final class RiverCourses {
    /** An end this near to a shore or a river is on it. */
    public static final double TOUCH_MM = 0.01;

    private static final double FORK_MM = 0.1;
    private static final double MEANDER_MM = 9;

    private final MapDocument map;
    private final Lazy<Watershed> watershed;
    private final RegionIndex land;

    public RiverCourses(MapDocument map) {
        this(map, new Lazy<>(() -> new Watershed(map)));
    }

    RiverCourses(MapDocument map, Lazy<Watershed> watershed) {
        this.map = map;
        this.watershed = watershed;
        land = new RegionIndex(map.land());
    }

    Watershed watershed() {
        return watershed.get();
    }

    /** Whether a river ends as rivers must. */
    public boolean endsWell(WaterItem.River river, List<WaterItem.River> all) {
        Point end = river.course().last();
        return land.gapToEdge(end) < TOUCH_MM
                || map.world().bounds().inset(end) <= 0
                || all.stream().anyMatch(other -> !other.id().equals(river.id()) && joins(river, other));
    }

    /** Whether a river ends on another. */
    public static boolean joins(WaterItem.River river, WaterItem.River other) {
        Point end = river.course().last();
        return other.bounds().grown(TOUCH_MM).contains(end) && new MeasuredLine(other.course()).gapTo(end) < TOUCH_MM;
    }

    /** Whether one river springs from another, as an arm of its delta does. */
    public static boolean leaves(WaterItem.River arm, WaterItem.River trunk) {
        Point head = arm.course().first();
        return !arm.id().equals(trunk.id())
                && trunk.bounds().grown(FORK_MM).contains(head)
                && head.distance(trunk.course().last()) > 1
                && new MeasuredLine(trunk.course()).gapTo(head) < FORK_MM;
    }

    double gapToShore(Point point) {
        return land.gapToEdge(point);
    }

    /** Whether a point is on the shore of a lake that can have an outflow. */
    boolean isAtALake(Point point) {
        return new RegionIndex(new Region(Watershed.throughLakes(map))).gapToEdge(point) < TOUCH_MM;
    }

    public boolean staysAshore(Line course) {
        // A straight reach has few points, and a narrow cut could slip between two of them.
        Line close = Curves.densified(course, 0.25);
        return IntStream.range(1, close.size() - 1)
                .allMatch(i -> land.contains(close.point(i)) || land.gapToEdge(close.point(i)) < TOUCH_MM);
    }

    /** Whether a line leaves a lake only to end in it again, as one across an islet in it would. */
    public boolean returnsToItsLake(Line course) {
        return land.gapToEdge(course.first()) < TOUCH_MM
                && map.land().faceAt(course.point(course.size() / 2)).stream()
                        .flatMap(face -> face.rings().stream())
                        .filter(lake -> lake.bounds().grown(1).contains(course.first()))
                        .map(MeasuredLine::new)
                        .anyMatch(
                                lake -> lake.gapTo(course.first()) < TOUCH_MM && lake.gapTo(course.last()) < TOUCH_MM);
    }

    /** The stretches of a line that are on land, in order, each with its ends exactly on the shore. */
    public List<Line> ashore(Line line) {
        List<Line> parts = new ArrayList<>();
        List<Point> part = new ArrayList<>();
        boolean was = land.contains(line.first());
        if (was) part.add(line.first());
        for (int i = 1; i < line.size(); i++) {
            boolean now = land.contains(line.point(i));
            if (now != was) part.add(crossing(line.point(was ? i - 1 : i), line.point(was ? i : i - 1)));
            if (now) part.add(line.point(i));
            if (was && (!now || i == line.size() - 1)) {
                parts.add(Line.of(part));
                part.clear();
            }
            was = now;
        }
        parts.removeIf(piece -> piece.length() < 0.05);
        return parts;
    }

    /** A line in pieces that each run on to the next lake or, at last, as far as the line does. The sea ends it. */
    public List<Line> throughLakes(Line line) {
        MeasuredLine measured = new MeasuredLine(line);
        List<Face> lakes = Watershed.throughLakes(map);
        List<Line> pieces = new ArrayList<>();
        for (Line part : ashore(Curves.densified(line, 0.5))) {
            if (part.length() > 3) pieces.add(part);
            Point beyond = measured.at(measured.nearest(part.last()) + 0.1);
            if (lakes.stream().noneMatch(lake -> lake.contains(beyond))) break;
        }
        return pieces;
    }

    private Point crossing(Point dry, Point wet) {
        if (dry.distance(wet) < 0.001) return dry;
        Point middle = dry.towards(wet, 0.5);
        return land.contains(middle) ? crossing(middle, wet) : crossing(dry, middle);
    }

    /** The first stretch on land, cut at the first river that it meets, or else run on downhill. */
    public Optional<Line> settled(Line line, List<WaterItem.River> others) {
        List<Line> parts = ashore(Curves.densified(line, 0.5));
        if (parts.isEmpty()) return Optional.empty();
        Line course = parts.get(0);
        Optional<Line> joined = joined(course, others);
        if (joined.isPresent()
                || land.gapToEdge(course.last()) < TOUCH_MM
                || map.world().bounds().inset(course.last()) <= 0) return joined.or(() -> Optional.of(course));
        List<Point> onward = watershed().downhill(course.last());
        // Where the way down first leads back up the river's own bed, it turns off there and leaves no hook.
        MeasuredLine bed = new MeasuredLine(course);
        double cell = watershed().heights().lattice().cell();
        int parting = IntStream.range(0, onward.size())
                .filter(i -> bed.gapTo(onward.get(i)) < 2 * cell)
                .max()
                .orElse(0);
        double fork = bed.nearest(onward.get(parting));
        boolean hooked = fork > 2 * cell && fork < course.length() - 3 * cell && parting < onward.size() - 1;
        List<Point> points = (hooked ? bed.slice(0, fork - cell) : course).points();
        points.addAll(Curves.smoothed(
                        Line.of(onward.subList(hooked ? parting : 0, onward.size())),
                        watershed().heights().lattice().cell(),
                        0.3)
                .points());
        Line longer = ashore(Curves.densified(Line.of(points), 0.5)).stream()
                .findFirst()
                .orElse(course);
        return joined(longer, others).or(() -> Optional.of(reachingShore(longer)));
    }

    /** The line just as it is, and then on downhill to the first water or river. */
    Line runOn(Line line, List<WaterItem.River> others) {
        Line onward = Curves.densified(
                Curves.smoothed(
                        Line.of(watershed().downhill(line.last())),
                        watershed().heights().lattice().cell(),
                        0.3),
                0.5);
        List<Line> dry = onward.size() < 2 || !land.contains(line.last()) ? List.of() : ashore(onward);
        if (dry.isEmpty())
            return ashore(Curves.densified(line, 0.5)).stream()
                    .findFirst()
                    .map(this::reachingShore)
                    .orElse(line);
        Line whole = Line.of(Stream.concat(
                        Stream.of(new MeasuredLine(line).at(line.length() - 2.1)), dry.get(0).points().stream())
                .toList());
        Line plain = joined(whole, others).orElseGet(() -> reachingShore(whole));
        Line tail = Curves.simplified(wound(Line.of(plain.points().subList(1, plain.size())), others), 0.004);
        return Line.of(
                Stream.concat(line.points().stream(), tail.points().stream()).toList());
    }

    /** With the widest meanders that keep to its valley, and out of the water and the locked area. */
    private Line wound(Line reach, List<WaterItem.River> others) {
        double unit = map.world().detail();
        if (reach.length() < MEANDER_MM * unit) return reach;
        ProtectedItems protectedItems = new ProtectedItems(map);
        double deepest = Math.max(Watershed.shallows(map), RiverProfile.deepestCut(reach, map));
        Noise bends = SeededRandom.of("onward")
                .keyed(reach.first().minus(map.world().origin()))
                .noise("meanders");
        for (double room : List.of(0.9, 0.6, 0.35)) {
            List<Point> points = Meanders.along(reach, unit, share -> MEANDER_MM, at -> room, bends)
                    .points();
            points.set(0, reach.first());
            points.set(points.size() - 1, reach.last());
            Line winding = Line.of(points);
            if (staysAshore(winding)
                    && !protectedItems.isLocked(winding)
                    && RiverProfile.deepestCut(winding, map) <= deepest
                    && joined(winding, others)
                            .filter(cut -> cut.last().distance(reach.last()) > 2)
                            .isEmpty()) return winding;
        }
        return reach;
    }

    /** Smoothing can leave the last point a hair short of the water. */
    private Line reachingShore(Line course) {
        if (map.world().bounds().inset(course.last()) <= 0) return course;
        List<Point> points = course.points();
        land.nearestEdge(course.last()).ifPresent(points::add);
        return Line.of(points);
    }

    /** The course as far as the first of the others that it meets. */
    public static Optional<Line> joined(Line course, List<WaterItem.River> others) {
        double reach = 1;
        List<Line> near = others.stream()
                .map(WaterItem.River::course)
                .filter(other -> other.bounds().grown(reach).meets(course.bounds()))
                .toList();
        if (near.isEmpty()) return Optional.empty();
        BoxIndex<Point> points = new BoxIndex<>(
                near.stream()
                        .flatMap(other -> Curves.densified(other, 0.5).points().stream())
                        .filter(course.bounds().grown(reach)::contains)
                        .toList(),
                point -> Box.around(point, 0));
        for (int i = 1; i < course.size(); i++) {
            Point at = course.point(i);
            if (at.distance(course.first()) < 2 * reach) continue;
            Optional<Point> junction = points.meeting(Box.around(at, reach)).stream()
                    .filter(point -> point.distance(at) < reach)
                    .min(Comparator.comparingDouble(at::distance));
            if (junction.isPresent())
                return Optional.of(
                        Line.of(Stream.concat(course.points().stream().limit(i), junction.stream())
                                .toList()));
        }
        return Optional.empty();
    }
}
