package strandline.generate.labels;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.document.MapDocument;
import strandline.document.cover.CoverItem;
import strandline.document.places.PlaceItem;
import strandline.document.rivers.WaterItem;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.BoxIndex;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.style.CoverKind;

/** What lies under a name, and how badly it suits. */
final class LabelBackgroundCost {
    private static final double CELL_MM = 0.4;
    private static final double CLUTTER_CELL_MM = 0.8;
    private static final double ROCK_MM = 4;

    private static final double CROSSING_COST = 0.26;
    private static final double AT_SEA_COST = 2;

    private final Lattice lattice;
    private final Lazy<boolean[]> land;
    private final Lazy<BoxIndex<Footprint>> rocks;
    private final Lazy<Grid> lines;
    private final Lazy<Grid> mountains;
    private final Box frame;
    /** A flaw in a name larger than this catches the eye the more. */
    private final double usualEm;

    private final Region islands;
    private final Region barriers;
    private final boolean joined;

    LabelBackgroundCost(MapDocument map) {
        double unit = Math.max(1, map.world().detail());
        Lattice fine = Lattice.covering(map.sheet().bounds(), CELL_MM * unit);
        Lattice coarse = Lattice.covering(map.sheet().bounds(), CLUTTER_CELL_MM * unit);
        Region sand = new Region(map.barrierFaces());
        lattice = fine;
        usualEm = 3.5 * unit;
        frame = map.sheet().neatline().grown(-1.5);
        islands = map.land();
        barriers = sand;
        joined = map.style().artOptions().mountains().areJoined();
        land = new Lazy<>(() -> RegionRasteriser.of(
                new Region(Stream.of(map.land(), sand, map.tarns())
                        .flatMap(region -> region.faces().stream())
                        .toList()),
                fine));
        rocks = new Lazy<>(() -> new BoxIndex<>(
                map.land().faces().stream()
                        .map(Face::bounds)
                        .filter(box -> box.longSide() < ROCK_MM * unit)
                        .map(Footprint::of)
                        .toList(),
                Footprint::bounds));
        lines = new Lazy<>(() -> {
            Grid grid = new Grid(coarse);
            map.places()
                    .all(PlaceItem.Road.class)
                    .forEach(road -> Curves.densified(road.path(), coarse.cell())
                            .points()
                            .forEach(point -> grid.set(coarse.index(point), road.sea() ? 0.3 : 1)));
            map.rivers().all(WaterItem.River.class).forEach(river -> {
                MeasuredLine course = new MeasuredLine(river.course());
                for (double along = 0; along < course.length(); along += coarse.cell() / 2)
                    grid.set(
                            coarse.index(course.at(along)),
                            0.8 + 7 * Math.pow(river.width(along / course.length()) / unit, 2));
            });
            return grid;
        });
        mountains = new Lazy<>(() -> {
            Grid grid = new Grid(coarse);
            map.landCover().all(CoverItem.Symbol.class).stream()
                    .filter(symbol ->
                            symbol.kind() == CoverKind.MOUNTAIN || symbol.kind().isTree() || symbol.pinned())
                    .sorted(Comparator.comparing(symbol -> !symbol.kind().isTree()))
                    .forEach(symbol -> {
                        Box box = symbol.kind() == CoverKind.MOUNTAIN
                                        && map.style().artOptions().mountains().areJoined()
                                ? Box.around(
                                        symbol.at().plus(0, -0.16 * symbol.size()),
                                        0.45 * symbol.size(),
                                        0.36 * symbol.size())
                                : symbol.core();
                        float weight = symbol.kind().isTree() ? 0.5f : 1;
                        for (int row = coarse.row(box.minY()); row <= coarse.row(box.maxY()); row++) {
                            Arrays.fill(
                                    grid.values(),
                                    row * coarse.columns() + coarse.column(box.minX()),
                                    row * coarse.columns() + coarse.column(box.maxX()) + 1,
                                    weight);
                        }
                    });
            return grid;
        });
    }

    boolean sameBarriers(LabelBackgroundCost other, Box box) {
        return barriers.near(box).equals(other.barriers.near(box));
    }

    /** Whether a name may lie here at all. */
    boolean allows(Footprint footprint) {
        return frame.contains(footprint.bounds());
    }

    /** The cost of lying on the wrong side of a shore, or across one. */
    double shoreCost(Footprint footprint, LabelSubject.Medium medium, double em) {
        if (medium == LabelSubject.Medium.PANEL) return 0;
        double onLand = footprint.share(Math.max(1.3 * lattice.cell(), em / 6), lattice, land.get());
        // A rock can lie between the samples.
        if (onLand == 0 && rocks.get().any(footprint.bounds(), footprint::meets)) onLand = 0.01;
        double wrong = switch (medium) {
            case LAND, HEIGHTS -> 1 - onLand;
            case WATER -> onLand;
            default -> Math.min(onLand, 1 - onLand);
        };
        double astride = switch (medium) {
            case LAND, HEIGHTS -> 0.5;
            case WATER -> 1.1;
            default -> 1.6;
        };
        boolean atSea = medium == LabelSubject.Medium.INLAND
                && onLand < 0.5
                && isAtSea(footprint.bounds().centre());
        return (wrong == 0 ? 0 : astride * Math.max(1, em / usualEm) + 10 * wrong)
                + (medium == LabelSubject.Medium.HARBOUR ? 0.7 * onLand : 0)
                + (atSea ? AT_SEA_COST : 0);
    }

    private boolean isAtSea(Point point) {
        return islands.faces().stream().noneMatch(island -> island.surrounds(point));
    }

    /** The cost of the rivers, roads and mountains that would have to give way. */
    double clutterCost(Footprint footprint, LabelSubject.Medium medium) {
        if (medium == LabelSubject.Medium.PANEL) return 0;
        Grid crossed = lines.get();
        Grid peaks = mountains.get();
        // A name in the midst of a chain would break it.
        double mountain = medium != LabelSubject.Medium.HEIGHTS ? 2.4 : joined ? 3.6 : 1.2;
        // One crossing breaks a line, however long the name.
        double[] worst = {0};
        double mean = footprint.mean(crossed.lattice().cell(), (x, y) -> {
            int node = crossed.lattice().index(x, y);
            worst[0] = Math.max(worst[0], crossed.get(node));
            return 3 * crossed.get(node) + mountain * peaks.get(node);
        });
        return mean + CROSSING_COST * worst[0];
    }
}
