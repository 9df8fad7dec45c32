package strandline.editor;

import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.beans.binding.Bindings;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import strandline.editor.selection.SelectionActions;
import strandline.editor.session.MapSession;
import strandline.editor.tools.ActiveTool;
import strandline.editor.viewport.Viewport;
import strandline.geometry.Point;

/** The commands on the selection, in the Edit menu and the map's context menu alike. */
final class SelectionMenus {
    private final MapSession session;
    private final ActiveTool activeTool;

    SelectionMenus(MapSession session, ActiveTool activeTool) {
        this.session = session;
        this.activeTool = activeTool;
    }

    static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    void install(Menu edit, Viewport viewport) {
        edit.getItems().addAll(items(activeTool::paste));
        ContextMenu menu = new ContextMenu();
        viewport.setOnContextMenuRequested(event -> {
            Point at = viewport.camera().toSheet(new Point(event.getX(), event.getY()));
            menu.getItems()
                    .setAll(items(() -> activeTool.actions().paste(at)).stream()
                            .filter(item -> !item.isDisable())
                            .toList());
            menu.show(viewport.getScene().getWindow(), event.getScreenX(), event.getScreenY());
        });
    }

    private List<MenuItem> items(Runnable paste) {
        SelectionActions actions = activeTool.actions();
        BooleanSupplier any = () -> !session.selection().isEmpty();
        BooleanSupplier named = () -> !actions.named().isEmpty();
        return List.of(
                item("Rename", "F2", () -> session.selection().size() == 1, activeTool::renameSelection),
                item("New name", "", named, actions::newName),
                item("Hide label", "", named, () -> actions.hide(true)),
                item("Re-roll", "", actions::canReroll, actions::reroll),
                item("Back to automatic", "", actions::canRelease, actions::release),
                item("Show on the parent sheet", "", actions::canShowOnParent, actions::showOnParent),
                item("Copy", "Shortcut+C", any, actions::copy),
                item("Paste", "Shortcut+V", () -> true, paste),
                item("Duplicate", "Shortcut+D", any, actions::duplicate),
                item("Delete", "Delete", any, actions::delete),
                item("Select all", "Shortcut+A", () -> true, actions::selectAll));
    }

    private MenuItem item(String text, String keys, BooleanSupplier possible, Runnable action) {
        MenuItem item = item(text, action);
        if (!keys.isEmpty()) item.setAccelerator(KeyCombination.valueOf(keys));
        item.disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> !possible.getAsBoolean(),
                        session.selection(),
                        session.mapProperty(),
                        session.busyProperty()));
        return item;
    }
}
