package strandline.generate.places;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.MapScope;
import strandline.generate.TerrainSurvey;
import strandline.generate.rivers.Watershed;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.NodeQueue;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;

/**
 * Scores spots for each type of place, and founds places on the best that stand apart. The spots are a lattice over the
 * land and the water near it. Settlements like low, flat ground by water; ports want a sheltered shore, lighthouses an
 * exposed one, towers and caves a certain height, and wrecks open shallows. Noise is added to the scores, and spots are
 * taken best first, skipping any too near a place that stands or was deleted. The choice is greedy and never revised,
 * so fewer places may be founded than were wanted.
 */
final class PlaceSiteScorer {
    private static final double SPOT_SPACING_MM = 1.6;
    private static final double FRAME_GAP_MM = 8;
    private static final double CAMP_GAP_MM = 9;
    /** Weights are relative to a site beside a river, which scores a town 1. */
    private static final double WHIM_WEIGHT = 0.45;

    private static final double WHIM_WAVELENGTH_MM = 23;
    private static final double STEEPNESS_WEIGHT = 55;
    private static final double ALTITUDE_WEIGHT = 3;
    private static final double SHORE_WEIGHT = 0.6;
    private static final double CAPITAL_INLAND_WEIGHT = 0.9;
    private static final double CAPITAL_INLAND_MM = 18;
    private static final double TOWN_INLAND_WEIGHT = 0.3;
    private static final double TOWN_INLAND_MM = 12;
    /** Beyond a symbol's edge, water this far off is of no use. */
    private static final double WATER_REACH_MM = 6;
    /** Landmarks of one type keep this many spacings apart. */
    private static final int LANDMARK_SPACING_FACTOR = 3;
    /** Places of different types never need more room than this. */
    private static final double MOST_MIXED_SPACING_MM = 27;

    private static final double WRECK_NEAREST_MM = 4.5;
    private static final double WRECK_FARTHEST_MM = 8;
    private static final double COASTAL_REACH_MM = 3.4;
    /** Sea room is the share of water within about this distance: low in a cove, high off a cape. */
    private static final double SEA_ROOM_BLUR_MM = 5;

    private static final double WRECK_SEA_SHARE = 0.75;
    private static final double LEAST_PORT_SEA_SHARE = 0.2;
    private static final double BEST_PORT_SEA_SHARE = 0.3;
    private static final double LIGHTHOUSE_SEA_SHARE = 0.42;
    /** This and the next four are altitudes, as shares of the map's relief. */
    private static final double HIGHEST_TOWN_SHARE = 0.2;

    private static final double HIGHEST_VILLAGE_SHARE = 0.22;
    private static final double HIGHEST_LANDMARK_SHARE = 0.2;
    private static final double BEST_TOWER_SHARE = 0.13;
    private static final double BEST_CAVE_SHARE = 0.22;
    /** Ports, lighthouses and wrecks keep away from small lakes. */
    private static final double LAKE_GAP_MM = 7;

    private static final double WRECK_CHAIN_GAP_MM = 5;

    private final TerrainSurvey terrain;
    private final MapDocument map;
    private final SeededRandom random;
    private final double unit;
    private final List<Point> spots;
    private final Grid seaRoom;
    private final Lazy<Region> lakes;
    private final Lazy<List<Point>> springs;
    private final List<PlaceItem.Place> standing = new ArrayList<>();
    private final List<PlaceItem.Place> founded = new ArrayList<>();
    private final double landArea;
    private final Predicate<Point> open;
    private final Set<ItemId> taken;

    /** The places on the terrain's map stand; new ones are founded only on open ground. */
    PlaceSiteScorer(TerrainSurvey terrain, SeededRandom random, Predicate<Point> open) {
        this.open = open;
        this.terrain = terrain;
        this.random = random;
        MapDocument surveyed = terrain.map();
        map = surveyed;
        unit = map.world().detail();
        springs = new Lazy<>(() -> surveyed.rivers().all(WaterItem.River.class).stream()
                .map(river -> river.course().first())
                .toList());
        Lattice lattice = Lattice.covering(map.world().neatline(), SPOT_SPACING_MM * unit);
        Box frame = map.world().neatline().grown(-FRAME_GAP_MM * unit);
        spots = IntStream.range(0, lattice.size())
                .mapToObj(lattice::point)
                .filter(point -> frame.contains(point) && terrain.inland(point) > -12)
                .toList();
        landArea = spots.stream().filter(point -> terrain.inland(point) > 0).count() * lattice.cell() * lattice.cell();
        seaRoom = Grid.of(lattice, (i, x, y) -> terrain.inland(new Point(x, y)) < 0 ? 1 : 0)
                .blurred(SEA_ROOM_BLUR_MM * unit);
        lakes = new Lazy<>(() ->
                new Region(Stream.concat(Watershed.throughLakes(surveyed).stream(), surveyed.tarns().faces().stream())
                        .toList()));
        // A deleted place keeps its ground, so that no other springs up there.
        Stream.concat(map.places().items().stream(), map.places().deleted().stream())
                .filter(PlaceItem.Place.class::isInstance)
                .map(PlaceItem.Place.class::cast)
                .forEach(standing::add);
        taken = map.places().items().isEmpty() && map.memory().dormant().isEmpty() ? Set.of() : map.knownIds();
    }

    double landArea() {
        return landArea;
    }

    List<PlaceItem.Place> founded() {
        return founded;
    }

    void add(PlaceItem.Place place) {
        standing.add(place);
        founded.add(place);
    }

    boolean isFree(Point at, double radius) {
        return open.test(at)
                && !isOnALandmark(at)
                && standing.stream().allMatch(place -> place.at().distance(at) > radius + CAMP_GAP_MM * unit);
    }

