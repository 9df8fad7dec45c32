package strandline.io.files;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts a file system's complaint into plain words. */
public final class FileErrorText {
    private FileErrorText() {}

    public static String cause(IOException e) {
        if (e instanceof NoSuchFileException) return "there is no such file or folder";
        if (e instanceof AccessDeniedException) return "permission is denied";
        String reason = e instanceof FileSystemException trouble ? trouble.getReason() : e.getMessage();
        return reason == null || reason.isEmpty()
                ? "the file system refused"
                : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
    }
}
