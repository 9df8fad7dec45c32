package strandline.generate.places;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import strandline.document.MapDocument;
import strandline.document.places.PlaceType;
import strandline.document.sheet.MapScope;
import strandline.document.sheet.WorldExtent;
import strandline.generate.GeneratorSettings;
import strandline.geometry.SeededRandom;

/** How many places of each type some land wants, in order of rank, and how far apart they stand. */
record PlaceQuotas(Map<PlaceType, Integer> wanted) {
    /** Land is counted in plots of this area on A3, and places are wanted by the plot. */
    private static final double PLOT_MM2 = 9000;

    private static final double FEWEST_PLOTS = 0.25;
    private static final double CAPITALS_A_PLOT = 0.8;
    private static final double VAST_CAPITALS_A_PLOT = 1.6;
    private static final double CAPITAL_SPACING_MM = 62;
    private static final double VAST_CAPITAL_SPACING_MM = 46;
    private static final double MILLS_A_PLOT = 0.7;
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

    static PlaceQuotas of(double landArea, MapDocument map, GeneratorSettings settings, SeededRandom random) {
        WorldExtent world = map.world();
        MapScope scope = MapScope.of(map);
        double plots = Math.max(FEWEST_PLOTS, landArea / (PLOT_MM2 * world.size()));
        double towns = plots * settings.number(PlaceGenerator.TOWNS);
        double landmarks = settings.number(PlaceGenerator.LANDMARKS) * Math.sqrt(plots / LANDMARK_PLOTS);
        Map<PlaceType, Integer> wanted = new LinkedHashMap<>();
        BiConsumer<PlaceType, Double> want = (type, count) -> wanted.put(type, (int) Math.round(count));
        // A continent shows only its cities, and a district has hardly a town.
        double urban = scope == MapScope.DISTRICT ? 0.3 : 1;
        want.accept(
                PlaceType.CAPITAL,
                Math.min(
                        settings.count(PlaceGenerator.CAPITALS),
                        1 + (scope.isVast() ? VAST_CAPITALS_A_PLOT : CAPITALS_A_PLOT) * plots));
        want.accept(
                PlaceType.PORT, urban * Math.sqrt(plots) * PORTS_A_ROOT_PLOT * settings.number(PlaceGenerator.TOWNS));
        want.accept(PlaceType.TOWN, urban * urban * TOWNS_A_PLOT * towns);
        if (scope.isVast()) return new PlaceQuotas(wanted);
        want.accept(PlaceType.VILLAGE, (scope == MapScope.DISTRICT ? 0.4 : 1) * VILLAGES_A_PLOT * towns);
        if (scope == MapScope.DISTRICT) {
            want.accept(PlaceType.HAMLET, VILLAGES_A_PLOT * towns);
            want.accept(PlaceType.MILL, Math.ceil(MILLS_A_PLOT * towns));
        }
        if (scope == MapScope.ISLET) want.accept(PlaceType.SPRING, Math.ceil(Math.min(1, landmarks)));
        for (PlaceType type :
                List.of(PlaceType.LIGHTHOUSE, PlaceType.RUIN, PlaceType.TOWER, PlaceType.CAVE, PlaceType.WRECK))
            want.accept(type, landmarks * random.keyed(type.name()).between(1, MOST_LANDMARKS_A_TYPE));
        want.accept(PlaceType.TREASURE, Math.ceil(Math.min(1, landmarks)));
        return new PlaceQuotas(wanted);
    }

    int of(PlaceType type) {
        return wanted.getOrDefault(type, 0);
    }

    static double spacing(PlaceType type, MapScope scope) {
        return switch (type) {
            case CAPITAL -> scope.isVast() ? VAST_CAPITAL_SPACING_MM : CAPITAL_SPACING_MM;
            case PORT -> PORT_SPACING_MM;
            case TOWN -> TOWN_SPACING_MM;
            case VILLAGE -> VILLAGE_SPACING_MM;
            default -> LANDMARK_SPACING_MM;
        };
    }
}
