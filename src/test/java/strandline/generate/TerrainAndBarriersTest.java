package strandline.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Maps;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.Landform;
import strandline.document.edits.MapEdit;
import strandline.document.elevation.HeightField;
import strandline.draw.Mark;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.RegionIndex;

class TerrainAndBarriersTest {
    @ParameterizedTest
    @ValueSource(strings = {"island", "terraces", "ranges"})
    void heightsReachThePeakAndLakesAndSeaHaveDepth(String generator) {
        MapDocument map = Maps.apply(
                Maps.island(),
                new MapEdit.ChangeRecipes(
                        LayerId.ELEVATION, null, Map.of("elevation.generator", generator, "elevation.peak", "1500")));
        Maps.assertSound(map);
        HeightField heights = map.elevation().heights();
        assertThat(heights.grid().max()).isCloseTo(1500, within(1.0));
        assertThat(heights.at(new Point(3, 3))).isLessThan(-500);
        assertThat(map.coastline().landforms())
                .filteredOn(form -> form.kind() == Landform.Kind.LAKE)
                .isNotEmpty()
                .allMatch(lake -> heights.at(lake.anchor()) < 0);
        assertThat(map.land()).isEqualTo(Maps.island().land());
    }

    @Test
    void slopesFavourNoGridDirection() {
        Grid heights = Maps.island().elevation().heights().grid();
        double[] sum = new double[2];
        IntStream.range(0, heights.lattice().size())
                .filter(i -> heights.get(i) > 200)
                .mapToObj(i -> heights.slope(heights.lattice().point(i)))
                .forEach(slope -> {
                    sum[0] += Math.cos(4 * slope.angle());
                    sum[1]++;
                });
        assertThat(Math.abs(sum[0] / sum[1])).isLessThan(0.08);
    }

    @Test
    void aContourIntervalIsOnlyDrawn() {
        MapDocument map = Maps.apply(
                Maps.island(), new MapEdit.ChangeRecipes(LayerId.ELEVATION, null, Map.of("elevation.contours", "100")));
        assertThat(map.elevation().heights()).isSameAs(Maps.island().elevation().heights());
        ToIntFunction<MapDocument> lines = one ->
                Maps.SERVICES
                        .drawingBuilder()
                        .draw(one.with(Maps.SERVICES.styles().load("atlas")))
                        .groups()
                        .stream()
                        .filter(group -> group.name().equals("elevation"))
                        .mapToInt(group -> (int) group.marks().stream()
                                .filter(Mark.Stroke.class::isInstance)
                                .count())
                        .sum();
        assertThat(lines.applyAsInt(map)).isGreaterThan(3 * lines.applyAsInt(Maps.island()) / 2);
    }

    private static BarrierChain chain(String... settings) {
        return Maps.apply(
                        Maps.slab(),
                        new MapEdit.ChangeRecipes(
                                LayerId.BARRIER_ISLANDS,
                                null,
                                Maps.settings(Arrays.stream(settings)
                                        .map(text -> "barrier-islands." + text)
                                        .toArray(String[]::new))))
                .barrierIslands()
                .items()
                .get(0);
    }

    @Test
    void chainsKeepTheirMeasuresOnAHandDrawnCoast() {
        BarrierChain chain = chain("width=2", "lagoon=6", "inlets=0", "length=80");
        assertThat(chain.islands().faces()).hasSize(1);
        assertThat(chain.course().length()).isCloseTo(80, within(10.0));
        assertThat(chain.islands().area() / chain.course().length()).isCloseTo(2, within(0.7));
        assertThat(new RegionIndex(Maps.slab().land()).gapToEdge(new MeasuredLine(chain.course()).at(40)))
                .isCloseTo(7, within(1.0));
        assertThat(chain("inlets=5", "length=100").islands().faces()).hasSize(6);
    }

    @Test
    void theThinnestChainIsStillSmooth() {
        BarrierChain chain = chain("width=0.3", "inlets=0");
        assertThat(chain.islands().faces()).hasSize(1);
        assertThat(chain.islands().area() / chain.course().length()).isCloseTo(0.3, within(0.12));
        assertThat(chain.islands().rings().get(0).length())
                .isLessThan(2.1 * chain.course().length());
    }

    @Test
    void onlyASpitTouchesTheShore() {
        var shore = new RegionIndex(Maps.slab().land());
        assertThat(chain("spits=0.001").islands().rings()).allMatch(ring -> shore.gapToEdge(ring) > 0.4);
        assertThat(chain("spits=1").islands().rings())
                .filteredOn(ring -> shore.gapToEdge(ring) < 0.01)
                .hasSize(1);
    }
}
