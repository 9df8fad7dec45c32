package strandline.draw.art;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import strandline.draw.Mark;
import strandline.draw.Outlines;
import strandline.geometry.Line;
import strandline.geometry.Point;
import strandline.geometry.Walk;
import strandline.style.Pen;

/** Dashed and dotted lines. */
public final class Dashes {
    private Dashes() {}

    /** Dashes are cut here, not by the pen, so that leaving one out never shifts the rest. */
    public static Mark along(Line line, Pen pen, double on, double off, Predicate<Point> keep) {
        return along(line, pen, on, off, false, keep);
    }

    /** {@code whole} tests the ends of each dash as well as its middle. */
    public static Mark along(Line line, Pen pen, double on, double off, boolean whole, Predicate<Point> keep) {
        Walk walk = new Walk(line);
        List<Line> dashes = new ArrayList<>();
        for (double from = 0; from + on < walk.length(); from += on + off)
            if (keep.test(walk.at(from + on / 2))
                    && (!whole || (keep.test(walk.at(from)) && keep.test(walk.at(from + on)))))
                dashes.add(walk.slice(from, from + on));
        return Mark.Stroke.of(Outlines.of(dashes), pen);
    }
}
