package strandline.document;

import strandline.document.labels.Label;
import strandline.geometry.Limits;

/**
 * What is known of one feature, apart from its shape and from how a sheet letters it.
 *
 * @param name empty if it has none; a line break is where its label breaks
 * @param given whether the mapmaker chose the name, so that no dice may change it
 * @param secret players learn nothing of the feature
 * @param secretName players see the feature, but not its name
 */
public record Lore(String id, String name, boolean given, String notes, boolean secret, boolean secretName) {
    public static final int MAX_NOTES = 20_000;

    public Lore {
        Limits.checkLength("a name", name, Label.MAX_CHARACTERS);
        Limits.checkLength("the notes", notes, MAX_NOTES);
    }

    public static Lore none(String id) {
        return new Lore(id, "", false, "", false, false);
    }

    public Lore named(String other, boolean byHand) {
        return new Lore(id, other, byHand, notes, secret, secretName);
    }

    public Lore withNotes(String other) {
        return new Lore(id, name, given, other, secret, secretName);
    }

    public Lore withSecret(boolean hidden) {
        return new Lore(id, name, given, notes, hidden, secretName);
    }

    public Lore withSecretName(boolean hidden) {
        return new Lore(id, name, given, notes, secret, hidden);
    }

    /** The same, said of another feature. */
    public Lore about(String other) {
        return new Lore(other, name, given, notes, secret, secretName);
    }

    public boolean hidesName() {
        return secret || secretName;
    }

    /** The name on one line. */
    public String plainName() {
        return Label.onOneLine(name);
    }
}
