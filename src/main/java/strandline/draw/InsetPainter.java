package strandline.draw;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import strandline.document.MapDocument;
import strandline.document.furniture.FurniturePiece;
import strandline.document.furniture.Inset;
import strandline.draw.art.DashedLines;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;
import strandline.style.Pen;

/** Draws a small copy of a detail sheet on its parent, and outlines the part of the parent that it shows. */
public final class InsetPainter {
    /** The start of the name of each inset's group. */
    public static final String GROUP = "inset";

    private InsetPainter() {}

    static List<Box> outlines(MapDocument map) {
        return map.furniture().items().stream()
                .flatMap(piece -> Stream.ofNullable(piece.inset()))
                .map(Inset::region)
                .toList();
    }

    static List<Mark> frames(PaintContext context) {
        Pen ink = context.style().frame().ink().scaled(context.detail());
        List<Mark> marks = new ArrayList<>();
        for (FurniturePiece piece : context.map().furniture().items()) {
            Inset inset = piece.inset();
            if (inset == null) continue;
            marks.add(DashedLines.along(
                    inset.region().outline(),
                    ink.scaled(1.6),
                    2.4,
                    1,
                    point -> !context.isUnderText(point)
                            && context.map().sheet().neatline().contains(point)));
            marks.add(Mark.Fill.of(
                    Java2dPaths.of(List.of(piece.bounds().grown(1.2).outline())),
                    context.style().frame().panel().opaque()));
            marks.add(Mark.Stroke.of(piece.bounds().grown(1.2).outline(), ink.scaled(2.2)));
            marks.add(Mark.Stroke.of(piece.bounds().outline(), ink.scaled(2)));
        }
        return marks;
    }

    /** {@code draw} draws the part of a map that lies in a box. */
    static Drawing.Group group(
            int number, FurniturePiece piece, PaintContext context, BiFunction<MapDocument, Box, Drawing> draw) {
        MapDocument small = Objects.requireNonNull(piece.inset()).map();
        Box from = small.sheet().neatline();
        Box to = piece.bounds();
        Motion motion = new Motion(from.at(0, 0), to.at(0, 0).minus(from.at(0, 0)), 0, to.width() / from.width());
        Box window = context.area().intersection(to);
        List<Mark> marks = window.isEmpty()
                ? List.of()
                : draw
                        .apply(
                                small.with(small.style().with(context.style().assets())),
                                moved(window, motion.inverse()))
                        .groups()
                        .stream()
                        .flatMap(group -> group.marks().stream())
                        .map(mark -> moved(mark, motion, to))
                        .toList();
        return new Drawing.Group(GROUP + "-" + number, to, marks);
    }

    private static Box moved(Box box, Motion motion) {
        return Box.of(List.of(motion.apply(box.at(0, 0)), motion.apply(box.at(1, 1))));
    }

    private static Mark moved(Mark mark, Motion motion, Box within) {
        Point zero = motion.apply(Point.ZERO);
        double scale = motion.scale();
        UnaryOperator<Path2D> placed =
                path -> new Path2D.Float(path, new AffineTransform(scale, 0, 0, scale, zero.x(), zero.y()));
        if (mark instanceof Mark.Fill fill) return Mark.Fill.of(placed.apply(fill.path()), fill.colour());
        if (mark instanceof Mark.Stroke stroke)
            return Mark.Stroke.of(placed.apply(stroke.path()), stroke.pen().scaled(scale));
        if (mark instanceof Mark.Text text)
            return Mark.Fill.of(placed.apply(text.outline().get()), text.colour());
        if (mark instanceof Mark.Picture picture)
            return new Mark.Picture(picture.art(), moved(picture.bounds(), motion));
        Mark.Wash wash = (Mark.Wash) mark;
        return new Mark.Wash(
                wash.coats().stream()
                        .map(coat -> new Mark.Coat(
                                coat.area() == null ? null : placed.apply(coat.area()),
                                (x, y) -> coat.shader().argb((x - zero.x()) / scale, (y - zero.y()) / scale)))
                        .toList(),
                wash.grain() * scale,
                within);
    }
}
