package strandline.editor.viewport;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import strandline.common.Parallel;
import strandline.document.MapDocument;
import strandline.draw.Drawing;
import strandline.draw.DrawingBuilder;
import strandline.draw.DrawingPartsCache;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.geometry.Box;

/** Paints tiles for one version of a map, keeping all that an earlier version already shows correctly. */
final class TileRenderer {
    /** A change that spans more of the view than this is drawn for the whole view. */
    private static final double BROAD_SHARE = 0.45;

    private final DrawingBuilder drawingBuilder;
    private final DrawingPartsCache kept = new DrawingPartsCache();
    private @Nullable Cached cached;

    /**
     * A painted tile. Its image is never changed, because JavaFX shares the pixels.
     *
     * @param beneath if only the new shore has been sketched in, the finished tile that it was sketched on
     */
    record Tile(
            PixelWindow view,
            MapDocument map,
            BufferedImage image,
            @Nullable Tile beneath) {
        Tile(PixelWindow view, MapDocument map, BufferedImage image) {
            this(view, map, image, null);
        }

        Tile finished() {
            return beneath == null ? this : beneath;
        }
    }

    /** A tile that is wanted, and what it shows now, if anything. */
    record Order(PixelWindow view, @Nullable Tile showing) {}

    private record Patch(Order order, PixelWindow part) {}

    private record Cached(MapDocument map, Box window, Drawing drawing) {}

    TileRenderer(DrawingBuilder drawingBuilder) {
        this.drawingBuilder = drawingBuilder;
    }

    /** Returns the drawing's warnings. */
    List<String> render(MapDocument map, List<Order> orders, Consumer<List<Tile>> deliver) {
        IdentityHashMap<MapDocument, List<Box>> damage = new IdentityHashMap<>();
        List<Tile> unchanged = new ArrayList<>();
        List<Patch> stale = new ArrayList<>();
        for (Order order : orders) {
            Tile showing = order.showing();
            if (showing == null) {
                stale.add(new Patch(order, order.view()));
            } else {
                order.view()
                        .partOver(damage.computeIfAbsent(showing.map(), old -> drawingBuilder.redrawAreas(old, map)))
                        .ifPresentOrElse(
                                part -> stale.add(new Patch(order, part)),
                                () -> unchanged.add(new Tile(order.view(), map, showing.image())));
            }
        }
        deliver.accept(unchanged);
        if (stale.isEmpty()) return List.of();
        boolean edit = !damage.isEmpty();
        Drawing drawing = drawing(
                map,
                stale.stream().map(patch -> patch.part().bounds()).reduce(Box.EMPTY, Box::union),
                orders.stream().map(order -> order.view().bounds()).reduce(Box.EMPTY, Box::union),
                edit);
        Function<Patch, Tile> paint = patch -> new Tile(patch.order().view(), map, painted(patch, drawing));
        if (edit) {
            // All at once, so that a shore never shows half old and half new.
            deliver.accept(Parallel.map(stale, paint));
        } else {
            Parallel.each(stale.size(), i -> deliver.accept(List.of(paint.apply(stale.get(i)))));
        }
        return drawing.warnings();
    }

    /** Lays a new shore on finished tiles, and leaves all that it affects around it for {@link #render}. */
    List<Tile> sketch(MapDocument map, List<Tile> tiles) {
        IdentityHashMap<MapDocument, QuickShorePreview> sketches = new IdentityHashMap<>();
        tiles.forEach(
                tile -> sketches.computeIfAbsent(tile.map(), old -> new QuickShorePreview(drawingBuilder, old, map)));
        return Parallel.map(
                tiles,
                tile -> new Tile(
                        tile.view(),
                        map,
                        Objects.requireNonNull(sketches.get(tile.map())).over(tile.image(), tile.view()),
                        tile));
    }

    private static BufferedImage painted(Patch patch, Drawing drawing) {
        BufferedImage fresh = Rasteriser.paint(drawing, patch.part());
        Tile old = patch.order().showing();
        if (old == null || patch.part().equals(old.view())) return fresh;
        BufferedImage image = new BufferedImage(old.view().width(), old.view().height(), fresh.getType());
        image.getRaster().setDataElements(0, 0, old.image().getRaster());
        image.getRaster()
                .setDataElements(
                        patch.part().left() - old.view().left(),
                        patch.part().top() - old.view().top(),
                        fresh.getRaster());
        return image;
    }

    private Drawing drawing(MapDocument map, Box needed, Box inView, boolean edit) {
        Cached last = cached;
        Box onSheet = needed.intersection(map.sheet().extent());
        if (last != null && last.map().equals(map) && last.window().contains(onSheet)) return last.drawing();
        // Someone who is looking around will look further; an edit wants only its own tiles, fast.
        Box window = edit
                ? onSheet
                : needed.grown(0.3 * needed.longSide()).intersection(map.sheet().extent());
        boolean broad = edit && needed.width() * needed.height() > BROAD_SHARE * inView.width() * inView.height();
        // One window for all broad changes, so that each can use the parts that the last one left.
        if (broad) window = inView.intersection(map.sheet().extent());
        Drawing drawing = broad ? drawingBuilder.draw(map, window, kept) : drawingBuilder.draw(map, window);
        cached = new Cached(map, window, drawing);
        return drawing;
    }
}
