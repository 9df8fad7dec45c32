package strandline.io.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;

/** Gives one file the POSIX permissions and group of another. */
public final class Permissions {
    private Permissions() {}

    /** Does nothing if {@code from} does not exist, or the disk has no such permissions. */
    static void copy(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        if (view == null || !Files.exists(from)) return;
        PosixFileAttributes wanted = Files.readAttributes(from, PosixFileAttributes.class);
        view.setPermissions(wanted.permissions());
        try {
            view.setGroup(wanted.group());
        } catch (IOException notAMember) {
            log(notAMember);
        }
    }

    /** For a file that may be another user's. */
    public static void tryToCopy(Path from, Path to) {
        try {
            if (!Files.isSymbolicLink(to)) copy(from, to);
        } catch (IOException e) {
            log(e);
        }
    }

    private static void log(IOException e) {
        System.getLogger(Permissions.class.getName()).log(System.Logger.Level.DEBUG, "Permissions were not copied", e);
    }
}
