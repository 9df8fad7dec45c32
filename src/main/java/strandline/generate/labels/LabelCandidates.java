package strandline.generate.labels;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.style.LabelStyle;
import strandline.style.text.TextBlock;

/** The cartographic rules for where each kind of name may go. */
final class LabelCandidates {
    private static final double STEEPEST_DEGREES = 62;
    private static final double LEADER_COST = 1.3;

    /** Where along each side of a symbol a name may stand, from its middle to its corners. */
    private static final double[] SLIDES = {0, -0.35, 0.35, -0.7, 0.7, -1, 1};

    private LabelCandidates() {}

    /** Level, around a symbol, by preference at upper right. Farther out, it has a leader. */
    static LabelSubject.Proposer around(Box symbol) {
        return name -> {
            List<LabelSubject.Proposal> proposals = new ArrayList<>();
            for (double share : List.of(1.0, 0.9, 0.8)) {
                TextBlock text = name.at(name.sized(share), name.spacing());
                for (double gap : List.of(0.0, 0.5, 1.1, 1.9))
                    addRing(proposals, symbol, text, gap, 0.3 * gap + 2 * (1 - share), false);
            }
            proposals.addAll(led(symbol).propose(name));
            return proposals;
        };
    }

    /** Level, at the end of a leader. The longest are for a name that must be shown in a crowd. */
    static LabelSubject.Proposer led(Box target) {
        return name -> {
            List<LabelSubject.Proposal> proposals = new ArrayList<>();
            for (double gap : List.of(2.4, 3.6, 5.2, 7.5, 11.0, 16.0, 23.0)) {
                for (double share : gap < 6 ? List.of(1.0, 0.85) : List.of(0.85))
                    addRing(
                            proposals,
                            target,
                            name.at(name.sized(share), name.spacing()),
                            gap,
                            LEADER_COST + 0.1 * gap + 0.02 * gap * gap + 2 * (1 - share),
                            true);
            }
            return proposals;
        };
    }

    private static void addRing(
            List<LabelSubject.Proposal> proposals,
            Box symbol,
            TextBlock text,
            double gap,
            double cost,
            boolean leader) {
        double across = (symbol.width() + text.width()) / 2 + LabelPlacer.ROOM_MM + 0.07 * text.em() + gap;
        double down = (symbol.height() + text.height()) / 2 + LabelPlacer.ROOM_MM + 0.02 * text.em() + gap;
        double slideAcross = 0.25 * symbol.width() + text.width() / 2 + 0.8 * gap;
        double slideDown = 0.4 * (symbol.height() + text.height()) + 0.6 * gap;
        for (double slide : SLIDES) {
            for (int side = -1; side <= 1; side += 2) {
                double beside =
                        (side > 0 ? 0 : 0.1) + 0.12 * Math.abs(slide + 0.35) + (leader ? 0 : 0.15 * slide * slide);
                double overOrUnder = (side < 0 ? 0.1 : 0.16) + 0.2 * slide * slide - 0.03 * slide + (leader ? 0.15 : 0);
                proposals.add(
                        level(symbol.centre().plus(side * across, slide * slideDown), text, cost + beside, leader));
                proposals.add(level(
                        symbol.centre().plus(slide * slideAcross, side * down), text, cost + overOrUnder, leader));
            }
        }
    }

    private static LabelSubject.Proposal level(Point at, TextBlock text, double cost, boolean leader) {
        return new LabelSubject.Proposal(
                Arc.level(at), text.lettering().size(), text.lettering().spacing(), cost, leader);
    }

