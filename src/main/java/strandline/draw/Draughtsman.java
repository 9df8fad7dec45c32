package strandline.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.furniture.Ornament;
import strandline.draw.art.Gallery;
import strandline.draw.barriers.BarrierPainter;
import strandline.draw.coastline.Cliffs;
import strandline.draw.coastline.CoastPainter;
import strandline.draw.coastline.SeaPainter;
import strandline.draw.cover.CoverPainter;
import strandline.draw.cover.CoverWashes;
import strandline.draw.elevation.ContourPainter;
import strandline.draw.elevation.TonePainter;
import strandline.draw.furniture.FramePainter;
import strandline.draw.furniture.FurniturePainter;
import strandline.draw.furniture.Graticule;
import strandline.draw.furniture.GridPainter;
import strandline.draw.labels.LabelPainter;
import strandline.draw.paper.GroundPainter;
import strandline.draw.paper.Veil;
import strandline.draw.places.PlacePainter;
import strandline.draw.places.WayPainter;
import strandline.draw.realms.RealmPainter;
import strandline.draw.rivers.RiverPainter;
import strandline.generate.furniture.PlayGrid;
import strandline.geometry.Box;
import strandline.geometry.Parallel;
import strandline.style.Manner;
import strandline.style.text.Typesetter;

/** Draws a document in its style. What it draws at a point depends only on the map near that point. */
public final class Draughtsman {
    /** The group that holds the one raster: paper and washes. */
    public static final String PAPER = "paper";

    public static final String GRID = "grid";
    public static final String VEIL = "unexplored";

    private final Typesetter typesetter;
    private final Gallery gallery = new Gallery();

    public Draughtsman(Typesetter typesetter) {
        this.typesetter = typesetter;
    }

    public Drawing draw(MapDocument map) {
        return draw(map, map.sheet().extent());
    }

    /** A drawing that is complete within the window, and cheaper the smaller that is. */
    public Drawing draw(MapDocument map, Box window) {
        return draw(map, window, KeptParts.NONE);
    }

    /** The same drawing, made sooner if the last one that kept its parts here had the same window. */
    public Drawing draw(MapDocument map, Box window, KeptParts kept) {
        kept.beginDrawing();
        List<Mark.Text> labels = LabelPainter.paint(map, typesetter);
        Scene scene = new Scene(map, window, labels, typesetter, gallery, kept);
        GroundPainter ground = new GroundPainter(scene, () -> both(CoverWashes.of(scene), RealmPainter.washes(scene)));
        Box field = FramePainter.field(map);
        List<Supplier<Drawing.Group>> groups = new ArrayList<>(List.of(
                () -> new Drawing.Group(PAPER, null, both(List.of(ground.paint()), RealmPainter.ribbons(scene)))));
        BiConsumer<LayerId, Supplier<List<Mark>>> add = (layer, painter) -> {
            if (map.shows(layer))
                groups.add(() -> new Drawing.Group(
                        layer.keyword(), layer.compareTo(LayerId.FURNITURE) < 0 ? field : null, painter.get()));
        };
        boolean bordersOnTop = map.style().manner().bordersOnTop();
        // A flat colour for woods lies under the lines, as a wash does.
        boolean coverBelow = map.style().manner().forests() == Manner.Forests.TINT;
        Runnable cover = () -> add.accept(LayerId.LAND_COVER, () -> CoverPainter.paint(scene, ground::underfoot));
        if (coverBelow) cover.run();
        add.accept(LayerId.ELEVATION, () -> both(TonePainter.paint(scene), ContourPainter.paint(scene)));
        if (!bordersOnTop) add.accept(LayerId.REALMS, () -> RealmPainter.paint(scene));
        add.accept(LayerId.RIVERS, () -> RiverPainter.paint(scene));
        add.accept(
                LayerId.COASTLINE,
                () -> both(
                        both(SeaPainter.paint(scene), Cliffs.paint(scene)),
                        both(CoastPainter.paint(scene), SeaPainter.floes(scene))));
        add.accept(LayerId.BARRIER_ISLANDS, () -> BarrierPainter.paint(scene));
        if (!coverBelow) cover.run();
        if (bordersOnTop) add.accept(LayerId.REALMS, () -> RealmPainter.paint(scene));
        add.accept(LayerId.PLACES, () -> both(WayPainter.paint(scene), PlacePainter.paint(scene)));
        PlayGrid.of(map)
                .ifPresent(grid -> groups.add(() -> new Drawing.Group(GRID, field, GridPainter.paint(scene, grid))));
        if (map.campaign().veiled()) groups.add(() -> new Drawing.Group(VEIL, field, Veil.paint(scene)));
        add.accept(
                LayerId.FURNITURE,
                () -> both(
                        Graticule.paint(scene),
                        both(
                                both(FramePainter.paint(scene), InsetPainter.frames(scene)),
                                FurniturePainter.paint(scene))));
        List<Ornament> insets = map.furniture().items().stream()
                .filter(piece -> piece.inset() != null && map.shows(LayerId.FURNITURE))
                .toList();
        insets.forEach(piece -> groups.add(
                () -> InsetPainter.group(1 + insets.indexOf(piece), piece, scene, new Draughtsman(typesetter)::draw)));
        add.accept(LayerId.LABELS, () -> LabelPainter.withHalos(labels, scene));
        return new Drawing(
                map.sheet().bounds(),
                Parallel.map(groups, Supplier::get),
                labels.stream()
                        .flatMap(label -> label.text().warnings().stream())
                        .distinct()
                        .toList(),
                scene.owners());
    }

    private static <T> List<T> both(List<T> under, List<T> over) {
        return Stream.concat(under.stream(), over.stream()).toList();
    }

    /** Boxes outside which the two maps are drawn alike. */
    public List<Box> damage(MapDocument before, MapDocument after) {
        return Damage.between(before, after, typesetter);
    }
}
