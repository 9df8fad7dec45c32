package strandline.generate.coastline;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;

/** A rough body of land built from tapered limbs, as a field that is about the distance inside it. */
final class LandmassShape {
    private static final double FILLET = 9;

    private record Limb(Point from, Point to, double fromRadius, double toRadius, boolean water) {
        double depth(Point point) {
            double share = point.shareAlong(from, to);
            double dx = from.x() + (to.x() - from.x()) * share - point.x();
            double dy = from.y() + (to.y() - from.y()) * share - point.y();
            return fromRadius + (toRadius - fromRadius) * share - Math.sqrt(dx * dx + dy * dy);
        }
    }

    private final List<Limb> limbs = new ArrayList<>();
    private final SeededRandom random;

    LandmassShape(SeededRandom random) {
        this.random = random;
    }

    void land(Point from, Point to, double fromRadius, double toRadius) {
        limbs.add(new Limb(from, to, fromRadius, toRadius, false));
    }

    void water(Point from, Point to, double fromRadius, double toRadius) {
        limbs.add(new Limb(from, to, fromRadius, toRadius, true));
    }

    double depth(Point point) {
        double depth = -1000;
        for (Limb limb : limbs)
            depth = limb.water() ? -joined(-depth, limb.depth(point)) : joined(depth, limb.depth(point));
        return depth;
    }

    private static double joined(double a, double b) {
        double overlap = Math.max(0, FILLET - Math.abs(a - b));
        return Math.max(a, b) + overlap * overlap / (4 * FILLET);
    }

    /** A bent chain of limbs of uneven girth, centred on a point; returns its joints. */
    List<Point> body(Point centre, double heading, double length, double girth, int parts) {
        double curl = random.spread(2.2) / parts;
        List<Point> joints = new ArrayList<>(List.of(Point.ZERO));
        for (int i = 0; i < parts; i++) {
            joints.add(joints.get(i)
                    .plus(Point.polar(length / parts, heading + curl * (i - (parts - 1) / 2.0) + random.spread(0.5))));
        }
        Point shift = centre.minus(Box.of(joints).centre());
        joints.replaceAll(shift::plus);
        int thickest = random.roll(0, parts);
        double[] radii = IntStream.rangeClosed(0, parts)
                .mapToDouble(i -> girth * (i == thickest ? 1.15 : random.between(0.42, 1)))
                .toArray();
        for (int i = 0; i < parts; i++) land(joints.get(i), joints.get(i + 1), radii[i], radii[i + 1]);
        return joints;
    }

    /** The first point of open water from a start, along a heading. */
    Point shoreFrom(Point start, double heading) {
        Point at = start;
        for (int step = 0; step < 150 && depth(at) > 0; step++) at = at.plus(Point.polar(2, heading));
        return at;
    }

    /** Adds peninsulas, gulfs and offshore islands around the joints. */
    void embellish(List<Point> joints, int peninsulas, int gulfs, int companions, double scale) {
        for (int i = 0; i < gulfs; i++) {
            double heading = random.angle();
            Point mouth = shoreFrom(random.pick(joints), heading);
            Point head = mouth.minus(Point.polar(scale * random.between(14, 42), heading + random.spread(0.5)));
            water(
                    mouth.plus(Point.polar(8 * scale, heading)),
                    head,
                    scale * random.between(9, 20),
                    scale * random.between(3, 14));
        }
        for (int i = 0; i < peninsulas; i++) {
            double heading = random.angle();
            Point root = shoreFrom(random.pick(joints), heading).minus(Point.polar(8 * scale, heading));
            Point knee = root.plus(Point.polar(scale * random.between(20, 38), heading + random.spread(0.4)));
            double waist = scale * random.between(6, 13);
            land(root, knee, scale * random.between(10, 22), waist);
            land(
                    knee,
                    knee.plus(Point.polar(scale * random.between(8, 28), heading + random.spread(1.1))),
                    waist,
                    scale * random.between(2, 11));
        }
        for (int i = 0; i < companions; i++) {
            double heading = random.angle();
            double radius = scale * random.between(5, 14);
            Point centre = shoreFrom(random.pick(joints), heading)
                    .plus(Point.polar(radius + scale * random.between(10, 20), heading));
            Point half = Point.polar(radius * random.between(0.5, 1.6), heading + Math.PI / 2 + random.spread(0.6));
            land(centre.minus(half), centre.plus(half), radius, radius * random.between(0.3, 0.8));
        }
    }
}
