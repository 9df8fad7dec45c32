package strandline.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.input.TransferMode;
import javafx.stage.Stage;
import javax.print.PrintService;
import javax.print.PrintServiceLookup;
import strandline.document.Project;
import strandline.editor.dialogs.ExportDialog;
import strandline.editor.dialogs.ImportDialog;
import strandline.editor.dialogs.NewMapDialog;
import strandline.editor.session.FilePicker;
import strandline.editor.session.Jobs;
import strandline.editor.session.MapSession;
import strandline.editor.session.OpenProject;
import strandline.editor.session.ProjectDesk;
import strandline.editor.session.Samples;
import strandline.editor.session.UserSettings;
import strandline.editor.viewport.Viewport;

/** The File menu's commands that need a dialog before the desk can act, and files dropped on the window. */
record FileCommands(Stage stage, MapSession session, ProjectDesk desk, Viewport viewport, UserSettings settings) {
    private static final FilePicker.Kind IMPORTABLE = new FilePicker.Kind(
            "Maps, images, tables and fonts",
            List.of("geojson", "json", "svg", "png", "jpg", "jpeg", "csv", "tsv", "txt", "ttf", "otf"));

    void newMap() {
        new NewMapDialog(session)
                .show(stage, maker -> desk.begin("Making a map", () -> Project.of(maker.get())), this::importFile);
    }

    /** A sample opens as a new map, so that saving never writes into the installation. */
    void listSamples(Menu menu) {
        Samples.list()
                .forEach(sample -> menu.getItems()
                        .add(SelectionMenus.item(
                                Samples.title(sample),
                                () -> desk.begin(
                                        "Opening",
                                        () -> session.services().projects().open(sample)))));
        menu.setDisable(menu.getItems().isEmpty());
    }

    void open() {
        desk.context().picker().open("Open a map", FilePicker.Kind.PROJECT).ifPresent(desk::open);
    }

    void export() {
        whenSettled(open -> exportDialog()
                .show(stage, List.of())
                .ifPresent(choice -> desk.exports().export(open, choice.format(), choice.options())));
    }

    /** Shows a dialog once typing and pending edits are in the map, so that its preview is true. */
    private void whenSettled(Consumer<OpenProject> dialog) {
        OpenProject open = session.open();
        desk.context().typing().commit();
        open.jobs()
                .then(() -> desk.context().scheduler().whenUndisturbed(() -> {
                    if (open.equals(session.open())) dialog.accept(open);
                }));
    }

    private ExportDialog exportDialog() {
        return new ExportDialog(session, viewport.visible(), settings);
    }

    void print() {
        // Asking the system for its printers can take seconds.
        desk.errands()
                .run(new Jobs.Job<List<PrintService>>(
                        new Jobs.Activity("Finding printers", true),
                        () -> progress -> Stream.concat(
                                        Stream.ofNullable(PrintServiceLookup.lookupDefaultPrintService()),
                                        Arrays.stream(PrintServiceLookup.lookupPrintServices(null, null)))
                                .distinct()
                                .toList(),
                        this::print,
                        desk.context()::alarm));
    }

    void print(List<PrintService> printers) {
        if (printers.isEmpty()) {
            desk.context()
                    .prompts()
                    .showError("No printer was found. Export a PDF instead; it has the same page options.");
        } else {
            whenSettled(open -> exportDialog()
                    .show(stage, printers)
                    .ifPresent(choice ->
                            desk.exports().print(open, Objects.requireNonNull(choice.printer()), choice.options())));
        }
    }

    void importFile() {
        desk.context().picker().open("Import", IMPORTABLE).ifPresent(this::importFile);
    }

    private void importFile(Path file) {
        whenSettled(open -> new ImportDialog(session, open.project().map(), file)
                .show(stage)
                .ifPresent(choice -> {
                    if (choice.request().fresh()) desk.adopt(Project.of(choice.previewed()));
                    else
                        open.change(
                                "Import " + file.getFileName(),
                                map -> choice.into(map, session.services().importer()));
                }));
    }

    void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) event.acceptTransferModes(TransferMode.COPY);
        });
        scene.setOnDragDropped(event -> {
            event.getDragboard().getFiles().stream().findFirst().ifPresent(file -> dropped(file.toPath()));
            event.setDropCompleted(true);
        });
    }

    /** A project opens; anything else is imported. GeoJSON is often named .json, so the content decides. */
    void dropped(Path file) {
        desk.errands()
                .run(new Jobs.Job<Boolean>(
                        new Jobs.Activity("Reading", true),
                        () -> progress -> String.valueOf(file.getFileName()).matches("(?i).*\\.json(\\.bak)?")
                                && session.services().projects().isProject(file),
                        project -> {
                            if (project) desk.open(file);
                            else importFile(file);
                        },
                        desk.context()::alarm));
    }
}
