package strandline.editor.session;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import strandline.document.project.Project;
import strandline.editor.storage.RecoveryCopies;
import strandline.io.files.FileStamp;
import strandline.io.files.RealPaths;
import strandline.io.files.TemporaryFile;
import strandline.io.project.Backups;
import strandline.io.project.InputFiles;

/**
 * Holds the one open project, and replaces it only when nothing of it can be lost.
 *
 * <p>The next project is read or made first, while the open one stays in use. Then the open one is left: its typing
 * is committed, its queue runs dry, and its changes are saved or knowingly given up. Whatever happens meanwhile sends
 * it round again, so the swap itself is one step on the UI thread with nothing in flight.
 */
public final class ProjectSwitcher {
    private final EditorContext context;
    private final JobQueue openingJobs;
    private final ExportQueue exportQueue;
    private final ReadOnlyObjectWrapper<OpenProject> current;

    /** Of several wishes to open something or to quit, only the last is carried out. */
    private int wish;

    public ProjectSwitcher(EditorContext context, Project first) {
        this.context = context;
        openingJobs = new JobQueue(context.scheduler());
        exportQueue = new ExportQueue(context);
        current =
                new ReadOnlyObjectWrapper<>(new OpenProject(context, OpenProject.Origin.fresh("Start", first, false)));
    }

    public EditorContext context() {
        return context;
    }

    public OpenProject current() {
        return current.get();
    }

    public ReadOnlyObjectProperty<OpenProject> currentProperty() {
        return current.getReadOnlyProperty();
    }

    /** Reading files and making maps, which holds up no editing. */
    public JobQueue openingJobs() {
        return openingJobs;
    }

    public ExportQueue exports() {
        return exportQueue;
    }

    /** Opens a map that has to be made first. It counts as unchanged until it is edited. */
    public void begin(String activity, Supplier<Project> maker) {
        replace(activity, () -> OpenProject.Origin.fresh("New map", maker.get(), false), opened -> {});
    }

    /** Takes a map that an import has made from some files, as a new map that has yet to be saved. */
    public void adopt(Project imported, Collection<Path> sources) {
        replace(
                "Importing",
                () -> OpenProject.Origin.fresh("Imported", imported, true),
                opened -> sources.forEach(file -> opened.inputs().add(file, InputFiles.Content.OTHER)));
    }

    /** A backup opens as an untitled copy, since work that was saved into it would be replaced by later backups. */
    public void open(Path path) {
        // The stamp comes before reading, so that a write during the read shows as a change.
        open(path, () -> FileStamp.of(path), () -> context.services().projects().open(path));
    }

    /** For a file that is being read already, and was stamped before that began. */
    public void open(Path path, Supplier<FileStamp> stamp, Supplier<Project> reader) {
        replace(
                "Opening",
                () -> {
                    TemporaryFile.removeAbandoned(RealPaths.of(path).resolveSibling("."));
                    if (Backups.isBackup(path) || context.recovery().includes(path))
                        return OpenProject.Origin.fresh("Opened", reader.get(), false);
                    FileStamp before = stamp.get();
                    return new OpenProject.Origin("Opened", reader.get(), Optional.of(path), before, false);
                },
                opened -> {
                    if (opened.fileProperty().get().isPresent()) return;
                    opened.inputs().add(path, InputFiles.Content.WHOLE_PROJECT);
                    context.tell().accept(path.getFileName() + " is a backup, so it has opened as an untitled copy.");
                });
    }

    /** Offers the work that a crash left behind, if there is any. */
    public void offerRecovery() {
        openingJobs.run(new JobQueue.Job<Optional<RecoveryCopies.Orphan>>(
                new JobQueue.Activity("Looking for unsaved work", true),
                () -> progress -> context.recovery().orphan(),
                found -> found.ifPresent(orphan -> context.scheduler().whenUndisturbed(() -> offer(orphan))),
                context::alarm));
    }

