package strandline.editor.tools;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import strandline.document.Edit;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.editor.controls.Controls;
import strandline.editor.session.MapSession;
import strandline.editor.session.Typing;
import strandline.editor.viewport.Viewport;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.Scalars;

/** Types a label where it lies. Enter keeps it, Shift+Enter breaks the line, and Escape gives up. */
public final class TextEntry {
    private static final double WIDTH_PX = 260;
    private static final double LINE_PX = 22;

    private final MapSession session;
    private final Viewport viewport;
    private Runnable finish = () -> {};

    public TextEntry(MapSession session, Viewport viewport) {
        this.session = session;
        this.viewport = viewport;
        viewport.cameraProperty().addListener((property, was, now) -> finish.run());
    }

    /** Edits the name of a label or feature. */
    public void rename(String id) {
        Optional<Label> label = session.map().labelOf(id);
        Box box = Picker.of(session)
                .bounds(label.filter(own -> own.arc() != null).map(Label::id).orElse(id));
        open(
                box.isEmpty() ? viewport.visible().centre() : box.centre(),
                label.map(Label::text).orElse(""),
                text -> new LabelEdit.Rename(id, text),
                session::apply);
    }

    void add(Point at) {
        open(
                at,
                "",
                text -> new LabelEdit.AddLabel(text, at, null, null, false),
                add -> session.applyAndSelect("Add label", List.of(add)));
    }

    private void open(Point at, String text, Function<String, Edit> meaning, Consumer<Edit> keep) {
        finish.run();
        TextArea field = new TextArea(text);
        field.setId("label-entry");
        field.setAccessibleText("Label text");
        field.setWrapText(true);
        Controls.limit(field, Label.MAX_CHARACTERS);
        field.setPrefWidth(WIDTH_PX);
        field.setMinHeight(0);
        field.prefHeightProperty()
                .bind(field.textProperty()
                        .map(typed -> 20
                                + LINE_PX
                                        * (typed + " ")
                                                .lines()
                                                .mapToInt(line -> 1 + line.length() / 32)
                                                .sum()));
        Point view = viewport.camera().toView(at);
        field.relocate(
                Scalars.clamp(view.x() - WIDTH_PX / 2, 0, viewport.getWidth() - WIDTH_PX),
                Scalars.clamp(view.y() - LINE_PX, 0, viewport.getHeight() - 3 * LINE_PX));
        Typing typing = session.context().typing();
        Typing.Field entry = new Typing.Field() {
            @Override
            public void commit() {
                finish.run();
            }

            @Override
            public List<Edit> edits() {
                return field.getText().isBlank() || field.getText().equals(text)
                        ? List.of()
                        : List.of(meaning.apply(field.getText().strip()));
            }
        };
        // From the start, so that even an untouched field closes with its project.
        field.textProperty().subscribe(typed -> typing.typedIn(entry));
        finish = () -> {
            finish = () -> {};
            typing.finished(entry);
            viewport.requestFocus();
            viewport.getChildren().remove(field);
            entry.edits().forEach(keep);
        };
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) field.setText(text);
            if (event.getCode() != KeyCode.ENTER && event.getCode() != KeyCode.ESCAPE) return;
            event.consume();
            if (event.isShiftDown()) {
                field.replaceSelection("\n");
            } else {
                finish.run();
            }
        });
        field.addEventHandler(MouseEvent.ANY, MouseEvent::consume);
        viewport.getChildren().add(field);
        field.requestFocus();
        field.selectAll();
        field.focusedProperty().addListener((property, was, now) -> {
            if (!now && field.getParent() != null) finish.run();
        });
    }
}
