package strandline.style;

import org.jspecify.annotations.Nullable;
import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.geometry.Box;
import strandline.geometry.Motion;
import strandline.geometry.Point;

/**
 * How one symbol departs from its usual drawing. It is mirrored and turned about the middle of its upright bounds.
 *
 * @param flipped left and right are swapped, before it is turned
 * @param turn in degrees clockwise
 */
public record SymbolLook(
        boolean flipped, double turn, @Nullable Colour tint) {
    public static final SymbolLook PLAIN = new SymbolLook(false, 0, null);

    public SymbolLook {
        turn = Scalars.rounded(Math.IEEEremainder(Limits.check("turn", turn, -360, 360), 360)) + 0.0;
        tint = tint == null || !tint.isVisible() ? null : tint;
    }

    /** Files leave out a plain look. */
    public @Nullable SymbolLook stored() {
        return equals(PLAIN) ? null : this;
    }

    public Motion motion(Box upright) {
        return new Motion(upright.centre(), Point.ZERO, turn, 1, flipped);
    }

    public Box bounds(Box upright) {
        return turn == 0 ? upright : motion(upright).around(upright);
    }

    /** A colour of the symbol under the tint. Dark stays dark, so that outlines and shading still show. */
    public Colour tinted(Colour own) {
        if (tint == null) return own;
        double light = (0.3 * own.red() + 0.59 * own.green() + 0.11 * own.blue()) / 255;
        int shaded = Colour.blend(0xFF000000, tint.opaque().argb(), Math.min(1, 0.3 + 0.9 * light));
        int mixed = Colour.blend(own.opaque().argb(), shaded, 0.8 * tint.opacity());
        return new Colour((own.argb() & 0xFF000000) | (mixed & 0xFFFFFF));
    }
}
