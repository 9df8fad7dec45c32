package strandline.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import strandline.common.DaemonThreads;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.project.Project;
import strandline.document.sheet.Sheet;
import strandline.editor.dialogs.NativeFilePicker;
import strandline.editor.storage.UserFolders;
import strandline.editor.storage.UserSettings;
import strandline.io.Services;
import strandline.io.files.FileStamp;
import strandline.io.files.Installation;
import strandline.style.Style;

/** Opens the editor on the display, if there is one, and returns when it closes. */
public final class EditorLauncher {
    private static final String NO_DISPLAY =
            "There is no display for the editor, but the command line needs none: try 'strandline new -o map.pdf' or 'strandline --help'.";

    private EditorLauncher() {}

    public static void launch(Services services, @Nullable Path given) {
        Optional<Path> last = given != null
                ? Optional.empty()
                : new UserSettings(UserFolders.ofThisUser().settings()).lastProject();
        List<String> notices = new ArrayList<>();
        FileStamp stamp =
                Optional.ofNullable(given).or(() -> last).map(FileStamp::of).orElse(FileStamp.NONE);
        Optional<Project> opened = given != null
                ? Optional.of(services.projects().open(given))
                : last.flatMap(path -> reopened(services, path, notices));
        Path file = opened.isEmpty() ? null : last.orElse(given);
        String system = System.getProperty("os.name", "");
        if (!system.startsWith("Windows")
                && !system.startsWith("Mac")
                && System.getenv().getOrDefault("DISPLAY", "").isBlank()) throw new Refusal(NO_DISPLAY);
        Style style = opened.map(project -> project.map().style()).orElseGet(services.styles()::usual);
        // The first map is made while JavaFX starts.
        CompletableFuture<MapDocument> coast = new CompletableFuture<>();
        CompletableFuture<Project> first = CompletableFuture.supplyAsync(
                () -> opened.orElseGet(
                        () -> Project.of(services.mapEditor().create(style, Services.randomSeed(), coast::complete))),
                DaemonThreads.single("strandline-first-map"));
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        try {
            Platform.startup(() -> {
                try {
                    Stage stage = new Stage();
                    MainWindow window = new MainWindow(
                            services,
                            services.mapEditor()
                                    .blank(
                                            opened.map(project -> project.map().sheet())
                                                    .orElse(Sheet.A3),
                                            style),
                            stage,
                            new NativeFilePicker(stage, file),
                            UserFolders.ofThisUser());
                    Thread.setDefaultUncaughtExceptionHandler(
                            (thread, failure) -> Platform.runLater(() -> window.report(failure)));
                    stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(true));
                    if (file == null) window.switcher().begin("Making a map", first::join);
                    else window.switcher().open(file, () -> stamp, first::join);
                    window.viewport().restUntilOpened();
                    if (system.startsWith("Mac") && Installation.isPackaged())
                        MacOpenFileEvents.listen(window.files()::dropped);
                    if (Boolean.getBoolean("strandline.smoke")) closeWhenShown(window, first);
                    window.firstSteps().offer();
                    window.show();
                    showMeanwhile(window, coast, first);
                    notices.forEach(window.session()::tell);
                } catch (RuntimeException e) {
                    closed.completeExceptionally(e);
                }
            });
        } catch (RuntimeException e) {
            boolean noGtk = String.valueOf(e.getMessage()).contains("GTK");
            throw new Refusal(
                    noGtk
                            ? "The editor needs GTK 3 (the package libgtk-3-0), but the command line does not: try 'strandline --help'."
                            : NO_DISPLAY,
                    e);
        }
        closed.join();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It only posts to the UI thread, which reports its own failures.
    private static void showMeanwhile(
            MainWindow window, CompletableFuture<MapDocument> coast, CompletableFuture<Project> first) {
        coast.thenAccept(early -> Platform.runLater(() -> {
            if (!first.isDone()) window.session().showMeanwhile(early);
        }));
    }

    /** A last project that no longer opens must not keep the editor from starting. */
    private static Optional<Project> reopened(Services services, Path path, List<String> notices) {
        try {
            return Optional.of(services.projects().open(path));
        } catch (Refusal refusal) {
            notices.add(refusal.sentence());
            return Optional.empty();
        }
    }

    /** Lets a script check an installation, or time a launch. */
    private static void closeWhenShown(MainWindow window, CompletableFuture<Project> first) {
        window.viewport().setOnPainted(map -> {
            if (!first.isDone() || !map.equals(first.join().map())) {
                if (!map.land().isEmpty() && Boolean.getBoolean("strandline.smoke.coast"))
                    System.out.println("The coast is on screen.");
                return;
            }
            window.viewport().setOnPainted(later -> {});
            System.out.println("The map is on screen.");
            window.quit();
        });
    }
}
