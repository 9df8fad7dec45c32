package strandline.editor.session;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import strandline.document.Edit;

/** The view model of a text field whose text becomes an edit. The text stays aimed at what was shown when typing began. */
public final class TextFieldViewModel implements PendingTextEdits.Field {
    private final StringProperty text = new SimpleStringProperty("");
    private final PendingTextEdits pendingTextEdits;
    private String settled = "";
    private Consumer<String> keep = typed -> {};
    private Function<String, List<Edit>> edits = typed -> List.of();

    public TextFieldViewModel(PendingTextEdits pendingTextEdits) {
        this.pendingTextEdits = pendingTextEdits;
        text.subscribe((was, now) -> {
            if (isUnfinished()) pendingTextEdits.typedIn(this);
            else pendingTextEdits.finished(this);
        });
    }

    public StringProperty textProperty() {
        return text;
    }

    public boolean isUnfinished() {
        return !text.get().equals(settled);
    }

    /** Shows a value, and says what other text would mean. Ignored while there is unfinished text, which it would wipe out. */
    public void show(String value, Function<String, List<Edit>> meaning, Consumer<List<Edit>> apply) {
        show(value, typed -> apply.accept(meaning.apply(typed)));
        if (!isUnfinished()) edits = meaning;
    }

    /** The same for a value that is not worth autosaving half typed, such as a number or a seed. */
    public void show(String value, Consumer<String> committed) {
        if (isUnfinished()) return;
        keep = committed;
        edits = typed -> List.of();
        settled = value;
        text.set(value);
    }

    @Override
    public void commit() {
        if (!isUnfinished()) return;
        settled = text.get();
        pendingTextEdits.finished(this);
        keep.accept(settled);
    }

    @Override
    public List<Edit> edits() {
        return edits.apply(text.get());
    }
}
