package strandline.generate.realms;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.document.MapDocument;
import strandline.document.places.PlaceType;
import strandline.document.places.Site;
import strandline.document.realms.Realm;
import strandline.generate.Generator;
import strandline.generate.Parameter;
import strandline.generate.Settings;
import strandline.generate.Terrain;
import strandline.generate.Terrains;
import strandline.geometry.Contours;
import strandline.geometry.CostField;
import strandline.geometry.Curves;
import strandline.geometry.Dice;
import strandline.geometry.Grid;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.Region;

/**
 * Realms spread from capitals until they meet. Every node of a lattice has a toll and goes to the capital that reaches
 * it most cheaply. Crossing a river, a ridge or the sea is slow, so borders tend to settle there, and noise makes them
 * wander elsewhere. Each territory is smoothed into a claim that takes in sea as well as land, less whatever is pinned,
 * deleted or already claimed, so new claims never overlap. Realms are not balanced in size, and a lone capital gets
 * none.
 */
public final class CapitalRealms implements Generator<List<Realm>> {
    private static final Parameter.Amount REALMS =
            Parameter.count("realms", 0, 12, 12, "At most this many, one a capital; 0 turns realms off");
    private static final Parameter.Amount NATURAL =
            Parameter.amount("natural", 0, 1, 0.7, "How closely borders keep to rivers and ridges");

    private static final double CELL_MM = 1.2;
    private static final double SMALLEST_CLAIM_MM2 = 4;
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

    private final Terrains terrains;

    public CapitalRealms(Terrains terrains) {
        this.terrains = terrains;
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
    public List<Realm> generate(MapDocument map, Settings settings, Dice dice) {
        List<Realm> realms = new ArrayList<>(map.realms().pinnedItems());
        Region settled = Region.unionOf(Stream.concat(realms.stream(), map.realms().deleted().stream())
                .map(Realm::claim)
                .toList());
        List<Site.Place> capitals = map.places().all(Site.Place.class).stream()
                .filter(place -> place.type() == PlaceType.CAPITAL
                        && !map.isSecret(place)
                        && !settled.contains(place.at())
                        && map.sheet().bounds().contains(place.at()))
                .limit(settings.count(REALMS))
                .toList();
        // One realm alone would only repeat the island.
        if (capitals.size() + realms.size() < 2) return realms;
        Lattice lattice = Lattice.covering(
                map.sheet().extent().grown(4 * map.sheet().size()),
                CELL_MM * map.sheet().size());
        Grid toll = toll(terrains.of(map), lattice, settings.number(NATURAL), dice);
        int[] owner = CostField.territories(
                lattice,
                capitals.stream().map(place -> lattice.index(place.at())).toList(),
                (from, to) -> toll.get(to));
        List<Grid> shares = IntStream.range(0, capitals.size())
                .mapToObj(k ->
                        Grid.of(lattice, (i, x, y) -> owner[i] == k ? 1 : 0).blurred(lattice.cell()))
                .toList();
        Region held = settled;
        for (int k = 0; k < capitals.size(); k++) {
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
            Region claim = Contours.above(lead, 0)
                    .mapRings(ring -> Curves.simplified(Curves.rounded(ring, 1), 0.01))
                    .clipped(map.sheet().extent())
                    .minus(held)
                    .withoutSpecks(SMALLEST_CLAIM_MM2);
            held = held.union(claim);
            int colour = IntStream.iterate(0, i -> i + 1)
                    .filter(i -> realms.stream().noneMatch(realm -> realm.colour() == i))
                    .findFirst()
                    .orElseThrow();
            String id = "realm-" + dice.keyed(capitals.get(k).id()).tag();
            if (!claim.isEmpty()
                    && !map.realms().wasDeleted(id)
                    && realms.stream().noneMatch(realm -> realm.id().equals(id)))
                realms.add(new Realm(id, claim, colour, false));
        }
        return realms;
    }

    private static Grid toll(Terrain terrain, Lattice lattice, double natural, Dice dice) {
        Noise whim = dice.noise("whim");
        double unit = terrain.map().sheet().size();
        return Grid.of(lattice, (i, x, y) -> {
            Point at = new Point(x, y);
            if (terrain.inland(at) < 0) return SEA_TOLL + NATURAL_SEA_TOLL * natural;
            double barrier = RIDGE_TOLL * Math.pow(Math.max(0, terrain.altitude(at)), RIDGE_EXPONENT)
                    + (terrain.toRiver(at) < RIVER_REACH_CELLS * lattice.cell() ? RIVER_TOLL : 0);
            return Math.exp(WHIM_CONTRAST * whim.fractal(at, WHIM_WAVELENGTH_MM * unit, 3, 0.7)) + natural * barrier;
        });
    }
}
