package strandline.style;

import java.util.HexFormat;
import strandline.common.Scalars;

/** An sRGB colour with straight alpha, written {@code #rrggbb} or {@code #rrggbbaa}. */
public record Colour(int argb) {
    public static final Colour NONE = new Colour(0);
    public static final Colour WHITE = new Colour(0xFFFFFFFF);

    public static Colour parse(String text) {
        String hex = text.strip();
        if (!hex.matches("#([0-9a-fA-F]{6}|[0-9a-fA-F]{8})")) {
            throw new IllegalArgumentException("'" + text + "' is not a colour such as #a1b2c3 or #a1b2c380");
        }
        int alpha = hex.length() == 9 ? Integer.parseInt(hex.substring(7), 16) : 255;
        return new Colour((alpha << 24) | Integer.parseInt(hex.substring(1, 7), 16));
    }

    public int alpha() {
        return argb >>> 24;
    }

    public int red() {
        return (argb >> 16) & 255;
    }

    public int green() {
        return (argb >> 8) & 255;
    }

    public int blue() {
        return argb & 255;
    }

    public double opacity() {
        return alpha() / 255.0;
    }

    public boolean isVisible() {
        return alpha() > 0;
    }

    public Colour faded(double share) {
        return new Colour(((int) Math.round(alpha() * Scalars.clamp(share, 0, 1)) << 24) | (argb & 0xFFFFFF));
    }

    public Colour opaque() {
        return new Colour(argb | 0xFF000000);
    }

    /** This colour laid over an opaque one, at a share of its own opacity. */
    public int over(int below, double share) {
        return blend(below, argb | 0xFF000000, (argb >>> 24) * share * (1 / 255.0));
    }

    public Colour towards(Colour other, double share) {
        return new Colour(blend(argb, other.argb, share));
    }

    public static int blend(int from, int to, double share) {
        int weight = (int) (share * 256 + 0.5);
        return weight <= 0 ? from : weight >= 256 ? to : blend256(from, to, weight);
    }

    /** Blends two channels at a time, with a weight from 0 to 256. */
    public static int blend256(int from, int to, int weight) {
        int redBlue = ((from & 0xFF00FF) * (256 - weight) + (to & 0xFF00FF) * weight + 0x800080) >>> 8;
        int alphaGreen = ((from >>> 8) & 0xFF00FF) * (256 - weight) + ((to >>> 8) & 0xFF00FF) * weight + 0x800080;
        return (redBlue & 0xFF00FF) | (alphaGreen & 0xFF00FF00);
    }

    public String hex() {
        return "#" + HexFormat.of().toHexDigits(argb).substring(2);
    }

    @Override
    public String toString() {
        return alpha() == 255 ? hex() : hex() + HexFormat.of().toHexDigits((byte) alpha());
    }
}
