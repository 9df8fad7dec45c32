package strandline.editor.storage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.document.project.Project;
import strandline.io.files.AtomicFileBatch;
import strandline.io.files.FileStamp;
import strandline.io.files.LockFile;
import strandline.io.files.RealPaths;
import strandline.io.files.TemporaryFile;
import strandline.io.project.Backups;
import strandline.io.project.ProjectFiles;

/**
 * Keeps a copy of unsaved work in the state folder. Each running editor holds a lock on its own entry, which the
 * system releases if it dies; so an entry that can be locked was left by a crash. Requests are carried out in order.
 */
public final class RecoveryCopies {
    private static final int LAST_WRITE_SECONDS = 30;

    private final Path folder;
    private final ProjectFiles projects;
    private final Executor writer;
    private final Consumer<Throwable> failed;
    private final String own = UUID.randomUUID().toString();
    private final AtomicInteger newest = new AtomicInteger();
    private @Nullable LockFile lock;
    private boolean failing;

    /**
     * Work that an earlier run left unsaved.
     *
     * @param file the file that it belonged to
     * @param base the version of that file that the work began from
     */
    public record Orphan(Path copy, Optional<Path> file, FileStamp base, FileTime time) {}

    /**
     * @param writer runs one task at a time, in order
     * @param failed is called on the writer's thread, for any cause, each time that autosave stops working
     */
    public RecoveryCopies(Path stateFolder, ProjectFiles projects, Executor writer, Consumer<Throwable> failed) {
        folder = stateFolder.resolve("recovery");
        this.projects = projects;
        this.writer = writer;
        this.failed = failed;
    }

    /** Replaces the copy, unless a newer request overtakes this one. */
    public void keep(Supplier<Project> project, Optional<Path> file, FileStamp base) {
        int ticket = newest.incrementAndGet();
        writer.execute(() -> {
            if (ticket == newest.get()) write(project, file, base);
        });
    }

    /** Forgets the copy, once the work is saved or given up. */
    public void clear() {
        newest.incrementAndGet();
        writer.execute(() -> delete(folder.resolve(own + ".json")));
    }

    /** Takes an orphan's work over. The orphan goes only once this editor's own copy of it is on disk. */
    public void adopt(Orphan orphan, Project project) {
        writer.execute(() -> {
            if (write(() -> project, orphan.file(), orphan.base())) delete(orphan.copy());
        });
    }

    public void discard(Orphan orphan) {
        writer.execute(() -> delete(orphan.copy()));
    }

    private boolean write(Supplier<Project> project, Optional<Path> file, FileStamp base) {
        try (AtomicFileBatch batch = new AtomicFileBatch()) {
            Files.createDirectories(folder);
            if (lock == null) lock = LockFile.take(folder.resolve(own + ".lock"));
            byte[] path = file.map(known -> known.toAbsolutePath().toString())
                    .orElse("")
                    .getBytes(StandardCharsets.UTF_8);
            batch.stage(folder.resolve(own + ".path"), out -> out.write(path));
            projects.stageAlone(project.get(), folder.resolve(own + ".json"), batch);
            // Last, so that a crash between the moves cannot make older work seem based on a newer file.
            batch.stage(
                    folder.resolve(own + ".base"), out -> out.write(base.marks().getBytes(StandardCharsets.UTF_8)));
            batch.commit();
            failing = false;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            if (!failing) failed.accept(e);
            failing = true;
        }
        return !failing;
    }

    private static void delete(Path copy) {
        Stream.of(".json", ".path", ".base")
                .forEach(ending -> beside(copy, ending).toFile().delete());
    }

    /** Whether the file is one of the recovery copies. */
    public boolean includes(Path file) {
        return RealPaths.of(file).startsWith(RealPaths.of(folder));
    }

    /** The newest copy that no running editor owns. Whatever else a killed editor left here is removed. */
    public Optional<Orphan> orphan() {
        TemporaryFile.removeAbandoned(folder);
        return Arrays.stream(Objects.requireNonNullElse(folder.toFile().list(), new String[0]))
                .filter(name ->
                        !name.startsWith(".") && name.matches(".*\\.(json|path|base|lock)") && !name.startsWith(own))
                .map(name -> beside(folder.resolve(name), ".json"))
                .distinct()
                .flatMap(copy -> abandoned(copy).stream())
                .max(Comparator.comparing(Orphan::time));
    }

    private static Optional<Orphan> abandoned(Path copy) {
        Optional<LockFile> free = LockFile.tryTake(beside(copy, ".lock"));
        if (free.isEmpty()) return Optional.empty();
        try (LockFile entry = free.get()) {
            if (entry.isEnforced() && Files.notExists(copy)) delete(copy);
            return Optional.of(new Orphan(
                    copy,
                    textOf(beside(copy, ".path")).map(Path::of).filter(file -> !Backups.isBackup(file)),
                    // With no record of the version, any file that is there counts as changed.
                    textOf(beside(copy, ".base")).map(FileStamp::new).orElse(FileStamp.NONE),
                    Files.getLastModifiedTime(copy)));
        } catch (IOException | InvalidPathException noCopy) {
            return Optional.empty();
        }
    }

    private static Optional<String> textOf(Path file) throws IOException {
        return Optional.of(Files.exists(file) ? Files.readString(file) : "").filter(text -> !text.isEmpty());
    }

    private static Path beside(Path copy, String ending) {
        return copy.resolveSibling(String.valueOf(copy.getFileName()).replaceFirst("\\.\\w+$", ending));
    }

    /** Waits for the last write, and lets go of the entry. */
    public void close() {
        Semaphore done = new Semaphore(0);
        writer.execute(() -> {
            if (lock != null) lock.close();
            done.release();
        });
        try {
            if (!done.tryAcquire(LAST_WRITE_SECONDS, TimeUnit.SECONDS))
                System.getLogger(RecoveryCopies.class.getName())
                        .log(System.Logger.Level.WARNING, "The last autosave did not finish");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
