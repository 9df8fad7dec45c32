package strandline.edit.sheets;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import strandline.document.Item;
import strandline.document.ItemLayer;
import strandline.document.Kept;
import strandline.document.LayerId;
import strandline.document.Lens;
import strandline.document.MapDocument;
import strandline.document.MapEdit;
import strandline.document.Memory;
import strandline.document.ProjectSheet;
import strandline.document.Sheet;
import strandline.document.coastline.Landform;
import strandline.document.cover.Cover;
import strandline.document.elevation.ElevationLayer;
import strandline.document.furniture.Inset;
import strandline.document.furniture.Ornament;
import strandline.document.labels.Label;
import strandline.edit.Cartographer;
import strandline.generate.furniture.Furnisher;
import strandline.geometry.Scalars;
import strandline.style.AssetStore;

/** Makes the small copy of a detail that is set on its parent. It is lettered afresh, and has only what there is room for. */
record Insets(Cartographer cartographer) {
    static List<Ornament> on(MapDocument map) {
        return map.furniture().items().stream()
                .filter(piece -> piece.inset() != null)
                .toList();
    }

    /** The piece with its copy made again, if the detail has changed. */
    Ornament refreshed(Ornament piece, ProjectSheet detail) {
        Inset old = Objects.requireNonNull(piece.inset());
        return old.source() == Checksums.of(detail.map())
                        && old.region().equals(detail.outline().orElseThrow().rounded())
                ? piece
                : piece.showing(of(detail, piece.size()));
    }

    Inset of(ProjectSheet detail, double width) {
        MapDocument map = detail.map();
        Lens lens = map.lens().orElseThrow();
        Kept kept = new Kept(map);
        Set<String> slight = map.items()
                .filter(item -> item instanceof Ornament
                        || item instanceof Label
                        || (lens.isLesser(item.id())
                                && !kept.isTouched(item)
                                && !(item instanceof Cover.Stand)
                                && !(item instanceof Landform form && form.isShape())))
                .map(Item::id)
                .collect(Collectors.toSet());
        MapDocument bare = map.without(slight)
                .withLocked(Set.of())
                .with(Memory.EMPTY)
                .with(map.sheet().withUnderlay(null));
        bare = bare.with(
                LayerId.FURNITURE,
                ItemLayer.empty(cartographer.recipe(
                        LayerId.FURNITURE,
                        map.furniture().recipe(),
                        Map.of(
                                Furnisher.FRAME.name(),
                                "none",
                                Furnisher.GRID.name(),
                                "none",
                                Furnisher.GRATICULE.name(),
                                "no"))));
        double factor = Math.max(
                1.1 * width / map.sheet().width(),
                (Sheet.MIN_SIDE_MM + 1) / map.sheet().bounds().shortSide());
        MapDocument small = cartographer.apply(
                bare,
                new MapEdit.FitSheet(
                        Scalars.plain(Scalars.rounded(factor * map.sheet().width())) + "x"
                                + Scalars.plain(
                                        Scalars.rounded(factor * map.sheet().height())) + "mm",
                        null));
        return new Inset(
                detail.id(),
                detail.outline().orElseThrow(),
                Checksums.of(map),
                small.with(small.style().with(AssetStore.EMPTY))
                        .with(Memory.EMPTY)
                        .with(new ElevationLayer(
                                small.elevation().recipe(),
                                null,
                                List.of(),
                                small.elevation().heights())));
    }
}
