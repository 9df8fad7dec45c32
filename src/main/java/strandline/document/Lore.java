package strandline.document;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import strandline.document.labels.Label;
import strandline.geometry.Limits;

/**
 * What is known of one feature, apart from its shape and from how a sheet letters it.
 *
 * @param name empty if it has none; a line break is where its label breaks
 * @param given whether the mapmaker chose the name, so that no dice may change it
 * @param notes the referee's, which players never see
 * @param secret players learn nothing of the feature
 * @param secretName players see the feature, but not its name
 */
public record Lore(
        String id,
        String name,
        boolean given,
        String notes,
        boolean secret,
        boolean secretName,
        @Nullable String playerNotes) {
    public static final int MAX_NOTES = 20_000;

    public Lore {
        Limits.checkLength("a name", name, Label.MAX_CHARACTERS);
        Limits.checkLength("the notes", notes, MAX_NOTES);
        playerNotes = playerNotes == null || playerNotes.isEmpty() ? null : playerNotes;
        if (playerNotes != null) Limits.checkLength("the players' notes", playerNotes, MAX_NOTES);
    }

    public static Lore none(String id) {
        return new Lore(id, "", false, "", false, false, null);
    }

    public Lore named(String other, boolean byHand) {
        return new Lore(id, other, byHand, notes, secret, secretName, playerNotes);
    }

    public Lore withNotes(String other) {
        return new Lore(id, name, given, other, secret, secretName, playerNotes);
    }

    /** The players' notes; empty if there are none. */
    public String told() {
        return Objects.requireNonNullElse(playerNotes, "");
    }

    public Lore telling(String other) {
        return new Lore(id, name, given, notes, secret, secretName, other);
    }

    public boolean hasNotes() {
        return !notes.isEmpty() || playerNotes != null;
    }

    public Lore withSecret(boolean hidden) {
        return new Lore(id, name, given, notes, hidden, secretName, playerNotes);
    }

    public Lore withSecretName(boolean hidden) {
        return new Lore(id, name, given, notes, secret, hidden, playerNotes);
    }

    /** The same, said of another feature. */
    public Lore about(String other) {
        return new Lore(other, name, given, notes, secret, secretName, playerNotes);
    }

    public boolean hidesName() {
        return secret || secretName;
    }

    /** The name on one line. */
    public String plainName() {
        return Label.onOneLine(name);
    }
}
