package strandline.editor;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.fxml.FXML;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToolBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.StatusBar;
import strandline.common.DaemonThreads;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.edits.MapEdit;
import strandline.document.labels.LabelEdit;
import strandline.document.project.Project;
import strandline.editor.controls.ControlFactory;
import strandline.editor.dialogs.DialogPrompts;
import strandline.editor.dialogs.SheetDialog;
import strandline.editor.models.SheetsViewModel;
import strandline.editor.panels.SheetBar;
import strandline.editor.panels.SidePanel;
import strandline.editor.panels.StatusLine;
import strandline.editor.panels.ToolOptions;
import strandline.editor.panels.ToolPalette;
import strandline.editor.session.EditorContext;
import strandline.editor.session.FilePicker;
import strandline.editor.session.MapSession;
import strandline.editor.session.OpenProject;
import strandline.editor.session.PendingTextEdits;
import strandline.editor.session.ProjectSwitcher;
import strandline.editor.storage.ErrorLog;
import strandline.editor.storage.RecoveryCopies;
import strandline.editor.storage.UserFolders;
import strandline.editor.storage.UserSettings;
import strandline.editor.tools.ActiveTool;
import strandline.editor.viewport.Viewport;
import strandline.io.Services;

/** The editor's window: it lays the views out, and joins menus to the view models. */
public final class MainWindow {
    private static final double ZOOM_STEP = 1.4;

    private final FxScheduler scheduler = new FxScheduler();
    private final NoticePopups noticePopups = new NoticePopups();
    private final Stage stage;
    private final DialogPrompts prompts;
    private final UserSettings settings;
    private final MapSession session;
    private final ProjectSwitcher switcher;
    private final Viewport viewport;
    private final ActiveTool activeTool;
    private final SidePanel side;
    private final FileCommands files;
    private final RecoveryCopies recoveryCopies;
    private final ErrorLog log;
    private String lastError = "";
    private long lastErrorNanos;

    @FXML
    private BorderPane root;

    @FXML
    private ToolBar toolBar;

    @FXML
    private NotificationPane noticePane;

    @FXML
    private StatusBar statusBar;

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

    public MainWindow(Services services, MapDocument placeholder, Stage stage, FilePicker picker, UserFolders folders) {
        this.stage = stage;
        prompts = new DialogPrompts(stage);
        settings = new UserSettings(folders.settings());
        log = new ErrorLog(folders.state().resolve("strandline.log"));
        recoveryCopies = new RecoveryCopies(
                folders.state(),
                services.projects(),
                DaemonThreads.single("strandline-autosave"),
                failure -> scheduler.onUi(() -> autosaveFailed(failure)));
        switcher = new ProjectSwitcher(
                new EditorContext(
                        services,
                        scheduler,
                        prompts,
                        picker,
                        recoveryCopies,
                        new PendingTextEdits(),
                        noticePopups::tell,
                        this::report),
                Project.of(placeholder));
        session = new MapSession(switcher);
        viewport = new Viewport(session);
        activeTool = new ActiveTool(session, viewport, settings);
        files = new FileCommands(stage, session, switcher, viewport, settings, activeTool);
        side = new SidePanel(session, activeTool, viewport);
        switcher.currentProperty()
                .flatMap(OpenProject::fileProperty)
                .subscribe(file -> file.ifPresent(settings::remember));
    }

    MapSession session() {
        return session;
    }

    ProjectSwitcher switcher() {
        return switcher;
    }

    Viewport viewport() {
        return viewport;
    }

    FileCommands files() {
        return files;
    }

    public void show() {
        settings.darkProperty()
                .subscribe(dark -> Application.setUserAgentStylesheet(
                        (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet()));

        Scene context = new Scene(ControlFactory.load(this, "main-window.fxml"));
        context.getStylesheets()
                .add(Objects.requireNonNull(MainWindow.class.getResource("editor.css"))
                        .toExternalForm());
        root.setLeft(ControlFactory.scrolling(new ToolPalette(activeTool)));
        SheetsViewModel sheets = new SheetsViewModel(session);
        root.setRight(side.load(sheets));
        scheduler.watchDrags(context, viewport, root.getRight());
        noticePane.setContent(new BorderPane(viewport, new SheetBar(sheets), null, null, null));
        toolBar.getItems().add(new ToolOptions(activeTool, session));
        StatusLine.fill(statusBar, session, activeTool, viewport);
        activeTool.listenTo(context);
        new SelectionMenus(session, activeTool).install(editMenu, viewport);
        bindMenus();
        MenuShortcutSuspender.suspendWhileTyping(
                context,
                Stream.of(editMenu, mapMenu)
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item -> !item.equals(findItem))
                        .toList());
        noticePopups.showIn(noticePane);
        files.listSamples(sampleMenu);
        files.acceptDrops(context);
        stage.focusedProperty().subscribe((was, now) -> switcher.current().checkDisk());
        Stream.of(
                        switcher.currentProperty().flatMap(OpenProject::changedProperty),
                        switcher.currentProperty().flatMap(OpenProject::fileProperty),
                        session.mapProperty())
                .forEach(source -> source.subscribe(
                        now -> stage.setTitle((session.open().changedProperty().get() ? "*" : "")
                                + session.open().name() + " – Strandline")));
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.setOnHidden(event -> {
            switcher.shutDown();
            viewport.shutDown();
            recoveryCopies.close();
        });
        stage.setScene(context);
        stage.getIcons().add(new javafx.scene.image.Image(String.valueOf(MainWindow.class.getResource("icon.png"))));
        WindowPlacement.open(stage);
        viewport.requestFocus();
        switcher.offerRecovery();
    }

    private void bindMenus() {
        underlayItem
                .disableProperty()
                .bind(session.mapProperty().map(map -> map.sheet().underlay() == null));
        darkItem.selectedProperty().bindBidirectional(settings.darkProperty());
        playersItem.selectedProperty().bindBidirectional(session.asPlayersProperty());
        rerollItem
                .textProperty()
                .bind(session.layerProperty().map(layer -> "Re-roll " + layer.title() + " and all _after it"));
        session.historyProperty().subscribe(history -> {
            undoItem.setText("_Undo"
                    + (history.canUndo()
                            ? " " + history.steps().get(history.position()).title()
                            : ""));
            redoItem.setText("_Redo"
                    + (history.canRedo()
                            ? " " + history.steps().get(history.position() + 1).title()
                            : ""));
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
    }

    private void autosaveFailed(Throwable failure) {
        prompts.showError("Autosave is not working, so save often. "
                + (failure instanceof Refusal refusal ? refusal.sentence() : log.record(failure)));
    }

    void report(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        String sentence = cause instanceof Refusal refusal ? refusal.sentence() : log.record(cause);
        // A fault that repeats with every mouse move must not bury the window in dialogs.
        boolean repeat = !(cause instanceof Refusal)
                && sentence.equals(lastError)
                && System.nanoTime() - lastErrorNanos < TimeUnit.SECONDS.toNanos(10);
        lastError = sentence;
        lastErrorNanos = System.nanoTime();
        if (!repeat) prompts.showError(sentence);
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
        viewport.zoom(ZOOM_STEP);
    }

    @FXML
    void zoomOut() {
        viewport.zoom(1 / ZOOM_STEP);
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
        prompts.inform(MenuShortcutSuspender.HELP);
    }
}
