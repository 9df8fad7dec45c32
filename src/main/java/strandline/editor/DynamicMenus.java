package strandline.editor;

import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import strandline.editor.session.ProjectSwitcher;
import strandline.editor.storage.UserSettings;
import strandline.editor.tools.ActiveTool;

/** The menus whose items are not in the layout. */
final class DynamicMenus {
    private DynamicMenus() {}

    static void recent(Menu recentMenu, UserSettings settings, ProjectSwitcher switcher) {
        Runnable listRecent = () -> {
            recentMenu
                    .getItems()
                    .setAll(settings.recent().stream()
                            .map(path -> SelectionMenus.item(path.toString(), () -> switcher.open(path)))
                            .toList());
            recentMenu.setDisable(settings.recent().isEmpty());
        };
        settings.recent().subscribe(listRecent);
        listRecent.run();
    }

    static void tools(Menu toolsMenu, ActiveTool activeTool) {
        activeTool
                .groups()
                .forEach((title, tools) -> toolsMenu
                        .getItems()
                        .add(new Menu(
                                title,
                                null,
                                tools.stream()
                                        .map(tool -> SelectionMenus.item(
                                                tool.card().nameAndKey(),
                                                () -> activeTool
                                                        .activeProperty()
                                                        .set(tool)))
                                        .toArray(MenuItem[]::new))));
    }
}
