package strandline.document;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The lore of a sheet's features, by id. A feature of which nothing is known has no entry. */
public record Canon(SortedMap<String, Lore> byId) {
    public static final Canon EMPTY = new Canon(new TreeMap<>());

    public Canon {
        byId = Collections.unmodifiableSortedMap(new TreeMap<>(byId));
    }

    public Lore of(String id) {
        Lore lore = byId.get(id);
        return lore == null ? Lore.none(id) : lore;
    }

    public List<Lore> entries() {
        return List.copyOf(byId.values());
    }

    /** With these entries added or replaced; this very value if that changes nothing. */
    public Canon with(Collection<Lore> entries) {
        if (entries.stream().allMatch(lore -> lore.equals(of(lore.id())))) return this;
        SortedMap<String, Lore> changed = new TreeMap<>(byId);
        entries.forEach(lore -> changed.compute(lore.id(), (id, old) -> lore.equals(Lore.none(id)) ? null : lore));
        return new Canon(changed);
    }

    public Canon keeping(Predicate<String> ids) {
        return with(byId.keySet().stream().filter(ids.negate()).map(Lore::none).toList());
    }

    /** The entries that turn an earlier canon into this one. */
    public List<Lore> changedSince(Canon earlier) {
        return Stream.concat(byId.keySet().stream(), earlier.byId.keySet().stream())
                .distinct()
                .map(this::of)
                .filter(lore -> !lore.equals(earlier.of(lore.id())))
                .toList();
    }
}
