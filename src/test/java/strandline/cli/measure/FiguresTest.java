package strandline.cli.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static strandline.Maps.id;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import strandline.Effort;
import strandline.Maps;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.rivers.WaterItem;
import strandline.document.sheet.Sheet;
import strandline.generate.coastline.CoastTemplate;
import strandline.geometry.shapes.Curves;
import strandline.style.Style;

class FiguresTest {
    private static Map<String, Double> figures(Stream<MapDocument> maps) {
        var mapQualityFigures = new MapQualityFigures(Maps.SERVICES);
        maps.forEach(mapQualityFigures::add);
        return mapQualityFigures.report();
    }

    private static void assertNoFaults(Map<String, Double> figures) {
        assertThat(figures).containsKeys("invalid polygons", "chains in a bay", "overlapping pairs of labels");
        figures.forEach((name, value) -> {
            if (!name.matches("maps|median.*|least.*|most.*|.*%"))
                assertThat(value).as(name).isZero();
        });
    }

    @Test
    @Effort.Thorough
    void defaultMapsKeepTheirPromises() {
        Map<String, Double> figures = figures(IntStream.rangeClosed(1, 7).mapToObj(seed -> Maps.generated("" + seed)));
        assertNoFaults(figures);
        assertThat(figures.get("least labels")).isGreaterThanOrEqualTo(40);
        assertThat(figures.get("least text size, pt")).isGreaterThanOrEqualTo(6);
        assertThat(figures.get("places that are labelled, %")).isGreaterThanOrEqualTo(95);
        assertThat(figures.get("place labels that cross the shore, %")).isLessThanOrEqualTo(5);
        assertThat(figures.get("median D")).isBetween(1.10, 1.30);
        // The median of seven maps strays by about 0.03 from the 0.18 that a hundred must reach.
        assertThat(figures.get("median spread of D")).isGreaterThanOrEqualTo(0.15);
        assertThat(figures.get("maps with a barrier chain, %")).isGreaterThanOrEqualTo(80);
        assertThat(figures.get("median barrier island perimeter^2 / (4 x area)"))
                .isGreaterThanOrEqualTo(12);
    }

    @Test
    @Effort.Thorough
    void soDoesEveryTemplate() {
        assertNoFaults(figures(Keyword.all(CoastTemplate.class).stream()
                .map(template -> Maps.generated("2", "coastline.template=" + template))));
    }

    @Test
    @Effort.Thorough
    void namesStandClearOfInkUnlessTheStyleClearsNone() {
        ToDoubleFunction<Style> crowded = style -> {
            var figures = new NameFigures(Maps.SERVICES);
            figures.add(Maps.MAP_EDITOR.restyle(Maps.island(), style));
            return figures.report().get("names with other ink within 0.6 mm, %");
        };
        assertThat(crowded.applyAsDouble(Maps.STYLE)).isLessThan(5);
        assertThat(crowded.applyAsDouble(Maps.SERVICES.styles().with(Maps.STYLE, "drawing.clearance", 0.0)))
                .isGreaterThan(5);
    }

    @Test
    @Effort.Thorough
    void aCrowdedSeaAndAChainOffAPortAreStillNamed() {
        assertNoFaults(figures(Stream.of(Maps.generated("805"), Maps.generated("47", "coastline.template=atoll"))));
    }

    @Test
    @Effort.Thorough
    void aNotchOfAnySliderKeepsThePlacesAndTheNames() {
        var sliderStabilityMeasurer = new SliderStabilityMeasurer(Maps.SERVICES);
        sliderStabilityMeasurer.add(Maps.small(), true);
        assertThat(sliderStabilityMeasurer.report().get("places kept by a notch of the worst slider, %"))
                .isGreaterThanOrEqualTo(90);
        assertThat(sliderStabilityMeasurer.report().get("features renamed by a notch"))
                .isZero();
    }

    @Test
    void faultsThatAreMadeOnPurposeAreCounted() {
        MapDocument hill = Maps.script(Maps.blank(Sheet.A3), """
        [{'op':'add-land','outline':[[100,80],[320,80],[320,220],[100,220]],'exact':true},
         {'op':'add-lake','outline':[[120,100],[140,100],[140,120],[120,120]],'exact':true},
         {'op':'raise','path':[[250,150],[250,160]],'radius':20,'amount':2000},
         {'op':'add-label','text':'MMMM','at':[50,50]},{'op':'add-label','text':'WWWW','at':[51,50]}]""");
        Map<String, Double> figures = figures(Stream.of(hill.withItems(
                LayerId.RIVERS,
                List.of(
                        new WaterItem.River(
                                id("over"), Curves.densified(Maps.line(210, 155, 320, 155), 1), 0.2, 0.5, true),
                        new WaterItem.River(id("dry"), Maps.line(180, 200, 181, 200), 0.2, 0.5, true),
                        new WaterItem.River(id("loop"), Maps.line(140, 105, 140.5, 107, 140, 110), 0.2, 0.5, true)))));
        assertThat(Stream.of(
                                "rivers that climb (cut over 3% of the peak)",
                                "rivers that end on dry land",
                                "rivers that loop back into their lake",
                                "overlapping pairs of labels")
                        .map(figures::get))
                .containsExactly(1.0, 1.0, 1.0, 1.0);
    }
}
