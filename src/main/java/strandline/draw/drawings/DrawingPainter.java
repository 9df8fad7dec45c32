package strandline.draw.drawings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import strandline.document.MapDocument;
import strandline.document.drawings.DrawingLook;
import strandline.document.drawings.DrawingShape;
import strandline.document.drawings.FreeDrawing;
import strandline.draw.InkMask;
import strandline.draw.Mark;
import strandline.draw.PaintContext;
import strandline.geometry.Box;
import strandline.geometry.Noise;
import strandline.geometry.shapes.Line;
import strandline.style.Colour;
import strandline.style.Style;

/** The free drawings, group by group. Within a group, lines and arrows lie over closed shapes, and later drawings over earlier. */
public final class DrawingPainter {
    private static final double AROUND_LETTERS_MM = 0.35;

    private DrawingPainter() {}

    public static List<Mark> paint(PaintContext context) {
        return FreeDrawing.on(context.map()).items().stream()
                .filter(drawing -> !drawing.isHidden()
                        && drawing.bounds().grown(PaintContext.MARGIN_MM).meets(context.area()))
                .sorted(Comparator.comparingInt(
                                (FreeDrawing drawing) -> drawing.group().level())
                        .thenComparing(drawing -> !drawing.kind().isClosed()))
                .flatMap(drawing -> aroundLetters(drawing, context).stream())
                .toList();
    }

    /** Names stay legible: ink stops short of their letters, and a solid arrow is paler behind them. */
    private static List<Mark> aroundLetters(FreeDrawing drawing, PaintContext context) {
        Box sheet = context.map().sheet().extent();
        DrawingInk ink = DrawingInk.of(drawing.look(), context.style(), context.detail());
        InkMask letters = context.letters();
        List<Mark> marks = new ArrayList<>();
        for (Mark mark : context.kept("drawing", List.of(drawing, ink, sheet), () -> body(drawing, ink, sheet)))
            marks.add(mark instanceof Mark.Stroke stroke ? letters.cut(stroke, AROUND_LETTERS_MM) : mark);
        for (Mark mark : penLines(drawing, ink, sheet))
            marks.add(
                    mark instanceof Mark.Stroke stroke
                            ? letters.cut(stroke, AROUND_LETTERS_MM)
                            : letters.cut((Mark.Fill) mark, AROUND_LETTERS_MM));
        if (drawing.kind() == DrawingShape.ARROW && drawing.look().fill() == DrawingLook.Fill.SOLID)
            marks.addAll(ArrowPainter.behind(letters, drawing, ink));
        return marks;
    }

    /** One drawing by itself, for a preview. */
    public static List<Mark> paint(FreeDrawing drawing, MapDocument map) {
        DrawingInk ink = DrawingInk.of(drawing.look(), map.style(), map.sheet().detail());
        Box sheet = map.sheet().extent();
        return Stream.concat(body(drawing, ink, sheet).stream(), penLines(drawing, ink, sheet).stream())
                .toList();
    }

    /** The colour of a drawing for which none is chosen. */
    public static Colour usualColour(Style style) {
        return DrawingInk.of(DrawingShape.LINE.usualLook(1), style, 1).line();
    }

    private static List<Mark> body(FreeDrawing drawing, DrawingInk ink, Box sheet) {
        return switch (drawing.kind()) {
            case LINE -> List.of();
            case ARROW -> ArrowPainter.paint(drawing, ink);
            case WASH -> WashPainter.paint(drawing, ink, noise(drawing), sheet);
            case AREA, ELLIPSE ->
                ink.filling(drawing.area().clipped(sheet), drawing.path().first());
        };
    }

    /** A wash has an outline only if that is dashed or dotted. */
    private static List<Mark> penLines(FreeDrawing drawing, DrawingInk ink, Box sheet) {
        DrawingLook look = drawing.look();
        boolean wash = drawing.kind() == DrawingShape.WASH;
        if (drawing.kind() == DrawingShape.ARROW || (wash && look.dash() == DrawingLook.Dash.SOLID)) return List.of();
        List<Line> lines = drawing.kind().isClosed()
                ? drawing.area().clipped(sheet.grown(look.width())).rings()
                : List.of(drawing.course());
        return lines.stream()
                .flatMap(
                        line -> PenLinePainter.paint(
                                line, ink.line(), wash ? 0.4 * ink.unit() : look.width(), look.dash(), noise(drawing))
                                .stream())
                .toList();
    }

    private static Noise noise(FreeDrawing drawing) {
        return drawing.id().whole().random().noise("ink");
    }
}
