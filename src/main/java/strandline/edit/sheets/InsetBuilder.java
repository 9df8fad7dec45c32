package strandline.edit.sheets;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import strandline.common.Scalars;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.coastline.Landform;
import strandline.document.cover.CoverItem;
import strandline.document.edits.MapEdit;
import strandline.document.elevation.ElevationLayer;
import strandline.document.furniture.FurniturePiece;
import strandline.document.furniture.Inset;
import strandline.document.labels.Label;
import strandline.document.memory.MapMemory;
import strandline.document.project.ContentHasher;
import strandline.document.project.ProjectSheet;
import strandline.document.sheet.DetailTransform;
import strandline.document.sheet.Sheet;
import strandline.edit.MapEditor;
import strandline.generate.furniture.FurnitureGenerator;
import strandline.style.AssetStore;

/** Makes the small copy of a detail that is set on its parent. It is lettered afresh, and has only what there is room for. */
record InsetBuilder(MapEditor mapEditor, ContentHasher hasher) {
    static List<FurniturePiece> on(MapDocument map) {
        return map.furniture().items().stream()
                .filter(piece -> piece.inset() != null)
                .toList();
    }

    /** The piece with its copy made again, if the detail has changed. */
    FurniturePiece refreshed(FurniturePiece piece, ProjectSheet detail) {
        Inset old = Objects.requireNonNull(piece.inset());
        return old.source() == hasher.ofMap(detail.map())
                        && old.region().equals(detail.outline().orElseThrow().rounded())
                ? piece
                : piece.showing(of(detail, piece.size()));
    }

    Inset of(ProjectSheet detail, double width) {
        MapDocument map = detail.map();
        DetailTransform transform = map.detailTransform().orElseThrow();
        ProtectedItems protectedItems = new ProtectedItems(map);
        Set<ItemId> slight = map.items()
                .filter(item -> item instanceof FurniturePiece
                        || item instanceof Label
                        || (transform.isMinor(item.id())
                                && !protectedItems.isTouched(item)
                                && !(item instanceof CoverItem.Stand)
                                && !(item instanceof Landform form && form.isShape())))
                .map(Item::id)
                .collect(Collectors.toSet());
        MapDocument bare = map.without(slight)
                .withLocked(Set.of())
                .with(MapMemory.EMPTY)
                .with(map.sheet().withUnderlay(null));
        bare = bare.with(
                LayerId.FURNITURE,
                ItemLayer.empty(mapEditor.recipe(
                        LayerId.FURNITURE,
                        map.furniture().recipe(),
                        Map.of(
                                FurnitureGenerator.FRAME.name(),
                                "none",
                                FurnitureGenerator.GRID.name(),
                                "none",
                                FurnitureGenerator.GRATICULE.name(),
                                "no"))));
        double factor = Math.max(
                1.1 * width / map.sheet().width(),
                (Sheet.MIN_SIDE_MM + 1) / map.sheet().bounds().shortSide());
        MapDocument small = mapEditor.apply(
                bare,
                new MapEdit.FitSheet(
                        Scalars.plain(Scalars.rounded(factor * map.sheet().width())) + "x"
                                + Scalars.plain(
                                        Scalars.rounded(factor * map.sheet().height())) + "mm",
                        null));
        return new Inset(
                detail.id(),
                detail.outline().orElseThrow(),
                hasher.ofMap(map),
                small.with(small.style().with(AssetStore.EMPTY))
                        .with(MapMemory.EMPTY)
                        .with(new ElevationLayer(
                                small.elevation().recipe(),
                                null,
                                List.of(),
                                small.elevation().heights())));
    }
}
