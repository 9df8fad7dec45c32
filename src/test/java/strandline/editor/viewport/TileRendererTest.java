package strandline.editor.viewport;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Effort;
import strandline.Maps;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.edit.RandomEdits;
import strandline.geometry.Point;

class TileRendererTest {
    private static final List<PixelWindow> TILES = IntStream.range(0, 6)
            .mapToObj(i -> new PixelWindow(Point.ZERO, 2, 2, i % 3 * 280, i / 3 * 297, 280, 297))
            .toList();

    @ParameterizedTest
    @ValueSource(strings = {"parchment", "chart"})
    @Effort.Thorough
    void tilesPatchedAfterEveryEditMatchFreshOnes(String style) {
        var edits = new RandomEdits(style.length());
        MapDocument map = Maps.island().with(Maps.SERVICES.styles().load(style));
        Map<PixelWindow, TileRenderer.Tile> tiles = new ConcurrentHashMap<>();
        var renderer = new TileRenderer(Maps.SERVICES.drawingBuilder());
        for (int i = 0; i < Effort.of(10, 30); i++) {
            try {
                // The first result is shown before the later layers follow, as in the editor.
                map = Maps.MAP_EDITOR.apply(map, edits.any(map), early -> show(renderer, early, tiles));
            } catch (Refusal refusal) {
                continue;
            }
            show(renderer, map, tiles);
            if (i % 5 == 4) assertFresh(map, tiles);
        }
        assertFresh(map, tiles);
    }

    @Test
    @Effort.Thorough
    void partsKeptFromOneBroadChangeLeaveNothingStaleInTheNext() {
        var renderer = new TileRenderer(Maps.SERVICES.drawingBuilder());
        Map<PixelWindow, TileRenderer.Tile> tiles = new ConcurrentHashMap<>();
        MapDocument map = Maps.island();
        show(renderer, map, tiles);
        for (LayerId layer : List.of(
                LayerId.LABELS,
                LayerId.REALMS,
                LayerId.PLACES,
                LayerId.RIVERS,
                LayerId.ELEVATION,
                LayerId.BARRIER_ISLANDS)) {
            map = Maps.regenerate(map, layer, "other");
            show(renderer, map, tiles);
            assertFresh(map, tiles);
        }
    }

    private static void show(TileRenderer renderer, MapDocument map, Map<PixelWindow, TileRenderer.Tile> tiles) {
        renderer.render(
                map,
                TILES.stream()
                        .map(view -> new TileRenderer.Order(view, tiles.get(view)))
                        .toList(),
                painted -> painted.forEach(tile -> tiles.put(tile.view(), tile)));
    }

    private static void assertFresh(MapDocument map, Map<PixelWindow, TileRenderer.Tile> tiles) {
        Map<PixelWindow, TileRenderer.Tile> fresh = new ConcurrentHashMap<>();
        show(new TileRenderer(Maps.SERVICES.drawingBuilder()), map, fresh);
        for (PixelWindow view : TILES) {
            int[] patched = Rasteriser.pixels(tiles.get(view).image());
            int[] full = Rasteriser.pixels(fresh.get(view).image());
            // Java2D rounds a clipped edge's coverage a little differently; a stale mark would be far larger.
            assertThat(IntStream.range(0, full.length)
                            .filter(i -> Maps.difference(full[i], patched[i]) > 24)
                            .mapToObj(i -> new Point(
                                    view.x(view.left() + i % view.width()), view.y(view.top() + i / view.width())))
                            .limit(9))
                    .isEmpty();
        }
    }
}
