package strandline.editor.controls;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The view model of a list, check box or colour picker. It tells the mapmaker's choices from values that are only shown. */
public final class ChoiceViewModel<T> {
    private final ObjectProperty<T> value;
    private final ObservableList<T> options = FXCollections.observableArrayList();
    private Consumer<T> chosen = choice -> {};
    private boolean showing;

    public ChoiceViewModel(T first) {
        value = new SimpleObjectProperty<>(first);
        value.addListener((property, was, now) -> {
            if (!showing && now != null) chosen.accept(now);
        });
    }

    public ObjectProperty<T> valueProperty() {
        return value;
    }

    public ObservableList<T> options() {
        return options;
    }

    /** Shows a value, and says what choosing another does. */
    public void show(T now, Consumer<T> action) {
        show(now, List.copyOf(options), action);
    }

    /** Shows the value that several things share. If they differ it shows none, so that any choice is a change. */
    public void showShared(List<T> values, List<T> among, Consumer<T> action) {
        show(values.stream().distinct().count() == 1 ? values.get(0) : null, among, action);
    }

    public void show(@Nullable T now, List<T> among, Consumer<T> action) {
        chosen = action;
        showing = true;
        if (!options.equals(among)) {
            // A list box looks its value up again only when that changes.
            value.set(null);
            options.setAll(among);
        }
        value.set(now);
        showing = false;
    }
}
