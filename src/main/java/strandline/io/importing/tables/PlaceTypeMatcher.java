package strandline.io.importing.tables;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import strandline.document.Keyword;
import strandline.document.places.PlaceType;

/** Finds the nearest of our types for what a table calls a place. */
public final class PlaceTypeMatcher {
    /** The types that have other words, in the order in which they are tried. */
    private static final List<PlaceType> WITH_WORDS = Arrays.stream(PlaceType.values())
            .filter(type -> !type.traits().importWords().isEmpty())
            .sorted(Comparator.comparingInt(type -> type.traits().importOrder()))
            .toList();

    private PlaceTypeMatcher() {}

    public static Optional<PlaceType> of(String text) {
        String plain = TableRow.cut(text, 100).toLowerCase(Locale.ROOT);
        List<String> words = Stream.concat(
                        Stream.of(plain.replaceAll("\\P{L}+", "-")), Arrays.stream(plain.split("\\P{L}+")))
                .flatMap(word -> Stream.of(word, word.replaceFirst("ies$", "y").replaceFirst("s$", "")))
                .toList();
        return Stream.concat(
                        Arrays.stream(PlaceType.values())
                                .filter(type -> words.subList(0, 2).contains(Keyword.of(type))),
                        Stream.concat(
                                WITH_WORDS.stream()
                                        .filter(type -> words.stream()
                                                .anyMatch(word -> word.matches(
                                                                type.traits().importWords())
                                                        || word.equals(Keyword.of(type)))),
                                Arrays.stream(PlaceType.values()).filter(type -> words.contains(Keyword.of(type)))))
                .findFirst();
    }
}
