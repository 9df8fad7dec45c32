package strandline.edit.history;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import strandline.common.Scalars;
import strandline.document.project.Project;

/**
 * The versions of a project since it was opened, as an immutable value. Versions share what they have in common, and
 * the oldest are forgotten once what they do not share outgrows a budget.
 *
 * @param budget in bytes
 */
public record UndoHistory(List<Step> steps, int position, long budget) {
    private static final long MOST_BYTES = 512L << 20;

    /** However heavy they are, these many actions can be undone. */
    private static final int LEAST_UNDOS = 5;

    /**
     * A version, and the action that made it.
     *
     * @param sheet the id of the sheet that the action was made on
     * @param bytes about how much memory it adds to the version before it
     */
    public record Step(String title, String sheet, Project project, long bytes) {}

    public UndoHistory {
        steps = List.copyOf(steps);
    }

    /** The budget is a quarter of the heap, up to a limit. */
    public static UndoHistory startingAt(String title, Project project) {
        return new UndoHistory(
                List.of(new Step(title, project.focus(), project, 0)),
                0,
                Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 4));
    }

    public Project current() {
        return steps.get(position).project();
    }

    public boolean canUndo() {
        return position > 0;
    }

    public boolean canRedo() {
        return position < steps.size() - 1;
    }

    public UndoHistory undo() {
        return at(position - 1);
    }

    public UndoHistory redo() {
        return at(position + 1);
    }

    public UndoHistory at(int step) {
        return new UndoHistory(steps, Scalars.clamp(step, 0, steps.size() - 1), budget);
    }

    /** By identity, since the same action can lead to the same version twice. */
    @SuppressWarnings("ReferenceEquality")
    public UndoHistory at(Step step) {
        return at(IntStream.range(0, steps.size())
                .filter(i -> steps.get(i) == step)
                .findFirst()
                .orElse(position));
    }

    /** An action that changed nothing is no step. */
    public UndoHistory then(String title, Project project) {
        return then(title, project.focus(), project);
    }

    public UndoHistory then(String title, String sheet, Project project) {
        if (project.holdsTheSameAs(current())) return this;
        List<Step> all = new ArrayList<>(steps.subList(0, position + 1));
        all.add(new Step(title, sheet, project, UndoStepSize.between(current(), project)));
        int oldest = all.size() - 1;
        for (long held = 0; oldest > 0; oldest--) {
            held += all.get(oldest).bytes();
            if (held > budget && all.size() - oldest > LEAST_UNDOS) break;
        }
        return new UndoHistory(all.subList(oldest, all.size()), all.size() - oldest - 1, budget);
    }

    /** The same version with another sheet in focus, or one that has caught up. That is nothing to undo. */
    public UndoHistory showing(Project project) {
        if (project.equals(current())) return this;
        List<Step> all = new ArrayList<>(steps);
        Step old = all.get(position);
        all.set(
                position,
                new Step(
                        old.title(),
                        old.sheet(),
                        project,
                        old.bytes()
                                + (project.holdsTheSameAs(current()) ? 0 : UndoStepSize.between(current(), project))));
        return new UndoHistory(all, position, budget);
    }

    /** With the sheet in focus on which the difference from another position shows. */
    public UndoHistory facing(UndoHistory from) {
        if (position == from.position) return this;
        return showing(current()
                .on(steps.get(position > from.position ? position : position + 1)
                        .sheet()));
    }
}
