package strandline.io.files;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import strandline.document.Refusal;

/** The sole right, among Strandline's commands and editors, to replace some files. Take it before reading a file that is to be written back. */
public final class WriteLock implements AutoCloseable {
    private final List<LockFile> held = new ArrayList<>();

    private WriteLock() {}

    /** Refuses a file that another still holds after {@code patience}. {@code waiting} hears of each file that is waited for. */
    public static WriteLock on(List<Path> files, Duration patience, Consumer<Path> waiting) {
        // Everyone locks in the same order, so no two can wait for each other.
        Map<Path, Path> byLockFile = new TreeMap<>();
        files.forEach(file -> byLockFile.put(lockFileOf(file), file));
        WriteLock all = new WriteLock();
        try {
            byLockFile.forEach((lockFile, file) -> all.held.add(take(lockFile, file, patience, waiting)));
            return all;
        } catch (RuntimeException e) {
            all.close();
            throw e;
        }
    }

    private static LockFile take(Path lockFile, Path file, Duration patience, Consumer<Path> waiting) {
        long start = System.nanoTime();
        Optional<LockFile> lock = LockFile.tryTake(lockFile);
        if (lock.isEmpty()) waiting.accept(file);
        for (; lock.isEmpty(); lock = LockFile.tryTake(lockFile)) {
            if (System.nanoTime() - start >= patience.toNanos())
                throw new Refusal("Cannot write " + file
                        + ": another Strandline is still changing it; try again when that has finished.");
            LockFile.pause();
        }
        // Whoever may write the file must be able to open its lock.
        if (lock.get().isEnforced()) Permissions.tryToCopy(file, lockFile);
        return lock.get();
    }

    private static Path lockFileOf(Path file) {
        Path real = RealPaths.of(file);
        byte[] name =
                String.valueOf(real.getFileName()).toLowerCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8);
        return real.resolveSibling(TemporaryFile.PREFIX + UUID.nameUUIDFromBytes(name) + TemporaryFile.LOCK);
    }

    @Override
    public void close() {
        held.forEach(LockFile::close);
    }
}
