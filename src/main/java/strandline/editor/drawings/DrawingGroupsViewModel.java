package strandline.editor.drawings;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import strandline.document.Edit;
import strandline.document.MapDocument;
import strandline.document.drawings.DrawingEdit;
import strandline.document.drawings.DrawingGroup;
import strandline.document.drawings.FreeDrawing;
import strandline.editor.session.MapSession;
import strandline.editor.session.TextFieldViewModel;

/** The groups of drawings on the sheet, and the one that new drawings join, which may still be empty. */
public final class DrawingGroupsViewModel {
    private final MapSession session;
    private final StringProperty current;
    private final ObservableList<Row> rows = FXCollections.observableArrayList();

    /** One group. {@code position} is 1 at the back, and 0 for a group that has no drawings yet. */
    public record Row(String name, int position, boolean hidden, boolean front) {
        boolean isEmpty() {
            return position == 0;
        }
    }

    public DrawingGroupsViewModel(MapSession session, DrawingSettings settings) {
        this.session = session;
        current = settings.groupProperty();
        session.mapProperty().subscribe((was, now) -> {
            followRenaming(was, now);
            refresh();
        });
        current.subscribe(name -> refresh());
    }

    /** From the front to the back. */
    public ObservableList<Row> rows() {
        return rows;
    }

    public StringProperty currentProperty() {
        return current;
    }

    MapSession session() {
        return session;
    }

    /** Also when the renaming is undone. */
    private void followRenaming(MapDocument was, MapDocument now) {
        if (DrawingGroup.allOn(now).stream().anyMatch(group -> group.name().equals(current.get()))) return;
        FreeDrawing.on(was).items().stream()
                .filter(drawing -> drawing.group().name().equals(current.get()))
                .flatMap(drawing -> FreeDrawing.on(now).find(drawing.id()).stream())
                .findFirst()
                .ifPresent(drawing -> current.set(drawing.group().name()));
    }

    private void refresh() {
        List<DrawingGroup> groups = DrawingGroup.allOn(session.map());
        List<Row> all = new ArrayList<>();
        for (DrawingGroup group : groups)
            all.add(0, new Row(group.name(), all.size() + 1, group.hidden(), all.size() + 1 == groups.size()));
        if (all.stream().noneMatch(row -> row.name().equals(current.get())))
            all.add(0, new Row(current.get(), 0, false, true));
        if (!rows.equals(all)) rows.setAll(all);
    }

    public void addGroup() {
        current.set(DrawingGroup.freshName(rows.stream().map(Row::name).toList()));
    }

    /** What typing over a group's name means. An empty group is not on the map yet, so needs no edit. */
    List<Edit> renaming(Row row, String typed) {
        return typed.isBlank() || row.isEmpty()
                ? List.of()
                : List.of(new DrawingEdit.SetDrawingGroup(row.name(), typed, null, null));
    }

    void showName(Row row, TextFieldViewModel field) {
        if (row.isEmpty())
            field.show(
                    row.name(), typed -> current.set(typed.isBlank() ? row.name() : DrawingGroup.checkedName(typed)));
        else
            field.show(
                    row.name(),
                    typed -> renaming(row, typed),
                    edits -> session.apply("Rename the group " + row.name(), edits));
    }

    public void toggleShown(Row row) {
        session.apply(
                (row.hidden() ? "Show " : "Hide ") + row.name(),
                List.of(new DrawingEdit.SetDrawingGroup(row.name(), null, row.hidden(), null)));
    }

    /** {@code steps} is 1 towards the front, or -1. */
    public void reorder(Row row, int steps) {
        session.apply(
                "Move " + row.name() + (steps > 0 ? " forward" : " back"),
                List.of(new DrawingEdit.SetDrawingGroup(row.name(), null, null, row.position() + steps)));
    }

    public void delete(Row row) {
        session.apply("Delete the group " + row.name(), List.of(new DrawingEdit.DeleteDrawingGroup(row.name())));
    }
}
