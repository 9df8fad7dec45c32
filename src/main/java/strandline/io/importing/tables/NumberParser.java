package strandline.io.importing.tables;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import strandline.common.Scalars;
import strandline.document.elevation.HeightField;
import strandline.geometry.Point;
import strandline.io.importing.ImportRequest;

/** Reads numbers as people and spreadsheets write them. */
public final class NumberParser {
    private static final Pattern DEGREES = Pattern.compile(
            "(?i)([NSEW]?)([-+]?[\\d.,]+(?:e[-+]?\\d{1,3})?)°?(?:([\\d.,]+)['′])?(?:([\\d.,]+)[\"″])?([NSEW]?)");

    private NumberParser() {}

    /** Takes a decimal point or comma, any minus sign, and degrees with minutes, seconds and a compass letter. */
    public static OptionalDouble parse(String text) {
        Matcher parts = DEGREES.matcher(narrowed(text)
                .replaceAll("[\\s\\u00A0\\u202F\\u200B\\u3000]", "")
                .replace('º', '°')
                .replace('’', '′')
                .replace('”', '″')
                .replaceAll("[−–]", "-")
                .replaceFirst("^'", ""));
        if (!parts.matches()) return OptionalDouble.empty();
        try {
            double whole = plain(parts.group(2));
            double size = Math.abs(whole)
                    + (parts.group(3) == null ? 0 : plain(parts.group(3)) / 60)
                    + (parts.group(4) == null ? 0 : plain(parts.group(4)) / 3600);
            boolean negative = parts.group(2).startsWith("-") || (parts.group(1) + parts.group(5)).matches("(?i)[SW]");
            return Double.isFinite(size) ? OptionalDouble.of(negative ? -size : size) : OptionalDouble.empty();
        } catch (NumberFormatException notOne) {
            return OptionalDouble.empty();
        }
    }

    /** Digits of any script, and the full-width signs of East Asian keyboards, as ASCII. */
    private static String narrowed(String text) {
        StringBuilder plain = new StringBuilder();
        text.codePoints()
                .map(sign -> Character.isDigit(sign)
                        ? '0' + Character.digit(sign, 10)
                        : sign >= '！' && sign <= '～' ? sign - '！' + '!' : sign)
                .forEach(plain::appendCodePoint);
        return plain.toString();
    }

    /** With both marks, the last is the decimal one; a mark that repeats groups thousands. */
    private static double plain(String digits) {
        char last = digits.lastIndexOf(',') > digits.lastIndexOf('.') ? ',' : '.';
        boolean repeats = digits.indexOf(last) != digits.lastIndexOf(last);
        if (repeats && !digits.matches("[-+]?\\d{1,3}([.,]\\d{3})+")) throw new NumberFormatException(digits);
        return Double.parseDouble(
                repeats
                        ? digits.replaceAll("[.,]", "")
                        : digits.replace(last == ',' ? "." : ",", "").replace(',', '.'));
    }

    /** Two heights in metres, as x and y. */
    public static Point range(String text, ImportRequest request) {
        double[] ends = Arrays.stream(text.split("\\.\\.|[,:;]|\\bto\\b", -1))
                .mapToDouble(end -> parse(end.replace("m", "")).orElse(Double.NaN))
                .toArray();
        if (ends.length != 2 || !(ends[0] < ends[1]) || Math.max(-ends[0], ends[1]) > HeightField.LIMIT_METRES) {
            throw request.refusal("'" + text + "' is not a height range such as -500,2000, within "
                    + Scalars.plain(HeightField.LIMIT_METRES) + " m of sea level");
        }
        return new Point(ends[0], ends[1]);
    }
}
