package strandline.editor.search;

import java.util.function.Supplier;
import javafx.scene.Node;

/**
 * Something that the search can find and do.
 *
 * @param detail where or what it is, shown beside the title
 * @param keys its shortcut; empty if it has none
 * @param words more words to find it by
 */
public record SearchEntry(
        String title, String detail, String keys, String words, Supplier<Node> icon, Runnable action) {}
