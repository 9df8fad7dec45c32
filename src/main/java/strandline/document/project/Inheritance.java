package strandline.document.project;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import strandline.document.ItemId;
import strandline.document.LayerId;
import strandline.document.LayerRecipe;

/**
 * What a detail last took from its parent. Against this, the parent's changes are told from the detail's own.
 *
 * @param tiles hashes of the parent's ground, square by square
 * @param source one hash of all the parent's features that the detail draws from
 * @param items the hash of each item as it was given, or {@link #UNKNOWN}
 * @param recipes the hash of each of the detail's recipes, which decide what minor features there are
 * @param settings the seeds and settings that it was given, by {@code LAYER.KEY}, and the {@link #WORLD} that it showed
 */
public record Inheritance(
        List<Integer> tiles,
        int source,
        Map<ItemId, Integer> items,
        Map<LayerId, Integer> recipes,
        Map<String, String> settings) {
    public static final Inheritance NOTHING = new Inheritance(List.of(), 0, Map.of(), Map.of(), Map.of());
    /** Stands for the hash of an item that a file of format 2 holds only as the detail has since changed it. */
    public static final int UNKNOWN = 0;

    public static final String WORLD = "world";

    public Inheritance {
        tiles = List.copyOf(tiles);
        items = Collections.unmodifiableMap(new TreeMap<>(items));
        recipes = Collections.unmodifiableMap(new TreeMap<>(recipes));
        settings = Collections.unmodifiableMap(new TreeMap<>(settings));
    }

    /** Text that changes when the first sheet gets a new coast, and not when that coast is adjusted. */
    public static String worldOf(Project project, ProjectSheet sheet) {
        LayerRecipe coast = project.rootOf(sheet).map().coastline().recipe();
        return String.join(
                " ",
                coast.generator(),
                coast.seed(),
                coast.settings().getOrDefault("template", ""),
                coast.settings().getOrDefault("start", ""));
    }

    public boolean isNothing() {
        return tiles.isEmpty();
    }

    public Inheritance with(ParentHashes parent) {
        return new Inheritance(parent.tiles(), parent.source(), items, parent.recipes(), settings);
    }

    /** With only some items, and nothing from which the parent's seeds could be read. */
    public Inheritance only(Set<ItemId> ids) {
        Map<ItemId, Integer> some = new TreeMap<>(items);
        some.keySet().retainAll(ids);
        return new Inheritance(List.of(0), 0, some, Map.of(), Map.of());
    }
}
