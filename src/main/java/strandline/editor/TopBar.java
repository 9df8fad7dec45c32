package strandline.editor;

import java.util.List;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import strandline.document.LayerId;
import strandline.document.edits.MapEdit;
import strandline.document.labels.LabelEdit;
import strandline.editor.controls.ControlFactory;
import strandline.editor.dialogs.SheetDialog;
import strandline.editor.dialogs.TurnDialog;
import strandline.editor.help.FirstSteps;
import strandline.editor.help.ManualWindow;
import strandline.editor.panels.GridPopup;
import strandline.editor.panels.SidePanel;
import strandline.editor.search.SearchBox;
import strandline.editor.search.SearchEntry;
import strandline.editor.search.SearchSources;
import strandline.editor.search.SearchViewModel;
import strandline.editor.session.MapSession;
import strandline.editor.session.ProjectSwitcher;
import strandline.editor.shell.ToolPalette;
import strandline.editor.storage.UserSettings;
import strandline.editor.tools.ActiveTool;
import strandline.editor.viewport.Viewport;
import strandline.io.Services;

/** The menus and the buttons beside them, joined to what they do. */
final class TopBar {
    private final FileCommands files;
    private final SidePanel side;
    private final FirstSteps firstSteps;
    private final ManualWindow manual;
    private final SearchBox search;
    private final Stage stage;
    private final MapSession session;
    private final ProjectSwitcher switcher;
    private final Viewport viewport;
    private final UserSettings settings;
    private final ActiveTool activeTool;

    @FXML
    private MenuBar menuBar;

    @FXML
    private StackPane middle;

    @FXML
    private ToggleButton playersButton;

    @FXML
    private Button gridButton;

    @FXML
    private CheckMenuItem toolNamesItem;

    @FXML
    private Menu recentMenu;

    @FXML
    private Menu sampleMenu;

    @FXML
    private Menu editMenu;

    @FXML
    private Menu toolsMenu;

    @FXML
    private Menu mapMenu;

    @FXML
    private MenuItem findItem;

    @FXML
    private MenuItem searchItem;

    @FXML
    private MenuItem undoItem;

    @FXML
    private MenuItem redoItem;

    @FXML
    private MenuItem underlayItem;

    @FXML
    private CheckMenuItem darkItem;

    @FXML
    private CheckMenuItem playersItem;

    @FXML
    private MenuItem rerollItem;

    @FXML
    private Button undoButton;

    @FXML
    private Button redoButton;

    TopBar(FileCommands files, SidePanel side, FirstSteps firstSteps) {
        this.files = files;
        this.side = side;
        this.firstSteps = firstSteps;
        stage = files.stage();
        session = files.session();
        switcher = files.switcher();
        viewport = files.viewport();
        settings = files.settings();
        activeTool = files.activeTool();
        manual = new ManualWindow(session, stage);
        search = new SearchBox(new SearchViewModel(this::searchable), viewport);
    }

    private List<SearchEntry> searchable() {
        // The search lists the tools itself, with their icons and hints.
        return new SearchSources(
                        session, activeTool, side, menuBar.getMenus().filtered(menu -> !menu.equals(toolsMenu)))
                .entries();
    }

