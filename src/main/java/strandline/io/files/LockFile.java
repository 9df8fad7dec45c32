package strandline.io.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import strandline.common.Parallel;

/**
 * An empty file that one holder at a time can lock. It is deleted on closing, on Ctrl+C and on SIGTERM. After a kill the
 * file stays but the system unlocks it, so a file that can be locked has no living holder.
 */
public final class LockFile implements AutoCloseable {
    private static final Duration RETRY = Duration.ofMillis(50);

    /** The system's locks belong to a whole process, and closing any channel to a file drops them. So none is opened twice. */
    private static final Set<Path> OPEN_HERE = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final Thread onExit = new Thread(this::release);
    private @Nullable FileChannel channel;
    private boolean released;

    private LockFile(Path file) {
        this.file = file;
    }

    /** Waits for as long as another holds it. */
    public static LockFile take(Path file) {
        Optional<LockFile> lock = tryTake(file);
        for (; lock.isEmpty(); lock = tryTake(file)) pause();
        return lock.get();
    }

    static void pause() {
        LockSupport.parkNanos(RETRY.toNanos());
        Parallel.stopIfCancelled();
    }

    /** Empty if another holds it. Where the disk allows no lock, work must go on, so it is given but not {@link #isEnforced}. */
    public static Optional<LockFile> tryTake(Path file) {
        Path real = RealPaths.of(file.resolveSibling(".")).resolve(String.valueOf(file.getFileName()));
        if (!OPEN_HERE.add(real)) return Optional.empty();
        LockFile lock = new LockFile(real);
        if (lock.acquire()) return Optional.of(lock);
        lock.close();
        return Optional.empty();
    }

    private synchronized boolean acquire() {
        try {
            Runtime.getRuntime().addShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            return false;
        }
        try {
            FileChannel opened = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
            try {
                if (opened.tryLock() != null
                        && (opened.size() == 0 || file.toFile().length() > 0)) channel = opened;
                return channel != null;
            } catch (ClosedByInterruptException cancelled) {
                return false;
            } catch (IOException noLocksHere) {
                Files.deleteIfExists(file);
                return true;
            } finally {
                if (channel == null) opened.close();
            }
        } catch (IOException cannotBeMade) {
            return true;
        }
    }

    public synchronized boolean isEnforced() {
        return channel != null;
    }

    private synchronized void release() {
        if (released) return;
        released = true;
        try (FileChannel held = channel) {
            // Another may have opened the file just before it is deleted. The byte tells them to open it afresh.
            if (held != null && Files.deleteIfExists(file)) held.write(ByteBuffer.allocate(1));
        } catch (IOException e) {
            System.getLogger(LockFile.class.getName())
                    .log(System.Logger.Level.DEBUG, "The lock file was left behind", e);
        } finally {
            OPEN_HERE.remove(file);
        }
    }

    @Override
    public void close() {
        release();
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException exiting) {
            // The hook will find nothing left to do.
        }
    }
}
