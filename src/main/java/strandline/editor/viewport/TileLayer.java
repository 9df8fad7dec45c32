package strandline.editor.viewport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.transform.Affine;
import org.jspecify.annotations.Nullable;
import strandline.common.DaemonThreads;
import strandline.document.MapDocument;
import strandline.draw.raster.PixelWindow;
import strandline.editor.session.MapSession;
import strandline.geometry.Box;
import strandline.geometry.Point;

/**
 * The map as cached tiles. One background job paints what the view lacks, and requests made meanwhile are merged into
 * the next. After a zoom the old tiles stay, stretched, until the new ones cover them.
 */
final class TileLayer {
    private static final int TILE_PX = 192;
    private static final int SPARE_TILES = 250;
    private static final int MAX_LEVELS = 4;

    private final Group node = new Group();
    private final ExecutorService worker = DaemonThreads.single("strandline-tiles");
    private final TileRenderer renderer;
    private final MapSession session;
    private final List<Level> levels = new ArrayList<>();
    private final Set<String> warned = new HashSet<>();
    private Consumer<MapDocument> onPainted = map -> {};
    private Runnable again = () -> {};
    private final List<Runnable> waiting = new ArrayList<>();
    private @Nullable MapDocument failed;
    private boolean busy;

    private record Slot(ImageView image, TileRenderer.Tile tile) {}

    private record Level(double pixelsPerMm, Box sheet, Group group, Map<PixelWindow, Slot> tiles) {}

    TileLayer(MapSession session) {
        this.session = session;
        renderer = new TileRenderer(session.services().drawingBuilder());
        node.setManaged(false);
        session.setAfterPaint(this::afterPaint);
    }

    /** Runs a step once the tiles in view are up to date. */
    void afterPaint(Runnable step) {
        if (busy) waiting.add(step);
        else step.run();
    }

    Node node() {
        return node;
    }

    boolean isSettled() {
        return !busy;
    }

    void setOnPainted(Consumer<MapDocument> listener) {
        onPainted = listener;
    }

    void shutDown() {
        worker.shutdownNow();
    }

