package strandline.io.importing;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import strandline.document.MapDocument;
import strandline.document.Refusal;

/**
 * What to import, and onto what.
 *
 * @param base the map to import into; a blank one for a new map
 * @param fresh whether the base is blank
 * @param freePaper whether the paper may be turned or trimmed to suit the file
 * @param seaLevel a heightmap's grey at the shore: a share, a percentage or a level
 * @param heightRange a heightmap's metres at black and at white, as {@code LOW,HIGH}
 * @param settings for the generators of the other layers, keyed {@code LAYER.KEY}
 */
public record ImportRequest(
        Path file,
        ImportKind kind,
        MapDocument base,
        boolean fresh,
        boolean freePaper,
        @Nullable String seaLevel,
        @Nullable String heightRange,
        Map<String, String> settings) {
    Refusal refusal(String cause) {
        return new Refusal(source() + ": " + cause + ".");
    }

    String source() {
        return "Cannot import " + file;
    }

    String stem() {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    public ImportRequest onto(MapDocument other) {
        return new ImportRequest(file, kind, other, fresh, freePaper, seaLevel, heightRange, settings);
    }
}
