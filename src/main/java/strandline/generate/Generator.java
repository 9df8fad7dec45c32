package strandline.generate;

import java.util.List;
import strandline.document.MapDocument;
import strandline.geometry.Dice;

/** Drafts one layer from the layers before it. It keeps no state, and takes all its randomness from the dice. */
public interface Generator<R> {
    String name();

    String summary();

    List<Parameter> parameters();

    R generate(MapDocument map, Settings settings, Dice dice);

    /** False for a parameter that only painters read, so that changing it need not draft the layer again. */
    default boolean draftsWith(String parameter) {
        return true;
    }

    /** True for a parameter that is as good as a seed: with another value, nothing of the layer could be recognised. */
    default boolean rollsWith(String parameter) {
        return false;
    }
}
