package strandline.generate.places;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import strandline.document.MapDocument;
import strandline.document.places.PlaceQuota;
import strandline.document.places.PlaceType;
import strandline.document.sheet.MapScope;
import strandline.generate.GeneratorSettings;
import strandline.geometry.SeededRandom;

/** How many places of each type some land wants, in the order in which they choose their sites. */
record PlaceQuotas(Map<PlaceType, Integer> wanted) {
    /** Land is counted in plots of this area on A3. */
    private static final double PLOT_MM2 = 9000;

    private static final double FEWEST_PLOTS = 0.25;
    /** Land of this many plots wants from one of each rare type up to {@link #MOST_OF_A_FEW}. */
    private static final double ISLAND_PLOTS = 4;

    private static final double MOST_OF_A_FEW = 2.2;

    static PlaceQuotas of(double landArea, MapDocument map, GeneratorSettings settings, SeededRandom random) {
        double plots = Math.max(FEWEST_PLOTS, landArea / (PLOT_MM2 * map.world().size()));
        double towns = settings.number(PlaceGenerator.TOWNS);
        double landmarks = settings.number(PlaceGenerator.LANDMARKS) * Math.sqrt(plots / ISLAND_PLOTS);
        Map<PlaceType, Integer> wanted = new LinkedHashMap<>();
        for (PlaceType type : Arrays.stream(PlaceType.values())
                .filter(each -> each.traits().quota().isPresent())
                .sorted(Comparator.comparingInt(each -> each.traits().foundingOrder()))
                .toList()) {
            PlaceQuota quota = type.traits().quota().orElseThrow();
            double rate = quota.rate(MapScope.of(map));
            if (rate == 0) continue;
            double count = switch (quota.rule()) {
                case CAPITALS -> Math.min(settings.count(PlaceGenerator.CAPITALS), 1 + rate * plots);
                case BY_AREA -> rate * (plots * towns);
                case BY_AREA_ROUNDED_UP -> Math.ceil(rate * (plots * towns));
                case BY_SHORE -> Math.sqrt(plots) * rate * towns;
                case A_FEW -> rate * landmarks * random.keyed(type.name()).between(1, MOST_OF_A_FEW);
                case ONE -> Math.ceil(Math.min(1, landmarks));
            };
            wanted.put(type, (int) Math.round(count));
        }
        return new PlaceQuotas(wanted);
    }

    int of(PlaceType type) {
        return wanted.getOrDefault(type, 0);
    }
}
