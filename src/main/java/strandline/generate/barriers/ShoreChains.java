package strandline.generate.barriers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.Landform;
import strandline.document.sheet.WorldExtent;
import strandline.generate.Generator;
import strandline.generate.GeneratorSettings;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.generate.coastline.ShoreRoughness;
import strandline.generate.rivers.Watershed;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;

/**
 * Barrier chains built off long, open, gentle stretches of shore, after Scott Turner's Dragons Abound. Points along
 * each large shore are given a cost for being rough, sheltered, curved or backed by high ground, and stretches of
 * several lengths are ranked by their mean. {@link ChainBuilder} builds on the best in turn, and a chain is kept if
 * enough of it survives, inside the frame and clear of bays. Waves and sand are not simulated, and a map with little
 * such shore gets shorter chains or fewer than were asked for.
 */
public final class ShoreChains implements Generator<List<BarrierChain>> {
    public static final Parameter.Amount WIDTH = Parameter.amount(
                    "width", BarrierChain.MIN_WIDTH_MM, BarrierChain.MAX_WIDTH_MM, 1.6, "Width of the islands, in mm")
            .shownAs("Island width", Measure.MILLIMETRES);
    public static final Parameter.Amount LAGOON = Parameter.amount(
                    "lagoon", BarrierChain.MIN_LAGOON_MM, BarrierChain.MAX_LAGOON_MM, 2.8, "Width of the lagoon, in mm")
            .shownAs("Lagoon width", Measure.MILLIMETRES);
    public static final Parameter.Amount INLETS = Parameter.amount(
                    "inlets", 0, 15, 3, "Tidal inlets in 100 mm of chain")
            .shownAs("Inlets", Measure.PER_100_MM);
    public static final Parameter.Amount CHAINS =
            Parameter.count("chains", 0, 12, 2, "How many chains, where the shore allows");
    public static final Parameter.Amount LENGTH = Parameter.amount(
                    "length", 20, 300, 95, "Length of a chain, in mm on A3")
            .shownAs("Chain length", Measure.MILLIMETRES);
    public static final Parameter.Amount SPITS = Parameter.amount(
                    "spits", 0, 1, 0, "Chance that a chain joins the shore at one end")
            .shownAs("Joined to shore", Measure.PERCENT);
    private static final List<Double> SHORTENINGS = List.of(1.0, 0.78, 0.6, 0.45, 0.33);
    private static final int TRIES_A_CHAIN = 8;
    private static final double RIVER_BASIN_MM2 = 160;
    private static final double CHAIN_GAP_MM = 8;

    /** On A3. Smaller islands and lakes than these two get no chains. */
    private static final double SMALLEST_ISLAND_MM2 = 300;

    private static final double SMALLEST_LAKE_MM2 = 4000;
    private static final double SHORE_SMOOTHING_MM = 5;
    /** How far beyond a chain the sea is tested for openness. */
    private static final double OPEN_WATER_MM = 12;

    private static final double LEAST_OPEN_SHARE = 0.4;
    private static final double FRAME_GAP_MM = 4;
    /** Costs are relative to the shore's roughness, which has weight 1. */
    private static final double SHELTER_COST = 0.6;

    private static final double CURVE_COST = 0.5;
    /** Ground this high behind the shore adds a cost of 1. */
    private static final double COSTLY_HEIGHT_METRES = 3000;

    private static final double WHIM_COST = 0.12;
    private static final double WHIM_WAVELENGTH_MM = 90;
    private static final double SHORTENING_COST = 0.45;
    private static final double MOST_MEAN_COST = 1.1;
    /** A stretch's ends must be this share of its length apart, which rules out hairpins. */
    private static final double LEAST_CHORD_SHARE = 0.5;
    /** A chain is kept if its islands fill this share of its strip, less the next for each inlet in 100 mm. */
    private static final double LEAST_WHOLE_SHARE = 0.45;

    private static final double INLET_LOSS_SHARE = 0.03;

    private record Site(MeasuredLine ring, double from, double to, List<Point> offshore, double cost) {}

    @Override
    public String name() {
        return "shore";
    }

    @Override
    public String summary() {
        return "Slender sand islands and lagoons off gentle shores";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(CHAINS, LENGTH, WIDTH, LAGOON, INLETS, SPITS);
    }

    @Override
    public boolean appliesByHand(String parameter) {
        return Stream.of(WIDTH, LAGOON, INLETS).anyMatch(own -> own.name().equals(parameter));
    }

