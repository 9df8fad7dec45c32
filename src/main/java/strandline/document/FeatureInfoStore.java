package strandline.document;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The names, notes and secrecy of a sheet's features, by id. A feature of which nothing is known has no entry. */
public record FeatureInfoStore(SortedMap<ItemId, FeatureInfo> byId) {
    public static final FeatureInfoStore EMPTY = new FeatureInfoStore(new TreeMap<>());

    public FeatureInfoStore {
        byId = Collections.unmodifiableSortedMap(new TreeMap<>(byId));
    }

    public FeatureInfo of(ItemId id) {
        FeatureInfo info = byId.get(id);
        return info == null ? FeatureInfo.none(id) : info;
    }

    public List<FeatureInfo> entries() {
        return List.copyOf(byId.values());
    }

    /** With these entries added or replaced; this very value if that changes nothing. */
    public FeatureInfoStore with(Collection<FeatureInfo> entries) {
        if (entries.stream().allMatch(info -> info.equals(of(info.id())))) return this;
        SortedMap<ItemId, FeatureInfo> changed = new TreeMap<>(byId);
        entries.forEach(
                info -> changed.compute(info.id(), (id, old) -> info.equals(FeatureInfo.none(id)) ? null : info));
        return new FeatureInfoStore(changed);
    }

    public FeatureInfoStore keeping(Predicate<ItemId> ids) {
        return with(byId.keySet().stream()
                .filter(ids.negate())
                .map(FeatureInfo::none)
                .toList());
    }

    /** The entries that turn an earlier store into this one. */
    public List<FeatureInfo> changedSince(FeatureInfoStore earlier) {
        return Stream.concat(byId.keySet().stream(), earlier.byId.keySet().stream())
                .distinct()
                .map(this::of)
                .filter(info -> !info.equals(earlier.of(info.id())))
                .toList();
    }
}
