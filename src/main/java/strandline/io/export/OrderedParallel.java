package strandline.io.export;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;

/** Works through a list on all cores and hands the results over in order, never running far ahead of their use. */
public final class OrderedParallel<T, R> implements AutoCloseable {
    private static final long BYTES_A_WORKER = 48L << 20;

    private final int workers = (int) Math.max(
            1,
            Math.min(
                    Runtime.getRuntime().availableProcessors(),
                    Runtime.getRuntime().maxMemory() / 2 / BYTES_A_WORKER));
    private final ExecutorService pool = Executors.newFixedThreadPool(workers);
    private final Deque<Future<R>> running = new ArrayDeque<>();
    private final Iterator<T> inputs;
    private final Function<T, R> work;

    public OrderedParallel(List<T> inputs, Function<T, R> work) {
        this.inputs = inputs.iterator();
        this.work = work;
    }

    public R next() {
        while (inputs.hasNext() && running.size() < 2 * workers) {
            T input = inputs.next();
            running.add(pool.submit(() -> work.apply(input)));
        }
        try {
            return running.remove().get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) throw error;
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
