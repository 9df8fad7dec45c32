package strandline.generate.labels;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.style.text.TextBlock;

/** The cartographic rules for where each kind of name may go. */
final class LabelCandidates {
    private static final double STEEPEST_DEGREES = 50;

    private LabelCandidates() {}

    /** Level, around a point, by preference at upper right. */
    static LabelSubject.Proposer around(Point centre, double halfWidth, double halfHeight) {
        return name -> {
            List<LabelSubject.Proposal> proposals = new ArrayList<>();
            for (double share : List.of(1.0, 0.88)) {
                TextBlock text = name.at(name.sized(share), name.spacing());
                for (double gap : List.of(0.95, 1.9, 3.4, 5.2)) {
                    for (int turn = 0; turn < 16; turn++) {
                        Point way = Point.polar(1, turn * Math.PI / 8);
                        Point offset = new Point(
                                way.x() * (halfWidth + gap) + Scalars.clamp(2 * way.x(), -1, 1) * text.width() / 2,
                                way.y() * (halfHeight + gap) + Scalars.clamp(1.3 * way.y(), -1, 1) * text.height() / 2);
                        double cost = 0.07 * way.distance(Point.polar(1, -Math.PI / 6))
                                + 0.24 * (gap - 0.9)
                                + 1.5 * (1 - share);
                        proposals.add(new LabelSubject.Proposal(
                                Arc.level(centre.plus(offset)), name.sized(share), name.spacing(), cost));
                    }
                }
            }
            return proposals;
        };
    }

    /** As large as fits the middle of a cartouche. */
    static LabelSubject.Proposer filling(Box box) {
        return name -> {
            TextBlock text = name.at(name.size(), name.spacing());
            double size = name.sized(Math.min(
                    0.72 * box.width() / Math.max(1, text.width()),
                    (text.text().contains("\n") ? 0.54 : 0.44) * box.height() / Math.max(1, text.height())));
            return List.of(new LabelSubject.Proposal(Arc.level(box.centre()), size, name.spacing(), 0));
        };
    }

    /** Near a centre in open water, level or gently bowed, as large as fits. */
    static LabelSubject.Proposer afloat(Point centre, double reach, boolean bowed) {
        return name -> {
            List<LabelSubject.Proposal> proposals = new ArrayList<>();
            for (double share : bowed ? List.of(1.0, 0.85, 0.7, 0.58) : List.of(1.0, 0.87, 0.75)) {
                double size = name.sized(share);
                double bend = bowed
                        ? Math.min(
                                40,
                                2600 / Math.max(1, name.at(size, name.spacing()).width()))
                        : 0;
                for (int i = 0; i < 28; i++) {
                    Point offset = Point.polar(reach * Math.sqrt(i / 27.0), i * 2.4);
                    for (double angle : List.of(0.0, -18.0, 18.0, -40.0, 40.0)) {
                        double cost = 0.4 * offset.length() / reach + 1.1 * (1 - share) + Math.abs(angle) / 110;
                        proposals.add(new LabelSubject.Proposal(
                                new Arc(centre.plus(offset), angle, angle == 0 || bowed ? bend : 25),
                                size,
                                name.spacing(),
                                cost));
                    }
                }
            }
            return proposals;
        };
    }

    /** Small, and wherever there is room in the frame; nearer the centre is better. */
    static LabelSubject.Proposer anywhere(Box frame, List<Box> avoided, Point centre) {
        return name -> {
            List<LabelSubject.Proposal> proposals = new ArrayList<>();
            for (int i = 0; i < 16 * 24; i++) {
                Point at = frame.at((i % 16 + 0.5) / 16, (Math.floorDiv(i, 16) + 0.5) / 24);
                if (avoided.stream().anyMatch(box -> box.contains(at))) continue;
                proposals.add(new LabelSubject.Proposal(
                        Arc.level(at), name.sized(0.55), name.spacing(), 1.5 * at.distance(centre) / frame.longSide()));
            }
            return proposals;
        };
    }