    /** The chains that are there, and new ones that keep clear of them and of deleted ones. */
    @Override
    public List<BarrierChain> generate(MapDocument map, GeneratorSettings settings, SeededRandom random) {
        List<BarrierChain> chains = new ArrayList<>(map.barrierIslands().items());
        int wanted = settings.count(CHAINS) - map.barrierIslands().deleted().size();
        if (chains.size() >= wanted) return chains;
        List<Line> taken = new ArrayList<>();
        Stream.concat(chains.stream(), map.barrierIslands().deleted().stream())
                .forEach(chain -> taken.add(chain.course()));
        List<Region> bays = map.coastline().landforms().stream()
                .map(Landform::water)
                .filter(water -> !water.isEmpty())
                .toList();
        ChainBuilder builder = new ChainBuilder(map.land(), map.world());
        // Rivers come later in the order, so their mouths are foreseen from the heights.
        Lazy<List<Point>> mouths = new Lazy<>(
                () -> Watershed.coarse(map).mouths(RIVER_BASIN_MM2 * map.world().size()));
        ProtectedItems protectedItems = new ProtectedItems(map);
        int tries = TRIES_A_CHAIN * wanted;
        for (Site item : sites(map, bays, settings, random)) {
            if (chains.size() >= wanted || tries == 0) break;
            if (taken.stream().anyMatch(line -> passesNear(line, item.offshore()))) continue;
            tries--;
            Line shore = builder.stretch(item.ring(), item.from(), item.to());
            if (shore.size() < 2) continue;
            SeededRandom own = random.keyed(shore.first());
            List<Point> inlets = ChainBuilder.inlets(shore, inletCount(shore, settings, map.world()), mouths, own);
            BarrierChain.Plan plan = new BarrierChain.Plan(
                    shore,
                    settings.number(WIDTH),
                    settings.number(LAGOON),
                    inlets,
                    own.chance(settings.number(SPITS)),
                    own.tag());
            BarrierChain chain = builder.build(ItemId.generated("chain", own), plan, chains, false);
            boolean whole = chain.islands().area()
                    > LEAST_WHOLE_SHARE
                            * plan.width()
                            * chain.course().length()
                            * (1 - INLET_LOSS_SHARE * settings.number(INLETS));
            if (whole
                    && !protectedItems.isLocked(chain)
                    && chains.stream().noneMatch(other -> other.id().equals(chain.id()))
                    && map.world().neatline().contains(chain.bounds())
                    && bays.stream().noneMatch(chain.islands()::meets)) {
                chains.add(chain);
                taken.add(chain.course());
            }
        }
        return chains;
    }

    public static int inletCount(Line shore, GeneratorSettings settings, WorldExtent world) {
        return (int) Math.round(settings.number(INLETS) * shore.length() / (100 * world.detail()));
    }

    private static boolean passesNear(Line line, List<Point> points) {
        MeasuredLine measured = new MeasuredLine(line);
        return points.stream()
                .anyMatch(point ->
                        line.bounds().grown(CHAIN_GAP_MM).contains(point) && measured.gapTo(point) < CHAIN_GAP_MM);
    }

    /** Every stretch that would do, best first. */
    private static List<Site> sites(
            MapDocument map, List<Region> bays, GeneratorSettings settings, SeededRandom random) {
        WorldExtent world = map.world();
        double unit = world.size();
        Lattice lattice = Lattice.covering(world.extent(), 1.5 * unit);
        Grid inland = DistanceField.signed(map.land().withoutSpecks(6 * unit * unit), lattice);
        Grid toBay = DistanceField.signed(
                new Region(bays.stream().flatMap(bay -> bay.faces().stream()).toList()), lattice);
        double out = settings.number(LAGOON) + settings.number(WIDTH) / 2;
        double step = 2 * unit;
        Noise whim = random.noise("whim");
        List<Site> sites = new ArrayList<>();
        for (Line ring : map.land().rings()) {
            if (ring.signedArea() < SMALLEST_ISLAND_MM2 * unit * unit
                    && ring.signedArea() > -SMALLEST_LAKE_MM2 * unit * unit) continue;
            MeasuredLine shore = new MeasuredLine(ring);
            MeasuredLine smooth = new MeasuredLine(Curves.smoothed(ring, SHORE_SMOOTHING_MM * unit, step / 2));
            int count = (int) (shore.length() / step);
            double[] cost = new double[count];
            Point[] offshore = new Point[count];
            for (int i = 0; i < count; i++) {
                // Smoothing keeps the spacing's proportions, so the same share of each ring is the same place.
                double along = smooth.distanceTo((int) ((smooth.line().size() - 1.0) * i * step / shore.length()));
                Point seaward = smooth.heading(along, step).outward();
                offshore[i] = smooth.at(along).plus(seaward.times(out));
                double open = -inland.at(offshore[i].plus(seaward.times(OPEN_WATER_MM * unit)))
                        / (out + OPEN_WATER_MM * unit);
                boolean barred = open < LEAST_OPEN_SHARE
                        || toBay.at(offshore[i]) > -settings.number(WIDTH)
                        || world.neatline().inset(offshore[i]) < FRAME_GAP_MM;
                cost[i] = barred
                        ? Double.POSITIVE_INFINITY
                        : ShoreRoughness.at(shore, i * step, unit)
                                + SHELTER_COST * (1 - open)
                                + CURVE_COST
                                        * Math.abs(smooth.heading(along - 2 * step, step)
                                                .cross(smooth.heading(along + 2 * step, step)))
                                + Math.max(
                                                0,
                                                map.elevation()
                                                        .heights()
                                                        .at(smooth.at(along).minus(seaward.times(4 * unit))))
                                        / COSTLY_HEIGHT_METRES
                                + WHIM_COST * whim.at(offshore[i], WHIM_WAVELENGTH_MM * unit);
            }
            addSites(sites, shore, cost, offshore, step, settings.number(LENGTH) * unit);
        }
        sites.sort(Comparator.comparingDouble(Site::cost));
        return sites;
    }

    private static void addSites(
            List<Site> sites, MeasuredLine shore, double[] cost, Point[] offshore, double step, double length) {
        int count = cost.length;
        for (double share : SHORTENINGS) {
            int span = (int) (share * length / step);
            for (int start = 0; start < count && span >= 6 && span < count / 2; start += 3) {
                double mean = IntStream.rangeClosed(start, start + span)
                                .mapToDouble(i -> cost[i % count])
                                .sum()
                        / (span + 1);
                if (!(mean < MOST_MEAN_COST)) continue;
                List<Point> points = IntStream.rangeClosed(start, start + span)
                        .mapToObj(i -> offshore[i % count])
                        .toList();
                if (points.get(0).distance(points.get(span)) > LEAST_CHORD_SHARE * span * step)
                    sites.add(new Site(
                            shore, start * step, (start + span) * step, points, mean + SHORTENING_COST * (1 - share)));
            }
        }
    }
}
