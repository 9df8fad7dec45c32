package strandline.document.sheet;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.document.Refusal;

/** Paper sizes and lengths as people write them. */
public final class PaperSizes {
    private static final double MM_PER_INCH = 25.4;
    private static final String NUMBER = "(\\d{1,6}(?:[.,]\\d{1,6})?)";
    private static final Pattern SIZE = Pattern.compile(NUMBER + "\\s*[x×]\\s*" + NUMBER + "\\s*(mm|cm|in)");
    private static final Pattern LENGTH = Pattern.compile(NUMBER + "\\s*(mm|cm|in|pt)?");
    private static final List<String> NAMES = List.of("A0", "A1", "A2", "A3", "A4", "A5", "Letter", "Legal", "Tabloid");
    private static final List<String> SIZES = List.of(
            "1189x841mm",
            "841x594mm",
            "594x420mm",
            "420x297mm",
            "297x210mm",
            "210x148mm",
            "11x8.5in",
            "14x8.5in",
            "17x11in");

    private PaperSizes() {}

    public static List<String> names() {
        return NAMES;
    }

    /** A sheet that shows the same stretch of world whatever its size. Named sizes are landscape unless turned. */
    public static Sheet sheet(String paper, boolean portrait) {
        int named = IntStream.range(0, NAMES.size())
                .filter(i -> NAMES.get(i).equalsIgnoreCase(paper.strip()))
                .findFirst()
                .orElse(-1);
        Matcher size =
                SIZE.matcher(named >= 0 ? SIZES.get(named) : paper.strip().toLowerCase(Locale.ROOT));
        if (!size.matches())
            throw new Refusal("'" + paper + "' is not a paper size; use " + String.join(", ", NAMES)
                    + ", or a size such as 36x24in or 420x297mm.");
        double width = millimetres(size.group(1), size.group(3));
        double height = millimetres(size.group(2), size.group(3));
        try {
            Sheet sheet = portrait
                    ? new Sheet(Math.min(width, height), Math.max(width, height), 1)
                    : new Sheet(width, height, 1);
            return new Sheet(sheet.width(), sheet.height(), Scalars.rounded(1 / sheet.size()));
        } catch (IllegalArgumentException e) {
            throw new Refusal("The paper size " + paper + " cannot be used: " + e.getMessage() + ".", e);
        }
    }

    /** The paper's usual name, or its size. */
    public static String nameOf(Sheet sheet) {
        return NAMES.stream()
                .filter(name ->
                        sheet(name, sheet.height() > sheet.width()).bounds().equals(sheet.bounds()))
                .findFirst()
                .orElse(Scalars.plain(sheet.width()) + "x" + Scalars.plain(sheet.height()) + "mm");
    }

    /** A length such as 10mm or 1in; a bare number is millimetres. */
    public static double length(String text) {
        Matcher length = LENGTH.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!length.matches()) throw new Refusal("'" + text + "' is not a length such as 10mm, 2.5cm or 1in.");
        return millimetres(length.group(1), Objects.requireNonNullElse(length.group(2), "mm"));
    }

    private static double millimetres(String number, String unit) {
        return Double.parseDouble(number.replace(',', '.'))
                * switch (unit) {
                    case "cm" -> 10;
                    case "in" -> MM_PER_INCH;
                    case "pt" -> MM_PER_INCH / 72;
                    default -> 1;
                };
    }
}
