package strandline.common;

import java.math.BigDecimal;
import java.util.Arrays;

/** Clamping and easing of single numbers. */
public final class Scalars {
    private Scalars() {}

    public static double clamp(double value, double low, double high) {
        return value < low ? low : value > high ? high : value;
    }

    public static int clamp(int value, int low, int high) {
        return Math.max(low, Math.min(high, value));
    }

    public static double mix(double from, double to, double share) {
        return from + (to - from) * share;
    }

    /** Eases from 0 at {@code from} to 1 at {@code to}; either may be the larger. */
    public static double ease(double from, double to, double value) {
        double t = clamp((value - from) / (to - from), 0, 1);
        return t * t * (3 - 2 * t);
    }

    public static double rounded(double value) {
        return Math.round(value * 1000) / 1000.0;
    }

    /** The number as people write it: no exponent, no trailing zeros, the same in every locale. */
    public static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : String.valueOf(value);
    }

    /** The value below which {@code share} of the values lie, or NaN if there are none. */
    public static double quantile(double[] values, double share) {
        if (values.length == 0) return Double.NaN;
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        return sorted[clamp((int) (share * sorted.length), 0, sorted.length - 1)];
    }

    /** Appends the number to three decimals without trailing zeros; far quicker than {@link #plain}. */
    public static StringBuilder appendRounded(StringBuilder text, double value) {
        long thousandths = Math.round(value * 1000);
        if (thousandths < 0) text.append('-');
        text.append(Math.abs(thousandths) / 1000);
        int rest = (int) (Math.abs(thousandths) % 1000);
        if (rest != 0) text.append('.');
        for (int digit = 100; rest != 0; rest %= digit, digit /= 10) text.append(rest / digit);
        return text;
    }
}
