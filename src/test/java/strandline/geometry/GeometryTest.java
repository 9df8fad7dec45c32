package strandline.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import strandline.common.Lazy;
import strandline.common.Limits;
import strandline.common.Parallel;
import strandline.common.Scalars;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.DistanceField;
import strandline.geometry.grid.Drainage;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.NodeQueue;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Face;
import strandline.geometry.shapes.FractalDimension;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.NearestNeighbours;
import strandline.geometry.shapes.Region;

class GeometryTest {
    private static Line scribble(long seed, int corners) {
        var random = new SeededRandom(seed);
        return Line.ring(IntStream.range(0, corners)
                .mapToObj(i -> new Point(random.between(2, 48), random.between(2, 48)))
                .toList());
    }

    @Property(tries = 40, seed = "1")
    void anyScribbleFillsToValidPolygonsAndOverlaysAddUp(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 40) int corners) {
        Region whole = Region.enclosedBy(scribble(seed, corners));
        Region odd = Region.evenOdd(List.of(scribble(seed, corners)));
        Region other = Region.enclosedBy(scribble(seed + 1, 5));
        assertThat(List.of(whole, odd, odd.union(other), odd.minus(other), odd.intersection(other)))
                .allMatch(Region::isValid);
        assertThat(odd.minus(whole).area()).isLessThan(0.1);
        assertThat(odd.minus(other).area() + odd.intersection(other).area()).isCloseTo(odd.area(), within(0.2));
    }

    @Test
    void evenOddLeavesAPentagramsHeartEmpty() {
        Line star = Line.ring(IntStream.range(0, 5)
                .mapToObj(i -> Point.polar(10, i * 0.8 * Math.PI))
                .toList());
        assertThat(Region.evenOdd(List.of(star)).contains(Point.ZERO)).isFalse();
        assertThat(Region.evenOdd(List.of(star)).faces()).hasSize(5);
        assertThat(Region.enclosedBy(star).contains(Point.ZERO)).isTrue();
    }

    @Property(tries = 20, seed = "2")
    void theDistanceTransformIsExact(@ForAll long seed) {
        var lattice = new Lattice(0, 0, 1, 31, 23);
        var random = new SeededRandom(seed);
        boolean[] sites = new boolean[lattice.size()];
        int[] chosen = IntStream.range(0, random.roll(1, 12))
                .map(i -> random.roll(0, sites.length - 1))
                .toArray();
        for (int site : chosen) sites[site] = true;
        Grid distance = DistanceField.toNodes(sites, lattice);
        for (int i = 0; i < sites.length; i++) {
            Point node = lattice.point(i);
            assertThat((double) distance.get(i))
                    .isCloseTo(
                            Arrays.stream(chosen)
                                    .mapToDouble(site -> lattice.point(site).distance(node))
                                    .min()
                                    .orElseThrow(),
                            within(1e-4));
        }
    }

    @Property(tries = 20, seed = "3")
    void tracingASignedDistanceGivesTheShapeBack(@ForAll long seed) {
        Region shape = Region.around(scribble(seed, 4), 1.5);
        Region traced = Contours.above(DistanceField.signed(shape, Lattice.covering(new Box(-2, -2, 52, 52), 0.25)), 0);
        assertThat(traced.isValid()).isTrue();
        assertThat(traced.minus(shape).area() + shape.minus(traced).area()).isLessThan(0.02 * shape.area());
    }

    @Test
    void dividersMeasureKnownDimensions() {
        List<Point> koch = List.of(Point.ZERO, new Point(729, 0));
        for (int round = 0; round < 6; round++) {
            List<Point> next = new ArrayList<>(List.of(Point.ZERO));
            for (int i = 1; i < koch.size(); i++) {
                Point from = koch.get(i - 1);
                Point third = koch.get(i).minus(from).times(1.0 / 3);
                next.addAll(List.of(
                        from.plus(third),
                        from.plus(third).plus(third.turned(Math.PI / 3)),
                        from.plus(third.times(2)),
                        koch.get(i)));
            }
            koch = next;
        }
        assertThat(FractalDimension.dimension(Line.of(koch), 3.5)).isCloseTo(Math.log(4) / Math.log(3), within(0.05));
        assertThat(FractalDimension.of(Face.of(Line.circle(Point.ZERO, 100, 2000)))
                        .dimension())
                .isCloseTo(1, within(0.01));
    }

    @Test
    void outwardMeansOutOfTheFace() {
        Line shell = Face.of(Line.circle(Point.ZERO, 10, 64).reversed()).shell();
        assertThat(shell.first().plus(Curves.normal(shell, 0)).length()).isGreaterThan(10.9);
        assertThat(Curves.offset(new MeasuredLine(shell).slice(0, 20), 3).points())
                .allMatch(point -> Math.abs(point.length() - 13) < 0.1);
    }

    @Test
    void everyNodeDrainsDownhillToAnOutlet() {
        var noise = new Noise(4);
        var drainage = new Drainage(
                Grid.of(new Lattice(0, 0, 1, 60, 40), (i, x, y) -> 3 + noise.fractal(x / 9, y / 9, 3, 0.5)), noise);
        assertThat(drainage.count()).isEqualTo(58 * 38);
        Set<Integer> seen = new HashSet<>();
        for (int rank = 0; rank < drainage.count(); rank++) {
            int node = drainage.node(rank);
            int below = drainage.receiver(node);
            assertThat(drainage.filled().get(below))
                    .isLessThan(drainage.filled().get(node));
            assertThat(seen.contains(below) || drainage.receiver(below) == below)
                    .isTrue();
            seen.add(node);
        }
    }

    @Property(tries = 200, seed = "5")
    void numbersAreWrittenExactly(@ForAll @IntRange(min = -2_000_000, max = 2_000_000) int thousandths) {
        assertThat(Scalars.appendRounded(new StringBuilder(), thousandths / 1000.0)
                        .toString())
                .isEqualTo(Scalars.plain(thousandths / 1000.0));
    }

    @Test
    @Timeout(60)
    void parallelWorkMayNestInsideLazyValuesAndPassesFailuresOn() {
        for (int round = 0; round < 300; round++) {
            Lazy<Integer> shared = new Lazy<>(() -> Parallel.map(
                            Collections.nCopies(64, 1),
                            one -> Parallel.map(List.of(one, one), same -> same).size())
                    .size());
            assertThat(Parallel.map(Collections.nCopies(16, 0), zero -> shared.get()))
                    .containsOnly(64);
        }
        assertThatThrownBy(() -> Parallel.each(100, i -> Limits.check("i", i, 0, 98)))
                .hasMessageContaining("not 99");
    }

    @Property(tries = 100, seed = "9")
    void aNodeQueueAlwaysGivesTheLeastKey(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        var queue = new NodeQueue();
        var expected = new java.util.PriorityQueue<Float>();
        List<Float> keys = new ArrayList<>();
        while (keys.size() < 1500 || !expected.isEmpty()) {
            if (expected.isEmpty() || (keys.size() < 1500 && random.chance(0.6))) {
                float key = random.chance(0.3) ? random.roll(1, 3) : (float) random.spread(1e6);
                queue.add(keys.size(), key);
                keys.add(key);
                expected.add(key);
            } else {
                assertThat(keys.get(queue.take())).isEqualTo(expected.remove());
            }
        }
        assertThat(queue.isEmpty()).isTrue();
    }

    @Property(tries = 40, seed = "21")
    void nearestNeighboursAreThoseThatSortingAllWouldGive(@ForAll long seed) {
        SeededRandom random = new SeededRandom(seed);
        // On a lattice, so that there are ties and twins.
        List<Point> points = IntStream.range(0, (int) random.between(0, 60))
                .mapToObj(i -> new Point(Math.rint(random.spread(6)), Math.rint(random.spread(3))))
                .toList();
        int[][] nearest = NearestNeighbours.ofEach(points, 8);
        assertThat(nearest.length).isEqualTo(points.size());
        for (int i = 0; i < points.size(); i++) {
            int own = i;
            assertThat(nearest[i])
                    .isEqualTo(IntStream.range(0, points.size())
                            .boxed()
                            .filter(other -> other != own)
                            .sorted(Comparator.comparingDouble(
                                    other -> points.get(own).distance(points.get(other))))
                            .limit(8)
                            .mapToInt(Integer::intValue)
                            .toArray());
        }
    }
}
