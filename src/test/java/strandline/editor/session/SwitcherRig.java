package strandline.editor.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.document.project.Project;
import strandline.editor.storage.RecoveryCopies;

/** The editor without its window. The test answers its questions and decides when its work runs. */
public final class SwitcherRig implements Prompts, FilePicker {
    public final ManualScheduler scheduler = new ManualScheduler();
    public final PendingTextEdits pendingTextEdits = new PendingTextEdits();
    public final List<String> notices = new ArrayList<>();
    public final List<Throwable> errors = new ArrayList<>();
    public final ProjectSwitcher switcher;
    public final MapSession session;
    public Supplier<Unsaved> answer = () -> Unsaved.CANCEL;
    public Supplier<Path> nextFile = () -> null;

    public Predicate<String> confirms = question -> {
        throw new AssertionError("No other program has touched a file, yet it asks: " + question);
    };

    public SwitcherRig(MapDocument first, Path state) {
        var recoveryCopies = new RecoveryCopies(state, Maps.SERVICES.projects(), Runnable::run, errors::add);
        switcher = new ProjectSwitcher(
                new EditorContext(
                        Maps.SERVICES,
                        scheduler,
                        this,
                        this,
                        recoveryCopies,
                        pendingTextEdits,
                        notices::add,
                        errors::add),
                Project.of(first));
        session = new MapSession(switcher);
    }

    /** The map once all work is done. */
    public MapDocument map() {
        scheduler.settle();
        return session.map();
    }

    @Override
    public Unsaved askAboutChanges(String name) {
        return answer.get();
    }

    @Override
    public Unsaved askAboutRecovery(String question) {
        return answer.get();
    }

    @Override
    public boolean confirm(String question, String yes, String no) {
        return confirms.test(question);
    }

    @Override
    public void showError(String sentence) {
        throw new AssertionError(sentence);
    }

    @Override
    public Optional<Path> open(String title, Kind kind) {
        return Optional.ofNullable(nextFile.get());
    }

    @Override
    public Optional<Path> save(String title, String suggestedName, Kind kind) {
        return Optional.ofNullable(nextFile.get());
    }
}
