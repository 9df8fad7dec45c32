package strandline.generate.furniture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceType;
import strandline.geometry.grid.Grid;

class FurniturePlacerTest {
    @Test
    void aLongLandmarkIsAsMuchInTheWayAtItsEndsAsAtItsMiddle() {
        MapDocument map =
                Maps.apply(Maps.slab(), new PlaceEdit.AddLandmark(PlaceType.WALL, Maps.line(150, 150, 270, 150)));
        Grid sums = FurniturePlacer.clutter(Maps.SERVICES.typesetter(), map, List.of());
        assertThat(clutter(sums, 160)).isGreaterThan(0.9 * clutter(sums, 210));
    }

    private static double clutter(Grid sums, double x) {
        return sums.at(x + 2, 152) - sums.at(x - 2, 152) - sums.at(x + 2, 148) + sums.at(x - 2, 148);
    }
}
