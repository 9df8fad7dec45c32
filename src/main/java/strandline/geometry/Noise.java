package strandline.geometry;

/** Coherent gradient noise of wavelength about one, in roughly -1..1. It never repeats. */
public final class Noise {
    private static final int DIRECTIONS = 64;
    private static final int COLUMN_PRIME = 0x27D4EB2D;
    private static final int ROW_PRIME = 0x165667B1;
    private static final double[] GRADIENTS = new double[DIRECTIONS * 2];

    static {
        for (int i = 0; i < DIRECTIONS; i++) {
            GRADIENTS[2 * i] = 1.6 * StrictMath.cos(2 * Math.PI * (i + 0.5) / DIRECTIONS);
            GRADIENTS[2 * i + 1] = 1.6 * StrictMath.sin(2 * Math.PI * (i + 0.5) / DIRECTIONS);
        }
    }

    private final int seed;
    private final double shiftX;
    private final double shiftY;

    public Noise(long seed) {
        SeededRandom random = new SeededRandom(seed);
        this.seed = (int) SeededRandom.mix(seed, 1);
        shiftX = random.between(0, 64);
        shiftY = random.between(0, 64);
    }

    /** White noise: 32 well-mixed bits for a lattice point. */
    public int hash(int column, int row) {
        return scrambled((column * COLUMN_PRIME) ^ (row * ROW_PRIME) ^ seed);
    }

    private static int scrambled(int bits) {
        int h = (bits ^ (bits >>> 15)) * 0x2C1B3C6D;
        return (h ^ (h >>> 13)) * 0x297A2D39;
    }

    /** White noise in [0, 1). */
    public double white(int column, int row) {
        return (hash(column, row) >>> 8) * 0x1.0p-24;
    }

    // Written out in full: this is the innermost loop of generating and painting, and short runs never optimise it.
    public double at(double x, double y) {
        double u = x + shiftX;
        double v = y + shiftY;
        int column = (int) u - (u < 0 ? 1 : 0);
        int row = (int) v - (v < 0 ? 1 : 0);
        u -= column;
        v -= row;
        int left = column * COLUMN_PRIME;
        int upper = (row * ROW_PRIME) ^ seed;
        int lower = ((row + 1) * ROW_PRIME) ^ seed;
        int a = (scrambled(left ^ upper) >>> 26) << 1;
        int b = (scrambled((left + COLUMN_PRIME) ^ upper) >>> 26) << 1;
        int c = (scrambled(left ^ lower) >>> 26) << 1;
        int d = (scrambled((left + COLUMN_PRIME) ^ lower) >>> 26) << 1;
        double[] slopes = GRADIENTS;
        double easeU = u * u * u * (u * (u * 6 - 15) + 10);
        double top = slopes[a] * u + slopes[a + 1] * v;
        double bottom = slopes[c] * u + slopes[c + 1] * (v - 1);
        top += (slopes[b] * (u - 1) + slopes[b + 1] * v - top) * easeU;
        bottom += (slopes[d] * (u - 1) + slopes[d + 1] * (v - 1) - bottom) * easeU;
        return top + (bottom - top) * (v * v * v * (v * (v * 6 - 15) + 10));
    }

    public double at(Point point, double wavelength) {
        return at(point.x() / wavelength, point.y() / wavelength);
    }

    /** A sum of octaves, each half the wavelength and {@code gain} times the strength of the last. */
    public double fractal(double x, double y, int octaves, double gain) {
        double sum = 0;
        double strength = 1;
        double u = x;
        double v = y;
        for (int i = 0; i < octaves; i++) {
            sum += strength * at(u, v);
            // Turning each octave hides the lattice.
            double turned = 1.6 * u - 1.2 * v + 17.3;
            v = 1.2 * u + 1.6 * v - 9.1;
            u = turned;
            strength *= gain;
        }
        return sum;
    }

    public double fractal(Point point, double wavelength, int octaves, double gain) {
        return fractal(point.x() / wavelength, point.y() / wavelength, octaves, gain);
    }

    /** Two independent values, as a displacement. */
    public Point drift(Point point, double wavelength, int octaves, double gain) {
        double x = point.x() / wavelength;
        double y = point.y() / wavelength;
        return new Point(fractal(x, y, octaves, gain), fractal(y + 131.7, x - 77.3, octaves, gain));
    }
}
