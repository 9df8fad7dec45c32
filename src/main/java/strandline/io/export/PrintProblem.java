package strandline.io.export;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.labels.Label;

/**
 * One thing that will come out badly in an export.
 *
 * @param sheet the id of the sheet that it is on
 * @param item the label, place or piece of furniture to show, or {@link ItemId#NONE}
 * @param detail what to add about this one; may be empty
 */
public record PrintProblem(Kind kind, String sheet, ItemId item, String text, String detail) {
    private static final int NAMED_IN_A_NOTE = 3;
    private static final int LETTERS_QUOTED = 40;

    /** The worst comes first. */
    public enum Kind {
        BOX("with a character that cannot be drawn"),
        LEFT_OUT("left out for lack of room"),
        COLLISION("placed by hand over another"),
        NEAR_TRIM("within " + Scalars.plain(PrintCheck.TRIM_SAFETY_MM) + " mm of the trim, where a shop may cut"),
        SMALL_PRINT("under " + Scalars.plain(PrintCheck.LEAST_POINTS) + " pt"),
        FEW_PIXELS("under " + Scalars.plain(PrintCheck.LEAST_PIXELS) + " pixels high"),
        OTHER_FONT("with a change of font");

        private final String phrase;

        Kind(String phrase) {
            this.phrase = phrase;
        }

        /** Such as "12 texts under 6 pt". */
        public String heading(int count) {
            String noun = this == LEFT_OUT || this == COLLISION ? " name" : " text";
            return count + noun + (count == 1 ? " " : "s ") + phrase;
        }
    }

    /** The text in quotes, shortened if it is long. */
    static String quoted(String text) {
        String line = Label.onOneLine(text);
        boolean whole = line.codePointCount(0, line.length()) <= LETTERS_QUOTED;
        return "“" + (whole ? line : line.substring(0, line.offsetByCodePoints(0, LETTERS_QUOTED)) + "…") + "”";
    }

    public String description() {
        return quoted(text) + (detail.isEmpty() ? "" : " (" + detail + ")");
    }

    public static Map<Kind, List<PrintProblem>> byKind(List<PrintProblem> problems) {
        return problems.stream().collect(Collectors.groupingBy(PrintProblem::kind, TreeMap::new, Collectors.toList()));
    }

    /** One line for each kind, with a count and the first few. */
    static List<String> notes(List<PrintProblem> problems) {
        return byKind(problems).entrySet().stream()
                .map(entry -> note(entry.getKey(), entry.getValue()))
                .toList();
    }

    private static String note(Kind kind, List<PrintProblem> all) {
        int more = all.size() - NAMED_IN_A_NOTE;
        return "Warning: " + kind.heading(all.size()) + ": "
                + all.stream()
                        .limit(NAMED_IN_A_NOTE)
                        .map(PrintProblem::description)
                        .collect(Collectors.joining(", "))
                + (more > 0 ? " and " + more + " more." : ".");
    }
}
