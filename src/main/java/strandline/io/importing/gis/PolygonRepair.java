package strandline.io.importing.gis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import strandline.common.Limits;
import strandline.common.Parallel;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.io.importing.ImportNotes;

/** Makes valid regions of a file's polygons, and of lines that should have been polygons. */
public record PolygonRepair(UnaryOperator<Point> toSheet, ImportNotes notes) {
    /** Ends this near, in millimetres, are one point. */
    private static final double JOIN_MM = 0.05;
    /** A line whose ends are nearer than this share of its length goes round an island; any other runs off the map. */
    private static final double ISLAND_GAP_SHARE = 0.5;

    public Region of(List<GisFeature> shapes) {
        List<Region> parts = new ArrayList<>();
        for (GisFeature feature : shapes) {
            for (List<List<Point>> rings : feature.polygons()) {
                Parallel.stopIfCancelled();
                List<Line> lines = rings.stream()
                        .map(ring -> Line.ring(ring.stream().map(toSheet).toList()))
                        .toList();
                if (!lines.get(0).isRing()) continue;
                Region part = new Face(
                                lines.get(0),
                                lines.stream().skip(1).filter(Line::isRing).toList())
                        .region();
                if (!part.isValid()) {
                    notes.addLike(
                            "have a ring that crosses itself or another, which was repaired",
                            feature.row().origin(),
                            feature.row().origin() + " has a ring that crosses itself or another, which was repaired.");
                    lines.forEach(line -> Limits.check(
                            "the times that a ring crosses itself", Curves.countCrossings(line, 20_000), 0, 19_999));
                    part = lines.stream()
                            .skip(1)
                            .map(Region::enclosedBy)
                            .reduce(Region.enclosedBy(lines.get(0)), Region::minus);
                }
                parts.add(part);
            }
        }
        Region together =
                new Region(parts.stream().flatMap(part -> part.faces().stream()).toList());
        return together.isValid()
                ? together
                : Region.unionOf(parts).without(ring -> ring.signedArea() < 0 && ring.signedArea() > -0.01);
    }

    /** The lines, joined end to end. */
    List<Line> joined(List<GisFeature> shapes) {
        Function<Point, Point> spot =
                point -> new Point(Math.rint(point.x() / JOIN_MM) + 0.0, Math.rint(point.y() / JOIN_MM) + 0.0);
        List<Line> lines = shapes.stream()
                .flatMap(shape -> shape.lines().stream())
                .map(line -> Line.of(line.stream().map(toSheet).toList()))
                .filter(line -> line.size() > 1)
                .toList();
        Map<Point, List<Integer>> ends = new HashMap<>();
        for (int i = 0; i < lines.size(); i++)
            for (Point end : List.of(lines.get(i).first(), lines.get(i).last()))
                ends.computeIfAbsent(spot.apply(end), key -> new ArrayList<>()).add(i);
        boolean[] used = new boolean[lines.size()];
        List<Line> whole = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (used[i]) continue;
            used[i] = true;
            List<Point> points = lines.get(i).points();
            for (int side = 0; side < 2; side++) {
                while (!spot.apply(points.get(0)).equals(spot.apply(points.get(points.size() - 1)))) {
                    Point end = spot.apply(points.get(points.size() - 1));
                    Optional<Integer> next = ends.getOrDefault(end, List.of()).stream()
                            .filter(other -> !used[other])
                            .findFirst();
                    if (next.isEmpty()) break;
                    used[next.get()] = true;
                    Line more = lines.get(next.get());
                    points.addAll((spot.apply(more.first()).equals(end) ? more : more.reversed()).points());
                }
                Collections.reverse(points);
            }
            whole.add(Line.of(points));
        }
        return whole;
    }

    static boolean isClosed(Line line) {
        return line.size() > 3 && line.first().distance(line.last()) < 2 * JOIN_MM;
    }

    static boolean runsOff(Line line) {
        return line.first().distance(line.last()) > ISLAND_GAP_SHARE * line.length();
    }

    /** What the lines enclose. A line inside another is a lake, and one that runs off the map has the land on its left. */
    Region enclosedBy(List<Line> lines, Box map) {
        List<Line> rings = new ArrayList<>();
        Line longest =
                lines.stream().max(Comparator.comparingDouble(Line::length)).orElse(Line.EMPTY);
        for (Line line : lines) {
            Limits.check("the times that a line crosses itself", Curves.countCrossings(line, 20_000), 0, 19_999);
            rings.add(runsOff(line) && line.equals(longest) ? aroundItsLeft(line, map) : Line.ring(line.points()));
        }
        long open = lines.stream()
                .filter(line -> !isClosed(line) && !(runsOff(line) && line.equals(longest)))
                .count();
        if (open > 0)
            notes.add(ImportNotes.counted(open, "line was open, and was", "lines were open, and were")
                    + " closed from end to end.");
        if (!lines.isEmpty() && runsOff(longest))
            notes.add(
                    "The coast is an open line that runs off the map. The land was put on its left; --swap puts it on the right.");
        return Region.evenOdd(rings.stream().filter(Line::isRing).toList());
    }

    private static Line aroundItsLeft(Line line, Box map) {
        Point way = line.last().minus(line.first()).unit().times(3 * map.longSide());
        Point left = new Point(way.y(), -way.x());
        List<Point> points = line.points();
        points.addAll(List.of(
                line.last().plus(way),
                line.last().plus(way).plus(left),
                line.first().minus(way).plus(left),
                line.first().minus(way)));
        return Line.ring(points);
    }
}
