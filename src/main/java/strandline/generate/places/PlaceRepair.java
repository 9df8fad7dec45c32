package strandline.generate.places;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import strandline.document.MapDocument;
import strandline.document.places.PlaceType;
import strandline.document.places.Site;
import strandline.generate.Neighbourhood;
import strandline.generate.Terrain;
import strandline.geometry.Lazy;
import strandline.geometry.Point;
import strandline.geometry.RegionIndex;

/** Keeps places dry and roads joined after an edit, changing only those that it disturbed. */
public final class PlaceRepair {
    /** A flooded place moves at most this far to dry ground; beyond it, the place is lost. */
    private static final double RETREAT_MM = 9;

    private PlaceRepair() {}

    public static List<Site> follow(MapDocument before, MapDocument map, Neighbourhood near) {
        boolean flooded = !before.tarns().equals(map.tarns());
        if (!near.shoreChanged()
                && !flooded
                && before.places().items().equals(map.places().items()))
            return map.places().items();
        Lazy<RegionIndex> dry = new Lazy<>(() -> map.tarns().isEmpty() ? near.land() : new RegionIndex(map.dryLand()));
        Map<String, Site> items = new LinkedHashMap<>();
        for (Site item : map.places().items()) {
            if (item instanceof Site.Place place && !place.pinned() && (flooded || near.touches(place.bounds()))) {
                footed(place, dry.get()).ifPresent(kept -> items.put(kept.id(), kept));
            } else {
                items.put(item.id(), item);
            }
        }
        List<Site.Road> roads = map.places().all(Site.Road.class);
        Lazy<RoadBuilder> builder = new Lazy<>(() -> new RoadBuilder(new Terrain(map), roads));
        for (Site.Road road : roads) {
            if (road.pinned()) continue;
            List<Site.Place> ends = road.ends().stream()
                    .map(items::get)
                    .filter(Site.Place.class::isInstance)
                    .map(Site.Place.class::cast)
                    .toList();
            boolean moved = ends.stream()
                    .anyMatch(end -> before.places()
                            .find(end.id(), Site.Place.class)
                            .filter(old -> old.at().equals(end.at()))
                            .isEmpty());
            boolean blocked = (flooded || near.touches(road.path(), 0.3))
                    && !RoadBuilder.isPassable(road.path(), road.sea(), dry.get());
            if (ends.size() == road.ends().size() && !moved && !blocked) continue;
            Optional<Site.Road> again =
                    ends.size() < 2 ? Optional.empty() : builder.get().between(ends.get(0), ends.get(1), road.sea());
            items.compute(
                    road.id(),
                    (id, old) -> again.map(found -> road.along(found.path())).orElse(null));
        }
        return List.copyOf(items.values());
    }

    private static Optional<Site.Place> footed(Site.Place place, RegionIndex dry) {
        boolean afloat = place.type() == PlaceType.WRECK;
        if (dry.contains(place.at()) != afloat) return Optional.of(place);
        return IntStream.range(1, 160)
                .mapToObj(i ->
                        Point.polar(RETREAT_MM * Math.sqrt(i / 160.0), 2.4 * i).rounded())
                .filter(step -> dry.contains(place.at().plus(step)) != afloat
                        && dry.gapToEdge(place.at().plus(step)) > Settlers.FOOTING_MM)
                .findFirst()
                .map(place::shifted);
    }

    /** A road from a new settlement to the nearest one that it can reach. */
    public static Optional<Site.Road> link(Site.Place place, MapDocument map) {
        if (!place.type().isSettlement()
                || map.isSecret(place)
                || map.places().all(Site.Road.class).stream().allMatch(Site.Road::sea)) return Optional.empty();
        RoadBuilder builder = new RoadBuilder(new Terrain(map), map.places().all(Site.Road.class));
        return map.places().all(Site.Place.class).stream()
                .filter(other -> other.type().isSettlement() && !map.isSecret(other) && !other.equals(place))
                .sorted(Comparator.comparingDouble(other -> other.at().distance(place.at())))
                .limit(3)
                .flatMap(other -> builder.between(place, other, false).stream())
                .findFirst();
    }
}
