package strandline.cli.measure;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import strandline.common.Scalars;
import strandline.document.Feature;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.edits.MapEdit;
import strandline.generate.Generator;
import strandline.generate.Parameter;
import strandline.io.Services;

/** How much of a world survives one notch, a tenth of its range, of each slider. It is judged from the exported features. */
public final class SliderStabilityMeasurer {
    private static final double NEAR_MM = 3;

    /** These set how much land or how many places there are. */
    private static final Set<String> COUNTING = Set.of(
            "coastline.land",
            "places.capitals",
            "places.towns",
            "places.landmarks",
            "places.huts",
            "places.shrine",
            "places.castaway");

    private final Services services;
    private final Map<String, IntSummaryStatistics> kept = new LinkedHashMap<>();
    private double worstMap = 100;
    private int renamed;

    public SliderStabilityMeasurer(Services services) {
        this.services = services;
    }

    /** Moves every slider one notch up or down, or the other way where its range ends. */
    public void add(MapDocument map, boolean up) {
        List<Feature> before = map.features(services.typesetter());
        for (LayerId layer : LayerId.generated()) {
            LayerRecipe recipe = map.layer(layer).recipe();
            Generator<?> generator = services.mapEditor().catalogue().generator(layer, recipe.generator());
            for (Parameter parameter : generator.parameters()) {
                String key = layer.keyword() + "." + parameter.name();
                if (!(parameter instanceof Parameter.Amount amount) || COUNTING.contains(key)) continue;
                String value = notched(amount, recipe.number(amount.name(), amount.preset()), up);
                compare(
                        key,
                        before,
                        services.mapEditor()
                                .apply(map, new MapEdit.ChangeRecipes(layer, null, Map.of(key, value)))
                                .features(services.typesetter()));
            }
        }
    }

    private static String notched(Parameter.Amount amount, double value, boolean up) {
        double tenth = (amount.max() - amount.min()) / 10;
        double step = amount.whole() ? Math.max(1, Math.rint(tenth)) : tenth;
        return Scalars.plain(Scalars.rounded(
                (up ? value + step <= amount.max() : value - step < amount.min()) ? value + step : value - step));
    }

    private void compare(String key, List<Feature> before, List<Feature> after) {
        Map<ItemId, Feature> now = new HashMap<>();
        after.forEach(feature -> now.put(feature.id(), feature));
        IntSummaryStatistics places = new IntSummaryStatistics();
        for (Feature old : before) {
            Feature same = now.get(old.id());
            if (same != null
                    && !old.info().name().isEmpty()
                    && !old.info().name().equals(same.info().name())) renamed++;
            if (old.kind().equals("place") && old.shape() instanceof ItemShape.Spot spot)
                places.accept(same != null && same.shape().gapTo(spot.at()) <= NEAR_MM ? 100 : 0);
        }
        kept.computeIfAbsent(key, name -> new IntSummaryStatistics()).combine(places);
        if (places.getCount() > 0) worstMap = Math.min(worstMap, places.getAverage());
    }

    public Map<String, Double> report() {
        Map<String, Double> report = new LinkedHashMap<>();
        kept.forEach((key, places) -> {
            if (places.getCount() > 0 && places.getAverage() < 100)
                report.put("places kept by a notch of " + key + ", %", places.getAverage());
        });
        report.put(
                "places kept by a notch of the worst slider, %",
                report.values().stream().min(Double::compare).orElse(100.0));
        report.put("places kept by a notch on the worst map, %", worstMap);
        report.put("features renamed by a notch", (double) renamed);
        return report;
    }
}
