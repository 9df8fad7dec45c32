package strandline.common;

import org.jspecify.annotations.Nullable;

/** Checks on numbers and text that come from outside, worded for the person who wrote them. */
public final class Limits {
    private Limits() {}

    public static double check(String name, double value, double low, double high) {
        if (!(value >= low && value <= high)) {
            throw new IllegalArgumentException(name + " must be from " + Scalars.plain(low) + " to "
                    + Scalars.plain(high) + ", not " + Scalars.plain(value));
        }
        return value;
    }

    public static void checkIfGiven(String name, @Nullable Double value, double low, double high) {
        if (value != null) check(name, value, low, high);
    }

    public static void checkLength(String name, String text, int most) {
        if (text.length() > most) throw new IllegalArgumentException(name + " is longer than " + most + " characters");
    }
}