    /** As it is set now, but moved as little as it must be. */
    static LabelSubject.Proposer shifted(Arc arc, double reach) {
        return name -> IntStream.range(0, 600)
                .mapToObj(i -> Point.polar(reach * i / 600, i * 2.4))
                .map(by -> new LabelSubject.Proposal(
                        arc.shifted(by), name.size(), name.spacing(), 3 * by.length() / reach))
                .toList();
    }

    /** Spaced out along the spine of an area, which is given as evenly spread points. */
    static LabelSubject.Proposer spanning(Supplier<List<Point>> area, double mostSpacing) {
        return name -> {
            List<Point> points = area.get();
            List<LabelSubject.Proposal> proposals = new ArrayList<>();
            if (points.size() < 3) return proposals;
            CurvedAxis curvedAxis = CurvedAxis.of(points);
            for (double share : List.of(1.0, 0.85, 0.7, 0.56)) {
                double size = name.sized(share);
                for (double fill : List.of(0.62, 0.42)) {
                    double spacing = name.spacingFor(size, fill * curvedAxis.length(), mostSpacing);
                    double width = Math.max(1, name.at(size, spacing).width());
                    Arc along = curvedAxis.arc().bentAtMost(3200 / width);
                    if (Math.abs(along.angle()) > STEEPEST_DEGREES)
                        along = new Arc(along.at(), Math.copySign(STEEPEST_DEGREES, along.angle()), 0);
                    double excess = Math.max(0, width / curvedAxis.length() - 1);
                    for (int i = 0; i < 35; i++) {
                        int slide = i % 5 - 2;
                        int step = i / 5 - 3;
                        Point at = along.point(slide * curvedAxis.length() / 9, step * curvedAxis.breadth() / 9);
                        double cost = 0.09 * Math.hypot(slide, step) + 1.2 * (1 - share) + 0.5 * (0.62 - fill) + excess;
                        double heading = Math.toDegrees(along.heading(slide * curvedAxis.length() / 9));
                        proposals.add(new LabelSubject.Proposal(
                                new Arc(at, heading, along.bend()), size, spacing, cost + Math.abs(heading) / 300));
                        proposals.add(new LabelSubject.Proposal(Arc.level(at), size, spacing, cost + 0.3));
                    }
                }
            }
            return proposals;
        };
    }

    /** Another's ways, the dearer the more of the name lies outside a region. */
    static LabelSubject.Proposer within(Region region, LabelSubject.Proposer ways) {
        return name -> {
            List<LabelSubject.Proposal> proposals = ways.propose(name);
            if (proposals.isEmpty()) return proposals;
            Lattice lattice = Lattice.covering(
                    region.bounds().grown(4), Math.max(0.5, region.bounds().longSide() / 300));
            boolean[] inside = RegionRasteriser.of(region, lattice);
            return proposals.stream()
                    .map(way -> {
                        TextBlock text = name.at(way.size(), way.spacing());
                        long astray = IntStream.range(0, 18)
                                .mapToObj(i -> way.arc()
                                        .point(((i >> 1) / 8.0 - 0.5) * text.width(), ((i & 1) - 0.5) * text.height()))
                                .filter(point -> !inside[lattice.index(point)])
                                .count();
                        return way.dearer(astray == 0 ? 0 : 0.8 + 0.25 * astray);
                    })
                    .toList();
        };
    }

    /** Beside a line, on its outward side by preference, spread over a share of its length. */
    static LabelSubject.Proposer beside(Line line, double clearance, double fill, double otherSideCost) {
        return name -> {
            MeasuredLine measured = new MeasuredLine(line);
            // A name spans more of a winding line than its own length.
            double winding = measured.length()
                    / Math.max(1e-6, Curves.smoothed(line, 4, 1).length());
            List<LabelSubject.Proposal> proposals = new ArrayList<>();
            for (double share : List.of(1.0, 0.85)) {
                double size = name.sized(share);
                double spacing = name.spacingFor(size, fill * measured.length(), 1.1);
                TextBlock text = name.at(size, spacing);
                double half = Math.min(winding * text.width(), measured.length()) / 2;
                int stops = (int) Scalars.clamp((measured.length() - 2 * half) / 3, 0, 30);
                for (int i = 0; i <= stops; i++) {
                    double middle = stops == 0
                            ? measured.length() / 2
                            : Scalars.mix(half, measured.length() - half, (double) i / stops);
                    List<Point> reach = Curves.resampled(measured.slice(middle - half, middle + half), 1)
                            .points();
                    for (int side = -1; side <= 1; side += 2) {
                        for (double extra : List.of(0.0, 1.5, 4.0)) {
                            Point out = measured.heading(middle, half).outward().times(side);
                            double cost = (side < 0 ? otherSideCost : 0)
                                    + 0.1 * extra
                                    + (1 - share)
                                    + 0.3 * Math.abs(middle / measured.length() - 0.5);
                            proposals.add(clearOf(reach, out, clearance + extra + text.height() / 2, text, cost));
                        }
                    }
                }
            }
            return proposals;
        };
    }

