package strandline.generate.realms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.places.PlaceItem;
import strandline.document.realms.Realm;
import strandline.generate.EditNeighbourhood;
import strandline.generate.GeneratorSettings;
import strandline.generate.names.CultureRegions;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.Region;

/**
 * Decides which realms there are, and what each keeps. A new capital takes its realm out of its neighbours', and a
 * realm that loses its capital sleeps while they share its ground. Every other border stays. Borders run on from the
 * edge of a locked area, or of paper that has been widened.
 */
final class RealmMatcher {
    /** Kept around a locked area, so that a border crosses its edge just as it did. */
    private static final double VERGE_MM = 1;

    private final MapDocument map;
    private final CapitalRealms generator;
    private final GeneratorSettings settings;
    private final SeededRandom random;
    private final ProtectedItems protectedItems;
    private final List<Realm> fixed;
    private final Region settled;
    private final List<PlaceItem.Place> capitals;

    RealmMatcher(MapDocument map, CapitalRealms generator, GeneratorSettings settings, SeededRandom random) {
        this.map = map;
        this.generator = generator;
        this.settings = settings;
        this.random = random;
        protectedItems = new ProtectedItems(map);
        fixed = map.realms().items().stream().filter(protectedItems::isTouched).toList();
        settled = Region.unionOf(Stream.concat(fixed.stream(), map.realms().deleted().stream())
                .map(Realm::claim)
                .toList());
        capitals = capitals(map).filter(place -> !settled.contains(place.at())).toList();
    }