    int count(PlaceType type) {
        return (int) standing.stream().filter(place -> place.type() == type).count();
    }

    /** Founds some more places of a type, as far as spots allow. */
    void found(PlaceType type, int more) {
        int wanted = more;
        double spacing = PlaceQuotas.spacing(type, MapScope.of(map));
        if (wanted <= 0) return;
        Noise whim = random.noise(type.name());
        NodeQueue best = new NodeQueue();
        double[] scores = new double[spots.size()];
        Parallel.each(scores.length, i -> scores[i] = score(type, spots.get(i)));
        for (int i = 0; i < scores.length; i++)
            if (!Double.isNaN(scores[i]))
                best.add(i, (float) -(scores[i] + WHIM_WEIGHT * whim.at(spots.get(i), WHIM_WAVELENGTH_MM * unit)));
        double apart = spacing * (type == PlaceType.CAPITAL ? map.world().size() : unit);
        while (wanted > 0 && !best.isEmpty()) {
            Point at = spots.get(best.take());
            if (standing.stream()
                            .anyMatch(other -> other.at().distance(at)
                                    < (other.type() == type
                                            ? apart * (type.isSettlement() ? 1 : LANDMARK_SPACING_FACTOR)
                                            : Math.min(apart, MOST_MIXED_SPACING_MM * unit)))
                    || !suits(type, at)
                    || isOnALandmark(at)
                    || !open.test(at)
                    || taken.contains(idAt(at))) continue;
            add(PlaceItem.Place.of(idAt(at), type, at, map.world()));
            wanted--;
        }
    }

    private ItemId idAt(Point at) {
        return ItemId.generated("place", random.keyed(at));
    }

    private boolean isOnALandmark(Point at) {
        Box near = Box.around(at, CAMP_GAP_MM * unit);
        return standing.stream()
                .anyMatch(place -> place.type().isLandmark()
                        && place.bounds().meets(near)
                        && place.ground().meets(Footprint.of(near)));
    }

    /** Higher is better; NaN where the type cannot stand. */
    private double score(PlaceType type, Point at) {
        double inland = terrain.inland(at);
        if (type == PlaceType.WRECK)
            return inland < -WRECK_NEAREST_MM * unit
                            && inland > -WRECK_FARTHEST_MM * unit
                            && seaRoom.at(at) > WRECK_SEA_SHARE
                    ? -seaRoom.at(at)
                    : Double.NaN;
        boolean coastal = type == PlaceType.PORT || type == PlaceType.LIGHTHOUSE;
        double half = type.usualWidth() * unit / 2;
        if (inland < (coastal ? PlaceGenerator.FOOTING_MM * unit : 1.1 * half)
                || (coastal && inland > COASTAL_REACH_MM * unit)) return Double.NaN;
        double river = terrain.toRiver(at);
        // Beside a river, never on it.
        if (river < 0.95 * half + 0.3) return Double.NaN;
        double altitude = terrain.altitude(at);
        double flat = -STEEPNESS_WEIGHT * terrain.steepness(at) - ALTITUDE_WEIGHT * altitude;
        double watered = Math.max(
                Scalars.ease(half + WATER_REACH_MM, half + 1, river),
                SHORE_WEIGHT * Scalars.ease(half + WATER_REACH_MM, half, inland));
        return switch (type) {
            case CAPITAL -> flat + watered + CAPITAL_INLAND_WEIGHT * Scalars.ease(0, CAPITAL_INLAND_MM, inland);
            case TOWN ->
                altitude > HIGHEST_TOWN_SHARE
                        ? Double.NaN
                        : flat + watered + TOWN_INLAND_WEIGHT * Scalars.ease(0, TOWN_INLAND_MM, inland);
            case MILL -> flat + 2 * Scalars.ease(half + WATER_REACH_MM, half, river);
            case SPRING ->
                -Math.min(
                                3,
                                springs.get().stream()
                                                .mapToDouble(at::distance)
                                                .min()
                                                .orElse(0)
                                        / unit)
                        + Scalars.ease(0, 30, inland);
            case VILLAGE, HAMLET -> altitude > HIGHEST_VILLAGE_SHARE ? Double.NaN : flat + 0.8 * watered;
            case PORT ->
                seaRoom.at(at) < LEAST_PORT_SEA_SHARE
                        ? Double.NaN
                        : flat + 0.5 * watered - 2 * Math.abs(seaRoom.at(at) - BEST_PORT_SEA_SHARE);
            case LIGHTHOUSE -> seaRoom.at(at) < LIGHTHOUSE_SEA_SHARE ? Double.NaN : 2 * seaRoom.at(at);
            case TOWER -> -8 * Math.abs(altitude - BEST_TOWER_SHARE);
            case CAVE -> -8 * Math.abs(altitude - BEST_CAVE_SHARE);
            default ->
                altitude > HIGHEST_LANDMARK_SHARE ? Double.NaN : 0.3 * Scalars.ease(4, 12, Math.min(river, inland));
        };
    }

    private boolean suits(PlaceType type, Point at) {
        Box near = Box.around(at, LAKE_GAP_MM * unit);
        if (type == PlaceType.WRECK)
            return lakes.get().near(near).isEmpty()
                    && map.barrierIslands().items().stream()
                            .noneMatch(chain -> new MeasuredLine(chain.course()).gapTo(at) < WRECK_CHAIN_GAP_MM * unit);
        return (type != PlaceType.PORT && type != PlaceType.LIGHTHOUSE)
                || lakes.get().near(near).isEmpty();
    }
}
