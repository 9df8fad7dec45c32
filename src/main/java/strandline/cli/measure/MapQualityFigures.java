package strandline.cli.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.Landform;
import strandline.document.cover.CoverItem;
import strandline.document.labels.Label;
import strandline.document.places.PlaceGround;
import strandline.document.places.PlaceItem;
import strandline.draw.labels.LabelPainter;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.FractalDimension;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionIndex;
import strandline.io.Services;
import strandline.io.export.Exporter;
import strandline.style.LabelRole;
import strandline.style.text.Typesetter;

/** Measures of many maps, against what the generators promise. */
public final class MapQualityFigures {
    private final Typesetter typesetter;
    private final Exporter exporter;
    private final Map<String, List<Double>> samples = new LinkedHashMap<>();
    private final Map<String, ToDoubleFunction<double[]>> summaries = new HashMap<>();

    private final Map<String, Integer> names = new HashMap<>();

    public MapQualityFigures(Services services) {
        typesetter = services.typesetter();
        exporter = services.exporter();
    }

    public void add(MapDocument map) {
        total("maps", 1);
        coast(map);
        barriers(map);
        world(map);
        labels(map);
    }

    public Map<String, Double> report() {
        Map<String, Double> report = new LinkedHashMap<>();
        samples.forEach((name, values) -> report.put(
                name,
                Objects.requireNonNull(summaries.get(name))
                        .applyAsDouble(
                                values.stream().mapToDouble(Double::doubleValue).toArray())));
        report.values().removeIf(value -> value.isNaN());
        report.put("most maps that share one name", (double)
                names.values().stream().mapToInt(Integer::intValue).max().orElse(0));
        return report;
    }

    private void coast(MapDocument map) {
        List<Region> regions = new ArrayList<>(List.of(map.land()));
        map.coastline().landforms().forEach(form -> regions.add(form.water()));
        map.barrierIslands().items().forEach(chain -> regions.add(chain.islands()));
        total(
                "invalid polygons",
                regions.stream().filter(region -> !region.isValid()).count());
        map.land().largest().map(FractalDimension::of).ifPresent(measure -> {
            median("median D", measure.dimension());
            median("median spread of D", measure.spread());
        });
        Grid heights = map.elevation().heights().grid();
        RegionIndex land = new RegionIndex(map.land());
        total(
                "heights on the wrong side of sea level",
                IntStream.range(0, heights.lattice().size())
                        .parallel()
                        .filter(i -> {
                            Point node = heights.lattice().point(i);
                            return map.sheet().bounds().contains(node)
                                    && land.contains(node) != (heights.get(i) > 0)
                                    && land.gapToEdge(node) > 0.002;
                        })
                        .count());
        median("median bays", (double) map.coastline().landforms().stream()
                .filter(form -> form.kind() == Landform.Kind.BAY)
                .count());
        median("median capes", (double) map.coastline().landforms().stream()
                .filter(form -> form.kind() == Landform.Kind.CAPE)
                .count());
    }

    private void barriers(MapDocument map) {
        List<BarrierChain> chains = map.barrierIslands().items();
        percent("maps with a barrier chain, %", !chains.isEmpty());
        for (BarrierChain chain : chains) {
            total(
                    "chains touching land or another chain",
                    chain.islands().meets(map.land())
                                    || chains.stream()
                                            .anyMatch(other -> !other.equals(chain)
                                                    && other.islands().meets(chain.islands()))
                            ? 1
                            : 0);
            total(
                    "chains in a bay",
                    map.coastline().landforms().stream()
                                    .anyMatch(form -> form.water().meets(chain.islands()))
                            ? 1
                            : 0);
            total(
                    "chains without exactly one label",
                    map.labels().items().stream()
                                            .filter(label -> chain.id().equals(label.feature())
                                                    && label.shown().isPresent())
                                            .count()
                                    == 1
                            ? 0
                            : 1);
            chain.islands()
                    .faces()
                    .forEach(island -> median(
                            "median barrier island perimeter^2 / (4 x area)",
                            Math.pow(island.shell().length(), 2) / (4 * island.area())));
        }
    }

