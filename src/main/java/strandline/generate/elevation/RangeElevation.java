package strandline.generate.elevation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import strandline.document.MapDocument;
import strandline.document.Recipe;
import strandline.document.World;
import strandline.generate.Parameter;
import strandline.generate.Settings;
import strandline.generate.rivers.Watershed;
import strandline.geometry.Box;
import strandline.geometry.Dice;
import strandline.geometry.DistanceField;
import strandline.geometry.Drainage;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Line;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.Region;
import strandline.geometry.Scalars;
import strandline.geometry.Walk;

/**
 * Ridge lines with foothills, plains behind smooth shores, and valleys cut by running water. Crests are walked across
 * the interior, away from the sea and from each other. The land is lifted along them and in patches of hill country,
 * and hardly at all near gentle shores. {@link Erosion} turns that uplift into valleys, the erosion setting blends them
 * with a blurred copy, and hollows are filled so that water can run off. The result is scaled to metres last. A range
 * that finds no room is left out.
 */
public final class RangeElevation implements ElevationGenerator {
    public static final Parameter.Amount RANGES =
            Parameter.count("ranges", 0, 12, 3, "Mountain ranges, where there is room");
    private static final Parameter.Amount BREADTH =
            Parameter.amount("breadth", 4, 30, 11, "Half the width of a range, in mm on A3");
    private static final Parameter.Amount HILLS =
            Parameter.amount("hills", 0, 1, 0.45, "Hill country away from the ranges");
    private static final Parameter.Amount EROSION = Parameter.amount("erosion", 0, 1, 0.8, "How deeply valleys cut");

    // Lengths are on A3 and grow with the sheet.
    /** Uplift left under a lake; sums to 1 with the next. */
    private static final double LAKE_UPLIFT_SHARE = 0.03;

    private static final double DRY_UPLIFT_SHARE = 0.97;
    private static final double LAKE_BASIN_MM = 7;
    /** Wipes out the valleys, for the relief with no erosion. */
    private static final double UNERODED_BLUR_MM = 3;

    private static final double MASSIF_WAVELENGTH_MM = 42;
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

    private static final int TRIES_A_CREST = 120;
    private static final double CREST_START_INLAND_MM = 5;
    private static final double CREST_START_GAP_MM = 38;
    /** A crest starts as far inland as it can, up to this; a rough shore counts as the next much farther. */
    private static final double FAR_ENOUGH_INLAND_MM = 28;

    private static final double ROUGH_SHORE_BONUS_MM = 14;
    /** A crest runs both ways from its start; later crests have shorter arms. */
    private static final double SHORTEST_ARM_MM = 45;

    private static final double LONGEST_ARM_MM = 105;
    /** This and the next two are the most that a crest turns in one step. */
    private static final double CREST_CURL_RADIANS = 0.03;

    private static final double CREST_WANDER_RADIANS = 0.16;
    private static final double SHORE_TURN_RADIANS = 0.22;
    private static final double CREST_END_INLAND_MM = 4;
    private static final double CREST_END_GAP_MM = 26;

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
    public static Recipe lowland(Recipe recipe) {
        Map<String, String> settings = new TreeMap<>(recipe.settings());
        settings.keySet().retainAll(List.of(PEAK.name(), DEPTH.name()));
        settings.putAll(Map.of(RANGES.name(), "0", HILLS.name(), "0"));
        return new Recipe("", recipe.seed(), settings);
    }

    @Override
    public Grid generate(MapDocument map, Settings settings, Dice dice) {
        ShoreDistances ground = new ShoreDistances(map);
        Lattice lattice = ground.lattice();
        // Small lakes are eroded as low, soft land, so that rivers run through them and on to the sea.
        Grid inLake = DistanceField.signed(new Region(Watershed.throughLakes(map)), lattice);
        Grid shore = Grid.of(
                lattice,
                (i, x, y) -> inLake.get(i) > -lattice.cell() * 2 && (ground.isLand(i) || inLake.get(i) > 0)
                        ? Math.max(lattice.cell(), ground.shore().get(i))
                        : ground.shore().get(i));
        Grid drafted = uplift(ground, map.world(), settings, dice);
        Grid uplift = Grid.of(
                drafted.lattice(),
                (i, x, y) -> drafted.get(i)
                        * (LAKE_UPLIFT_SHARE
                                + DRY_UPLIFT_SHARE * Scalars.ease(0, -LAKE_BASIN_MM * ground.unit(), inLake.at(x, y))));
        Grid eroded = Erosion.carve(uplift, shore, ground.unit(), dice);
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
                ground.metres(new Drainage(relief, dice.noise("hollows")).filled(), ground.seabed(dice), settings);
        // The peak is a range's; scaled up to it, any ground would be one.
        double share =
                settings.count(RANGES) > 0 ? 1 : Scalars.mix(PLAIN_PEAK_SHARE, HILL_PEAK_SHARE, settings.number(HILLS));
        return share == 1 ? metres : metres.map(height -> height > 0 ? Math.max(0.5, share * height) : height);
    }