    private static Stream<PlaceItem.Place> capitals(MapDocument map) {
        return map.places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type().isCapital()
                        && !map.isSecret(place)
                        && map.world().bounds().contains(place.at()));
    }

    private boolean isLocked(Realm realm) {
        return protectedItems.isLocked(realm)
                && protectedItems.isLocked(realm.claim().intersection(map.land()));
    }

    private Realm withinTheLock(Realm realm) {
        return realm.claiming(
                isLocked(realm)
                        ? realm.claim().intersection(protectedItems.lockedArea().buffered(VERGE_MM))
                        : Region.EMPTY);
    }

    private Optional<Point> seat(Realm realm, Predicate<PlaceItem.Place> favoured) {
        return capitals.stream()
                .filter(place -> realm.claim().contains(place.at()))
                .min(Comparator.comparing(place -> !favoured.test(place)))
                .map(PlaceItem.Place::at);
    }

    List<Realm> drafted() {
        List<CapitalRealms.Root> roots = new ArrayList<>();
        for (Realm realm : map.realms().items()) {
            if (!fixed.contains(realm) && isLocked(realm))
                roots.add(new CapitalRealms.Root(withinTheLock(realm), seat(realm, protectedItems::isLocked)));
        }
        roots.addAll(founded(roots, place -> !protectedItems.isLocked(place) || roots.isEmpty()));
        return spread(roots);
    }

    MapDocument refitted(MapDocument before, EditNeighbourhood near) {
        Set<ItemId> former = capitals(before).map(PlaceItem::id).collect(Collectors.toSet());
        boolean rerun = before.realms().recipe().differs(map.realms().recipe(), CapitalRealms.NATURAL.name());
        if (!near.widened()
                && before.realms().recipe().equals(map.realms().recipe())
                && former.equals(capitals(map).map(PlaceItem::id).collect(Collectors.toSet()))) return map;
        if (near.widened() && !near.shoreChanged() && map.realms().items().isEmpty()) return map;
        List<CapitalRealms.Root> roots = new ArrayList<>();
        for (Realm realm : map.realms().items()) {
            Optional<Point> seat = seat(realm, place -> former.contains(place.id()));
            boolean fallen = seat.isEmpty()
                    && capitals(before).anyMatch(place -> realm.claim().contains(place.at()));
            if (!fixed.contains(realm)
                    && (isLocked(realm) || (!fallen && roots.size() < settings.count(CapitalRealms.REALMS))))
                roots.add(new CapitalRealms.Root(
                        realm,
                        seat.or(() ->
                                realm.claim().intersection(map.land()).largest().map(Face::interiorPoint))));
        }
        List<CapitalRealms.Root> newcomers = founded(
                roots,
                place -> !protectedItems.isLocked(place)
                        && (!former.contains(place.id())
                                || roots.stream()
                                        .noneMatch(root -> root.realm().claim().contains(place.at()))));
        if (!rerun
                && !near.widened()
                && newcomers.isEmpty()
                && roots.size() + fixed.size() == map.realms().items().size()) return map;
        List<CapitalRealms.Root> fromSeats = Stream.concat(
                        roots.stream().map(root -> new CapitalRealms.Root(withinTheLock(root.realm()), root.seat())),
                        newcomers.stream())
                .toList();
        List<Realm> realms = rerun
                ? spread(fromSeats)
                : spread(
                        near.widened() || newcomers.isEmpty()
                                ? Stream.concat(roots.stream(), newcomers.stream())
                                        .toList()
                                : ceding(roots, newcomers, spread(fromSeats)));
        return map.withItems(LayerId.REALMS, realms);
    }

    /** The old realms less what the newcomers would win against them, and the newcomers with that. */
    private static List<CapitalRealms.Root> ceding(
            List<CapitalRealms.Root> roots, List<CapitalRealms.Root> newcomers, List<Realm> contest) {
        List<Realm> won = contest.stream()
                .filter(realm ->
                        newcomers.stream().anyMatch(root -> root.realm().id().equals(realm.id())))
                .toList();
        Region taken = Region.unionOf(won.stream().map(Realm::claim).toList());
        return Stream.concat(
                        roots.stream()
                                .map(root -> new CapitalRealms.Root(
                                        root.realm().claiming(withoutScraps(root, taken)), root.seat())),
                        won.stream().map(realm -> new CapitalRealms.Root(realm, Optional.empty())))
                .toList();
    }

    /** A piece that is cut off from the rest is given up too. */
    private static Region withoutScraps(CapitalRealms.Root root, Region taken) {
        Region claim = root.realm().claim();
        Region rest = claim.minus(taken);
        return rest.filter(face -> claim.faces().contains(face)
                || root.seat().filter(face::contains).isPresent()
                || face.area() > rest.area() / 4);
    }

    /** A realm for each eligible capital that is no seat yet, as far as the setting allows. It may be a dormant one again. */
    private List<CapitalRealms.Root> founded(List<CapitalRealms.Root> roots, Predicate<PlaceItem.Place> eligible) {
        List<Realm> all =
                new ArrayList<>(Stream.concat(fixed.stream(), roots.stream().map(CapitalRealms.Root::realm))
                        .toList());
        List<CapitalRealms.Root> founded = new ArrayList<>();
        for (PlaceItem.Place capital : capitals) {
            ItemId id = ItemId.generated("realm", random.keyed(capital.id().text()));
            if (roots.size() + founded.size() >= settings.count(CapitalRealms.REALMS)
                    || !eligible.test(capital)
                    || roots.stream().anyMatch(root -> root.seat().equals(Optional.of(capital.at())))
                    || map.realms().wasDeleted(id)
                    || all.stream().anyMatch(realm -> realm.id().equals(id))) continue;
            int colour = IntStream.iterate(0, i -> i + 1)
                    .filter(i -> all.stream().noneMatch(realm -> realm.colour() == i))
                    .findFirst()
                    .orElseThrow();
            all.add(new Realm(
                    id,
                    Region.EMPTY,
                    colour,
                    null,
                    CultureRegions.ofCapital(map, capital.at()).orElse(null),
                    false));
            founded.add(new CapitalRealms.Root(all.get(all.size() - 1), Optional.of(capital.at())));
        }
        return founded;
    }

    private List<Realm> spread(List<CapitalRealms.Root> roots) {
        // One realm alone would only repeat the island.
        if (roots.isEmpty()
                || (roots.size() + fixed.size() < 2 && roots.stream().noneMatch(root -> isLocked(root.realm()))))
            return fixed;
        return Stream.concat(fixed.stream(), generator.spread(map, roots, settled, settings, random).stream())
                .filter(realm -> !realm.claim().isEmpty())
                .toList();
    }
}
