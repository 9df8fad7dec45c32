package strandline.editor.storage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import strandline.document.Keyword;

/** The example projects that are installed beside the program. */
public final class SampleProjects {
    private SampleProjects() {}

    /** The launcher names the program's folder; without it, that is the working folder. */
    public static Path programFolder() {
        return Path.of(System.getProperty("strandline.home", "."));
    }

    public static List<Path> list() {
        Path folder = programFolder().resolve("samples");
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .toList();
        } catch (IOException absent) {
            return List.of();
        }
    }

    public static String title(Path sample) {
        return Keyword.title(String.valueOf(sample.getFileName()).replace(".json", ""));
    }
}
