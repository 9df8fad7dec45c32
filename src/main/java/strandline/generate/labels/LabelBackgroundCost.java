package strandline.generate.labels;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.places.PlaceItem;
import strandline.document.rivers.WaterItem;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.style.ArtOptions;
import strandline.style.CoverKind;

/** What lies under a name, and how badly it suits. A name is given as the boxes of its letters. */
final class LabelBackgroundCost {
    private static final double CELL_MM = 0.4;
    private static final double COVER_CELL_MM = 0.8;

    /** A line this near the letters is broken by them. */
    private static final double UNDER_MM = 0.35;

    /** Ink this near the letters makes them harder to read. */
    private static final double NEAR_MM = 0.85;

    /** The shore is drawn with a broader pen. */
    private static final double SHORE_MM = 1.05;

    private static final double NEAR_LINE_COST = 1.2;
    private static final double BROKEN_LINE_COST = 1.5;
    private static final double BROKEN_LINE_COST_PER_MM = 0.3;
    private static final double FAINT_LINE_COST = 0.35;

    /** A junction or bridge counts as this many cells of line. */
    private static final int JUNCTION_WEIGHT = 12;

    /** Covering this much of the mountains, or of the woods, costs 1. */
    private static final double MOUNTAIN_MM2 = 10;

    private static final double WOOD_MM2 = 20;

    /** On a sheet with less wood and mountain than this, what there is costs more to cover. */
    private static final double PLENTY_MM2 = 10_000;

    private static final double AT_SEA_COST = 2;

    private final MapDocument map;
    private final double unit;
    private final boolean drawsPeaks;
    private final boolean drawsTrees;
    private final Lattice fine;
    private final Region barriers;
    private final Lazy<List<Face>> lakes;
    private final Lazy<boolean[]> dry;
    private final Lazy<BoxSums> land;
    private final Lazy<BoxSums> lines;
    private final Lazy<BoxSums> faintLines;
    private final Lazy<BoxSums> mountains;
    private final Lazy<BoxSums> trees;
    private final Lazy<Double> scarcity;

    LabelBackgroundCost(MapDocument map) {
        this.map = map;
        unit = Math.max(1, map.world().detail());
        drawsPeaks = map.style().look(CoverKind.MOUNTAIN).drawn();
        drawsTrees = map.style().look(CoverKind.BROADLEAF).drawn()
                && map.style().artOptions().forests() != ArtOptions.Forests.TINT;
        fine = Lattice.covering(map.sheet().bounds(), CELL_MM * unit);
        barriers = new Region(map.barrierFaces());
        lakes = new Lazy<>(map.coastline()::lakes);
        dry = new Lazy<>(() -> RegionRasteriser.of(
                new Region(Stream.of(map.land(), barriers, map.tarns())
                        .flatMap(region -> region.faces().stream())
                        .toList()),
                fine));
        land = new Lazy<>(() -> {
            boolean[] nodes = dry.get();
            return new BoxSums(fine, node -> nodes[node] ? 1 : 0);
        });
        lines = new Lazy<>(this::roadsAndRivers);
        faintLines = new Lazy<>(this::lanesAndBorders);
        mountains = new Lazy<>(() -> cover(symbol -> symbol.kind() == CoverKind.MOUNTAIN
                || (symbol.pinned() && !symbol.kind().isTree())));
        trees = new Lazy<>(() -> cover(symbol -> symbol.kind().isTree()));
        scarcity = new Lazy<>(() -> {
            double all = mountains.get().area(map.sheet().bounds(), 0)
                    + trees.get().area(map.sheet().bounds(), 0);
            return Scalars.clamp(PLENTY_MM2 * map.world().size() * map.world().size() / (1 + all), 1, 3.5);
        });
    }

    private BoxSums roadsAndRivers() {
        byte[] weights = new byte[fine.size()];
        List<PlaceItem.Road> roads = map.places().all(PlaceItem.Road.class).stream()
                .filter(road -> !road.sea())
                .toList();
        roads.forEach(road -> trace(road.path(), fine, weights));
        map.tarns().rings().forEach(shore -> trace(shore, fine, weights));
        for (WaterItem.River river : map.rivers().all(WaterItem.River.class)) {
            MeasuredLine course = new MeasuredLine(river.course());
            for (double along = 0; along < course.length(); along += fine.cell() / 2) {
                Point at = course.at(along);
                if (!map.sheet().bounds().contains(at)) continue;
                int node = fine.index(at);
                if (weights[node] == 1) weights[node] = JUNCTION_WEIGHT;
                fill(Box.around(at, Math.max(0, river.width(along / course.length()) / 2 - 0.15)), fine, weights, 2);
            }
            if (map.sheet().bounds().contains(river.course().last()))
                weights[fine.index(river.course().last())] = JUNCTION_WEIGHT;
        }
        return new BoxSums(fine, node -> weights[node] == 2 ? 1 : weights[node]);
    }

    private BoxSums lanesAndBorders() {
        Lattice coarse = Lattice.covering(map.sheet().bounds(), COVER_CELL_MM * unit);
        byte[] weights = new byte[coarse.size()];
        map.realms().items().forEach(realm -> realm.claim().rings().forEach(ring -> trace(ring, coarse, weights)));
        boolean[] ashore = dry.get();
        for (int node = 0; node < weights.length; node++)
            if (weights[node] > 0 && !ashore[fine.index(coarse.point(node))]) weights[node] = 0;
        map.places().all(PlaceItem.Road.class).stream()
                .filter(PlaceItem.Road::sea)
                .forEach(lane -> trace(lane.path(), coarse, weights));
        return new BoxSums(coarse, node -> weights[node]);
    }

