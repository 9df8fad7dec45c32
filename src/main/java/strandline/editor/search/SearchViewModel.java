package strandline.editor.search;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Ranks what can be found against what is typed. */
public final class SearchViewModel {
    private static final int MOST_RESULTS = 10;
    private static final Set<String> FILLERS = Set.of("a", "an", "the", "to", "of", "in", "my", "how", "do", "i");

    private final Supplier<List<SearchEntry>> source;
    private final StringProperty query = new SimpleStringProperty("");
    private final ObservableList<SearchEntry> results = FXCollections.observableArrayList();
    private List<SearchEntry> entries = List.of();

    /** An entry with how many of the typed words it has, and how well. */
    private record Match(SearchEntry entry, long words, int score) {}

    public SearchViewModel(Supplier<List<SearchEntry>> source) {
        this.source = source;
        query.subscribe(this::rank);
    }

    public StringProperty queryProperty() {
        return query;
    }

    public ObservableList<SearchEntry> results() {
        return results;
    }

    /** Gathers what there is to find in the map and the menus as they are now. */
    public void begin() {
        entries = source.get();
        rank();
    }

    /** Lists the entries that have the most of the typed words, so that one unknown word does not spoil a phrase. */
    private void rank() {
        List<String> typed = words(query.get());
        List<String> telling =
                typed.stream().filter(word -> !FILLERS.contains(word)).toList();
        List<Match> matches = entries.stream()
                .map(entry -> match(entry, telling.isEmpty() ? typed : telling))
                .toList();
        long most = Math.max(1, matches.stream().mapToLong(Match::words).max().orElse(0));
        results.setAll(matches.stream()
                .filter(match -> match.words() == most)
                .sorted(Comparator.comparingInt(match -> -match.score()))
                .limit(MOST_RESULTS)
                .map(Match::entry)
                .toList());
    }

    private static Match match(SearchEntry entry, List<String> typed) {
        List<String> title = words(entry.title());
        List<String> synonyms = words(entry.words());
        List<String> detail = words(entry.detail());
        int[] scores = typed.stream()
                .mapToInt(word -> Math.max(
                        score(word, title, 8, 5), Math.max(score(word, synonyms, 9, 3), score(word, detail, 2, 1))))
                .toArray();
        // A synonym outranks a word in a longer title, so "pass" finds the tool before a place called Grey Pass.
        int whole = typed.containsAll(title) ? 4 : 0;
        return new Match(
                entry,
                Arrays.stream(scores).filter(score -> score > 0).count(),
                Arrays.stream(scores).sum() + whole);
    }

    private static int score(String typed, List<String> words, int ifWhole, int ifBegun) {
        if (words.contains(typed) || (typed.endsWith("s") && words.contains(typed.substring(0, typed.length() - 1))))
            return ifWhole;
        return words.stream().anyMatch(word -> word.startsWith(typed)) ? ifBegun : 0;
    }

    /** Without case, accents or punctuation. */
    private static List<String> words(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("[\\p{M}'’]", "")
                .toLowerCase(Locale.ROOT);
        return Arrays.stream(plain.split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
