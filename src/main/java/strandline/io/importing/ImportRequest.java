package strandline.io.importing;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.io.files.TextFile;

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
        Map<String, String> settings,
        ImportOverrides choices) {
    public ImportRequest(
            Path file,
            ImportKind kind,
            MapDocument base,
            boolean fresh,
            boolean freePaper,
            @Nullable String seaLevel,
            @Nullable String heightRange,
            Map<String, String> settings) {
        this(file, kind, base, fresh, freePaper, seaLevel, heightRange, settings, ImportOverrides.NONE);
    }

    public Refusal refusal(String cause) {
        return new Refusal(source() + ": " + cause + ".");
    }

    public String source() {
        return "Cannot import " + file;
    }

    public String stem() {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    /** A text in the code page that was named, or else in whichever it plainly has. */
    public String text(byte[] bytes) {
        String named = choices.encoding();
        if (named != null) return Normalizer.normalize(TextFile.decode(bytes, named), Normalizer.Form.NFC);
        if (TextFile.isOtherCodePage(bytes))
            throw refusal(
                    "its text is not in UTF-8, UTF-16 or Windows-1252, and would be garbled; save it as UTF-8, or name its code page, as in --encoding windows-1251");
        return Normalizer.normalize(TextFile.decode(bytes), Normalizer.Form.NFC);
    }

    /** The layers to read, of those that the file has. */
    public List<String> layersOf(List<String> names, ImportNotes notes) {
        notes.offer(new ImportChoiceOffer.Layers(names));
        for (String wanted : choices.layers())
            if (names.stream().noneMatch(wanted::equalsIgnoreCase))
                throw refusal("it has no layer called '" + wanted + "'"
                        + (names.isEmpty() ? "" : "; it has " + ImportNotes.listed(names)));
        return names.stream()
                .filter(name ->
                        choices.layers().isEmpty() || choices.layers().stream().anyMatch(name::equalsIgnoreCase))
                .toList();
    }

    public ImportRequest onto(MapDocument other) {
        return new ImportRequest(file, kind, other, fresh, freePaper, seaLevel, heightRange, settings, choices);
    }

    public ImportRequest as(ImportKind other) {
        return new ImportRequest(file, other, base, fresh, freePaper, seaLevel, heightRange, settings, choices);
    }

    public ImportRequest choosing(ImportOverrides other) {
        return new ImportRequest(file, kind, base, fresh, freePaper, seaLevel, heightRange, settings, other);
    }

    /** The same, into the map that an earlier file has made. */
    public ImportRequest after(MapDocument made) {
        return new ImportRequest(file, kind, made, false, false, seaLevel, heightRange, settings, choices);
    }
}