    /** {@code density} is device pixels to the view pixel. */
    void show(MapDocument map, Camera camera, Box visible, double density) {
        again = () -> show(map, camera, visible, density);
        Level level = busy && !levels.isEmpty()
                ? levels.get(levels.size() - 1)
                : levelFor(camera.scale() * density, map.sheet().bounds());
        for (Level each : levels) {
            double stretch = camera.scale() / each.pixelsPerMm();
            each.group()
                    .getTransforms()
                    .setAll(new Affine(
                            stretch,
                            0,
                            Math.rint(camera.corner().x() * density) / density,
                            0,
                            stretch,
                            Math.rint(camera.corner().y() * density) / density));
        }
        if (busy || worker.isShutdown() || map.equals(failed)) return;
        List<PixelWindow> wanted = tilesOver(level, visible);
        List<TileRenderer.Order> orders = new ArrayList<>();
        for (PixelWindow view : wanted) {
            Slot slot = level.tiles().get(view);
            if (slot == null || !isSame(slot.tile().map(), map))
                orders.add(new TileRenderer.Order(
                        view, slot == null ? null : slot.tile().finished()));
        }
        if (orders.isEmpty()) {
            tidy(level, wanted, map);
        } else {
            paint(map, level, orders);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Comparing contents is the background job's work.
    private static boolean isSame(MapDocument one, MapDocument other) {
        return one == other;
    }

    private void paint(MapDocument map, Level level, List<TileRenderer.Order> orders) {
        busy = true;
        List<TileRenderer.Tile> showing = orders.stream()
                .map(TileRenderer.Order::showing)
                .filter(Objects::nonNull)
                .toList();
        boolean sketch = session.isUnsettled() && showing.size() == orders.size();
        Consumer<List<TileRenderer.Tile>> deliver =
                tiles -> Platform.runLater(() -> tiles.forEach(tile -> install(level, tile)));
        worker.execute(() -> {
            try {
                if (sketch) {
                    deliver.accept(renderer.sketch(map, showing));
                    return;
                }
                List<String> warnings = renderer.render(map, orders, deliver);
                Platform.runLater(() -> warnings.stream()
                        .filter(warned::add)
                        .reduce((first, second) -> first + " " + second)
                        .ifPresent(session::tell));
            } catch (RuntimeException | OutOfMemoryError e) {
                Platform.runLater(() -> {
                    failed = map;
                    session.report(e);
                });
            } finally {
                Platform.runLater(() -> {
                    busy = false;
                    onPainted.accept(map);
                    again.run();
                    if (busy) return;
                    waiting.forEach(Runnable::run);
                    waiting.clear();
                });
            }
        });
    }

    private static void install(Level level, TileRenderer.Tile tile) {
        Slot old = level.tiles().get(tile.view());
        ImageView image = old == null ? new ImageView() : old.image();
        if (old == null || !old.tile().image().equals(tile.image())) image.setImage(FxImages.of(tile.image()));
        if (old == null) {
            image.relocate(tile.view().left(), tile.view().top());
            level.group().getChildren().add(image);
        }
        level.tiles().put(tile.view(), new Slot(image, tile));
    }

    private Level levelFor(double pixelsPerMm, Box sheet) {
        if (!levels.isEmpty()) {
            Level top = levels.get(levels.size() - 1);
            if (top.pixelsPerMm() == pixelsPerMm && top.sheet().equals(sheet)) return top;
        }
        levels.removeIf(level -> !level.sheet().equals(sheet));
        if (levels.size() == MAX_LEVELS) levels.remove(1);
        Level level = new Level(pixelsPerMm, sheet, new Group(), new HashMap<>());
        levels.add(level);
        node.getChildren().setAll(levels.stream().map(Level::group).toList());
        return level;
    }

    /** Nearest the middle first. */
    private static List<PixelWindow> tilesOver(Level level, Box visible) {
        Box area = visible.intersection(level.sheet());
        double scale = level.pixelsPerMm();
        int width = (int) Math.ceil(level.sheet().width() * scale);
        int height = (int) Math.ceil(level.sheet().height() * scale);
        List<PixelWindow> tiles = new ArrayList<>();
        if (area.isEmpty()) return tiles;
        for (int top = (int) (area.minY() * scale) / TILE_PX * TILE_PX;
                top < Math.min(height, area.maxY() * scale);
                top += TILE_PX) {
            for (int left = (int) (area.minX() * scale) / TILE_PX * TILE_PX;
                    left < Math.min(width, area.maxX() * scale);
                    left += TILE_PX) {
                tiles.add(new PixelWindow(
                        Point.ZERO,
                        scale,
                        scale,
                        left,
                        top,
                        Math.min(TILE_PX, width - left),
                        Math.min(TILE_PX, height - top)));
            }
        }
        tiles.sort(Comparator.comparingDouble(tile -> tile.bounds().centre().distance(area.centre())));
        return tiles;
    }

    /** Drops covered levels, and tiles out of view that are stale or too many. */
    private void tidy(Level level, List<PixelWindow> wanted, MapDocument map) {
        if (levels.size() > 1) {
            levels.subList(0, levels.size() - 1).clear();
            node.getChildren().setAll(level.group());
        }
        boolean crowded = level.tiles().size() > wanted.size() + SPARE_TILES;
        Set<PixelWindow> inView = new HashSet<>(wanted);
        if (level.tiles()
                .entrySet()
                .removeIf(tile -> !inView.contains(tile.getKey())
                        && (crowded || !isSame(tile.getValue().tile().map(), map)))) {
            level.group()
                    .getChildren()
                    .setAll(level.tiles().values().stream().map(Slot::image).toList());
        }
    }
}
