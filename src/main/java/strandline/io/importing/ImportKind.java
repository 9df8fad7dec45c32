package strandline.io.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What a file can be brought in as. */
public enum ImportKind {
    COAST("Coast, from GeoJSON or SVG"),
    HEIGHTMAP("Heightmap, from a grey image"),
    SKETCH("Sketch, traced into a coast"),
    PLACES("Places, from CSV or GeoJSON"),
    UNDERLAY("Image to trace over by hand"),
    SYMBOL("Symbol, from PNG or SVG"),
    FONT("Font, from TTF or OTF");

    private final String title;

    ImportKind(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Whether it can only add to a map, and not begin one. */
    public boolean needsMap() {
        return this == SYMBOL || this == FONT;
    }

    /** The likely kinds for a file's name, likeliest first. */
    public static List<ImportKind> forFile(Path file) {
        return switch (String.valueOf(file.getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceFirst(".*\\.", "")) {
            case "csv", "tsv", "txt" -> List.of(PLACES);
            case "ttf", "otf" -> List.of(FONT);
            case "svg" -> List.of(COAST, SYMBOL);
            case "png" -> List.of(HEIGHTMAP, SKETCH, UNDERLAY, SYMBOL);
            case "jpg", "jpeg", "gif", "bmp", "tif", "tiff" -> List.of(SKETCH, HEIGHTMAP, UNDERLAY);
            case "geojson", "json" -> List.of(COAST, PLACES);
            default -> List.of(values());
        };
    }

    /** Whether it is more often wanted in the open map than as a new one. */
    public boolean usuallyAddsToAMap() {
        return this == PLACES || this == UNDERLAY || needsMap();
    }
}
