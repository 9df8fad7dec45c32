package strandline.io.project;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import strandline.document.Refusal;
import strandline.io.files.FolderOrZip;
import strandline.io.files.RealPaths;

/** The files that a command or an open project was made from. It refuses any output that would replace one of them with less. */
public final class InputFiles {
    private static final List<String> SHAPEFILE_PARTS = List.of("dbf", "shx", "prj", "cpg");

    /** What a file holds. An input may be replaced only by a whole project or style, and only if it was one. */
    public enum Content {
        WHOLE_PROJECT,
        /** A players' view, or a region. */
        PART_OF_PROJECT,
        STYLE,
        OTHER
    }

    private record Input(Path file, Content content) {}

    private final Set<Input> inputs = new CopyOnWriteArraySet<>();

    /** A folder stands for the pictures in it, and a shapefile for all its parts. Returns the file. */
    public Path add(Path file, Content content) {
        inputs.add(new Input(file, content));
        return file;
    }

    /** Throws if writing the output, or its backups, would lose an input or an input's backup. */
    public void checkOutput(Path output, Content written) {
        boolean keepsBackups = written == Content.WHOLE_PROJECT || written == Content.PART_OF_PROJECT;
        if (!Files.exists(output)) return;
        for (Input input : inputs) {
            boolean likeForLike = input.content() == written && written != Content.OTHER;
            for (Path file : filesOf(input.file())) {
                if (RealPaths.isSameFile(file, output)) {
                    if (!likeForLike) throw replacing(output, file, written);
                } else if (isBackupOf(file, output)) {
                    throw refusal(output, "it is a backup of " + file);
                } else if (keepsBackups && !likeForLike && isBackupOf(output, file)) {
                    throw refusal(output, "the map is made from its backup " + file);
                }
            }
        }
    }

    /** A project that is reached through a link has backups beside both names. */
    private static boolean isBackupOf(Path project, Path file) {
        return ProjectFiles.hasProjectName(project)
                && Stream.of(project, RealPaths.of(project))
                        .distinct()
                        .anyMatch(name -> new Backups(name).includes(file));
    }

    private static List<Path> filesOf(Path input) {
        if (Files.isDirectory(input)) {
            try (FolderOrZip folder = FolderOrZip.open(input)) {
                return folder.names().stream()
                        .filter(name -> name.matches("(?is).*\\.(png|webp|svg|wonderdraft_symbols)"))
                        .map(input::resolve)
                        .toList();
            } catch (Refusal unreadable) {
                // Then nothing was made from it.
                return List.of();
            }
        }
        String name = String.valueOf(input.getFileName());
        if (!name.matches("(?is).*\\.shp")) return List.of(input);
        Stream<Path> parts = SHAPEFILE_PARTS.stream()
                .flatMap(part -> Stream.of(part, part.toUpperCase(Locale.ROOT)))
                .map(part -> input.resolveSibling(name.substring(0, name.length() - "shp".length()) + part));
        return Stream.concat(Stream.of(input), parts).toList();
    }

    private static Refusal replacing(Path output, Path input, Content written) {
        String which = output.equals(input)
                ? "the map is made from that file"
                : "it is " + input + ", which the map is made from";
        return refusal(
                output,
                which
                        + (written == Content.PART_OF_PROJECT
                                ? ", and a players' view or a region would replace it with less"
                                : ""));
    }

    private static Refusal refusal(Path output, String cause) {
        return new Refusal("Cannot write " + output + ": " + cause + "; choose another name.");
    }
}
