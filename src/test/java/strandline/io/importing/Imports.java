package strandline.io.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import strandline.Maps;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.sheet.PaperSizes;
import strandline.document.sheet.Sheet;
import strandline.geometry.Point;

/** Imports onto small sheets, with the slow later layers left out unless a test wants them. */
public final class Imports {
    private Imports() {}

    static Importer.Result fresh(Path file, ImportKind kind, String seaLevel, String heightRange) {
        MapDocument blank = Maps.MAP_EDITOR.blank(PaperSizes.sheet("A5", false), Maps.STYLE, "1");
        return Maps.SERVICES
                .importer()
                .run(new ImportRequest(file, kind, blank, true, false, seaLevel, heightRange, Map.of()));
    }

    static Importer.Result fresh(Path file, ImportKind kind) {
        return fresh(file, kind, null, null);
    }

    /** Only the coast and the heights are made, which is many times quicker. */
    static Importer.Result bare(Path file, ImportKind kind, String seaLevel, String heightRange) {
        MapDocument blank = Maps.MAP_EDITOR.blank(new Sheet(100, 80, 1), Maps.STYLE, "1");
        Set<LayerId> later = EnumSet.range(
                kind == ImportKind.HEIGHTMAP ? LayerId.BARRIER_ISLANDS : LayerId.ELEVATION, LayerId.LABELS);
        return Maps.SERVICES
                .importer()
                .run(new ImportRequest(
                        file, kind, blank.withLocked(later), false, false, seaLevel, heightRange, Map.of()));
    }

    static MapDocument bare(Path file, ImportKind kind) {
        return bare(file, kind, null, null).map();
    }

    static Importer.Result into(MapDocument map, Path file, ImportKind kind) {
        return Maps.SERVICES.importer().run(new ImportRequest(file, kind, map, false, false, null, null, Map.of()));
    }

    /** Only the coast is made, and the sides are as the import offers them for correcting. */
    static Importer.Result coast(Path file, ImportOverrides importOverrides) {
        MapDocument blank = Maps.MAP_EDITOR
                .blank(new Sheet(150, 100, 1), Maps.STYLE, "1")
                .withLocked(EnumSet.range(LayerId.ELEVATION, LayerId.LABELS));
        return Maps.SERVICES
                .importer()
                .run(new ImportRequest(
                        file, ImportKind.COAST, blank, false, false, null, null, Map.of(), importOverrides));
    }

    static ImportOverrides choices(boolean swap, List<String> layers, Point... flips) {
        return new ImportOverrides(swap, layers, List.of(flips), Map.of(), null, null, Map.of(), List.of());
    }

    /** Whether a point of the imported file, in its own coordinates, became land. */
    static boolean isLand(MapDocument map, double x, double y) {
        return map.land().contains(map.sheet().projection().toSheet(new Point(x, y)));
    }

    public static Path zip(Path file, Map<String, byte[]> entries) throws IOException {
        try (var out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (var entry : new TreeMap<>(entries).entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return file;
    }
}
