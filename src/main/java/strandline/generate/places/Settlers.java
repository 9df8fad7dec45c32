package strandline.generate.places;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.MapDocument;
import strandline.document.places.PlaceType;
import strandline.document.places.Site;
import strandline.generate.Generator;
import strandline.generate.Parameter;
import strandline.generate.Settings;
import strandline.generate.Terrain;
import strandline.generate.Terrains;
import strandline.geometry.Dice;
import strandline.geometry.Face;

/**
 * Founds towns on flat, watered sites and puts landmarks in the wilds, then joins them with roads and sea lanes. The
 * area of land sets how many of each type are wanted, and {@link SiteSurvey} places them in order of rank, so capitals
 * get the best ground; landmarks and camps come last. {@link RoadBuilder} then links neighbouring settlements on each
 * island, and ports by sea. Pinned places stay, and secret ones get no road. Counts are aims, which crowded land may
 * not meet, and not every place is sure to be connected.
 */
public final class Settlers implements Generator<List<Site>> {
    private static final Parameter.Amount CAPITALS =
            Parameter.count("capitals", 0, 12, 4, "Capitals, where there is land enough; each gets a realm");
    private static final Parameter.Amount TOWNS =
            Parameter.amount("towns", 0, 3, 1, "How thickly towns, ports and villages stand");
    private static final Parameter.Amount LANDMARKS =
            Parameter.amount("landmarks", 0, 3, 1, "Ruins, towers, caves, lighthouses, wrecks and treasure");
    private static final Parameter.Choice WAYS =
            new Parameter.Choice("ways", List.of("both", "roads", "sea-lanes", "none"), "Which routes join the places");
    /** The least distance between a place and the water's edge, so that a road can reach it. */
    static final double FOOTING_MM = 1.9;

    /** Land is counted in plots of this area on A3, and places are wanted by the plot. */
    private static final double PLOT_MM2 = 9000;

    private static final double FEWEST_PLOTS = 0.25;
    private static final double CAPITALS_A_PLOT = 0.8;
    private static final double CAPITAL_SPACING_MM = 62;
    /** Ports go by the root of the area, as the length of shore does. */
    private static final double PORTS_A_ROOT_PLOT = 2.2;

    private static final double PORT_SPACING_MM = 34;
    private static final double TOWNS_A_PLOT = 1.5;
    private static final double TOWN_SPACING_MM = 27;
    private static final double VILLAGES_A_PLOT = 3;
    private static final double VILLAGE_SPACING_MM = 19;
    /** Land of this many plots wants from one of each type of landmark up to the next. */
    private static final double LANDMARK_PLOTS = 4;

    private static final double MOST_LANDMARKS_A_TYPE = 2.2;
    private static final double LANDMARK_SPACING_MM = 17;

    private final Terrains terrains;

    public Settlers(Terrains terrains) {
        this.terrains = terrains;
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
        return List.of(CAPITALS, TOWNS, LANDMARKS, WAYS, Camps.VILLAGE, Camps.SHRINE, Camps.CASTAWAY, Camps.SIZE);
    }

    @Override
    public List<Site> generate(MapDocument map, Settings settings, Dice dice) {
        List<Site> items = new ArrayList<>(map.places().pinnedItems());
        if (map.land().isEmpty()) return items;
        Terrain terrain = terrains.of(map);
        SiteSurvey survey = new SiteSurvey(terrain, dice);
        double plots = Math.max(
                FEWEST_PLOTS, survey.landArea() / (PLOT_MM2 * map.sheet().size()));
        double towns = plots * settings.number(TOWNS);
        survey.found(
                PlaceType.CAPITAL, Math.min(settings.count(CAPITALS), 1 + CAPITALS_A_PLOT * plots), CAPITAL_SPACING_MM);
        survey.found(PlaceType.PORT, Math.sqrt(plots) * PORTS_A_ROOT_PLOT * settings.number(TOWNS), PORT_SPACING_MM);
        survey.found(PlaceType.TOWN, TOWNS_A_PLOT * towns, TOWN_SPACING_MM);
        survey.found(PlaceType.VILLAGE, VILLAGES_A_PLOT * towns, VILLAGE_SPACING_MM);
        double landmarks = settings.number(LANDMARKS) * Math.sqrt(plots / LANDMARK_PLOTS);
        for (PlaceType type :
                List.of(PlaceType.LIGHTHOUSE, PlaceType.RUIN, PlaceType.TOWER, PlaceType.CAVE, PlaceType.WRECK))
            survey.found(
                    type, landmarks * dice.keyed(type.name()).between(1, MOST_LANDMARKS_A_TYPE), LANDMARK_SPACING_MM);
        survey.found(PlaceType.TREASURE, Math.ceil(Math.min(1, landmarks)), LANDMARK_SPACING_MM);
        new Camps(terrain, settings)
                .generate(settings, survey::isFree, dice).stream()
                        .filter(camp -> Stream.concat(items.stream(), map.places().deleted().stream())
                                .noneMatch(other -> other instanceof Site.Place place && place.type() == camp.type()))
                        .forEach(survey::add);
        items.addAll(survey.founded());
        items.addAll(ways(terrain, items, settings));
        return items;
    }

    private static List<Site.Road> ways(Terrain terrain, List<Site> items, Settings settings) {
        MapDocument map = terrain.map();
        List<Site.Road> drawn = items.stream()
                .filter(Site.Road.class::isInstance)
                .map(Site.Road.class::cast)
                .toList();
        List<Site.Road> settled = Stream.concat(
                        drawn.stream(),
                        map.places().deleted().stream()
                                .filter(Site.Road.class::isInstance)
                                .map(Site.Road.class::cast))
                .toList();
        // A road to a secret place would give it away.
        List<Site.Place> towns = items.stream()
                .filter(Site.Place.class::isInstance)
                .map(Site.Place.class::cast)
                .filter(place -> place.type().isSettlement() && !map.isSecret(place))
                .toList();
        RoadBuilder builder = new RoadBuilder(terrain, drawn);
        List<Site.Road> roads = new ArrayList<>();
        if (settings.is(WAYS, "both") || settings.is(WAYS, "roads")) {
            Map<Optional<Face>, List<Site.Place>> byIsland = towns.stream()
                    .collect(Collectors.groupingBy(
                            place -> map.land().faceAt(place.at()), LinkedHashMap::new, Collectors.toList()));
            byIsland.values().forEach(neighbours -> roads.addAll(builder.network(neighbours, false, settled)));
        }
        if (settings.is(WAYS, "both") || settings.is(WAYS, "sea-lanes"))
            roads.addAll(builder.network(
                    towns.stream()
                            .filter(place -> place.type() == PlaceType.PORT)
                            .toList(),
                    true,
                    settled));
        return roads;
    }
}
