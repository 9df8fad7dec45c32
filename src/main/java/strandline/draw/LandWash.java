package strandline.draw;

import strandline.geometry.Box;
import strandline.geometry.grid.Grid;
import strandline.style.Colour;

/** A colour laid on the land, at a strength from 0 to 1 that is 0 outside its grid. */
public record LandWash(Colour colour, Grid strength) {
    /** How far from a border or a symbol a wash still changes. */
    public static final double REACH_MM = 9;

    private static final double CELL_MM = 0.8;

    /** The ground whose contents can colour the window being drawn. */
    public static Box area(PaintContext context) {
        return context.area().grown(2 * REACH_MM * context.detail() + PaintContext.symbolReach(context.map()));
    }

    public static double cell(PaintContext context) {
        return CELL_MM * Math.max(1, Math.rint(2 * context.detail()) / 2);
    }
}
