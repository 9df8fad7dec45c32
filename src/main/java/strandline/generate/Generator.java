package strandline.generate;

import java.util.List;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.geometry.SeededRandom;

/** Drafts one layer from the layers before it. It keeps no state, and takes all its randomness from the dice. */
public interface Generator<R> {
    /** Every layer has this switch, whatever its generator. */
    Parameter.Choice GENERATE = new Parameter.Choice(
            LayerRecipe.GENERATE, List.of("yes", "no"), "Generate around what you draw, or hold only that");

    String name();

    String summary();

    List<Parameter> parameters();

    R generate(MapDocument map, GeneratorSettings settings, SeededRandom random);

    /** False for a parameter that only painters read, so that changing it need not draft the layer again. */
    default boolean draftsWith(String parameter) {
        return true;
    }

    /** True for a parameter that is as good as a seed: with another value, nothing of the layer could be recognised. */
    default boolean rollsWith(String parameter) {
        return false;
    }

    /** Whether a parameter still does something while the layer holds only what is drawn. */
    default boolean appliesByHand(String parameter) {
        return !draftsWith(parameter);
    }

    /** The heading that the editor puts a parameter under; empty for none. */
    default String groupOf(Parameter parameter) {
        return "";
    }

    /** False while the other settings leave a parameter nothing to do, so that the editor does not offer it. */
    default boolean hasEffect(Parameter parameter, GeneratorSettings settings) {
        return true;
    }
}
