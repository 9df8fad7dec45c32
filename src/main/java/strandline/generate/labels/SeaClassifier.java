package strandline.generate.labels;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.sheet.MapScope;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;

/** Tells open sea from enclosed water by looking around from its middle, so that each gets one name, and one that fits. */
final class SeaClassifier {
    private static final int BEARINGS = 24;
    private static final double ENCLOSED_SHARE = 0.7;
    /** Enclosed water is a lagoon if the land is less than this share of the sheet. */
    private static final double REEF_SHARE = 0.16;
    /** Two names in sight of each other must be this share of the sheet's length apart. */
    private static final double APART_SHARE = 0.75;

    private final MapDocument map;
    private final List<Line> shores;
    private final Map<Point, Boolean> enclosed = new ConcurrentHashMap<>();

    SeaClassifier(MapDocument map) {
        this.map = map;
        shores = map.land().rings();
    }

    private boolean isBarred(Point from, Point to) {
        return shores.stream().anyMatch(ring -> ring.crosses(from, to));
    }

    private boolean isEnclosed(Landform sea) {
        double far = map.world().bounds().longSide();
        return enclosed.computeIfAbsent(
                sea.anchor(),
                anchor -> IntStream.range(0, BEARINGS)
                                .filter(i ->
                                        isBarred(anchor, anchor.plus(Point.polar(far, 2 * Math.PI * i / BEARINGS))))
                                .count()
                        > ENCLOSED_SHARE * BEARINGS);
    }

    /** A key of the namer's phrases. Only the widest open water may be an ocean. */
    String kind(Landform sea) {
        Box frame = map.world().frame();
        if (isEnclosed(sea))
            return map.land().area() < REEF_SHARE * frame.width() * frame.height() ? "lagoon" : "inland-sea";
        return MapScope.of(map).isVast()
                ? "ocean"
                : map.coastline().widestSea().equals(Optional.of(sea)) ? "sea" : "inland-sea";
    }

    /** Whether a wider sea is the same water. */
    boolean isPartOfAnother(Landform sea) {
        return map.coastline().landforms().stream()
                .filter(form -> form.kind() == Landform.Kind.SEA)
                .takeWhile(form -> !form.equals(sea))
                .anyMatch(wider -> isEnclosed(wider) == isEnclosed(sea)
                        && (isEnclosed(sea)
                                || (!isBarred(wider.anchor(), sea.anchor())
                                        && wider.anchor().distance(sea.anchor())
                                                < APART_SHARE
                                                        * map.world().frame().longSide())));
    }
}
