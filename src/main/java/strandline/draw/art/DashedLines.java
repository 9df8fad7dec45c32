package strandline.draw.art;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import strandline.draw.Java2dPaths;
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
        return along(line, pen, on, off, false, keep);
    }

    /** {@code whole} tests the ends of each dash as well as its middle. */
    public static Mark along(Line line, Pen pen, double on, double off, boolean whole, Predicate<Point> keep) {
        MeasuredLine measured = new MeasuredLine(line);
        List<Line> dashes = new ArrayList<>();
        for (double from = 0; from + on < measured.length(); from += on + off)
            if (keep.test(measured.at(from + on / 2))
                    && (!whole || (keep.test(measured.at(from)) && keep.test(measured.at(from + on)))))
                dashes.add(measured.slice(from, from + on));
        return Mark.Stroke.of(Java2dPaths.of(dashes), pen);
    }
}
