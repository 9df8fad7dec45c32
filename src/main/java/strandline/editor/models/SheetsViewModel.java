package strandline.editor.models;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import strandline.document.Units;
import strandline.document.edits.SheetEdit;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.sheet.PaperSizes;
import strandline.document.sheet.Sheet;
import strandline.edit.sheets.ParentPromotion;
import strandline.editor.session.MapSession;
import strandline.editor.session.TextFieldViewModel;

/** The project's sheets as a tree, and what can be done to the one in focus. */
public final class SheetsViewModel {
    private final MapSession session;
    private final ObservableList<Row> rows = FXCollections.observableArrayList();
    private final ObservableList<Row> path = FXCollections.observableArrayList();
    private final BooleanProperty detail = new SimpleBooleanProperty();
    private final BooleanProperty corrected = new SimpleBooleanProperty();
    private final TextFieldViewModel name;

    /** A sheet in a list; {@code facts} are its paper and scale. */
    public record Row(String id, String name, int depth, String facts, boolean inFocus) {}

    public SheetsViewModel(MapSession session) {
        this.session = session;
        name = new TextFieldViewModel(session.context().typing());
        // Also when work ends, since a refused name must not stay in the field.
        Stream.of(session.historyProperty(), session.busyProperty())
                .forEach(value -> value.subscribe((was, now) -> refresh()));
        refresh();
    }

    public ObservableList<Row> rows() {
        return rows;
    }

    /** From the first sheet down to the one in focus. */
    public ObservableList<Row> path() {
        return path;
    }

    public TextFieldViewModel name() {
        return name;
    }

    public ReadOnlyBooleanProperty detailProperty() {
        return detail;
    }

    /** Whether the sheet has corrections of the coast that its parent lacks. */
    public ReadOnlyBooleanProperty correctedProperty() {
        return corrected;
    }

    public ProjectSheet sheet() {
        return session.project().sheet();
    }

    public void enter(Row row) {
        if (!row.inFocus() || session.busyProperty().get()) session.enter(row.id());
    }

    public void carryUp() {
        session.apply("Carry the coast up", List.of(new SheetEdit.CarryUp()));
    }

    /** Turns to the parent, where the inset can be seen and moved. */
    public void inset() {
        ProjectSheet sheet = sheet();
        session.open()
                .revise(
                        "Set as an inset",
                        project -> session.services()
                                .projectEditor()
                                .apply(
                                        project.on(project.parentOf(sheet)
                                                .orElseThrow()
                                                .id()),
                                        new SheetEdit.AddInset(
                                                project.sheet(sheet.id()).name())));
    }

    public void delete() {
        ProjectSheet sheet = sheet();
        long under = session.project().branch(sheet).count() - 1;
        if (under > 0
                && !session.context()
                        .prompts()
                        .confirm(
                                "Delete " + sheet.name() + ", and the " + (under == 1 ? "sheet" : under + " sheets")
                                        + " within it? Undo brings them back.",
                                "Delete",
                                "Cancel")) return;
        session.open()
                .revise(
                        "Delete " + sheet.name(),
                        project -> session.services()
                                .projectEditor()
                                .apply(
                                        project,
                                        new SheetEdit.DeleteSheet(
                                                project.sheet(sheet.id()).name())));
    }

    private void refresh() {
        Project project = session.project();
        ProjectSheet own = project.sheet();
        replace(rows, project.tree().stream().map(sheet -> row(project, sheet)).toList());
        replace(
                path,
                project.tree().stream()
                        .filter(sheet ->
                                project.branch(sheet).anyMatch(each -> each.id().equals(own.id())))
                        .map(sheet -> row(project, sheet))
                        .toList());
        detail.set(own.parent() != null && own.map().isDetail());
        corrected.set(detail.get() && ParentPromotion.hasCorrections(own.map()));
        if (!session.busyProperty().get())
            name.show(own.name(), typed -> {
                if (typed.isBlank()) refresh();
                else session.apply(new SheetEdit.RenameSheet(own.name(), typed));
            });
    }

    private static void replace(ObservableList<Row> list, List<Row> now) {
        if (!list.equals(now)) list.setAll(now);
    }

    private static Row row(Project project, ProjectSheet sheet) {
        Sheet paper = sheet.map().sheet();
        double kilometres = paper.width() * paper.kilometresPerMm();
        return new Row(
                sheet.id(),
                sheet.name(),
                project.depthOf(sheet),
                PaperSizes.nameOf(paper) + ", " + Units.of(sheet.map()).distance(kilometres),
                sheet.id().equals(project.focus()));
    }
}
