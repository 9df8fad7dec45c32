package strandline.geometry.shapes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Noise;
import strandline.geometry.Point;
import strandline.geometry.SeededRandom;
import strandline.geometry.grid.Contours;
import strandline.geometry.grid.Grid;

class RegionSpliceTest {
    @Test
    void aSplicedChangeIsTheWholeOverlaysAndIsUsuallyPossible() {
        SeededRandom random = new SeededRandom(1);
        Noise noise = random.noise("land");
        Region land = Contours.above(
                Grid.of(
                        Lattice.covering(new Box(0, 0, 100, 100), 0.5),
                        (i, x, y) -> 0.2 + noise.fractal(x / 25, y / 25, 4, 0.6)),
                0);
        int spliced = 0;
        for (int i = 0; i < 150; i++) {
            Point at = new Point(random.between(0, 100), random.between(0, 100));
            // Boxes share edges and corners with each other, and the land's own cuttings with the land.
            Region other = switch (i % 5) {
                case 0 -> Region.of(Box.around(new Point(4 * Math.rint(at.x() / 4), 4 * Math.rint(at.y() / 4)), 4));
                case 1 -> land.clipped(Box.around(at, 3));
                default ->
                    Region.around(Line.of(at, at.plus(random.spread(15), random.spread(15))), random.between(0.2, 5));
            };
            if (other.isEmpty()) continue;
            int operation = random.chance(0.5) ? OverlayNG.UNION : OverlayNG.DIFFERENCE;
            Region whole = land.overlay(other, operation);
            Region made = operation == OverlayNG.UNION ? land.union(other) : land.minus(other);
            assertThat(made.isValid()).as("change %d", i).isTrue();
            assertThat(made.area())
                    .as("change %d", i)
                    .isCloseTo(whole.area(), org.assertj.core.data.Offset.offset(0.02));
            if (i % 5 > 1) assertThat(made).as("change %d", i).isEqualTo(whole);
            if (RegionSplice.of(land, other.bounds().grown(0.01), cutting -> cutting.overlay(other, operation))
                    .isPresent()) spliced++;
            land = made;
        }
        assertThat(spliced).isGreaterThan(100);
    }
}
