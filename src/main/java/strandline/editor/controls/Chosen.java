package strandline.editor.controls;

import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The view model of a list, check box or colour picker. It tells the mapmaker's choices from values that are only shown. */
public final class Chosen<T> {
    private final ObjectProperty<T> value;
    private final ObservableList<T> options = FXCollections.observableArrayList();
    private Consumer<T> chosen = choice -> {};
    private boolean showing;

    public Chosen(T first) {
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

    public void show(T now, List<T> among, Consumer<T> action) {
        chosen = action;
        showing = true;
        if (!options.equals(among)) options.setAll(among);
        value.set(now);
        showing = false;
    }
}
