package strandline.editor.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/**
 * A queue of work that runs off the UI thread, one job at a time and in order. Everything here, and every callback,
 * is on the UI thread. Nothing that was cancelled, or that belongs to a closed queue, is ever heard of again.
 */
public final class JobQueue {
    private final Scheduler scheduler;
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final ReadOnlyObjectWrapper<Activity> activity = new ReadOnlyObjectWrapper<>(Activity.NONE);
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private @Nullable Turn turn;
    private boolean closed;

    /** What is being done; the title is empty when nothing is. */
    public record Activity(String title, boolean cancellable) {
        public static final Activity NONE = new Activity("", false);
    }

    /**
     * One piece of work.
     *
     * @param prepare runs on the UI thread when the job's turn comes, and gives the work to do on its snapshot
     * @param failed hears of a failure, or of a {@link CancellationException}
     */
    public record Job<R>(
            Activity activity,
            Supplier<Function<DoubleConsumer, R>> prepare,
            Consumer<R> done,
            Consumer<Throwable> failed) {}

    /** The queue is held until its turn is finished. */
    private static final class Turn {
        private Runnable abandon = () -> {};
    }

    public JobQueue(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    public ReadOnlyObjectProperty<Activity> activityProperty() {
        return activity.getReadOnlyProperty();
    }

    /** From 0 to 1, or negative if it is not known. */
    public ReadOnlyDoubleProperty progressProperty() {
        return progress.getReadOnlyProperty();
    }

    public boolean isIdle() {
        return turn == null && waiting.isEmpty();
    }

    /** Runs a quick step once the jobs before it are done. */
    public void then(Runnable step) {
        if (closed) return;
        waiting.add(step);
        advance();
    }

    public <R> void run(Job<R> job) {
        then(() -> start(job));
    }

    /** When its turn comes, holds the queue while {@code question} asks the mapmaker, and then runs the job that it gives. */
    public <R> void ask(Supplier<Optional<Job<R>>> question) {
        then(() -> {
            Turn own = new Turn();
            turn = own;
            activity.set(Activity.NONE);
            scheduler.whenUndisturbed(() ->
                    finish(own, () -> question.get().ifPresent(job -> waiting.addFirst(() -> start(job)))));
        });
    }

    private <R> void start(Job<R> job) {
        Function<DoubleConsumer, R> work = job.prepare().get();
        Turn own = new Turn();
        turn = own;
        progress.set(-1);
        activity.set(job.activity());
        Runnable interrupt = scheduler.inBackground(() -> {
            try {
                R result = work.apply(share -> scheduler.onUi(() -> {
                    if (own.equals(turn)) progress.set(share);
                }));
                scheduler.onUi(() -> finish(own, () -> job.done().accept(result)));
            } catch (RuntimeException | Error failure) {
                scheduler.onUi(() -> finish(own, () -> job.failed().accept(failure)));
            }
        });
        if (job.activity().cancellable()) {
            own.abandon = () -> {
                interrupt.run();
                finish(own, () -> job.failed().accept(new CancellationException()));
            };
        }
    }

    /** Stops the job in hand, if it can be stopped; those behind it still run. */
    public void cancel() {
        if (turn != null) turn.abandon.run();
    }

    /** Ends the queue for good. */
    public void close() {
        closed = true;
        waiting.clear();
        cancel();
    }

    private void finish(Turn own, Runnable outcome) {
        if (!own.equals(turn)) return;
        own.abandon = () -> {};
        try {
            if (!closed) outcome.run();
        } finally {
            turn = null;
            advance();
        }
    }

    private void advance() {
        while (turn == null && !waiting.isEmpty()) waiting.remove().run();
        if (turn == null) activity.set(Activity.NONE);
    }
}
