package strandline.generate.labels;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import strandline.common.Lazy;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.sheet.MapScope;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;

/** Tells open sea from enclosed water by looking around from its middle, so that each gets one name, and one that fits. */
final class SeaClassifier {
    private static final int BEARINGS = 24;
    private static final double ENCLOSED_SHARE = 0.7;
    /** Enclosed water is a lagoon if the land is less than this share of the sheet. */
    private static final double REEF_SHARE = 0.16;
    /** On A3, water that is three of these wide joins two seas into one. */
    private static final double STRAIT_CELL_MM = 3;

    private final MapDocument map;
    private final List<Line> shores;
    private final Map<Point, Boolean> enclosed = new ConcurrentHashMap<>();
    private final Lazy<List<Landform>> named;

    private final Lazy<Map<Landform, List<Point>>> waters = new Lazy<>(this::shareOutTheWater);

    SeaClassifier(MapDocument map) {
        this.map = map;
        shores = map.land().rings();
        named = new Lazy<>(() -> map.coastline().landforms().stream()
                .filter(form -> form.kind() == Landform.Kind.SEA
                        && (LabelSubjects.isNamed(form.id(), map) || !isPartOfAnother(form)))
                .toList());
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

    boolean deservesAName(Landform sea) {
        return named.get().contains(sea);
    }

    /** Whether it is the widest sea whose middle is on the paper, or if none is, the one with most water there. */
    boolean isChief(Landform sea) {
        return named.get().stream()
                .filter(each -> map.sheet().bounds().contains(each.anchor()))
                .findFirst()
                .or(() -> named.get().stream()
                        .max(Comparator.comparingInt(each -> waterOf(each).size())))
                .equals(Optional.of(sea));
    }

    /** Points spread over the sea's own water inside the frame. A point belongs to the same sea whatever the paper shows. */
    List<Point> waterOf(Landform sea) {
        return waters.get().getOrDefault(sea, List.of());
    }

    private Map<Landform, List<Point>> shareOutTheWater() {
        Map<Landform, List<Point>> shares = new HashMap<>();
        Box frame = map.sheet().neatline();
        Lattice lattice = Lattice.covering(frame, frame.longSide() / 32);
        boolean[] dry = RegionRasteriser.of(map.land(), lattice);
        List<Face> lakes = map.coastline().lakes();
        for (int node = 0; node < dry.length; node++) {
            if (dry[node]) continue;
            Point at = lattice.point(node);
            Optional<Face> lake =
                    lakes.stream().filter(each -> each.contains(at)).findFirst();
            named.get().stream()
                    .filter(sea -> lake.isEmpty() || lake.get().contains(sea.anchor()))
                    .min(Comparator.comparingDouble(sea ->
                            sea.anchor().distance(at) * (named.get().size() > 1 && isBarred(sea.anchor(), at) ? 2 : 1)))
                    .ifPresent(sea -> shares.computeIfAbsent(sea, key -> new ArrayList<>())
                            .add(at));
        }
        return shares;
    }

    /** Whether a wider sea is the same water. */
    private boolean isPartOfAnother(Landform sea) {
        return map.coastline().landforms().stream()
                .filter(form -> form.kind() == Landform.Kind.SEA)
                .takeWhile(form -> !form.equals(sea))
                .anyMatch(wider -> isEnclosed(wider) == isEnclosed(sea)
                        && (isEnclosed(sea) || areJoined(wider.anchor(), sea.anchor())));
    }

    /** Whether broad water leads from one point to another. */
    private boolean areJoined(Point from, Point to) {
        Lattice lattice = Lattice.covering(
                map.world().bounds(), STRAIT_CELL_MM * map.world().size());
        boolean[] dry = RegionRasteriser.of(map.land(), lattice);
        boolean[] seen = new boolean[dry.length];
        Deque<Integer> open = new ArrayDeque<>(List.of(lattice.index(from)));
        while (!open.isEmpty()) {
            int node = open.pop();
            int column = node % lattice.columns();
            int row = node / lattice.columns();
            if (seen[node] || column == 0 || row == 0 || column == lattice.columns() - 1 || row == lattice.rows() - 1)
                continue;
            seen[node] = true;
            int[] around = {node - 1, node + 1, node - lattice.columns(), node + lattice.columns()};
            if (dry[around[0]] || dry[around[1]] || dry[around[2]] || dry[around[3]]) continue;
            for (int next : around) if (!seen[next]) open.push(next);
        }
        return seen[lattice.index(to)];
    }
}