    Parent load(StackPane window) {
        Parent root = ControlFactory.load(this, "top-bar.fxml");
        new SelectionMenus(session, activeTool).install(editMenu, viewport);
        bindMenus();
        MenuShortcutSuspender.suspendWhileTyping(
                window.getScene(),
                Stream.of(editMenu, mapMenu)
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item -> !item.equals(findItem) && !item.equals(searchItem))
                        .toList());
        files.listSamples(sampleMenu);
        middle.getChildren().add(search.load(window, searchItem.getAccelerator()));
        return root;
    }

    private void bindMenus() {
        underlayItem
                .disableProperty()
                .bind(session.mapProperty().map(map -> map.sheet().underlay() == null));
        darkItem.selectedProperty().bindBidirectional(settings.darkProperty());
        toolNamesItem.selectedProperty().bindBidirectional(settings.toolNamesProperty());
        GridPopup.attach(gridButton, session);
        toolNamesItem
                .disableProperty()
                .bind(stage.sceneProperty()
                        .flatMap(Scene::widthProperty)
                        .map(width -> width.doubleValue() <= ToolPalette.WINDOW_WIDTH_FOR_NAMES)
                        .orElse(false));
        playersButton.selectedProperty().bindBidirectional(session.asPlayersProperty());
        playersItem.selectedProperty().bindBidirectional(session.asPlayersProperty());
        rerollItem
                .textProperty()
                .bind(session.layerProperty().map(layer -> "Re-roll " + layer.title() + " and all _after it"));
        session.historyProperty().subscribe(history -> {
            describe(
                    undoItem,
                    undoButton,
                    "Undo",
                    history.canUndo() ? history.steps().get(history.position()).title() : "");
            describe(
                    redoItem,
                    redoButton,
                    "Redo",
                    history.canRedo()
                            ? history.steps().get(history.position() + 1).title()
                            : "");
            undoButton.setDisable(!history.canUndo());
            redoButton.setDisable(!history.canRedo());
        });
        // An edit that is still being worked out can be undone too.
        undoItem.disableProperty()
                .bind(undoButton.disableProperty().and(session.busyProperty().not()));
        redoItem.disableProperty().bind(redoButton.disableProperty());
        stage.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (new KeyCodeCombination(KeyCode.Z, KeyCombination.SHORTCUT_DOWN, KeyCombination.SHIFT_DOWN).match(event)
                    && !MenuShortcutSuspender.isTyping(stage.getScene())) redo();
        });
        DynamicMenus.recent(recentMenu, settings, switcher);
        DynamicMenus.tools(toolsMenu, activeTool);
        List<MenuItem> view = playersItem.getParentMenu().getItems();
        view.addAll(view.indexOf(playersItem) - 1, activeTool.settings().aids().menuItems());
    }

    private static void describe(MenuItem item, Button button, String verb, String step) {
        String text = (verb + " " + step).strip();
        // An underscore in a name is no mnemonic.
        item.setText("_" + text.replace("_", "__"));
        button.setAccessibleText(text);
        button.getTooltip().setText(text);
    }

    @FXML
    void switchTheme() {
        settings.darkProperty().set(!settings.darkProperty().get());
    }

    @FXML
    void newMap() {
        files.newMap();
    }

    @FXML
    void open() {
        files.open();
    }

    @FXML
    void save() {
        session.open().save(written -> {});
    }

    @FXML
    void saveAs() {
        session.open().saveAs(written -> {});
    }

    @FXML
    void restore() {
        files.restore();
    }

    @FXML
    void importFile() {
        files.importFile();
    }

    @FXML
    void browseArt() {
        activeTool.chooseArt();
    }

    @FXML
    void export() {
        files.export();
    }

    @FXML
    void print() {
        files.print();
    }

    @FXML
    void quit() {
        switcher.quit(stage::hide);
    }

    @FXML
    void removeUnderlay() {
        session.apply(new MapEdit.RemoveUnderlay());
    }

    @FXML
    void flipHorizontally() {
        session.apply(new MapEdit.FlipMap(MapEdit.FlipMap.Axis.HORIZONTAL));
    }

    @FXML
    void flipVertically() {
        session.apply(new MapEdit.FlipMap(MapEdit.FlipMap.Axis.VERTICAL));
    }

    @FXML
    void turnRight() {
        session.apply(new MapEdit.TurnMap(90));
    }

    @FXML
    void turnLeft() {
        session.apply(new MapEdit.TurnMap(-90));
    }

    @FXML
    void turnByAngle() {
        TurnDialog.show(stage, session);
    }

    @FXML
    void undo() {
        session.undo();
    }

    @FXML
    void redo() {
        session.redo();
    }

    @FXML
    void find() {
        side.find();
    }

    @FXML
    void newWorld() {
        session.apply("New world", List.of(new MapEdit.ChangeRecipes(null, Services.randomSeed(), null)));
    }

    @FXML
    void placeNamesAgain() {
        session.apply("Place all names again", List.of(new LabelEdit.PlaceLabels()));
    }

    @FXML
    void rerollOnward() {
        LayerId layer = session.layerProperty().get();
        session.apply("Re-roll from " + layer.title(), List.of(new MapEdit.RerollFrom(layer, Services.randomSeed())));
    }

    @FXML
    void changeSheet() {
        new SheetDialog(session).show(stage).ifPresent(edits -> session.apply("Change sheet", edits));
    }

    @FXML
    void addDetail() {
        activeTool.addDetail();
    }

    @FXML
    void zoomIn() {
        viewport.zoom(Viewport.ZOOM_STEP);
    }

    @FXML
    void zoomOut() {
        viewport.zoom(1 / Viewport.ZOOM_STEP);
    }

    @FXML
    void fit() {
        viewport.fit();
    }

    @FXML
    void actualSize() {
        viewport.zoom(Viewport.actualScale() / viewport.camera().scale());
    }

    @FXML
    void showKeys() {
        manual.open("docs/tools.md#keys");
    }

    @FXML
    void showManual() {
        manual.open("docs/first-map.md");
    }

    @FXML
    void showFirstSteps() {
        firstSteps.show();
    }

    @FXML
    void search() {
        search.focus();
    }
}
