package strandline.document.drawings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;

/**
 * The shape of a campaign arrow: a forked tail, a shaft that narrows to its neck, and a barbed head.
 *
 * @param middle from the fork to the tip
 * @param lit the edge that faces the light, from the tail to the tip
 * @param dark the other edge
 */
public record ArrowOutline(List<Point> middle, List<Point> lit, List<Point> dark) {
    /** Sizes are in widths of the tail. */
    private static final double NECK = 0.42;

    private static final double HEAD_LENGTH = 1.55;
    private static final double BARB_REACH = 0.78;
    private static final double BARB_SWEEP = 0.32;
    private static final double FORK_DEPTH = 0.5;
    private static final int MOST_STEPS = 400;

    public static ArrowOutline of(FreeDrawing arrow) {
        Line course = arrow.course();
        FreeDrawing.Piece piece = arrow.pieceOrWhole();
        MeasuredLine line = new MeasuredLine(course);
        if (line.length() == 0) return new ArrowOutline(List.of(), List.of(), List.of());
        double whole = line.length() / Math.max(0.001, piece.to() - piece.from());
        // A short arrow is a small one, and not all head.
        double width = Math.min(arrow.look().width(), whole / 3.2);
        double head = piece.to() < 1 ? 0 : Math.min(HEAD_LENGTH * width, 0.95 * line.length());
        double shaftLength = line.length() - head;
        Line spine = line.slice(0, shaftLength);
        int steps = Scalars.clamp((int) (shaftLength / 0.7), 2, MOST_STEPS);
        Point tip = course.last();
        Point ahead = head == 0
                ? line.heading(line.length(), width / 2)
                : tip.minus(spine.last()).unit();
        double fork = piece.from() > 0 ? 0 : Math.min(FORK_DEPTH * width, shaftLength / 2);
        List<Point> middle = new ArrayList<>();
        List<Point> left = new ArrayList<>();
        List<Point> right = new ArrayList<>();
        for (int i = 0; i <= steps; i++) {
            double along = shaftLength * i / steps;
            double share = Math.min(1, (piece.from() * whole + along) / (whole - HEAD_LENGTH * width));
            Point side = line.heading(along, width / 2)
                    .outward()
                    .times(width / 2 * Scalars.mix(NECK, 1, Math.pow(1 - share, 1.35)));
            left.add(line.at(along).plus(side));
            right.add(line.at(along).minus(side));
            middle.add(line.at(Scalars.mix(fork, shaftLength, (double) i / steps)));
        }
        if (head > 0) {
            Point base = spine.last().minus(ahead.times(BARB_SWEEP * width));
            addBarb(left, base, ahead.outward().times(BARB_REACH * width), tip);
            addBarb(right, base, ahead.outward().times(-BARB_REACH * width), tip);
            middle.add(tip);
        }
        boolean leftIsLit = tip.minus(course.first()).outward().dot(new Point(-0.5, -1)) > 0;
        return new ArrowOutline(middle, leftIsLit ? left : right, leftIsLit ? right : left);
    }

    public Region body() {
        if (middle.isEmpty()) return Region.EMPTY;
        Line whole = ring(Stream.concat(Stream.of(middle.get(0)), lit.stream()).toList(), dark);
        return Curves.isSimple(whole)
                ? Region.enclosedBy(whole)
                : shaded().union(between(middle, lit)).withoutSpecks(0.02);
    }

    /** The half on the side away from the light. */
    public Region shaded() {
        return middle.isEmpty() ? Region.EMPTY : between(middle, dark);
    }

    /** The edge from the barb to the tip is a little hollow. */
    private static void addBarb(List<Point> edge, Point base, Point reach, Point tip) {
        for (int i = 0; i <= 10; i++) {
            double share = i / 10.0;
            edge.add(base.plus(reach).towards(tip, share).minus(reach.times(0.3 * share * (1 - share))));
        }
    }

    /** Where an arrow loops, it is built a step at a time, so that the loop stays open. */
    private static Region between(List<Point> middle, List<Point> edge) {
        Line whole = ring(middle, edge);
        if (Curves.isSimple(whole)) return Region.enclosedBy(whole);
        int last = middle.size() - 1;
        return Region.unionOf(IntStream.range(0, last)
                .mapToObj(i -> Region.enclosedBy(
                        ring(middle.subList(i, i + 2), edge.subList(i, i + 1 == last ? edge.size() : i + 2))))
                .toList());
    }

    private static Line ring(List<Point> out, List<Point> back) {
        List<Point> points = new ArrayList<>(back);
        Collections.reverse(points);
        points.addAll(out);
        return Line.ring(points);
    }
}
