package strandline.io.importing.raster;

import java.awt.Color;
import strandline.style.Colour;

/** What a colour says about land and sea. */
public final class LandAndSeaColours {
    private LandAndSeaColours() {}

    public static int chroma(Colour colour) {
        return Math.max(colour.red(), Math.max(colour.green(), colour.blue()))
                - Math.min(colour.red(), Math.min(colour.green(), colour.blue()));
    }

    static double degrees(Colour colour) {
        return 360 * Color.RGBtoHSB(colour.red(), colour.green(), colour.blue(), null)[0];
    }

    /** From sea green to navy. */
    public static boolean isWatery(Colour colour) {
        return chroma(colour) >= 10 && degrees(colour) >= 158 && degrees(colour) <= 255;
    }

    public static double light(Colour colour) {
        return PictureFile.luma(colour.red(), colour.green(), colour.blue());
    }

    /** The largest difference in any channel. */
    public static int apart(Colour one, Colour other) {
        return Math.max(
                Math.abs(one.red() - other.red()),
                Math.max(Math.abs(one.green() - other.green()), Math.abs(one.blue() - other.blue())));
    }

    public static boolean alike(Colour one, Colour other) {
        return apart(one, other) < 10;
    }
}
