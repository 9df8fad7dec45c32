package strandline.style;

import strandline.common.Limits;

/**
 * How one role of label is set.
 *
 * @param size in points on an A3 sheet
 * @param spacing extra room between letters, in ems
 */
public record LabelStyle(String font, double size, Colour colour, boolean capitals, double spacing) {
    public static final double MIN_POINTS = 6;
    public static final double MAX_POINTS = 400;
    public static final double MAX_SPACING = 4;

    /** For a role of which a style says nothing, and that has no stand-in either. */
    static final LabelStyle PLAIN = new LabelStyle("Markazi Text", 10, new Colour(0xFF000000), false, 0);

    public LabelStyle {
        Limits.check("size", size, MIN_POINTS, MAX_POINTS);
        Limits.check("spacing", spacing, 0, MAX_SPACING);
    }
}