    private void world(MapDocument map) {
        ExportedRiverChecks rivers = ExportedRiverChecks.of(map, exporter);
        median("median rivers", rivers.count());
        total("rivers that climb (cut over 3% of the peak)", rivers.climbing());
        total("rivers that loop back into their lake", rivers.returningToTheirLake());
        median("median length of the longest river, mm", rivers.longest());
        percent(
                "maps with a landmark, %",
                map.places().all(PlaceItem.Place.class).stream()
                        .anyMatch(place -> place.type().isLandmark()));
        total("rivers that end on dry land", rivers.endingOnDryLand());
        RegionIndex dry = new RegionIndex(map.dryLand());
        total(
                "places in the water",
                map.places().all(PlaceItem.Place.class).stream()
                        .filter(place -> !place.type().standsOn(PlaceGround.SEA) && !dry.contains(place.at()))
                        .count());
        total(
                "roads in the water",
                map.places().all(PlaceItem.Road.class).stream()
                        .filter(road -> !road.sea()
                                && !map.dryLand().outside(road.path()).isEmpty())
                        .count());
        total(
                "symbols in the water",
                map.landCover().all(CoverItem.Symbol.class).stream()
                        .filter(symbol -> !dry.contains(symbol.at()))
                        .count());
    }

    private void labels(MapDocument map) {
        Map<ItemId, Region> byFeature = new HashMap<>();
        map.labels()
                .items()
                .forEach(label -> label.shown()
                        .ifPresent(arc -> byFeature.put(
                                Objects.requireNonNullElse(label.feature(), label.id()),
                                label.set(typesetter, map.style())
                                        .footprint(arc)
                                        .region())));
        List<Region> shown = List.copyOf(byFeature.values());
        List<PlaceItem.Place> places = map.places().all(PlaceItem.Place.class);
        total("overlapping pairs of labels", LabelInkMeasurer.overlapping(LabelPainter.paint(map, typesetter)));
        total(
                "labels outside the frame",
                shown.stream()
                        .filter(region -> !map.sheet().neatline().contains(region.bounds()))
                        .count());
        total(
                "labels over a place's symbol",
                shown.stream()
                        .filter(region -> places.stream()
                                .anyMatch(place -> region.bounds().meets(place.bounds())
                                        && region.meets(place.ground().region())))
                        .count());
        total(
                "repeated names",
                map.labels().items().size()
                        - map.labels().items().stream()
                                .map(Label::text)
                                .distinct()
                                .count());
        RegionIndex shore = new RegionIndex(map.land());
        for (PlaceItem.Place place : places) {
            Region name = byFeature.get(place.id());
            percent("places that are labelled, %", name != null);
            if (name != null)
                percent(
                        "place labels that cross the shore, %",
                        name.rings().stream().anyMatch(ring -> shore.gapToEdge(ring) == 0));
        }
        map.labels().items().forEach(label -> least("least text size, pt", label.size()));
        total(
                "maps whose sea has no name",
                map.labels().items().stream().anyMatch(label -> label.role() == LabelRole.SEA && label.arc() != null)
                        ? 0
                        : 1);
        least("least labels", shown.size());
        map.labels().items().stream().map(Label::text).distinct().forEach(name -> names.merge(name, 1, Integer::sum));
        median("median labels", shown.size());
    }

    private void total(String name, long value) {
        note(name, (double) value, values -> Arrays.stream(values).sum());
    }

    private void least(String name, double value) {
        note(name, value, values -> Scalars.quantile(values, 0));
    }

    private void median(String name, double value) {
        note(name, value, values -> Scalars.quantile(values, 0.5));
    }

    private void percent(String name, boolean value) {
        note(name, value ? 100 : 0, values -> Arrays.stream(values).average().orElse(0));
    }

    private void note(String name, double value, ToDoubleFunction<double[]> summary) {
        samples.computeIfAbsent(name, key -> new ArrayList<>()).add(value);
        summaries.put(name, summary);
    }
}
