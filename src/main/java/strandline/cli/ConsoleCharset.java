package strandline.cli;

import java.nio.charset.Charset;
import java.util.Properties;
import java.util.function.BooleanSupplier;

/** The character set in which a standard stream is understood. */
final class ConsoleCharset {
    private ConsoleCharset() {}

    /**
     * A Windows console has a code page of its own, which the JDK names only for a stream that goes to one; from JDK 19 it
     * names the system's for any other. Files and pipes get the default.
     *
     * @param stream "stdout" or "stderr"
     */
    static Charset charset(String stream, Properties system, BooleanSupplier hasConsole) {
        String old = system.getProperty("sun." + stream + ".encoding");
        String name = old != null ? old : system.getProperty(stream + ".encoding");
        if (name == null
                || !system.getProperty("os.name", "").startsWith("Windows")
                || (old == null && name.equals(system.getProperty("native.encoding")) && !hasConsole.getAsBoolean()))
            return Charset.defaultCharset();
        try {
            return Charset.forName(name.equals("cp65001") ? "UTF-8" : name);
        } catch (IllegalArgumentException unknown) {
            return Charset.defaultCharset();
        }
    }
}
