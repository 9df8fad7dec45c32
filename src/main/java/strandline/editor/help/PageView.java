package strandline.editor.help;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import strandline.document.Keyword;

/** Lays out the blocks of one page of the manual. {@code follow} is given the link that is clicked. */
record PageView(Manual.Page page, ObservableValue<Number> width, Consumer<String> follow) {
    Node of(Markdown.Block block) {
        if (block instanceof Markdown.Heading heading) {
            Label label = new Label(heading.text());
            label.setWrapText(true);
            label.setUserData(heading.anchor());
            label.getStyleClass().add("h" + Math.min(3, heading.level()));
            return label;
        }
        if (block instanceof Markdown.Table table) return table(table.rows());
        if (block instanceof Markdown.Picture picture) return picture(picture);
        if (block instanceof Markdown.Code code) return code(code.text());
        Markdown.Paragraph paragraph = (Markdown.Paragraph) block;
        TextFlow text = flow(paragraph.text());
        if (paragraph.marker().isEmpty()) return text;
        TextFlow marker = flow(paragraph.marker());
        marker.setMinWidth(24);
        return new HBox(marker, text);
    }

    /** In a text area, so that a command can be copied. */
    private static Node code(String text) {
        TextArea area = new TextArea(text);
        area.setEditable(false);
        area.setAccessibleText("Example");
        area.setPrefRowCount((int) Math.min(30, text.lines().count() + 1));
        area.setMinHeight(Control.USE_PREF_SIZE);
        return area;
    }

    private Node picture(Markdown.Picture picture) {
        ImageView view = new ImageView(page.pictures().get(picture.file()));
        view.setPreserveRatio(true);
        view.setAccessibleText(picture.description());
        view.fitWidthProperty().bind(width);
        return view;
    }

    private Node table(List<List<String>> rows) {
        GridPane grid = new GridPane();
        double[] weights = IntStream.range(0, rows.get(0).size())
                .mapToDouble(column -> weight(rows, column))
                .toArray();
        for (double weight : weights) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * weight / Arrays.stream(weights).sum());
            grid.getColumnConstraints().add(column);
        }
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < Math.min(weights.length, rows.get(row).size()); column++) {
                TextFlow cell = flow(rows.get(row).get(column));
                cell.getStyleClass().add(row == 0 ? "table-head" : "table-body");
                grid.add(cell, column, row);
            }
        }
        return grid;
    }

    /** A column's share of the width grows with its longest text, but more slowly, since long texts wrap. */
    private static double weight(List<List<String>> rows, int column) {
        return Math.pow(
                4
                        + rows.stream()
                                .filter(row -> column < row.size())
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElse(0),
                0.7);
    }

    private TextFlow flow(String markdown) {
        return new TextFlow(Markdown.spans(markdown).stream().map(this::span).toArray(Node[]::new));
    }

    private Node span(Markdown.Span span) {
        // The manual is read offline, so an address on the web is spelled out.
        if (span.target().contains("://")) return new Text(span.text() + " (" + span.target() + ")");
        if (span.look() == Markdown.Look.LINK) {
            Hyperlink link = new Hyperlink(span.text());
            link.setOnAction(event -> follow.accept(page.resolve(span.target())));
            return link;
        }
        Text text = new Text(span.text());
        text.getStyleClass().add(Keyword.of(span.look()));
        return text;
    }
}
