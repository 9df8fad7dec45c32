package strandline.generate.elevation;

import strandline.document.MapDocument;
import strandline.document.Sheet;
import strandline.generate.Settings;
import strandline.generate.coastline.Roughness;
import strandline.geometry.Box;
import strandline.geometry.Coverage;
import strandline.geometry.Curves;
import strandline.geometry.Dice;
import strandline.geometry.DistanceField;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.Scalars;

/** What every elevation method starts from and ends with: distance to the shore, and a sea floor to match it. */
final class ShoreDistances {
    private final Sheet sheet;
    private final Grid shore;
    private final Grid soft;
    private final Grid roughness;

    ShoreDistances(MapDocument map) {
        sheet = map.sheet();
        double unit = sheet.size();
        // The cut where land runs off the sheet is not a shore.
        Box inside = sheet.neatline().grown(2);
        Grid distance = DistanceField.toLines(
                map.land().rings().stream()
                        .flatMap(ring -> Curves.runs(Curves.densified(ring, 2), inside::contains).stream())
                        .toList(),
                sheet.lattice());
        boolean[] land = Coverage.of(map.land(), sheet.lattice());
        shore = Grid.of(
                sheet.lattice(), (i, x, y) -> Scalars.clamp(distance.get(i), 1e-3, 200 * unit) * (land[i] ? 1 : -1));
        Grid near = shore.blurred(2 * unit);
        Grid far = shore.blurred(7 * unit);
        // The farther from the shore, the wider the blur, which irons out the creases along the field's ridges.
        soft = Grid.of(sheet.lattice(), (i, x, y) -> {
            double reach = Math.abs(shore.get(i)) / unit;
            double value = Scalars.mix(
                    Scalars.mix(shore.get(i), near.get(i), Scalars.ease(0, 3, reach)),
                    far.get(i),
                    Scalars.ease(0, 14, Math.abs(near.get(i)) / unit));
            return Math.max(value * Math.signum(shore.get(i)), 0.1 * Math.abs(shore.get(i)));
        });
        roughness = Roughness.spread(map.land(), sheet.extent(), unit, 12 * unit);
    }

    Lattice lattice() {
        return shore.lattice();
    }

    double unit() {
        return sheet.size();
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
    Grid seabed(Dice dice) {
        Noise floor = dice.noise("seabed");
        Grid lumps = Grid.of(
                Lattice.covering(sheet.extent(), 2 * unit()),
                (i, x, y) -> floor.fractal(new Point(x, y), 60 * unit(), 4, 0.45));
        return Grid.of(lattice(), (i, x, y) -> {
            if (isLand(i)) return 0;
            double lump = lumps.smoothAt(x, y);
            double out = soft.get(i) / unit() * (1 + 0.3 * lump);
            double shelf = Scalars.mix(20, 4, Scalars.ease(0.15, 0.7, roughness(x, y)));
            return 0.08 * (1 - Math.exp(-out / shelf))
                    + 0.92 * Scalars.ease(0.7 * shelf, shelf + 50, out) * (0.88 + 0.12 * lump);
        });
    }

    /** Scales relief and depth, each a share, to metres on the right side of sea level. */
    Grid metres(Grid relief, Grid depth, Settings settings) {
        double highest = Math.max(
                1e-9,
                Grid.of(lattice(), (i, x, y) -> isLand(i) ? relief.get(i) : 0).max());
        double peak = settings.number(ElevationGenerator.PEAK) * Scalars.clamp(shore.max() / (25 * unit()), 0.15, 1);
        double deep = settings.number(ElevationGenerator.DEPTH);
        return Grid.of(
                lattice(),
                (i, x, y) -> isLand(i)
                        ? Math.max(0.5, peak * relief.get(i) / highest)
                        : -Math.max(0.5, deep * depth.get(i)));
    }
}
