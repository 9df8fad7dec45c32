package strandline.cli.measure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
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
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.project.Project;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.io.export.ExportExtent;
import strandline.io.export.ExportOptions;
import strandline.io.export.Exporter;

/** Judges a map's rivers from its exported GeoJSON and heightmap, with none of the code that made them. */
final class ExportedRiverChecks {
    private static final double TOUCH_MM = 0.1;
    private static final double PIXELS_PER_MM = 2.5;
    /** A valley's floor is sought this far either side of the river. */
    private static final int VALLEY_PIXELS = 2;

    private static final double GORGE_SHARE = 0.03;
    private static final int SEA_LEVEL = 32_768;

    private final List<Trace> rivers = new ArrayList<>();
    private final List<Trace> shores = new ArrayList<>();
    private final List<Trace> lakes = new ArrayList<>();
    private final Box sheet;
    private final Raster heights;

    ExportedRiverChecks(JsonNode geoJson, Raster heights) {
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
                case "river" -> rivers.add(Trace.of(positions, false));
                case "land" -> polygons.forEach(rings -> shores.add(Trace.of(rings.path(0), false)));
                case "lake" -> polygons.forEach(rings -> lakes.add(Trace.of(rings.path(0), true)));
                default -> {}
            }
        }
    }

    static ExportedRiverChecks of(MapDocument map, Exporter exporter) {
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
                                ExportExtent.WHOLE,
                                true,
                                true),
                        share -> {});
                return new ExportedRiverChecks(
                        new ObjectMapper().readTree(features.toFile()),
                        ImageIO.read(picture.toFile()).getRaster());
            } finally {
                for (Path each : List.of(features, picture, folder)) Files.deleteIfExists(each);
            }
        } catch (IOException e) {
            throw new Refusal("Cannot export a map to measure it: " + e.getMessage() + ".", e);
        }
    }

    /** A line, or with {@code filled} the ground within it, measured by Java2D alone. */
    private record Trace(List<Point> points, Path2D path, Box bounds, boolean filled) {
        static Trace of(JsonNode line, boolean filled) {
            List<Point> points = IntStream.range(0, line.size())
                    .mapToObj(i -> new Point(
                            line.path(i).path(0).asDouble(),
                            line.path(i).path(1).asDouble()))
                    .toList();
            Path2D path = new Path2D.Double();
            path.moveTo(points.get(0).x(), points.get(0).y());
            points.forEach(point -> path.lineTo(point.x(), point.y()));
            return new Trace(points, path, Box.of(points), filled);
        }

        Point end() {
            return points.get(points.size() - 1);
        }

        double length() {
            return IntStream.range(1, points.size())
                    .mapToDouble(i -> points.get(i - 1).distance(points.get(i)))
                    .sum();
        }

        boolean isWithin(double reach, Point at) {
            return bounds.grown(reach).contains(at)
                    && ((filled && path.contains(at.x(), at.y()))
                            || IntStream.range(1, points.size())
                                    .anyMatch(i -> Line2D.ptSegDist(
                                                    points.get(i - 1).x(),
                                                    points.get(i - 1).y(),
                                                    points.get(i).x(),
                                                    points.get(i).y(),
                                                    at.x(),
                                                    at.y())
                                            <= reach));
        }
    }

    int count() {
        return rivers.size();
    }

    double longest() {
        return rivers.stream().mapToDouble(Trace::length).max().orElse(0);
    }

    /** Those that reach no shore, lake, other river or edge of the sheet. */
    long endingOnDryLand() {
        return rivers.stream()
                .filter(river -> sheet.inset(river.end().x(), river.end().y()) > TOUCH_MM)
                .filter(river -> Stream.of(shores, lakes, rivers)
                        .flatMap(List::stream)
                        .noneMatch(other -> !other.equals(river) && other.isWithin(TOUCH_MM, river.end())))
                .count();
    }

    long returningToTheirLake() {
        return rivers.stream()
                .filter(river -> lakes.stream()
                        .anyMatch(lake ->
                                lake.isWithin(TOUCH_MM, river.points().get(0)) && lake.isWithin(TOUCH_MM, river.end())))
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

    private int rise(Trace river) {
        int lowest = Integer.MAX_VALUE;
        int rise = 0;
        List<Trace> near = lakes.stream()
                .filter(lake -> river.points().stream().anyMatch(at -> lake.isWithin(TOUCH_MM, at)))
                .toList();
        for (Point at : river.points()) {
            int floor = floor(at);
            if (floor < 0) continue;
            if (near.stream().anyMatch(lake -> lake.isWithin(VALLEY_PIXELS / PIXELS_PER_MM, at))) {
                lowest = Integer.MAX_VALUE;
                continue;
            }
            lowest = Math.min(lowest, floor);
            rise = Math.max(rise, floor - lowest);
        }
        return rise;
    }

    /** The lowest dry pixel nearby, or -1. */
    private int floor(Point at) {
        int side = 2 * VALLEY_PIXELS + 1;
        int left = (int) (at.x() * PIXELS_PER_MM) - VALLEY_PIXELS;
        int top = (int) (at.y() * PIXELS_PER_MM) - VALLEY_PIXELS;
        return !heights.getBounds().contains(left, top, side, side)
                ? -1
                : Arrays.stream(heights.getSamples(left, top, side, side, 0, (int[]) null))
                        .filter(level -> level > SEA_LEVEL)
                        .min()
                        .orElse(-1);
    }
}
