package strandline.editor.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class PreviewJobTest implements Scheduler {
    private final Deque<Runnable> steps = new ArrayDeque<>();
    private final List<Integer> shown = new ArrayList<>();
    private final PreviewJob job = new PreviewJob(this);

    @Override
    public void onUi(Runnable step) {
        steps.add(step);
    }

    @Override
    public Runnable inBackground(Runnable work) {
        steps.add(work);
        return () -> {};
    }

    @Override
    public void after(Duration delay, Runnable step) {
        steps.add(step);
    }

    @Override
    public void whenUndisturbed(Runnable step) {
        steps.add(step);
    }

    private void request(int number) {
        job.start(ui -> ui.execute(() -> shown.add(number)), failure -> {});
    }

    @Test
    void requestsThatOutrunTheWorkAreStillShownInOrderUpToTheLast() {
        for (int number = 1; number <= 30; number++) {
            request(number);
            if (number % 3 == 0) steps.remove().run();
        }
        assertThat(shown).hasSizeBetween(3, 10);
        while (!steps.isEmpty()) steps.remove().run();
        assertThat(shown).isSorted().endsWith(30);
    }

    @Test
    void nothingIsShownAfterCancelling() {
        request(1);
        request(2);
        steps.remove().run();
        job.cancel();
        while (!steps.isEmpty()) steps.remove().run();
        assertThat(shown).isEmpty();
    }
}
