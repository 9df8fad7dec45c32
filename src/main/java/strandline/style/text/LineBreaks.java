package strandline.style.text;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Breaks a name or a long title into a few even lines. */
public final class LineBreaks {
    /** With one or two lines, each holds about this many characters. Each further line lets every line hold half this many more. */
    private static final int ONE_LINE = 28;

    private static final int MOST_LINES = 5;

    private LineBreaks() {}

    /** A text that is short, or has line breaks of its own, is left as it is. */
    public static String evenly(String text) {
        if (text.length() <= ONE_LINE || text.contains("\n")) return text;
        int lines = 2;
        while (lines < MOST_LINES && text.length() > ONE_LINE * lines * (1 + (lines - 2) / 2.0)) {
            lines++;
        }
        StringBuilder broken = new StringBuilder(text);
        for (int line = 1; line < lines; line++) {
            int goal = text.length() * line / lines;
            IntStream.range(0, text.length())
                    .filter(i -> broken.charAt(i) == ' ')
                    .boxed()
                    .min(Comparator.comparingInt(i -> Math.abs(i - goal)))
                    .ifPresent(space -> broken.setCharAt(space, '\n'));
        }
        return broken.toString();
    }

    /** Broken at the space nearest its middle. One word, or a text with line breaks of its own, is left as it is. */
    public static String inTwo(String text) {
        if (text.contains("\n")) return text;
        return IntStream.range(1, text.length() - 1)
                .filter(i -> text.charAt(i) == ' ')
                .boxed()
                .min(Comparator.comparingInt(i -> Math.abs(2 * i - text.length())))
                .map(space -> text.substring(0, space) + "\n" + text.substring(space + 1))
                .orElse(text);
    }
}
