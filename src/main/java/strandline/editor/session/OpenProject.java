package strandline.editor.session;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import strandline.document.Edit;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.project.Project;
import strandline.edit.history.UndoHistory;
import strandline.edit.sheets.ProjectEditor;
import strandline.editor.storage.EarlierVersion;
import strandline.io.files.FileStamp;
import strandline.io.files.RealPaths;
import strandline.io.files.WriteLock;
import strandline.io.project.InputFiles;

/**
 * One open project: its file, its history and its queue of work, which all end together.
 *
 * <p>Every change, undo and save takes its turn in the one queue, and starts from the version that the turn before it
 * left. There is no way to hand it a finished project, so nothing can overwrite an edit that it did not see. Once it
 * is closed nothing lands, and its file is never another project's.
 */
public final class OpenProject {
    /** How long a save or an export waits for a command that is changing its file. */
    static final Duration LONGEST_WAIT = Duration.ofSeconds(10);

    private final EditorContext context;
    private final JobQueue jobs;
    private final Autosave autosave;
    private final ReadOnlyObjectWrapper<UndoHistory> history;
    private final ReadOnlyObjectWrapper<Optional<Path>> file;
    private final ReadOnlyBooleanWrapper changed = new ReadOnlyBooleanWrapper();
    private final UndoTarget aim = new UndoTarget();
    private final InputFiles inputs = new InputFiles();
    private @Nullable Project saved;
    private FileStamp stamp;
    private FileStamp mentioned = FileStamp.NONE;
    private int saves;
    private boolean closed;

    /**
     * What a project starts from.
     *
     * @param title the history's first step
     * @param unsaved whether closing it untouched would lose something
     */
    record Origin(String title, Project project, Optional<Path> file, FileStamp stamp, boolean unsaved) {
        static Origin fresh(String title, Project project, boolean unsaved) {
            return new Origin(title, project, Optional.empty(), FileStamp.NONE, unsaved);
        }
    }

    OpenProject(EditorContext context, Origin origin) {
        this.context = context;
        jobs = new JobQueue(context.scheduler());
        history = new ReadOnlyObjectWrapper<>(UndoHistory.startingAt(origin.title(), origin.project()));
        file = new ReadOnlyObjectWrapper<>(origin.file());
        stamp = origin.stamp();
        saved = origin.unsaved() ? null : origin.project();
        changed.set(origin.unsaved());
        origin.file().ifPresent(path -> inputs.add(path, InputFiles.Content.WHOLE_PROJECT));
        autosave = new Autosave(context, this);
        if (origin.unsaved()) autosave.touch();
    }

    public Project project() {
        return history.get().current();
    }

