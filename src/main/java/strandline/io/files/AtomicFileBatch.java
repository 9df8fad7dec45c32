package strandline.io.files;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import strandline.common.Parallel;
import strandline.document.Refusal;

/**
 * Writes files so that each is, at every moment, either whole and old or whole and new: the content goes beside the
 * target, is synced, and is moved into place only once every file of the batch has been written.
 */
public final class AtomicFileBatch implements AutoCloseable {
    /** Writes a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Map<Path, TemporaryFile> copies = new LinkedHashMap<>();
    private final Map<Path, TemporaryFile> files = new LinkedHashMap<>();
    private final List<Runnable> afterCommit = new ArrayList<>();

    public static void write(Path file, Content content) {
        try (AtomicFileBatch batch = new AtomicFileBatch()) {
            batch.stage(file, content);
            batch.commit();
        }
    }

    /** Refuses a target that plainly cannot be written, before any slow work is done for it. */
    public static void checkWritable(Path file) {
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file)) throw cannot(file, "it is a folder");
        if (folder == null || !Files.isDirectory(folder))
            throw cannot(file, "the folder " + folder + " does not exist");
        if (Files.exists(file) && !Files.isWritable(file)) throw cannot(file, "it is read-only");
    }

    /** Writes the content beside the file, and returns where. */
    public Path stage(Path file, Content content) {
        return stage(file, file, content, files);
    }

    /** Stages a copy that keeps its source's date and takes the permissions of {@code owner}. Copies go into place before all other files. */
    public void stageCopy(Path source, Path copy, Path owner) {
        Path draft = stage(copy, owner, out -> Files.copy(source, out), copies);
        draft.toFile().setLastModified(source.toFile().lastModified());
    }

    /** Runs a step once every file is in place. */
    public void afterCommit(Runnable step) {
        afterCommit.add(step);
    }

    private static Path stage(Path file, Path permissionsOf, Content content, Map<Path, TemporaryFile> staged) {
        checkWritable(file);
        // Through a link, the file that it points to is the one to replace.
        Path target = RealPaths.of(file);
        if (Files.exists(target) && !Files.isRegularFile(target)) throw cannot(file, "it is not an ordinary file");
        TemporaryFile.removeAbandoned(target.resolveSibling("."));
        TemporaryFile draft = new TemporaryFile(target);
        TemporaryFile earlier = staged.put(target, draft);
        if (earlier != null) earlier.close();
        try (FileChannel channel =
                FileChannel.open(draft.path(), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            Permissions.copy(permissionsOf, draft.path());
            OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                @Override
                public void close() throws IOException {
                    flush();
                }
            };
            content.writeTo(out);
            out.flush();
            channel.force(true);
            return draft.path();
        } catch (IOException e) {
            Parallel.stopIfCancelled();
            throw new Refusal("Cannot write " + file + ": " + FileErrorText.cause(e) + ".", e);
        }
    }

    public void commit() {
        Parallel.stopIfCancelled();
        copies.forEach(AtomicFileBatch::moveIntoPlace);
        files.forEach(AtomicFileBatch::moveIntoPlace);
        afterCommit.forEach(Runnable::run);
    }

    private static void moveIntoPlace(Path target, TemporaryFile draft) {
        try {
            Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new Refusal("Cannot write " + target + ": " + FileErrorText.cause(e) + ".", e);
        }
        syncFolderOf(target);
    }

    private static void syncFolderOf(Path file) {
        try (FileChannel folder = FileChannel.open(file.resolveSibling("."))) {
            folder.force(true);
        } catch (IOException e) {
            // Windows cannot open a folder, and there the move is durable without this.
            System.getLogger(AtomicFileBatch.class.getName())
                    .log(System.Logger.Level.DEBUG, "The folder was not synced", e);
        }
    }

    /** Removes whatever was staged but not committed. */
    @Override
    public void close() {
        copies.values().forEach(TemporaryFile::close);
        files.values().forEach(TemporaryFile::close);
    }

    private static Refusal cannot(Path file, String cause) {
        return new Refusal("Cannot write " + file + ": " + cause + ".");
    }
}
