package strandline.geometry;

import strandline.common.Scalars;

/** The width of a ragged margin around kept ground. New things stay beyond it, or they would trace the ground's ruled edge. */
public final class RaggedMargin {
    public static final double WIDEST_MM = 11;

    private static final double NARROWEST_MM = 0.5;
    private static final double WAVELENGTH_MM = 17;
    private static final Noise WAVES = new Noise(47);

    private RaggedMargin() {}

    /** The point is relative to the world's origin, so that new paper moves no fringe. */
    public static double widthAt(Point point) {
        return Scalars.mix(
                NARROWEST_MM, WIDEST_MM, 0.5 + 0.5 * Math.tanh(1.3 * WAVES.fractal(point, WAVELENGTH_MM, 2, 0.35)));
    }
}
