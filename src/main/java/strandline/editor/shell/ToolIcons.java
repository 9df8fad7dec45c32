package strandline.editor.shell;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.SVGPath;
import org.kordamp.ikonli.javafx.FontIcon;
import strandline.editor.storage.ResourceTable;
import strandline.editor.tools.Tool;

/** Makes the icon of a tool. The style sheet colours it by the tool's group. */
public final class ToolIcons {
    private static final Map<String, String[]> DRAWINGS = ResourceTable.rows(ToolIcons.class, "tool-icons.txt").stream()
            .collect(Collectors.toUnmodifiableMap(row -> row[0], row -> row));

    private ToolIcons() {}

    public static Node of(Tool.Card card) {
        String[] drawing = DRAWINGS.get(card.id());
        Pane icon = drawing == null
                ? new StackPane(new FontIcon(card.icon()))
                : new Pane(path(drawing[1], "tint"), path(drawing[1] + " " + drawing[2], "lines"));
        icon.getStyleClass().addAll("tool-icon", "group-" + card.group().name().toLowerCase(Locale.ROOT));
        return icon;
    }

    private static SVGPath path(String content, String styleClass) {
        SVGPath path = new SVGPath();
        path.setContent(content.strip());
        path.getStyleClass().add(styleClass);
        return path;
    }
}
