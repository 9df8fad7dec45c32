package strandline.draw.art;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import strandline.draw.InkMask;
import strandline.draw.Java2dPaths;
import strandline.draw.LineGaps;
import strandline.draw.Mark;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.style.Pen;

/** Dashed and dotted lines. */
public final class DashedLines {
    private DashedLines() {}

    /** Dashes are cut here, not by the pen, so that leaving one out never shifts the rest. */
    public static Mark along(Line line, Pen pen, double on, double off, Predicate<Point> keep) {
        MeasuredLine measured = new MeasuredLine(line);
        return dashes(measured, pen, on, off, keep, List::of);
    }

    /** A way that the reader must be able to follow: its dashes are cut close around letters. */
    public static List<Mark> around(InkMask letters, Line line, Pen pen, double on, double off, Predicate<Point> keep) {
        MeasuredLine measured = new MeasuredLine(line);
        LineGaps gaps = new LineGaps(measured, letters, pen.width() / 2, along -> keep.test(measured.at(along)));
        List<Mark> marks = new ArrayList<>(gaps.hairlines(pen.colour()));
        marks.add(dashes(measured, pen, on, off, keep, gaps::around));
        return marks;
    }

    private static Mark dashes(
            MeasuredLine measured,
            Pen pen,
            double on,
            double off,
            Predicate<Point> keep,
            Function<LineGaps.Span, List<LineGaps.Span>> cut) {
        List<Line> dashes = new ArrayList<>();
        for (double from = 0; from + on < measured.length(); from += on + off) {
            if (!keep.test(measured.at(from + on / 2))) continue;
            for (LineGaps.Span part : cut.apply(new LineGaps.Span(from, from + on)))
                if (part.length() > on / 5) dashes.add(measured.slice(part.from(), part.to()));
        }
        return Mark.Stroke.of(Java2dPaths.of(dashes), pen);
    }
}
