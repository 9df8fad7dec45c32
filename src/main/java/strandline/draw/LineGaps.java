package strandline.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import strandline.geometry.Box;
import strandline.geometry.shapes.MeasuredLine;
import strandline.style.Colour;
import strandline.style.Pen;

/** Where a road or river is broken for the letters that lie on it. Positions are distances along the line. */
public final class LineGaps {
    /** The paper that is left bare between a letter and a line. */
    public static final double MARGIN_MM = 0.3;

    private static final double STEP_MM = 0.05;
    /** A shorter piece of line between two gaps would look like part of a letter. */
    private static final double LEAST_PIECE_MM = 0.6;
    /** A longer gap could hide a bend or a junction. */
    private static final double LONGEST_MM = 2.2;

    private static final double HAIRLINE_MM = 0.13;

    /** A stretch of the line. */
    public record Span(double from, double to) {
        public double length() {
            return to - from;
        }
    }

    private final MeasuredLine line;
    private final List<Span> gaps = new ArrayList<>();

    /** {@code breakable} says where the line may be broken, and {@code halfWidth} how far its ink reaches from its middle. */
    public LineGaps(MeasuredLine line, InkMask letters, double halfWidth, DoublePredicate breakable) {
        this.line = line;
        double margin = MARGIN_MM + halfWidth;
        int stride = 40;
        for (int first = 0; first * STEP_MM < line.length(); first += stride) {
            if (!letters.mayMeet(Box.around(line.at(first * STEP_MM), stride * STEP_MM + margin))) continue;
            for (int i = first; i < first + stride && i * STEP_MM < line.length(); i++)
                if (breakable.test(i * STEP_MM) && letters.covers(line.at(i * STEP_MM), margin)) add(i * STEP_MM);
        }
    }

    private void add(double along) {
        boolean joins = !gaps.isEmpty() && along - gaps.get(gaps.size() - 1).to() < LEAST_PIECE_MM;
        gaps.add(new Span(joins ? gaps.remove(gaps.size() - 1).from() : along - STEP_MM / 2, along + STEP_MM / 2));
    }

    /** The parts of a stretch that are not in a gap. */
    public List<Span> around(Span stretch) {
        List<Span> kept = new ArrayList<>();
        double from = stretch.from();
        for (Span gap : gaps) {
            if (gap.to() <= from || gap.from() >= stretch.to()) continue;
            if (gap.from() > from) kept.add(new Span(from, gap.from()));
            from = gap.to();
        }
        if (from < stretch.to()) kept.add(new Span(from, stretch.to()));
        return kept;
    }

    /** A faint line through each long gap, so that the reader can still follow the way under the name. */
    public List<Mark> hairlines(Colour colour) {
        return gaps.stream()
                .filter(gap -> gap.length() > LONGEST_MM)
                .<Mark>map(gap -> Mark.Stroke.of(
                        line.slice(Math.max(0, gap.from()), Math.min(line.length(), gap.to())),
                        new Pen(colour.faded(0.45), HAIRLINE_MM)))
                .toList();
    }
}
