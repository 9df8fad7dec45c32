package strandline.generate.realms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import strandline.document.MapDocument;
import strandline.document.realms.Realm;
import strandline.document.sheet.WorldExtent;
import strandline.generate.EditNeighbourhood;
import strandline.generate.Generator;
import strandline.generate.GeneratorSettings;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.generate.TerrainSurvey;
import strandline.generate.TerrainSurveyCache;
import strandline.geometry.Lattice;
import strandline.geometry.Motion;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.CostField;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Region;

/**
 * Realms spread from capitals until they meet. Every node of a lattice has a toll and goes to the capital that reaches
 * it most cheaply. Crossing a river, a ridge or the sea is slow, so borders tend to settle there, and noise makes them
 * wander elsewhere. Each territory is smoothed into a claim that takes in sea as well as land, less whatever is pinned,
 * deleted or already claimed, so new claims never overlap. Realms are not balanced in size, and a lone capital gets
 * none.
 */
public final class CapitalRealms implements Generator<List<Realm>> {
    static final Parameter.Amount REALMS = Parameter.count(
                    "realms", 0, 12, 12, "At most this many, one a capital; 0 turns realms off")
            .shownAs("Most realms", Measure.COUNT);
    static final Parameter.Amount NATURAL = Parameter.amount(
                    "natural", 0, 1, 0.7, "How closely borders keep to rivers and ridges")
            .shownAs("Natural borders", Measure.PERCENT);

    private static final double CELL_MM = 1.2;
    private static final double SMALLEST_CLAIM_MM2 = 4;
    private static final double WHOLE_ISLAND_MM2 = 1100;
    /** Tolls are relative to plain land, which costs about 1. */
    private static final double SEA_TOLL = 2;
    /** Added for fully natural borders, as the ridge's and the river's tolls are. */
    private static final double NATURAL_SEA_TOLL = 5;

    private static final double RIDGE_TOLL = 22;
    /** Above 1, so that low hills hinder little. */
    private static final double RIDGE_EXPONENT = 1.5;
    /** Wide enough that no diagonal step slips across a river. */
    private static final double RIVER_REACH_CELLS = 0.8;

    private static final int RIVER_TOLL = 22;
    /** Noise of 1 multiplies the toll of plain land by e to this power. */
    private static final double WHIM_CONTRAST = 1.1;

    private static final double WHIM_WAVELENGTH_MM = 16;
    private static final double GRAIN_CONTRAST = 1.2;
    private static final double GRAIN_WAVELENGTH_MM = 7;

    private final TerrainSurveyCache terrainSurveyCache;

    public CapitalRealms(TerrainSurveyCache terrainSurveyCache) {
        this.terrainSurveyCache = terrainSurveyCache;
    }

    @Override
    public String name() {
        return "capitals";
    }

    @Override
    public String summary() {
        return "A realm around each capital, out to natural borders";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(REALMS, NATURAL);
    }

    @Override
    public List<Realm> generate(MapDocument map, GeneratorSettings settings, SeededRandom random) {
        return new RealmMatcher(map, this, settings, random).drafted();
    }

    /** As {@link RealmMatcher} says. */
    public MapDocument refit(
            MapDocument before,
            MapDocument map,
            EditNeighbourhood near,
            GeneratorSettings settings,
            SeededRandom random) {
        return new RealmMatcher(map, this, settings, random).refitted(before, near);
    }

    /** A realm that is to spread, from the claim that it has and from its seat. */
    record Root(Realm realm, Optional<Point> seat) {}

