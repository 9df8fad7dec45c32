package strandline.generate.coastline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.sheet.WorldExtent;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;

/**
 * Gives a smooth mask a real shore. A <i>temper</i> from soft sand to hard rock varies along it: soft shores become
 * sweeping beaches between headlands, middling ones get drowned valleys, hard ones fjords and skerries. Beaches are
 * bitten out first and {@link DrownedValleys} cuts the inlets and lakes; then noise, stronger on rock, roughens the distance
 * to the shore, and the new shore is traced from that field. Specks of land and water are dropped. The mask's broad
 * shape survives, but its area and its number of islands may not.
 */
final class ShoreDetailer {
    /** Beaches and valleys are laid out at this value of every setting, so that no slider moves them. */
    static final double USUAL = 0.5;

    private static final double SMALLEST_ISLET_MM2 = 1.2;
    private static final double SMALLEST_LAKE_MM2 = 9;
    private static final double LARGEST_ISLET_MM2 = 70;
    private static final double LARGEST_POND_MM2 = 1200;
    /** How far from the mask's edge, on A3, any detail reaches. */
    private static final double BAND = 16;

    // Lengths are on A3 and grow with the sheet.
    /** Sets the finest detail of the shore, and most of the cost. */
    private static final double TRACING_CELL_MM = 0.32;

    private static final double TEMPER_WAVELENGTH_MM = 150;
    /** How much facing the weather hardens a shore, against patches of weight 1. */
    private static final double WEATHER_WEIGHT = 0.55;
    /** At middling ruggedness, shore ranked below this is wholly soft, and above the next at its hardest. */
    private static final double SOFT_QUANTILE = 0.37;

    private static final double HARD_QUANTILE = 0.72;
    /** How far the whole range of ruggedness moves those two quantiles. */
    private static final double RUGGEDNESS_SHIFT_SHARE = 0.6;

    private static final double SHORTEST_BEACHED_RING_MM = 90;
    private static final double SHORTEST_BEACH_MM = 14;
    private static final double LONGEST_BEACH_MM = 46;
    /** How deep a beach curves in, as a share of its length. */
    private static final double LEAST_BITE_SHARE = 0.06;

    private static final double MOST_BITE_SHARE = 0.2;
    private static final double HEADLAND_CHANCE = 0.7;
    private static final double BEND_WAVELENGTH_MM = 6.5;
    private static final double CRAG_WAVELENGTH_MM = 10;
    /** Below 1, crags and skerries are longer along the grain than across it. */
    private static final double STRATA_SQUEEZE = 0.62;
    /** What noise must exceed to make a skerry; the weights below lower it. */
    private static final double SKERRY_BAR = 1.28;

    private static final double SKERRY_ISLETS_WEIGHT = 0.62;
    private static final double SKERRY_ROCK_WEIGHT = 0.42;
    private static final double SKERRY_CLUSTER_WEIGHT = 0.5;
    private static final double CLUSTER_WAVELENGTH_MM = 34;
    private static final double SKERRY_WAVELENGTH_MM = 5;

    /** The generator's settings; boldness scales the detail down for small or thin land. */
    record Manner(double ruggedness, double fjords, double islets, int lakes, double boldness) {}

    private final WorldExtent world;
    private final Manner options;
    private final SeededRandom random;
    private final double unit;
    private final double grain;

    ShoreDetailer(WorldExtent world, Manner options, SeededRandom random) {
        this.world = world;
        this.options = options;
        this.random = random;
        unit = world.size();
        grain = random.keyed("grain").angle();
    }

