package strandline.io.files;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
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

    private static final long ABANDONED_MS = 10 * 60 * 1000;

    private final Map<Path, Path> staged = new LinkedHashMap<>();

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
        checkWritable(file);
        try {
            // Through a link, the file that it points to is the one to replace.
            Path target = Files.exists(file)
                    ? file.toRealPath()
                    : file.toAbsolutePath().normalize();
            if (Files.exists(target) && !Files.isRegularFile(target)) throw cannot(file, "it is not an ordinary file");
            sweep(target.resolveSibling("."));
            Path draft = target.resolveSibling(
                    ".strandline-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".tmp");
            // Ctrl-C skips close(), but not this.
            draft.toFile().deleteOnExit();
            Path earlier = staged.put(target, draft);
            if (earlier != null) Files.deleteIfExists(earlier);
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null)
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                };
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            return draft;
        } catch (IOException e) {
            Parallel.stopIfCancelled();
            throw new Refusal("Cannot write " + file + ": " + FileErrorText.cause(e) + ".", e);
        }
    }

    /** Stages the file's present content, if it has any, as its one backup. Stage it before the file itself. */
    public void stageBackup(Path file) {
        if (Files.isRegularFile(file)) stageCopy(file, file.resolveSibling(file.getFileName() + ".bak"));
    }

    public void stageCopy(Path file, Path copy) {
        stage(copy, out -> Files.copy(file, out));
    }

    /** Removes drafts left by a process that was killed. Another machine's may be on a shared folder, so they must be old too. */
    private static void sweep(Path folder) {
        File[] drafts = folder.toFile()
                .listFiles((parent, name) -> name.matches("\\.strandline-\\d{1,10}-[-0-9a-f]{36}\\.tmp"));
        for (File draft : drafts == null ? new File[0] : drafts) {
            if (ProcessHandle.of(Long.parseLong(draft.getName().split("-", -1)[1]))
                            .isEmpty()
                    && System.currentTimeMillis() - draft.lastModified() > ABANDONED_MS) draft.delete();
        }
    }

    public void commit() {
        Parallel.stopIfCancelled();
        for (Map.Entry<Path, Path> file : staged.entrySet()) {
            try {
                Files.move(
                        file.getValue(),
                        file.getKey(),
                        StandardCopyOption.ATOMIC_MOVE,
                        StandardCopyOption.REPLACE_EXISTING);
            } catch (IOException e) {
                throw new Refusal("Cannot write " + file.getKey() + ": " + FileErrorText.cause(e) + ".", e);
            }
            syncFolderOf(file.getKey());
        }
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
        staged.values().forEach(draft -> draft.toFile().delete());
    }

    private static Refusal cannot(Path file, String cause) {
        return new Refusal("Cannot write " + file + ": " + cause + ".");
    }
}
