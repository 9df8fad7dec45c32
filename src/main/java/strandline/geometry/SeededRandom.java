package strandline.geometry;

import java.util.List;

/**
 * Seeded randomness (SplitMix64), the same on every JDK. Key a fresh instance on an id or a position rather than
 * share one stream, so that an edit in one place cannot change a roll in another.
 */
public final class SeededRandom {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;
    private final long seed;
    private long state;

    public SeededRandom(long seed) {
        this.seed = seed;
        state = seed;
    }

    public static SeededRandom of(String seed) {
        return new SeededRandom(mix(0, seed));
    }

    public static long mix(long seed, long value) {
        long z = (seed ^ (seed >>> 29)) * 0xD1342543DE82EF95L + (value + 1) * GOLDEN;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }

    public static long mix(long seed, String text) {
        long hash = seed;
        for (int i = 0; i < text.length(); i++) hash = mix(hash, text.charAt(i));
        return hash;
    }

    public static long mix(long seed, Point at) {
        return mix(mix(seed, Math.round(at.x() * 1000)), Math.round(at.y() * 1000));
    }

    /** Independent dice for a purpose, unaffected by how often these have been rolled. */
    public SeededRandom keyed(String key) {
        return new SeededRandom(mix(seed, key));
    }

    public SeededRandom keyed(long key) {
        return new SeededRandom(mix(seed, key));
    }

    public SeededRandom keyed(Point at) {
        return new SeededRandom(mix(seed, at));
    }

    public Noise noise(String key) {
        return new Noise(mix(seed, key));
    }

    /** Six letters and digits that stand for the seed, for ids. */
    public String tag() {
        return Long.toString(Long.remainderUnsigned(mix(seed, 0), 2_176_782_336L) + 2_176_782_336L, 36)
                .substring(1);
    }

    /** Uniform in [0, 1). */
    public double next() {
        state += GOLDEN;
        return (mix(0, state) >>> 11) * 0x1.0p-53;
    }

    public double between(double low, double high) {
        return low + (high - low) * next();
    }

    public double spread(double reach) {
        return between(-reach, reach);
    }

    /** A whole number from {@code low} to {@code high}, both included. */
    public int roll(int low, int high) {
        return low + (int) (next() * (high - low + 1));
    }

    public boolean chance(double probability) {
        return next() < probability;
    }

    public int sign() {
        return chance(0.5) ? 1 : -1;
    }

    public double angle() {
        return between(0, 2 * Math.PI);
    }

    public double gaussian() {
        return Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(angle());
    }

    public <T> T pick(List<T> options) {
        return options.get(roll(0, options.size() - 1));
    }
}
