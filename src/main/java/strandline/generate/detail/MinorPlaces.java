package strandline.generate.detail;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.cover.CoverItem;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.sheet.MapScope;
import strandline.generate.TerrainSurvey;
import strandline.generate.places.MinorPlaceOdds;
import strandline.generate.places.RoadStrokeFitter;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Footprint;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.style.CoverKind;
import strandline.style.CoverTraits;

/**
 * The minor places of a detail, and the tracks to them. Each square of the plane has at most one, on its best spot, and
 * people are thicker near the parent's places. A track runs to the nearest road or more important neighbour, and
 * failing that a ferry. A settlement that neither reaches is not founded.
 */
final class MinorPlaces {
    private static final double PITCH_MM = 29;
    private static final int SPOTS = 48;
    private static final double CHANCE = 0.36;
    private static final double NEAR_A_PLACE_CHANCE = 0.5;
    private static final double NEAR_A_PLACE_MM = 50;
    private static final double LONGEST_TRACK_MM = 40;
    private static final double COASTAL_MM = 5;
    private static final double LANDING_MM = 7;
    private static final Comparator<PlaceItem.Place> RANK = Comparator.comparingDouble(
                    (PlaceItem.Place each) -> each.type().isSettlement() ? each.size() : 0)
            .thenComparing(PlaceItem::id);
    private final DetailEnlargement view;
    private final TerrainSurvey terrain;
    private final DetailCover cover;
    private final MapScope scope;
    private final MinorPlaceOdds odds;
    private final List<PlaceItem.Place> inherited;
    private final List<Footprint> wonders;

    /** The terrain's map has the parent's places and roads on it. */
    MinorPlaces(DetailEnlargement view, TerrainSurvey terrain, DetailCover cover) {
        this.view = view;
        this.terrain = terrain;
        this.cover = cover;
        scope = MapScope.of(view.sheet());
        odds = new MinorPlaceOdds(scope);
        inherited = terrain.map().places().all(PlaceItem.Place.class);
        wonders = inherited.stream()
                .filter(place -> place.type().isLandmark() && place.bounds().meets(view.work()))
                .map(PlaceItem.Place::ground)
                .toList();
    }

    List<PlaceItem> all() {
        List<PlaceItem.Place> places =
                Parallel.map(view.cells(PITCH_MM, view.dice(LayerId.PLACES)), this::founded).stream()
                        .flatMap(Optional::stream)
                        .filter(place ->
                                inherited.stream().noneMatch(other -> other.id().equals(place.id())))
                        .toList();
        List<PlaceItem> sites = new ArrayList<>(places);
        String ways = view.sheet().places().recipe().settings().getOrDefault("ways", "both");
        if (!Set.of("both", "roads").contains(ways)) return sites;
        // A track that ended on a secret road would give it away.
        Predicate<ItemId> secret = id ->
                view.parent().info(id.whole()).secret() || view.sheet().info(id).secret();
        List<MeasuredLine> roads = terrain.map().places().all(PlaceItem.Road.class).stream()
                .filter(road -> !road.sea()
                        && !secret.test(road.id())
                        && road.ends().stream().noneMatch(secret))
                .map(road -> new MeasuredLine(road.path()))
                .toList();
        List<PlaceItem.Place> towns = Stream.concat(inherited.stream(), places.stream())
                .filter(place -> place.type().isSettlement()
                        && !view.parent().info(place.id()).secret())
                .toList();
        boolean sails = ways.equals("both");
        List<PlaceItem.Road> tracks = Parallel.map(
                        places,
                        place -> track(place, roads, towns).or(() -> sails ? ferry(place, towns) : Optional.empty()))
                .stream()
                .flatMap(Optional::stream)
                .toList();
        Set<ItemId> served =
                tracks.stream().flatMap(track -> track.ends().stream()).collect(Collectors.toSet());
        if (sails)
            sites.removeIf(site -> site instanceof PlaceItem.Place place
                    && place.type().isSettlement()
                    && !served.contains(place.id())
                    && !standsWithoutAWay(place));
        sites.addAll(tracks);
        return sites;
    }

    /** A saved sheet may have this very settlement with no way to it, and must not lose it. */
    private boolean standsWithoutAWay(PlaceItem.Place place) {
        Point onSheet = place.at().times(view.transform().stretch());
        return view.sheet()
                        .places()
                        .find(place.id(), PlaceItem.Place.class)
                        .filter(old -> old.type() == place.type() && old.at().distance(onSheet) < 0.01)
                        .isPresent()
                && view.sheet().places().all(PlaceItem.Road.class).stream()
                        .noneMatch(road -> road.ends().contains(place.id())
                                || new MeasuredLine(road.path()).gapTo(onSheet) < place.size());
    }

    /** A crossing of open water to the nearest more important settlement on a shore. */
    private Optional<PlaceItem.Road> ferry(PlaceItem.Place place, List<PlaceItem.Place> towns) {
        if (!place.type().isSettlement()) return Optional.empty();
        ItemId id = view.transform().minorId("lane", place.id().random());
        return towns.stream()
                .filter(town -> RANK.compare(town, place) > 0 && town.at().distance(place.at()) < LONGEST_TRACK_MM)
                .sorted(Comparator.comparingDouble(town -> town.at().distance(place.at())))
                .flatMap(town -> Curves.runs(
                                Curves.densified(bowed(Line.of(place.at(), town.at()), id.random()), 0.4),
                                point -> terrain.inland(point) < -0.8)
                        .stream()
                        .filter(wet -> wet.length() > COASTAL_MM
                                && wet.first().distance(place.at()) < LANDING_MM
                                && wet.last().distance(town.at()) < LANDING_MM)
                        .map(wet -> new PlaceItem.Road(
                                id, Curves.simplified(wet, 0.01), true, place.id(), town.id(), false)))
                .findFirst();
    }

