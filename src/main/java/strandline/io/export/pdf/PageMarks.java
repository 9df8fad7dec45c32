package strandline.io.export.pdf;

import java.util.ArrayList;
import java.util.List;
import strandline.common.Scalars;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.geometry.shapes.Line;
import strandline.style.Colour;
import strandline.style.LabelStyle;
import strandline.style.Pen;
import strandline.style.Style;
import strandline.style.text.TextBlock;
import strandline.style.text.Typesetter;

/** The marks on a page that are not the map: crop and cut marks, captions and the check ruler. */
public final class PageMarks {
    /** The colour of all that leads to another sheet. */
    static final Colour ACCENT = new Colour(0xFF9C2A1C);

    private static final Colour BLACK = new Colour(0xFF000000);
    private static final Pen HAIRLINE = new Pen(BLACK, 0.12);

    private final Typesetter typesetter;
    private final Style style;
    private final List<Mark> marks = new ArrayList<>();

    public PageMarks(Typesetter typesetter, Style style) {
        this.typesetter = typesetter;
        this.style = style;
    }

    public List<Mark> marks() {
        return marks;
    }

    public TextBlock set(String text, double points, boolean bold) {
        return set(text, points, bold, BLACK);
    }

    private TextBlock set(String text, double points, boolean bold, Colour colour) {
        return typesetter.set(
                text, new LabelStyle(bold ? "Alegreya Sans Bold" : "Alegreya Sans", points, colour, false, 0), style);
    }

    /** One line, from the left end of its baseline. */
    public void text(String text, double points, boolean bold, Point start) {
        text(text, points, bold, start, BLACK);
    }

    void text(String text, double points, boolean bold, Point start, Colour colour) {
        if (text.isBlank()) return;
        TextBlock block = set(text, points, bold, colour);
        marks.add(Mark.Text.of(
                block,
                Arc.level(start.minus(
                        block.baselines(Arc.level(Point.ZERO)).get(0).from()))));
    }

    public void line(Point from, Point to) {
        marks.add(Mark.Stroke.of(Line.of(from, to), HAIRLINE));
    }

    /** A short text on a small plate in the frame's colours, or the other way round if it is to stand out. Returns the plate. */
    public Box tablet(String text, double points, Point centre, boolean bold) {
        Colour ink = bold ? ACCENT : style.frame().ink().colour().opaque();
        Colour panel = style.frame().panel().opaque();
        TextBlock block = set(text, points, true, bold ? Colour.WHITE : ink);
        double half = 0.66 * block.em();
        Box plate = Box.around(centre, Math.max(half, block.width() / 2 + 0.35 * block.em()), half);
        fill(List.of(plate.outline()), bold ? ink : panel);
        stroke(plate.outline(), new Pen(bold ? panel : ink, 0.2));
        marks.add(Mark.Text.of(block, Arc.level(centre)));
        return plate;
    }

    void fill(List<Line> rings, Colour colour) {
        marks.add(Mark.Fill.of(Java2dPaths.of(rings), colour));
    }

    void stroke(Line line, Pen pen) {
        marks.add(Mark.Stroke.of(line, pen));
    }

    /** As much of a text as fits a width. */
    public String shortened(String text, double points, boolean bold, double width) {
        int end = text.length();
        String shown = text;
        while (end > 1 && set(shown, points, bold).width() > width) {
            end = text.offsetByCodePoints(end, -1 - text.codePointCount(0, end) / 40);
            shown = text.substring(0, end).strip() + "…";
        }
        return shown;
    }

    /** Ticks in line with a box's edges, between two distances outside another. */
    void ticks(Box trim, Box clear, double from, double to) {
        for (double x : List.of(trim.minX(), trim.maxX())) {
            line(new Point(x, clear.minY() - from), new Point(x, clear.minY() - to));
            line(new Point(x, clear.maxY() + from), new Point(x, clear.maxY() + to));
        }
        for (double y : List.of(trim.minY(), trim.maxY())) {
            line(new Point(clear.minX() - from, y), new Point(clear.minX() - to, y));
            line(new Point(clear.maxX() + from, y), new Point(clear.maxX() + to, y));
        }
    }

    /** 100 mm ticked above the line and 4 inches below it, to show whether the printer scaled the page. */
    void ruler(Point start) {
        line(start, start.plus(101.6, 0));
        for (int i = 0; i <= 10; i++) line(start.plus(10 * i, 0), start.plus(10 * i, i % 5 == 0 ? -2 : -1.2));
        for (int i = 0; i <= 4; i++) line(start.plus(25.4 * i, 0), start.plus(25.4 * i, 2));
        text("100 mm", 6.5, false, start.plus(103, -0.5));
        text("4 in", 6.5, false, start.plus(103, 2.2));
    }

    /** A page's outline and name on the assembly sheet. */
    void tile(Box box, String name) {
        marks.add(Mark.Stroke.of(box.outline(), new Pen(Colour.WHITE, 0.8)));
        marks.add(Mark.Stroke.of(box.outline(), new Pen(BLACK, 0.3)));
        TextBlock block = set(name, Scalars.clamp(0.9 * box.shortSide(), LabelStyle.MIN_POINTS, 22), true);
        marks.add(Mark.Fill.of(Java2dPaths.of(List.of(block.envelope(Arc.level(box.centre()), 1))), Colour.WHITE));
        marks.add(Mark.Text.of(block, Arc.level(box.centre())));
    }
}
