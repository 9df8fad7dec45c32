package strandline.edit.memory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.Refusal;
import strandline.document.edits.ItemEdit;
import strandline.document.elevation.ElevationLayer;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightField;
import strandline.document.labels.Label;
import strandline.document.memory.DormantItem;
import strandline.document.memory.EditRecord;
import strandline.document.memory.MapMemory;
import strandline.edit.LayerCatalogue;
import strandline.edit.LayerScheduler;
import strandline.edit.ListedEdit;

/** Takes back one listed hand edit, and with it whatever the {@link EditRecorder} says that it changed. */
public record EditRemover(LayerCatalogue catalogue, LayerScheduler scheduler) {
    public MapDocument remove(MapDocument map, ItemEdit.RemoveEdit remove, Consumer<MapDocument> early) {
        ItemId id = remove.id();
        LayerId layer = Arrays.stream(LayerId.values())
                .filter(each -> isListed(map, each, id))
                .findFirst()
                .orElseThrow(() -> new Refusal("The map has no hand edit with the id '" + id + "'."));
        map.requireUnlocked(layer);
        for (ItemId later : catalogue.stage(layer).dependents(map, id)) {
            if (isListed(map, layer, later))
                return remove(remove(map, new ItemEdit.RemoveEdit(later), early), remove, early);
        }
        List<EditRecord> entries = map.memory().editRecords().stream()
                .filter(entry -> entry.edits().contains(id))
                .toList();
        // Taking back a deletion brings the item back with the changes made to it before.
        boolean deletion = map.layer(layer) instanceof ItemLayer<?> items && items.wasDeleted(id);
        List<EditRecord> undone = deletion ? entries.subList(Math.max(0, entries.size() - 1), entries.size()) : entries;
        List<EditRecord> all = map.memory().editRecords();
        boolean exact = !undone.isEmpty() && undone.stream().allMatch(entry -> isExact(all, entry, undone));
        boolean stroke =
                !(map.layer(layer) instanceof ItemLayer) && map.item(id).isEmpty();
        MapDocument restored = map;
        // One edit may have left several strokes, on either layer that keeps them.
        for (LayerId stroked : List.of(LayerId.COASTLINE, LayerId.ELEVATION))
            for (ListedEdit entry : ListedEdit.each(map, stroked))
                if (map.item(entry.id()).isEmpty()
                        && (entry.id().equals(id)
                                || undone.stream().anyMatch(own -> own.edits().contains(entry.id()))))
                    restored = catalogue.stage(stroked).removeStroke(restored, entry.id(), exact);
        for (int i = undone.size() - 1; i >= 0; i--) restored = undone(restored, undone.get(i), exact);
        // What an older release or a forgotten entry left cannot be put back, only handed over to the generators.
        if (undone.isEmpty() && !stroke) restored = unrecorded(map, layer, id);
        if (!restored.land().equals(map.land())) early.accept(restored);
        if (!exact) return EditRecorder.staled(map, scheduler.followed(map, restored));
        MapDocument sown = scheduler.followed(map, restored, List.of(LayerId.ELEVATION, LayerId.LAND_COVER));
        return restored.with(sown.elevation())
                .withItems(
                        LayerId.LAND_COVER,
                        Stream.concat(
                                        restored.landCover().items().stream().filter(item -> !item.isScattered()),
                                        sown.landCover().items().stream().filter(Item::isScattered))
                                .toList());
    }

    private static boolean isListed(MapDocument map, LayerId layer, ItemId id) {
        return ListedEdit.each(map, layer).stream().anyMatch(entry -> entry.id().equals(id));
    }

    /** Whether all around it is still as the edit left it, so that putting back needs no repair. */
    private static boolean isExact(List<EditRecord> all, EditRecord entry, List<EditRecord> undone) {
        return !entry.stale()
                && all.subList(all.lastIndexOf(entry) + 1, all.size()).stream()
                        .noneMatch(
                                later -> !undone.contains(later) && later.zone().meets(entry.zone()));
    }

    /** A later entry must not bring back what the removed edit had done. */
    private static EditRecord without(EditRecord removed, EditRecord later) {
        if (!later.zone().meets(removed.zone())) return later;
        return later.recalling(
                later.was().stream()
                        .filter(item -> !removed.made().contains(item.id()))
                        .<Item<?>>map(item -> removed.was().stream()
                                .filter(old -> old.id().equals(item.id()))
                                .findFirst()
                                .orElse(item))
                        .toList(),
                later.ground());
    }