    private Optional<PlaceItem.Place> founded(DetailEnlargement.Cell cell) {
        SeededRandom random = cell.dice();
        double luck = random.next();
        PlaceType drawn = odds.pick(random);
        double chance = inherited.stream()
                        .anyMatch(place -> place.at().distance(cell.box().centre()) < NEAR_A_PLACE_MM)
                ? CHANCE + NEAR_A_PLACE_CHANCE
                : CHANCE;
        double allowed = chance * view.number(LayerId.PLACES, MinorPlaceOdds.slider(drawn), 1);
        return Stream.generate(() -> cell.box().at(random.between(0.16, 0.84), random.between(0.16, 0.84)))
                .limit(SPOTS)
                .filter(this::isFree)
                .max(Comparator.comparingDouble(this::merit))
                .filter(at -> luck
                        < allowed
                                * (terrain.inland(at) < COASTAL_MM ? 1.4 : 1)
                                * cover.traitsAt(at)
                                        .mapToDouble(traits -> traits.settledShare(terrain.toRiver(at) <= 9))
                                        .min()
                                        .orElse(1))
                .map(at -> {
                    PlaceType type = suited(drawn, at, random);
                    return new PlaceItem.Place(
                            view.transform().minorId("place", random),
                            type,
                            at,
                            type.usualWidth(),
                            List.of(),
                            null,
                            false);
                });
    }

    private PlaceType suited(PlaceType drawn, Point at, SeededRandom random) {
        boolean coastal = terrain.inland(at) < COASTAL_MM
                && view.parent().coastline().lakes().stream()
                        .noneMatch(lake -> lake.bounds().grown(2).contains(view.back(at)) && lake.area() < 1200);
        if (cover.has(CoverKind.MOUNTAIN, at) && !scope.isVast()) return odds.pickInMountains(random);
        return coastal ? MinorPlaceOdds.onCoast(drawn) : drawn;
    }

    private boolean isFree(Point at) {
        return terrain.inland(at) > 2.6
                && terrain.toRiver(at) > 3.2
                && inherited.stream()
                        .allMatch(place ->
                                place.at().distance(at) > 9 + (place.type().isLandmark() ? 0 : 0.6 * place.size()))
                && wonders.stream().noneMatch(Footprint.of(Box.around(at, 5))::meets)
                && cover.items().stream()
                        .noneMatch(item -> !(item instanceof CoverItem.Stand)
                                && item.bounds()
                                        .grown(item instanceof CoverItem.Peak ? 10 : 0)
                                        .contains(at));
    }

    private double merit(Point at) {
        return Math.max(Scalars.ease(10, 3.5, terrain.toRiver(at)), 1.1 * Scalars.ease(9, 3, terrain.inland(at)))
                - 30 * terrain.heights().slope(at).length() / view.transform().relief()
                // A wood in a marsh is no worse than either, but a wood on a mountain is.
                - cover.traitsAt(at)
                        .mapToDouble(CoverTraits::sitePenalty)
                        .distinct()
                        .sum();
    }

    private Optional<PlaceItem.Road> track(
            PlaceItem.Place place, List<MeasuredLine> roads, List<PlaceItem.Place> towns) {
        if (!place.type().traits().getsTrack()) return Optional.empty();
        ItemId id = view.transform().minorId("road", place.id().random());
        Stream<PlaceItem.Road> toRoads = roads.stream()
                .map(road -> road.at(road.nearest(place.at())))
                .filter(at -> at.distance(place.at()) > 0.1)
                .map(at -> new PlaceItem.Road(id, Line.of(place.at(), at), false, place.id(), null, false));
        Stream<PlaceItem.Road> toTowns = towns.stream()
                .filter(town -> RANK.compare(town, place) > 0)
                .map(town ->
                        new PlaceItem.Road(id, Line.of(place.at(), town.at()), false, place.id(), town.id(), false));
        return Stream.concat(toRoads, toTowns)
                .filter(way -> way.path().length() < LONGEST_TRACK_MM)
                .sorted(Comparator.comparingDouble(way -> way.path().length()))
                .limit(4)
                .map(way -> way.along(RoadStrokeFitter.of(bowed(way.path(), id.random()), terrain)))
                .filter(way -> Curves.densified(way.path(), 0.5).points().stream()
                        .allMatch(point -> terrain.inland(point) > 0.4
                                && (!cover.has(CoverKind.MOUNTAIN, point) || point.distance(place.at()) < 12)))
                .findFirst();
    }

    private static Line bowed(Line straight, SeededRandom random) {
        Point aside = straight.last().minus(straight.first()).outward();
        return Curves.rounded(
                Line.of(
                        straight.first(),
                        straight.first().towards(straight.last(), 0.33).plus(aside.times(random.spread(0.16))),
                        straight.first().towards(straight.last(), 0.67).plus(aside.times(random.spread(0.16))),
                        straight.last()),
                2);
    }
}