    /** Each root's realm with its share of all the ground that is not settled. Some may get none. */
    List<Realm> spread(
            MapDocument map, List<Root> roots, Region settled, GeneratorSettings settings, SeededRandom random) {
        WorldExtent world = map.world();
        Lattice lattice = Lattice.covering(world.extent().grown(4 * world.size()), CELL_MM * world.size());
        Grid toll = toll(terrainSurveyCache.of(map), lattice, settings.number(NATURAL), random);
        List<Integer> sources = new ArrayList<>();
        List<Integer> rootOf = new ArrayList<>();
        for (int k = 0; k < roots.size(); k++) {
            roots.get(k).seat().ifPresent(seat -> sources.add(lattice.index(seat)));
            boolean[] inside = RegionRasteriser.of(roots.get(k).realm().claim(), lattice);
            IntStream.range(0, inside.length).filter(i -> inside[i]).forEach(sources::add);
            rootOf.addAll(Collections.nCopies(sources.size() - rootOf.size(), k));
        }
        int[] owner = Arrays.stream(CostField.territories(lattice, sources, (from, to) -> toll.get(to)))
                .map(source -> source < 0 ? -1 : rootOf.get(source))
                .toArray();
        unite(owner, lattice, map, sources);
        List<Grid> shares = IntStream.range(0, roots.size())
                .mapToObj(k ->
                        Grid.of(lattice, (i, x, y) -> owner[i] == k ? 1 : 0).blurred(lattice.cell()))
                .toList();
        Region held = roots.stream().map(root -> root.realm().claim()).reduce(settled, Region::union);
        List<Realm> realms = new ArrayList<>();
        for (int k = 0; k < roots.size(); k++) {
            Grid own = shares.get(k);
            float[][] others = shares.stream()
                    .filter(other -> !other.equals(own))
                    .map(Grid::values)
                    .toArray(float[][]::new);
            Grid lead = Grid.of(lattice, (i, x, y) -> {
                double rival = 1e-6;
                for (float[] other : others) if (other[i] > rival) rival = other[i];
                return own.get(i) - rival;
            });
            Region gained = Contours.above(lead, 0)
                    .mapRings(ring -> Curves.simplified(Curves.rounded(ring, 1), 0.01))
                    .clipped(world.extent())
                    .minus(held)
                    .withoutSpecks(SMALLEST_CLAIM_MM2);
            held = held.union(gained);
            Realm realm = roots.get(k).realm();
            realms.add(realm.claiming(
                    realm.claim().isEmpty()
                            ? gained
                            : gained.isEmpty()
                                    ? realm.claim()
                                    : realm.claim().union(gained).withoutSpecks(SMALLEST_CLAIM_MM2)));
        }
        return realms;
    }

    /** Gives each small island, with the water just off it, to the realm that has its middle. No border crosses a rock. */
    private static void unite(int[] owner, Lattice lattice, MapDocument map, List<Integer> sources) {
        Set<Integer> held = new HashSet<>(sources);
        boolean[] dry = RegionRasteriser.of(map.land(), lattice);
        for (Face island : map.land().faces()) {
            if (island.area() > WHOLE_ISLAND_MM2 * Math.pow(map.world().size(), 2)) continue;
            Lattice window = lattice.window(island.bounds().grown(3 * lattice.cell()));
            Grid depth = DistanceField.signed(island.region(), window);
            int realm = owner[lattice.index(island.interiorPoint())];
            for (int k = 0; k < window.size(); k++) {
                int node = lattice.index(window.point(k));
                if (depth.get(k) > (dry[node] ? 0 : -2 * lattice.cell()) && !held.contains(node)) owner[node] = realm;
            }
        }
    }

    private static Grid toll(TerrainSurvey terrain, Lattice lattice, double natural, SeededRandom random) {
        Noise whim = random.noise("whim");
        Noise rough = random.noise("grain");
        Motion toDrafted = terrain.map().world().toDrafted();
        double unit = terrain.map().world().size();
        return Grid.of(lattice, (i, x, y) -> {
            Point at = new Point(x, y);
            // Where the toll is smooth, borders run dead straight along the lattice. At sea too, since land may be
            // drawn there.
            double grain = Math.exp(GRAIN_CONTRAST * rough.at(toDrafted.apply(at), GRAIN_WAVELENGTH_MM * unit));
            if (terrain.inland(at) < 0) return grain * (SEA_TOLL + NATURAL_SEA_TOLL * natural);
            double barrier = grain * RIDGE_TOLL * Math.pow(Math.max(0, terrain.altitude(at)), RIDGE_EXPONENT)
                    + (terrain.toRiver(at) < RIVER_REACH_CELLS * lattice.cell() ? RIVER_TOLL : 0);
            return Math.exp(WHIM_CONTRAST * whim.fractal(toDrafted.apply(at), WHIM_WAVELENGTH_MM * unit, 3, 0.7))
                    + natural * barrier;
        });
    }
}
