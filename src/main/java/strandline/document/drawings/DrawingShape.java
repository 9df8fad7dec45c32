package strandline.document.drawings;

import strandline.common.Scalars;

/** What a free drawing is, and how it looks unless told otherwise. */
public enum DrawingShape {
    LINE(0.6, 20, DrawingLook.Fill.NONE),
    ARROW(9, 80, DrawingLook.Fill.SOLID),
    AREA(0.5, 20, DrawingLook.Fill.TINT),
    ELLIPSE(0.7, 20, DrawingLook.Fill.NONE),
    WASH(3, 80, DrawingLook.Fill.TINT);

    public static final double MIN_WIDTH_MM = 0.05;

    private final double usualWidth;
    private final double maxWidth;
    private final DrawingLook.Fill usualFill;

    DrawingShape(double usualWidth, double maxWidth, DrawingLook.Fill usualFill) {
        this.usualWidth = usualWidth;
        this.maxWidth = maxWidth;
        this.usualFill = usualFill;
    }

    /** In millimetres. The width is that of the pen, of an arrow's tail, or of a wash's darker rim. */
    public double maxWidth() {
        return maxWidth;
    }

    public double allowedWidth(double width) {
        return Scalars.clamp(width, MIN_WIDTH_MM, maxWidth);
    }

    /** {@code detail} is how large the sheet's symbols are against those of A3. */
    public DrawingLook usualLook(double detail) {
        return new DrawingLook(
                null, allowedWidth(Math.rint(10 * usualWidth * detail) / 10), DrawingLook.Dash.SOLID, usualFill, null);
    }

    /** Whether it encloses ground. */
    public boolean isClosed() {
        return this != LINE && this != ARROW;
    }
}
