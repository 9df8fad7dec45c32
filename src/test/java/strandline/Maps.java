package strandline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import strandline.common.Lazy;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.CoastGesture;
import strandline.document.coastline.Landform;
import strandline.document.edits.MapEdit;
import strandline.document.labels.Label;
import strandline.document.project.Project;
import strandline.document.sheet.PaperSizes;
import strandline.document.sheet.Sheet;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.edit.MapEditor;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.grid.Grid;
import strandline.geometry.grid.RegionRasteriser;
import strandline.geometry.shapes.Curves;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.RegionIndex;
import strandline.io.Services;
import strandline.style.LabelRole;
import strandline.style.Style;

/** Maps and measures that tests share. Generated maps are cached, which is safe because they are immutable. */
public final class Maps {
    public static final Services SERVICES = Services.create();
    public static final MapEditor MAP_EDITOR = SERVICES.mapEditor();
    public static final Style STYLE = SERVICES.styles().usual();
    private static final Map<String, MapDocument> MADE = new HashMap<>();

    private Maps() {}

    public static ItemId id(String text) {
        return new ItemId(text);
    }

    public static MapDocument island() {
        return generated("7");
    }

    private static final Lazy<MapDocument> SMALL =
            new Lazy<>(() -> MAP_EDITOR.create(PaperSizes.sheet("A5", false), STYLE, "3", Map.of()));

    /** An island on A5, which is quick to edit and has something on every layer. */
    public static MapDocument small() {
        return SMALL.get();
    }

    /** Settings are given as on the command line, {@code LAYER.KEY=VALUE}. */
    public static synchronized MapDocument generated(String seed, String... settings) {
        return MADE.computeIfAbsent(
                seed + List.of(settings), key -> MAP_EDITOR.create(Sheet.A3, STYLE, seed, settings(settings)));
    }

    public static Map<String, String> settings(String... settings) {
        return Arrays.stream(settings)
                .collect(Collectors.toMap(text -> text.split("=")[0], text -> text.split("=", 2)[1]));
    }

    /** An otherwise empty sheet with a rectangle of land from 100, 80 to 320, 220. */
    public static synchronized MapDocument slab() {
        MapDocument empty = generated("1", "coastline.template=sketch");
        return MADE.computeIfAbsent(
                "slab", key -> apply(empty, new CoastGesture.AddLand(new Box(100, 80, 320, 220).outline(), true)));
    }

    /** Open sea, whose layers hold only what is drawn. */
    public static MapDocument blank(Sheet sheet) {
        return MAP_EDITOR.create(sheet, STYLE, "1", MapEditor.drawnOnly(Map.of()));
    }

    public static MapDocument apply(MapDocument map, Edit... edits) {
        for (Edit edit : edits) map = MAP_EDITOR.apply(map, edit);
        return map;
    }

    public static MapDocument script(MapDocument map, String json) {
        return apply(
                map, SERVICES.scripts().parse(json.replace('\'', '"'), "test").toArray(Edit[]::new));
    }

    public static MapDocument regenerate(MapDocument map, LayerId layer, String seed) {
        return apply(map, new MapEdit.ChangeRecipes(layer, seed, null));
    }

    public static Line line(double... xy) {
        return Line.of(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
                .toList());
    }

    /** Half way along the chain's largest island. */
    public static Point middle(BarrierChain chain) {
        List<Point> shore = Curves.resampled(
                        chain.islands().largest().orElseThrow().shell(), 0.5)
                .points();
        return shore.stream().reduce(Point.ZERO, Point::plus).times(1.0 / shore.size());
    }

    public static Label label(MapDocument map, LabelRole role) {
        return map.labels().items().stream()
                .filter(label -> label.role() == role && label.arc() != null)
                .findFirst()
                .orElseThrow();
    }

    public static byte[] bytes(MapDocument map) {
        try (var out = new ByteArrayOutputStream()) {
            SERVICES.projects().write(Project.of(map), out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static MapDocument reopened(MapDocument map) {
        return SERVICES.projects()
                .parse(new String(bytes(map), StandardCharsets.UTF_8), "test")
                .map();
    }

    public static int[] pixels(MapDocument map, int width) {
        Box sheet = map.sheet().bounds();
        return Rasteriser.pixels(
                Rasteriser.paint(SERVICES.drawingBuilder().draw(map), PixelWindow.of(sheet, width, (int)
                        (width * sheet.height() / sheet.width()))));
    }

    /** The largest difference in any colour channel. */
    public static int difference(int one, int other) {
        return Math.max(
                Math.abs((one & 255) - (other & 255)),
                Math.max(
                        Math.abs((one >> 8 & 255) - (other >> 8 & 255)),
                        Math.abs((one >> 16 & 255) - (other >> 16 & 255))));
    }

    /** What must be true of every map. */
    public static void assertSound(MapDocument map) {
        assertThat(map.land().isValid()).as("the land is valid").isTrue();
        assertThat(map.barrierIslands().items())
                .allMatch(chain -> chain.islands().isValid());
        assertThat(map.coastline().landforms()).allMatch(form -> form.water().isValid());
        List<ItemId> ids = new ArrayList<>(
                map.coastline().landforms().stream().map(Landform::id).toList());
        for (LayerId layer : LayerId.values()) {
            if (map.layer(layer) instanceof ItemLayer<?> items) items.items().forEach(item -> ids.add(item.id()));
        }
        assertThat(ids).doesNotHaveDuplicates();
        Grid heights = map.elevation().heights().grid();
        boolean[] land = RegionRasteriser.of(map.land(), heights.lattice());
        var index = new RegionIndex(map.land());
        assertThat(IntStream.range(0, land.length)
                        .filter(i -> land[i] != heights.get(i) > 0)
                        .mapToObj(heights.lattice()::point)
                        .filter(node -> index.gapToEdge(node) > 0.002)
                        .limit(3))
                .as("nodes on the wrong side of sea level")
                .isEmpty();
    }
}
