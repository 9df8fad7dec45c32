package strandline.io.importing.raster;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import strandline.geometry.Box;
import strandline.style.Colour;

/** Finds a ruled frame or a margin around a picture: straight edges near all four sides. */
public final class PictureFrameFinder {
    private static final double REACH_SHARE = 0.14;
    /** The lines of one frame are no farther apart than this share of the picture. */
    private static final double BAND_SHARE = 0.035;

    private static final double STRAIGHT_SHARE = 0.8;
    private static final int CONTRAST = 22;

    private PictureFrameFinder() {}

    /** The pixels inside it; all of them if there is none. */
    public static Box inside(BufferedImage image) {
        int width = image.getWidth();
        int height = image.getHeight();
        int[] insets = {
            inset(width, height, (across, along) -> image.getRGB(across, along)),
            inset(height, width, (across, along) -> image.getRGB(along, across)),
            inset(width, height, (across, along) -> image.getRGB(width - 1 - across, along)),
            inset(height, width, (across, along) -> image.getRGB(along, height - 1 - across))
        };
        return Arrays.stream(insets).anyMatch(inset -> inset == 0)
                ? new Box(0, 0, width, height)
                : new Box(insets[0], insets[1], width - insets[2], height - insets[3]);
    }

    private static int inset(int depth, int length, IntBinaryOperator pixel) {
        int found = 0;
        if (Math.min(depth, length) < 100) return 0;
        for (int across = 2;
                across < REACH_SHARE * depth && (found == 0 || across < found + BAND_SHARE * Math.max(depth, length));
                across++) {
            int edges = 0;
            int tried = 0;
            for (int along = (int) (REACH_SHARE * length); along < (1 - REACH_SHARE) * length; along += 2) {
                Colour inner = new Colour(pixel.applyAsInt(across + 2, along));
                tried++;
                if (LandAndSeaColours.apart(inner, new Colour(pixel.applyAsInt(across, along))) > CONTRAST
                        || LandAndSeaColours.apart(inner, new Colour(pixel.applyAsInt(across - 2, along))) > CONTRAST)
                    edges++;
            }
            if (edges > STRAIGHT_SHARE * tried) found = across + 2;
        }
        return found;
    }
}
