package strandline.editor.session;

import java.util.List;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import strandline.document.Edit;

/** The text that is being typed and is not yet part of the project. Whatever reads the project asks here first. */
public final class PendingTextEdits {
    /** A field with text in it that has not been committed. */
    public interface Field {
        /** Hands the text on, as Enter would. */
        void commit();

        /** The edits that committing would make now, for a copy that must not disturb the typist. */
        List<Edit> edits();

        /** Whether it is aimed at whatever is selected, and so must finish before that changes. */
        default boolean followsTheSelection() {
            return true;
        }
    }

    private final ObservableList<Field> unfinished = FXCollections.observableArrayList();

    /** To be called with every change of the text. */
    public void typedIn(Field field) {
        unfinished.remove(field);
        unfinished.add(field);
    }

    public void finished(Field field) {
        unfinished.remove(field);
    }

    public void commit() {
        List<Field> fields = List.copyOf(unfinished);
        unfinished.clear();
        fields.forEach(Field::commit);
    }

    public void commitForNewSelection() {
        List<Field> fields =
                unfinished.stream().filter(Field::followsTheSelection).toList();
        unfinished.removeAll(fields);
        fields.forEach(Field::commit);
    }

    public List<Edit> edits() {
        return unfinished.stream().flatMap(field -> field.edits().stream()).toList();
    }

    /** Changes with every keystroke. */
    public ObservableList<Field> unfinished() {
        return unfinished;
    }
}
