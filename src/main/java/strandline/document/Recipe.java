package strandline.document;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import strandline.geometry.Limits;

/**
 * Which generator drafts a layer, from which seed, and with which parameter values.
 *
 * @param world the coastline's only, and null until the paper is changed
 * @param drawnOnly the layer holds only what the mapmaker draws, and its generator adds nothing
 */
public record Recipe(
        String generator,
        String seed,
        Map<String, String> settings,
        @Nullable World world,
        boolean drawnOnly) {
    /** The key by which {@code drawnOnly} is set like a parameter: no for drawn only, yes to generate around it. */
    public static final String GENERATE = "generate";

    /** The recipe of a layer that came after the project was saved: the default generator, with its usual values. */
    public static final Recipe NEVER_RUN = new Recipe("", "", Map.of());

    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,9}(\\.\\d{1,20})?");

    public Recipe {
        Limits.checkLength("a seed", seed, 200);
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    public Recipe(String generator, String seed, Map<String, String> settings) {
        this(generator, seed, settings, null, false);
    }

    public Recipe withSeed(String other) {
        return new Recipe(generator, other, settings, world, drawnOnly);
    }

    public Recipe in(@Nullable World other) {
        return new Recipe(generator, seed, settings, other, drawnOnly);
    }

    /** Whether another recipe has a different value for a parameter. */
    public boolean differs(Recipe other, String parameter) {
        return !Objects.equals(settings.get(parameter), other.settings.get(parameter));
    }

    /** A stored number, for painters and tools that have no need of the generator's declaration. */
    public double number(String name, double absent) {
        String value = settings.get(name);
        return value != null && NUMBER.matcher(value).matches() ? Double.parseDouble(value) : absent;
    }
}
