package strandline.io.importing.gis;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import strandline.document.sheet.Sheet;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.io.files.FolderOrZip;
import strandline.io.files.TextFile;
import strandline.io.importing.CoordinateKind;
import strandline.io.importing.ImportKind;
import strandline.io.importing.ImportNotes;
import strandline.io.importing.ImportRequest;
import strandline.io.importing.tables.ColumnRole;
import strandline.io.importing.tables.TableRow;
import strandline.io.project.Json;

/** The shapes of a GeoJSON, a TopoJSON or a shapefile, as their readers gather them, and what their coordinates are. */
public final class GisFeatureSet {
    public static final long MAX_BYTES = 64L << 20;
    static final int MAX_VERTICES = 2_000_000;
    /** Some programs overshoot the poles a little. */
    private static final Box GLOBE = new Box(-360, -100, 360, 100);

    private final ImportRequest request;
    private final ImportNotes notes;
    private final List<GisFeature> shapes = new ArrayList<>();
    private @Nullable CoordinateKind declared;
    private @Nullable Sheet paper;
    private String system = "";
    private int count;
    private int vertices;

    private GisFeatureSet(ImportRequest request, ImportNotes notes) {
        this.request = request;
        this.notes = notes;
    }

    public static boolean isOne(byte[] bytes) {
        return ShapefileReader.isOne(bytes)
                || TextFile.decode(Arrays.copyOf(bytes, Math.min(bytes.length, 4096)))
                        .matches("(?s)\\s*(\\{|\\[\\s*[\\[{]).*");
    }

    /** {@code bytes} are the file's. */
    public static GisFeatureSet read(ImportRequest request, byte[] bytes, Json json, ImportNotes notes) {
        GisFeatureSet file = new GisFeatureSet(request, notes);
        if (ShapefileReader.isOne(bytes) || FolderOrZip.isZip(bytes)) {
            new ShapefileReader(file, request, notes).read(bytes);
            return file;
        }
        // A coast needs only shapes, so names in a foreign code page are no reason to refuse it.
        String text = request.kind() == ImportKind.COAST && request.choices().encoding() == null
                ? TextFile.decode(bytes)
                : request.text(bytes);
        if (text.indexOf(0) >= 0)
            throw request.refusal(
                    "it is not GeoJSON, TopoJSON, a shapefile or SVG; import a picture as a sketch or a heightmap");
        new GeoJsonReader(file, request, notes).read(json.read(text, JsonNode.class, request.source()));
        return file;
    }

    public List<GisFeature> shapes() {
        return shapes;
    }

    /** The next feature, which is still to be given its geometry. */
    GisFeature next(Map<String, String> properties, String layer) {
        Map<String, String> values = new HashMap<>();
        properties.forEach((key, value) -> values.putIfAbsent(ColumnRole.key(key), value.strip()));
        GisFeature shape = new GisFeature(new TableRow("Feature " + ++count, values, request.choices()), layer);
        shapes.add(shape);
        return shape;
    }

    Point point(double x, double y) {
        count(1);
        Point point = new Point(x, y);
        if (!(point.length() < 1e12))
            throw request.refusal("feature " + Math.max(1, count) + " has a position that is not two numbers");
        return point;
    }

    void count(int more) {
        vertices += more;
        if (vertices > MAX_VERTICES) throw request.refusal("it has more than " + MAX_VERTICES + " points");
    }

    void declare(CoordinateKind coordinateKind, @Nullable Sheet sheet) {
        declared = coordinateKind;
        paper = sheet;
    }

    /** The name of a coordinate system, such as an EPSG code. */
    void declare(String name) {
        system = name;
    }

    /** The paper that one of our own exports was written from. */
    Optional<Sheet> paper() {
        return Optional.ofNullable(paper);
    }

    boolean isAzgaars() {
        return shapes.stream().anyMatch(GisFeature::isAzgaars);
    }

    public CoordinateKind positions() {
        Box bounds = Box.of(shapes.stream().flatMap(GisFeature::vertices).toList());
        CoordinateKind chosen = request.choices().positions();
        if (chosen == CoordinateKind.DEGREES && !bounds.isEmpty() && !GLOBE.contains(bounds))
            throw request.refusal("its coordinates are too large to be degrees");
        if (chosen != null) return chosen;
        if (declared != null && (declared != CoordinateKind.DEGREES || GLOBE.contains(bounds))) return declared;
        if (shapes.stream().anyMatch(GisFeature::isOurs)
                && (bounds.maxX() > 180 || bounds.maxY() > 90)
                && new Box(-10, -10, Sheet.MAX_SIDE_MM + 10, Sheet.MAX_SIDE_MM + 10).contains(bounds)) {
            notes.add(
                    "The coordinates were taken as millimetres on a sheet, as Strandline exports them; --positions changes that.");
            return CoordinateKind.SHEET;
        }
        if (!bounds.isEmpty() && (!GLOBE.contains(bounds) || isProjected(system))) {
            notes.add(
                    "The coordinates are not longitude and latitude, so they were taken as projected already, with y pointing north; --positions sheet turns them over.");
            return CoordinateKind.PLANE;
        }
        if (!system.isEmpty() && !system.matches("(?i).*(CRS:?84|\\b4326)"))
            notes.add("The coordinates of " + TableRow.quoted(system.replaceFirst(".*(?=EPSG)", ""))
                    + " are small enough to be degrees, and were taken as such; --positions plane changes that.");
        return CoordinateKind.DEGREES;
    }

    /** The blocks of EPSG codes that are all projections. Elsewhere the two kinds are mixed, and the numbers must tell. */
    private static boolean isProjected(String name) {
        Matcher code = Pattern.compile("(?i)EPSG.*?(\\d{4,6})$").matcher(name);
        int number = code.find() ? Integer.parseInt(code.group(1)) : 0;
        return (number >= 2000 && number < 3800)
                || number == 3857
                || (number >= 20_100 && number < 33_000)
                || number == 900_913;
    }
}
