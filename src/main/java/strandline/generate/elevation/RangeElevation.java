package strandline.generate.elevation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import strandline.common.Scalars;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.sheet.WorldExtent;
import strandline.generate.GeneratorSettings;
import strandline.generate.LandscapeType;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.generate.rivers.Watershed;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Drainage;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/**
 * Ridge lines with foothills, plains behind smooth shores, and valleys cut by running water. The land is lifted along
 * the {@link MountainCrests} and in patches of hill country, and hardly at all near gentle shores or in the {@link GreatRiverValleys};
 * the world's {@link LandscapeType} says how many ranges and hills there are. {@link Erosion} turns that uplift into
 * valleys, the erosion setting blends them with a blurred copy, and hollows are filled so that water can run off. The
 * result is scaled to metres last. A range that finds no room is left out.
 */
public final class RangeElevation implements ElevationGenerator {
    public static final Parameter.Amount RANGES =
            Parameter.count("ranges", 0, 12, 3, "Mountain ranges, where there is room");
    private static final Parameter.Amount BREADTH = Parameter.amount(
                    "breadth", 4, 30, 11, "Half the width of a range, in mm on A3")
            .shownAs("Range breadth", Measure.MILLIMETRES);
    private static final Parameter.Amount HILLS = Parameter.amount(
                    "hills", 0, 1, 0.45, "Hill country away from the ranges")
            .shownAs("Hills", Measure.PERCENT);
    private static final Parameter.Amount EROSION =
            Parameter.amount("erosion", 0, 1, 0.8, "How deeply valleys cut").shownAs("Erosion", Measure.PERCENT);

    // Lengths are on A3 and grow with the sheet.
    /** Uplift left under a lake; sums to 1 with the next. */
    private static final double LAKE_UPLIFT_SHARE = 0.03;

    private static final double DRY_UPLIFT_SHARE = 0.97;
    private static final double LAKE_BASIN_MM = 7;
    /** Wipes out the valleys, for the relief with no erosion. */
    private static final double UNERODED_BLUR_MM = 3;

    /** Uplifts are relative to a crest's, which is about 1. */
    private static final double FOOTHILL_UPLIFT = 0.16;

    private static final double BASE_UPLIFT = 0.014;
    private static final double ROUGH_SHORE_UPLIFT = 0.22;
    private static final double HILL_UPLIFT = 0.42;
    private static final double HILL_WAVELENGTH_MM = 55;
    /** How far behind a smooth shore the uplift reaches its full strength. */
    private static final double COASTAL_PLAIN_MM = 34;

    /** With no ranges, the highest ground is from this share of the peak, for no hills, up to the next. */
    private static final double PLAIN_PEAK_SHARE = 0.035;

    private static final double HILL_PEAK_SHARE = 0.13;

    /** How much of the highest ground is the crest itself, and how much is eroded relief. */
    private static final double CREST_SHARE = 0.55;

    private static final double VALLEY_FLOOR_MM = 12;

    @Override
    public String name() {
        return "ranges";
    }

    @Override
    public String summary() {
        return "Mountain ranges, foothills and plains, with branching valleys";
    }

    @Override
    public List<Parameter> parameters() {
        return ElevationGenerator.sharing(RANGES, BREADTH, HILLS, EROSION);
    }

    /** A recipe for low ground and nothing else, with another's summit and depth. */
    public static LayerRecipe lowland(LayerRecipe recipe) {
        Map<String, String> settings = new TreeMap<>(recipe.settings());
        settings.keySet().retainAll(List.of(PEAK.name(), DEPTH.name()));
        settings.putAll(Map.of(RANGES.name(), "0", HILLS.name(), "0"));
        return new LayerRecipe("", recipe.seed(), settings);
    }