    /** The shore is traced {@code spare} millimetres beyond the world, for a caller that will move it. */
    Region of(Region mask, double spare) {
        Box area = mask.bounds()
                .grown(1.5 * BAND * unit)
                .intersection(world.extent().grown(2));
        if (mask.isEmpty() || area.isEmpty()) return Region.EMPTY;
        Lattice coarse = Lattice.covering(area.grown(20 * unit), unit);
        DoubleFunction<Grid> tempers = tempers(mask, Lattice.covering(coarse.bounds(), 3 * unit));
        Grid temper = tempers.apply(options.ruggedness());
        Grid usual = tempers.apply(USUAL);
        List<Point> headlands = new ArrayList<>();
        Region scalloped = mask.mapRings(ring -> withBeaches(ring, usual, temper, headlands));
        Grid depth = DistanceField.signed(scalloped, coarse);
        Grid toHeadland = DistanceField.toLines(headlands.stream().map(Line::of).toList(), coarse);
        Grid bulk = depth.blurred(12 * unit);
        // Headlands and small islands stand out because they are rock; sand would have washed away.
        Grid rock = Grid.of(
                coarse,
                (i, x, y) -> Math.max(
                        temper.at(x, y),
                        (0.2 + 0.7 * options.ruggedness())
                                * Math.max(
                                        Scalars.ease(9 * unit, 2 * unit, toHeadland.get(i)),
                                        0.8 * Scalars.ease(-2 * unit, -7 * unit, bulk.get(i)))));
        Region layout = options.ruggedness() == USUAL
                ? scalloped
                : mask.mapRings(ring -> withBeaches(ring, usual, usual, new ArrayList<>()));
        DrownedValleys drownedValleys = new DrownedValleys(
                layout,
                layout.equals(scalloped) ? depth : DistanceField.signed(layout, coarse),
                unit,
                grain,
                options.boldness());
        Grid clearance = drownedValleys.clearance(
                options, usual, temper, () -> tempers.apply(1), world.neatline(), random.keyed("valleys"));
        Grid field =
                field(Lattice.covering(area.grown(spare), TRACING_CELL_MM * world.detail()), depth, rock, clearance);
        // Noise cuts off scraps and ponds by itself, and none means none.
        double leastIsland =
                options.islets() == 0 ? Math.min(LARGEST_ISLET_MM2 * unit * unit, mask.area() / 8) : SMALLEST_ISLET_MM2;
        double leastLake = options.lakes() == 0
                        && mask.faces().stream().allMatch(face -> face.holes().isEmpty())
                ? LARGEST_POND_MM2 * unit * unit
                : SMALLEST_LAKE_MM2 * unit;
        List<Line> rings = Contours.ringsAbove(field, 0).stream()
                .filter(ring -> ring.signedArea() > leastIsland || ring.signedArea() < -leastLake)
                .toList();
        return Region.ofRings(Parallel.map(
                rings, ring -> Curves.simplified(Curves.smoothed(ring, 0.13 * world.detail(), 0.12), 0.006)));
    }

    /** Hard on the weather side and in patches, ranked along the shore so that every map has both kinds; by ruggedness. */
    private DoubleFunction<Grid> tempers(Region mask, Lattice lattice) {
        Noise patches = random.noise("temper");
        Point weather = Point.polar(1, random.keyed("weather").angle());
        Grid broad = DistanceField.signed(mask, lattice).blurred(14 * unit);
        Grid raw = Grid.of(
                lattice,
                (i, x, y) -> patches.fractal(new Point(x, y), TEMPER_WAVELENGTH_MM * unit, 2, 0.35)
                        + WEATHER_WEIGHT * broad.slope(new Point(x, y)).dot(weather));
        double[] alongShore = mask.rings().stream()
                .flatMap(ring -> Curves.resampled(ring, 2 * unit).points().stream())
                .filter(world.extent()::contains)
                .mapToDouble(raw::at)
                .toArray();
        return ruggedness -> {
            if (alongShore.length == 0) return new Grid(lattice);
            double shift = RUGGEDNESS_SHIFT_SHARE * (USUAL - ruggedness);
            double soft = Scalars.quantile(alongShore, SOFT_QUANTILE + shift);
            double hard = Math.max(soft + 0.1, Scalars.quantile(alongShore, HARD_QUANTILE + shift));
            double ceiling = Math.min(1, 0.35 + 1.3 * ruggedness);
            return raw.map(value -> ceiling * Scalars.ease(soft, hard, value));
        };
    }

