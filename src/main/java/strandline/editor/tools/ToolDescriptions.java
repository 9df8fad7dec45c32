package strandline.editor.tools;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.input.KeyCode;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.editor.storage.ResourceTable;

/** Reads how each tool is presented from the table in tools.txt. */
final class ToolDescriptions {
    private ToolDescriptions() {}

    /** The cards by their ids, in the order of the palette. */
    static Map<String, Tool.Card> read() {
        Map<String, Tool.Card> cards = new LinkedHashMap<>();
        Map<String, String> firstOfButton = new HashMap<>();
        Tool.Group group = new Tool.Group("", "");
        for (String[] fields : ResourceTable.rows(ToolDescriptions.class, "tools.txt")) {
            if (fields[0].startsWith("["))
                group = new Tool.Group(
                        fields[0].replaceAll("[\\[\\]]", ""),
                        optional(fields, 1).replace("]", ""));
            else cards.put(fields[0], card(fields, group, firstOfButton));
        }
        return cards;
    }

    private static String optional(String[] fields, int column) {
        return column < fields.length ? fields[column] : "";
    }

    private static Tool.Card card(String[] fields, Tool.Group group, Map<String, String> firstOfButton) {
        Set<Tool.Option> options = Arrays.stream(fields[5].split(" ", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> Keyword.parse(Tool.Option.class, "option", word))
                .collect(Collectors.toSet());
        String[] side = optional(fields, 8).split("/", -1);
        return new Tool.Card(
                fields[0],
                fields[1],
                fields[2].isEmpty() ? null : KeyCode.getKeyCode(fields[2]),
                fields[3],
                fields[6],
                fields[4].isEmpty() ? null : LayerId.parse(fields[4]),
                options,
                group,
                optional(fields, 7),
                side.length == 2
                        ? new Tool.Side(side[0], side[1], firstOfButton.computeIfAbsent(side[0], button -> fields[0]))
                        : null);
    }
}
