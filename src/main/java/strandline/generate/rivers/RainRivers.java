package strandline.generate.rivers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.rivers.RiverProfile;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.MapScope;
import strandline.generate.ClimateField;
import strandline.generate.EditNeighbourhood;
import strandline.generate.Generator;
import strandline.generate.GeneratorSettings;
import strandline.generate.LandscapeType;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.generate.TerrainSurvey;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;

/**
 * Rivers that gather the rain falling on the heights. Rain varies in broad patches and is heavier on high ground; it
 * runs downhill over the {@link Watershed}, and a stream is drawn where enough has gathered, traced back up its largest
 * feeder. Each course is smoothed, made to wind where its banks are low, parted at lakes, and widened with the root of
 * its flow. A tributary is laid after the river it joins, and short streams are dropped. Water that is there is kept. It reads
 * the heights and never changes them, so rivers cut no valleys of their own.
 */
public final class RainRivers implements Generator<List<WaterItem>> {
    public static final Parameter.Amount RAINFALL = Parameter.amount(
                    "rainfall", 0, 1, 0.5, "More rain makes more and longer rivers")
            .shownAs("Rainfall", Measure.PERCENT);
    private static final Parameter.Amount MEANDER = Parameter.amount(
                    "meander", 0, 1, 0.6, "How much rivers wind across plains")
            .shownAs("Winding", Measure.PERCENT);
    public static final Parameter.Amount WIDTH = Parameter.amount("width", 0.3, 3, 1, "Width of all generated rivers")
            .shownAs("River width", Measure.PERCENT);
    private static final double SHORTEST_MM = 9;
    /** A stream with this share of its length so near to a river that is there already is that river again. */
    private static final double TWIN_SHARE = 0.45;

    private static final double TWIN_REACH_MM = 2.5;

    /** The basin, on A3 and under plain rain, that a river needs at its mouth as rainfall nears 0. */
    private static final double DRY_BASIN_MM2 = 1500;
    /**
     * What is left of that basin at full rainfall. It shrinks geometrically, so each step of the setting counts alike.
     */
    private static final double WET_BASIN_SHARE = 0.03;
    /** An islet has a brook or two. */
    private static final double ISLET_BASINS = 4;
    /** The deepest that a new river may cut, in shallows. */
    private static final double DEEPEST_SHALLOWS = 2.2;

    /** Of the height at which upland begins; only a full river is drawn above it. */
    private static final double HIGHEST_SPRING_SHARE = 0.9;
    /** How much patches of weather add to plain rain, or take from it. */
    private static final double SHOWER_SHARE = 0.55;

    private static final double SHOWER_WAVELENGTH_MM = 90;
    /** Extra rain at the height of the peak. */
    private static final double SUMMIT_RAIN_SHARE = 0.7;

    private static final double SPRING_WIDTH_MM = 0.1;
    /** Millimetres of width for each millimetre of the side of a square basin. */
    private static final double WIDTH_PER_ROOT_BASIN = 0.0125;
    /** No new stream ends this near a deleted river. */
    private static final double DELETED_REACH_MM = 2;
    /** Of the shortest stream: what must be left from the spring once the course is settled. */
    private static final double SETTLED_LENGTH_SHARE = 0.7;

    private static final double SHORTEST_OUTFLOW_MM = 1.5;
    /** A stream this near a lake is led into it. */
    private static final double LAKE_PULL_MM = 3;

    private static final double LAKE_FULL_PULL_MM = 1.6;
    /** How far to each side the ground is tested for room to wind. */
    private static final double BANK_REACH_MM = 1.2;

    /** A river that drains this much of an A3 sheet is a great one, with the longest bends and this much more width. */
    private static final double GREAT_BASIN_MM2 = 3600;

    private static final double GREAT_EXTRA_MM = 0.12;
    private static final double BROOK_BEND_MM = 4.6;
    private static final double GREAT_BEND_MM = 13;

    @Override
    public String name() {
        return "rainfall";
    }

    @Override
    public String summary() {
        return "Branching rivers from rain on the heights, and lakes in hollows";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(RAINFALL, MEANDER, WIDTH);
    }

    @Override
    public List<WaterItem> generate(MapDocument map, GeneratorSettings settings, SeededRandom random) {
        return filled(map, settings, random, point -> true);
    }

