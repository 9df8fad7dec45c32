package strandline.generate.names;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import strandline.geometry.Dice;

/** A naming language: the pieces that its words begin, continue and end with. */
record Culture(List<String> starts, List<String> middles, List<String> ends) {
    static final List<String> NAMES =
            List.of("northern", "highland", "shire", "southern", "desert", "ocean", "classical", "steppe");

    static Culture named(String name) {
        WordLists lists = new WordLists(name);
        return new Culture(lists.get("starts"), lists.get("middles"), lists.get("ends"));
    }

    /** Cuts each word after its first syllable or two, so that the halves can be joined anew. */
    static Culture like(List<String> words) {
        Pattern syllable = Pattern.compile("(?iu)^(.{2,}?[aeiouyáéíóúäöüаеиоуαεηιου]|.{1,3})(.+)$");
        List<Matcher> cuts =
                words.stream().map(syllable::matcher).filter(Matcher::matches).toList();
        if (cuts.isEmpty()) return new Culture(words, List.of(), words);
        return new Culture(
                cuts.stream().map(cut -> cut.group(1)).toList(),
                List.of(),
                cuts.stream().map(cut -> cut.group(2)).toList());
    }

    /** {@code longer} is the chance of a middle syllable. */
    String word(Dice dice, double longer) {
        String word = dice.pick(starts);
        if (!middles.isEmpty() && dice.chance(longer)) word = joined(word, dice.pick(middles));
        word = joined(word, dice.pick(ends));
        int first = word.offsetByCodePoints(0, 1);
        return word.substring(0, first).toUpperCase(Locale.ROOT) + word.substring(first);
    }

    private static String joined(String head, String tail) {
        return head.charAt(head.length() - 1) == tail.charAt(0) ? head + tail.substring(1) : head + tail;
    }
}
