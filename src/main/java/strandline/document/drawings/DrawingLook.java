package strandline.document.drawings;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.style.Colour;

/**
 * How a free drawing is inked.
 *
 * @param colour null for the style's own
 * @param width in millimetres
 * @param fillColour null for the same as {@code colour}
 */
public record DrawingLook(
        @Nullable Colour colour,
        double width,
        Dash dash,
        Fill fill,
        @Nullable Colour fillColour) {
    public DrawingLook {
        width = Scalars.rounded(width);
    }

    /** The pattern of the line or outline. */
    public enum Dash {
        SOLID,
        DASHED,
        DOTTED
    }

    /** What lies inside the outline. */
    public enum Fill {
        NONE,
        TINT,
        HATCHED,
        SOLID
    }

    public DrawingLook withWidth(double other) {
        return new DrawingLook(colour, other, dash, fill, fillColour);
    }

    /** With the values of an edit, as a script spells them. What is null keeps its value. */
    public DrawingLook changed(
            DrawingShape shape,
            @Nullable String newColour,
            @Nullable Double newWidth,
            @Nullable String newDash,
            @Nullable String newFill) {
        Limits.checkIfGiven("width", newWidth, DrawingShape.MIN_WIDTH_MM, shape.maxWidth());
        DrawingLook look = new DrawingLook(
                newColour == null ? colour : DrawingColour.parse(newColour),
                Objects.requireNonNullElse(newWidth, width),
                newDash == null ? dash : dash(newDash),
                fill,
                fillColour);
        return newFill == null ? look : look.filled(shape, newFill);
    }

    private static Dash dash(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "solid", "none", "false" -> Dash.SOLID;
            case "dashed", "true" -> Dash.DASHED;
            case "dotted" -> Dash.DOTTED;
            default -> throw new IllegalArgumentException("dash must be solid, dashed or dotted, not '" + text + "'");
        };
    }

    private DrawingLook filled(DrawingShape shape, String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        Colour own = DrawingColour.isColour(word) ? DrawingColour.parse(word) : null;
        Fill kind = switch (own == null ? word : "true") {
            case "none", "false" -> Fill.NONE;
            case "true" -> shape == DrawingShape.ARROW ? Fill.SOLID : Fill.TINT;
            case "tint" -> Fill.TINT;
            case "hatched" -> Fill.HATCHED;
            case "solid" -> Fill.SOLID;
            default ->
                throw new IllegalArgumentException(
                        "fill must be none, tint, hatched, solid or a colour such as #a1b2c3, not '" + text + "'");
        };
        if (shape == DrawingShape.LINE && kind != Fill.NONE)
            throw new IllegalArgumentException("a line cannot be filled; draw an area instead");
        return new DrawingLook(colour, width, dash, kind, own);
    }
}
