package strandline.editor.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import javax.print.PrintService;
import strandline.document.Refusal;
import strandline.document.project.Project;
import strandline.io.export.ExportFormat;
import strandline.io.export.ExportOptions;
import strandline.io.export.Exporter;
import strandline.io.files.WriteLock;
import strandline.io.project.InputFiles;
import strandline.io.project.ProjectFiles;

/** Exports and prints. Each works on a snapshot in a queue of its own, so it holds up no editing and outlives its project. */
public final class ExportQueue {
    private static final int NOTES_SHOWN = 3;

    private final EditorContext context;
    private final JobQueue jobs;

    ExportQueue(EditorContext context) {
        this.context = context;
        jobs = new JobQueue(context.scheduler());
    }

    public JobQueue jobs() {
        return jobs;
    }

    public void export(OpenProject open, ExportFormat format, ExportOptions options) {
        Optional.ofNullable(options.finish().press())
                .ifPresent(profile -> open.inputs().add(profile, InputFiles.Content.OTHER));
        context.target(
                        "Export the map",
                        new FilePicker.Kind(format.title(), List.of(format.extension())),
                        Exporter.suggestedName(open.project(), open.baseName(), options))
                .ifPresent(path -> write(open, path, contentOf(path, options), "Exporting", (project, progress) -> {
                    List<String> notes = context.services()
                            .exporter()
                            .export(project, List.of(path), Set.of(format), options, progress);
                    return String.join(
                            " ",
                            Stream.concat(
                                            Stream.of("Exported " + path.getFileName() + "."),
                                            notes.stream().limit(NOTES_SHOWN))
                                    .toList());
                }));
    }

    public void saveStyle(OpenProject open, FilePicker.Kind kind) {
        context.target("Save the style", kind, open.project().map().style().name() + " copy")
                .ifPresent(path ->
                        write(open, path, InputFiles.Content.STYLE, "Saving the style", (project, progress) -> {
                            context.services().styles().save(project.map().style(), path);
                            return "Saved the style as " + path.getFileName() + ".";
                        }));
    }

    public void print(OpenProject open, PrintService printer, ExportOptions options) {
        afterPendingEdits(
                open,
                () -> start(open.project(), "Printing", (project, progress) -> {
                    int pages = context.services().exporter().print(project, printer, options, progress);
                    return "Sent " + pages + (pages == 1 ? " page" : " pages") + " to " + printer.getName() + ".";
                }));
    }

    private static InputFiles.Content contentOf(Path path, ExportOptions options) {
        if (!ProjectFiles.hasProjectName(path)) return InputFiles.Content.OTHER;
        return options.extract().player() || options.extract().region() != null
                ? InputFiles.Content.PART_OF_PROJECT
                : InputFiles.Content.WHOLE_PROJECT;
    }

    @SuppressWarnings("try") // The lock only has to be held.
    private void write(
            OpenProject open,
            Path path,
            InputFiles.Content content,
            String activity,
            BiFunction<Project, DoubleConsumer, String> work) {
        afterPendingEdits(open, () -> {
            if (open.owns(path))
                context.alarm(
                        new Refusal(path.getFileName() + " is the open project's own file; choose another name."));
            else
                start(open.project(), activity, (project, progress) -> {
                    open.inputs().checkOutput(path, content);
                    try (WriteLock ignored = WriteLock.on(List.of(path), OpenProject.LONGEST_WAIT, busy -> {})) {
                        return work.apply(project, progress);
                    }
                });
        });
    }

    private void afterPendingEdits(OpenProject open, Runnable step) {
        context.typing().commit();
        open.jobs().then(step);
    }

    /** The work gives the sentence to show when it is done. */
    private void start(Project snapshot, String activity, BiFunction<Project, DoubleConsumer, String> work) {
        jobs.run(new JobQueue.Job<String>(
                new JobQueue.Activity(activity, true),
                () -> progress -> work.apply(snapshot, progress),
                context.tell(),
                context::alarm));
    }
}
