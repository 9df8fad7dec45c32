package strandline.edit;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import strandline.document.Item;
import strandline.document.Kept;
import strandline.document.LayerId;
import strandline.document.Lore;
import strandline.document.MapDocument;
import strandline.document.Memory;
import strandline.document.Sleeper;
import strandline.document.labels.Label;

/** Keeps the list of sleepers true, so that a stage need only take an item away or put one back. */
public final class Slumber {
    /** Beyond this many, the oldest of which nothing is known are forgotten. */
    private static final int MOST_NAMELESS = 400;

    private static final int MOST_NAMES_TOLD = 4;

    private Slumber() {}

    /** What a stage took off its layer sleeps, and what it put there is awake. */
    static MapDocument after(LayerId layer, MapDocument before, MapDocument map) {
        if (before.layer(layer).items().equals(map.layer(layer).items())) return map;
        Set<String> awake = ids(map, layer);
        Memory memory = map.memory()
                .forgetting(sleeper -> sleeper.cause() != Sleeper.Cause.PAPER
                        && awake.contains(sleeper.item().id()));
        return map.with(memory.sleeping(
                before.layer(layer).items().stream()
                        .filter(item -> !item.isSown() && !awake.contains(item.id()) && !memory.isAsleep(item.id()))
                        .toList(),
                Sleeper.Cause.GROUND));
    }

    /** A layer's own dice end its sleepers too, unless they are kept. */
    static MapDocument afterDraft(LayerId layer, MapDocument map) {
        if (map.memory().asleep().isEmpty()) return map;
        Kept kept = new Kept(map);
        Set<String> awake = ids(map, layer);
        return map.with(map.memory()
                .forgetting(sleeper -> sleeper.item().layer() == layer
                        && (!kept.isTouched(sleeper.item())
                                || (sleeper.cause() != Sleeper.Cause.PAPER
                                        && awake.contains(sleeper.item().id())))));
    }

    /** A layer without its generated items, which sleep unless their dice have been rolled too. */
    static MapDocument unasked(LayerId layer, MapDocument map, boolean rolled) {
        Kept kept = new Kept(map);
        List<? extends Item<?>> generated = map.layer(layer).items().stream()
                .filter(item -> !kept.holds(item))
                .toList();
        return rolled
                ? map.without(generated.stream().map(Item::id).collect(Collectors.toSet()))
                : map.sleeping(generated, Sleeper.Cause.UNASKED);
    }

    /** The layer with those items back, if it has any. */
    static MapDocument asked(LayerId layer, MapDocument map) {
        Predicate<Sleeper> own = sleeper ->
                sleeper.cause() == Sleeper.Cause.UNASKED && sleeper.item().layer() == layer;
        return map.withAll(map.memory().asleep().stream()
                        .filter(own)
                        .<Item<?>>map(Sleeper::item)
                        .toList())
                .with(map.memory().forgetting(own));
    }

    private static Set<String> ids(MapDocument map, LayerId layer) {
        return map.layer(layer).items().stream()
                .filter(item -> !item.isSown())
                .map(Item::id)
                .collect(Collectors.toSet());
    }

    /** Forgets the sleepers that nobody could miss: labels of what is gone for good, and an excess of the nameless. */
    static MapDocument tidied(MapDocument map) {
        if (map.memory().asleep().isEmpty()) return map;
        Set<String> known = map.knownIds();
        Memory memory = map.memory()
                .forgetting(sleeper -> sleeper.item() instanceof Label label
                        && label.feature() != null
                        && !known.contains(label.feature())
                        && !label.pinned());
        List<Sleeper> nameless = memory.asleep().stream()
                .filter(sleeper -> !sleeper.item().pinned()
                        && !(sleeper.item() instanceof Label)
                        && map.lore(sleeper.item().id())
                                .equals(Lore.none(sleeper.item().id())))
                .toList();
        return map.with(memory.forgetting(
                new HashSet<>(nameless.subList(0, Math.max(0, nameless.size() - MOST_NAMELESS)))::contains));
    }

    /** A sentence on the named features that a change put to sleep or woke, if there are any. */
    public static Optional<String> told(MapDocument before, MapDocument after) {
        Set<String> was = showing(before);
        Set<String> now = showing(after);

        List<String> slept = names(
                after,
                was,
                id -> !now.contains(id)
                        && (after.memory().isAsleep(id) || after.item(id).isPresent()));
        List<String> woke = names(
                after,
                now,
                id -> !was.contains(id)
                        && !before.lore(id).name().isEmpty()
                        && (before.memory().isAsleep(id) || before.item(id).isPresent()));
        return Stream.of(listed("Put to sleep: ", slept), listed("Woke: ", woke))
                .flatMap(Optional::stream)
                .reduce((first, second) -> first + " " + second);
    }

    /** The named features that are on the paper. */
    private static Set<String> showing(MapDocument map) {
        return map.items()
                .filter(item -> !item.isSown()
                        && !map.lore(item.id()).name().isEmpty()
                        && (item.figure().meets(map.sheet().bounds())
                                || map.labelOf(item.id()).isPresent()))
                .map(Item::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Places first, since they are missed most. */
    private static List<String> names(MapDocument map, Set<String> ids, Predicate<String> wanted) {
        return ids.stream()
                .filter(wanted)
                .sorted(Comparator.comparing(id -> !id.startsWith("place")))
                .map(id -> map.lore(id).plainName())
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