    /** The water that is there, and new water that lies wholly on open ground and outside locked areas. */
    public List<WaterItem> filled(
            MapDocument map, GeneratorSettings settings, SeededRandom random, Predicate<Point> open) {
        List<WaterItem> items = new ArrayList<>(map.rivers().items());
        ProtectedItems protectedItems = new ProtectedItems(map);
        List<Line> given = map.rivers().all(WaterItem.River.class).stream()
                .map(WaterItem.River::course)
                .toList();
        if (map.land().isEmpty() || settings.number(RAINFALL) == 0) return items;
        RiverCourses riverCourses = new RiverCourses(map);
        Watershed shed = riverCourses.watershed();
        items.addAll(tarns(map, shed, protectedItems, random, open));
        MapDocument flooded = map.withItems(LayerId.RIVERS, items);
        Lattice lattice = shed.heights().lattice();
        float[] flow = flow(shed, map, random);
        double least = leastBasin(map, settings);
        List<WaterItem.River> rivers = new ArrayList<>(map.rivers().all(WaterItem.River.class));
        List<RegionIndex> shunned = aroundDeletedRivers(map);
        TributaryWidths tributaryWidths = new TributaryWidths(map);
        Grid lakes = DistanceField.signed(new Region(Watershed.throughLakes(map)), lattice);
        for (int[] stream : StreamTracer.of(
                shed.drainage(),
                shed.heights(),
                flow,
                least,
                HIGHEST_SPRING_SHARE * TerrainSurvey.UPLAND * TerrainSurvey.relief(map))) {
            // A river that would wind up a hillside keeps closer to its valley.
            Line line = DoubleStream.of(1, 0.5, 0)
                    .mapToObj(freedom -> wound(stream, flow, shed, map, settings.number(MEANDER), freedom, random)
                            .map(point -> drawnIn(point, lakes)))
                    .filter(course -> riverCourses.ashore(course).stream()
                            .allMatch(part -> RiverProfile.deepestCut(Curves.resampled(part, 0.8), flooded)
                                    < DEEPEST_SHALLOWS * Watershed.shallows(map)))
                    .findFirst()
                    .orElse(null);
            if (line == null
                    || line.length() < SHORTEST_MM * map.world().detail()
                    || shunned.stream().anyMatch(zone -> zone.contains(line.last()))) continue;
            DoubleUnaryOperator width =
                    area -> width(area, settings.number(WIDTH) * map.world().detail());
            // From the mouth up, since a lake on the way parts the stream into rivers.
            List<Line> parts = new ArrayList<>(riverCourses.ashore(line));
            Collections.reverse(parts);
            for (Line part : parts) {
                boolean spring = part.first().equals(line.first());
                double head = flow[nearest(stream, lattice, part.first())];
                double foot = flow[nearest(stream, lattice, part.last())];
                riverCourses
                        .settled(part, rivers)
                        .filter(course ->
                                course.length() > (spring ? SETTLED_LENGTH_SHARE * SHORTEST_MM : SHORTEST_OUTFLOW_MM))
                        .filter(course -> !riverCourses.returnsToItsLake(course)
                                && shunned.stream().noneMatch(zone -> zone.contains(course.last()))
                                && !protectedItems.isLocked(course)
                                && course.points().stream().allMatch(open)
                                && Curves.shareNear(course, given, TWIN_REACH_MM) < TWIN_SHARE)
                        .map(course -> Curves.simplified(course, 0.004))
                        .map(course -> new WaterItem.River(
                                ItemId.generated("river", random.keyed(course.first())),
                                course,
                                spring ? width.applyAsDouble(0) : width.applyAsDouble(head),
                                width.applyAsDouble(foot),
                                false))
                        .map(tributaryWidths::fitted)
                        .filter(river -> !map.rivers().wasDeleted(river.id())
                                && rivers.stream().noneMatch(other -> other.id().equals(river.id())))
                        .ifPresent(river -> {
                            rivers.add(river);
                            items.add(river);
                        });
            }
        }
        if (LandscapeType.of(map) == LandscapeType.NONE) return items;
        new RiverDeltas(map, riverCourses, random)
                .of(rivers, given).stream()
                        .filter(arm -> !protectedItems.isLocked(arm)
                                && arm.course().points().stream().allMatch(open))
                        .forEach(items::add);
        return items;
    }

    private static List<RegionIndex> aroundDeletedRivers(MapDocument map) {
        return map.rivers().deleted().stream()
                .filter(WaterItem.River.class::isInstance)
                .map(river -> new RegionIndex(Region.around(((WaterItem.River) river).course(), DELETED_REACH_MM)))
                .toList();
    }

    private static List<WaterItem.Tarn> tarns(
            MapDocument map,
            Watershed shed,
            ProtectedItems protectedItems,
            SeededRandom random,
            Predicate<Point> open) {
        if (MapScope.of(map) == MapScope.ISLET) return List.of();
        return RiverRepair.unclaimed(shed.tarns(map, random), map.rivers().items(), map).stream()
                .filter(tarn -> !protectedItems.isLocked(tarn)
                        && tarn.bounds().grown(EditNeighbourhood.REACH_MM).outline().points().stream()
                                .allMatch(open))
                .toList();
    }

    private static double leastBasin(MapDocument map, GeneratorSettings settings) {
        return DRY_BASIN_MM2
                * Math.pow(WET_BASIN_SHARE, settings.number(RAINFALL))
                * LandscapeType.of(map).basin()
                * (MapScope.of(map) == MapScope.ISLET ? ISLET_BASINS : 1)
                / map.world().size();
    }

