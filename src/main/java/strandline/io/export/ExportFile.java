package strandline.io.export;

import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import strandline.io.files.AtomicFileBatch;

/**
 * One file of an export. It appears under its name only when the whole batch is committed.
 *
 * @param progress takes the share of this file that is done, from 0 to 1
 */
public record ExportFile(Path path, AtomicFileBatch batch, DoubleConsumer progress) {
    /** Writes the file's content, and returns its size in bytes. */
    public long write(AtomicFileBatch.Content content) {
        return batch.stage(path, content).toFile().length();
    }
}
