package strandline.io.files;

import java.nio.file.Path;

/** How Strandline was started, which decides how it can be given more memory. */
public final class Installation {
    private Installation() {}

    /** Whether an installer's launcher started it, and not our script. */
    public static boolean isPackaged() {
        return System.getProperty("jpackage.app-path") != null;
    }

    /** Ends a sentence that begins "allow more". */
    public static String moreMemory() {
        String heap = "-Xmx" + Math.max(4, 2 * Math.round(Runtime.getRuntime().maxMemory() / (double) (1 << 30))) + "g";
        return isPackaged()
                ? "by adding the line java-options=" + heap + " to the end of "
                        + Path.of(System.getProperty("strandline.home", ""), "Strandline.cfg")
                : "with JAVA_OPTS=" + heap;
    }
}
