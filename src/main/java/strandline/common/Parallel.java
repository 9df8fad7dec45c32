package strandline.common;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Spreads independent work over the cores. Interrupting the calling thread cancels it.
 *
 * <p>The caller works through the indices itself and idle threads join in. Unlike a parallel stream, a waiting caller
 * never picks up unrelated work, so it is safe to use while holding a {@link Lazy}'s lock.
 */
public final class Parallel {
    private static final int HELPERS = Runtime.getRuntime().availableProcessors() - 1;

    private final Thread caller = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private final Semaphore done = new Semaphore(0);
    private final int count;
    private final IntConsumer work;

    private Parallel(int count, IntConsumer work) {
        this.count = count;
        this.work = work;
    }

    /** Runs every index. Results must not depend on order, so the thread count cannot change them. */
    public static void each(int count, IntConsumer work) {
        Parallel batch = new Parallel(count, work);
        for (int i = 0; i < Math.min(HELPERS, count - 1); i++)
            ForkJoinPool.commonPool().execute(batch::drain);
        batch.drain();
        batch.done.acquireUninterruptibly(count);
        Throwable thrown = batch.failure.get();
        if (thrown instanceof Error error) throw error;
        if (thrown instanceof RuntimeException exception) throw exception;
        stopIfCancelled();
    }

    private void drain() {
        int chunk = Math.max(1, count / (32 * (HELPERS + 1)));
        int taken = 0;
        for (int start = next.getAndAdd(chunk); start < count; start = next.getAndAdd(chunk)) {
            int end = Math.min(count, start + chunk);
            taken += end - start;
            try {
                for (int i = start; i < end && failure.get() == null && !caller.isInterrupted(); i++) work.accept(i);
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        }
        done.release(taken);
    }

    public static <T, R> List<R> map(List<T> inputs, Function<T, R> work) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(inputs.size());
        each(inputs.size(), i -> results.set(i, work.apply(inputs.get(i))));
        return IntStream.range(0, inputs.size()).mapToObj(results::get).toList();
    }

    public static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) throw new CancellationException();
    }
}
