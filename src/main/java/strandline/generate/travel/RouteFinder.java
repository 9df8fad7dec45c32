package strandline.generate.travel;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Parallel;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.places.PlaceItem;
import strandline.document.places.RoadKind;
import strandline.document.places.TravelMode;
import strandline.document.places.TravelTerrain;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.geometry.grid.NodeQueue;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

/**
 * Finds the quickest way between places, over a lattice whose nodes are drawn onto the roads that pass them. Those who go by land
 * take ship only where they must, and those who go by ship walk only where they must. Both board at a port if there is one.
 */
@SuppressWarnings("EnumOrdinal") // Ordinals only index arrays that are built from values().
public final class RouteFinder {
    /** How much longer than it is a stretch seems, if it is not the kind of travel that was asked for. */
    private static final double UNWANTED_SEA = 400;

    private static final double UNWANTED_LAND = 4;
    /** Boarding from a bare shore seems as long as sailing this many widths of the sheet. */
    private static final double BEACH_WIDTHS = 1.5;

    private static final double QUAY_MM = 6;
    private static final int[] ACROSS = {1, -1, 0, 0, 1, 1, -1, -1, 2, 2, -2, -2, 1, 1, -1, -1};
    private static final int[] DOWN = {0, 0, 1, -1, 1, -1, 1, -1, 1, -1, 1, -1, 2, -2, 2, -2};

    private final MapDocument map;
    private final Lattice lattice;
    private final TravelTerrain[] going;
    /** The kind of road at each node; a plain road stands for none. */
    private final RoadKind[] kinds;

    private final Point[] spots;
    private final boolean[] quay;
    private final boolean[] closed;

    public RouteFinder(MapDocument map) {
        this.map = map;
        TravelTerrainGrid travelTerrainGrid = new TravelTerrainGrid(map);
        lattice = travelTerrainGrid.lattice();
        going = IntStream.range(0, lattice.size())
                .mapToObj(travelTerrainGrid::at)
                .toArray(TravelTerrain[]::new);
        spots = IntStream.range(0, lattice.size()).mapToObj(lattice::point).toArray(Point[]::new);
        quay = new boolean[lattice.size()];
        kinds = new RoadKind[lattice.size()];
        Arrays.fill(kinds, RoadKind.ROAD);
        Region known = map.campaign().veiled() ? map.campaign().explored() : null;
        boolean[] seen = known == null ? new boolean[0] : RegionRasteriser.of(known.buffered(lattice.cell()), lattice);
        closed = new boolean[lattice.size()];
        for (int i = 0; i < seen.length; i++) closed[i] = !seen[i];
        map.places().all(PlaceItem.Road.class).forEach(this::lay);
        for (PlaceItem.Place place : map.places().all(PlaceItem.Place.class)) {
            if (!lattice.bounds().contains(place.at())) continue;
            int node = lattice.index(place.at());
            spots[node] = place.at();
            if (going[node] != TravelTerrain.ROAD
                    && (going[node] != TravelTerrain.SEA || map.land().contains(place.at())))
                going[node] = TravelTerrain.OPEN;
            Lattice harbour =
                    lattice.window(Box.around(place.at(), QUAY_MM * map.sheet().detail()));
            for (int i = 0; place.type().hasHarbour() && i < harbour.size(); i++)
                quay[lattice.index(harbour.point(i))] = true;
        }
    }

    /** Where roads share their way, the fastest counts. A ferry lands wherever its line meets the shore. */
    private void lay(PlaceItem.Road road) {
        RoadKind kind = Objects.requireNonNullElse(road.kind(), RoadKind.ROAD);
        if (road.sea() && kind != RoadKind.FERRY) return;
        for (Point point : Curves.densified(road.path(), lattice.cell() / 3).points()) {
            if (!lattice.bounds().contains(point)) continue;
            int node = lattice.index(point);
            if (kind == RoadKind.FERRY) {
                if (going[node] == TravelTerrain.SEA) kinds[node] = kind;
                continue;
            }
            boolean first = going[node] != TravelTerrain.ROAD;
            if (first || kind.speedFactor() > kinds[node].speedFactor()) kinds[node] = kind;
            if (first || spots[node].distance(lattice.point(node)) >= point.distance(lattice.point(node)))
                spots[node] = point;
            going[node] = TravelTerrain.ROAD;
        }
    }

