package strandline.io.importing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import strandline.io.files.FolderOrZip;
import strandline.io.files.TextFile;
import strandline.io.files.UnsupportedFormats;
import strandline.io.importing.gis.GisFeature;
import strandline.io.importing.gis.GisFeatureSet;
import strandline.io.importing.gis.ShapefileReader;
import strandline.io.importing.raster.PictureFile;
import strandline.io.importing.tables.WorkbookReader;
import strandline.io.project.Json;

/** Tells from a file's content what it most likely is. */
final class ImportKindDetector {
    private static final long FEW_GREYS = 4;

    private ImportKindDetector() {}

    static boolean holdsShapes(Path zip) {
        try (FolderOrZip folderOrZip = FolderOrZip.open(zip)) {
            return !ShapefileReader.stemsIn(folderOrZip).isEmpty();
        }
    }

    static ImportKind of(ImportRequest request, Json json) {
        Path file = request.file();
        if (Files.isDirectory(file)) return ImportKind.PACK;
        ImportKind byName = ImportKind.forFile(file).get(0);
        byte[] head = UnsupportedFormats.head(file);
        if (FolderOrZip.isZip(head) && !holdsShapes(file)) {
            try (FolderOrZip zip = FolderOrZip.open(file)) {
                return WorkbookReader.isOne(zip) ? ImportKind.PLACES : ImportKind.PACK;
            }
        }
        if (FolderOrZip.isZip(head) || GisFeatureSet.isOne(head))
            return ofShapes(GisFeatureSet.read(
                            request,
                            TextFile.bytes(file, GisFeatureSet.MAX_BYTES),
                            json,
                            new ImportNotes(importChoiceOffer -> {}))
                    .shapes());
        if (byName != ImportKind.HEIGHTMAP && byName != ImportKind.SKETCH) return byName;
        PictureFile picture = PictureFile.read(request);
        boolean photo = String.valueOf(file.getFileName()).matches("(?i).*\\.jpe?g");
        return picture.isMeasured()
                        || picture.white() > 255
                        || request.stem().matches("(?i).*(height|elev|dem\\b).*")
                        || (!photo && picture.colouredShare() < 0.02 && picture.commonGreys() > FEW_GREYS)
                ? ImportKind.HEIGHTMAP
                : ImportKind.SKETCH;
    }

    private static ImportKind ofShapes(List<GisFeature> shapes) {
        if (shapes.stream().anyMatch(shape -> shape.is(LayerNameMeaning.LAND))) return ImportKind.COAST;
        Map<ImportKind, Long> votes = shapes.stream()
                .collect(Collectors.groupingBy(ImportKindDetector::ofShape, TreeMap::new, Collectors.counting()));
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

    private static ImportKind ofShape(GisFeature shape) {
        if (!shape.points().isEmpty()) return ImportKind.PLACES;
        return switch (shape.meaning().orElse(LayerNameMeaning.LAND)) {
            case LAKE -> ImportKind.LAKES;
            case RIVER -> shape.lines().isEmpty() ? ImportKind.LAKES : ImportKind.RIVERS;
            case ROAD -> ImportKind.ROADS;
            case REALM -> ImportKind.REALMS;
            default -> ImportKind.COAST;
        };
    }
}
