package strandline.document;

import java.util.Objects;

/** A request that cannot be met, with a whole sentence that tells the mapmaker why. */
public final class Refusal extends RuntimeException {
    public Refusal(String sentence) {
        super(sentence);
    }

    public Refusal(String sentence, Throwable cause) {
        super(sentence, cause);
    }

    public String sentence() {
        return Objects.requireNonNull(getMessage());
    }

    public static Refusal unknownId(ItemId id) {
        return new Refusal("Nothing on the map has the id '" + id + "'.");
    }
}
