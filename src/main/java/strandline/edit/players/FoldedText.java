package strandline.edit.players;

import java.text.Normalizer;
import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A text reduced to its letters and digits, without capitals or accents, so that a name can be found however it was typed.
 * It remembers where its words begin.
 */
final class FoldedText {
    /** A name this long is rarely the start of an ordinary word, as "Ash" is of "ashore". */
    private static final int LETTERS_TO_START_A_WORD = 5;

    /** A name this long is rarely inside an ordinary word, as "Aster" is in "monastery". */
    private static final int LETTERS_TO_BE_INSIDE_A_WORD = 6;

    /** Shorter names start or end so many words that a warning would be noise. */
    private static final int LETTERS_TO_RESEMBLE = 3;

    /** Letters that Unicode does not split into a plain letter and an accent. */
    private static final Map<String, String> PLAIN_LETTERS = Map.of(
            "ø", "o", "ł", "l", "đ", "d", "ð", "d", "ħ", "h", "ŧ", "t", "æ", "ae", "œ", "oe", "þ", "th", "ß", "ss");

    /** Scripts in which no space need follow a name. */
    private static final Set<Character.UnicodeScript> UNSPACED = Set.of(
            Character.UnicodeScript.HAN,
            Character.UnicodeScript.HIRAGANA,
            Character.UnicodeScript.KATAKANA,
            Character.UnicodeScript.HANGUL,
            Character.UnicodeScript.THAI,
            Character.UnicodeScript.LAO,
            Character.UnicodeScript.KHMER,
            Character.UnicodeScript.MYANMAR);

    private static final Pattern ACCENTS_AND_INVISIBLES = Pattern.compile("[\\p{M}\\p{Cf}]");

    private final String letters;

    /** Positions in {@link #letters} that follow a space or punctuation, with the start and the end. */
    private final BitSet breaks = new BitSet();

    /** The breaks, and where a capital follows a small letter or a digit meets a letter, as in "NorthAsh2". */
    private final BitSet edges = new BitSet();

    private final BitSet capitals = new BitSet();

    FoldedText(String text) {
        StringBuilder folded = new StringBuilder();
        String bare = ACCENTS_AND_INVISIBLES
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        int previous = ' ';
        for (int letter : bare.codePoints().toArray()) {
            int at = folded.length();
            if (isBreak(letter)) {
                breaks.set(at);
            } else {
                capitals.set(at, Character.isUpperCase(letter));
                edges.set(
                        at,
                        (Character.isUpperCase(letter) && Character.isLowerCase(previous))
                                || Character.isLetter(letter) != Character.isLetter(previous));
                // Through upper case, so that a dotless i and a final sigma fold too.
                String small = Character.toString(Character.toLowerCase(Character.toUpperCase(letter)));
                folded.append(PLAIN_LETTERS.getOrDefault(small, small));
            }
            previous = letter;
        }
        letters = folded.toString();
        breaks.set(0);
        breaks.set(letters.length());
        edges.or(breaks);
    }

    /** A pictograph counts as a letter, since it may be the whole of a name. U+02BC is an apostrophe that Unicode calls a letter. */
    private static boolean isBreak(int letter) {
        return letter == 0x02BC
                || !(Character.isLetterOrDigit(letter) || Character.getType(letter) == Character.OTHER_SYMBOL);
    }

    /** Whether this text holds a name as whole words or, if the name is long enough, as part of a word. */
    boolean holds(FoldedText name) {
        int length = name.letters.length();
        boolean unspaced = length > 1 && UNSPACED.contains(Character.UnicodeScript.of(name.letters.codePointAt(0)));
        return positionsOf(name).anyMatch(at -> {
            boolean starts = edges.get(at);
            boolean whole = starts && edges.get(at + length);
            // "Black Water" is Blackwater, but "to me" is not Tome, nor "the rascal" Theras.
            if (splits(name, at)) return whole && length >= LETTERS_TO_BE_INSIDE_A_WORD;
            return whole || unspaced || length >= (starts ? LETTERS_TO_START_A_WORD : LETTERS_TO_BE_INSIDE_A_WORD);
        });
    }

    /** Whether a capitalised word starts or ends with a name, as "Ashford" does with "Ash". */
    boolean resembles(FoldedText name) {
        int length = name.letters.length();
        return length >= LETTERS_TO_RESEMBLE
                && positionsOf(name)
                        .anyMatch(at -> !splits(name, at)
                                && (edges.get(at) || edges.get(at + length))
                                && capitals.get(edges.previousSetBit(at)));
    }

    /** Whether this text has a break inside the name where the name has none. */
    private boolean splits(FoldedText name, int at) {
        BitSet own = breaks.get(at, at + name.letters.length());
        own.andNot(name.edges);
        return !own.isEmpty();
    }

    private IntStream positionsOf(FoldedText name) {
        return name.letters.isEmpty()
                ? IntStream.empty()
                : IntStream.iterate(
                        letters.indexOf(name.letters), at -> at >= 0, at -> letters.indexOf(name.letters, at + 1));
    }
}
