package strandline.editor.session;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import strandline.geometry.SeededRandom;

/** Runs nothing until the test says so, and all on the test's own thread. */
public final class ManualScheduler implements Scheduler {
    private final Deque<Runnable> ui = new ArrayDeque<>();
    private final List<Runnable> background = new ArrayList<>();
    private final List<Runnable> timers = new ArrayList<>();
    private final List<Runnable> undisturbed = new ArrayList<>();

    @Override
    public void onUi(Runnable step) {
        ui.add(step);
    }

    /** Interrupted work still runs to its end, as real work may. */
    @Override
    public Runnable inBackground(Runnable work) {
        background.add(work);
        return () -> {};
    }

    @Override
    public void after(Duration delay, Runnable step) {
        timers.add(step);
    }

    @Override
    public void whenUndisturbed(Runnable step) {
        undisturbed.add(step);
    }

    /** Runs any one thing that could happen next. While a dialog is up, what waits to be undisturbed cannot. */
    void step(SeededRandom random, boolean inDialog) {
        List<Runnable> pool = random.pick(List.of(
                background,
                timers,
                inDialog ? timers : undisturbed,
                undisturbed.isEmpty() || inDialog ? background : undisturbed));
        if (!ui.isEmpty() && (pool.isEmpty() || random.chance(0.5))) ui.remove().run();
        else if (!pool.isEmpty()) pool.remove(random.roll(0, pool.size() - 1)).run();
    }

    /** Runs all that the UI thread has to do, while background work stays slow. */
    public void runUi() {
        while (!ui.isEmpty() || !undisturbed.isEmpty()) (ui.isEmpty() ? undisturbed.remove(0) : ui.remove()).run();
    }

    /** Lets the piece of background work that was started last finish. */
    public void finishNewest() {
        background.remove(background.size() - 1).run();
        runUi();
    }

    /** Runs everything but the timers. */
    public void settle() {
        for (runUi(); !background.isEmpty(); runUi()) background.remove(0).run();
    }

    public void letTimePass() {
        while (!timers.isEmpty()) timers.remove(0).run();
        settle();
    }
}
