package strandline.editor.storage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import strandline.io.files.Installation;

/** Where unexpected failures are written down, for a bug report. */
public record ErrorLog(Path file) {
    private static final long MAX_BYTES = 1 << 20;

    /** Logs a failure and gives the sentence to show for it. */
    public String record(Throwable failure) {
        String what = failure instanceof OutOfMemoryError
                ? "There was not enough memory for that; allow more " + Installation.moreMemory() + "."
                : "Something unexpected went wrong (" + failure + ").";
        String sentence = what + " Your map is still open and can be saved.";
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        try {
            Files.createDirectories(file.resolveSibling("."));
            if (Files.exists(file) && Files.size(file) > MAX_BYTES)
                Files.move(file, file.resolveSibling(file.getFileName() + ".old"), StandardCopyOption.REPLACE_EXISTING);
            Files.writeString(
                    file,
                    Instant.now() + " " + trace + System.lineSeparator(),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            return sentence + " The details are in " + file + ".";
        } catch (IOException e) {
            return sentence;
        }
    }
}
