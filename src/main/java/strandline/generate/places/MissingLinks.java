package strandline.generate.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.common.Parallel;
import strandline.document.ItemId;
import strandline.document.places.PlaceItem.Place;
import strandline.document.places.PlaceItem.Road;

/**
 * Adds the ways that joining neighbours has missed: roads between the separate networks of one island, and a ferry for a
 * settlement that no road reaches. A way that the mapmaker deleted counts as there, so nothing replaces it.
 */
record MissingLinks(RoadBuilder builder, BiPredicate<Place, Place> wanted) {
    /** A search that fails covers much ground, so only this many are made for one place or network. */
    private static final int TRIES = 4;

    private record Pair(Place one, Place other) {
        double gap() {
            return one.at().distance(other.at());
        }
    }

    /** Joins the networks of one island, nearest towns first. */
    List<Road> roads(List<Place> island, List<Road> ways) {
        // Each town maps to one town that stands for its network.
        Map<ItemId, ItemId> network = new HashMap<>();
        island.forEach(town -> network.put(town.id(), town.id()));
        ways.stream().filter(way -> !way.sea()).forEach(way -> merge(network, way));
        if (Set.copyOf(network.values()).size() < 2) return List.of();
        List<Pair> pairs = IntStream.range(0, island.size())
                .boxed()
                .flatMap(
                        i -> island.subList(i + 1, island.size()).stream().map(other -> new Pair(island.get(i), other)))
                .filter(pair -> !Objects.equals(
                                network.get(pair.one().id()),
                                network.get(pair.other().id()))
                        && wanted.test(pair.one(), pair.other()))
                .sorted(Comparator.comparingDouble(Pair::gap))
                .toList();
        Map<Set<ItemId>, Integer> tried = new HashMap<>();
        List<Road> roads = new ArrayList<>();
        for (Pair pair : pairs) {
            Set<ItemId> networks = Stream.of(pair.one(), pair.other())
                    .map(town -> Objects.requireNonNull(network.get(town.id())))
                    .collect(Collectors.toSet());
            if (networks.size() < 2 || tried.merge(networks, 1, Integer::sum) > TRIES) continue;
            Parallel.stopIfCancelled();
            builder.lastResort(pair.one(), pair.other(), false).ifPresent(road -> {
                roads.add(road);
                merge(network, road);
            });
        }
        return roads;
    }

    private static void merge(Map<ItemId, ItemId> network, Road road) {
        ItemId kept = network.get(road.from());
        ItemId joined = network.get(road.to());
        if (kept != null && joined != null) network.replaceAll((town, its) -> its.equals(joined) ? kept : its);
    }

    /** A sea lane from each settlement with no way at all to the nearest one that a ship can reach. */
    List<Road> ferries(List<Place> towns, List<Road> ways) {
        Set<ItemId> served = served(ways);
        List<Road> ferries = new ArrayList<>();
        for (Place town : towns) {
            if (served.contains(town.id()) || !builder.hasLanding(town)) continue;
            Parallel.stopIfCancelled();
            towns.stream()
                    .filter(other -> !other.equals(town) && wanted.test(town, other) && builder.hasLanding(other))
                    .sorted(Comparator.comparingDouble(other -> other.at().distance(town.at())))
                    .limit(TRIES)
                    .flatMap(other -> builder.lastResort(town, other, true).stream())
                    .findFirst()
                    .ifPresent(ferry -> {
                        ferries.add(ferry);
                        served.addAll(ferry.ends());
                    });
        }
        return ferries;
    }

    /** The places at which some way ends. */
    static Set<ItemId> served(List<Road> ways) {
        return ways.stream().flatMap(way -> way.ends().stream()).collect(Collectors.toCollection(HashSet::new));
    }
}
