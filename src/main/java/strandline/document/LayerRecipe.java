package strandline.document;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import strandline.common.Limits;
import strandline.document.sheet.WorldExtent;

/**
 * Which generator drafts a layer, from which seed, and with which parameter values.
 *
 * @param world the coastline's only, and null until the paper is changed
 * @param drawnOnly the layer holds only what the mapmaker draws, and its generator adds nothing
 */
public record LayerRecipe(
        String generator,
        String seed,
        Map<String, String> settings,
        @Nullable WorldExtent world,
        boolean drawnOnly) {
    /** The key by which {@code drawnOnly} is set like a parameter: no for drawn only, yes to generate around it. */
    public static final String GENERATE = "generate";

    /** The recipe of a layer that came after the project was saved: the default generator, with its usual values. */
    public static final LayerRecipe NEVER_RUN = new LayerRecipe("", "", Map.of());

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,9}(\\.\\d{1,20})?");

    public LayerRecipe {
        Limits.checkLength("a seed", seed, 200);
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    public LayerRecipe(String generator, String seed, Map<String, String> settings) {
        this(generator, seed, settings, null, false);
    }

    public LayerRecipe withSeed(String other) {
        return new LayerRecipe(generator, other, settings, world, drawnOnly);
    }

    public LayerRecipe in(@Nullable WorldExtent other) {
        return new LayerRecipe(generator, seed, settings, other, drawnOnly);
    }

    /** Whether another recipe has a different value for a parameter. */
    public boolean differs(LayerRecipe other, String parameter) {
        return !Objects.equals(settings.get(parameter), other.settings.get(parameter));
    }

    /** A stored number, for painters and tools that have no need of the generator's declaration. */
    public double number(String name, double absent) {
        String value = settings.get(name);
        return value != null && NUMBER.matcher(value).matches() ? Double.parseDouble(value) : absent;
    }
}
