package strandline.editor.storage;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import strandline.document.project.Project;
import strandline.io.files.AtomicFileBatch;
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
    private @Nullable FileChannel lock;
    private boolean failing;

    /** Work that an earlier run left unsaved, and the file that it belonged to. */
    public record Orphan(Path copy, Optional<Path> file, FileTime time) {}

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
    public void keep(Supplier<Project> project, Optional<Path> file) {
        int ticket = newest.incrementAndGet();
        writer.execute(() -> {
            if (ticket == newest.get()) write(project, file);
        });
    }

    /** Forgets the copy, once the work is saved or given up. */
    public void clear() {
        newest.incrementAndGet();
        writer.execute(() -> delete(folder.resolve(own + ".json"), ".json", ".path"));
    }

    /** Takes an orphan's work over. The orphan goes only once this editor's own copy of it is on disk. */
    public void adopt(Orphan orphan, Project project) {
        writer.execute(() -> {
            if (write(() -> project, orphan.file())) delete(orphan.copy(), ".json", ".path", ".lock");
        });
    }

    public void discard(Orphan orphan) {
        writer.execute(() -> delete(orphan.copy(), ".json", ".path", ".lock"));
    }

    private boolean write(Supplier<Project> project, Optional<Path> file) {
        try (AtomicFileBatch batch = new AtomicFileBatch()) {
            Files.createDirectories(folder);
            if (lock == null) {
                lock = FileChannel.open(
                        folder.resolve(own + ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                lock.lock();
            }
            byte[] path = file.map(known -> known.toAbsolutePath().toString())
                    .orElse("")
                    .getBytes(StandardCharsets.UTF_8);
            batch.stage(folder.resolve(own + ".path"), out -> out.write(path));
            projects.stageAlone(project.get(), folder.resolve(own + ".json"), batch);
            batch.commit();
            failing = false;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            if (!failing) failed.accept(e);
            failing = true;
        }
        return !failing;
    }

    private static void delete(Path copy, String... endings) {
        Arrays.stream(endings).forEach(ending -> beside(copy, ending).toFile().delete());
    }

    /** The newest copy that no running editor owns. */
    public Optional<Orphan> orphan() {
        File[] copies = folder.toFile().listFiles((parent, name) -> name.endsWith(".json") && !name.startsWith(own));
        return Arrays.stream(copies == null ? new File[0] : copies)
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .flatMap(copy -> abandoned(copy.toPath()).stream())
                .findFirst();
    }

    private static Optional<Orphan> abandoned(Path copy) {
        try (FileChannel channel =
                FileChannel.open(beside(copy, ".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (channel.tryLock() == null) return Optional.empty();
            String file = Files.exists(beside(copy, ".path")) ? Files.readString(beside(copy, ".path")) : "";
            return Optional.of(new Orphan(
                    copy,
                    Optional.of(file).filter(text -> !text.isEmpty()).map(Path::of),
                    Files.getLastModifiedTime(copy)));
        } catch (IOException | OverlappingFileLockException | InvalidPathException inUse) {
            return Optional.empty();
        }
    }

    private static Path beside(Path copy, String ending) {
        return copy.resolveSibling(String.valueOf(copy.getFileName()).replace(".json", ending));
    }

    /** Waits for the last write, and lets go of the entry. */
    public void close() {
        Semaphore done = new Semaphore(0);
        writer.execute(() -> {
            try {
                if (lock != null) lock.close();
                Files.deleteIfExists(folder.resolve(own + ".lock"));
            } catch (IOException e) {
                System.getLogger(RecoveryCopies.class.getName())
                        .log(System.Logger.Level.DEBUG, "The lock was left behind", e);
            }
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
