package strandline.io.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A hidden file in which content is written before it is moved into place. A lock file beside it shows that its writer is alive. */
public final class TemporaryFile implements AutoCloseable {
    static final String PREFIX = ".strandline-";
    static final String LOCK = ".lock";
    private static final String CONTENT = ".tmp";
    private static final Pattern NAME = Pattern.compile("(\\.strandline-(?:(\\d{1,10})-)?[-0-9a-f]{36})\\.(tmp|lock)");
    private static final Duration ABANDONED = Duration.ofMinutes(10);

    private final Path path;
    private final LockFile lock;

    /** Reserves a name beside the target; the caller makes the file. */
    TemporaryFile(Path target) {
        String stem = PREFIX + ProcessHandle.current().pid() + "-" + UUID.randomUUID();
        lock = LockFile.take(target.resolveSibling(stem + LOCK));
        path = target.resolveSibling(stem + CONTENT);
        // Ctrl+C and SIGTERM skip close(), but not this.
        path.toFile().deleteOnExit();
    }

    Path path() {
        return path;
    }

    @Override
    public void close() {
        path.toFile().delete();
        lock.close();
    }

    /** Removes the temporary files and lock files that killed processes left in a folder. */
    public static void removeAbandoned(Path folder) {
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            Matcher parts = NAME.matcher(name);
            if (!parts.matches()) continue;
            Path content = folder.resolve(parts.group(1) + CONTENT);
            Path lockFile = folder.resolve(parts.group(1) + LOCK);
            if (Files.exists(lockFile))
                LockFile.tryTake(lockFile).ifPresent(lock -> {
                    if (lock.isEnforced()) content.toFile().delete();
                    lock.close();
                });
            else if (parts.group(2) != null && seemsAbandoned(content, Long.parseLong(parts.group(2))))
                content.toFile().delete();
        }
    }

    /** For a disk or a release without locks. The writer may be on another machine, so the file must be old too. */
    private static boolean seemsAbandoned(Path content, long process) {
        return ProcessHandle.of(process).isEmpty()
                && System.currentTimeMillis() - content.toFile().lastModified() > ABANDONED.toMillis();
    }
}
