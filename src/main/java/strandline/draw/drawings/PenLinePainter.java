package strandline.draw.drawings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.document.drawings.DrawingLook;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.style.Colour;
import strandline.style.Pen;

/** A line as a flexible pen draws it: it wavers, swells and thins a little, and narrows towards its ends. */
final class PenLinePainter {
    private static final int MOST_STEPS = 20_000;
    private static final double WAVER_MM = 0.28;

    private PenLinePainter() {}

    static List<Mark> paint(Line line, Colour colour, double width, DrawingLook.Dash dash, Noise noise) {
        if (line.size() < 2) return List.of();
        double step = Math.max(0.5, line.length() / MOST_STEPS);
        MeasuredLine fine = new MeasuredLine(Curves.densified(line, step)
                .map(point -> point.plus(
                        noise.drift(point.minus(line.first()), 11, 2, 0.4).times(WAVER_MM))));
        if (dash != DrawingLook.Dash.SOLID) return List.of(broken(fine, new Pen(colour, width), dash));
        double taper = Math.min(2 + 7 * width, fine.length() / 3);
        List<Line> pieces = new ArrayList<>();
        double before = 0;
        // A dot at each point and a strip between each two, all wound alike, so that corners and crossings fill evenly.
        for (int i = 0; i < fine.line().size(); i++) {
            Point at = fine.line().point(i);
            double along = fine.distanceTo(i);
            double ends = line.isRing() ? 1 : Scalars.ease(-taper, taper, Math.min(along, fine.length() - along));
            double half = width / 2 * ends * (1 + 0.3 * noise.at(at.minus(line.first()), 5 + 6 * width));
            if (isCorner(fine.line(), i)) pieces.add(wound(Line.circle(at, half, 16)));
            if (i > 0) {
                Point from = fine.line().point(i - 1);
                Point side = at.minus(from).unit().outward();
                Point overlap = at.minus(from).unit().times(0.03 * width);
                pieces.add(wound(Line.ring(List.of(
                        from.minus(overlap).plus(side.times(before)),
                        at.plus(overlap).plus(side.times(half)),
                        at.plus(overlap).minus(side.times(half)),
                        from.minus(overlap).minus(side.times(before))))));
            }
            before = half;
        }
        return List.of(Mark.Fill.of(Java2dPaths.of(pieces), colour));
    }

    private static boolean isCorner(Line line, int i) {
        return i == 0
                || i == line.size() - 1
                || line.point(i)
                                .minus(line.point(i - 1))
                                .unit()
                                .dot(line.point(i + 1).minus(line.point(i)).unit())
                        < 0.994;
    }

    private static Line wound(Line ring) {
        return ring.signedArea() < 0 ? ring.reversed() : ring;
    }

    /** Dashes or dots, stretched a little so that a whole number of them fits. */
    static Mark broken(MeasuredLine line, Pen pen, DrawingLook.Dash dash) {
        boolean dotted = dash == DrawingLook.Dash.DOTTED;
        double on = dotted ? 0 : 1.2 + 3 * pen.width();
        double off = dotted ? 0.5 + 2.2 * pen.width() : 0.7 + 2.2 * pen.width();
        double length = line.length() + (line.line().isRing() ? 0 : off);
        int count = (int) Scalars.clamp(Math.rint(length / (on + off)), 1, MOST_STEPS);
        double period = length / count;
        IntStream each = IntStream.range(0, count);
        if (dotted)
            return Mark.Stroke.of(
                    Java2dPaths.dots(each.mapToObj(i -> line.at(i * period)).toList()), pen.scaled(1.3));
        return Mark.Stroke.of(
                Java2dPaths.of(each.mapToObj(i -> line.slice(
                                i * period, Math.min(line.length(), i * period + Math.max(period - off, period / 2))))
                        .toList()),
                pen);
    }
}
