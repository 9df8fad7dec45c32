package strandline.editor.models;

import java.util.List;
import java.util.stream.IntStream;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import strandline.edit.history.UndoHistory;
import strandline.editor.session.MapSession;
import strandline.editor.session.OpenProject;

/** Every step that can be undone or redone; choosing one goes back, or forward, to it. */
public final class HistoryViewModel {
    private final MapSession session;
    private final ObservableList<Row> rows = FXCollections.observableArrayList();

    /** A step's place in the history, and whether it has been undone. */
    public record Row(int index, String title, boolean undone) {}

    public HistoryViewModel(MapSession session) {
        this.session = session;
        session.historyProperty()
                .subscribe(history ->
                        rows.setAll(IntStream.range(0, history.steps().size())
                                .mapToObj(i -> new Row(i, history.steps().get(i).title(), i > history.position()))
                                .toList()));
    }

    public ObservableList<Row> rows() {
        return rows;
    }

    public int position() {
        return session.historyProperty().get().position();
    }

    public void choose(Row row) {
        OpenProject open = session.open();
        UndoHistory.Step step = session.historyProperty().get().steps().get(row.index());
        session.ghostProperty().set(List.of());
        // Later, because the list must not change while it is handling the click.
        session.context().scheduler().onUi(() -> open.goTo(step));
    }
}
