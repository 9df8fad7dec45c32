package strandline.io.export;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import strandline.common.Scalars;
import strandline.document.FeatureInfo;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.edits.MapEdit;
import strandline.document.furniture.FurniturePiece;
import strandline.document.places.PlaceItem;
import strandline.document.sheet.Sheet;
import strandline.draw.Drawing;
import strandline.draw.DrawingBuilder;
import strandline.draw.InsetPainter;
import strandline.edit.MapEditor;
import strandline.edit.players.HiddenItems;
import strandline.edit.players.PlayersView;
import strandline.geometry.Box;
import strandline.style.LabelRole;

/**
 * Which part of a map to write.
 *
 * @param player leaves out secrets, the referee's notes, and what is unexplored
 * @param region a part of the sheet to make into a map of its own
 * @param enlarge how many times larger than the sheet the output is
 * @param layers the only layers to draw, on transparency; empty for all
 * @param hideGrid leaves the grid's lines out, while pixels are still counted by its cells
 */
public record ExportExtent(boolean player, @Nullable Box region, double enlarge, Set<String> layers, boolean hideGrid) {
    public static final ExportExtent WHOLE = new ExportExtent(false, null, 1, Set.of(), false);

    public ExportExtent {
        if (!(enlarge >= 0.04 && enlarge <= 20)) throw new Refusal("A map can be enlarged from 0.04 to 20 times.");
        for (String layer : layers)
            if (!layerNames().contains(layer)) throw Keyword.unknown("layer", layer, layerNames());
        layers = Set.copyOf(layers);
    }

    public static List<String> layerNames() {
        return Stream.concat(Keyword.all(LayerId.class).stream(), Stream.of(DrawingBuilder.PAPER, DrawingBuilder.GRID))
                .toList();
    }

    public boolean isTransparent() {
        return !layers.isEmpty() && !layers.contains(DrawingBuilder.PAPER);
    }

    boolean draws(Drawing.Group group) {
        return (layers.isEmpty()
                        || layers.contains(
                                group.name().startsWith(InsetPainter.GROUP)
                                        ? LayerId.FURNITURE.keyword()
                                        : group.name())
                        || (group.name().equals(DrawingBuilder.VEIL) && !isTransparent()))
                && !(hideGrid && group.name().equals(DrawingBuilder.GRID));
    }

    /** The map as it is to be written. */
    public MapDocument of(MapDocument map, MapEditor mapEditor) {
        MapDocument part = region == null ? map : cropped(map, region, mapEditor);
        // Secrets go last, since cropping names whatever has no name.
        return !player
                ? part
                : PlayersView.view(
                        part.with(part.featureInfo()
                                .with(map.featureInfo().entries().stream()
                                        .filter(FeatureInfo::hidesName)
                                        .toList())),
                        HiddenItems.of(map));
    }

    public Sheet sheetOf(Sheet whole) {
        if (region == null) return whole;
        if (!whole.bounds().grown(0.01).contains(region) || region.shortSide() < Sheet.MIN_SIDE_MM) {
            throw new Refusal("A region must lie on the sheet and be at least " + Scalars.plain(Sheet.MIN_SIDE_MM)
                    + " mm each way.");
        }
        return new Sheet(region.width(), region.height(), whole.kilometresPerMm());
    }

    private static MapDocument cropped(MapDocument map, Box region, MapEditor mapEditor) {
        Box inner = region.grown(-8);
        // The furniture belongs to the new sheet, and names are free to move in from its edge.
        MapDocument loose = map.withLocked(Set.of())
                .with(
                        LayerId.FURNITURE,
                        map.furniture()
                                .withItems(map.furniture().items().stream()
                                        .filter(piece -> piece.kind() != FurniturePiece.Kind.LEGEND)
                                        .map(piece -> piece.withPin(false))
                                        .toList()))
                .with(
                        LayerId.PLACES,
                        map.places()
                                .withItems(map.places().items().stream()
                                        .filter(item -> item instanceof PlaceItem.Road
                                                ? item.bounds().meets(region)
                                                : inner.meets(item.bounds()))
                                        .toList()))
                .with(
                        LayerId.LABELS,
                        map.labels()
                                .withItems(map.labels().items().stream()
                                        .filter(label -> !label.pinned()
                                                || label.role() == LabelRole.TITLE
                                                || inner.meets(label.bounds()))
                                        .toList()));
        return mapEditor.apply(
                loose,
                new MapEdit.ExtendSheet(
                        -region.minX(),
                        -region.minY(),
                        region.maxX() - map.sheet().width(),
                        region.maxY() - map.sheet().height()));
    }
}
