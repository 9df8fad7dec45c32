package strandline.io.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import strandline.document.Refusal;

/** The kinds of file that a map can be written as, told apart by extension. */
public enum ExportFormat {
    PDF("pdf", "PDF, for print"),
    PNG("png", "PNG image"),
    JPEG("jpg", "JPEG image"),
    SVG("svg", "SVG drawing"),
    HTML("html", "Web map, in one file"),
    FOUNDRY("zip", "Foundry module"),
    UVTT("uvtt", "Universal VTT"),
    CSV("csv", "Table as CSV"),
    GEOJSON("geojson", "GeoJSON"),
    PROJECT("json", "Strandline project");

    private final String extension;
    private final String title;

    ExportFormat(String extension, String title) {
        this.extension = extension;
        this.title = title;
    }

    public String extension() {
        return extension;
    }

    public String title() {
        return title;
    }

    public boolean isRaster() {
        return this == PNG || this == JPEG || this == UVTT;
    }

    public boolean isDrawn() {
        return isRaster() || this == PDF || this == SVG || this == HTML || this == FOUNDRY;
    }

    public static ExportFormat of(Path file) {
        String name = String.valueOf(file.getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.jpeg$", ".jpg")
                .replaceFirst("\\.strandline$", ".json");
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.extension))
                .findFirst()
                .orElseThrow(() -> new Refusal("Cannot write " + file + ": its name must end in "
                        + Arrays.stream(values())
                                .map(format -> "." + format.extension)
                                .collect(Collectors.joining(", "))
                        + "."));
    }
}
