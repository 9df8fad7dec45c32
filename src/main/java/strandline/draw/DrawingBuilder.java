package strandline.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import strandline.common.Lazy;
import strandline.common.Parallel;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.furniture.FurniturePiece;
import strandline.draw.art.CustomSymbolCache;
import strandline.draw.barriers.BarrierPainter;
import strandline.draw.coastline.CliffPainter;
import strandline.draw.coastline.CoastPainter;
import strandline.draw.coastline.SeaPainter;
import strandline.draw.cover.CoverLayout;
import strandline.draw.cover.CoverPainter;
import strandline.draw.cover.CoverWashes;
import strandline.draw.drawings.DrawingPainter;
import strandline.draw.elevation.ContourPainter;
import strandline.draw.elevation.FlatHillshadePainter;
import strandline.draw.furniture.FramePainter;
import strandline.draw.furniture.FurniturePainter;
import strandline.draw.furniture.Graticule;
import strandline.draw.furniture.GridPainter;
import strandline.draw.labels.LabelPainter;
import strandline.draw.paper.BackgroundPainter;
import strandline.draw.paper.UnexploredAreaPainter;
import strandline.draw.places.PlacePainter;
import strandline.draw.places.RoadPainter;
import strandline.draw.places.RoadVerges;
import strandline.draw.realms.BorderPainter;
import strandline.draw.realms.RealmPainter;
import strandline.draw.realms.RiverBorders;
import strandline.draw.rivers.RiverPainter;
import strandline.generate.furniture.PlayGrid;
import strandline.geometry.Box;
import strandline.style.ArtOptions;
import strandline.style.text.Typesetter;

/** Draws a document in its style. What it draws at a point depends only on the map near that point. */
public final class DrawingBuilder {
    /** The group that holds the one raster: paper and washes. */
    public static final String PAPER = "paper";

    public static final String GRID = "grid";
    public static final String VEIL = "unexplored";

    private final Typesetter typesetter;
    private final CustomSymbolCache customSymbolCache = new CustomSymbolCache();

    public DrawingBuilder(Typesetter typesetter) {
        this.typesetter = typesetter;
    }

    public Drawing draw(MapDocument map) {
        return draw(map, map.sheet().extent());
    }

    /** A drawing that is complete within the window, and cheaper the smaller that is. */
    public Drawing draw(MapDocument map, Box window) {
        return draw(map, window, DrawingPartsCache.NONE);
    }

    /** The same drawing, made faster if the cache's last drawing had the same window. */
    public Drawing draw(MapDocument map, Box window, DrawingPartsCache kept) {
        kept.beginDrawing();
        List<Mark.Text> labels = LabelPainter.paint(map, typesetter);
        PaintContext context = new PaintContext(map, window, labels, typesetter, customSymbolCache, kept);
        RiverBorders riverBorders = new RiverBorders(context);
        BackgroundPainter ground = new BackgroundPainter(
                context, () -> both(CoverWashes.of(context), RealmPainter.washes(context, riverBorders)));
        Box field = FramePainter.field(map);
        Lazy<CoverLayout> layout = new Lazy<>(() -> new CoverLayout(context));
        boolean covered = map.shows(LayerId.LAND_COVER);
        List<Supplier<Drawing.Group>> groups = new ArrayList<>(List.of(() -> new Drawing.Group(
                PAPER,
                null,
                both(
                        List.of(ground.paint()),
                        RealmPainter.ribbons(
                                context,
                                riverBorders,
                                at -> covered && layout.get().isRock(at))))));
        BiConsumer<LayerId, Supplier<List<Mark>>> add = (layer, painter) -> {
            if (map.shows(layer))
                groups.add(() -> new Drawing.Group(
                        layer.keyword(), layer.compareTo(LayerId.FURNITURE) < 0 ? field : null, painter.get()));
        };
        boolean bordersOnTop = map.style().artOptions().bordersOnTop();
        // A flat colour for woods lies under the lines, as a wash does.
        boolean coverBelow = map.style().artOptions().forests() == ArtOptions.Forests.TINT;
        Runnable cover = () -> add.accept(
                LayerId.LAND_COVER,
                () -> both(
                        CoverPainter.paint(context, layout.get(), ground::underfoot),
                        RoadVerges.paint(context, ground::underfoot)));
        if (coverBelow) cover.run();
        add.accept(LayerId.ELEVATION, () -> both(FlatHillshadePainter.paint(context), ContourPainter.paint(context)));
        if (!bordersOnTop) add.accept(LayerId.REALMS, () -> BorderPainter.dots(context));
        add.accept(LayerId.RIVERS, () -> RiverPainter.paint(context));
        add.accept(
                LayerId.COASTLINE,
                () -> both(
                        both(SeaPainter.paint(context), CliffPainter.paint(context)),
                        both(CoastPainter.paint(context), SeaPainter.floes(context))));
        add.accept(LayerId.BARRIER_ISLANDS, () -> BarrierPainter.paint(context));
        if (!coverBelow) cover.run();
        if (bordersOnTop)
            add.accept(
                    LayerId.REALMS,
                    () -> BorderPainter.crosses(
                            context, riverBorders, at -> covered && layout.get().standsAt(at)));
        // Under the places, so that an arrow does not hide the tower that it passes.
        if (map.has(LayerId.DRAWINGS)) add.accept(LayerId.DRAWINGS, () -> DrawingPainter.paint(context));
        add.accept(
                LayerId.PLACES, () -> both(RoadPainter.paint(context, ground::underfoot), PlacePainter.paint(context)));

        PlayGrid.of(map)
                .ifPresent(grid -> groups.add(() -> new Drawing.Group(GRID, field, GridPainter.paint(context, grid))));
        if (map.campaign().veiled())
            groups.add(() -> new Drawing.Group(VEIL, field, UnexploredAreaPainter.paint(context)));
        add.accept(
                LayerId.FURNITURE,
                () -> both(
                        Graticule.paint(context),
                        both(
                                both(FramePainter.paint(context), InsetPainter.frames(context)),
                                FurniturePainter.paint(context))));
        List<FurniturePiece> insets = map.furniture().items().stream()
                .filter(piece -> piece.inset() != null && map.shows(LayerId.FURNITURE))
                .toList();
        insets.forEach(piece -> groups.add(() ->
                InsetPainter.group(1 + insets.indexOf(piece), piece, context, new DrawingBuilder(typesetter)::draw)));
        add.accept(LayerId.LABELS, () -> LabelPainter.withHalos(labels, context));
        return new Drawing(
                map.sheet().bounds(),
                Parallel.map(groups, Supplier::get),
                labels.stream()
                        .flatMap(label -> label.text().warnings().stream())
                        .distinct()
                        .toList(),
                context.owners());
    }

    private static <T> List<T> both(List<T> under, List<T> over) {
        return Stream.concat(under.stream(), over.stream()).toList();
    }

    /** Boxes outside which the two maps are drawn alike. */
    public List<Box> redrawAreas(MapDocument before, MapDocument after) {
        return RedrawAreas.between(before, after, typesetter);
    }
}
