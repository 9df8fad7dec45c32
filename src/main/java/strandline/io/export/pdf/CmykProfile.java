package strandline.io.export.pdf;

import java.awt.color.CMMException;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.color.ProfileDataException;
import java.awt.image.BufferedImage;
import java.awt.image.ColorConvertOp;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;
import java.nio.file.Path;
import java.util.Arrays;
import strandline.document.Refusal;
import strandline.draw.raster.Rasteriser;
import strandline.io.files.TextFile;

/** A print shop's CMYK profile, as a table from screen colours to inks. */
public final class CmykProfile {
    private static final long MAX_BYTES = 32 << 20;
    private static final int STEPS = 33;

    private final byte[] profile;
    private final ICC_ColorSpace space;
    private final byte[] inks;

    public CmykProfile(Path file) {
        profile = TextFile.bytes(file, MAX_BYTES);
        try {
            space = new ICC_ColorSpace(ICC_Profile.getInstance(profile));
            if (space.getType() != ColorSpace.TYPE_CMYK
                    || space.getProfile().getProfileClass() != ICC_Profile.CLASS_OUTPUT)
                throw new Refusal(
                        "Cannot use " + file + ": it is not a printer's CMYK profile; ask the shop for theirs.");
            WritableRaster screen = Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, STEPS * STEPS, STEPS, 3, null);
            for (int i = 0; i < STEPS * STEPS * STEPS; i++)
                screen.setPixel(i % (STEPS * STEPS), i / (STEPS * STEPS), new int[] {
                    level(i / (STEPS * STEPS)), level(i / STEPS % STEPS), level(i % STEPS)
                });
            WritableRaster printed =
                    Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, STEPS * STEPS, STEPS, 4, null);
            new ColorConvertOp(ColorSpace.getInstance(ColorSpace.CS_sRGB), space, null).filter(screen, printed);
            inks = ((DataBufferByte) printed.getDataBuffer()).getData();
        } catch (IllegalArgumentException | CMMException | ProfileDataException e) {
            throw new Refusal("Cannot use " + file + ": it is not an ICC profile, or it is damaged.", e);
        }
    }

    private static int level(int step) {
        return Math.round(255f * step / (STEPS - 1));
    }

    byte[] profile() {
        return profile;
    }

    /** PDF/X-1a is older than version 4 of the profiles' format. */
    public boolean isTooNew() {
        return space.getProfile().getMajorVersion() > 2;
    }

    /** Writes a colour's four inks, from between the corners of its cube of the table. */
    void separate(int rgb, byte[] out, int at) {
        int red = ((rgb >> 16) & 255) * (STEPS - 1);
        int green = ((rgb >> 8) & 255) * (STEPS - 1);
        int blue = (rgb & 255) * (STEPS - 1);
        int corner = 4
                * ((Math.min(red / 255, STEPS - 2) * STEPS + Math.min(green / 255, STEPS - 2)) * STEPS
                        + Math.min(blue / 255, STEPS - 2));
        // Each of these holds how far along its axis the colour lies, and under that the axis's stride.
        int one = ((red - 255 * Math.min(red / 255, STEPS - 2)) << 16) | (4 * STEPS * STEPS);
        int two = ((green - 255 * Math.min(green / 255, STEPS - 2)) << 16) | (4 * STEPS);
        int three = ((blue - 255 * Math.min(blue / 255, STEPS - 2)) << 16) | 4;
        int most = Math.max(one, Math.max(two, three));
        int least = Math.min(one, Math.min(two, three));
        int middle = one ^ two ^ three ^ most ^ least;
        int second = corner + (most & 0xFFFF);
        int third = second + (middle & 0xFFFF);
        int last = third + (least & 0xFFFF);
        for (int ink = 0; ink < 4; ink++)
            out[at + ink] = (byte) (((255 - (most >> 16)) * (inks[corner + ink] & 255)
                            + ((most >> 16) - (middle >> 16)) * (inks[second + ink] & 255)
                            + ((middle >> 16) - (least >> 16)) * (inks[third + ink] & 255)
                            + (least >> 16) * (inks[last + ink] & 255)
                            + 127)
                    / 255);
    }

    /** Changes a picture to how it will look in those inks. */
    public void proof(BufferedImage image) {
        int[] pixels = Rasteriser.pixels(image);
        WritableRaster printed =
                Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, image.getWidth(), image.getHeight(), 4, null);
        byte[] plates = ((DataBufferByte) printed.getDataBuffer()).getData();
        for (int i = 0; i < pixels.length; i++) separate(pixels[i], plates, 4 * i);
        WritableRaster screen =
                Raster.createInterleavedRaster(DataBuffer.TYPE_BYTE, image.getWidth(), image.getHeight(), 3, null);
        new ColorConvertOp(space, ColorSpace.getInstance(ColorSpace.CS_sRGB), null).filter(printed, screen);
        byte[] seen = ((DataBufferByte) screen.getDataBuffer()).getData();
        Arrays.setAll(
                pixels,
                i -> 0xFF000000
                        | ((seen[3 * i] & 255) << 16)
                        | ((seen[3 * i + 1] & 255) << 8)
                        | (seen[3 * i + 2] & 255));
    }
}
