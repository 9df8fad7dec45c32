package strandline.io.importing.tables;

import java.text.Normalizer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import strandline.document.FeatureInfo;
import strandline.document.ItemId;
import strandline.document.labels.Label;
import strandline.io.importing.ImportNotes;
import strandline.io.importing.ImportOverrides;

/** A row of a table or the properties of a shape: values by {@link ColumnRole#key}, and words for where they came from, such as "Row 7". */
public record TableRow(String origin, Map<String, String> values, ImportOverrides choices) {
    private static final Pattern MARKUP = Pattern.compile(
            "(?i)</(div|p|b|i|u|a|span|em|strong|ul|ol|li|h\\d|iframe|table|font)>|<(br|img|hr|p|div)\\b[^>]*>|&(nbsp|amp|quot|lt|gt|[a-z]{1,2}(acute|grave|uml|quo|dash)|#\\d+);");
    private static final Pattern YES =
            Pattern.compile("(?iu)y|yes|true|1|1[.,]0+|x|✓|✔|capital|port|secret|hidden|wahr|ja|oui|vrai|s[ií]");
    private static final Pattern NO =
            Pattern.compile("(?iu)n|no|false|0|0[.,]0+|[-–—]|none|falsch|nein|non|faux|falso|hidden|secret");
    private static final Pattern OPEN =
            Pattern.compile("(?iu)public|known|visible|open|revealed|players?|all|everyone|not secret");

    /** A terminal's colour codes, and control characters but for tabs and line breaks. */
    private static final Pattern UNSEEN = Pattern.compile("\\e\\[[\\d;]*m|[\\p{Cc}&&[^\\t\\n\\r]]");

    /** The same words give the same text, whichever kind of file they came in. */
    public TableRow {
        Map<String, String> clean = new LinkedHashMap<>();
        values.forEach((key, value) -> clean.put(
                key, Normalizer.normalize(plainlySpaced(UNSEEN.matcher(value).replaceAll("")), Normalizer.Form.NFC)));
        values = Collections.unmodifiableMap(clean);
    }

    /** With no-break spaces as plain ones, and none of no width or at either end. */
    static String plainlySpaced(String text) {
        return text.replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace("\u200B", "")
                .replace("\uFEFF", "")
                .strip();
    }

    /** The first of these keys that has a value. */
    public String get(String... keys) {
        return first(List.of(keys));
    }

    private String first(List<String> keys) {
        return keys.stream()
                .map(key -> values.getOrDefault(key, ""))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    public static List<String> keys(ColumnRole column, ImportOverrides importOverrides) {
        String chosen = importOverrides.columns().get(column);
        return chosen == null
                ? column.headers().stream()
                        .filter(key -> importOverrides.columns().values().stream()
                                .map(ColumnRole::key)
                                .noneMatch(key::equals))
                        .toList()
                : chosen.isEmpty() ? List.of() : List.of(ColumnRole.key(chosen));
    }

    public String get(ColumnRole column) {
        return first(keys(column, choices));
    }

    public boolean isYes(String... keys) {
        return YES.matcher(get(keys)).matches();
    }

    public String name() {
        return cut(get(ColumnRole.NAME).replace('\t', ' '), Label.MAX_CHARACTERS);
    }

    public static String cut(String text, int length) {
        if (text.length() <= length) return text;
        return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length);
    }

    /** A value as a note may quote it. */
    public static String quoted(String text) {
        return "'" + cut(text, 30).replaceAll("\\s", " ") + "'";
    }

    /** Its name, all its notes as plain text, and its secrecy. */
    public FeatureInfo featureInfo(ItemId id, ImportNotes notes) {
        String text = keys(ColumnRole.NOTES, choices).stream()
                .map(key -> plain(values.getOrDefault(key, "")))
                .filter(value -> !value.isEmpty())
                .distinct()
                .collect(Collectors.joining("\n"));
        if (text.length() > FeatureInfo.MAX_NOTES)
            notes.addLike(
                    "have notes that were cut short",
                    origin,
                    origin + " has notes of over " + FeatureInfo.MAX_NOTES + " characters, which were cut short.");
        return new FeatureInfo(
                id,
                name(),
                !name().isEmpty(),
                cut(text, FeatureInfo.MAX_NOTES),
                isSecret(notes),
                false,
                cut(plain(get(ColumnRole.PLAYER_NOTES)), FeatureInfo.MAX_NOTES));
    }

    /** In doubt it is secret, since a secret that is told cannot be taken back. */
    private boolean isSecret(ImportNotes notes) {
        boolean secret = false;
        for (ColumnRole column : List.of(ColumnRole.SECRET, ColumnRole.KNOWN)) {
            for (String key : keys(column, choices)) {
                String value = values.getOrDefault(key, "");
                boolean inverse = column == ColumnRole.KNOWN || key.equals("visibility");
                if (value.isEmpty() || OPEN.matcher(value).matches()) continue;
                boolean plainlySecret = value.matches("(?i)secret|hidden")
                        || (inverse ? NO : YES).matcher(value).matches();
                if (!plainlySecret && (inverse ? YES : NO).matcher(value).matches()) continue;
                if (!plainlySecret)
                    notes.addLike(
                            "have an unknown value for secrecy, and were made secret",
                            origin,
                            origin + " has " + quoted(value) + " for its secrecy, and was made secret.");
                secret = true;
            }
        }
        return secret;
    }

    private static String plain(String text) {
        if (!MARKUP.matcher(text).find()) return text;
        Document page = Jsoup.parseBodyFragment(cut(text, 20 * FeatureInfo.MAX_NOTES));
        page.select("iframe, script, style").remove();
        page.select("p, div, li, tr, h1, h2, h3, h4")
                .forEach(block -> block.prependText("\n").appendText("\n"));
        return page.body()
                .wholeText()
                .replace('\u00A0', ' ')
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }
}
