package strandline.io.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Enough of a file to tell whether anyone has written it since. */
public record FileStamp(String marks) {
    public static final FileStamp NONE = new FileStamp("");

    public static FileStamp of(Path file) {
        try {
            BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(facts.size() + " " + facts.lastModifiedTime());
        } catch (IOException absent) {
            return NONE;
        }
    }

    /** Whether the file is there, and is no longer the version that was stamped. */
    public boolean isOutdatedBy(Path file) {
        FileStamp now = of(file);
        return !now.equals(NONE) && !now.equals(this);
    }
}
