package strandline.edit.memory;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.ItemLayer;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightField;
import strandline.document.labels.Label;
import strandline.document.memory.EditRecord;
import strandline.edit.ListedEdit;
import strandline.generate.EditNeighbourhood;
import strandline.geometry.Box;

/** Writes down what each hand edit changed, as an {@link EditRecord}. */
public final class EditRecorder {
    /** An older edit can still be removed, but what it displaced is then only repaired or woken. */
    private static final int MOST_ENTRIES = 300;

    /** Around a name's middle, which is all that a label's bounds hold. */
    private static final double LETTERING_MM = 20;

    private EditRecorder() {}

    /**
     * @param edited the map with the edit made, but not yet followed
     */
    public static MapDocument recorded(MapDocument before, MapDocument edited, MapDocument after) {
        List<ItemId> edits = listedAs(before, edited);
        Map<ItemId, Item<?>> old = remembered(before);
        // Sowing again would not bring back a symbol that was itself moved or deleted.
        Set<ItemId> own = Set.copyOf(edits);
        before.landCover().items().stream()
                .filter(item -> own.contains(item.id()))
                .forEach(item -> old.put(item.id(), item));
        Map<ItemId, Item<?>> now = remembered(after);
        List<Item<?>> was = old.values().stream()
                .filter(item -> !item.equals(now.get(item.id())))
                .toList();
        List<ItemId> made = Stream.concat(
                        now.keySet().stream().filter(id -> !old.containsKey(id)),
                        strokes(after).filter(id -> strokes(before).noneMatch(id::equals)))
                .toList();
        Box zone = zone(before, after, old, now);
        if (edits.isEmpty()) return staledWithin(zone, after);
        Set<ItemId> known = before.knownIds();
        HeightField draft = before.elevation().unedited();
        EditRecord editRecord = new EditRecord(
                edits,
                zone,
                false,
                was,
                made,
                made.stream().filter(before.memory()::isDormant).toList(),
                before.elevation().edits().stream()
                        .filter(stroke -> !after.elevation().edits().contains(stroke))
                        .toList(),
                draft.lattice().equals(after.elevation().unedited().lattice())
                                && !before.land().isEmpty()
                        ? draft.differences(after.elevation().unedited()).stream()
                                .map(box -> HeightField.of(
                                        draft.grid(draft.lattice().window(box)), draft.step()))
                                .toList()
                        : List.of(),
                after.featureInfo().changedSince(before.featureInfo()).stream()
                        .filter(info -> known.contains(info.id()))
                        .map(info -> new EditRecord.InfoChange(before.info(info.id()), info))
                        .toList());
        List<EditRecord> all = new ArrayList<>(after.memory().editRecords());
        all.add(editRecord);
        return after.with(after.memory()
                .withEditRecords(all.subList(Math.max(0, all.size() - MOST_ENTRIES), all.size())));
    }

    /** After a change that is no hand edit, so that no entry can vouch for the ground it touched. */
    public static MapDocument staled(MapDocument before, MapDocument after) {
        return after.memory().editRecords().isEmpty()
                ? after
                : staledWithin(zone(before, after, remembered(before), remembered(after)), after);
    }

    private static MapDocument staledWithin(Box zone, MapDocument map) {
        return map.with(map.memory()
                .withEditRecords(map.memory().editRecords().stream()
                        .map(entry -> entry.zone().meets(zone) ? entry.staled() : entry)
                        .toList()));
    }

    /** After a change of recipes. What a rolled layer once held must not come back with the removal of an edit. */
    public static MapDocument redrafted(MapDocument before, MapDocument after, Set<LayerId> rolled) {
        boolean sameGround =
                before.elevation().unedited().equals(after.elevation().unedited());
        return after.with(after.memory()
                .withEditRecords(after.memory().editRecords().stream()
                        .map(entry -> entry.recalling(
                                entry.was().stream()
                                        .filter(item -> !rolled.contains(item.layer())
                                                || item.pinned()
                                                || entry.edits().contains(item.id()))
                                        .toList(),
                                sameGround ? entry.ground() : List.of()))
                        .toList()));
    }

    private static Map<ItemId, Item<?>> remembered(MapDocument map) {
        Map<ItemId, Item<?>> items = new LinkedHashMap<>();
        map.items().filter(item -> !item.isScattered()).forEach(item -> items.putIfAbsent(item.id(), item));
        return items;
    }

    private static Stream<ItemId> strokes(MapDocument map) {
        return map.elevation().edits().stream().map(HeightEdit::id);
    }

    private static Box zone(MapDocument before, MapDocument after, Map<ItemId, Item<?>> old, Map<ItemId, Item<?>> now) {
        Box items = Stream.concat(
                        old.values().stream().filter(item -> !item.equals(now.get(item.id()))),
                        now.values().stream().filter(item -> !item.equals(old.get(item.id()))))
                .map(item -> item.bounds().grown(LETTERING_MM))
                .reduce(Box.EMPTY, Box::union);
        Box zone = items.union(new EditNeighbourhood(before, after).bounds().grown(EditNeighbourhood.REACH_MM));
        return (zone.isEmpty() ? after.sheet().bounds() : zone).rounded();
    }

    /** The ids under which an edit is listed: its stroke, else what it added, else what it changed or deleted. */
    private static List<ItemId> listedAs(MapDocument before, MapDocument edited) {
        for (LayerId layer : List.of(LayerId.COASTLINE, LayerId.ELEVATION)) {
            Set<ItemId> old =
                    ListedEdit.each(before, layer).stream().map(ListedEdit::id).collect(Collectors.toSet());
            List<ItemId> fresh = ListedEdit.each(edited, layer).stream()
                    .map(ListedEdit::id)
                    .filter(id -> !old.contains(id))
                    .toList();
            if (!fresh.isEmpty()) return fresh;
        }
        List<Item<?>> touched = new ArrayList<>();
        for (LayerId layer : LayerId.values()) {
            Set<Item<?>> old =
                    before.layer(layer).items().stream().filter(Item::pinned).collect(Collectors.toSet());
            edited.layer(layer).items().stream()
                    .filter(item -> item.pinned()
                            && (!old.contains(item) || !before.info(item.id()).equals(edited.info(item.id()))))
                    .forEach(touched::add);
            if (edited.layer(layer) instanceof ItemLayer<?> items) {
                Set<Item<?>> gone = new HashSet<>(((ItemLayer<?>) before.layer(layer)).deleted());
                items.deleted().stream().filter(item -> !gone.contains(item)).forEach(touched::add);
            }
        }
        edited.labels().pinnedItems().stream()
                .filter(label -> label.feature() != null
                        && before.info(label.feature()).secretName()
                                != edited.info(label.feature()).secretName())
                .forEach(touched::add);
        List<Item<?>> added = touched.stream()
                .filter(item -> item.id().isByHand() && before.item(item.id()).isEmpty())
                .toList();
        // A label that only went along with its feature is no way to take the edit back.
        boolean renamed = touched.stream()
                .anyMatch(item -> !before.info(item.id())
                        .name()
                        .equals(edited.info(item.id()).name()));
        boolean lettering = renamed || touched.stream().allMatch(Label.class::isInstance);
        return (added.isEmpty()
                        ? touched.stream().filter(item -> lettering || !(item instanceof Label))
                        : added.stream())
                .map(Item::id)
                .distinct()
                .toList();
    }
}