    private static double width(double basin, double scale) {
        return Scalars.clamp(
                scale
                        * (SPRING_WIDTH_MM
                                + WIDTH_PER_ROOT_BASIN * Math.sqrt(basin)
                                + GREAT_EXTRA_MM * Scalars.ease(GREAT_BASIN_MM2 / 3, 2 * GREAT_BASIN_MM2, basin)),
                WaterItem.River.MIN_WIDTH_MM,
                WaterItem.River.MAX_WIDTH_MM);
    }

    /** For each node, the area on A3 that drains through it, weighted by its rain. */
    private static float[] flow(Watershed shed, MapDocument map, SeededRandom random) {
        Lattice lattice = shed.heights().lattice();
        double unit = map.world().size();
        Noise showers = random.noise("showers");
        ClimateField climateField = ClimateField.of(map, "any");
        ToDoubleFunction<Point> wetness = at -> climateField.belts() == null
                ? 1
                : Scalars.mix(
                        0.06,
                        1,
                        Scalars.ease(
                                -0.45,
                                0.1,
                                climateField.moistureAt(map.world().toDrafted().apply(at))));
        Grid rain = Grid.of(
                Lattice.covering(lattice.bounds(), 6 * unit),
                (i, x, y) -> wetness.applyAsDouble(new Point(x, y))
                                * (1
                                        + SHOWER_SHARE
                                                * showers.at(
                                                        map.world().toDrafted().apply(new Point(x, y)),
                                                        SHOWER_WAVELENGTH_MM * unit))
                        + SUMMIT_RAIN_SHARE * Math.max(0, shed.heights().at(x, y)) / map.peak());
        return shed.drainage().accumulate(node -> rain.at(lattice.point(node)) * Math.pow(lattice.cell() / unit, 2));
    }

    /** On the flats around a lake a stream could skirt the shore; it is led in instead. */
    private static Point drawnIn(Point point, Grid lakes) {
        double gap = -lakes.at(point);
        return gap > LAKE_PULL_MM || gap < -1
                ? point
                : point.plus(lakes.slope(point)
                        .unit()
                        .times((gap + 1) * Scalars.ease(LAKE_PULL_MM, LAKE_FULL_PULL_MM, gap)));
    }

    /** The stream's node nearest a point; never its last, which belongs to what it flows into. */
    private static int nearest(int[] stream, Lattice lattice, Point point) {
        return Arrays.stream(stream, 0, stream.length - 1)
                .boxed()
                .min(Comparator.comparingDouble(node -> lattice.point(node).distance(point)))
                .orElse(stream[0]);
    }

    /** Smooths away the lattice, and swings the line from side to side where the ground is flat. */
    private static Line wound(
            int[] stream,
            float[] flow,
            Watershed shed,
            MapDocument map,
            double meander,
            double freedom,
            SeededRandom random) {
        Grid heights = shed.heights();
        double shallows = Watershed.shallows(map);
        Lattice lattice = heights.lattice();
        double unit = map.world().detail();
        DoubleUnaryOperator greatness =
                share -> Math.min(1.2, Math.sqrt(flow[stream[(int) (share * (stream.length - 2))]] / GREAT_BASIN_MM2));
        Line valley = Curves.smoothed(
                Line.of(Arrays.stream(stream).mapToObj(lattice::point).toList()),
                (1.1 + 2.6 * freedom * greatness.applyAsDouble(0.7)) * lattice.cell(),
                0.25);
        double reach = unit * (BANK_REACH_MM + 2 * greatness.applyAsDouble(1));
        // It winds only between low banks, and well clear of other water.
        ToDoubleFunction<Point> room = at -> {
            double sum = 0;
            for (int k = 0; k < 8; k++) {
                double bank = heights.at(at.plus(Point.polar(reach, k * Math.PI / 4)));
                sum += bank <= 0 ? -2 : Scalars.ease(1.5 * shallows, 0.4 * shallows, Math.abs(bank - heights.at(at)));
            }
            return Math.pow(Math.max(0, sum / 8), 2) * freedom * meander / MEANDER.preset();
        };
        Grid rooms = Grid.of(
                        Lattice.covering(valley.bounds().grown(4), 1.5 * unit),
                        (i, x, y) -> room.applyAsDouble(new Point(x, y)))
                .blurred(1.5 * unit);
        return Meanders.along(
                valley,
                unit,
                share -> Scalars.mix(BROOK_BEND_MM, GREAT_BEND_MM, greatness.applyAsDouble(share)),
                at -> rooms.at(at) * (0.22 + 0.78 * Math.pow(greatness.applyAsDouble(1), 1.6)),
                random.keyed(valley.first()).noise("meander"));
    }
}
