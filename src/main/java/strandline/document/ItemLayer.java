package strandline.document;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import strandline.geometry.Point;

/**
 * A layer of separate items.
 *
 * @param deleted what the mapmaker removed, kept so that it does not return unasked and can be restored
 */
public record ItemLayer<T extends Item<T>>(LayerRecipe recipe, List<T> items, List<T> deleted) implements Layer {
    public ItemLayer {
        items = List.copyOf(items);
        deleted = List.copyOf(deleted);
    }

    public static <T extends Item<T>> ItemLayer<T> empty(LayerRecipe recipe) {
        return new ItemLayer<T>(recipe, List.of(), List.of());
    }

    @Override
    public ItemLayer<T> withRecipe(LayerRecipe other) {
        return new ItemLayer<>(other, items, deleted);
    }

    public ItemLayer<T> withItems(List<? extends T> others) {
        return items.equals(others) ? this : new ItemLayer<>(recipe, List.<T>copyOf(others), deleted);
    }

    @Override
    @SuppressWarnings("unchecked") // The document checks that a layer's items belong on it.
    public ItemLayer<T> holding(List<? extends Item<?>> others) {
        return withItems((List<T>) others);
    }

    public Optional<T> find(ItemId id) {
        return items.stream().filter(item -> item.id().equals(id)).findFirst();
    }

    public <S extends T> List<S> all(Class<S> type) {
        return items.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public <S extends T> Optional<S> find(ItemId id, Class<S> type) {
        return find(id).filter(type::isInstance).map(type::cast);
    }

    public List<T> pinnedItems() {
        return items.stream().filter(Item::pinned).toList();
    }

    public boolean wasDeleted(ItemId id) {
        return deleted.stream().anyMatch(item -> item.id().equals(id));
    }

    /** Adds the item, or replaces the one with its id. */
    public ItemLayer<T> with(T item) {
        List<T> changed = new ArrayList<>(items);
        changed.replaceAll(old -> old.id().equals(item.id()) ? item : old);
        if (find(item.id()).isEmpty()) changed.add(item);
        return withItems(changed);
    }

    public ItemLayer<T> without(ItemId id) {
        return withItems(items.stream().filter(item -> !item.id().equals(id)).toList());
    }

    public ItemLayer<T> delete(ItemId id) {
        return new ItemLayer<>(
                recipe,
                without(id).items,
                Stream.concat(deleted.stream(), find(id).stream()).toList());
    }

    public ItemLayer<T> restore(ItemId id) {
        List<T> back = deleted.stream().filter(item -> item.id().equals(id)).toList();
        return new ItemLayer<>(
                recipe,
                Stream.concat(without(id).items.stream(), back.stream()).toList(),
                deleted.stream().filter(item -> !back.contains(item)).toList());
    }

    /** With nothing deleted that has one of these ids. */
    public ItemLayer<T> undeleting(Set<ItemId> ids) {
        return new ItemLayer<>(
                recipe,
                items,
                deleted.stream().filter(item -> !ids.contains(item.id())).toList());
    }

    public ItemLayer<T> shifted(Point by) {
        return new ItemLayer<>(
                recipe,
                items.stream().map(item -> item.shifted(by)).toList(),
                deleted.stream().map(item -> item.shifted(by)).toList());
    }

    /** As {@link Layer#differences}, keeping the items' type. */
    public List<T> differences(ItemLayer<T> other) {
        return inOnlyOne(items, other.items);
    }

    static <I> List<I> inOnlyOne(List<? extends I> one, List<? extends I> other) {
        if (one.equals(other)) return List.of();
        Set<I> mine = new HashSet<>(one);
        Set<I> theirs = new HashSet<>(other);
        return Stream.<I>concat(
                        one.stream().filter(item -> !theirs.contains(item)),
                        other.stream().filter(item -> !mine.contains(item)))
                .toList();
    }
}
