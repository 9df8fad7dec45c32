package strandline.generate.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.generate.TerrainSurvey;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.CostField;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.NearestNeighbours;
import strandline.geometry.shapes.RegionIndex;

/**
 * Lays roads and sea lanes by least cost. Every node of a lattice has a toll: roads pay for climbing, high ground,
 * rivers and the very shore, and sea lanes for sailing close to land. Neighbouring places are joined, nearest pair
 * first. A way already laid is cheap, so routes share it and share its bridges. Each route is then smoothed as far as
 * it can be while a road stays dry and a lane afloat. A pair with no passable route within its budget is left unjoined,
 * so the network may be in pieces.
 */
public final class RoadBuilder {
    private static final double SHARED = 0.35;
    /** For running next to a road and not on it, which would draw the two side by side. */
    private static final double BESIDE_TOLL = 2.5;

    private static final double BRIDGE = 9;
    static final double HARBOUR_MM = 7;

    private static final double CELL_MM = 1.3;
    /** Tolls are relative to open sea, which costs 1. */
    private static final double FLAT_TOLL = 1.35;
    /** Noise that bends roads on level ground. */
    private static final double WANDER_TOLL = 0.5;

    private static final double WANDER_WAVELENGTH_MM = 13;
    private static final double SHUNNED_TOLL = 3;
    private static final double UPLAND_TOLL = 7;
    private static final double TOLL_FREE_ALTITUDE_SHARE = 0.12;
    /** For climbing or descending; keeps roads along the contours. */
    private static final double CLIMB_TOLL = 70;

    private static final double BRIDGE_REACH_CELLS = 0.75;
    private static final double BANK_REACH_CELLS = 1.4;
    private static final double ROAD_INLAND_CELLS = 0.85;
    private static final double LANE_OFFING_CELLS = 0.75;
    private static final double INSHORE_TOLL = 5;
    private static final double INSHORE_REACH_MM = 11;
    private static final double FRAME_REACH_MM = 18;
    /** How far a way is swayed off the lattice, which would give it level and ruled runs. */
    private static final double SWAY_MM = 1.1;

    private static final double SWAY_WAVELENGTH_MM = 11;
    /** A route is given up once it costs more than the base plus so much for the straight distance. */
    private static final int LANE_BUDGET_PER_MM = 4;

    private static final int ROAD_BUDGET_PER_MM = 7;
    private static final double BASE_BUDGET = 90;
    private static final double LAST_RESORT_BUDGETS = 3;
    private static final double DETOUR_MM = 14;
    private static final int NEIGHBOURS_TRIED = 8;

    private final MapDocument map;
    private final Lattice lattice;
    private final Grid inland;
    private final Grid altitude;
    private final Grid going;
    private final Lazy<Grid> sailing;
    private final Lazy<RegionIndex> dry;
    private final boolean[] trodden;
    private final boolean[] beside;
    /** Where the first way through each trodden node passes it. */
    private final Map<Integer, Point> laid = new HashMap<>();

    private final ToDoubleFunction<Point> toRiver;
    private final Noise wander = new Noise(40);

    public RoadBuilder(TerrainSurvey terrain, List<PlaceItem.Road> existing) {
        this(terrain, existing, point -> true, point -> false);
    }

    /** New ways keep to open ground, and cross shunned ground by the shortest way. */
    RoadBuilder(TerrainSurvey terrain, List<PlaceItem.Road> existing, Predicate<Point> open, Predicate<Point> shunned) {
        map = terrain.map();
        toRiver = terrain::toRiver;
        Lattice nodes =
                Lattice.covering(map.world().bounds(), CELL_MM * map.world().detail());
        Grid shore = Grid.of(nodes, (i, x, y) -> terrain.inland(new Point(x, y)));
        lattice = nodes;
        inland = shore;
        altitude = Grid.of(nodes, (i, x, y) -> terrain.altitude(new Point(x, y)));
        Box frame = map.world().neatline().grown(-1.5);
        going = Grid.of(nodes, (i, x, y) -> {
            Point at = new Point(x, y);
            if (shore.get(i) < ROAD_INLAND_CELLS * nodes.cell() || !frame.contains(at) || !open.test(at))
                return Double.POSITIVE_INFINITY;
            double river = terrain.toRiver(at) / nodes.cell();
            return FLAT_TOLL
                    + (shunned.test(at) ? SHUNNED_TOLL : 0)
                    + WANDER_TOLL * Math.tanh(wander.fractal(at, WANDER_WAVELENGTH_MM, 2, 0.6))
                    + UPLAND_TOLL * Math.max(0, terrain.altitude(at) - TOLL_FREE_ALTITUDE_SHARE)
                    + (river < BRIDGE_REACH_CELLS ? BRIDGE : river < BANK_REACH_CELLS ? 1 : 0)
                    + Scalars.ease(3, 1, shore.get(i));
        });
        MapDocument charted = map;
        sailing = new Lazy<>(() -> {
            Grid sand = DistanceField.toLines(
                    charted.barrierFaces().stream().map(Face::shell).toList(), nodes);
            return Grid.of(nodes, (i, x, y) -> {
                double offing = Math.min(-shore.get(i), sand.get(i));
                return offing < LANE_OFFING_CELLS * nodes.cell()
                                || !frame.contains(new Point(x, y))
                                || !open.test(new Point(x, y))
                        ? Double.POSITIVE_INFINITY
                        : 1
                                + (shunned.test(new Point(x, y)) ? SHUNNED_TOLL : 0)
                                + INSHORE_TOLL
                                        * (Scalars.ease(INSHORE_REACH_MM, 0, offing)
                                                + Scalars.ease(FRAME_REACH_MM, 0, frame.inset(x, y)));
            });
        });
        dry = new Lazy<>(() -> new RegionIndex(charted.dryLand()));
        trodden = new boolean[nodes.size()];
        beside = new boolean[nodes.size()];
        existing.forEach(road -> Curves.densified(road.path(), nodes.cell() / 2)
                .points()
                .forEach(point -> tread(nodes.index(point), point)));
    }

