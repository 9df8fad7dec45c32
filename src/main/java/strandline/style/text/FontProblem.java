package strandline.style.text;

import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Why some of a text is not drawn in the font that was asked for.
 *
 * @param detail the cause, as a clause that can follow the text
 */
public record FontProblem(Kind kind, String detail) {
    /** What the reader sees. */
    public enum Kind {
        /** An empty box stands for a character. */
        BOX,
        /** Letters are drawn in another font. */
        OTHER_FONT
    }

    static FontProblem box(String letter) {
        String codes = letter.codePoints()
                .mapToObj(code -> String.format(Locale.ROOT, "U+%04X", code))
                .collect(Collectors.joining(" "));
        return new FontProblem(Kind.BOX, "no font has an outline for " + codes + ", so it is drawn as a box");
    }

    static FontProblem lacking(String wanted, String letter, String used) {
        return new FontProblem(Kind.OTHER_FONT, wanted + " lacks " + letter + ", so " + used + " stands in");
    }

    static FontProblem unavailable(String wanted, String used) {
        return new FontProblem(Kind.OTHER_FONT, wanted + " is not available, so " + used + " stands in");
    }
}
