package strandline.document.memory;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import strandline.common.JsonName;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** What a map holds but does not show. Each list is oldest first. */
public record MapMemory(
        @JsonName("asleep") List<DormantItem> dormant,
        List<RememberedLayout> layouts,
        @JsonName("aftermaths") List<EditRecord> editRecords) {
    public static final MapMemory EMPTY = new MapMemory(List.of(), List.of(), List.of());

    public MapMemory {
        dormant = List.copyOf(dormant);
        layouts = List.copyOf(layouts);
        editRecords = List.copyOf(editRecords);
    }

    public boolean isDormant(ItemId id) {
        return dormant.stream().anyMatch(each -> each.item().id().equals(id));
    }

    /** Whether an item stands just where it was put on this very paper. */
    public boolean wasPlacedFor(Item<?> item, Box paper) {
        return layouts.contains(new RememberedLayout(item, paper));
    }

    /** The dormant items of one type and cause, newest first. */
    public <T> List<T> dormant(Class<T> type, DormantItem.Cause cause) {
        List<T> found = new ArrayList<>();
        for (DormantItem each : dormant)
            if (each.cause() == cause && type.isInstance(each.item())) found.add(0, type.cast(each.item()));
        return found;
    }

    /** All that can come back by itself: dormant items, and those of remembered layouts. */
    public Stream<Item<?>> items() {
        return Stream.concat(
                dormant.stream().map(DormantItem::item), layouts.stream().map(RememberedLayout::item));
    }

    public MapMemory withDormant(List<DormantItem> others) {
        return others.equals(dormant) ? this : new MapMemory(others, layouts, editRecords);
    }

    public MapMemory withLayouts(List<RememberedLayout> others) {
        return others.equals(layouts) ? this : new MapMemory(dormant, others, editRecords);
    }

    public MapMemory withEditRecords(List<EditRecord> others) {
        return others.equals(editRecords) ? this : new MapMemory(dormant, layouts, others);
    }

    /** With one layer's dormant items and layouts taken from another memory. */
    public MapMemory withLayerFrom(MapMemory other, LayerId layer) {
        MapMemory rest = forgettingItems(item -> item.layer() == layer);
        MapMemory own = other.forgettingItems(item -> item.layer() != layer);
        return withDormant(Stream.concat(rest.dormant.stream(), own.dormant.stream())
                        .toList())
                .withLayouts(Stream.concat(rest.layouts.stream(), own.layouts.stream())
                        .toList());
    }

    public MapMemory makingDormant(Collection<? extends Item<?>> items, DormantItem.Cause cause) {
        return withDormant(Stream.concat(dormant.stream(), items.stream().map(item -> new DormantItem(item, cause)))
                .toList());
    }

    /** Without some dormant items. */
    public MapMemory forgetting(Predicate<DormantItem> gone) {
        return withDormant(dormant.stream().filter(gone.negate()).toList());
    }

    /** Without some items, whether they are dormant or in a layout. */
    public MapMemory forgettingItems(Predicate<Item<?>> gone) {
        return forgetting(each -> gone.test(each.item()))
                .withLayouts(layouts.stream()
                        .filter(layout -> !gone.test(layout.item()))
                        .toList());
    }

    public MapMemory shifted(Point by) {
        return new MapMemory(
                dormant.stream().map(each -> each.shifted(by)).toList(),
                layouts.stream().map(layout -> layout.shifted(by)).toList(),
                editRecords.stream().map(record -> record.shifted(by)).toList());
    }
}
