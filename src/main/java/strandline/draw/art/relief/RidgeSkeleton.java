package strandline.draw.art.relief;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.BoxIndex;

/**
 * The ridge lines of a range: from each summit, a crest through a saddle to each near neighbour, and spurs down to the plain.
 * A summit's spurs depend on it alone, so adding or moving another changes only the crests between them.
 */
public final class RidgeSkeleton {
    /** Summits are joined if no more than this many mean widths apart, and within {@link #LONGEST_LINK_MM} on A3. */
    private static final double LINK_WIDTHS = 1.35;

    public static final double LONGEST_LINK_MM = 10.5;
    /** The most that the ground may rise for each millimetre from something that must stay in view. */
    private static final double RISE_FROM_OBSTACLE = 0.95;

    /** A lower ridge would look like a crack. */
    private static final double LOWEST_MM = 0.9;

    /** A mountain. One that is {@code fixed} is not lowered for rivers, roads or places. */
    public record Summit(String id, Point at, double width, boolean fixed) {}

    /** A point on the ground, and how high the rock stands over it, in millimetres. */
    public record Joint(Point at, double height) {
        Joint towards(Joint other, double share) {
            return new Joint(at.towards(other.at, share), Scalars.mix(height, other.height, share));
        }
    }

    /** It runs downhill from a summit. {@code weight} is the pen's. */
    public record Ridge(List<Joint> joints, double weight) {}

    private final double tallness;
    private final double squash;
    private final ToDoubleFunction<Point> room;
    private final List<Ridge> ridges = new ArrayList<>();

    /**
     * @param tallness a summit's height as a share of its width
     * @param squash how much the ground is foreshortened
     * @param room the distance to whatever must stay in view
     */
    RidgeSkeleton(List<Summit> summits, double tallness, double squash, double unit, ToDoubleFunction<Point> room) {
        this.tallness = tallness;
        this.squash = squash;
        this.room = room;
        double longest = LONGEST_LINK_MM * unit;
        BoxIndex<Summit> index = new BoxIndex<>(summits, summit -> Box.around(summit.at(), longest));
        for (Summit summit : summits) {
            spurs(summit);
            List<Summit> near = index.meeting(Box.around(summit.at(), 0));
            for (Summit other : near) {
                double gap = summit.at().distance(other.at());
                if (summit.id().compareTo(other.id()) < 0
                        && gap < Math.min(longest, LINK_WIDTHS * (summit.width() + other.width()) / 2)
                        && near.stream()
                                .noneMatch(third -> Math.max(
                                                third.at().distance(summit.at()),
                                                third.at().distance(other.at()))
                                        < gap)) crest(summit, other);
            }
        }
    }

    List<Ridge> all() {
        return ridges;
    }

    private Joint top(Summit summit) {
        return lowered(
                new Joint(
                        summit.at(),
                        summit.width()
                                * tallness
                                * SeededRandom.of(summit.id()).keyed("top").between(0.76, 1.22)),
                summit.fixed());
    }

    private Joint lowered(Joint joint, boolean fixed) {
        return fixed
                ? joint
                : new Joint(
                        joint.at(),
                        Math.min(joint.height(), Math.max(0, RISE_FROM_OBSTACLE * room.applyAsDouble(joint.at()))));
    }

    private void crest(Summit one, Summit other) {
        SeededRandom random = SeededRandom.of(one.id() + other.id());
        Joint from = top(one);
        Joint to = top(other);
        Point run = to.at().minus(from.at());
        double lower = Math.min(from.height(), to.height());
        boolean fixed = one.fixed() && other.fixed();
        Joint saddle = lowered(
                new Joint(
                        from.towards(to, Scalars.clamp(0.5 + 0.12 * (from.height() - to.height()), 0.3, 0.7))
                                .at()
                                .plus(run.outward().times(random.spread(0.16))),
                        Math.max(0.32 * lower, lower - run.length() * random.between(0.2, 0.36))),
                fixed);
        add(List.of(from, saddle), 1.5, fixed, random);
        add(List.of(to, saddle), 1.5, fixed, random);
    }

    /** One to each side for the skyline, one towards the viewer, and one away. */
    private void spurs(Summit summit) {
        SeededRandom random = SeededRandom.of(summit.id());
        Joint top = top(summit);
        // A spur must fall more gently than the rock beside it, or it would be buried.
        double reach = Math.max(
                1.3 * top.height(),
                0.58 * summit.width() * Math.min(1, 0.25 + top.height() / (tallness * summit.width())));

        for (int quarter = 0; quarter < 4; quarter++) {
            boolean flank = quarter % 2 == 0;
            double bearing =
                    quarter * Math.PI / 2 + (flank ? (1 - quarter) * random.between(0.05, 0.5) : random.spread(0.45));
            Point way = Point.polar(reach * random.between(0.92, 1.12) * (quarter == 3 ? 0.6 : 1), bearing);
            Point run = new Point(way.x(), way.y() * squash);
            Point aside = run.outward().times(random.sign() * (flank ? 0.06 : 0.2));
            double knee = random.between(0.26, 0.42);
            double shoulder = 1 - knee * random.between(1, 1.22);
            Joint notch = new Joint(top.at().plus(run.times(knee)).plus(aside), top.height() * shoulder);
            Joint ledge = new Joint(
                    top.at().plus(run.times(knee + random.between(0.14, 0.26))).minus(aside.times(0.6)),
                    top.height() * (shoulder - random.between(0.02, 0.2)));
            add(
                    List.of(top, notch, ledge, new Joint(top.at().plus(run).plus(aside.times(0.7)), 0)),
                    flank ? 1.5 : 1.1,
                    summit.fixed(),
                    random);
            if (quarter == 3 || top.height() < 0.2 * summit.width()) continue;
            // A lesser spur, turning towards the viewer.
            Joint root = flank ? ledge : notch;
            Point down = Point.polar(
                    1.5 * root.height() + 0.1 * reach,
                    Math.PI / 2
                            + (flank
                                    ? (quarter - 1) * random.between(0.2, 0.7)
                                    : Math.signum(-aside.x()) * random.between(0.6, 0.95)));
            add(List.of(root, new Joint(root.at().plus(down.x(), down.y() * squash), 0)), 0.8, summit.fixed(), random);
        }
    }

    /** Broken at the middle of each stretch, as rock is. */
    private void add(List<Joint> bones, double weight, boolean fixed, SeededRandom random) {
        List<Joint> joints = new ArrayList<>(List.of(lowered(bones.get(0), fixed)));
        for (int i = 1; i < bones.size(); i++) {
            Joint from = bones.get(i - 1);
            Joint to = bones.get(i);
            Point run = to.at().minus(from.at());
            int pieces = bones.size() == 2 ? 4 : 2;
            for (int k = 1; k < pieces; k++) {
                Joint middle = from.towards(to, (k + random.spread(0.25)) / pieces);
                joints.add(lowered(
                        new Joint(
                                middle.at().plus(run.outward().times(random.spread(0.18 / pieces))),
                                Math.max(
                                        0,
                                        middle.height()
                                                + random.spread(0.14 / pieces) * run.length()
                                                - (pieces > 2 ? 0.12 * (from.height() - to.height()) : 0))),
                        fixed));
            }
            joints.add(lowered(to, fixed));
        }
        if (joints.get(0).height() > LOWEST_MM) ridges.add(new Ridge(joints, weight));
    }
}
