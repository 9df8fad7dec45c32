package strandline.document.memory;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import strandline.common.JsonName;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** What a map holds but does not show: items that sleep, and what each hand edit changed. Both are oldest first. */
public record MapMemory(
        @JsonName("asleep") List<DormantItem> dormant,
        @JsonName("aftermaths") List<EditRecord> editRecords) {
    public static final MapMemory EMPTY = new MapMemory(List.of(), List.of());

    public MapMemory {
        dormant = List.copyOf(dormant);
        editRecords = List.copyOf(editRecords);
    }

    public boolean isDormant(ItemId id) {
        return dormant.stream()
                .anyMatch(dormant -> dormant.cause() != DormantItem.Cause.PAPER
                        && dormant.item().id().equals(id));
    }

    /** Whether an item stands just where it was put on this very paper. */
    public boolean wasPlacedFor(Item<?> item, Box paper) {
        return dormant.contains(new DormantItem(item, DormantItem.Cause.PAPER, paper.rounded()));
    }

    /** The sleepers of one type and cause, the last to fall asleep first. */
    public <T> List<T> dormant(Class<T> type, DormantItem.Cause cause) {
        List<T> found = new ArrayList<>();
        for (DormantItem dormant : dormant)
            if (dormant.cause() == cause && type.isInstance(dormant.item())) found.add(0, type.cast(dormant.item()));
        return found;
    }

    public MapMemory withDormant(List<DormantItem> others) {
        return others.equals(dormant) ? this : new MapMemory(others, editRecords);
    }

    public MapMemory withEditRecords(List<EditRecord> others) {
        return others.equals(editRecords) ? this : new MapMemory(dormant, others);
    }

    public MapMemory makingDormant(Collection<? extends Item<?>> items, DormantItem.Cause cause) {
        return withDormant(Stream.concat(
                        dormant.stream(), items.stream().map(item -> new DormantItem(item, cause, null)))
                .toList());
    }

    public MapMemory forgetting(Predicate<DormantItem> gone) {
        return withDormant(dormant.stream().filter(gone.negate()).toList());
    }

    public MapMemory shifted(Point by) {
        return new MapMemory(
                dormant.stream().map(dormant -> dormant.shifted(by)).toList(),
                editRecords.stream().map(editRecord -> editRecord.shifted(by)).toList());
    }
}
