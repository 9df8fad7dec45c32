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
import strandline.document.Kept;
import strandline.document.MapDocument;
import strandline.document.places.PlaceType;
import strandline.document.places.Site;
import strandline.generate.Settings;
import strandline.generate.Terrain;
import strandline.geometry.Footprint;
import strandline.geometry.Line;
import strandline.geometry.Walk;

/** Lays the roads and sea lanes that some places lack, and joins up those that leave a locked area. None is added inside one. */
final class Ways {
    private static final double VERGE_MM = 1.5;
    private static final int TOWNS_TRIED = 4;

    private final Terrain terrain;
    private final MapDocument map;
    private final Settings settings;
    private final Kept kept;

    Ways(Terrain terrain, Settings settings, Kept kept) {
        this.terrain = terrain;
        this.settings = settings;
        this.kept = kept;
        map = terrain.map();
    }

    static boolean areWanted(Settings settings, boolean sea) {
        return settings.is(Settlers.WAYS, "both") || settings.is(Settlers.WAYS, sea ? "sea-lanes" : "roads");
    }

    private static <T> List<T> all(Stream<Site> sites, Class<T> type) {
        return sites.filter(type::isInstance).map(type::cast).toList();
    }

    /** The sites, with ways between those neighbours that have none and are wanted. */
    List<Site> laid(List<Site> sites, BiPredicate<Site.Place, Site.Place> wanted) {
        List<Site.Road> drawn = all(sites.stream(), Site.Road.class);
        List<Site.Place> places = all(sites.stream(), Site.Place.class);
        // A road to a secret place would give it away.
        List<Site.Place> towns = places.stream()
                .filter(place -> place.type().isSettlement() && !map.isSecret(place) && !kept.isLocked(place))
                .toList();
        // A road may pass a wall's gate or bridge a canyon, but it goes round fire and ice.
        List<Footprint> barred = places.stream()
                .filter(place ->
                        place.type().isLandmark() && place.type() != PlaceType.WALL && place.type() != PlaceType.CANYON)
                .map(Site.Place::ground)
                .toList();
        RoadBuilder builder = new RoadBuilder(
                terrain,
                drawn,
                point -> !kept.isLocked(point)
                        && barred.stream()
                                .noneMatch(ground -> ground.bounds().contains(point) && ground.contains(point)),
                kept::isOnFringe);
        List<Site> result = new ArrayList<>(sites);
        result.replaceAll(site -> site instanceof Site.Road road && !road.pinned() && kept.isLocked(road)
                ? joinedUp(road, places, towns, builder)
                : site);
        List<Site.Road> settled = all(Stream.concat(result.stream(), map.places().deleted().stream()), Site.Road.class);
        List<Site.Road> fresh = new ArrayList<>();
        if (areWanted(settings, false))
            towns.stream()
                    .collect(Collectors.groupingBy(
                            place -> map.land().faceAt(place.at()), LinkedHashMap::new, Collectors.toList()))
                    .values()
                    .forEach(neighbours -> fresh.addAll(builder.network(neighbours, false, settled, wanted)));
        if (areWanted(settings, true))
            fresh.addAll(builder
                    .network(
                            towns.stream()
                                    .filter(place -> place.type() == PlaceType.PORT)
                                    .toList(),
                            true,
                            settled,
                            wanted)
                    .stream()
                    .filter(this::isWorthSailing)
                    .toList());
        fresh.stream()
                .filter(road -> settled.stream().noneMatch(other -> other.id().equals(road.id())))
                .forEach(result::add);
        return result;
    }

    /** Nobody sails round a whole island to a port that is a short walk away. */
    private boolean isWorthSailing(Site.Road lane) {
        Line path = lane.path();
        Line chord = Line.of(path.first(), path.last());
        double ashore =
                map.land().inside(chord).stream().mapToDouble(Line::length).sum();
        return path.length() < (ashore > 0.6 * chord.length() ? 1.45 : 2.2) * chord.length();
    }

    private Site.Road joinedUp(Site.Road road, List<Site.Place> places, List<Site.Place> towns, RoadBuilder builder) {
        Site.Road onward = runOn(road, places, towns, builder);
        Site.Road back = runOn(reversed(onward), places, towns, builder);
        return reversed(back);
    }

    private static Site.Road reversed(Site.Road road) {
        return new Site.Road(road.id(), road.path().reversed(), road.sea(), road.to(), road.from(), road.pinned());
    }

    /** From where it last leaves the lock, to its own town if that is still there, and else to the nearest. */
    private Site.Road runOn(Site.Road road, List<Site.Place> places, List<Site.Place> towns, RoadBuilder builder) {
        if (kept.isLocked(road.path().last())) return road;
        Walk walk = new Walk(road.path());
        double exit = DoubleStream.iterate(walk.length(), at -> at > 0, at -> at - 0.25)
                .filter(at -> kept.isLocked(walk.at(at)))
                .findFirst()
                .orElse(0);
        Optional<Site.Place> own = places.stream()
                .filter(place -> place.id().equals(road.to())
                        && place.at().distance(road.path().last()) < (road.sea() ? RoadBuilder.HARBOUR_MM * 2 : 0.01))
                .findFirst();
        if (own.isPresent() && RoadBuilder.isPassable(walk.slice(exit, walk.length()), road.sea(), builder.dryLand()))
            return road;
        Line inside = walk.slice(0, Math.min(walk.length(), exit + VERGE_MM));
        Site.Place gate = Site.Place.of(road.id(), PlaceType.TOWN, inside.last(), map.world());
        return Stream.concat(
                        own.stream(),
                        towns.stream()
                                .filter(town -> !town.id().equals(road.from())
                                        && (!road.sea() || town.type() == PlaceType.PORT))
                                .sorted(Comparator.comparingDouble(
                                        town -> town.at().distance(gate.at())))
                                .limit(TOWNS_TRIED))
                .flatMap(town -> builder.between(gate, town, road.sea()).stream())
                .findFirst()
                .map(tail -> new Site.Road(
                        road.id(),
                        Line.of(Stream.concat(inside.points().stream(), tail.path().points().stream())
                                .toList()),
                        road.sea(),
                        road.from(),
                        tail.to(),
                        false))
                .orElseGet(() -> new Site.Road(road.id(), inside, road.sea(), road.from(), null, false));
    }
}
