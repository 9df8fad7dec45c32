package strandline.editor.storage;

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

    /** Whether two paths are one file, through links and in any letter case that the disk allows. */
    public static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException absent) {
            return one.toAbsolutePath()
                    .normalize()
                    .equals(other.toAbsolutePath().normalize());
        }
    }
}
