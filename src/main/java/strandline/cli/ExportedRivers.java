package strandline.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import strandline.document.MapDocument;
import strandline.document.Project;
import strandline.document.Refusal;
import strandline.geometry.Box;
import strandline.io.export.ExportOptions;
import strandline.io.export.Exporter;
import strandline.io.export.Extract;

/** Judges a map's rivers from its exported GeoJSON and heightmap, with none of the code that made them. */
final class ExportedRivers {
    private static final double TOUCH_MM = 0.1;
    private static final double PIXELS_PER_MM = 2.5;
    /** A valley's floor is sought this far either side of the river. */
    private static final int VALLEY_PIXELS = 2;

    private static final double GORGE_SHARE = 0.03;
    private static final int SEA_LEVEL = 32_768;

    private final GeometryFactory shapes = new GeometryFactory();
    private final List<LineString> rivers = new ArrayList<>();
    private final List<Geometry> shores = new ArrayList<>();
    private final List<Geometry> lakes = new ArrayList<>();
    private final Box sheet;
    private final Raster heights;

    ExportedRivers(JsonNode geoJson, Raster heights) {
        this.heights = heights;
        sheet = new Box(
                0,
                0,
                geoJson.at("/sheet/width").asDouble(),
                geoJson.at("/sheet/height").asDouble());
        for (JsonNode feature : geoJson.path("features")) {
            JsonNode positions = feature.at("/geometry/coordinates");
            Iterable<JsonNode> polygons =
                    feature.at("/geometry/type").asText().equals("Polygon") ? List.of(positions) : positions;
            switch (feature.at("/properties/kind").asText()) {
                case "river" -> rivers.add(shapes.createLineString(points(positions)));
                case "land" -> polygons.forEach(rings -> shores.add(shapes.createLineString(points(rings.path(0)))));
                case "lake" -> polygons.forEach(rings -> lakes.add(shapes.createPolygon(points(rings.path(0)))));
                default -> {}
            }
        }
    }

    static ExportedRivers of(MapDocument map, Exporter exporter) {
        try {
            Path folder = Files.createTempDirectory("strandline-figures");
            Path features = folder.resolve("map.geojson");
            Path picture = folder.resolve("heights.png");
            try {
                exporter.export(
                        Project.of(map),
                        List.of(features, picture),
                        new ExportOptions(
                                new ExportOptions.Pixels(25.4 * PIXELS_PER_MM, null, null),
                                ExportOptions.USUAL.pages(),
                                Extract.WHOLE,
                                true,
                                true),
                        share -> {});
                return new ExportedRivers(
                        new ObjectMapper().readTree(features.toFile()),
                        ImageIO.read(picture.toFile()).getRaster());
            } finally {
                for (Path each : List.of(features, picture, folder)) Files.deleteIfExists(each);
            }
        } catch (IOException e) {
            throw new Refusal("Cannot export a map to measure it: " + e.getMessage() + ".", e);
        }
    }

    private static Coordinate[] points(JsonNode line) {
        return IntStream.range(0, line.size())
                .mapToObj(i -> new Coordinate(
                        line.path(i).path(0).asDouble(), line.path(i).path(1).asDouble()))
                .toArray(Coordinate[]::new);
    }

    int count() {
        return rivers.size();
    }

    double longest() {
        return rivers.stream().mapToDouble(Geometry::getLength).max().orElse(0);
    }

    /** Those that reach no shore, lake, other river or edge of the sheet. */
    long endingOnDryLand() {
        return rivers.stream()
                .filter(river -> sheet.inset(
                                river.getEndPoint().getX(), river.getEndPoint().getY())
                        > TOUCH_MM)
                .filter(river -> Stream.of(shores, lakes, rivers)
                        .flatMap(List::stream)
                        .noneMatch(
                                other -> !other.equals(river) && other.isWithinDistance(river.getEndPoint(), TOUCH_MM)))
                .count();
    }

    long returningToTheirLake() {
        return rivers.stream()
                .filter(river -> lakes.stream()
                        .anyMatch(lake -> lake.isWithinDistance(river.getStartPoint(), TOUCH_MM)
                                && lake.isWithinDistance(river.getEndPoint(), TOUCH_MM)))
                .count();
    }

    /** Those whose valley rises above its lowest point so far by more than a gorge could cut. A lake fills to its outlet. */
    long climbing() {
        double peak = Arrays.stream(heights.getSamples(0, 0, heights.getWidth(), heights.getHeight(), 0, (int[]) null))
                        .max()
                        .orElse(SEA_LEVEL)
                - SEA_LEVEL;
        return rivers.stream().filter(river -> rise(river) > GORGE_SHARE * peak).count();
    }

    private int rise(LineString river) {
        int lowest = Integer.MAX_VALUE;
        int rise = 0;
        List<Geometry> near = lakes.stream()
                .filter(lake -> lake.isWithinDistance(river, TOUCH_MM))
                .toList();
        for (Coordinate at : river.getCoordinates()) {
            int floor = floor(at);
            if (floor < 0) continue;
            if (near.stream()
                    .anyMatch(lake -> lake.isWithinDistance(shapes.createPoint(at), VALLEY_PIXELS / PIXELS_PER_MM))) {
                lowest = Integer.MAX_VALUE;
                continue;
            }
            lowest = Math.min(lowest, floor);
            rise = Math.max(rise, floor - lowest);
        }
        return rise;
    }

    /** The lowest dry pixel nearby, or -1. */
    private int floor(Coordinate at) {
        int side = 2 * VALLEY_PIXELS + 1;
        int left = (int) (at.x * PIXELS_PER_MM) - VALLEY_PIXELS;
        int top = (int) (at.y * PIXELS_PER_MM) - VALLEY_PIXELS;
        return !heights.getBounds().contains(left, top, side, side)
                ? -1
                : Arrays.stream(heights.getSamples(left, top, side, side, 0, (int[]) null))
                        .filter(level -> level > SEA_LEVEL)
                        .min()
                        .orElse(-1);
    }
}
