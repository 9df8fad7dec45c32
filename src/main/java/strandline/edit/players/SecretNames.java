package strandline.edit.players;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import strandline.document.FeatureInfo;
import strandline.document.MapDocument;

/** The names that players must not read, and the test of whether a text holds one. */
final class SecretNames {
    private final List<String> names;

    private SecretNames(List<String> names) {
        this.names = names;
    }

    static SecretNames of(MapDocument map) {
        return new SecretNames(map.featureInfo().entries().stream()
                .filter(FeatureInfo::hidesName)
                .map(info -> words(info.name()))
                .filter(name -> !name.isBlank())
                .toList());
    }

    /** Whether a text holds a secret name as whole words, however its capitals, accents, spaces and apostrophes were typed. */
    boolean occurIn(String text) {
        return !names.isEmpty() && names.stream().anyMatch(words(text)::contains);
    }

    private static String words(String text) {
        return (" "
                        + Normalizer.normalize(text, Normalizer.Form.NFKD)
                                .replaceAll("[\\p{M}\\p{Cf}]", "")
                                .toLowerCase(Locale.ROOT)
                        + " ")
                .replaceAll("[\\p{P}\\p{Z}\\s`\\u02BC]+", " ");
    }
}
