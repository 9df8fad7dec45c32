package strandline.editor.dialogs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import strandline.document.project.Project;
import strandline.editor.session.LatestOnlyJob;
import strandline.editor.session.MapSession;
import strandline.io.export.ExportCapability;
import strandline.io.export.ExportFormat;
import strandline.io.export.ExportOptions;
import strandline.io.export.Exporter;
import strandline.io.export.PrintProblem;

/** What will print badly with the options now chosen. A click on a row, or the space bar, asks to be shown the thing. */
final class ExportProblemList extends VBox {
    private final Exporter exporter;
    private final Project project;
    private final LatestOnlyJob checker;
    private final Label status = new Label();
    private final ListView<Row> list = new ListView<>();
    private List<Object> checked = List.of();

    /** A heading stands for the first problem under it. */
    private record Row(String text, boolean heading, PrintProblem problem) {}

    ExportProblemList(MapSession session, Consumer<PrintProblem> show) {
        super(4);
        exporter = session.services().exporter();
        project = session.project();
        checker = session.latest();
        status.setId("checkStatus");
        status.setWrapText(true);
        list.setId("printProblems");
        list.setAccessibleText("What will print badly");
        list.setFixedCellSize(24);
        list.setPrefHeight(124);
        list.setCellFactory(view -> cell(show));
        list.visibleProperty().bind(Bindings.isNotEmpty(list.getItems()));
        list.setOnKeyPressed(event -> {
            Row row = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.SPACE && row != null) show.accept(row.problem());
        });
        setVgrow(list, Priority.ALWAYS);
        getChildren().addAll(status, list);
    }

    private static ListCell<Row> cell(Consumer<PrintProblem> show) {
        ListCell<Row> cell = new ListCell<>();
        // Long rows are cut short, and not scrolled sideways.
        cell.setPrefWidth(0);
        cell.itemProperty().subscribe(row -> {
            cell.setText(row == null ? null : row.text());
            cell.setTooltip(row == null ? null : new Tooltip(row.text()));
            cell.setStyle(row != null && row.heading() ? "-fx-font-weight: bold" : "-fx-padding: 0 6 0 22");
            cell.setOnMouseClicked(row == null ? null : event -> show.accept(row.problem()));
        });
        return cell;
    }

    void check(ExportFormat format, ExportOptions options) {
        if (checked.equals(List.of(format, options))) return;
        clear();
        checked = List.of(format, options);
        if (!format.can(ExportCapability.DRAWING) || options.heightmap()) return;
        status.setText("Checking the text…");
        checker.start(
                ui -> {
                    List<PrintProblem> problems = exporter.problems(project, format, options);
                    ui.execute(() -> list(problems));
                },
                failure -> status.setText("The text could not be checked: " + failure.getMessage()));
    }

    void clear() {
        checker.cancel();
        checked = List.of();
        status.setText("");
        list.getItems().clear();
    }

    private void list(List<PrintProblem> problems) {
        status.setText(
                problems.isEmpty()
                        ? "The check found no problem with the text."
                        : "These will come out badly. Click one to go to it.");
        List<Row> rows = new ArrayList<>();
        PrintProblem.byKind(problems).forEach((kind, all) -> {
            rows.add(new Row(kind.heading(all.size()), true, all.get(0)));
            all.forEach(problem -> rows.add(new Row(problem.description(), false, problem)));
        });
        list.getItems().setAll(rows);
    }
}
