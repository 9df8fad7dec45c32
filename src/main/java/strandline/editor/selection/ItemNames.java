package strandline.editor.selection;

import strandline.document.Item;
import strandline.document.MapDocument;
import strandline.document.labels.Label;

/** What the canvas calls a thing. */
public final class ItemNames {
    private ItemNames() {}

    /** Empty if it has none. */
    public static String name(MapDocument map, Item<?> item) {
        return item instanceof Label label ? label.name() : map.info(item.id()).plainName();
    }

    /** Such as "Halon" or "the road". */
    static String inASentence(MapDocument map, Item<?> item) {
        String name = name(map, item);
        return name.isEmpty() ? "the " + item.noun() : name;
    }
}