    private void offer(RecoveryCopies.Orphan orphan) {
        String name =
                orphan.file().map(path -> String.valueOf(path.getFileName())).orElse("a new map");
        String when = String.format(Locale.ROOT, "%1$tF at %1$tR", orphan.time().toMillis());
        Prompts.Unsaved answer = context.prompts()
                .askAboutRecovery("Strandline did not close properly. Recover the unsaved work on " + name + ", from "
                        + when + "?");
        if (answer == Prompts.Unsaved.DISCARD) context.recovery().discard(orphan);
        if (answer != Prompts.Unsaved.SAVE) return;
        replace(
                "Recovering",
                () -> new OpenProject.Origin(
                        "Recovered",
                        context.services().projects().open(orphan.copy()),
                        orphan.file(),
                        orphan.base(),
                        true),
                opened -> context.recovery().adopt(orphan, opened.project()));
    }

    /** Closes once the exports under way are written, and the changes are saved or given up. */
    public void quit(Runnable closeWindow) {
        int own = ++wish;
        context.typing().commit();
        current()
                .jobs()
                .then(() -> exportQueue
                        .jobs()
                        .then(() -> leave(own, Verdict.UNASKED, () -> {
                            if (!exportQueue.jobs().isIdle()) {
                                quit(closeWindow);
                                return;
                            }
                            current().close();
                            closeWindow.run();
                        })));
    }

    /** For a window that goes away by any other road than {@link #quit}. */
    public void shutDown() {
        wish++;
        openingJobs.close();
        exportQueue.jobs().close();
        current().abandon();
    }

    private void replace(String activity, Supplier<OpenProject.Origin> origin, Consumer<OpenProject> opened) {
        prepare(++wish, Verdict.UNASKED, activity, origin, opened);
    }

    private void prepare(
            int own,
            Verdict shapeVerdict,
            String activity,
            Supplier<OpenProject.Origin> origin,
            Consumer<OpenProject> opened) {
        int saves = current().saves();
        openingJobs.run(new JobQueue.Job<OpenProject.Origin>(
                new JobQueue.Activity(activity, true),
                () -> progress -> origin.get(),
                next -> leave(own, shapeVerdict, () -> {
                    OpenProject old = current();
                    if (old.saves() != saves && next.file().isPresent()) {
                        // The save may have gone to the very file that was read.
                        prepare(own, new Verdict(false, old.project()), activity, origin, opened);
                        return;
                    }
                    old.close();
                    current.set(new OpenProject(context, next));
                    opened.accept(current());
                    current().catchUp();
                }),
                context::alarm));
    }

    /**
     * What the mapmaker has said of the open project's changes.
     *
     * @param save to save them, and any that follow
     * @param givenUp the one version that may be lost
     */
    private record Verdict(boolean save, @Nullable Project givenUp) {
        static final Verdict UNASKED = new Verdict(false, null);
    }

    /** Runs {@code safe} at a moment when the open project can be closed with nothing lost, unless the mapmaker cancels. */
    private void leave(int own, Verdict shapeVerdict, Runnable safe) {
        OpenProject open = current();
        open.jobs()
                .then(() -> context.scheduler().whenUndisturbed(() -> {
                    if (own != wish) return;
                    context.typing().commit();
                    if (!open.jobs().isIdle()) {
                        leave(own, shapeVerdict, safe);
                    } else if (!open.changedProperty().get() || open.project().equals(shapeVerdict.givenUp())) {
                        safe.run();
                    } else if (shapeVerdict.save()) {
                        open.save(written -> {
                            if (written) leave(own, shapeVerdict, safe);
                        });
                    } else {
                        Project asked = open.project();
                        Prompts.Unsaved answer = context.prompts().askAboutChanges(open.name());
                        if (answer != Prompts.Unsaved.CANCEL)
                            leave(
                                    own,
                                    answer == Prompts.Unsaved.SAVE
                                            ? new Verdict(true, null)
                                            : new Verdict(false, asked),
                                    safe);
                    }
                }));
    }
}
