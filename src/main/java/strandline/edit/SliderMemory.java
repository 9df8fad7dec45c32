package strandline.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import strandline.document.LayerRecipe;
import strandline.document.MapDocument;
import strandline.document.memory.SettingsSnapshot;

/**
 * Lets a slider that is moved and put back give the map as it was. Fitting a map to new settings cannot be reversed:
 * heights are rounded, roads are laid round missing towns, and names step aside. So each change of settings leaves a
 * {@link SettingsSnapshot}, which is restored when those settings return. Any other change of the map ends the snapshots.
 */
record SliderMemory(RecipeSettings settings) {
    /** These two bound what snapshots add to a project's file. */
    private static final int MOST_SNAPSHOTS = 6;

    private static final int MOST_LARGE_SNAPSHOTS = 2;

    /** The map as it was under the recipes of {@code revised}, if it remembers that. */
    Optional<MapDocument> restored(MapDocument map, MapDocument revised) {
        return map.snapshots().stream()
                .filter(snapshot -> differences(snapshot, revised).isEmpty())
                .findFirst()
                .map(snapshot -> snapshot.restore(map));
    }

    /** The map after a change of settings, remembering the map before it and the most useful of that one's snapshots. */
    MapDocument recorded(MapDocument before, MapDocument after) {
        SettingsSnapshot latest = SettingsSnapshot.of(before, after);
        Set<String> moved = differences(latest, after);
        List<SettingsSnapshot> all = new ArrayList<>();
        for (SettingsSnapshot old : before.snapshots()) all.add(SettingsSnapshot.of(old.restore(before), after));
        all.add(latest);
        // A setting that changed no item, such as the grid's, needs no snapshot.
        all.removeIf(snapshot ->
                differences(snapshot, after).isEmpty() || (snapshot.layers().isEmpty() && !snapshot.isLarge()));

        // First where this slider's moves began, then the newest.
        Set<SettingsSnapshot> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        Stream<SettingsSnapshot> start = all.stream()
                .filter(snapshot -> moved.containsAll(differences(snapshot, after)))
                .limit(1);
        Stream<SettingsSnapshot> newestFirst =
                IntStream.range(0, all.size()).mapToObj(i -> all.get(all.size() - 1 - i));
        for (SettingsSnapshot snapshot : Stream.concat(start, newestFirst).toList()) {
            if (kept.size() < MOST_SNAPSHOTS
                    && (!snapshot.isLarge()
                            || kept.stream().filter(SettingsSnapshot::isLarge).count() < MOST_LARGE_SNAPSHOTS))
                kept.add(snapshot);
        }
        return after.withSnapshots(all.stream().filter(kept::contains).toList());
    }

    /** The settings that differ, as {@code LAYER.KEY}. One that a map predates counts as having its usual value. */
    private Set<String> differences(SettingsSnapshot snapshot, MapDocument map) {
        Set<String> keys = new HashSet<>();
        snapshot.recipes().forEach((layer, stored) -> {
            if (stored.equals(map.layer(layer).recipe())) return;
            LayerRecipe then = settings.revised(layer, stored, Map.of());
            LayerRecipe now = settings.revised(layer, map.layer(layer).recipe(), Map.of());
            now.settings().keySet().stream()
                    .filter(key -> now.differs(then, key))
                    .forEach(key -> keys.add(layer.keyword() + "." + key));
        });
        return keys;
    }
}
