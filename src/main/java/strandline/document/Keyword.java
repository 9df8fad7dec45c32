package strandline.document;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import strandline.common.JsonName;

/** The spelling of constants and tags in files and on the command line: lower case with hyphens. */
public final class Keyword {
    private Keyword() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The {@link JsonName} that a record declares. */
    public static String of(Class<?> type) {
        return Objects.requireNonNull(type.getAnnotation(JsonName.class), type::getName)
                .value();
    }

    public static String of(String camelCase) {
        return camelCase.replaceAll("(?<=[a-z])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
    }

    /** As a heading: "barrier-islands" becomes "Barrier islands". */
    public static String title(String keyword) {
        return keyword.isEmpty()
                ? keyword
                : keyword.substring(0, 1).toUpperCase(Locale.ROOT)
                        + keyword.substring(1).replace('-', ' ');
    }

    public static String title(Enum<?> constant) {
        return title(of(constant));
    }

    public static <E extends Enum<E>> List<String> all(Class<E> type) {
        return Arrays.stream(type.getEnumConstants()).map(Keyword::of).toList();
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String what, String word) {
        int index = all(type).indexOf(word.strip().toLowerCase(Locale.ROOT));
        if (index < 0) throw unknown(what, word, all(type));
        return type.getEnumConstants()[index];
    }

    public static Refusal unknown(String what, String word, Collection<String> known) {
        return new Refusal(
                "There is no " + what + " called '" + word + "'; choose from " + String.join(", ", known) + ".");
    }
}
