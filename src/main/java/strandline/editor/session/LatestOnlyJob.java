package strandline.editor.session;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Background work of which only the newest request matters: asking again cancels what was under way. */
public final class LatestOnlyJob {
    private final Scheduler scheduler;
    private Runnable interrupt = () -> {};
    private final AtomicInteger ticket = new AtomicInteger();

    LatestOnlyJob(Scheduler scheduler) {
        this.scheduler = scheduler;
    }

    /** The work is given a way to run steps on the UI thread; they are dropped once the request is stale. */
    public void start(Consumer<Executor> work, Consumer<Throwable> failed) {
        cancel();
        int mine = ticket.get();
        Executor ifCurrent = step -> scheduler.onUi(() -> {
            if (ticket.get() == mine) step.run();
        });
        interrupt = scheduler.inBackground(() -> {
            try {
                // One at a time, so that a dragged slider cannot crowd the cores with work that is already stale.
                synchronized (this) {
                    if (ticket.get() == mine) work.accept(ifCurrent);
                }
            } catch (RuntimeException | OutOfMemoryError e) {
                ifCurrent.execute(() -> failed.accept(e));
            }
        });
    }

    public void cancel() {
        ticket.incrementAndGet();
        interrupt.run();
    }
}
