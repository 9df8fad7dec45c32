package strandline.io.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.io.files.AtomicFileBatch;
import strandline.io.files.Permissions;
import strandline.io.files.RealPaths;

/**
 * The earlier versions that are kept beside a project's file.
 *
 * <p>{@code isle.json.bak} is the most recent. Those before it are {@code isle.json.earlier-1.bak} and so on, where a
 * higher number is newer, so that no save has to rename them. {@code isle.format-1.json} is the last version in an older
 * format, and is never removed.
 */
public record Backups(Path project) {
    /** How many different versions are kept, besides the project's own file and those in older formats. */
    public static final int KEPT = 5;

    private static final String NUMBERED = ".earlier-";
    private static final String OLD_FORMAT = "\\.format-\\d+(-\\d+)?\\.json";

    /** Whether the file, or the one that it links to, has a backup's name. */
    public static boolean isBackup(Path file) {
        return Stream.of(file, RealPaths.of(file))
                .anyMatch(path -> name(path).matches("(?is).*(\\.bak|" + OLD_FORMAT + ")"));
    }

    public boolean includes(Path file) {
        return all().stream().anyMatch(backup -> RealPaths.isSameFile(backup, file));
    }

    /** Those that exist, newest first. */
    public List<Path> all() {
        return Stream.concat(rotating().stream(), beside(stem(), OLD_FORMAT).sorted(Comparator.reverseOrder()))
                .toList();
    }

    /** The same, with each content once. */
    public List<Path> different() {
        return withoutRepeats(all());
    }

    /** Those that later saves replace or remove, newest first. */
    private List<Path> rotating() {
        return Stream.concat(Stream.of(newest()).filter(Files::isRegularFile), numbered().stream())
                .toList();
    }

    /** Keeps the project's present content, unless the draft that is to replace it is the same. */
    void stage(Path draft, AtomicFileBatch batch) {
        if (!Files.isRegularFile(project)) return;
        batch.afterCommit(() -> all().forEach(backup -> Permissions.tryToCopy(project, backup)));
        if (isSameContent(project, draft)) return;
        if (Files.isRegularFile(newest())) {
            long last = numbered().stream().mapToLong(Backups::number).max().orElse(0);
            batch.stageCopy(newest(), project.resolveSibling(name(project) + NUMBERED + (last + 1) + ".bak"), project);
        }
        batch.stageCopy(project, newest(), project);
        batch.afterCommit(this::removeSurplus);
    }

    /** Keeps the present content for good, because the release that wrote it cannot open what replaces it. */
    void stageOldFormat(int version, AtomicFileBatch batch) {
        Path free = IntStream.iterate(1, n -> n + 1)
                .mapToObj(
                        n -> project.resolveSibling(stem() + ".format-" + version + (n == 1 ? "" : "-" + n) + ".json"))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
        batch.stageCopy(project, free, project);
    }

    private void removeSurplus() {
        List<Path> kept = withoutRepeats(rotating()).stream().limit(KEPT).toList();
        numbered().stream()
                .filter(file -> !kept.contains(file))
                .forEach(file -> file.toFile().delete());
    }

    private static List<Path> withoutRepeats(List<Path> files) {
        List<Path> firsts = new ArrayList<>();
        for (Path file : files) if (firsts.stream().noneMatch(first -> isSameContent(first, file))) firsts.add(file);
        return firsts;
    }

    private static boolean isSameContent(Path one, Path other) {
        try {
            return Files.size(one) == Files.size(other) && Files.mismatch(one, other) < 0;
        } catch (IOException unreadable) {
            return false;
        }
    }

    private Path newest() {
        return project.resolveSibling(name(project) + ".bak");
    }

    private List<Path> numbered() {
        return beside(name(project) + NUMBERED, "\\d{1,15}\\.bak")
                .sorted(Comparator.comparingLong(Backups::number).reversed())
                .toList();
    }

    private static long number(Path numbered) {
        return Long.parseLong(name(numbered).replaceFirst("(?is).*-(\\d+)\\.bak", "$1"));
    }

    /** The files whose names begin with {@code start}, in any letter case that this disk takes for the same. */
    private Stream<Path> beside(String start, String restPattern) {
        String[] names = project.toAbsolutePath().resolveSibling(".").toFile().list();
        return Arrays.stream(Objects.requireNonNullElse(names, new String[0]))
                .filter(Pattern.compile(
                                Pattern.quote(start) + restPattern, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                        .asMatchPredicate())
                .map(name -> project.resolveSibling(start + name.substring(start.length())))
                .distinct()
                .filter(Files::isRegularFile);
    }

    private String stem() {
        return name(project).replaceFirst("(?i)\\.(json|strandline)$", "");
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