    @Override
    public Grid generate(MapDocument map, GeneratorSettings settings, SeededRandom random) {
        ShoreDistances ground = new ShoreDistances(map);
        Lattice lattice = ground.lattice();
        // Small lakes are eroded as low, soft land, so that rivers run through them and on to the sea.
        Grid inLake = DistanceField.signed(new Region(Watershed.throughLakes(map)), lattice);
        Grid shore = Grid.of(
                lattice,
                (i, x, y) -> inLake.get(i) > -lattice.cell() * 2 && (ground.isLand(i) || inLake.get(i) > 0)
                        ? Math.max(lattice.cell(), ground.shore().get(i))
                        : ground.shore().get(i));
        LandscapeType landscape = LandscapeType.of(map);
        MountainCrests mountainCrests = crests(ground, map.world(), landscape, settings, random.keyed("crests"));
        Lattice coarse = Lattice.covering(map.world().extent(), 1.5 * ground.unit());
        // The valleys are laid out among the usual hills, so that this slider does not move them.
        List<Line> valleys = landscape == LandscapeType.NONE
                ? List.of()
                : GreatRiverValleys.of(
                        ground,
                        shore,
                        uplift(ground, coarse, mountainCrests, landscape.hills(HILLS.preset()) / 2, random),
                        map.world().neatline(),
                        landscape == LandscapeType.RIVER_PLAIN || landscape == LandscapeType.FEN ? 2 : 1,
                        random.keyed("valleys"));
        Grid toValley = DistanceField.toLines(valleys, coarse);
        Grid lifted = uplift(ground, coarse, mountainCrests, landscape.hills(settings.number(HILLS)), random);
        Grid drafted = Grid.of(
                coarse,
                (i, x, y) -> Scalars.mix(
                        0.5 * BASE_UPLIFT,
                        lifted.get(i),
                        Scalars.ease(2 * ground.unit(), VALLEY_FLOOR_MM * ground.unit(), toValley.get(i))));
        Grid uplift = Grid.of(
                drafted.lattice(),
                (i, x, y) -> drafted.get(i)
                        * (LAKE_UPLIFT_SHARE
                                + DRY_UPLIFT_SHARE * Scalars.ease(0, -LAKE_BASIN_MM * ground.unit(), inLake.at(x, y))));
        Grid carved = Erosion.carve(uplift, shore, valleys, ground.unit(), random);
        // Erosion alone would break a range into separate massifs.
        Grid spine = mountainCrests.stamped(lattice, 1.1, away -> Math.pow(1 - away / 1.1, 1.3));
        double rise = carved.max() * CREST_SHARE / (1 - CREST_SHARE);
        Grid eroded = Grid.of(
                lattice,
                (i, x, y) -> carved.get(i)
                        + rise
                                * spine.get(i)
                                * Scalars.ease(
                                        0,
                                        6 * ground.unit(),
                                        Math.min(ground.shore().get(i), toValley.at(x, y) - 2 * ground.unit())));
        Grid worn = eroded.blurred(UNERODED_BLUR_MM * ground.unit());
        double erosion = settings.number(EROSION);
        Grid relief = Grid.of(
                lattice,
                (i, x, y) -> shore.get(i) <= 0
                        ? 0
                        : 1e-5
                                + Scalars.mix(
                                        worn.get(i)
                                                * Scalars.ease(
                                                        0,
                                                        4 * ground.unit(),
                                                        ground.softDistance().get(i)),
                                        eroded.get(i),
                                        Math.sqrt(erosion)));
        Grid metres =
                ground.metres(new Drainage(relief, random.noise("hollows")).filled(), ground.seabed(random), settings);
        // The peak is a range's; scaled up to it, any ground would be one.
        double share =
                settings.count(RANGES) > 0 ? 1 : Scalars.mix(PLAIN_PEAK_SHARE, HILL_PEAK_SHARE, settings.number(HILLS));
        return share == 1 ? metres : metres.map(height -> height > 0 ? Math.max(0.5, share * height) : height);
    }

    private static Grid uplift(
            ShoreDistances ground, Lattice lattice, MountainCrests mountainCrests, double hills, SeededRandom random) {
        double unit = ground.unit();
        Grid ranges = mountainCrests.stamped(
                lattice, 4, away -> Math.exp(-1.6 * away * away) + FOOTHILL_UPLIFT * Math.exp(-away * away / 3.5));
        Noise country = random.noise("country");
        return Grid.of(lattice, (i, x, y) -> {
            double rough = Scalars.ease(0.2, 0.75, ground.roughness(x, y));
            double plain = Scalars.mix(
                    Scalars.ease(
                            2 * unit,
                            COASTAL_PLAIN_MM * unit,
                            ground.softDistance().at(x, y)),
                    1,
                    rough);
            return BASE_UPLIFT
                    + ranges.get(i) * (0.5 + 0.5 * plain)
                    + (0.08 + 0.92 * plain)
                            * (ROUGH_SHORE_UPLIFT
                                            * 1.6
                                            * Math.sqrt(hills)
                                            * rough
                                            * Scalars.ease(
                                                    12 * unit,
                                                    3 * unit,
                                                    ground.shore().at(x, y))
                                    + hills
                                            * HILL_UPLIFT
                                            * Scalars.ease(
                                                    0.15,
                                                    0.8,
                                                    country.fractal(
                                                            new Point(x, y), HILL_WAVELENGTH_MM * unit, 3, 0.5)));
        });
    }

    /** A ridge line that starts well inland, apart from the others, and keeps away from the sea. */
    private static MountainCrests crests(
            ShoreDistances ground,
            WorldExtent world,
            LandscapeType landscape,
            GeneratorSettings settings,
            SeededRandom random) {
        MountainCrests mountainCrests =
                new MountainCrests(ground, landscape.breadth(settings.number(BREADTH)) * ground.unit(), random);
        int count = landscape.ranges(settings.count(RANGES));
        Box frame = world.frame().grown(world.neatline().maxX() - world.bounds().maxX());
        if (count > 0 && landscape == LandscapeType.VOLCANIC) mountainCrests.volcano(frame);
        for (int i = 0; i < count; i++) mountainCrests.range(frame, point -> true);
        for (int i = count == 0 ? 0 : random.roll(1, 2) + (landscape == LandscapeType.VOLCANIC ? 2 : 0); i > 0; i--)
            mountainCrests.lonePeak(frame);
        // Wider paper has ranges as thickly as the frame does.
        double more = count
                * (world.bounds().width()
                                * world.bounds().height()
                                / (world.frame().width() * world.frame().height())
                        - 1);
        for (int i = 0; i < Math.rint(more); i++)
            mountainCrests.range(world.neatline(), point -> !world.frame().contains(point));
        return mountainCrests;
    }
}
