package strandline.draw.drawings;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import strandline.document.drawings.ArrowOutline;
import strandline.document.drawings.DrawingLook;
import strandline.document.drawings.FreeDrawing;
import strandline.draw.InkMask;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.style.Colour;
import strandline.style.Pen;

/** A campaign arrow, with one half shaded as on a compass rose. */
final class ArrowPainter {
    private static final double AROUND_LETTERS_MM = 0.45;

    private ArrowPainter() {}

    static List<Mark> paint(FreeDrawing arrow, DrawingInk ink) {
        DrawingLook look = arrow.look();
        ArrowOutline outline = ArrowOutline.of(arrow);
        Region whole = outline.body();
        if (whole.isEmpty()) return List.of();
        Path2D body = Java2dPaths.of(whole);
        Point anchor = arrow.path().first();
        boolean solid = look.fill() == DrawingLook.Fill.SOLID;
        double penWidth = Math.min(0.25 * look.width(), (solid ? 0.12 : 0.25) + 0.02 * look.width());
        List<Mark> marks = new ArrayList<>();
        if (!solid) {
            marks.addAll(ink.filling(whole, anchor));
        } else if (ink.monochrome()) {
            // Black on black needs a margin of bare paper.
            marks.add(Mark.Stroke.of(body, new Pen(ink.paper(), penWidth + 0.9 * ink.unit())));
            marks.add(Mark.Fill.of(body, ink.paper()));
            double heading = -Math.toDegrees(arrow.path().last().minus(anchor).angle());
            marks.add(ink.hatching(whole, anchor, heading + 60, 0.7, 0.13));
            marks.add(Mark.Fill.of(Java2dPaths.of(outline.shaded()), ink.fill()));
        } else {
            marks.add(Mark.Fill.of(body, ink.fill().faded(0.86)));
            marks.add(Mark.Fill.of(
                    Java2dPaths.of(outline.shaded()),
                    DrawingInk.darker(ink.fill(), 0.4).faded(0.5)));
        }
        Colour edge = solid && look.fillColour() == null ? DrawingInk.darker(ink.line(), 0.55) : ink.line();
        if (look.dash() == DrawingLook.Dash.SOLID) marks.add(Mark.Stroke.of(body, new Pen(edge, penWidth)));
        else
            for (Line ring : whole.rings())
                marks.add(PenLinePainter.broken(
                        new MeasuredLine(ring), new Pen(edge, solid ? 1.6 * penWidth : penWidth), look.dash()));
        return marks;
    }

    /** The paper's colour around the letters that cross an arrow, and nowhere outside it. */
    static List<Mark> behind(InkMask letters, FreeDrawing arrow, DrawingInk ink) {
        MeasuredLine course = new MeasuredLine(arrow.course());
        List<Region> crossing = letters.outlines(arrow.bounds()).stream()
                .filter(letter -> course.gapTo(letter.bounds().centre())
                        < arrow.look().width() + letter.bounds().longSide())
                .map(letter -> Region.enclosedBy(letter).buffered(AROUND_LETTERS_MM))
                .toList();
        if (crossing.isEmpty()) return List.of();
        Region body = arrow.area();
        return List.of(Mark.Fill.of(
                Java2dPaths.of(Region.unionOf(crossing).intersection(body)),
                ink.monochrome() ? ink.paper() : ink.paper().faded(0.8)));
    }
}
