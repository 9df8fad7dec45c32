package strandline.editor;

import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.controlsfx.control.NotificationPane;
import org.controlsfx.control.StatusBar;
import strandline.common.DaemonThreads;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.project.Project;
import strandline.editor.controls.ControlFactory;
import strandline.editor.dialogs.DialogPrompts;
import strandline.editor.help.FirstSteps;
import strandline.editor.models.SheetsViewModel;
import strandline.editor.panels.SheetBar;
import strandline.editor.panels.SidePanel;
import strandline.editor.panels.StatusLine;
import strandline.editor.panels.ToolOptions;
import strandline.editor.session.EditorContext;
import strandline.editor.session.FilePicker;
import strandline.editor.session.MapSession;
import strandline.editor.session.OpenProject;
import strandline.editor.session.PendingTextEdits;
import strandline.editor.session.ProjectSwitcher;
import strandline.editor.shell.FocusScroller;
import strandline.editor.shell.OptionsBar;
import strandline.editor.shell.PaletteViewModel;
import strandline.editor.shell.SideResizer;
import strandline.editor.shell.Theme;
import strandline.editor.shell.ToolPalette;
import strandline.editor.storage.ErrorLog;
import strandline.editor.storage.RecoveryCopies;
import strandline.editor.storage.UserFolders;
import strandline.editor.storage.UserSettings;
import strandline.editor.tools.ActiveTool;
import strandline.editor.viewport.Viewport;
import strandline.io.Services;

/** The editor's window: it lays the views out, and joins menus to the view models. */
public final class MainWindow {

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
    private final FirstSteps firstSteps;
    private final RecoveryCopies recoveryCopies;
    private final ErrorLog log;
    private String lastError = "";
    private long lastErrorNanos;

    @FXML
    private StackPane root;

    @FXML
    private VBox column;

    @FXML
    private HBox body;

    @FXML
    private VBox middle;

    @FXML
    private Region sideEdge;

    @FXML
    private NotificationPane noticePane;

    @FXML
    private StatusBar statusBar;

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
        firstSteps = new FirstSteps(activeTool, settings.firstStepsProperty(), files::newMap, files::print);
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

    ActiveTool activeTool() {
        return activeTool;
    }

    SidePanel side() {
        return side;
    }

    FirstSteps firstSteps() {
        return firstSteps;
    }

    public void show() {
        Scene scene = new Scene(ControlFactory.load(this, "main-window.fxml"));
        Theme.apply(scene, settings.darkProperty());
        TopBar top = new TopBar(files, side, firstSteps);
        column.getChildren().add(0, top.load(root));
        PaletteViewModel palette = new PaletteViewModel(activeTool.groups(), activeTool.activeProperty());
        body.getChildren()
                .add(
                        0,
                        new ToolPalette(
                                        palette,
                                        settings.toolNamesProperty()
                                                .and(scene.widthProperty()
                                                        .greaterThan(ToolPalette.WINDOW_WIDTH_FOR_NAMES)))
                                .load());
        middle.getChildren().add(0, new OptionsBar(palette).load(new ToolOptions(activeTool, session)));
        middle.getChildren().add(firstSteps.load());
        SheetsViewModel sheets = new SheetsViewModel(session);
        noticePane.setContent(new BorderPane(viewport, new SheetBar(sheets), null, null, null));
        Region panel = side.load(sheets, settings.layerListProperty());
        body.getChildren().add(panel);
        SideResizer.install(sideEdge, panel, settings.sideWidthProperty());
        scheduler.watchDrags(scene, viewport, panel);
        StatusLine.fill(statusBar, session, activeTool, viewport);
        activeTool.listenTo(scene);
        ZoomKeys.listenTo(scene, viewport);
        FocusScroller.install(scene);
        noticePopups.showIn(noticePane);

        files.acceptDrops(scene);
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
        stage.setScene(scene);
        stage.getIcons().add(new javafx.scene.image.Image(String.valueOf(MainWindow.class.getResource("icon.png"))));
        WindowPlacement.open(stage);
        viewport.requestFocus();
        switcher.offerRecovery();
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

    void quit() {
        switcher.quit(stage::hide);
    }
}
