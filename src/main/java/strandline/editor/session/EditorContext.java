package strandline.editor.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import strandline.document.Refusal;
import strandline.editor.storage.RecoveryCopies;
import strandline.io.Services;

/**
 * What outlives any one project in a window.
 *
 * @param tell shows a passing notice
 * @param failed shows an error that the mapmaker must not miss
 */
public record EditorContext(
        Services services,
        Scheduler scheduler,
        Prompts prompts,
        FilePicker picker,
        RecoveryCopies recovery,
        PendingTextEdits typing,
        Consumer<String> tell,
        Consumer<Throwable> failed) {
    /** A refusal is a notice, a cancellation is nothing, and anything else is an error. */
    public void report(Throwable failure) {
        if (failure instanceof Refusal refusal) tell.accept(refusal.sentence());
        else alarm(failure);
    }

    /** For work on files, where even a refusal must not pass unseen. */
    public void alarm(Throwable failure) {
        if (!(failure instanceof CancellationException)) failed.accept(failure);
    }

    /** Asks where to write. The dialog cannot warn about a file whose extension is only added here. */
    public Optional<Path> target(String title, FilePicker.Kind kind, String name) {
        String extension = "." + kind.extensions().get(0);
        return picker.save(title, FilePicker.fileName(name) + extension, kind).flatMap(path -> {
            String typed = path.toString().toLowerCase(Locale.ROOT);
            if (kind.extensions().stream().anyMatch(each -> typed.endsWith("." + each))) return Optional.of(path);
            Path whole = path.resolveSibling(path.getFileName() + extension);
            return Optional.of(whole)
                    .filter(other -> !Files.exists(other)
                            || prompts.confirm(
                                    other.getFileName() + " exists already. Replace it?", "Replace", "Cancel"));
        });
    }
}
