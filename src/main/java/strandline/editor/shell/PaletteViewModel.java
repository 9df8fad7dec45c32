package strandline.editor.shell;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import strandline.editor.tools.Tool;

/** The palette's buttons. Tools that are sides of one another, such as the land and water brushes, share a button. */
public final class PaletteViewModel {
    private final ObjectProperty<Tool> active;
    private final Map<Tool.Group, List<Slot>> groups = new LinkedHashMap<>();
    private String lastSide = "";

    /** One button, and its tool or the tools that are its sides. */
    public record Slot(String name, List<Tool> tools) {
        public Tool.Card card() {
            return tools.get(0).card();
        }
    }

    public PaletteViewModel(Map<String, List<Tool>> tools, ObjectProperty<Tool> active) {
        this.active = active;
        for (List<Tool> group : tools.values()) {
            Map<String, List<Tool>> byButton = group.stream()
                    .collect(Collectors.groupingBy(
                            PaletteViewModel::buttonName, LinkedHashMap::new, Collectors.toList()));
            groups.put(
                    group.get(0).card().group(),
                    byButton.entrySet().stream()
                            .map(entry -> new Slot(entry.getKey(), entry.getValue()))
                            .toList());
        }
        active.subscribe(tool -> {
            if (tool.card().side() != null) lastSide = sideName(tool);
        });
    }

    private static String buttonName(Tool tool) {
        Tool.Side side = tool.card().side();
        return side == null ? tool.card().name() : side.button();
    }

    static String sideName(Tool tool) {
        Tool.Side side = tool.card().side();
        return side == null ? "" : side.name();
    }

    Map<Tool.Group, List<Slot>> groups() {
        return groups;
    }

    ObjectProperty<Tool> activeProperty() {
        return active;
    }

    /** Takes up a button's tool, on the side that was last in use. */
    void choose(Slot slot) {
        active.set(slot.tools().stream()
                .filter(tool -> sideName(tool).equals(lastSide))
                .findFirst()
                .orElse(slot.tools().get(0)));
    }

    /** The sides of the tool in hand; empty if it has none. */
    ObservableValue<List<Tool>> sides() {
        return active.map(tool -> groups.values().stream()
                .flatMap(List::stream)
                .map(Slot::tools)
                .filter(tools -> tools.size() > 1 && tools.contains(tool))
                .findFirst()
                .orElse(List.of()));
    }
}
