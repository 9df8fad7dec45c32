package strandline.style;

import java.util.List;

/** A stop of a colour ramp, at a height or depth in metres. */
public record ColourStop(double metres, Colour colour) {
    /** The ramp's colour at a level, with alpha; an empty ramp is clear. */
    public static int at(List<ColourStop> ramp, double metres) {
        if (ramp.isEmpty()) return 0;
        ColourStop below = ramp.get(0);
        for (int i = 1; i < ramp.size() && metres > below.metres; i++) {
            ColourStop above = ramp.get(i);
            if (metres < above.metres)
                return Colour.blend(
                        below.colour.argb(),
                        above.colour.argb(),
                        (metres - below.metres) / (above.metres - below.metres));
            below = above;
        }
        return below.colour.argb();
    }

    static List<ColourStop> checked(List<ColourStop> ramp) {
        for (int i = 1; i < ramp.size(); i++) {
            if (!(ramp.get(i).metres > ramp.get(i - 1).metres))
                throw new IllegalArgumentException("tints must be listed by rising metres");
        }
        return List.copyOf(ramp);
    }
}
