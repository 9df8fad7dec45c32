package strandline.io.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import strandline.document.Refusal;

/** Knows the files of other programs that we cannot read, and what to export from them instead. */
public final class UnsupportedFormats {
    private static final String PICTURE = "export a PNG, and import that as a sketch";
    private static final String AZGAAR =
            "export its cells, rivers, routes and markers as GeoJSON and its burgs as CSV, and import those";
    private static final String SHAPES = "convert it to GeoJSON or a zipped shapefile";

    /** Known by the end of its name, or by how it begins. */
    private record Kind(String extensions, String head, String what, String advice) {}

    private static final List<Kind> KINDS = List.of(
            new Kind(
                    "map|map\\.gz",
                    "\\d[\\d.]*\\|File can be loaded in azgaar|\\s*\\{\\s*\"info\".{0,200}Azgaar",
                    "a save of Azgaar's Fantasy Map Generator",
                    AZGAAR),
            new Kind(
                    "nort",
                    "\\s*\\{(?=.*\"(randomSeed|artPack|generatedWidth|coastShadingColor)\")",
                    "a Nortantis map",
                    "export its height map and import that as a heightmap, or its image as a sketch"),
            new Kind(
                    "wonderdraft_map",
                    "",
                    "a Wonderdraft map",
                    "export its heightmap and import that as a heightmap, or its image as a sketch"),
            new Kind("dungeondraft_map", "", "a Dungeondraft map", PICTURE),
            new Kind("", "GCPF", "a Wonderdraft map", PICTURE),
            new Kind("fcw", "", "a Campaign Cartographer map", PICTURE),
            new Kind("wxx|hxm", "", "a Worldographer or Hexographer map", PICTURE),
            new Kind(
                    "",
                    "\\xD0\\xCF\\x11\\xE0",
                    "an old Excel workbook (.xls), or one that is locked with a password",
                    "save it as .xlsx or CSV, with no password"),
            new Kind(
                    "ods|numbers|xlsb",
                    "PK.{28}mimetypeapplication/vnd.oasis.opendocument.spreadsheet",
                    "a spreadsheet in a format that Strandline does not read",
                    "save it as .xlsx or CSV"),
            new Kind("kra|clip|procreate", "8BPS|gimp xcf", "a painting program's own file", PICTURE),
            new Kind("", "%PDF|%!PS", "a PDF, PostScript or Illustrator file", "export an SVG or a PNG"),
            new Kind("", ".{4}ftyp(hei|mif|avi)", "a HEIC or AVIF picture", "save it as JPEG or PNG"),
            new Kind("kml|kmz|gpx|gpkg", "SQLite format", "a KML, GPX or GeoPackage file", SHAPES),
            new Kind(
                    "",
                    "Rar!|7z\\xBC\\xAF|\\x1F\\x8B",
                    "a RAR, 7z or gzip archive",
                    "unpack it, and import what is in it"));

    private UnsupportedFormats() {}

    /** The first bytes; none if it is no ordinary file, since a pipe can be read only once. */
    public static byte[] head(Path file) {
        if (!Files.isRegularFile(file)) return new byte[0];
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(4096);
        } catch (IOException unreadable) {
            // Whoever reads it next will say why.
            return new byte[0];
        }
    }

    /** Throws if the file is one of them. {@code source} begins the sentence. */
    public static void refuse(Path file, String source) {
        if (!Files.isRegularFile(file)) return;
        String name = String.valueOf(file.getFileName());
        String head = new String(head(file), StandardCharsets.ISO_8859_1);
        for (Kind kind : KINDS) {
            if ((!kind.extensions().isEmpty() && name.matches("(?is).*\\.(" + kind.extensions() + ")"))
                    || (!kind.head().isEmpty()
                            && Pattern.compile(kind.head(), Pattern.DOTALL)
                                    .matcher(head)
                                    .lookingAt()))
                throw new Refusal(source + ": it is " + kind.what() + "; " + kind.advice() + ".");
        }
    }
}
