package strandline.editor.session;

import java.time.Duration;
import java.util.List;
import javafx.util.Subscription;
import strandline.document.Edit;
import strandline.document.Refusal;
import strandline.document.project.Project;

/** Keeps the recovery copy of one open project up to date, with whatever is being typed into it. */
final class Autosave {
    /** A run of strokes or keys within this time is one write. */
    private static final Duration QUIET = Duration.ofSeconds(2);

    private final EditorContext context;
    private final OpenProject open;
    private final Subscription keystrokes;
    private boolean due;
    private boolean hasCopy;
    private boolean ended;

    Autosave(EditorContext context, OpenProject open) {
        this.context = context;
        this.open = open;
        keystrokes = context.typing().unfinished().subscribe(this::touch);
    }

    /** Hears that the project, its file or the typing has changed. */
    void touch() {
        if (!hasUnsavedWork()) {
            hasCopy = false;
            context.recovery().clear();
        } else if (!hasCopy && open.fileProperty().get().isEmpty()) {
            // An untitled map is in no file at all, so its first copy does not wait.
            keep();
        } else if (!due) {
            due = true;
            context.scheduler().after(QUIET, () -> {
                due = false;
                if (!ended && hasUnsavedWork()) keep();
            });
        }
    }

    private boolean hasUnsavedWork() {
        return open.changedProperty().get() || !context.typing().edits().isEmpty();
    }

    /** The typed text goes into the copy only, so that half a word never becomes a step of the history. */
    private void keep() {
        hasCopy = true;
        Project project = open.project();
        List<Edit> typed = context.typing().edits();
        context.recovery()
                .keep(() -> withTyped(project, typed), open.fileProperty().get(), open.stamp());
    }

    private Project withTyped(Project project, List<Edit> typed) {
        try {
            return project.with(context.services().mapEditor().apply(project.map(), typed, early -> {}));
        } catch (Refusal notYetValid) {
            return project;
        }
    }

    void end(boolean keepWork) {
        ended = true;
        keystrokes.unsubscribe();
        if (keepWork && hasUnsavedWork()) keep();
        else context.recovery().clear();
    }
}
