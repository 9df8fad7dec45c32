package strandline.edit.elevation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import strandline.common.Lazy;
import strandline.common.Scalars;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightField;
import strandline.document.rivers.WaterItem;
import strandline.edit.ConfiguredGenerator;
import strandline.generate.EditNeighbourhood;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.RaggedMargin;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Drainage;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Region;

/** Joins known heights to newly drafted ones, so that no step shows and no river that leaves the known ground is dammed. */
final class HeightBlender {
    private static final double BEYOND_BAND_MM = 30;
    private static final double LOCK_BAND_MM = 16;
    /** Land that reaches this far out from the old shore gets relief of its own. */
    private static final double NEW_LAND_MM = 12;

    private static final double WALL_METRES = 100_000;
    /** The rise of the bank for each millimetre, in shares of the peak; steeper than any ground. */
    private static final double BANK_SHARE = 0.5;
    /** How steeply an outlet's sides rise, in shares of the peak, at one millimetre; it grows with the square. */
    private static final double VALLEY_SIDE_SHARE = 0.004;

    private HeightBlender() {}

    /** Fresh heights, but the old ones within a locked area. */
    static Grid around(Region locked, MapDocument map, Grid fresh) {
        HeightField old = map.elevation().unedited();
        Grid within = DistanceField.signed(locked, fresh.lattice());
        Grid spliced = Grid.of(fresh.lattice(), (i, x, y) -> {
            double kept = old.at(new Point(x, y));
            return Scalars.mix(
                    fresh.get(i),
                    within.get(i) < 0 && (kept > 0) != (fresh.get(i) > 0) ? Math.signum(fresh.get(i)) : kept,
                    Scalars.ease(-LOCK_BAND_MM, 0, within.get(i)));
        });
        return withOutlets(spliced, map, point -> within.at(point) > 0);
    }

    /** The draft where it has been seen, turning into fresh heights on paper that was added. */
    static Grid beyond(EditNeighbourhood near, MapDocument map, Grid fresh) {
        Grid old = map.elevation().unedited().grid();
        boolean[] dry = RegionRasteriser.of(map.land(), old.lattice());
        Noise fray = ConfiguredGenerator.dice(map, LayerId.ELEVATION).noise("fray");
        Grid spliced = Grid.of(old.lattice(), (i, x, y) -> {
            Point at = new Point(x, y);
            if (!near.isNew(at)) return old.get(i);
            Point edge = near.known().nearest(at);
            // The known ground runs on downhill, the way its rivers leave, for a distance that varies along the edge.
            double out = at.distance(edge);
            Point along = near.known()
                    .nearest(edge.plus(
                                    fray.drift(at, 0.6 * BEYOND_BAND_MM, 3, 0.5).times(0.5 * out))
                            .plus(at.minus(edge)));
            double side = dry[i] ? 1 : -1;
            double band =
                    BEYOND_BAND_MM * Math.exp(0.9 * Math.tanh(1.5 * fray.fractal(edge, 2 * BEYOND_BAND_MM, 2, 0.5)));
            double onward = Math.max(0, side * old.at(along)) * (dry[i] ? Math.exp(-out / BEYOND_BAND_MM) : 1);
            return side * Math.max(1, Scalars.mix(onward, side * fresh.at(at), Scalars.ease(0.15 * band, band, out)));
        });
        Grid filled = new Drainage(withOutlets(spliced, map, point -> !near.isNew(point)), fray).filled();
        return Grid.of(old.lattice(), (i, x, y) -> near.isNew(new Point(x, y)) ? filled.get(i) : old.get(i));
    }

