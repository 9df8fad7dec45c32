package strandline.io.importing;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import strandline.Maps;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Paper;
import strandline.document.Sheet;

/** Imports onto small sheets, with the slow later layers left out unless a test wants them. */
final class Imports {
    private Imports() {}

    static Importer.Result fresh(Path file, ImportKind kind, String seaLevel, String heightRange) {
        MapDocument blank = Maps.CARTOGRAPHER.blank(Paper.sheet("A5", false), Maps.STYLE, "1");
        return Maps.SERVICES
                .importer()
                .run(new ImportRequest(file, kind, blank, true, false, seaLevel, heightRange, Map.of()));
    }

    static Importer.Result fresh(Path file, ImportKind kind) {
        return fresh(file, kind, null, null);
    }

    /** Only the coast and the heights are made, which is many times quicker. */
    static Importer.Result bare(Path file, ImportKind kind, String seaLevel, String heightRange) {
        MapDocument blank = Maps.CARTOGRAPHER.blank(new Sheet(100, 80, 1), Maps.STYLE, "1");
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
}
