package strandline.editor.session;

import java.time.Duration;

/** When and where the editor's work runs. Tests put their own in its place, to try every order. */
public interface Scheduler {
    /** Runs a step on the UI thread, later. May be called from any thread. */
    void onUi(Runnable step);

    /** Starts work off the UI thread, and returns the way to interrupt it. */
    Runnable inBackground(Runnable work);

    /** Runs a step on the UI thread once a time has passed. */
    void after(Duration delay, Runnable step);

    /** Runs a step on the UI thread when no dialog is up and no drag is under way, so that it can ask, or replace the project. */
    void whenUndisturbed(Runnable step);
}
