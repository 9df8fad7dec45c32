package strandline.cli;

import java.io.PrintWriter;

/** A one-line progress display, shown only on a terminal. */
final class ProgressLine implements AutoCloseable {
    private static final int WIDTH = 40;

    private final PrintWriter err;
    // The launcher knows whether standard error is a terminal; Java can only tell for input and output together.
    private final boolean shown = Boolean.getBoolean("strandline.terminal");

    ProgressLine(PrintWriter err) {
        this.err = err;
    }

    void show(String task, double share) {
        show(task + " " + Math.round(100 * share) + "%");
    }

    void show(String task) {
        if (!shown) return;
        err.print("\r" + task + " ".repeat(Math.max(0, WIDTH - task.length())) + "\r");
        err.flush();
    }

    @Override
    public void close() {
        show("");
    }
}
