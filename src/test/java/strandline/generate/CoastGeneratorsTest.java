package strandline.generate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Effort;
import strandline.Maps;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.sheet.PaperSizes;
import strandline.document.sheet.Sheet;
import strandline.document.sheet.WorldExtent;
import strandline.generate.coastline.BaysAndCapes;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.FractalDimension;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.Region;

class CoastGeneratorsTest {
    private static final MapDocument BLANK = Maps.MAP_EDITOR.blank(Sheet.A3, Maps.STYLE);

    private static Region land(String generator, Object seed, String... settings) {
        Map<String, String> changes = new HashMap<>(Maps.settings(settings));
        changes.put("generator", generator);
        return Maps.MAP_EDITOR.draftLand(
                BLANK.with(
                        BLANK.coastline().withRecipe(BLANK.coastline().recipe().withSeed(seed.toString()))),
                changes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"midpoint", "rough", "fractal"})
    @Effort.Thorough
    void oneMoreRoundKeepsTheEarlierVertices(String generator) {
        for (int seed = 1; seed <= 4; seed++) {
            for (int round : List.of(0, 3, 6)) {
                List<Point> before = land(generator, seed, "crossings=none", "rounds=" + round)
                        .rings()
                        .get(0)
                        .corners();
                List<Point> after = land(generator, seed, "crossings=none", "rounds=" + (round + 1))
                        .rings()
                        .get(0)
                        .corners();
                assertThat(new HashSet<>(after).containsAll(before)).isTrue();
                assertThat(after.size()).isBetween(before.size() + 1, 2 * before.size());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"midpoint", "rough", "fractal"})
    @Effort.Thorough
    void withoutCrossingsThereIsOneSimpleOutline(String generator) {
        for (int seed = 1; seed <= 6; seed++)
            assertThat(land(generator, seed, "crossings=none").rings())
                    .singleElement()
                    .matches(Curves::isSimple);
    }

    @Test
    void evenOddGivesLakesAndSkerries() {
        List<Region> lands = IntStream.rangeClosed(1, 6)
                .mapToObj(seed -> land("rough", seed))
                .toList();
        assertThat(lands)
                .allMatch(Region::isValid)
                .anyMatch(land -> land.faces().size() > 1)
                .anyMatch(land -> !land.largest().orElseThrow().holes().isEmpty());
    }

    @Test
    void cornersAreCountedExactly() {
        for (int sides = 3; sides <= 8; sides++)
            assertThat(land("midpoint", 1, "sides=" + sides, "rounds=0")
                            .rings()
                            .get(0)
                            .corners())
                    .hasSize(sides);
        assertThat(land("fractal", 1, "rounds=0").rings().get(0).corners()).hasSize(4);
    }

    @Test
    void midpointsMoveAlongThePerpendicularByAtMostHalfTheEdge() {
        Line before = land("midpoint", 3, "sides=8", "rounds=0").rings().get(0);
        List<Point> added = land("midpoint", 3, "sides=8", "rounds=1", "crossings=none")
                .rings()
                .get(0)
                .corners();
        for (int i = 1; i < before.size(); i++) {
            Point edge = before.point(i).minus(before.point(i - 1));
            Point middle = before.point(i - 1).plus(edge.times(0.5));
            assertThat(added)
                    .anyMatch(point -> Math.abs(point.minus(middle).dot(edge.unit())) < 0.01
                            && point.distance(middle) <= edge.length() / 2 + 0.01);
        }
    }

    @Test
    void roughShoresVaryMoreThanMidpointOnes() {
        ToDoubleFunction<String> spread = name -> Scalars.quantile(
                IntStream.rangeClosed(1, 9)
                        .mapToDouble(seed -> FractalDimension.of(land(name, seed, "crossings=none")
                                        .largest()
                                        .orElseThrow())
                                .spread())
                        .toArray(),
                0.5);
        assertThat(spread.applyAsDouble("rough")).isGreaterThan(spread.applyAsDouble("midpoint"));
    }

    @Test
    void templatesHaveTheirShape() {
        Box sheet = Sheet.A3.bounds();
        for (String template : List.of("island", "archipelago", "continent", "atoll"))
            assertThat(sheet.contains(
                            land("landmass", 2, "template=" + template).bounds()))
                    .as(template)
                    .isTrue();
        for (String template : List.of("coast", "peninsula", "inland-sea"))
            assertThat(sheet.contains(
                            land("landmass", 2, "template=" + template).bounds()))
                    .as(template)
                    .isFalse();
        Region archipelago = land("landmass", 2, "template=archipelago");
        assertThat(archipelago.largest().orElseThrow().area()).isLessThan(0.7 * archipelago.area());
        assertThat(land("landmass", 2, "template=inland-sea")
                        .largest()
                        .orElseThrow()
                        .holes())
                .anyMatch(hole -> -hole.signedArea() > 10_000);
        assertThat(land("landmass", 2, "template=atoll").area())
                .isLessThan(0.6 * land("landmass", 2).area());
    }

    @Test
    void theMainSettingsDoWhatTheySay() {
        assertThat(List.of(0, 0.5, 1).stream()
                        .map(amount -> land("landmass", 5, "land=" + amount).area())
                        .toList())
                .isSorted();
        assertThat(land("landmass", 5, "islets=1").faces().size())
                .isGreaterThan(2 * land("landmass", 5, "islets=0").faces().size());
        assertThat(FractalDimension.of(
                                land("landmass", 5, "ruggedness=1").largest().orElseThrow())
                        .dimension())
                .isGreaterThan(0.05
                        + FractalDimension.of(land("landmass", 5, "ruggedness=0")
                                        .largest()
                                        .orElseThrow())
                                .dimension());
    }

    @Test
    void noSpecksAndNoVisibleSegmentsOnA1() {
        Region land = Maps.MAP_EDITOR.draftLand(BLANK.with(PaperSizes.sheet("A1", false)), Map.of());
        assertThat(land.rings()).allMatch(ring -> Math.abs(ring.signedArea()) > 0.7);
        // A corner shows when the arc that it stands for would lie a fair part of a pixel (0.085 mm) away.
        double[] sag = land.rings().stream()
                .flatMapToDouble(ring -> IntStream.range(2, ring.size()).mapToDouble(i -> {
                    Point first = ring.point(i - 1).minus(ring.point(i - 2));
                    Point second = ring.point(i).minus(ring.point(i - 1));
                    return Math.abs(Math.atan2(first.cross(second), first.dot(second)))
                            * Math.min(first.length(), second.length())
                            / 8;
                }))
                .toArray();
        assertThat(Scalars.quantile(sag, 0.999)).isLessThan(0.03);
    }

    @Test
    void aNotchIsABayAndATongueIsACape() {
        Region land = Region.of(new Box(100, 80, 320, 220))
                .minus(Region.around(Maps.line(200, 70, 200, 100), 9))
                .union(Region.around(Maps.line(200, 210, 200, 240), 6));
        List<Landform> found = new BaysAndCapes(land, WorldExtent.of(Sheet.A3))
                .find(Sheet.A3.bounds(), box -> true, new SeededRandom(1));
        assertThat(found)
                .filteredOn(form -> form.kind() == Landform.Kind.BAY)
                .singleElement()
                .matches(bay -> bay.water().contains(new Point(200, 95))
                        && bay.water().intersection(land).area() < 0.1);
        assertThat(found)
                .filteredOn(form -> form.kind() == Landform.Kind.CAPE)
                .singleElement()
                .matches(cape -> cape.anchor().distance(new Point(200, 246)) < 3);
    }
}