    private void tread(int node, Point passed) {
        laid.putIfAbsent(node, passed);
        trodden[node] = true;
        if (lattice.onBorder(node)) return;
        for (int row = -1; row <= 1; row++)
            for (int column = -1; column <= 1; column++) beside[node + row * lattice.columns() + column] = true;
    }

    /** Whether a road keeps out of the water, or a sea lane off the land. */
    public static boolean isPassable(Line path, boolean sea, RegionIndex dryLand) {
        return Curves.densified(path, 0.2).points().stream().allMatch(point -> dryLand.contains(point) != sea);
    }

    public RegionIndex dryLand() {
        return dry.get();
    }

    public Optional<PlaceItem.Road> between(PlaceItem.Place from, PlaceItem.Place to, boolean sea) {
        return route(from, to, sea, 1);
    }

    /** As {@link #between}, for places that would otherwise stay apart: it accepts a long way round or a high pass. */
    Optional<PlaceItem.Road> lastResort(PlaceItem.Place from, PlaceItem.Place to, boolean sea) {
        return route(from, to, sea, LAST_RESORT_BUDGETS);
    }

    private Optional<PlaceItem.Road> route(PlaceItem.Place from, PlaceItem.Place to, boolean sea, double budgets) {
        Grid tolls = sea ? sailing.get() : going;
        OptionalInt start = gate(from.at(), tolls, sea);
        OptionalInt end = gate(to.at(), tolls, sea);
        if (start.isEmpty() || end.isEmpty()) return Optional.empty();
        double climb = sea ? 0 : CLIMB_TOLL * map.world().size() / lattice.cell();
        List<Integer> nodes = CostField.route(
                lattice,
                start.getAsInt(),
                end.getAsInt(),
                0.6,
                budgets
                        * ((sea ? LANE_BUDGET_PER_MM : ROAD_BUDGET_PER_MM)
                                        * from.at().distance(to.at())
                                + BASE_BUDGET),
                (a, b) -> (tolls.get(b) + climb * Math.abs(altitude.get(a) - altitude.get(b)))
                                * (trodden[a] && trodden[b] ? SHARED : 1)
                        + (!sea && beside[b] && !trodden[b] ? BESIDE_TOLL : 0));
        if (nodes.size() < 2) return Optional.empty();
        PlaceItem.Road road = new PlaceItem.Road(
                ItemId.generated(
                        sea ? "lane" : "road",
                        SeededRandom.of(from.id().text() + to.id().text())),
                Line.of(from.at(), to.at()),
                sea,
                from.id(),
                to.id(),
                false);
        for (int reach : sea ? List.of(14, 6, 3, 1, 0) : List.of(2, 1, 0)) {
            List<Point> points = eased(nodes, reach, sea);
            if (!sea) {
                points.set(0, from.at());
                points.set(points.size() - 1, to.at());
            }
            Line path = Curves.rounded(Line.of(points), 2);
            if (path.size() < 2 || !isPassable(path, sea, dry.get())) continue;
            for (int i = 0; i < nodes.size(); i++) tread(nodes.get(i), points.get(i));
            return Optional.of(road.along(path));
        }
        return Optional.empty();
    }

