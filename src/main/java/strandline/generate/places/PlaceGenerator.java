package strandline.generate.places;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.places.PlaceItem;
import strandline.generate.EditNeighbourhood;
import strandline.generate.Generator;
import strandline.generate.GeneratorSettings;
import strandline.generate.Measure;
import strandline.generate.Parameter;
import strandline.generate.TerrainSurvey;
import strandline.generate.TerrainSurveyCache;
import strandline.geometry.SeededRandom;

/**
 * Founds towns on flat, watered sites and puts landmarks in the wilds, then joins them with roads and sea lanes. The
 * area of land sets how many of each type are wanted, and {@link PlaceFounder} places them in order of rank, so capitals
 * get the best ground; landmarks and camps come last. {@link RoadBuilder} then links neighbouring settlements on each
 * island, and ports by sea, and {@link MissingLinks} adds what that missed. Pinned places stay, and secret ones get no road. Counts are aims, which crowded land may
 * not meet.
 */
public final class PlaceGenerator implements Generator<List<PlaceItem>> {
    static final Parameter.Amount CAPITALS =
            Parameter.count("capitals", 0, 12, 4, "Capitals, where there is land enough; each gets a realm");
    static final Parameter.Amount TOWNS = Parameter.amount(
                    "towns", 0, 3, 1, "How thickly towns, ports and villages stand")
            .shownAs("Towns", Measure.PERCENT);
    static final Parameter.Amount LANDMARKS = Parameter.amount(
                    "landmarks", 0, 3, 1, "Ruins, towers, caves, lighthouses, wrecks and treasure")
            .shownAs("Ruins and sites", Measure.PERCENT);
    static final Parameter.Choice WAYS = new Parameter.Choice(
                    "ways", List.of("both", "roads", "sea-lanes", "none"), "Which routes join the places")
            .shownAs("Routes");
    /** The least distance between a place and the water's edge, so that a road can reach it. */
    static final double FOOTING_MM = 1.9;

    private final TerrainSurveyCache terrainSurveyCache;

    public PlaceGenerator(TerrainSurveyCache terrainSurveyCache) {
        this.terrainSurveyCache = terrainSurveyCache;
    }

    @Override
    public String name() {
        return "settlers";
    }

    @Override
    public String summary() {
        return "Towns, landmarks, roads and sea lanes";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                CAPITALS,
                TOWNS,
                LANDMARKS,
                WAYS,
                IsletCamps.VILLAGE,
                IsletCamps.SHRINE,
                IsletCamps.CASTAWAY,
                IsletCamps.SIZE);
    }

    @Override
    public List<PlaceItem> generate(MapDocument map, GeneratorSettings settings, SeededRandom random) {
        ProtectedItems protectedItems = new ProtectedItems(map);
        List<PlaceItem> items = new ArrayList<>(protectedItems.in(map.places()));
        if (map.land().isEmpty()) return items;
        items.addAll(stopsOfTrails(map).filter(stop -> !items.contains(stop)).toList());
        TerrainSurvey terrain = terrainSurveyCache.of(map.withItems(LayerId.PLACES, items));
        if (settings.number(LANDMARKS) > 0)
            items.addAll(new LandmarkPlacer(terrain)
                    .generate(point -> !protectedItems.isLocked(point), random.keyed("wonders")));
        terrain = terrainSurveyCache.of(map.withItems(LayerId.PLACES, items));
        PlaceFounder survey = new PlaceFounder(terrain, random, point -> !protectedItems.isLocked(point));
        PlaceQuotas.of(survey.landArea(), map, settings, random)
                .wanted()
                .forEach((type, count) -> survey.found(type, count - survey.count(type)));
        new IsletCamps(terrain, settings)
                .generate(settings, survey::isFree, random).stream()
                        .filter(camp -> survey.count(camp.type()) == 0)
                        .forEach(survey::add);
        items.addAll(survey.founded());
        List<PlaceItem> laid = new RoadNetwork(terrain, settings, protectedItems).laid(items, (one, other) -> true);
        return settings.is(WAYS, "both") ? withoutUnreachable(laid, survey.founded(), map) : laid;
    }

    /** Gives up the new settlements that neither road nor ferry could reach. A capital stays, since it has a realm. */
    private static List<PlaceItem> withoutUnreachable(
            List<PlaceItem> items, List<PlaceItem.Place> founded, MapDocument map) {
        Set<ItemId> served = MissingLinks.served(Stream.concat(items.stream(), map.places().deleted().stream())
                .filter(PlaceItem.Road.class::isInstance)
                .map(PlaceItem.Road.class::cast)
                .toList());
        if (served.isEmpty()) return items;
        Set<PlaceItem> unreachable = founded.stream()
                .filter(place -> place.type().isSettlement()
                        && !place.type().isCapital()
                        && !map.isSecret(place)
                        && !served.contains(place.id()))
                .collect(Collectors.toSet());
        return items.stream().filter(item -> !unreachable.contains(item)).toList();
    }

    /** As {@link PlaceRefit} says. */
    public MapDocument refit(
            MapDocument before,
            MapDocument map,
            EditNeighbourhood near,
            GeneratorSettings settings,
            SeededRandom random) {
        return new PlaceRefit(before, near, terrainSurveyCache, settings, random).of(map);
    }

    /** A trail is handwork, and would be lost with its stops. Those that still have their ground stay. */
    private static Stream<PlaceItem.Place> stopsOfTrails(MapDocument map) {
        PlaceGroundRules ground = new PlaceGroundRules(map);
        return map.places().all(PlaceItem.Trail.class).stream()
                .flatMap(trail -> trail.stops().stream())
                .distinct()
                .flatMap(id -> map.places().find(id, PlaceItem.Place.class).stream())
                .filter(stop -> ground.wakes(stop, List.of()));
    }
}