    /** Outside a ring, along any stretch of it, and as level as may be. Each stand-off is an extra share of the clearance. */
    static LabelSubject.Proposer alongside(Line ring, double clearance, double spacing, List<Double> standOffs) {
        return name -> {
            MeasuredLine measured = new MeasuredLine(ring);
            List<LabelSubject.Proposal> proposals = new ArrayList<>();
            for (double share : List.of(1.0, 0.85, 0.7)) {
                TextBlock text = name.at(name.sized(share), Math.max(name.spacing(), spacing * share * share));
                double half = Math.min(text.width(), measured.length() / 3) / 2;
                for (double middle = 0;
                        middle < measured.length() && half > 1;
                        middle += Math.max(3, measured.length() / 90)) {
                    double at = middle;
                    List<Point> reach = IntStream.rangeClosed(-10, 10)
                            .mapToObj(i -> measured.at(at + half * i / 10))
                            .toList();
                    if (reach.get(0).distance(reach.get(20)) < 1.5 * half) continue;
                    for (double extra : standOffs) {
                        LabelSubject.Proposal way = clearOf(
                                reach,
                                measured.heading(middle, half).outward(),
                                clearance * (1 + 1.5 * extra) + text.height() / 2,
                                text,
                                0.25 * extra + 1.2 * (1 - share));
                        if (Math.abs(way.arc().angle()) < 72)
                            proposals.add(new LabelSubject.Proposal(
                                    way.arc().bentAtMost(4500 / text.width()),
                                    way.size(),
                                    way.spacing(),
                                    way.cost() + Math.pow(way.arc().angle() / 75, 2) / 2));
                    }
                }
            }
            return proposals;
        };
    }

    /** The arc that follows a reach, stood off far enough to clear its bends; a restless reach costs more. */
    private static LabelSubject.Proposal clearOf(
            List<Point> reach, Point out, double standOff, TextBlock text, double cost) {
        Point middle = reach.subList(reach.size() / 3, reach.size() - reach.size() / 3).stream()
                .reduce(Point.ZERO, Point::plus)
                .times(1.0 / (reach.size() - 2 * (reach.size() / 3)));
        Arc arc = Arc.through(reach.get(0), middle, reach.get(reach.size() - 1))
                .bentAtMost(7000 / Math.max(1, text.width()));
        Point along = Point.polar(1, arc.heading(0));
        DoubleSummaryStatistics stray = reach.stream()
                .mapToDouble(point -> point.minus(arc.point(point.minus(middle).dot(along), 0))
                        .dot(out))
                .summaryStatistics();
        double shift = standOff + stray.getMax();
        double bend =
                arc.bend() / Math.max(0.5, 1 + Math.toRadians(arc.bend() / 100) * shift * out.dot(along.outward()));
        return new LabelSubject.Proposal(
                new Arc(middle.plus(out.times(shift)), arc.angle(), bend).bentAtMost(7000 / Math.max(1, text.width())),
                text.lettering().size(),
                text.lettering().spacing(),
                cost + 0.1 * (stray.getMax() - stray.getMin()) + Math.abs(arc.angle()) / 400);
    }

    static LabelSubject.Proposer either(LabelSubject.Proposer first, LabelSubject.Proposer second, double secondCost) {
        return name -> Stream.concat(
                        first.propose(name).stream(),
                        second.propose(name).stream().map(other -> other.dearer(secondCost)))
                .toList();
    }
}