    /** The same way, but round whatever has come to lie across it. Its ends may be off the sheet. */
    Optional<PlaceItem.Road> detour(PlaceItem.Road road) {
        MeasuredLine measured = new MeasuredLine(road.path());
        Box frame = map.world().neatline().grown(-3);
        double[] blocked = DoubleStream.iterate(0, at -> at < measured.length(), at -> at + 0.2)
                .filter(at -> frame.contains(measured.at(at)) && dry.get().contains(measured.at(at)) == road.sea())
                .toArray();
        if (blocked.length == 0) return Optional.of(road);
        double from = Math.max(0, blocked[0] - DETOUR_MM);
        double to = Math.min(measured.length(), blocked[blocked.length - 1] + DETOUR_MM);
        DoubleFunction<PlaceItem.Place> gate =
                at -> PlaceItem.Place.of(road.id(), PlaceType.TOWN, frame.nearest(measured.at(at)), map.world());
        return between(gate.apply(from), gate.apply(to), road.sea())
                .map(round -> road.along(
                        Line.of(Stream.of(measured.slice(0, from), round.path(), measured.slice(to, measured.length()))
                                .flatMap(part -> part.points().stream())
                                .toList())));
    }

    /** A moving average, which gives the same points wherever two routes run together. It is shorter beside the shore. */
    private List<Point> eased(List<Integer> nodes, int most, boolean sea) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            // Smoothing a shared stretch afresh would cut each fork's corner, beside the road that is there.
            Point shared = sea || most == 0 ? null : laid.get(nodes.get(i));
            if (shared != null) {
                points.add(shared);
                continue;
            }
            int room = (int) (Math.abs(inland.get(nodes.get(i))) / lattice.cell() * (sea ? 1.2 : 1));
            int reach = Math.min(Math.min(most, room), Math.min(i, nodes.size() - 1 - i));
            Point mean = nodes.subList(i - reach, i + reach + 1).stream()
                    .map(lattice::point)
                    .reduce(Point.ZERO, Point::plus)
                    .times(1.0 / (2 * reach + 1));
            double free = most < 2
                    ? 0
                    : Scalars.ease(1.5, sea ? 10 : 4, Math.abs(inland.at(mean)))
                            * Scalars.ease(0, sea ? 10 : 3, Math.min(i, nodes.size() - 1 - i))
                            * (sea ? 2.5 : Scalars.ease(0.5, 3, toRiver.applyAsDouble(mean)));
            points.add(mean.plus(
                    wander.drift(mean.minus(map.world().origin()), SWAY_WAVELENGTH_MM * (sea ? 4 : 1), sea ? 1 : 2, 0.5)
                            .times(SWAY_MM * free)));
        }
        return points;
    }

    /** Whether a ship can come near enough to a place to serve it. */
    boolean hasLanding(PlaceItem.Place place) {
        return gate(place.at(), sailing.get(), true).isPresent();
    }

    /** The open node nearest a place. */
    private OptionalInt gate(Point at, Grid tolls, boolean sea) {
        Lattice window = lattice.window(Box.around(at, sea ? HARBOUR_MM : 1.5 * lattice.cell()));
        return IntStream.range(0, window.size())
                .mapToObj(i -> lattice.index(window.point(i)))
                .filter(node -> Float.isFinite(tolls.get(node)))
                .min(Comparator.comparingDouble(node -> lattice.point(node).distance(at)))
                .stream()
                .mapToInt(Integer::intValue)
                .findFirst();
    }

    /** Joins neighbours: two places with no third that is nearer to both. Pairs in {@code settled} are left alone. */
    List<PlaceItem.Road> network(
            List<PlaceItem.Place> places,
            boolean sea,
            List<PlaceItem.Road> settled,
            BiPredicate<PlaceItem.Place, PlaceItem.Place> wanted) {
        List<List<PlaceItem.Place>> pairs = new ArrayList<>();
        int[][] neighbours = NearestNeighbours.ofEach(
                places.stream().map(PlaceItem.Place::at).toList(), NEIGHBOURS_TRIED);
        for (int i = 0; i < places.size(); i++) {
            PlaceItem.Place one = places.get(i);
            List<PlaceItem.Place> nearest =
                    IntStream.of(neighbours[i]).mapToObj(places::get).toList();
            for (int k : neighbours[i]) {
                PlaceItem.Place other = places.get(k);
                double gap = one.at().distance(other.at());
                if (k > i
                        && wanted.test(one, other)
                        && nearest.stream()
                                .noneMatch(third -> Math.max(
                                                third.at().distance(one.at()),
                                                third.at().distance(other.at()))
                                        < gap)
                        && settled.stream()
                                .noneMatch(road ->
                                        road.sea() == sea && road.ends().containsAll(List.of(one.id(), other.id()))))
                    pairs.add(List.of(one, other));
            }
        }
        pairs.sort(Comparator.comparingDouble(
                pair -> pair.get(0).at().distance(pair.get(1).at())));
        List<PlaceItem.Road> roads = new ArrayList<>();
        for (List<PlaceItem.Place> pair : pairs) {
            Parallel.stopIfCancelled();
            between(pair.get(0), pair.get(1), sea).ifPresent(roads::add);
        }
        return roads;
    }
}
