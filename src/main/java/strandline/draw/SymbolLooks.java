package strandline.draw;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.List;
import strandline.document.cover.SymbolItem;
import strandline.geometry.Motion;
import strandline.style.Pen;
import strandline.style.SymbolLook;

/** Flips, turns and tints the marks of one symbol. The result is ordinary marks, so no output need know of it. */
public final class SymbolLooks {
    private SymbolLooks() {}

    /** Changes the marks in place. */
    public static void apply(SymbolItem symbol, List<Mark> marks) {
        SymbolLook look = symbol.look();
        if (look == null) return;
        Motion motion = look.motion(symbol.uprightBounds());
        AffineTransform transform = Java2dPaths.transform(motion);
        marks.replaceAll(mark -> {
            if (mark instanceof Mark.Fill fill)
                return Mark.Fill.of(new Path2D.Float(fill.path(), transform), look.tinted(fill.colour()));
            if (mark instanceof Mark.Stroke stroke)
                return Mark.Stroke.of(
                        new Path2D.Float(stroke.path(), transform),
                        new Pen(look.tinted(stroke.pen().colour()), stroke.pen().width()));
            if (mark instanceof Mark.Picture picture)
                return new Mark.Picture(picture.art().with(look), motion.around(picture.bounds()));
            return mark;
        });
    }
}