    /** The draft with fresh heights on land that has grown well out from the land it was made for, if there is any. */
    static Optional<Grid> onNewLand(MapDocument map, Supplier<Grid> generated) {
        Grid old = map.elevation().unedited().grid();
        Lattice lattice = old.lattice();
        boolean[] was = new boolean[lattice.size()];
        for (int i = 0; i < was.length; i++) was[i] = old.get(i) > 0;
        Grid out = DistanceField.toNodes(was, lattice);
        boolean[] dry = RegionRasteriser.of(map.coastline().unedited(), lattice);
        if (IntStream.range(0, dry.length)
                                .filter(i -> dry[i] && out.get(i) > NEW_LAND_MM)
                                .count()
                        * lattice.cell()
                        * lattice.cell()
                < NEW_LAND_MM * NEW_LAND_MM) return Optional.empty();
        Grid fresh = generated.get();
        Grid spliced = Grid.of(lattice, (i, x, y) -> {
            double height = fresh.at(x, y);
            return was[i]
                    ? old.get(i)
                    : height > 0 ? Math.max(1, height * Scalars.ease(-2, NEW_LAND_MM, out.get(i))) : height;
        });
        return Optional.of(withOutlets(spliced, map, point -> was[lattice.index(point)]));
    }

    /** Cuts a valley to the sea from wherever a river leaves the known ground, or ends at its edge. */
    private static Grid withOutlets(Grid heights, MapDocument map, Predicate<Point> known) {
        Lattice lattice = heights.lattice();
        boolean[] wall = new boolean[lattice.size()];
        for (int i = 0; i < wall.length; i++) wall[i] = heights.get(i) > 0 && known.test(lattice.point(i));
        Lazy<Drainage> drainage = new Lazy<>(() -> new Drainage(walled(heights, wall, map), new Noise(0)));
        boolean[] bed = new boolean[lattice.size()];
        float[] floor = new float[lattice.size()];
        for (WaterItem.River river : map.rivers().all(WaterItem.River.class)) {
            List<Point> points =
                    Curves.resampled(river.course(), lattice.cell() / 2).points();
            Point mouth = river.course().last();
            points.add(
                    mouth.plus(mouth.minus(points.get(points.size() - 2)).unit().times(2 * lattice.cell())));
            int last = IntStream.range(0, points.size())
                    .filter(i -> wall[lattice.index(points.get(i))])
                    .max()
                    .orElse(points.size());
            if (last >= points.size() - 1) continue;
            List<Integer> way = new ArrayList<>(List.of(lattice.index(points.get(last + 1))));
            for (int node = way.get(0);
                    drainage.get().receiver(node) != node;
                    node = drainage.get().receiver(node)) way.add(drainage.get().receiver(node));
            double level = heights.get(lattice.index(points.get(last)));
            for (int i = 0; i < way.size(); i++) {
                int node = way.get(i);
                level = Math.max(1, Math.min(heights.get(node), level - level / (way.size() - i + 1)));
                floor[node] = bed[node] ? Math.min(floor[node], (float) level) : (float) level;
                bed[node] = true;
            }
        }
        int[] nearest = DistanceField.nearestSites(bed, lattice);
        double side = VALLEY_SIDE_SHARE * map.peak();
        return Grid.of(lattice, (i, x, y) -> {
            if (nearest[i] < 0 || heights.get(i) <= 0 || wall[i]) return heights.get(i);
            double aside = lattice.point(nearest[i]).distance(new Point(x, y));
            return Math.min(heights.get(i), floor[nearest[i]] + side * aside * (1 + aside));
        });
    }

    /** The heights with a wall on the known ground, and a bank along it that turns the water aside. */
    private static Grid walled(Grid heights, boolean[] wall, MapDocument map) {
        Lattice lattice = heights.lattice();
        Grid out = DistanceField.toNodes(wall, lattice);
        return Grid.of(lattice, (i, x, y) -> {
            if (wall[i]) return WALL_METRES;
            if (heights.get(i) <= 0 || out.get(i) > RaggedMargin.WIDEST_MM) return heights.get(i);
            double width =
                    RaggedMargin.widthAt(new Point(x, y).minus(map.world().origin()));
            return heights.get(i) + BANK_SHARE * map.peak() * Math.max(0, width - out.get(i));
        });
    }
}
