package strandline.editor.session;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Background work that follows a drag. A request waits until the one under way has shown something, and only the newest
 * waits. If each cancelled the last, as in a {@link LatestOnlyJob}, a steady drag would never show anything.
 */
public final class PreviewJob {
    private final LatestOnlyJob job;
    private boolean awaitingResult;
    private @Nullable Runnable next;

    public PreviewJob(Scheduler scheduler) {
        job = new LatestOnlyJob(scheduler);
    }

    /** The work is given a way to run steps on the UI thread, and must use it at least once. */
    public void start(Consumer<Executor> work, Consumer<Throwable> failed) {
        if (awaitingResult) {
            next = () -> start(work, failed);
            return;
        }
        awaitingResult = true;
        job.start(
                ui -> work.accept(step -> ui.execute(() -> deliver(step))),
                failure -> deliver(() -> failed.accept(failure)));
    }

    private void deliver(Runnable step) {
        Runnable waiting = next;
        next = null;
        awaitingResult = false;
        if (waiting != null) waiting.run();
        step.run();
    }

    public void cancel() {
        next = null;
        awaitingResult = false;
        job.cancel();
    }
}
