package strandline.editor.models;

import java.util.List;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;
import strandline.document.edits.ItemEdit;
import strandline.edit.ListedEdit;
import strandline.editor.session.MapSession;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** The chosen layer's hand edits, any of which can be taken back. */
public final class EditsViewModel {
    private static final double MARGIN_MM = 3;

    private final MapSession session;
    private final Consumer<Point> reveal;
    private final ObservableList<ListedEdit> edits = FXCollections.observableArrayList();

    /** {@code reveal} brings a spot of the sheet into view. */
    public EditsViewModel(MapSession session, Consumer<Point> reveal) {
        this.session = session;
        this.reveal = reveal;
        Runnable refresh = () -> edits.setAll(
                ListedEdit.of(session.map(), session.layerProperty().get()));
        session.mapProperty().subscribe((was, now) -> refresh.run());
        session.layerProperty().subscribe(layer -> refresh.run());
    }

    public ObservableList<ListedEdit> edits() {
        return edits;
    }

    /** Outlines an edit on the map, or with null, none. */
    public void pointOut(@Nullable ListedEdit edit) {
        Box box = edit == null ? Box.EMPTY : edit.bounds();
        session.ghostProperty()
                .set(box.isEmpty() ? List.of() : List.of(box.grown(MARGIN_MM).outline()));
        if (!box.isEmpty()) reveal.accept(box.centre());
    }

    public void remove(ListedEdit edit) {
        session.apply(new ItemEdit.RemoveEdit(edit.id()));
    }
}