    /** Level, just outside a shore, and by preference facing its middle. */
    static LabelSubject.Proposer offShore(Line shore) {
        return name -> {
            List<LabelSubject.Proposal> proposals = new ArrayList<>();
            MeasuredLine measured = new MeasuredLine(shore);
            Box box = shore.bounds();
            for (double share : List.of(1.0, 0.85)) {
                TextBlock text = name.at(name.sized(share), name.spacing());
                for (int i = 0; i < 32; i++) {
                    double along = measured.length() * i / 32;
                    Point out = measured.heading(along, 2.5).outward().times(Math.signum(shore.signedArea()));
                    for (double gap : List.of(1.3, 2.0, 2.9)) {
                        Point at = measured.at(along)
                                .plus(out.times(gap))
                                .plus(
                                        Scalars.clamp(1.8 * out.x(), -1, 1) * text.width() / 2,
                                        Scalars.clamp(1.5 * out.y(), -1, 1) * text.height() / 2);
                        double aside = Math.min(
                                Math.abs(at.x() - box.centre().x()),
                                Math.abs(at.y() - box.centre().y()));
                        proposals.add(level(
                                at,
                                text,
                                0.2 * (gap - 1.3) + 2 * (1 - share) + 0.6 * aside / (5 + box.longSide()),
                                false));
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
            for (double share : bowed ? List.of(1.0, 0.85, 0.7, 0.58) : List.of(1.0, 0.85, 0.7)) {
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

    /** Small, and at any of some points; nearer the centre is better. */
    static LabelSubject.Proposer anywhere(Supplier<List<Point>> points, Point centre, double reach) {
        return name -> points.get().stream()
                .flatMap(at -> Stream.of(0.55, 0.42)
                        .map(share -> new LabelSubject.Proposal(
                                Arc.level(at),
                                name.sized(share),
                                name.spacing(),
                                1.5 * at.distance(centre) / reach + 6 * (0.55 - share))))
                .toList();
    }

    /** As it is set now, but moved as little as it must be. */
    static LabelSubject.Proposer shifted(Arc arc, double reach) {
        return name -> IntStream.range(0, 600)
                .mapToObj(i -> Point.polar(reach * i / 600, i * 2.4))
                .map(by -> new LabelSubject.Proposal(
                        arc.shifted(by), name.size(), name.spacing(), 3 * by.length() / reach))
                .toList();
    }

    /** Spaced out along an area, which is given as evenly spread points. About {@code tries} of them are tried as its middle. */
    static LabelSubject.Proposer spanning(Supplier<List<Point>> area, double mostSpacing, int tries) {
        Lazy<List<Point>> spread = new Lazy<>(area);
        return name -> {
            List<Point> points = spread.get();
            List<LabelSubject.Proposal> proposals = new ArrayList<>();
            if (points.size() < 3) return proposals;
            CurvedAxis axis = CurvedAxis.of(points);
            Point along = Point.polar(1, axis.arc().heading(0));
            for (double share : List.of(1.0, 0.85, 0.72, 0.6)) {
                double size = name.sized(share);
                double formerSpacing = -1;
                for (double fill : List.of(0.62, 0.4)) {
                    double spacing = name.spacingFor(size, fill * axis.length(), mostSpacing * (0.38 + fill));
                    if (spacing == formerSpacing) continue;
                    formerSpacing = spacing;
                    double width = Math.max(1, name.at(size, spacing).width());
                    Arc spine = axis.arc().bentAtMost(3200 / width);
                    // A large name that shrinks loses its rank among the others.
                    double cost = (1 + name.size() / 6) * (1 - share)
                            + 0.8 * (0.62 - fill)
                            + 0.5 * Math.max(0, width / axis.length() - 1);
                    for (int i = 0; i < Math.min(tries, points.size()); i++) {
                        // Steps of the golden ratio spread any number of tries evenly.
                        Point at = points.get((int) (points.size() * ((0.5 + i * 0.618034) % 1)));
                        double slide = at.minus(spine.at()).dot(along);
                        double off = cost
                                + Math.hypot(
                                        1.3 * slide / axis.length(),
                                        0.9 * at.distance(spine.point(slide, 0)) / Math.max(4, axis.breadth()));
                        double heading = Math.toDegrees(spine.heading(slide));
                        double angle = Scalars.clamp(heading, -STEEPEST_DEGREES, STEEPEST_DEGREES);
                        double swing = (i % 2 == 0 ? 1 : -1) * (10 + 4 * (i % 5));
                        proposals.add(new LabelSubject.Proposal(
                                new Arc(at, angle, angle == heading ? spine.bend() : 0),
                                size,
                                spacing,
                                off + Math.abs(angle) / 200));
                        proposals.add(new LabelSubject.Proposal(Arc.level(at), size, spacing, off + 0.2));
                        if (Math.abs(angle + swing) < STEEPEST_DEGREES)
                            proposals.add(new LabelSubject.Proposal(
                                    new Arc(at, angle + swing, (i % 4 < 2 ? 2000 : -2000) / width),
                                    size,
                                    spacing,
                                    off + 0.25 + Math.abs(angle + swing) / 200));
                    }
                }
                if (size == LabelStyle.MIN_POINTS) break;
            }
            return proposals;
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
                        for (double extra : List.of(0.0, 0.5, 1.4, 3.0)) {
                            Point out = measured.heading(middle, half).outward().times(side);
                            double cost = (side < 0 ? otherSideCost : 0)
                                    + 0.2 * extra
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
                        middle += Math.max(3.5, measured.length() / 60)) {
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
                                0.25 * Math.max(0, extra) + 1.2 * (1 - share));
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
