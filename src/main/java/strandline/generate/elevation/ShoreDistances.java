package strandline.generate.elevation;

import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.sheet.WorldExtent;
import strandline.generate.GeneratorSettings;
import strandline.generate.coastline.ShoreRoughness;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Curves;

/**
 * What every elevation method starts from and ends with: distance to the shore, and a sea floor to match it. It
 * measures the signed distance, not counting the sheet's edge as a shore, makes a copy without creases, and spreads the
 * shore's roughness to the ground nearby. The sea floor is a shelf, wide off gentle shores, and then a slope to the
 * deep. Scaling to metres puts every land node above sea level and every other node below it. Narrow land gets a lower
 * summit than was asked for, and the sea need not reach its full depth.
 */
final class ShoreDistances {
    // Lengths are on A3 and grow with the sheet.
    private static final double FARTHEST_MM = 200;
    private static final double NEAR_BLUR_MM = 2;
    private static final double FAR_BLUR_MM = 7;
    private static final double ROUGHNESS_REACH_MM = 12;
    private static final double SEABED_WAVELENGTH_MM = 60;
    private static final double GENTLE_SHELF_MM = 20;
    private static final double ROUGH_SHELF_MM = 4;
    /** Of the full depth; sums to 1 with the next. */
    private static final double SHELF_DEPTH_SHARE = 0.08;

    private static final double SLOPE_DEPTH_SHARE = 0.92;
    private static final double SLOPE_WIDTH_MM = 50;
    /** Land must reach this far from the shore to get the whole of the peak's height. */
    private static final double FULL_PEAK_INLAND_MM = 25;

    private static final double LEAST_PEAK_SHARE = 0.15;
    private static final double SEA_LEVEL_GAP_METRES = 0.5;

    private final WorldExtent world;
    private final Grid shore;
    private final Grid soft;
    private final Grid roughness;

    ShoreDistances(MapDocument map) {
        world = map.world();
        double unit = world.size();
        // The cut where land runs off the sheet is not a shore.
        Box inside = world.neatline().grown(2);
        Grid distance = DistanceField.toLines(
                map.land().rings().stream()
                        .flatMap(ring -> Curves.runs(Curves.densified(ring, 2), inside::contains).stream())
                        .toList(),
                world.lattice());
        boolean[] land = RegionRasteriser.of(map.land(), world.lattice());
        shore = Grid.of(
                world.lattice(),
                (i, x, y) -> Scalars.clamp(distance.get(i), 1e-3, FARTHEST_MM * unit) * (land[i] ? 1 : -1));
        Grid near = shore.blurred(NEAR_BLUR_MM * unit);
        Grid far = shore.blurred(FAR_BLUR_MM * unit);
        // The farther from the shore, the wider the blur, which irons out the creases along the field's ridges.
        soft = Grid.of(world.lattice(), (i, x, y) -> {
            double reach = Math.abs(shore.get(i)) / unit;
            double value = Scalars.mix(
                    Scalars.mix(shore.get(i), near.get(i), Scalars.ease(0, 3, reach)),
                    far.get(i),
                    Scalars.ease(0, 14, Math.abs(near.get(i)) / unit));
            return Math.max(value * Math.signum(shore.get(i)), 0.1 * Math.abs(shore.get(i)));
        });
        roughness = ShoreRoughness.spread(map.land(), world.extent(), unit, ROUGHNESS_REACH_MM * unit);
    }

    Lattice lattice() {
        return shore.lattice();
    }

    double unit() {
        return world.size();
    }

    /** Signed distance to the shore, positive on land. */
    Grid shore() {
        return shore;
    }

    boolean isLand(int node) {
        return shore.get(node) > 0;
    }

    /** Unsigned distance to the shore, without creases. */
    Grid softDistance() {
        return soft;
    }

    double roughness(double x, double y) {
        return roughness.at(x, y);
    }

    /** A share of the full depth: a shelf, wide off gentle shores, then a slope to the deep. */
    Grid seabed(SeededRandom random) {
        Noise floor = random.noise("seabed");
        Grid lumps = Grid.of(
                Lattice.covering(world.extent(), 2 * unit()),
                (i, x, y) -> floor.fractal(new Point(x, y), SEABED_WAVELENGTH_MM * unit(), 4, 0.45));
        return Grid.of(lattice(), (i, x, y) -> {
            if (isLand(i)) return 0;
            double lump = lumps.smoothAt(x, y);
            double out = soft.get(i) / unit() * (1 + 0.3 * lump);
            double shelf = Scalars.mix(GENTLE_SHELF_MM, ROUGH_SHELF_MM, Scalars.ease(0.15, 0.7, roughness(x, y)));
            return SHELF_DEPTH_SHARE * (1 - Math.exp(-out / shelf))
                    + SLOPE_DEPTH_SHARE * Scalars.ease(0.7 * shelf, shelf + SLOPE_WIDTH_MM, out) * (0.88 + 0.12 * lump);
        });
    }

    /** Scales relief and depth, each a share, to metres on the right side of sea level. */
    Grid metres(Grid relief, Grid depth, GeneratorSettings settings) {
        double highest = Math.max(
                1e-9,
                Grid.of(lattice(), (i, x, y) -> isLand(i) ? relief.get(i) : 0).max());
        double peak = settings.number(ElevationGenerator.PEAK)
                * Scalars.clamp(shore.max() / (FULL_PEAK_INLAND_MM * unit()), LEAST_PEAK_SHARE, 1);
        double deep = settings.number(ElevationGenerator.DEPTH);
        return Grid.of(
                lattice(),
                (i, x, y) -> isLand(i)
                        ? Math.max(SEA_LEVEL_GAP_METRES, peak * relief.get(i) / highest)
                        : -Math.max(SEA_LEVEL_GAP_METRES, deep * depth.get(i)));
    }
}
