package strandline.edit.memory;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.FeatureInfo;
import strandline.document.Item;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.ProtectedItems;
import strandline.document.labels.Label;
import strandline.document.memory.DormantItem;
import strandline.document.memory.MapMemory;

/** Keeps the list of dormant items up to date, so that a stage need only take an item away or put one back. */
public final class DormantItems {
    /** Beyond this many, the oldest of which nothing is known are forgotten. */
    private static final int MOST_NAMELESS = 400;

    private static final int MOST_NAMES_TOLD = 4;

    private DormantItems() {}

    /** What a stage took off its layer becomes dormant, and what it put there is dormant no longer. */
    public static MapDocument after(LayerId layer, MapDocument before, MapDocument map) {
        if (before.layer(layer).items().equals(map.layer(layer).items())) return map;
        Set<ItemId> awake = ids(map, layer);
        MapMemory memory =
                map.memory().forgetting(dormant -> awake.contains(dormant.item().id()));
        return map.with(memory.makingDormant(
                before.layer(layer).items().stream()
                        .filter(item ->
                                !item.isScattered() && !awake.contains(item.id()) && !memory.isDormant(item.id()))
                        .toList(),
                DormantItem.Cause.GROUND));
    }

    /** A new seed also ends the layer's dormant items and layouts, unless the mapmaker touched them. */
    public static MapDocument afterDraft(LayerId layer, MapDocument map) {
        if (map.memory().items().findAny().isEmpty()) return map;
        ProtectedItems protectedItems = new ProtectedItems(map);
        Set<ItemId> awake = ids(map, layer);
        return map.with(map.memory()
                .forgettingItems(item -> item.layer() == layer && !protectedItems.isTouched(item))
                .forgetting(dormant -> awake.contains(dormant.item().id())));
    }

    /** The layer with its generated items dormant. */
    public static MapDocument suspendingGenerated(LayerId layer, MapDocument map) {
        return map.makingDormant(generated(layer, map), DormantItem.Cause.UNASKED);
    }

    /** The layer without its generated items, dormant or not. */
    public static MapDocument discardingGenerated(LayerId layer, MapDocument map) {
        MapDocument forgotten = afterDraft(layer, map);
        return forgotten.without(
                generated(layer, forgotten).stream().map(Item::id).collect(Collectors.toSet()));
    }

    private static List<? extends Item<?>> generated(LayerId layer, MapDocument map) {
        ProtectedItems protectedItems = new ProtectedItems(map);
        return map.layer(layer).items().stream()
                .filter(item -> !protectedItems.holds(item))
                .toList();
    }

    /** The layer with its suspended items back; empty if it has none. */
    public static Optional<MapDocument> resumingGenerated(LayerId layer, MapDocument map) {
        Predicate<DormantItem> own = dormant ->
                dormant.cause() == DormantItem.Cause.UNASKED && dormant.item().layer() == layer;
        List<Item<?>> items = map.memory().dormant().stream()
                .filter(own)
                .<Item<?>>map(DormantItem::item)
                .toList();
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of(map.withAll(items).with(map.memory().forgetting(own)));
    }

    private static Set<ItemId> ids(MapDocument map, LayerId layer) {
        return map.layer(layer).items().stream()
                .filter(item -> !item.isScattered())
                .map(Item::id)
                .collect(Collectors.toSet());
    }

    /** Forgets the dormant items that nobody could miss: labels of what is gone for good, and an excess of the nameless. */
    public static MapDocument tidied(MapDocument map) {
        if (map.memory().items().findAny().isEmpty()) return map;
        Set<ItemId> known = map.knownIds();
        MapMemory memory = map.memory()
                .forgettingItems(item -> item instanceof Label label
                        && label.feature() != null
                        && !known.contains(label.feature())
                        && !label.pinned());
        List<DormantItem> nameless = memory.dormant().stream()
                .filter(dormant -> !dormant.item().pinned()
                        && !(dormant.item() instanceof Label)
                        && map.info(dormant.item().id())
                                .equals(FeatureInfo.none(dormant.item().id())))
                .toList();
        return map.with(memory.forgetting(
                new HashSet<>(nameless.subList(0, Math.max(0, nameless.size() - MOST_NAMELESS)))::contains));
    }

    /** A sentence on the named features that a change put to sleep or woke, if there are any. */
    public static Optional<String> told(MapDocument before, MapDocument after) {
        Set<ItemId> was = showing(before);
        Set<ItemId> now = showing(after);

        List<String> slept = names(
                after,
                was,
                id -> !now.contains(id)
                        && (after.memory().isDormant(id) || after.item(id).isPresent()));
        List<String> woke = names(
                after,
                now,
                id -> !was.contains(id)
                        && !before.info(id).name().isEmpty()
                        && (before.memory().isDormant(id) || before.item(id).isPresent()));
        return Stream.of(listed("Put to sleep: ", slept), listed("Woke: ", woke))
                .flatMap(Optional::stream)
                .reduce((first, second) -> first + " " + second);
    }

    /** The named features that are on the paper. */
    private static Set<ItemId> showing(MapDocument map) {
        return map.items()
                .filter(item -> !item.isScattered()
                        && !map.info(item.id()).name().isEmpty()
                        && (item.shape().meets(map.sheet().bounds())
                                || map.labelOf(item.id()).isPresent()))
                .map(Item::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Places first, since they are missed most. */
    private static List<String> names(MapDocument map, Set<ItemId> ids, Predicate<ItemId> wanted) {
        return ids.stream()
                .filter(wanted)
                .sorted(Comparator.comparing(id -> !id.kind().equals("place")))
                .map(id -> map.info(id).plainName())
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static Optional<String> listed(String opening, List<String> names) {
        int more = names.size() - MOST_NAMES_TOLD;
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of(opening
                        + String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMES_TOLD)))
                        + (more > 0 ? " and " + more + " more." : "."));
    }
}
