package strandline.editor.viewport;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.document.coastline.CoastGesture;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Point;

class QuickShorePreviewTest {
    private final TileRenderer renderer = new TileRenderer(Maps.SERVICES.drawingBuilder());
    private final MapDocument before = Maps.slab();
    private final PixelWindow view = new PixelWindow(Point.ZERO, 4, 4, 720, 220, 192, 192);

    @Test
    void aSketchShowsTheNewLandAndLeavesNoTraceInTheNextPainting() {
        List<MapDocument> early = new ArrayList<>();
        MapDocument after = Maps.MAP_EDITOR.apply(
                before, new CoastGesture.PaintLand(Maps.line(205, 82, 205, 68), 4, true), early::add);
        TileRenderer.Tile old = painted(before, null);
        TileRenderer.Tile sketch = renderer.sketch(early.get(0), List.of(old)).get(0);
        BufferedImage settled = painted(after, null).image();

        int land = sketch.image().getRGB(100, 60);
        assertThat(Maps.difference(land, settled.getRGB(100, 60)))
                .isLessThan(Maps.difference(land, old.image().getRGB(100, 60)));
        assertThat(sketch.image().getRGB(20, 60)).isEqualTo(old.image().getRGB(20, 60));
        // Whether the edit is cancelled or goes through.
        assertThat(Rasteriser.pixels(painted(before, sketch.finished()).image()))
                .isEqualTo(Rasteriser.pixels(old.image()));
        int[] patched = Rasteriser.pixels(painted(after, sketch.finished()).image());
        int[] wanted = Rasteriser.pixels(settled);
        assertThat(IntStream.range(0, wanted.length)
                        .map(i -> Maps.difference(patched[i], wanted[i]))
                        .max()
                        .orElseThrow())
                .isLessThan(12);
    }

    private TileRenderer.Tile painted(MapDocument map, TileRenderer.Tile showing) {
        List<TileRenderer.Tile> tiles = new ArrayList<>();
        renderer.render(map, List.of(new TileRenderer.Order(view, showing)), tiles::addAll);
        return tiles.get(0);
    }
}
