package strandline.generate.names;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** The well-known places, real and fictional, whose names must not come up by chance. */
final class FamousPlaces {
    private static final Set<String> NAMES =
            WordLists.of("famous-places").all().map(FamousPlaces::letters).collect(Collectors.toUnmodifiableSet());

    private FamousPlaces() {}

    static boolean include(String name) {
        return NAMES.contains(letters(name));
    }

    private static String letters(String name) {
        return Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replaceAll("\\P{L}", "");
    }
}
