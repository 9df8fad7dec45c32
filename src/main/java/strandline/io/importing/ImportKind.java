package strandline.io.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** What a file can be brought in as. Several files are read in this order, since each stands on those before it. */
public enum ImportKind {
    COAST("Coast, from shapes or SVG"),
    HEIGHTMAP("Heightmap, from a grey image"),
    SKETCH("Coast, from a sketch or a coloured map"),
    LAKES("Lakes"),
    RIVERS("Rivers"),
    REALMS("Realms"),
    PLACES("Places, from a table or points"),
    ROADS("Roads and sea lanes"),
    UNDERLAY("Image to trace over by hand"),
    SYMBOL("Symbol, from PNG, WebP or SVG"),
    PACK("Art pack, from a folder or zip"),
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
        return usuallyAddsToAMap() && this != PLACES && this != UNDERLAY;
    }

    /** The kinds that a file of this name could be. */
    public static List<ImportKind> forFile(Path file) {
        return switch (String.valueOf(file.getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceFirst(".*\\.", "")) {
            case "csv", "tsv", "txt", "xlsx" -> List.of(PLACES);
            case "ttf", "otf" -> List.of(FONT);
            case "svg" -> List.of(COAST, SYMBOL);
            case "png", "webp" -> List.of(HEIGHTMAP, SKETCH, UNDERLAY, SYMBOL);
            case "jpg", "jpeg", "gif", "bmp", "tif", "tiff" -> List.of(SKETCH, HEIGHTMAP, UNDERLAY);
            case "geojson", "json", "topojson", "shp" -> List.of(COAST, LAKES, RIVERS, REALMS, PLACES, ROADS);
            case "zip" -> List.of(PACK, COAST, LAKES, RIVERS, REALMS, PLACES, ROADS);
            default -> List.of(values());
        };
    }

    /** Whether it is more often wanted in the open map than as a new one. */
    public boolean usuallyAddsToAMap() {
        return compareTo(SKETCH) > 0;
    }
}