    private BoxSums cover(Predicate<CoverItem.Symbol> wanted) {
        Lattice coarse = Lattice.covering(map.sheet().bounds(), COVER_CELL_MM * unit);
        byte[] weights = new byte[coarse.size()];
        boolean joined = map.style().artOptions().mountains().areJoined();
        for (CoverItem.Symbol symbol : map.landCover().all(CoverItem.Symbol.class)) {
            if (!wanted.test(symbol) || !map.sheet().bounds().contains(symbol.at())) continue;
            double size = symbol.size();
            fill(symbol.core(), coarse, weights, 1);
            // A joined mountain's foot spreads wider than its summit.
            if (symbol.kind() == CoverKind.MOUNTAIN && joined)
                fill(Box.around(symbol.at().plus(0, -0.05 * size), 0.45 * size, 0.2 * size), coarse, weights, 1);
        }
        return new BoxSums(coarse, node -> weights[node]);
    }

    private void trace(Line line, Lattice lattice, byte[] weights) {
        for (Point point :
                Curves.densified(line, lattice.cell(), map.sheet().bounds()).points())
            if (map.sheet().bounds().contains(point)) weights[lattice.index(point)] = 1;
    }

    private static void fill(Box box, Lattice lattice, byte[] weights, int weight) {
        for (int row = lattice.row(box.minY()); row <= lattice.row(box.maxY()); row++) {
            for (int column = lattice.column(box.minX()); column <= lattice.column(box.maxX()); column++) {
                int node = row * lattice.columns() + column;
                weights[node] = (byte) Math.max(weights[node], weight);
            }
        }
    }

    boolean sameBarriers(LabelBackgroundCost other, Box box) {
        return barriers.near(box).equals(other.barriers.near(box));
    }

    /** Whether a name may lie here at all. */
    boolean allows(Footprint footprint) {
        return map.sheet().neatline().grown(-1.5).contains(footprint.bounds());
    }

    /** The cost of lying on the wrong side of a shore, or across one. */
    double shoreCost(List<Box> letters, LabelSubject.Medium medium) {
        if (medium == LabelSubject.Medium.PANEL || letters.isEmpty()) return 0;
        BoxSums sums = land.get();
        double onLand = 0;
        int astride = 0;
        for (Box letter : letters) {
            double share = sums.mean(letter, medium == LabelSubject.Medium.OPEN_SEA ? 2 * SHORE_MM : SHORE_MM);
            onLand += share;
            if (isAstride(share) && isAstride(sums.mean(letter, SHORE_MM / 2))) astride++;
        }
        onLand /= letters.size();
        double wrong = switch (medium) {
            case LAND, RANGE, WOOD -> 1 - onLand;
            case WATER, OPEN_SEA -> onLand;
            default -> Math.min(onLand, 1 - onLand);
        };
        boolean atSea = medium == LabelSubject.Medium.INLAND
                && onLand < 0.5
                && isAtSea(letters.get(0).centre());
        return (wrong == 0
                        ? 0
                        : medium == LabelSubject.Medium.OPEN_SEA ? 20 : 1.5 + 12 * wrong + 1.8 * Math.sqrt(astride))
                + (medium == LabelSubject.Medium.HARBOUR ? 0.4 * onLand : 0)
                + (atSea ? AT_SEA_COST : 0);
    }

    private static boolean isAstride(double shareOnLand) {
        return shareOnLand > 0 && shareOnLand < 1;
    }

    private boolean isAtSea(Point point) {
        return lakes.get().stream().noneMatch(lake -> lake.surrounds(point));
    }

    /** The cost of the rivers, roads and borders that would be broken or crowded. */
    double lineCost(List<Box> letters) {
        BoxSums sums = lines.get();
        BoxSums faint = faintLines.get();
        double near = 0;
        double under = 0;
        boolean crossesFaint = false;
        for (Box letter : letters) {
            double beside = sums.area(letter, NEAR_MM);
            near += beside;
            if (beside > 0) under += sums.area(letter, UNDER_MM);
            crossesFaint = crossesFaint || faint.area(letter, UNDER_MM) > 0;
        }
        return (near > 0 ? NEAR_LINE_COST : 0)
                + (under > 0 ? BROKEN_LINE_COST + BROKEN_LINE_COST_PER_MM * under / fine.cell() : 0)
                + (crossesFaint ? FAINT_LINE_COST : 0);
    }

    /** The cost of the mountains and trees that would give way. A wood's or range's name pays for having none around it. */
    double coverCost(List<Box> letters, LabelSubject.Medium medium) {
        BoxSums peaks = mountains.get();
        BoxSums woods = trees.get();
        double weight = scarcity.get() / (unit * unit);
        double perPeak = drawsPeaks ? weight / MOUNTAIN_MM2 : 0;
        double perTree = drawsTrees ? (medium == LabelSubject.Medium.WOOD ? 0.2 : 1) * weight / WOOD_MM2 : 0;
        double cost = 0;
        for (Box letter : letters) {
            cost += perPeak * peaks.area(letter, UNDER_MM) + perTree * woods.area(letter, UNDER_MM);
            double apart = switch (medium) {
                case WOOD -> 1 - woods.mean(letter, 2 * unit) / 0.4;
                case RANGE -> 1 - peaks.mean(letter, 3.5 * unit) / 0.14;
                default -> 0;
            };
            cost += 2 * Math.max(0, apart) / letters.size();
        }
        return cost;
    }
}