    /** Days to the kilometre at a node. A ship is not slowed by a ferry's line. */
    private double paceAt(int node, double[] pace, TravelMode by) {
        return pace[going[node].ordinal()]
                / (by == TravelMode.SHIP && going[node] == TravelTerrain.SEA ? 1 : kinds[node].speedFactor());
    }

    private boolean isFerry(int node, TravelMode by) {
        return by != TravelMode.SHIP && going[node] == TravelTerrain.SEA && kinds[node] == RoadKind.FERRY;
    }

    /** Throws {@link Refusal} if there is no way. */
    public Journey through(List<PlaceItem.Place> stops, TravelMode by) {
        List<Journey.Leg> legs = new ArrayList<>();
        for (int i = 1; i < stops.size(); i++) {
            PlaceItem.Place from = stops.get(i - 1);
            PlaceItem.Place to = stops.get(i);
            legs.addAll(from(from, List.of(to), by)
                    .get(0)
                    .orElseThrow(() -> new Refusal("There is no way from " + nameOf(from) + " to " + nameOf(to) + " "
                            + new Journey(by, List.of()).manner() + "."))
                    .legs());
        }
        if (legs.isEmpty()) throw new Refusal("A journey needs two different places.");
        return new Journey(by, legs);
    }

    private String nameOf(PlaceItem.Place place) {
        String name = map.info(place.id()).plainName();
        return name.isEmpty() ? place.id().text() : name;
    }

    /** The journey to each of the goals, if there is one. */
    public List<Optional<Journey>> from(PlaceItem.Place start, List<PlaceItem.Place> goals, TravelMode by) {
        Stream.concat(Stream.of(start), goals.stream())
                .filter(place -> !map.sheet().bounds().contains(place.at()))
                .findFirst()
                .ifPresent(place -> {
                    throw new Refusal(nameOf(place) + " lies off this sheet.");
                });
        double[] pace = Arrays.stream(TravelTerrain.values())
                .mapToDouble(over -> 1
                        / map.campaign()
                                .speed(
                                        over == TravelTerrain.SEA
                                                ? TravelMode.SHIP
                                                : by == TravelMode.SHIP ? TravelMode.FOOT : by,
                                        over))
                .toArray();
        int[] previous = searched(
                lattice.index(start.at()),
                goals.stream().map(goal -> lattice.index(goal.at())).collect(Collectors.toCollection(HashSet::new)),
                pace,
                by);
        return goals.stream()
                .map(goal -> {
                    Deque<Integer> nodes = new ArrayDeque<>();
                    for (int node = lattice.index(goal.at()); node >= 0; node = previous[node]) nodes.addFirst(node);
                    return nodes.getFirst() != lattice.index(start.at())
                            ? Optional.<Journey>empty()
                            : Optional.of(new Journey(by, legs(List.copyOf(nodes), start, goal, pace, by)));
                })
                .toList();
    }

    private int[] searched(int start, Set<Integer> goals, double[] pace, TravelMode by) {
        double[] seeming = IntStream.range(0, pace.length)
                .mapToDouble(i -> pace[i]
                        * (i == TravelTerrain.SEA.ordinal()
                                ? (by == TravelMode.SHIP ? 1 : UNWANTED_SEA)
                                : by == TravelMode.SHIP ? UNWANTED_LAND : 1))
                .toArray();
        IntToDoubleFunction seemingAt = node -> paceAt(node, isFerry(node, by) ? pace : seeming, by);
        double beach =
                BEACH_WIDTHS * map.sheet().bounds().longSide() * Math.min(1e6, seeming[TravelTerrain.SEA.ordinal()]);
        double[] cost = new double[going.length];
        Arrays.fill(cost, Double.POSITIVE_INFINITY);
        int[] previous = new int[going.length];
        Arrays.fill(previous, -1);
        boolean[] done = closed.clone();
        NodeQueue queue = new NodeQueue();
        cost[start] = 0;
        done[start] = false;
        queue.add(start, 0);
        int columns = lattice.columns();
        while (!queue.isEmpty() && !goals.isEmpty()) {
            int node = queue.take();
            if (done[node]) continue;
            done[node] = true;
            if (node % 1024 == 0) Parallel.stopIfCancelled();
            goals.remove(node);
            for (int k = 0; k < ACROSS.length; k++) {
                int column = node % columns + ACROSS[k];
                int next = node + DOWN[k] * columns + ACROSS[k];
                if (column < 0 || column >= columns || next < 0 || next >= going.length || done[next]) continue;
                // A long step must not leap a stream of sea, a spit of land or a gap in the road.
                if (k >= 8
                        && (going[next] != going[node]
                                || going[node + DOWN[k] / 2 * columns + ACROSS[k] / 2] != going[node]
                                || going[next - DOWN[k] / 2 * columns - ACROSS[k] / 2] != going[node])) continue;
                boolean boarding = (going[node] == TravelTerrain.SEA) != (going[next] == TravelTerrain.SEA);
                double total = cost[node]
                        + spots[node].distance(spots[next])
                                * (seemingAt.applyAsDouble(node) + seemingAt.applyAsDouble(next))
                                / 2
                        + (boarding && !quay[next] && !isFerry(node, by) && !isFerry(next, by) ? beach : 0);
                if (total < cost[next]) {
                    cost[next] = total;
                    previous[next] = node;
                    queue.add(next, (float) total);
                }
            }
        }
        return previous;
    }

