package strandline.edit.memory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightEdit;
import strandline.document.elevation.HeightField;
import strandline.document.memory.EditRecord;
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
     * Adds the record of a hand edit.
     *
     * @param touched what the edit's handler says that it touched
     * @param after the map once every layer has followed the edit
     */
    public static MapDocument recorded(MapDocument before, List<ItemId> touched, MapDocument after) {
        Map<ItemId, Item<?>> old = remembered(before);
        // Sowing again would not bring back a symbol that was itself moved or deleted.
        Set<ItemId> own = Set.copyOf(touched);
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
        if (touched.isEmpty()) return staledWithin(zone, after);
        Set<ItemId> known = before.knownIds();
        HeightField draft = before.elevation().unedited();
        EditRecord editRecord = new EditRecord(
                touched,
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

    /** After a change that is no hand edit, marks the records there as out of date. */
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
}
