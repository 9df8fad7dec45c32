package strandline.io.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells which file a path means, through links, {@code ..} and any letter case that the disk allows. */
public final class RealPaths {
    private RealPaths() {}

    /** For a file that does not exist yet, its name in its real folder. */
    public static Path of(Path file) {
        Path whole = file.toAbsolutePath();
        try {
            return whole.toRealPath();
        } catch (IOException absent) {
            Path folder = whole.getParent();
            return folder == null
                    ? whole
                    : of(folder).resolve(String.valueOf(whole.getFileName())).normalize();
        }
    }

    /** Hard links to one file are the same file too. */
    public static boolean isSameFile(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException absent) {
            return of(one).equals(of(other));
        }
    }
}
