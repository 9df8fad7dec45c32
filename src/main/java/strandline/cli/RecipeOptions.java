package strandline.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import strandline.io.files.TextFile;

/** The options that steer generators. */
final class RecipeOptions {
    @Option(names = "--seed", paramLabel = "N", description = "Any number or word.")
    private @Nullable String seed;

    @Option(
            names = "--set",
            paramLabel = "LAYER.KEY=VALUE",
            description = "A generator or parameter; see 'strandline generators'. Repeat for more.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--template", paramLabel = "T", description = "Short for --set coastline.template=T.")
    private @Nullable String template;

    Optional<String> seed() {
        return Optional.ofNullable(seed);
    }

    Map<String, String> settings() {
        Map<String, String> all = new LinkedHashMap<>(settings);
        if (template != null) all.put("coastline.template", template);
        all.replaceAll((key, value) -> wordList(key, value).map(TextFile::read).orElse(value));
        return all;
    }

    /** The files that the settings name. */
    Stream<Path> wordLists() {
        return settings.entrySet().stream().flatMap(each -> wordList(each.getKey(), each.getValue()).stream());
    }

    private static Optional<Path> wordList(String key, String value) {
        return key.endsWith(".words") && value.startsWith("@")
                ? Optional.of(Path.of(value.substring(1)))
                : Optional.empty();
    }
}
