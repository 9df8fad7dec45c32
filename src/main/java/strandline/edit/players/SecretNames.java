package strandline.edit.players;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import strandline.document.FeatureInfo;
import strandline.document.MapDocument;

/** The secret names of a map, and the test of whether a text holds one. */
final class SecretNames {
    private final Map<String, FoldedText> names = new TreeMap<>();

    private SecretNames() {}

    static SecretNames of(MapDocument map) {
        SecretNames secrets = new SecretNames();
        for (FeatureInfo info : map.featureInfo().entries())
            if (info.hidesName()) secrets.names.put(info.plainName(), new FoldedText(info.name()));
        return secrets;
    }

    /** See {@link FoldedText#holds} for the rule. */
    boolean occurIn(String text) {
        return !names.isEmpty() && names.values().stream().anyMatch(new FoldedText(text)::holds);
    }

    /** A secret name that is too short to withhold the text for, but that the text may have been made from. */
    Optional<String> resembledBy(String text) {
        FoldedText folded = new FoldedText(text);
        return names.entrySet().stream()
                .filter(name -> folded.resembles(name.getValue()))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
