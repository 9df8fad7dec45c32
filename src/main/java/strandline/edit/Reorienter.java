package strandline.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.elevation.ElevationLayer;
import strandline.document.furniture.FurniturePiece;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.document.sheet.Sheet;
import strandline.edit.cover.CoverStage;
import strandline.edit.labels.LabelStage;
import strandline.edit.paper.MapTurner;
import strandline.edit.paper.TurnedLayouts;
import strandline.geometry.Box;
import strandline.geometry.Orientation;
import strandline.geometry.Point;

/** Flips or turns a map, and then sets out again what must stay upright: scattered symbols, furniture and names. */
record Reorienter(LayerCatalogue catalogue, LayerScheduler scheduler) {
    MapDocument reoriented(MapDocument map, Orientation change) {
        if (map.isDetail()) throw new Refusal("A detail sheet flips and turns only with its parent.");
        if (change.equals(Orientation.UNCHANGED)) return map;
        MapTurner turner = MapTurner.of(map, change);
        MapDocument remembering = TurnedLayouts.recorded(map);
        MapDocument turned = change.keepsAxes()
                ? turner.of(remembering)
                : withoutNewItemsOutside(turner.of(widened(remembering, turner.groundNeeded())), map);
        MapDocument sown = map.locked().contains(LayerId.LAND_COVER)
                        || map.landCover().items().stream().noneMatch(Item::isScattered)
                ? turned
                : ((CoverStage) catalogue.stage(LayerId.LAND_COVER)).rescattered(turned);
        return TurnedLayouts.restored(sown)
                .map(restored -> scheduler.followed(restored, restored, List.of(LayerId.LABELS)))
                .orElseGet(() -> lettered(furnished(sown, change), map));
    }

    private MapDocument widened(MapDocument map, Box ground) {
        ElevationLayer old = map.elevation();
        Box cover = ground.grown(Sheet.OVERHANG_MM);
        MapDocument before = map.in(map.world())
                .with(new ElevationLayer(
                        old.recipe(),
                        old.unedited().reframed(Point.ZERO, cover),
                        old.edits(),
                        old.heights().reframed(Point.ZERO, cover)));
        return scheduler.repapered(before, before.in(before.world().including(ground)));
    }

    /** Widening also fills corners that the turn then leaves outside the world. */
    private static MapDocument withoutNewItemsOutside(MapDocument turned, MapDocument original) {
        Set<ItemId> known = original.knownIds();
        Box extent = turned.world().extent();
        return turned.without(turned.items()
                .filter(item -> !(item instanceof Label)
                        && !item.bounds().meets(extent)
                        && (item.isScattered() || !known.contains(item.id())))
                .map(Item::id)
                .collect(Collectors.toSet()));
    }

    /** A piece that is mirrored covers the same ground. One that is turned and stays upright does not, so it is placed again. */
    private MapDocument furnished(MapDocument map, Orientation change) {
        if (change.turn() % 180 == 0 || map.locked().contains(LayerId.FURNITURE)) return map;
        List<FurniturePiece> pieces = map.furniture().recipe().drawnOnly()
                ? map.furniture().items()
                : catalogue.stage(LayerId.FURNITURE).reroll(map).furniture().items().stream()
                        .filter(piece -> map.furniture().find(piece.id()).isPresent())
                        .toList();
        return scheduler.repapered(map.withItems(LayerId.FURNITURE, pieces), LayerId.FURNITURE);
    }

    private MapDocument lettered(MapDocument map, MapDocument original) {
        List<Label> attached = new ArrayList<>();
        for (Label label : map.labels().items()) {
            Item<?> feature = map.item(label.featureOrNone()).orElse(null);
            if (!(feature instanceof FurniturePiece || feature instanceof PlaceItem.Place)) continue;
            // It stays on the same side of its symbol, since that has not turned.
            original.labels()
                    .find(label.id())
                    .ifPresent(was -> original.item(feature.id()).ifPresent(stood -> {
                        if (!(feature instanceof PlaceItem.Place place
                                && place.type().isLong()))
                            attached.add(was.shifted(feature.bounds()
                                    .centre()
                                    .minus(stood.bounds().centre())));
                    }));
        }
        MapDocument carried = map.withAll(attached);
        if (map.locked().contains(LayerId.LABELS)) return carried;
        return scheduler.repapered(
                ((LabelStage) catalogue.stage(LayerId.LABELS))
                        .placedAgain(carried)
                        .map(),
                LayerId.LABELS);
    }
}