    private static Grid uplift(ShoreDistances ground, World world, Settings settings, Dice dice) {
        double unit = ground.unit();
        Lattice lattice = Lattice.covering(world.extent(), 1.5 * unit);
        List<Line> crests = new ArrayList<>();
        Dice picks = dice.keyed("crests");
        for (int i = 0; i < settings.count(RANGES); i++)
            crest(
                            ground,
                            world.frame()
                                    .grown(world.neatline().maxX()
                                            - world.bounds().maxX()),
                            point -> true,
                            crests,
                            picks)
                    .ifPresent(crests::add);
        // Wider paper has ranges as thickly as the frame does.
        double more = settings.count(RANGES)
                * (world.bounds().width()
                                * world.bounds().height()
                                / (world.frame().width() * world.frame().height())
                        - 1);
        for (int i = 0; i < Math.rint(more); i++)
            crest(ground, world.neatline(), point -> !world.frame().contains(point), crests, picks)
                    .ifPresent(crests::add);
        Grid toCrest = DistanceField.toLines(crests, lattice);
        Noise massifs = dice.noise("massifs");
        Noise country = dice.noise("country");
        double breadth = settings.number(BREADTH) * unit;
        double hills = settings.number(HILLS);
        return Grid.of(lattice, (i, x, y) -> {
            Point at = new Point(x, y);
            double massif = massifs.fractal(at, MASSIF_WAVELENGTH_MM * unit, 3, 0.5);
            double away = toCrest.get(i) / (breadth * (1 + 0.35 * Math.tanh(massif)));
            double range =
                    (0.85 + 0.35 * massif) * Math.exp(-away * away) + FOOTHILL_UPLIFT * Math.exp(-away * away / 5);
            double rough = Scalars.ease(0.2, 0.75, ground.roughness(x, y));
            double plain = Scalars.mix(
                    Scalars.ease(
                            2 * unit,
                            COASTAL_PLAIN_MM * unit,
                            ground.softDistance().at(x, y)),
                    1,
                    rough);
            return BASE_UPLIFT
                    + (range
                                    + hills
                                            * (ROUGH_SHORE_UPLIFT * rough
                                                    + HILL_UPLIFT
                                                            * Scalars.ease(
                                                                    0,
                                                                    0.8,
                                                                    country.fractal(
                                                                            at, HILL_WAVELENGTH_MM * unit, 3, 0.5))))
                            * (0.08 + 0.92 * plain);
        });
    }

    /** A ridge line that starts well inland, apart from the others, and keeps away from the sea. */
    private static Optional<Line> crest(
            ShoreDistances ground, Box frame, Predicate<Point> allowed, List<Line> others, Dice dice) {
        double unit = ground.unit();
        List<Walk> walks = others.stream().map(Walk::new).toList();
        ToDoubleFunction<Point> apart = point ->
                walks.stream().mapToDouble(walk -> walk.gapTo(point)).min().orElse(1e6) / unit;
        Optional<Point> start = IntStream.range(0, TRIES_A_CREST)
                .mapToObj(i -> frame.at(dice.next(), dice.next()))
                .filter(allowed)
                .filter(point -> ground.shore().at(point) > CREST_START_INLAND_MM * unit
                        && apart.applyAsDouble(point) > CREST_START_GAP_MM)
                .max(Comparator.comparingDouble(
                        point -> Math.min(FAR_ENOUGH_INLAND_MM, ground.shore().at(point) / unit)
                                + ROUGH_SHORE_BONUS_MM * ground.roughness(point.x(), point.y())));
        if (start.isEmpty()) return Optional.empty();
        double heading = ground.softDistance().slope(start.get()).outward().angle() + dice.spread(0.5);
        Deque<Point> points = new ArrayDeque<>(List.of(start.get()));
        for (int side = 0; side < 2; side++) {
            Point at = start.get();
            double bearing = heading + side * Math.PI;
            double curl = dice.spread(CREST_CURL_RADIANS);
            for (double left = dice.between(SHORTEST_ARM_MM, LONGEST_ARM_MM) / (1 + 0.4 * others.size());
                    left > 0;
                    left -= 3) {
                double wary = Scalars.ease(26 * unit, 8 * unit, ground.shore().at(at));
                bearing += curl
                        + dice.spread(CREST_WANDER_RADIANS)
                        + SHORE_TURN_RADIANS
                                * wary
                                * Point.polar(1, bearing)
                                        .cross(ground.softDistance().slope(at));
                at = at.plus(Point.polar(3 * unit, bearing));
                if (ground.shore().at(at) < CREST_END_INLAND_MM * unit || apart.applyAsDouble(at) < CREST_END_GAP_MM)
                    break;
                if (side == 0) points.addLast(at);
                else points.addFirst(at);
            }
        }
        return Optional.of(Line.of(List.copyOf(points)));
    }
}
