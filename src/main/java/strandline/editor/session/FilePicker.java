package strandline.editor.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The platform's file dialogs, behind an interface because no test robot can drive them. */
public interface FilePicker {
    /** A kind of file that a dialog offers. */
    record Kind(String description, List<String> extensions) {
        public static final Kind PROJECT = new Kind("Strandline project", List.of("strandline", "json"));
    }

    Optional<Path> open(String title, Kind kind);

    default List<Path> openSeveral(String title, Kind kind) {
        return open(title, kind).stream().toList();
    }

    default Optional<Path> folder(String title) {
        return open(title, new Kind("Folder", List.of()));
    }

    Optional<Path> save(String title, String suggestedName, Kind kind);

    /** A name as a harmless file name: no folders, no reserved characters or device names. */
    static String fileName(String name) {
        String safe = name.replaceAll("[\\p{Cc}/\\\\:*?\"<>|]", "_").replaceAll("^[.\\s-]+|[.\\s]+$", "");
        safe = safe.substring(0, safe.offsetByCodePoints(0, Math.min(60, safe.codePointCount(0, safe.length()))));
        return safe.isEmpty() || safe.matches("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?") ? "map" + safe : safe;
    }
}
