package strandline.edit.coastline;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjIntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.document.coastline.CoastGesture;
import strandline.document.sheet.WorldExtent;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;

/** The gestures that move the shore's own vertices. Vertices out of a gesture's reach are left exactly as they are. */
public final class ShoreVertexEdits {
    /** How near to a vertex a point must be to mean it. */
    private static final double GRIP_MM = 1;

    private static final double INSERT_GRIP_MM = 3;
    private static final double STEP_MM = 0.25;
    private static final double CRUMB_MM2 = 0.15;

    private ShoreVertexEdits() {}

    static Region apply(Region land, CoastGesture gesture, WorldExtent world) {
        if (gesture instanceof CoastGesture.RerollShore reroll) {
            Region area = Region.enclosedBy(reroll.outline()).clipped(world.extent());
            return area.isEmpty()
                    ? land
                    : new NewShoreRoughener(land, world).rerolled(area, Objects.requireNonNullElse(reroll.seed(), ""));
        }
        if (gesture instanceof CoastGesture.MovePoint move)
            return atVertex(land, move.from(), (points, i) -> drag(points, i, move));
        if (gesture instanceof CoastGesture.DeletePoint delete)
            return atVertex(land, delete.at(), (points, i) -> points.remove(i));
        if (gesture instanceof CoastGesture.InsertPoint insert) return inserted(land, insert.at());
        UnaryOperator<Line> change = brush(gesture);
        Region shaped = land.mapRings(ring -> ring.bounds().meets(gesture.bounds()) ? change.apply(ring) : ring);
        Set<Line> old = new HashSet<>(land.rings());
        return shaped.without(ring -> Math.abs(ring.signedArea()) < CRUMB_MM2 && !old.contains(ring));
    }

    private static UnaryOperator<Line> brush(CoastGesture gesture) {
        if (gesture instanceof CoastGesture.PushShore push) return ring -> pushed(ring, push);
        if (gesture instanceof CoastGesture.SmoothShore smooth) {
            ToDoubleFunction<Point> weight = weight(smooth.path(), smooth.radius());
            return ring -> smoothed(refined(ring, weight), weight, smooth.radius());
        }
        CoastGesture.RoughenShore roughen = (CoastGesture.RoughenShore) gesture;
        ToDoubleFunction<Point> weight = weight(roughen.path(), roughen.radius());
        double wavelength = Math.min(6, roughen.radius());
        Point origin = roughen.path().first();
        Noise noise = new SeededRandom(roughen.path().size())
                .keyed(roughen.path().last().minus(origin))
                .noise("roughen");
        return ring -> refined(ring, weight).map(point -> {
            double share = weight.applyAsDouble(point);
            return share == 0
                    ? point
                    : point.plus(
                            noise.drift(point.minus(origin), wavelength, 4, 0.6).times(0.16 * wavelength * share));
        });
    }

    /** One in the heart of the brush, falling to nothing at its rim. */
    private static ToDoubleFunction<Point> weight(Line path, double radius) {
        Box box = path.bounds().grown(radius);
        Grid distance = DistanceField.toLines(
                List.of(path), Lattice.covering(box, Math.max(radius / 8, box.longSide() / 1000)));
        return point -> box.contains(point) ? Scalars.ease(radius, 0.4 * radius, distance.at(point)) : 0;
    }

    /** Adds vertices to long edges, but only under the brush. */
    private static Line refined(Line ring, ToDoubleFunction<Point> weight) {
        List<Point> points = new ArrayList<>();
        for (int i = 1; i < ring.size(); i++) {
            Point from = ring.point(i - 1);
            Point to = ring.point(i);
            points.add(from);
            int pieces = (int) (from.distance(to) / STEP_MM);
            for (int k = 1; k < pieces; k++) {
                Point between = from.towards(to, (double) k / pieces);
                if (weight.applyAsDouble(between) > 0) points.add(between);
            }
        }
        points.add(ring.last());
        return Line.of(points);
    }

