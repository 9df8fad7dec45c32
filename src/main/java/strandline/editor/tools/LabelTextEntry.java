package strandline.editor.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import strandline.common.Scalars;
import strandline.document.Edit;
import strandline.document.ItemId;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceItem;
import strandline.editor.controls.ControlFactory;
import strandline.editor.selection.ItemPicker;
import strandline.editor.session.MapSession;
import strandline.editor.session.OpenProject;
import strandline.editor.session.PendingTextEdits;
import strandline.editor.viewport.Viewport;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** Types a label where it lies. Enter keeps it, Shift+Enter breaks the line, and Escape gives up. */
public final class LabelTextEntry {
    private static final double WIDTH_PX = 260;
    private static final double LINE_PX = 22;

    private final MapSession session;
    private final Viewport viewport;
    private Runnable finish = () -> {};

    public LabelTextEntry(MapSession session, Viewport viewport) {
        this.session = session;
        this.viewport = viewport;
        viewport.cameraProperty().addListener((property, was, now) -> finish.run());
    }

    /** Edits the name of a label or feature. */
    public void rename(ItemId id) {
        Optional<Label> label = session.map().labelOf(id);
        Box box = ItemPicker.of(session)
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

    /** Founds a place and asks for its name. It is there at once, so giving up leaves it as it is. */
    void found(PlaceEdit.AddPlace add) {
        finish.run();
        OpenProject project = session.open();
        List<ItemId> founded = new ArrayList<>();
        session.applyAndSelect("Add place", List.of(add));
        project.jobs()
                .then(() -> session.selection().stream()
                        .filter(id -> session.map()
                                .places()
                                .find(id, PlaceItem.Place.class)
                                .filter(place -> place.at().equals(add.at().rounded()))
                                .isPresent())
                        .forEach(founded::add));
        // The field opens before the place has landed, or a quick typist's first letters would choose tools.
        open(
                add.at().plus(0, 26 / viewport.camera().scale() + 4),
                "",
                text -> new LabelEdit.Rename(founded.isEmpty() ? session.map().freshId("place") : founded.get(0), text),
                rename -> project.jobs()
                        .then(() -> founded.forEach(
                                id -> project.apply(new LabelEdit.Rename(id, ((LabelEdit.Rename) rename).name())))));
    }

    private void open(Point at, String text, Function<String, Edit> meaning, Consumer<Edit> keep) {
        finish.run();
        TextArea field = new TextArea(text);
        field.setId("label-entry");
        field.setAccessibleText("Label text");
        field.setWrapText(true);
        field.setPromptText("Type a name, then Enter");
        // The theme hides the prompt of a field that has the focus, as this one always does.
        field.setStyle("-fx-prompt-text-fill: -color-fg-subtle;");
        ControlFactory.limit(field, Label.MAX_CHARACTERS);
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
        PendingTextEdits pendingTextEdits = session.context().typing();
        PendingTextEdits.Field entry = new PendingTextEdits.Field() {
            @Override
            public void commit() {
                finish.run();
            }

            @Override
            public boolean followsTheSelection() {
                return false;
            }

            @Override
            public List<Edit> edits() {
                return field.getText().isBlank() || field.getText().equals(text)
                        ? List.of()
                        : List.of(meaning.apply(field.getText().strip()));
            }
        };
        // From the start, so that even an untouched field closes with its project.
        field.textProperty().subscribe(typed -> pendingTextEdits.typedIn(entry));
        finish = () -> {
            finish = () -> {};
            pendingTextEdits.finished(entry);
            if (field.isFocused()) viewport.requestFocus();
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
        // Dead keys and input methods are turned on only if the field has its skin when it takes the focus.
        field.applyCss();
        field.requestFocus();
        field.selectAll();
        field.focusedProperty().addListener((property, was, now) -> {
            if (!now && field.getParent() != null) finish.run();
        });
    }
}