    private static MapDocument undone(MapDocument map, EditRecord entry, boolean exact) {
        List<EditRecord> all = new ArrayList<>(map.memory().editRecords());
        int index = all.lastIndexOf(entry);
        if (index < 0) return map;
        all.remove(index);
        all.subList(index, all.size()).replaceAll(later -> without(entry, later));
        Set<ItemId> handled = all.subList(index, all.size()).stream()
                .flatMap(later -> later.edits().stream())
                .collect(Collectors.toSet());
        Set<ItemId> surplus = map.memory().dormant().stream()
                .filter(dormant -> !exact && dormant.cause() == DormantItem.Cause.SURPLUS)
                .map(dormant -> dormant.item().id())
                .collect(Collectors.toSet());
        Predicate<Item<?>> free = item -> exact
                || !(handled.contains(item.id())
                        || surplus.contains(item.id())
                        || map.locked().contains(item.layer()));
        List<Item<?>> back = entry.was().stream().filter(free).toList();
        Set<ItemId> ids = back.stream().map(Item::id).collect(Collectors.toSet());
        // What has since become handwork of its own, or had a past, is only put to sleep.
        ProtectedItems protectedItems = new ProtectedItems(map);
        List<Item<?>> spared = map.items()
                .filter(item -> !item.isScattered()
                        && entry.made().contains(item.id())
                        && !entry.edits().contains(item.id())
                        && (entry.woke().contains(item.id())
                                || (!exact && !(item instanceof Label) && protectedItems.isTouched(item))))
                .toList();
        MapDocument restored = map.makingDormant(spared, DormantItem.Cause.GROUND)
                .without(Set.copyOf(entry.made()))
                .withAll(back);
        for (LayerId layer : LayerId.values())
            if (restored.layer(layer) instanceof ItemLayer<?> items
                    && items.deleted().stream().anyMatch(item -> ids.contains(item.id())))
                restored = restored.with(layer, items.undeleting(ids));
        MapMemory memory = restored.memory()
                .forgettingItems(item -> ids.contains(item.id())
                        || (entry.edits().contains(item.id()) && entry.made().contains(item.id())));
        return withGround(restored, entry)
                .with(memory.withEditRecords(all))
                .with(map.featureInfo()
                        .with(entry.infoChanges().stream()
                                .map(change ->
                                        change.reverted(map.info(change.was().id())))
                                .toList()));
    }

    private static MapDocument withGround(MapDocument map, EditRecord entry) {
        ElevationLayer layer = map.elevation();
        HeightField draft = layer.unedited();
        for (HeightField patch : entry.ground())
            if (draft.lattice().bounds().grown(0.01).contains(patch.lattice().bounds())
                    && patch.lattice().cell() == draft.lattice().cell()) draft = draft.with(patch.grid());
        Map<ItemId, HeightEdit> strokes = new LinkedHashMap<>();
        layer.edits().stream()
                .filter(stroke -> !entry.made().contains(stroke.id()))
                .forEach(stroke -> strokes.put(stroke.id(), stroke));
        entry.strokes().stream()
                .filter(old -> old.belongsToARiver() || strokes.containsKey(old.id()))
                .forEach(old -> strokes.put(old.id(), old));
        return map.with(layer.withDraft(draft).withEdits(List.copyOf(strokes.values())));
    }

    private static MapDocument unrecorded(MapDocument map, LayerId layer, ItemId id) {
        if (map.layer(layer) instanceof ItemLayer<?> items && items.wasDeleted(id)) {
            MapDocument restored = map.with(layer, items.restore(id));
            return map.labels().deleted().stream()
                    .filter(label -> id.equals(label.feature()))
                    .findFirst()
                    .map(label ->
                            restored.with(LayerId.LABELS, restored.labels().restore(label.id())))
                    .orElse(restored);
        }
        // A label that is taken away is named afresh when the labels follow.
        if (layer == LayerId.LABELS)
            return map.labels()
                    .find(id)
                    .map(Label::feature)
                    .map(feature -> map.with(map.info(feature).named("", false)))
                    .orElse(map)
                    .without(Set.of(id));
        if (!id.isByHand()) return map.with(map.item(id).orElseThrow().withPin(false));
        return map.without(Stream.concat(Stream.of(id), map.labelOf(id).map(Label::id).stream())
                .collect(Collectors.toSet()));
    }
}
