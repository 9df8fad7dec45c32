package strandline.editor.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/**
 * Ties an undo to the change that it was meant for. The mapmaker may undo a change that is still being worked out; if
 * that change is then cancelled, fails or does nothing, the undo must not fall on the one before it.
 */
final class UndoTarget {
    /** A change, as the mapmaker counts them: from the moment that it is asked for. */
    static final class Pending {
        private boolean madeAStep;

        private Pending(boolean madeAStep) {
            this.madeAStep = madeAStep;
        }
    }

    private final Deque<Pending> inForce = new ArrayDeque<>();
    private final Deque<Pending> undone = new ArrayDeque<>();

    Pending changeQueued() {
        Pending pending = new Pending(false);
        inForce.push(pending);
        undone.clear();
        return pending;
    }

    void changeEnded(Pending pending, boolean madeAStep) {
        pending.madeAStep = madeAStep;
        if (madeAStep) return;
        inForce.remove(pending);
        undone.remove(pending);
    }

    /** Each of these gives a test, for when its turn comes, of whether it still has something to act on. */
    BooleanSupplier undoQueued() {
        return pass(inForce, undone);
    }

    BooleanSupplier redoQueued() {
        return pass(undone, inForce);
    }

    private static BooleanSupplier pass(Deque<Pending> from, Deque<Pending> to) {
        Pending target = from.isEmpty() ? new Pending(true) : from.pop();
        to.push(target);
        return () -> target.madeAStep;
    }

    BooleanSupplier jumpQueued() {
        inForce.clear();
        undone.clear();
        return () -> true;
    }
}
