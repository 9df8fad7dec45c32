package strandline.editor.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.document.Item;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.coastline.Landform;
import strandline.document.cover.CoverItem;
import strandline.document.places.PlaceItem;
import strandline.document.realms.Realm;
import strandline.generate.furniture.PlayGrid;
import strandline.geometry.Point;
import strandline.geometry.shapes.Curves;
import strandline.style.CoverKind;

class PickingTest {
    private static final double PIXEL = 0.2;
    private final MapDocument map = Maps.island();
    private final ItemPicker picker = new ItemPicker(map, Maps.SERVICES.typesetter(), LayerId.COASTLINE);

    private List<Item<?>> picked(Stream<Point> points) {
        return points.flatMap(point -> picker.at(point, 7 * PIXEL).flatMap(map::item).stream())
                .toList();
    }

    @Test
    void aClickOnAPeakPicksAPeakAndNeverTheLand() {
        List<Item<?>> picked = picked(map.landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> symbol.kind() == CoverKind.MOUNTAIN)
                .limit(20)
                .map(symbol -> symbol.core().centre()));
        assertThat(picked).noneMatch(Landform.class::isInstance);
        assertThat(picked).filteredOn(CoverItem.Symbol.class::isInstance).hasSizeGreaterThan(10);
    }

    @Test
    void aClickOnABorderPicksARealmAndNeverTheLand() {
        List<Item<?>> picked = picked(map.realms().items().stream()
                .flatMap(realm -> realm.claim().rings().stream())
                .flatMap(ring -> Curves.resampled(ring, 9).points().stream())
                .filter(map.land()::contains));
        assertThat(picked).noneMatch(Landform.class::isInstance).anyMatch(Realm.class::isInstance);
    }

    @Test
    void everyTownIsPickedAtItsMiddle() {
        for (PlaceItem.Place place : map.places().all(PlaceItem.Place.class))
            if (place.type().isSettlement())
                assertThat(picker.at(place.bounds().centre(), 7 * PIXEL)).contains(place.id());
    }

    @Test
    void aPointSnapsToCellCentresAndCornersOfEveryGrid() {
        for (String form : List.of("square", "hex-pointy", "hex-flat")) {
            MapDocument gridded =
                    Maps.script(Maps.slab(), "[{'op': 'regenerate', 'set': {'furniture.grid': '" + form + "'}}]");
            PlayGrid grid = PlayGrid.of(gridded).orElseThrow();
            PlayGrid.Cell cell = grid.cellAt(new Point(40, 150));
            for (Point target : List.of(grid.centre(cell), grid.corners(cell).get(1)))
                assertThat(new Snapper(gridded, List.of())
                                .near(target.plus(0.6, -0.4), PIXEL)
                                .orElseThrow()
                                .at()
                                .distance(target))
                        .isLessThan(1e-6);
        }
    }
}
