package strandline.draw.drawings;

import java.util.List;
import java.util.Objects;
import strandline.document.drawings.DrawingLook;
import strandline.draw.Java2dPaths;
import strandline.draw.Mark;
import strandline.geometry.Point;
import strandline.geometry.shapes.Region;
import strandline.style.Colour;
import strandline.style.Pen;
import strandline.style.Style;

/**
 * A drawing's look in one style.
 *
 * @param monochrome the style has no colours and none was chosen, so hatching stands in for colour
 * @param unit how large the sheet's symbols are against those of A3
 */
record DrawingInk(DrawingLook look, Colour line, Colour fill, Colour paper, boolean monochrome, double unit) {
    static DrawingInk of(DrawingLook look, Style style, double unit) {
        Colour usual = style.symbols().treasure().isVisible()
                ? style.symbols().treasure()
                : style.symbols().ink().colour().opaque();
        Colour line = Objects.requireNonNullElse(look.colour(), usual);
        boolean grey = usual.red() == usual.green() && usual.green() == usual.blue();
        return new DrawingInk(
                look,
                line,
                Objects.requireNonNullElse(look.fillColour(), line),
                style.paper().colour().opaque(),
                grey && look.colour() == null && look.fillColour() == null,
                unit);
    }

    static Colour darker(Colour colour, double share) {
        return colour.towards(new Colour(colour.argb() & 0xFF000000), share);
    }

    /** The marks that fill an area as the look asks. A colour that has its own transparency keeps it. */
    List<Mark> filling(Region area, Point anchor) {
        return switch (look.fill()) {
            case NONE -> List.of();
            case TINT ->
                List.of(
                        monochrome
                                ? hatching(area, anchor, 45, 1.3, 0.13)
                                : Mark.Fill.of(Java2dPaths.of(area), fill.alpha() == 255 ? fill.faded(0.3) : fill));
            case HATCHED -> List.of(hatching(area, anchor, -45, 1.7, 0.3));
            case SOLID ->
                monochrome
                        ? List.of(hatching(area, anchor, 45, 0.8, 0.16), hatching(area, anchor, -45, 0.8, 0.16))
                        : List.of(Mark.Fill.of(Java2dPaths.of(area), fill));
        };
    }

    Mark hatching(Region area, Point anchor, double degrees, double pitch, double width) {
        return Mark.Stroke.of(
                Java2dPaths.of(Hatching.across(area, anchor, degrees, pitch * unit)), new Pen(fill, width * unit));
    }
}
