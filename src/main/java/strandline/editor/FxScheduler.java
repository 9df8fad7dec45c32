package strandline.editor;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import strandline.common.DaemonThreads;
import strandline.editor.session.Scheduler;

/** The real threads and the real clock. */
final class FxScheduler implements Scheduler {
    private static final Duration LOOK_AGAIN = Duration.ofMillis(40);

    private final ExecutorService workers = Executors.newCachedThreadPool(DaemonThreads.named("strandline-work"));
    private boolean dragging;

    /** A drag that starts on one of these nodes is aimed at the project that is open then. */
    void watchDrags(Scene scene, Node... editors) {
        for (Node editor : editors)
            editor.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> dragging = event.isPrimaryButtonDown());
        scene.addEventFilter(MouseEvent.ANY, event -> dragging &= event.isPrimaryButtonDown());
        // A popup can take the release, and a key shows that the hand has moved on.
        scene.addEventFilter(KeyEvent.KEY_RELEASED, event -> dragging &= !event.isShortcutDown());
    }

    @Override
    public void onUi(Runnable step) {
        Platform.runLater(step);
    }

    @Override
    public Runnable inBackground(Runnable work) {
        Future<?> running = workers.submit(work);
        return () -> running.cancel(true);
    }

    @Override
    public void after(Duration delay, Runnable step) {
        CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, Platform::runLater)
                .execute(step);
    }

    @Override
    public void whenUndisturbed(Runnable step) {
        onUi(() -> {
            if (dragging || Platform.isNestedLoopRunning()) after(LOOK_AGAIN, () -> whenUndisturbed(step));
            else step.run();
        });
    }
}
