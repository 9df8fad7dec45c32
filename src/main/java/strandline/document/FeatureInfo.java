package strandline.document;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import strandline.common.Limits;
import strandline.document.labels.Label;

/**
 * What is known of one feature, apart from its shape and from how a sheet letters it.
 *
 * @param name empty if it has none; a line break is where its label breaks
 * @param given whether the mapmaker chose the name, so that no dice may change it
 * @param notes the referee's, which players never see
 * @param secret players learn nothing of the feature
 * @param secretName players see the feature, but not its name
 */
public record FeatureInfo(
        ItemId id,
        String name,
        boolean given,
        String notes,
        boolean secret,
        boolean secretName,
        @Nullable String playerNotes) {
    public static final int MAX_NOTES = 20_000;

    public FeatureInfo {
        Limits.checkLength("a name", name, Label.MAX_CHARACTERS);
        Limits.checkLength("the notes", notes, MAX_NOTES);
        playerNotes = playerNotes == null || playerNotes.isEmpty() ? null : playerNotes;
        if (playerNotes != null) Limits.checkLength("the players' notes", playerNotes, MAX_NOTES);
    }

    public static FeatureInfo none(ItemId id) {
        return new FeatureInfo(id, "", false, "", false, false, null);
    }

    public FeatureInfo named(String other, boolean byHand) {
        return new FeatureInfo(id, other, byHand, notes, secret, secretName, playerNotes);
    }

    public FeatureInfo withNotes(String other) {
        return new FeatureInfo(id, name, given, other, secret, secretName, playerNotes);
    }

    /** The players' notes; empty if there are none. */
    public String playerNotesOrEmpty() {
        return Objects.requireNonNullElse(playerNotes, "");
    }

    public FeatureInfo withPlayerNotes(String other) {
        return new FeatureInfo(id, name, given, notes, secret, secretName, other);
    }

    public boolean hasNotes() {
        return !notes.isEmpty() || playerNotes != null;
    }

    public FeatureInfo withSecret(boolean hidden) {
        return new FeatureInfo(id, name, given, notes, hidden, secretName, playerNotes);
    }

    public FeatureInfo withSecretName(boolean hidden) {
        return new FeatureInfo(id, name, given, notes, secret, hidden, playerNotes);
    }

    /** The same, said of another feature. */
    public FeatureInfo withId(ItemId other) {
        return new FeatureInfo(other, name, given, notes, secret, secretName, playerNotes);
    }

    public boolean hidesName() {
        return secret || secretName;
    }

    /** The name on one line. */
    public String plainName() {
        return Label.onOneLine(name);
    }
}
