package strandline.generate.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.common.Parallel;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.sheet.MapScope;
import strandline.generate.TerrainSurvey;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.NodeQueue;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.RegionIndex;

/**
 * Founds places on the best sites that stand apart. The sites are a lattice over the land and the water near it. Noise
 * is added to the scores from {@link PlaceSiteScorer}, and sites are taken best first, skipping any too near a place that
 * stands or was deleted. The choice is greedy and never revised, so fewer places may be founded than were wanted.
 */
final class PlaceFounder {
    private static final double FRAME_GAP_MM = 8;
    private static final double CAMP_GAP_MM = 9;

    /** Relative to a site beside a river, which scores a town 1. */
    private static final double WHIM_WEIGHT = 0.45;

    private static final double WHIM_WAVELENGTH_MM = 23;

    /** Places of one type that are not settlements keep this many spacings apart. */
    private static final int LANDMARK_SPACING_FACTOR = 3;
    /** Places of different types never need more room than this. */
    private static final double MOST_MIXED_SPACING_MM = 27;

    /** On A3. A larger island nearly always gets a second settlement. */
    private static final double SMALL_ISLAND_MM2 = 5000;

    private static final double FERRY_REACH_MM = 4.8;

    private final TerrainSurvey terrain;
    private final Lazy<List<RegionIndex>> smallIslands;
    private final PlaceSiteScorer scorer;
    private final MapDocument map;
    private final SeededRandom random;
    private final double unit;
    private final List<Point> spots;
    private final List<PlaceItem.Place> standing = new ArrayList<>();
    private final List<PlaceItem.Place> founded = new ArrayList<>();
    private final double landArea;
    private final Predicate<Point> open;
    private final Set<ItemId> taken;

    /** The places on the terrain's map stand; new ones are founded only on open ground. */
    PlaceFounder(TerrainSurvey terrain, SeededRandom random, Predicate<Point> open) {
        this.open = open;
        scorer = new PlaceSiteScorer(terrain);
        this.random = random;
        map = terrain.map();
        unit = map.world().detail();
        this.terrain = terrain;
        smallIslands = new Lazy<>(() -> terrain.map().land().faces().stream()
                .sorted(Comparator.comparingDouble(face -> -face.area()))
                .skip(1)
                .filter(face ->
                        face.area() < SMALL_ISLAND_MM2 * terrain.map().world().size())
                .map(face -> new RegionIndex(face.region()))
                .toList());
        Lattice lattice = Lattice.covering(map.world().neatline(), PlaceSiteScorer.SPOT_SPACING_MM * unit);
        Box frame = map.world().neatline().grown(-FRAME_GAP_MM * unit);
        spots = IntStream.range(0, lattice.size())
                .mapToObj(lattice::point)
                .filter(point -> frame.contains(point) && terrain.inland(point) > -12)
                .toList();
        landArea = spots.stream().filter(point -> terrain.inland(point) > 0).count() * lattice.cell() * lattice.cell();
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
        double spacing = type.traits().quota().orElseThrow().spacingMm(MapScope.of(map));
        if (wanted <= 0) return;
        Noise whim = random.noise(type.name());
        NodeQueue best = new NodeQueue();
        double[] scores = new double[spots.size()];
        Parallel.each(scores.length, i -> scores[i] = scorer.score(type, spots.get(i)));
        for (int i = 0; i < scores.length; i++)
            if (!Double.isNaN(scores[i]))
                best.add(i, (float) -(scores[i] + WHIM_WEIGHT * whim.at(spots.get(i), WHIM_WAVELENGTH_MM * unit)));
        double apart = spacing * (type.isCapital() ? map.world().size() : unit);
        while (wanted > 0 && !best.isEmpty()) {
            Point at = spots.get(best.take());
            if (standing.stream()
                            .anyMatch(other -> other.at().distance(at)
                                    < (other.type() == type
                                            ? apart * (type.isSettlement() ? 1 : LANDMARK_SPACING_FACTOR)
                                            : Math.min(apart, MOST_MIXED_SPACING_MM * unit)))
                    || !scorer.hasOpenWater(type, at)
                    || isOnALandmark(at)
                    || !open.test(at)
                    || taken.contains(idAt(at))
                    || (type.isSettlement() && wouldBeCutOff(at))) continue;
            add(PlaceItem.Place.of(idAt(at), type, at, map.world()));
            wanted--;
        }
    }

    /** The first settlement on a small island may stay the only one, so it must stand where a ferry can reach it. */
    private boolean wouldBeCutOff(Point at) {
        return terrain.inland(at) > FERRY_REACH_MM
                && smallIslands.get().stream()
                        .anyMatch(island -> island.contains(at)
                                && standing.stream()
                                        .noneMatch(
                                                other -> other.type().isSettlement() && island.contains(other.at())));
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
}
