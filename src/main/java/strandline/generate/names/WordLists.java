package strandline.generate.names;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import strandline.generate.Parameter;

/** Lines in the form {@code key: item, item, item}, from a bundled file or from one {@code [section]} of it. */
final class WordLists {
    private final Map<String, List<String>> lists = new HashMap<>();

    private WordLists() {}

    static WordLists of(String file) {
        WordLists all = new WordLists();
        lines(file).forEach(all::add);
        return all;
    }

    /** By name, in the file's order. */
    static Map<String, WordLists> sections(String file) {
        Map<String, WordLists> sections = new LinkedHashMap<>();
        WordLists current = new WordLists();
        for (String line : lines(file)) {
            if (line.startsWith("[")) {
                current = new WordLists();
                sections.put(line.substring(1, line.indexOf(']')), current);
            } else current.add(line);
        }
        return sections;
    }

    private static List<String> lines(String file) {
        try (InputStream in = Objects.requireNonNull(WordLists.class.getResourceAsStream(file + ".txt"), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void add(String line) {
        int colon = line.indexOf(':');
        lists.computeIfAbsent(line.substring(0, colon), key -> new ArrayList<>())
                .addAll(Parameter.Words.split(line.substring(colon + 1)));
    }

    List<String> get(String key) {
        return Objects.requireNonNull(lists.get(key), key);
    }

    Stream<String> all() {
        return lists.values().stream().flatMap(List::stream);
    }
}
