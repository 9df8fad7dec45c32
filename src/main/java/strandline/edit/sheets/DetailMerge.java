package strandline.edit.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.project.Inheritance;

/**
 * The three-way merge of a detail's items: what it last inherited, what it would inherit now, and what it holds. The
 * parent's changes are taken, except where they would replace the mapmaker's work on the detail.
 *
 * @param taken to add, or to put in place of those with their ids
 * @param inherited the hashes for the next merge
 */
record DetailMerge(List<Item<?>> taken, List<Item<?>> removed, Map<ItemId, Integer> inherited) {
    /** What the merge must be told about the sheet. */
    interface Rules {
        boolean isLocked(Item<?> held);

        boolean wasDeleted(Item<?> offered);

        boolean isNearAChange(Item<?> item);

        /** Whether an item stays although the parent's version has changed or gone. */
        boolean stays(Item<?> held, Optional<Item<?>> offered);

        /** Whether there is room for an item that the sheet lacks. */
        boolean admits(Item<?> offered);
    }

    static DetailMerge of(
            Map<ItemId, Integer> lastInherited,
            List<Item<?>> offered,
            List<Item<?>> held,
            ToIntFunction<Item<?>> hash,
            Rules rules) {
        Map<ItemId, Item<?>> heldById = new HashMap<>();
        held.forEach(item -> heldById.put(item.id(), item));
        Predicate<Item<?>> handwork = item -> rules.isLocked(item) || isChangedByHand(item, lastInherited, hash);
        Map<ItemId, Integer> inherited = new TreeMap<>(lastInherited);
        List<Item<?>> taken = new ArrayList<>();
        for (Item<?> item : offered) {
            Item<?> own = heldById.get(item.id());
            int now = hash.applyAsInt(item);
            if (Objects.equals(lastInherited.get(item.id()), Inheritance.UNKNOWN) && !rules.isNearAChange(item))
                inherited.put(item.id(), now);
            if (Objects.equals(inherited.get(item.id()), now) || rules.wasDeleted(item)) continue;
            if (own == null ? !rules.admits(item) : handwork.test(own) || rules.stays(own, Optional.of(item))) continue;
            taken.add(own != null && own.pinned() ? item.withPin(true) : item);
            inherited.put(item.id(), now);
        }
        Set<ItemId> offeredIds = offered.stream().map(Item::id).collect(Collectors.toSet());
        List<Item<?>> removed = new ArrayList<>();
        for (ItemId id : new TreeSet<>(lastInherited.keySet())) {
            Item<?> own = heldById.get(id);
            if (offeredIds.contains(id) || (own != null && (handwork.test(own) || rules.stays(own, Optional.empty()))))
                continue;
            inherited.remove(id);
            if (own != null) removed.add(own);
        }
        return new DetailMerge(taken, removed, inherited);
    }

    /** An item that was only named or described is pinned, but is still the parent's. */
    static boolean isChangedByHand(Item<?> held, Map<ItemId, Integer> lastInherited, ToIntFunction<Item<?>> hash) {
        return held.pinned() && !Objects.equals(lastInherited.get(held.id()), hash.applyAsInt(held));
    }
}