    public ReadOnlyObjectProperty<UndoHistory> historyProperty() {
        return history.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Optional<Path>> fileProperty() {
        return file.getReadOnlyProperty();
    }

    /** Whether it differs from what its file holds. */
    public ReadOnlyBooleanProperty changedProperty() {
        return changed.getReadOnlyProperty();
    }

    public JobQueue jobs() {
        return jobs;
    }

    /** The files that it was opened from, saved to or imported from, which no export may replace. */
    public InputFiles inputs() {
        return inputs;
    }

    /** The version of its file that it was opened from, or last saved as. */
    FileStamp stamp() {
        return stamp;
    }

    public String name() {
        return file.get()
                .map(path -> String.valueOf(path.getFileName()))
                .orElse(project().sheets().get(0).map().title());
    }

    String baseName() {
        return name().replaceFirst("(?i)\\.(json|strandline)$", "");
    }

    boolean owns(Path path) {
        return file.get().filter(own -> RealPaths.isSameFile(own, path)).isPresent();
    }

    /** How many times it has been written, to any file. */
    int saves() {
        return saves;
    }

    /** Makes one edit in the background, as one step of the history. */
    public void apply(Edit edit) {
        revise(
                edit.title(),
                List.of(edit),
                project -> context.services().projectEditor().apply(project, List.of(edit), early -> {}));
    }

    /** Runs a function of the map in the background, as one step of the history. */
    public void change(String title, UnaryOperator<MapDocument> change) {
        revise(title, project -> context.services().projectEditor().with(project, change.apply(project.map())));
    }

    /** The same for a function of the project. It is given the sheet that is in focus now, whichever is by its turn. */
    public void revise(String title, UnaryOperator<Project> change) {
        revise(title, List.of(), change);
    }

    /** The same for a function that makes edits, from which the history words the step. */
    public void revise(String title, List<? extends Edit> edits, UnaryOperator<Project> change) {
        if (closed) {
            context.tell().accept("'" + title + "' was not done, because " + name() + " has been closed.");
            return;
        }
        String sheet = project().focus();
        UndoTarget.Pending pending = aim.changeQueued();
        jobs.run(new JobQueue.Job<UndoHistory>(
                new JobQueue.Activity(title, true),
                () -> {
                    UndoHistory before = history.get();
                    return progress -> {
                        Project after = changedOn(sheet, before.current(), change);
                        StepTitles titles = new StepTitles(
                                context.services().mapEditor().catalogue(),
                                before.current().on(sheet).map(),
                                after.on(sheet).map());
                        return before.then(titles.of(title, edits), sheet, after);
                    };
                },
                after -> {
                    aim.changeEnded(pending, !after.equals(history.get()));
                    moveTo(after);
                },
                failure -> {
                    aim.changeEnded(pending, false);
                    context.report(failure);
                }));
    }

    private Project changedOn(String sheet, Project project, UnaryOperator<Project> change) {
        ProjectEditor projectEditor = context.services().projectEditor();
        if (project.focus().equals(sheet))
            return change.apply(project.sheet().behind() ? projectEditor.current(project) : project);
        if (!project.on(sheet).focus().equals(sheet))
            throw new Refusal("That was meant for a sheet that is no longer there.");
        return projectEditor.current(
                change.apply(projectEditor.current(project.on(sheet))).on(project.focus()));
    }

    /** Goes back to a backup as one step of the history, so that what it replaces can be had again by undoing. */
    public void restore(EarlierVersion version) {
        context.typing().commit();
        revise(
                "Restore an earlier version",
                project -> context.services()
                        .projectEditor()
                        .current(version.read(context.services().projects()).on(project.focus())));
    }

    /** Turns to another sheet, once it has caught up with the rest. */
    public void enter(String sheet) {
        context.typing().commit();
        turnTo(() -> sheet);
    }

    private void turnTo(Supplier<String> sheet) {
        jobs.run(new JobQueue.Job<UndoHistory>(
                new JobQueue.Activity("Bringing the sheet up to date", true),
                () -> {
                    UndoHistory before = history.get();
                    Project turned = before.current().on(sheet.get());
                    return progress ->
                            before.showing(context.services().projectEditor().current(turned));
                },
                after -> {
                    // The file catches up in the same way when it is opened, so there is nothing new to save.
                    if (project().holdsTheSameAs(saved)) saved = after.current();
                    moveTo(after);
                },
                context::report));
    }

    void catchUp() {
        if (project().sheet().behind()) turnTo(() -> project().focus());
    }

    public void undo() {
        travel(aim::undoQueued, UndoHistory::undo);
    }

    public void redo() {
        travel(aim::redoQueued, UndoHistory::redo);
    }

    /** Goes back or forward to a step of the history, if it is still there. */
    public void goTo(UndoHistory.Step step) {
        travel(aim::jumpQueued, now -> now.at(step));
    }

    private void travel(Supplier<BooleanSupplier> aimed, UnaryOperator<UndoHistory> move) {
        context.typing().commit();
        BooleanSupplier stillMeant = aimed.get();
        jobs.then(() -> {
            if (!stillMeant.getAsBoolean()) return;
            moveTo(move.apply(history.get()).facing(history.get()));
            catchUp();
        });
    }

    private void moveTo(UndoHistory next) {
        history.set(next);
        changed.set(!project().holdsTheSameAs(saved));
        autosave.touch();
    }

    /** Saves all that was asked for before now. {@code outcome} hears whether it was written. */
    public void save(Consumer<Boolean> outcome) {
        save(() -> file.get().or(this::askWhere), outcome);
    }

    public void saveAs(Consumer<Boolean> outcome) {
        save(this::askWhere, outcome);
    }

    private Optional<Path> askWhere() {
        return context.target("Save the map", FilePicker.Kind.PROJECT, baseName());
    }

    private void save(Supplier<Optional<Path>> where, Consumer<Boolean> outcome) {
        context.typing().commit();
        jobs.ask(() -> {
            Optional<JobQueue.Job<FileStamp>> job = where.get().flatMap(path -> {
                // Before the question, since the answer holds only for the version that it is about.
                FileStamp replaced = FileStamp.of(path);
                return mayReplace(path) ? Optional.of(writing(path, replaced, outcome)) : Optional.empty();
            });
            if (job.isEmpty()) outcome.accept(false);
            return job;
        });
    }

    private boolean mayReplace(Path path) {
        return !owns(path)
                || !isChangedOnDisk()
                || context.prompts()
                        .confirm(
                                path.getFileName()
                                        + " has been changed by another program since it was opened. Replace it? That version is kept as a backup.",
                                "Replace",
                                "Cancel");
    }

    /** It cannot be cancelled, since the file might be replaced by then and we would not know. */
    @SuppressWarnings("try") // The lock only has to be held.
    private JobQueue.Job<FileStamp> writing(Path path, FileStamp replaced, Consumer<Boolean> outcome) {
        Project snapshot = project();
        boolean isOwnFile = owns(path);
        return new JobQueue.Job<>(
                new JobQueue.Activity("Saving", false),
                () -> progress -> {
                    if (!isOwnFile) inputs.checkOutput(path, InputFiles.Content.WHOLE_PROJECT);
                    try (WriteLock ignored = WriteLock.on(List.of(path), LONGEST_WAIT, busy -> {})) {
                        if (replaced.isOutdatedBy(path))
                            throw new Refusal(
                                    path.getFileName()
                                            + " was not saved, because another program has just changed it. Save again to replace that version, or save under another name.");
                        context.services().projects().save(snapshot, path);
                        return FileStamp.of(path);
                    }
                },
                written -> {
                    stamp = written;
                    saved = snapshot;
                    saves++;
                    inputs.add(path, InputFiles.Content.WHOLE_PROJECT);
                    file.set(Optional.of(path));
                    moveTo(history.get());
                    outcome.accept(true);
                },
                failure -> {
                    context.alarm(failure);
                    outcome.accept(false);
                });
    }

    private boolean isChangedOnDisk() {
        return file.get().filter(stamp::isOutdatedBy).isPresent();
    }

    /** Says once if another program has changed the file. */
    public void checkDisk() {
        file.get()
                .filter(path -> jobs.isIdle()
                        && isChangedOnDisk()
                        && !FileStamp.of(path).equals(mentioned))
                .ifPresent(path -> {
                    mentioned = FileStamp.of(path);
                    context.tell()
                            .accept(path.getFileName()
                                    + " has been changed by another program. Open it again to see that version.");
                });
    }

    /** Closes it with its work saved or given up, so that nothing is offered for recovery. */
    void close() {
        closed = true;
        jobs.close();
        autosave.end(false);
    }

    /** Closes it without asking, as when the window is torn down. Unsaved work is left for the next start. */
    void abandon() {
        if (closed) return;
        closed = true;
        jobs.close();
        autosave.end(true);
    }
}
