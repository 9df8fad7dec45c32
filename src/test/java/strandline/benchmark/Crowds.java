package strandline.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.Maps;
import strandline.document.Edit;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Line;

/** Seeded handwork in bulk. */
public final class Crowds {
    private Crowds() {}

    public static MapDocument labelled(MapDocument map, int count) {
        SeededRandom random = new SeededRandom(3);
        return Maps.script(
                map,
                IntStream.range(0, count)
                        .mapToObj(i -> "{'op': 'add-label', 'text': 'Camp " + i + "', 'size': 6, 'at': ["
                                + (210 + random.spread(190)) + ", " + (148 + random.spread(130)) + "]}")
                        .collect(Collectors.joining(",", "[", "]")));
    }

    /** A table of villages on the land. */
    static Path places(MapDocument map, int count, Path file) {
        SeededRandom random = new SeededRandom(4);
        List<String> rows = new ArrayList<>(List.of("name,type,x,y"));
        Stream.generate(() -> new Point(210 + random.spread(200), 148 + random.spread(140)))
                .filter(map.land()::contains)
                .limit(count)
                .forEach(at -> rows.add("Stead " + rows.size() + ",village," + at.x() + "," + at.y()));
        try {
            return Files.write(file, rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Point onShore(MapDocument map, SeededRandom random) {
        return random.pick(map.land().largest().orElseThrow().shell().points());
    }

    static Edit coastStroke(MapDocument map, SeededRandom random) {
        Line path = stroke(onShore(map, random), random);
        return random.spread(1) > 0
                ? new CoastGesture.PaintLand(path, 3, false)
                : new CoastGesture.PaintWater(path, 3, false);
    }

    /** Raises ground or paints forest. */
    static Edit landStroke(MapDocument map, SeededRandom random) {
        Point at = Stream.generate(() -> new Point(210 + random.spread(200), 148 + random.spread(140)))
                .filter(map.land()::contains)
                .findFirst()
                .orElseThrow();
        String path = stroke(at, random).points().stream()
                .map(point -> List.of(point.x(), point.y()))
                .toList()
                .toString();
        String brush = random.spread(1) > 0 ? "\"raise\", \"amount\": 100" : "\"paint-cover\", \"kind\": \"conifer\"";
        return Maps.SERVICES
                .scripts()
                .parse("[{\"op\": " + brush + ", \"radius\": 6, \"path\": " + path + "}]", "stroke")
                .get(0);
    }

    private static Line stroke(Point from, SeededRandom random) {
        return Line.of(from, from.plus(random.spread(10), random.spread(10)));
    }
}