    private Journey.Way wayAt(int node, TravelMode by) {
        if (isFerry(node, by)) return Journey.Way.FERRY;
        return going[node] == TravelTerrain.SEA
                ? Journey.Way.SEA
                : going[node] == TravelTerrain.ROAD ? Journey.Way.ROAD : Journey.Way.COUNTRY;
    }

    private List<Journey.Leg> legs(
            List<Integer> nodes, PlaceItem.Place start, PlaceItem.Place goal, double[] pace, TravelMode by) {
        if (start.at().equals(goal.at())) return List.of();
        List<Integer> steps = nodes.size() == 1 ? List.of(nodes.get(0), nodes.get(0)) : nodes;
        IntFunction<Point> spot = i -> i == 0 ? start.at() : i == steps.size() - 1 ? goal.at() : spots[steps.get(i)];
        List<Journey.Leg> legs = new ArrayList<>();
        double scale = map.sheet().kilometresPerMm();
        // A few steps off the road, or from the quay, are no leg of their own.
        double least = QUAY_MM * map.sheet().detail() / 2;
        for (int first = 0; first < steps.size() - 1; ) {
            Map<Journey.Way, Double> lengths = new EnumMap<>(Journey.Way.class);
            double days = 0;
            int last = first;
            while (last < steps.size() - 1) {
                Journey.Way way = wayAt(steps.get(last + 1), by);
                int ahead = last;
                boolean lasting = IntStream.rangeClosed(1, (int) Math.ceil(least / lattice.cell()))
                        .allMatch(i -> ahead + i < steps.size() && wayAt(steps.get(ahead + i), by) == way);
                if (lasting
                        && lengths.getOrDefault(way, 0.0) < least
                        && lengths.values().stream().anyMatch(length -> length >= least)) break;
                double length = spot.apply(last).distance(spot.apply(last + 1));
                lengths.merge(way, length, Double::sum);
                days += length
                        * scale
                        * (paceAt(steps.get(last), pace, by) + paceAt(steps.get(last + 1), pace, by))
                        / 2;
                last++;
            }
            Line path =
                    Line.of(IntStream.rangeClosed(first, last).mapToObj(spot).toList());
            Journey.Way way = Collections.max(lengths.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            legs.add(new Journey.Leg(
                    way,
                    Curves.simplified(
                            Curves.smoothed(path, (way == Journey.Way.ROAD ? 0.3 : 1) * lattice.cell(), 0.4), 0.02),
                    path.length() * scale,
                    days,
                    first == 0 ? nameOf(start) : placeNear(path.first()),
                    last == steps.size() - 1 ? nameOf(goal) : placeNear(path.last())));
            first = last;
        }
        return legs;
    }

    /** A town is a better landmark than the wreck or ruin that happens to lie nearer. */
    private String placeNear(Point at) {
        return map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type().isSettlement()
                        && place.at().distance(at) < 1.5 * QUAY_MM * map.sheet().detail())
                .min(Comparator.comparingDouble(place -> place.at().distance(at)))
                .map(place -> map.info(place.id()).plainName())
                .orElse("");
    }
}
