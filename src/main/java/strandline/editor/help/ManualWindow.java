package strandline.editor.help;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import strandline.editor.controls.ControlFactory;
import strandline.editor.session.LatestOnlyJob;
import strandline.editor.session.MapSession;
import strandline.editor.storage.SampleProjects;

/** Shows the manual in a window of its own, with its contents beside the page. */
public final class ManualWindow {
    private static final double MARGINS = 90;

    private final Manual manual = new Manual(SampleProjects.programFolder());
    private final MapSession session;
    private final LatestOnlyJob reading;
    private final Stage stage = new Stage();
    private final Deque<String> visited = new ArrayDeque<>();
    private boolean showing;

    @FXML
    private Button back;

    @FXML
    private ListView<Manual.Chapter> contents;

    @FXML
    private ScrollPane scroller;

    @FXML
    private VBox text;

    public ManualWindow(MapSession session, Stage owner) {
        this.session = session;
        reading = session.latest();
        stage.initOwner(owner);
        stage.setTitle("Strandline manual");
    }

    /** Opens a page, such as {@code docs/tools.md#keys}. */
    public void open(String link) {
        reading.start(
                ui -> {
                    List<Manual.Chapter> chapters = manual.contents();
                    Manual.Page page = manual.read(link);
                    ui.execute(() -> show(chapters, page));
                },
                session.context()::alarm);
    }

    private void build() {
        Window owner = stage.getOwner();
        Scene scene = new Scene(
                ControlFactory.load(this, "manual.fxml"),
                Math.min(1040, owner.getWidth() - 40),
                owner.getHeight() - 80);
        Bindings.bindContent(scene.getStylesheets(), owner.getScene().getStylesheets());
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) stage.hide();
        });
        ControlFactory.cells(contents, (cell, chapter) -> cell.setText(chapter.title()));
        contents.getSelectionModel().selectedItemProperty().subscribe((was, chapter) -> {
            if (!showing && chapter != null) open(chapter.link());
        });
        stage.setScene(scene);
    }

    private void show(List<Manual.Chapter> chapters, Manual.Page page) {
        if (stage.getScene() == null) build();
        visited.push(page.link());
        back.setDisable(visited.size() < 2);
        showing = true;
        if (!contents.getItems().equals(chapters)) contents.getItems().setAll(chapters);
        contents.getSelectionModel().clearSelection();
        chapters.stream()
                .filter(chapter -> chapter.link().equals(page.file()))
                .forEach(contents.getSelectionModel()::select);
        showing = false;
        PageView view = new PageView(page, scroller.widthProperty().subtract(MARGINS), this::open);
        // Or the focus would pass from the link that was clicked to another, and scroll there.
        if (!contents.isFocused()) scroller.requestFocus();
        text.getChildren().setAll(page.blocks().stream().map(view::of).toList());
        stage.show();
        stage.toFront();
        stage.getScene().getRoot().applyCss();
        stage.getScene().getRoot().layout();
        double top = text.getChildren().stream()
                .filter(node -> page.anchor().equals(node.getUserData()))
                .mapToDouble(Node::getLayoutY)
                .findFirst()
                .orElse(0);
        scroller.setVvalue(Math.min(
                1,
                top
                        / Math.max(
                                1,
                                text.getHeight() - scroller.getViewportBounds().getHeight())));
    }

    @FXML
    void back() {
        if (visited.size() < 2) return;
        visited.pop();
        open(visited.pop());
    }
}
