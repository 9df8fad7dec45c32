package strandline.draw;

import strandline.geometry.Box;
import strandline.geometry.Grid;
import strandline.style.Colour;

/** A colour laid on the land, at a strength from 0 to 1 that is nothing outside its grid. */
public record LandWash(Colour colour, Grid strength) {
    /** How far from a border or a symbol a wash still changes. */
    public static final double REACH_MM = 9;

    private static final double CELL_MM = 0.8;

    /** The ground whose contents can colour the scene's window. */
    public static Box area(Scene scene) {
        return scene.area().grown(2 * REACH_MM * scene.detail() + Scene.symbolReach(scene.map()));
    }

    public static double cell(Scene scene) {
        return CELL_MM * Math.max(1, Math.rint(2 * scene.detail()) / 2);
    }
}
