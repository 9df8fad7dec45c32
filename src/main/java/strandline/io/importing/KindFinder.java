package strandline.io.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import strandline.io.files.Archive;
import strandline.io.files.ForeignFiles;
import strandline.io.files.TextFile;
import strandline.io.project.Json;

/** Tells from a file's content what it most likely is. */
final class KindFinder {
    private static final long FEW_GREYS = 4;

    private KindFinder() {}

    static boolean holdsShapes(Path zip) {
        try (Archive archive = Archive.open(zip)) {
            return !Shapefiles.stemsIn(archive).isEmpty();
        }
    }

    static ImportKind of(ImportRequest request, Json json) {
        Path file = request.file();
        if (Files.isDirectory(file)) return ImportKind.PACK;
        ImportKind byName = ImportKind.forFile(file).get(0);
        byte[] head = ForeignFiles.head(file);
        if (Archive.isZip(head) && !holdsShapes(file)) {
            try (Archive zip = Archive.open(file)) {
                return Workbook.isOne(zip) ? ImportKind.PLACES : ImportKind.PACK;
            }
        }
        if (Archive.isZip(head) || ShapeFile.isOne(head))
            return ofShapes(
                    ShapeFile.read(request, TextFile.bytes(file, ShapeFile.MAX_BYTES), json, new Notes(offer -> {}))
                            .shapes());
        if (byName != ImportKind.HEIGHTMAP && byName != ImportKind.SKETCH) return byName;
        Pixels pixels = Pixels.read(request);
        boolean photo = String.valueOf(file.getFileName()).matches("(?i).*\\.jpe?g");
        return pixels.isMeasured()
                        || pixels.white() > 255
                        || request.stem().matches("(?i).*(height|elev|dem\\b).*")
                        || (!photo && pixels.colouredShare() < 0.02 && pixels.commonGreys() > FEW_GREYS)
                ? ImportKind.HEIGHTMAP
                : ImportKind.SKETCH;
    }

    private static ImportKind ofShapes(List<Shape> shapes) {
        if (shapes.stream().anyMatch(shape -> shape.is(Meaning.LAND))) return ImportKind.COAST;
        Map<ImportKind, Long> votes = shapes.stream()
                .collect(Collectors.groupingBy(KindFinder::ofShape, TreeMap::new, Collectors.counting()));
        return votes.containsKey(ImportKind.COAST)
                        && shapes.stream()
                                .anyMatch(shape -> !shape.polygons().isEmpty()
                                        && shape.meaning().isEmpty())
                ? ImportKind.COAST
                : votes.entrySet().stream()
                        .max(Map.Entry.comparingByValue())
                        .map(Map.Entry::getKey)
                        .orElse(ImportKind.COAST);
    }

    private static ImportKind ofShape(Shape shape) {
        if (!shape.points().isEmpty()) return ImportKind.PLACES;
        return switch (shape.meaning().orElse(Meaning.LAND)) {
            case LAKE -> ImportKind.LAKES;
            case RIVER -> shape.lines().isEmpty() ? ImportKind.LAKES : ImportKind.RIVERS;
            case ROAD -> ImportKind.ROADS;
            case REALM -> ImportKind.REALMS;
            default -> ImportKind.COAST;
        };
    }
}
