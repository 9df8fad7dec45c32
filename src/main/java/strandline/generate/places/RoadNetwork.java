package strandline.generate.places;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.generate.GeneratorSettings;
import strandline.generate.TerrainSurvey;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;

/** Lays the roads and sea lanes that some places lack, and joins up those that leave a locked area. None is added inside one. */
final class RoadNetwork {
    private static final double VERGE_MM = 1.5;
    private static final int TOWNS_TRIED = 4;

    private final TerrainSurvey terrain;
    private final MapDocument map;
    private final GeneratorSettings settings;
    private final ProtectedItems protectedItems;

    RoadNetwork(TerrainSurvey terrain, GeneratorSettings settings, ProtectedItems protectedItems) {
        this.terrain = terrain;
        this.settings = settings;
        this.protectedItems = protectedItems;
        map = terrain.map();
    }

    static boolean areWanted(GeneratorSettings settings, boolean sea) {
        return settings.is(PlaceGenerator.WAYS, "both")
                || settings.is(PlaceGenerator.WAYS, sea ? "sea-lanes" : "roads");
    }

    private static <T> List<T> all(Stream<PlaceItem> sites, Class<T> type) {
        return sites.filter(type::isInstance).map(type::cast).toList();
    }

    /** The sites, with ways between those neighbours that have none and are wanted. */
    List<PlaceItem> laid(List<PlaceItem> sites, BiPredicate<PlaceItem.Place, PlaceItem.Place> wanted) {
        List<PlaceItem.Road> drawn = all(sites.stream(), PlaceItem.Road.class);
        List<PlaceItem.Place> places = all(sites.stream(), PlaceItem.Place.class);
        // A road to a secret place would give it away.
        List<PlaceItem.Place> towns = places.stream()
                .filter(place -> place.type().isSettlement() && !map.isSecret(place) && !protectedItems.isLocked(place))
                .toList();

        List<Footprint> barred = places.stream()
                .filter(place -> place.type().traits().blocksRoads())
                .map(PlaceItem.Place::ground)
                .toList();
        RoadBuilder builder = new RoadBuilder(
                terrain,
                drawn,
                point -> !protectedItems.isLocked(point)
                        && barred.stream()
                                .noneMatch(ground -> ground.bounds().contains(point) && ground.contains(point)),
                protectedItems::isOnFringe);
        List<PlaceItem> result = new ArrayList<>(sites);
        result.replaceAll(item -> item instanceof PlaceItem.Road road && !road.pinned() && protectedItems.isLocked(road)
                ? joinedUp(road, places, towns, builder)
                : item);
        List<PlaceItem.Road> settled =
                all(Stream.concat(result.stream(), map.places().deleted().stream()), PlaceItem.Road.class);
        List<PlaceItem.Road> fresh = new ArrayList<>();
        MissingLinks missing = new MissingLinks(builder, wanted);
        if (areWanted(settings, false))
            for (List<PlaceItem.Place> island : towns.stream()
                    .collect(Collectors.groupingBy(
                            place -> map.land().faceAt(place.at()), LinkedHashMap::new, Collectors.toList()))
                    .values()) {
                fresh.addAll(builder.network(island, false, settled, wanted));
                fresh.addAll(missing.roads(island, both(settled, fresh)));
            }
        if (areWanted(settings, true)) {
            fresh.addAll(
                    builder
                            .network(
                                    towns.stream()
                                            .filter(place -> place.type().hasHarbour())
                                            .toList(),
                                    true,
                                    settled,
                                    wanted)
                            .stream()
                            .filter(this::isWorthSailing)
                            .toList());
            if (areWanted(settings, false)) fresh.addAll(missing.ferries(towns, both(settled, fresh)));
        }
        fresh.stream()
                .filter(road -> settled.stream().noneMatch(other -> other.id().equals(road.id())))
                .forEach(result::add);
        return result;
    }

    private static List<PlaceItem.Road> both(List<PlaceItem.Road> some, List<PlaceItem.Road> others) {
        return Stream.concat(some.stream(), others.stream()).toList();
    }

    /** Nobody sails round a whole island to a port that is a short walk away. */
    private boolean isWorthSailing(PlaceItem.Road lane) {
        Line path = lane.path();
        Line chord = Line.of(path.first(), path.last());
        double ashore =
                map.land().inside(chord).stream().mapToDouble(Line::length).sum();
        return path.length() < (ashore > 0.6 * chord.length() ? 1.45 : 2.2) * chord.length();
    }

    private PlaceItem.Road joinedUp(
            PlaceItem.Road road, List<PlaceItem.Place> places, List<PlaceItem.Place> towns, RoadBuilder builder) {
        PlaceItem.Road onward = runOn(road, places, towns, builder);
        PlaceItem.Road back = runOn(reversed(onward), places, towns, builder);
        return reversed(back);
    }

    private static PlaceItem.Road reversed(PlaceItem.Road road) {
        return new PlaceItem.Road(
                road.id(), road.path().reversed(), road.sea(), road.to(), road.from(), road.pinned(), road.kind());
    }

    /** From where it last leaves the lock, to its own town if that is still there, and else to the nearest. */
    private PlaceItem.Road runOn(
            PlaceItem.Road road, List<PlaceItem.Place> places, List<PlaceItem.Place> towns, RoadBuilder builder) {
        if (protectedItems.isLocked(road.path().last())) return road;
        MeasuredLine measured = new MeasuredLine(road.path());
        double exit = DoubleStream.iterate(measured.length(), at -> at > 0, at -> at - 0.25)
                .filter(at -> protectedItems.isLocked(measured.at(at)))
                .findFirst()
                .orElse(0);
        Optional<PlaceItem.Place> own = places.stream()
                .filter(place -> place.id().equals(road.to())
                        && place.at().distance(road.path().last()) < (road.sea() ? RoadBuilder.HARBOUR_MM * 2 : 0.01))
                .findFirst();
        if (own.isPresent()
                && RoadBuilder.isPassable(measured.slice(exit, measured.length()), road.sea(), builder.dryLand()))
            return road;
        Line inside = measured.slice(0, Math.min(measured.length(), exit + VERGE_MM));
        PlaceItem.Place gate = PlaceItem.Place.of(road.id(), PlaceType.TOWN, inside.last(), map.world());
        return Stream.concat(
                        own.stream(),
                        towns.stream()
                                .filter(town -> !town.id().equals(road.from())
                                        && (!road.sea() || town.type().hasHarbour()))
                                .sorted(Comparator.comparingDouble(
                                        town -> town.at().distance(gate.at())))
                                .limit(TOWNS_TRIED))
                .flatMap(town -> builder.between(gate, town, road.sea()).stream())
                .findFirst()
                .map(tail -> new PlaceItem.Road(
                        road.id(),
                        Line.of(Stream.concat(inside.points().stream(), tail.path().points().stream())
                                .toList()),
                        road.sea(),
                        road.from(),
                        tail.to(),
                        false,
                        road.kind()))
                .orElseGet(
                        () -> new PlaceItem.Road(road.id(), inside, road.sea(), road.from(), null, false, road.kind()));
    }
}