    /** Carries the shore along in small steps, like a flow, so that it stretches but never folds. */
    static Line pushed(Line ring, CoastGesture.PushShore push) {
        double distance = push.from().distance(push.to());
        if (distance == 0) return ring;
        int steps = (int) Math.min(200, Math.ceil(4 * distance / push.radius()));
        Point step = push.to().minus(push.from()).times(1.0 / steps);
        Line line = ring;
        for (int i = 0; i < steps; i++) {
            Point centre = push.from().plus(step.times(i));
            ToDoubleFunction<Point> weight = point -> Scalars.ease(push.radius(), 0, point.distance(centre));
            line = refined(line, weight).map(point -> point.plus(step.times(weight.applyAsDouble(point))));
        }
        return line;
    }

    private static Line smoothed(Line ring, ToDoubleFunction<Point> weight, double radius) {
        MeasuredLine measured = new MeasuredLine(ring);
        return Line.ring(IntStream.range(0, ring.size() - 1)
                .mapToObj(i -> {
                    double reach =
                            weight.applyAsDouble(ring.point(i)) * Math.min(Math.min(radius, 12), measured.length() / 4);
                    if (reach == 0) return ring.point(i);
                    Point sum = Point.ZERO;
                    for (int k = -15; k <= 15; k++)
                        sum = sum.plus(measured.at(measured.distanceTo(i) + reach * k / 16)
                                .times(16 - Math.abs(k)));
                    return sum.times(1.0 / 256);
                })
                .toList());
    }

    private static Region atVertex(Region land, Point at, ObjIntConsumer<List<Point>> change) {
        Optional<Point> vertex = nearestVertex(land, at, GRIP_MM);
        if (vertex.isEmpty()) return land;
        return land.mapRings(ring -> {
            if (!ring.bounds().contains(vertex.get())) return ring;
            List<Point> points = ring.corners();
            int index = points.indexOf(vertex.get());
            if (index >= 0) change.accept(points, index);
            return Line.ring(points);
        });
    }

    /** Changes a ring's corners in place. */
    public static void drag(List<Point> corners, int held, CoastGesture.MovePoint move) {
        Double radius = move.radius();
        Point vertex = corners.get(held);
        if (radius == null) {
            corners.set(held, move.to());
            return;
        }
        Collections.rotate(corners, -held);
        MeasuredLine measured = new MeasuredLine(refined(Line.ring(corners), point -> radius - point.distance(vertex)));
        // No farther than part of the way round, or a small islet would only slide.
        double reach = Math.min(radius, measured.length() / 3);
        corners.clear();
        for (int i = 0; i < measured.line().size() - 1; i++)
            corners.add(measured.line()
                    .point(i)
                    .plus(move.to()
                            .minus(vertex)
                            .times(Scalars.ease(
                                    reach,
                                    0,
                                    Math.min(measured.distanceTo(i), measured.length() - measured.distanceTo(i))))));
    }

    public static Optional<Point> nearestVertex(Region land, Point at, double within) {
        return land.near(Box.around(at, within)).rings().stream()
                .flatMap(ring -> ring.corners().stream())
                .filter(point -> point.distance(at) <= within)
                .min(Comparator.comparingDouble(at::distance));
    }

    private static Region inserted(Region land, Point at) {
        return land.near(Box.around(at, INSERT_GRIP_MM)).rings().stream()
                .map(MeasuredLine::new)
                .filter(measured -> measured.gapTo(at) <= INSERT_GRIP_MM)
                .min(Comparator.comparingDouble(measured -> measured.gapTo(at)))
                .map(measured -> {
                    List<Point> points = measured.line().corners();
                    points.add(measured.segmentAt(measured.nearest(at)) + 1, at);
                    return land.mapRings(ring -> ring.equals(measured.line()) ? Line.ring(points) : ring);
                })
                .orElse(land);
    }
}
