package strandline.io.importing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import strandline.io.importing.tables.TableRow;

/** What an import has to tell and to offer. Many notes of one kind are summed up. */
public final class ImportNotes {
    private static final int MOST_ALIKE = 3;
    private static final int MOST_CITED = 5;

    private final Set<String> sentences = new LinkedHashSet<>();
    private final Map<String, List<String>> alike = new LinkedHashMap<>();
    private final Consumer<ImportChoiceOffer> offers;

    public ImportNotes(Consumer<ImportChoiceOffer> offers) {
        this.offers = offers;
    }

    public void add(String sentence) {
        sentences.add(sentence);
    }

    /** One of a kind. {@code what} ends the sentence that begins "40 more". */
    public void addLike(String what, String origin, String sentence) {
        List<String> origins = alike.computeIfAbsent(what, key -> new ArrayList<>());
        origins.add(origin);
        if (origins.size() <= MOST_ALIKE) add(sentence);
    }

    public void offer(ImportChoiceOffer importChoiceOffer) {
        offers.accept(importChoiceOffer);
    }

    public static String counted(long count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }

    public static String listed(Collection<String> names) {
        return names.stream().limit(12).map(TableRow::quoted).collect(Collectors.joining(", "))
                + (names.size() > 12 ? " and " + (names.size() - 12) + " more" : "");
    }

    List<String> all() {
        List<String> all = new ArrayList<>(sentences);
        alike.forEach((what, origins) -> {
            if (origins.size() > MOST_ALIKE)
                all.add((origins.size() - MOST_ALIKE) + " more " + what + ": "
                        + origins.stream()
                                .skip(MOST_ALIKE)
                                .limit(MOST_CITED)
                                .map(origin -> origin.toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(", "))
                        + (origins.size() > MOST_ALIKE + MOST_CITED ? " and others." : "."));
        });
        return all;
    }
}
