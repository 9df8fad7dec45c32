package strandline.generate;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import strandline.common.Limits;
import strandline.common.Scalars;
import strandline.document.Keyword;

/** One setting of a generator. The editor's panel, {@code --set}, validation and the listing all come from it. */
public sealed interface Parameter {
    String name();

    /** What the editor calls it. */
    String caption();

    /** Its tooltip, and its line in the listing. */
    String help();

    /** The default, as it is stored. */
    String usual();

    /** The value in a recipe that was saved before there was such a parameter. */
    default String former() {
        return usual();
    }

    /** What may be given, for people. */
    String range();

    /** The value as it is stored; throws {@link IllegalArgumentException} with the reason if it is not allowed. */
    String checked(String value);

    static Amount amount(String name, double min, double max, double usual, String help) {
        return new Amount(name, Keyword.title(name), min, max, usual, Measure.UNSTATED, help);
    }

    static Amount count(String name, int min, int max, int usual, String help) {
        return new Amount(name, Keyword.title(name), min, max, usual, Measure.COUNT, help);
    }

    /** A number in a range. */
    record Amount(String name, String caption, double min, double max, double preset, Measure measure, String help)
            implements Parameter {
        public Amount shownAs(String words, Measure unit) {
            return new Amount(name, words, min, max, preset, unit, help);
        }

        public boolean whole() {
            return measure == Measure.COUNT;
        }

        @Override
        public String usual() {
            return Scalars.plain(preset);
        }

        @Override
        public String range() {
            return Scalars.plain(min) + " to " + Scalars.plain(max) + (measure == Measure.HEIGHT ? " metres" : "");
        }

        @Override
        public String checked(String value) {
            String text = value.strip().replace(',', '.');
            if (!text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?")) {
                throw new IllegalArgumentException(
                        name + " must be a number from " + range() + ", not '" + value + "'");
            }
            double number = Limits.check(name, Double.parseDouble(text), min, max);
            if (whole() && number != Math.rint(number))
                throw new IllegalArgumentException(name + " must be a whole number, not " + text);
            return Scalars.plain(Scalars.rounded(number));
        }
    }

    /** One of a few words; the first is the default. */
    record Choice(String name, String caption, List<String> options, String former, String help) implements Parameter {
        public Choice(String name, List<String> options, String former, String help) {
            this(name, Keyword.title(name), options, former, help);
        }

        public Choice(String name, List<String> options, String help) {
            this(name, options, options.get(0), help);
        }

        /** An option as the editor shows it. */
        public static String title(String option) {
            return switch (option) {
                case "style" -> "As the style";
                case "any" -> "By chance";
                case "if-room" -> "If there is room";
                case "hex-pointy" -> "Hexes, point up";
                case "hex-flat" -> "Hexes, flat top";
                case "mm" -> "Millimetres";
                case "both" -> "Roads and sea lanes";
                default -> Keyword.title(option);
            };
        }

        public Choice shownAs(String words) {
            return new Choice(name, words, options, former, help);
        }

        @Override
        public String usual() {
            return options.get(0);
        }

        @Override
        public String range() {
            return String.join(" | ", options);
        }

        @Override
        public String checked(String value) {
            String word = value.strip().toLowerCase(Locale.ROOT);
            if (!options.contains(word))
                throw new IllegalArgumentException(
                        name + " must be one of " + String.join(", ", options) + ", not '" + value + "'");
            return word;
        }
    }

    /** Free text, empty by default. */
    record Words(String name, String caption, String help) implements Parameter {
        public static final int MAX_CHARACTERS = 200_000;

        @Override
        public String usual() {
            return "";
        }

        @Override
        public String range() {
            return "words, separated by commas";
        }

        @Override
        public String checked(String value) {
            Limits.checkLength(name, value, MAX_CHARACTERS);
            return String.join(", ", split(Normalizer.normalize(value, Normalizer.Form.NFC)));
        }

        /** The words of a list, however it separates them. */
        public static List<String> split(String text) {
            return Arrays.stream(text.split("[,;\\r\\n\\t]"))
                    .map(String::strip)
                    .filter(word -> !word.isEmpty())
                    .toList();
        }
    }
}