    /** Bites lopsided arcs out of soft shores, as swell does in the lee of each headland. */
    private Line withBeaches(Line ring, Grid usual, Grid temper, List<Point> headlands) {
        MeasuredLine measured =
                new MeasuredLine(Curves.smoothed(ring, 2.5 * unit, 0.7 * unit).closed());
        if (!measured.line().isRing() || measured.length() < SHORTEST_BEACHED_RING_MM * unit) return ring;
        SeededRandom beaches = random.keyed(ring.first());
        List<Point> points = new ArrayList<>();
        for (double start = 0; start < measured.length(); ) {
            double span = unit * beaches.between(SHORTEST_BEACH_MM, LONGEST_BEACH_MM);
            if (start + span + 12 * unit > measured.length()) span = measured.length() - start;
            Point from = measured.at(start);
            Point to = measured.at(start + span);
            Point middle = measured.at(start + span / 2);
            double straight = Scalars.ease(0.7, 0.9, from.distance(to) / span);
            double softness = Scalars.ease(0.45, 0.1, temper.at(middle)) * straight;
            double bite = softness * options.boldness() * span * beaches.between(LEAST_BITE_SHARE, MOST_BITE_SHARE);
            SeededRandom own =
                    Scalars.ease(0.45, 0.1, usual.at(middle)) * straight > 0.5 ? beaches : beaches.keyed(from);
            if (own.chance(HEADLAND_CHANCE) && softness > 0.5) headlands.add(from);
            for (double along = 0; along < span; along += 0.5 * unit) {
                double share = along / span;
                Point base = measured.at(start + along).towards(from.towards(to, share), 0.45 * softness);
                points.add(base.minus(
                        to.minus(from).unit().outward().times(bite * Math.sin(Math.PI * Math.pow(share, 0.7)))));
            }
            start += span + 1e-6;
        }
        return Line.ring(points);
    }

    private Grid field(Lattice lattice, Grid depth, Grid rock, Grid clearance) {
        Noise bend = random.noise("bend");
        Noise crags = random.noise("crags");
        Noise skerries = random.noise("skerries");
        Noise clusters = random.noise("clusters");
        Point along = Point.polar(1, grain);
        int extra = (int) Math.round(Math.log(world.detail()) / Math.log(2));
        double strength = unit * (0.55 + 0.9 * options.ruggedness()) * Math.sqrt(options.boldness());
        return Grid.of(lattice, (i, x, y) -> {
            double inland = depth.at(x, y);
            if (inland < -BAND * unit || (inland > 9 * strength && clearance.at(x, y) > 4 * strength)) return inland;
            Point at = new Point(x, y);
            double hard = rock.at(x, y);
            // Rock is stretched along one grain, so that points and skerries line up as real ones do.
            Point strata = new Point(at.dot(along) * STRATA_SQUEEZE, at.cross(along));
            double land = inland;
            // Beyond what the noise can reach, the side of the shore is settled.
            double sway = strength * (1.1 + 5.6 * hard);
            if (inland > sway && clearance.at(x, y) > strength * (1.2 + 1.6 * Math.max(0.6, hard))) return inland;
            if (inland > -sway) {
                if (inland > 9 * strength) hard = Math.max(hard, 0.6);
                Point bent = at.plus(bend.drift(at, BEND_WAVELENGTH_MM * unit, 4 + extra, 0.5 + 0.08 * hard)
                        .times(strength * (0.16 + 0.95 * hard)));
                double crag = crags.fractal(strata, CRAG_WAVELENGTH_MM * unit, 5 + extra, 0.42 + 0.24 * hard);
                land = Math.min(
                        depth.at(bent) + strength * (0.5 + 3.0 * hard) * crag,
                        clearance.at(bent) + 0.5 * strength * crag);
            }
            if (inland > -unit || hard < 0.2 || options.islets() == 0) return land;
            double bar = SKERRY_BAR
                    - SKERRY_ISLETS_WEIGHT * options.islets()
                    - SKERRY_ROCK_WEIGHT * hard
                    - SKERRY_CLUSTER_WEIGHT * clusters.at(at, CLUSTER_WAVELENGTH_MM * unit)
                    + 1.2 * Math.pow(inland / (BAND * unit), 4)
                    + 0.7 * Scalars.ease(-4 * unit, -unit, inland);
            return bar > 1.3
                    ? land
                    : Math.max(
                            land,
                            2
                                    * unit
                                    * (skerries.fractal(strata, SKERRY_WAVELENGTH_MM * unit, 4 + extra, 0.5)
                                            - bar
                                            - Scalars.ease(0.35, 0.2, hard)));
        });
    }
}
