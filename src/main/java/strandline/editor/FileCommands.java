package strandline.editor;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import javax.print.PrintService;
import javax.print.PrintServiceLookup;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.project.Project;
import strandline.editor.dialogs.ExportDialog;
import strandline.editor.dialogs.ImportDialog;
import strandline.editor.dialogs.NewMapDialog;
import strandline.editor.dialogs.RestoreDialog;
import strandline.editor.session.FilePicker;
import strandline.editor.session.JobQueue;
import strandline.editor.session.MapSession;
import strandline.editor.session.OpenProject;
import strandline.editor.session.ProjectSwitcher;
import strandline.editor.storage.EarlierVersion;
import strandline.editor.storage.SampleProjects;
import strandline.editor.storage.UserSettings;
import strandline.editor.tools.ActiveTool;
import strandline.editor.viewport.Viewport;
import strandline.io.export.PrintProblem;
import strandline.io.importing.ImportKind;
import strandline.io.importing.ImportRequest;
import strandline.io.project.Backups;
import strandline.io.project.InputFiles;
import strandline.io.project.ProjectFiles;

/** The File menu's commands that need a dialog first, and files dropped on the window. */
record FileCommands(
        Stage stage,
        MapSession session,
        ProjectSwitcher switcher,
        Viewport viewport,
        UserSettings settings,
        ActiveTool activeTool) {
    private static final FilePicker.Kind IMPORTABLE = new FilePicker.Kind(
            "Maps, images, tables and fonts",
            List.of(
                    "geojson",
                    "json",
                    "topojson",
                    "shp",
                    "zip",
                    "svg",
                    "png",
                    "jpg",
                    "jpeg",
                    "webp",
                    "tif",
                    "tiff",
                    "csv",
                    "tsv",
                    "txt",
                    "xlsx",
                    "ttf",
                    "otf"));

    void newMap() {
        new NewMapDialog(session)
                .show(stage, maker -> switcher.begin("Making a map", () -> Project.of(maker.get())), this::importFile);
    }

    /** A sample opens as a new map, so that saving never writes into the installation. */
    void listSamples(Menu menu) {
        SampleProjects.list()
                .forEach(sample -> menu.getItems()
                        .add(SelectionMenus.item(
                                SampleProjects.title(sample),
                                () -> switcher.begin(
                                        "Opening",
                                        () -> session.services().projects().open(sample)))));
        menu.setDisable(menu.getItems().isEmpty());
    }

    void open() {
        switcher.context().picker().open("Open a map", FilePicker.Kind.PROJECT).ifPresent(switcher::open);
    }

    void restore() {
        whenSettled(open -> switcher.openingJobs()
                .run(new JobQueue.Job<List<EarlierVersion>>(
                        new JobQueue.Activity("Reading earlier versions", true),
                        () -> {
                            Project project = open.project();
                            Optional<Path> file = open.fileProperty().get();
                            return progress -> file.map(path -> EarlierVersion.list(
                                            path, project, session.services().projects()))
                                    .orElse(List.of());
                        },
                        versions -> whenSettled(now -> {
                            if (!now.equals(open)) return;
                            if (versions.isEmpty())
                                session.tell(
                                        open.name()
                                                + " has no earlier version yet. One is kept each time that you save changes over its file.");
                            else RestoreDialog.show(stage, versions).ifPresent(open::restore);
                        }),
                        switcher.context()::alarm)));
    }

    void export() {
        whenSettled(open -> exportDialog()
                .show(stage, List.of())
                .ifPresent(choice -> switcher.exports().export(open, choice.format(), choice.options())));
    }

    /** Shows a dialog once typing and pending edits are in the map, so that its preview is true. */
    private void whenSettled(Consumer<OpenProject> dialog) {
        OpenProject open = session.open();
        switcher.context().typing().commit();
        open.jobs()
                .then(() -> switcher.context().scheduler().whenUndisturbed(() -> {
                    if (open.equals(session.open())) dialog.accept(open);
                }));
    }

    private ExportDialog exportDialog() {
        return new ExportDialog(session, viewport.visible(), settings, this::goTo);
    }

    private void goTo(PrintProblem problem) {
        if (!problem.sheet().equals(session.project().focus())) session.enter(problem.sheet());
        session.jobs().then(() -> {
            viewport.zoom(Math.max(1, Viewport.actualScale() / viewport.camera().scale()));
            activeTool.find(problem.item());
            session.tell(problem.kind().heading(1) + ": " + problem.description() + ".");
        });
    }

    void print() {
        // Asking the system for its printers can take seconds.
        switcher.openingJobs()
                .run(new JobQueue.Job<List<PrintService>>(
                        new JobQueue.Activity("Finding printers", true),
                        () -> progress -> Stream.concat(
                                        Stream.ofNullable(PrintServiceLookup.lookupDefaultPrintService()),
                                        Arrays.stream(PrintServiceLookup.lookupPrintServices(null, null)))
                                .distinct()
                                .toList(),
                        this::print,
                        switcher.context()::alarm));
    }

    void print(List<PrintService> printers) {
        if (printers.isEmpty()) {
            whenSettled(open -> {
                if (switcher.context()
                        .prompts()
                        .confirm(
                                "No printer was found. A PDF has the same page options, and prints anywhere.",
                                "Export instead…",
                                "Cancel")) export();
            });
        } else {
            whenSettled(open -> exportDialog()
                    .show(stage, printers)
                    .ifPresent(choice -> switcher.exports()
                            .print(open, Objects.requireNonNull(choice.printer()), choice.options())));
        }
    }

    void importFile() {
        importFiles(switcher.context().picker().openSeveral("Import", IMPORTABLE));
    }

    /** What each file is, is found from its content first. */
    private void importFiles(List<Path> files) {
        MapDocument map = session.map();
        if (files.isEmpty()) return;
        switcher.openingJobs()
                .run(new JobQueue.Job<Map<Path, ImportKind>>(
                        new JobQueue.Activity("Reading", true),
                        () -> progress -> {
                            Map<Path, ImportKind> kinds = new LinkedHashMap<>();
                            files.forEach(file -> kinds.put(file, likelyKind(file, map)));
                            return kinds;
                        },
                        kinds -> whenSettled(open -> offer(kinds, open)),
                        switcher.context()::alarm));
    }

    /** A file that cannot be read as it is may yet be, with another code page, so the dialog still opens on it. */
    private ImportKind likelyKind(Path file, MapDocument map) {
        try {
            return session.services()
                    .importer()
                    .likelyKind(new ImportRequest(file, ImportKind.COAST, map, false, false, null, null, Map.of()));
        } catch (Refusal unreadable) {
            return ImportKind.forFile(file).get(0);
        }
    }

    private void offer(Map<Path, ImportKind> kinds, OpenProject open) {
        List<Path> packs = kinds.keySet().stream()
                .filter(file -> kinds.get(file) == ImportKind.PACK)
                .toList();
        packs.forEach(kinds::remove);
        if (!kinds.isEmpty())
            new ImportDialog(session, open.project().map(), kinds).show(stage).ifPresent(choice -> {
                if (choice.isFresh()) {
                    switcher.adopt(Project.of(choice.previewed()), kinds.keySet());
                    return;
                }
                kinds.keySet().forEach(file -> open.inputs().add(file, InputFiles.Content.OTHER));
                open.change(
                        "Import " + ImportDialog.title(kinds.keySet()),
                        map -> choice.into(map, session.services().importer()));
            });
        packs.forEach(pack -> activeTool.browseArt(Optional.of(pack)));
    }

    void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) event.acceptTransferModes(TransferMode.COPY);
        });
        scene.setOnDragDropped(event -> {
            dropped(event.getDragboard().getFiles().stream().map(File::toPath).toArray(Path[]::new));
            event.setDropCompleted(true);
        });
    }

    /** A project opens; anything else is imported. GeoJSON is often named .json, so the content decides. */
    void dropped(Path... files) {
        if (files.length != 1) {
            importFiles(List.of(files));
            return;
        }
        Path file = files[0];
        switcher.openingJobs()
                .run(new JobQueue.Job<Boolean>(
                        new JobQueue.Activity("Reading", true),
                        () -> progress -> (ProjectFiles.hasProjectName(file) || Backups.isBackup(file))
                                && session.services().projects().isProject(file),
                        project -> {
                            if (project) switcher.open(file);
                            else importFiles(List.of(file));
                        },
                        switcher.context()::alarm));
    }
}
