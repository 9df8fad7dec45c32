package strandline.generate.names;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import strandline.geometry.SeededRandom;

/** A naming language: the pieces that its words begin, continue and end with. */
public record NamingLanguage(List<String> starts, List<String> middles, List<String> ends) {
    /** Cuts each word after its first syllable or two, so that the halves can be joined anew. */
    static NamingLanguage like(List<String> words) {
        Pattern syllable = Pattern.compile("(?iu)^(.{2,}?[aeiouyáéíóúäöüаеиоуαεηιου]|.{1,3})(.+)$");
        List<Matcher> cuts =
                words.stream().map(syllable::matcher).filter(Matcher::matches).toList();
        if (cuts.isEmpty()) return new NamingLanguage(words, List.of(), words);
        return new NamingLanguage(
                cuts.stream().map(cut -> cut.group(1)).toList(),
                List.of(),
                cuts.stream().map(cut -> cut.group(2)).toList());
    }

    /** {@code longer} is the chance of a middle syllable. */
    String word(SeededRandom random, double longer) {
        String word = random.pick(starts);
        if (!middles.isEmpty() && random.chance(longer)) word = joined(word, random.pick(middles));
        return capitalised(joined(word, random.pick(ends)));
    }

    /** A word with two beginnings, which {@link #word} seldom or never makes. */
    String compound(SeededRandom random) {
        return capitalised(
                joined(joined(random.pick(starts), random.pick(starts).toLowerCase(Locale.ROOT)), random.pick(ends)));
    }

    /** Whether {@link #word} can come out as this. */
    boolean canMake(String word) {
        return starts.stream()
                .flatMap(start ->
                        Stream.concat(Stream.of(start), middles.stream().map(middle -> joined(start, middle))))
                .filter(head -> word.regionMatches(true, 0, head, 0, head.length()))
                .anyMatch(
                        head -> ends.stream().anyMatch(end -> joined(head, end).equalsIgnoreCase(word)));
    }

    private static String capitalised(String word) {
        int first = word.offsetByCodePoints(0, 1);
        return word.substring(0, first).toUpperCase(Locale.ROOT) + word.substring(first);
    }

    private static String joined(String head, String tail) {
        return head.charAt(head.length() - 1) == tail.charAt(0) ? head + tail.substring(1) : head + tail;
    }
}
