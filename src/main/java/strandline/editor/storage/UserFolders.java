package strandline.editor.storage;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiFunction;

/** Where this platform expects a program's settings, and its logs and recovery files. */
public record UserFolders(Path settings, Path state) {
    public static UserFolders ofThisUser() {
        return of(System.getProperty("os.name", ""), Path.of(System.getProperty("user.home", ".")), System.getenv());
    }

    static UserFolders of(String system, Path home, Map<String, String> environment) {
        BiFunction<String, String, Path> folder =
                (variable, usual) -> environment.getOrDefault(variable, "").isBlank()
                        ? home.resolve(usual)
                        : Path.of(environment.getOrDefault(variable, ""));
        if (system.startsWith("Windows"))
            return new UserFolders(
                    folder.apply("APPDATA", "AppData/Roaming").resolve("Strandline"),
                    folder.apply("LOCALAPPDATA", "AppData/Local").resolve("Strandline"));
        Path support = home.resolve("Library/Application Support/Strandline");
        if (system.startsWith("Mac")) return new UserFolders(support, support);
        return new UserFolders(
                folder.apply("XDG_CONFIG_HOME", ".config").resolve("strandline"),
                folder.apply("XDG_STATE_HOME", ".local/state").resolve("strandline"));
    }
}
