package strandline.editor.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.kordamp.ikonli.javafx.FontIcon;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.places.PlaceType;
import strandline.editor.panels.SidePanel;
import strandline.editor.session.MapSession;
import strandline.editor.shell.ToolIcons;
import strandline.editor.storage.ResourceTable;
import strandline.editor.tools.ActiveTool;
import strandline.editor.tools.Tool;
import strandline.editor.tools.ToolSettings;
import strandline.generate.Parameter;
import strandline.style.CoverKind;

/** Lists what the search can find. It reads the menus, tools, tabs and generators themselves, so a new one needs no entry here. */
public record SearchSources(MapSession session, ActiveTool activeTool, SidePanel side, List<Menu> menus) {
    private static final List<String[]> SYNONYMS = ResourceTable.rows(SearchSources.class, "search-words.txt");

    /** Of two entries that fit equally well, the earlier comes first. */
    public List<SearchEntry> entries() {
        return Stream.of(
                        tools().map(this::tool),
                        menus.stream().flatMap(menu -> commands(menu, textOf(menu))),
                        tools().flatMap(this::kinds),
                        tabs(),
                        Arrays.stream(LayerId.values())
                                .filter(session.map()::has)
                                .flatMap(this::settings),
                        places())
                .flatMap(entries -> entries)
                .toList();
    }

    private Stream<Tool> tools() {
        return activeTool.groups().values().stream().flatMap(List::stream);
    }

    private SearchEntry tool(Tool tool) {
        Tool.Card card = tool.card();
        return new SearchEntry(
                card.name(),
                card.group().name() + ": " + card.hint(),
                card.keyName(),
                card.words(),
                () -> ToolIcons.of(card),
                () -> activeTool.activeProperty().set(tool));
    }

    /** What a tool can put on the map. */
    private Stream<SearchEntry> kinds(Tool tool) {
        ToolSettings settings = activeTool.settings();
        return switch (tool.card().id()) {
            case "place" ->
                Arrays.stream(PlaceType.values())
                        .filter(type -> !type.isLandmark())
                        .map(type ->
                                kind(tool, settings.place(), type, type.traits().importWords()));
            case "landmark" ->
                Arrays.stream(PlaceType.values())
                        .filter(PlaceType::isLandmark)
                        .map(type -> kind(
                                tool, settings.landmark(), type, type.traits().importWords()));
            case "paint-cover" -> Arrays.stream(CoverKind.values()).map(kind -> kind(tool, settings.cover(), kind, ""));
            default -> Stream.empty();
        };
    }

    private <K extends Enum<K>> SearchEntry kind(Tool tool, ObjectProperty<K> setting, K kind, String words) {
        Tool.Card card = tool.card();
        return new SearchEntry(
                Keyword.title(kind),
                "Add one with the " + card.name() + " tool",
                card.keyName(),
                card.name() + " " + words,
                () -> ToolIcons.of(card),
                () -> {
                    activeTool.activeProperty().set(tool);
                    setting.set(kind);
                });
    }

    private Stream<SearchEntry> commands(Menu menu, String path) {
        return menu.getItems().stream()
                .filter(item -> !item.isDisable() && !(item instanceof SeparatorMenuItem))
                .flatMap(item -> {
                    if (item instanceof Menu inner) return commands(inner, path + " › " + textOf(inner));
                    String keys = item.getAccelerator() == null
                            ? ""
                            : item.getAccelerator().getDisplayText();
                    return Stream.of(entry(textOf(item), path, keys, "mdi2c-chevron-right", () -> {
                        if (item instanceof CheckMenuItem check) check.setSelected(!check.isSelected());
                        if (item instanceof RadioMenuItem radio) radio.setSelected(true);
                        item.fire();
                    }));
                });
    }

    private static String textOf(MenuItem item) {
        return item.isMnemonicParsing() ? item.getText().replaceAll("_(.)", "$1") : item.getText();
    }

    private Stream<SearchEntry> tabs() {
        return side.tabs().stream()
                .map(tab -> entry(tab.getText() + " tab", "Side panel", "", "mdi2d-dock-right", () -> side.show(tab)));
    }

    private Stream<SearchEntry> settings(LayerId layer) {
        String running = session.map().layer(layer).recipe().generator();
        Stream<SearchEntry> parameters = session.services().mapEditor().catalogue().generators(layer).stream()
                .filter(generator -> generator.name().equals(running))
                .<Parameter>flatMap(generator -> generator.parameters().stream())
                .map(parameter -> entry(
                        parameter.caption(),
                        layer.title() + " setting: " + parameter.help(),
                        "",
                        "mdi2t-tune-variant",
                        () -> side.showSetting(layer, parameter.name())));
        return Stream.concat(
                Stream.of(entry(
                        layer.title() + " layer",
                        "Side panel",
                        "",
                        "mdi2l-layers-outline",
                        () -> side.showLayer(layer))),
                parameters);
    }

    /** From the map as it is shown, so that the players' view gives no secret away. */
    private Stream<SearchEntry> places() {
        return session.shownProperty().get().labels().items().stream()
                .map(label -> new SearchEntry(
                        label.name(),
                        Keyword.title(label.role()) + " on the map",
                        "",
                        "",
                        () -> new FontIcon("mdi2m-map-marker-outline"),
                        () -> activeTool.find(label.id())));
    }

    private static SearchEntry entry(String title, String detail, String keys, String icon, Runnable action) {
        String words = SYNONYMS.stream()
                .filter(row -> title.startsWith(row[0]))
                .map(row -> row[1])
                .collect(Collectors.joining(" "));
        return new SearchEntry(title, detail, keys, words, () -> new FontIcon(icon), action);
    }
}
