package strandline.editor.viewport;

/** Decides whether scrolling pans or zooms. It decides once for a run of events, since one swipe has steps with and without a sideways part. */
final class ScrollGesture {
    /** A longer pause ends a gesture. */
    private static final long PAUSE_NANOS = 250_000_000;

    private boolean begun;
    private boolean swipe;
    private long lastNanos;

    /** Only touchpads and touch screens announce a gesture, and they pinch to zoom. */
    void touchpadStarted(long nanos) {
        begun = true;
        swipe = true;
        lastNanos = nanos;
    }

    boolean pans(double deltaX, boolean shift, boolean control, long nanos) {
        if (!begun || nanos - lastNanos > PAUSE_NANOS) swipe = deltaX != 0 && !shift;
        begun = true;
        lastNanos = nanos;
        return !control && (swipe || shift);
    }
}
