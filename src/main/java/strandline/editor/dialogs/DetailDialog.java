package strandline.editor.dialogs;

import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import strandline.document.Refusal;
import strandline.document.Units;
import strandline.document.edits.SheetEdit;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.sheet.PaperSizes;
import strandline.document.sheet.Sheet;
import strandline.edit.sheets.DetailFraming;
import strandline.edit.sheets.SheetNameSuggester;
import strandline.editor.controls.ControlFactory;
import strandline.editor.session.LatestOnlyJob;
import strandline.editor.session.MapSession;
import strandline.editor.session.OpenProject;
import strandline.editor.thumbnails.ThumbnailPicker;
import strandline.editor.viewport.FxImages;
import strandline.geometry.Box;
import strandline.io.Services;
import strandline.io.project.StyleFiles;

/** Adds a detail of a box, or gives a detail another box: its name, paper and style, beside a preview of the sheet. */
public final class DetailDialog {
    private static final double PREVIEW_WIDTH = 560;
    private static final double PREVIEW_HEIGHT = 400;
    private static final String SAME_STYLE = "";
    private static final Duration TYPING_PAUSE = Duration.ofMillis(450);

    private final MapSession session;
    private final Services services;
    private final Project base;
    private final Box box;
    private final @Nullable ProjectSheet reframed;
    private final LatestOnlyJob painter;
    private final ComboBox<String> style;
    private @Nullable Previewed previewed;

    @FXML
    private TextField name;

    @FXML
    private ComboBox<String> paper;

    @FXML
    private CheckBox portrait;

    @FXML
    private HBox styleRow;

    @FXML
    private StackPane picture;

    @FXML
    private Label summary;

    @FXML
    private Label problem;

    private record Wish(SheetEdit edit, String sheet, String style) {}

    private record Previewed(Wish wish, Project result) {}

    /** The box is on the sheet in focus. Without a sheet to reframe, a new one is made. */
    public DetailDialog(MapSession session, Box box, @Nullable ProjectSheet reframed) {
        this.session = session;
        this.box = box;
        this.reframed = reframed;
        services = session.services();
        base = session.project();
        painter = session.latest();
        style = ThumbnailPicker.ofStyles(
                session,
                Stream.concat(Stream.of(SAME_STYLE), StyleFiles.BUNDLED.stream())
                        .toList());
        style.setId("detail-style");
    }

    /** Makes the change as one step, and turns to a new sheet. Returns whether the mapmaker went ahead. */
    public boolean show(Window owner) {
        Node content = ControlFactory.load(this, "detail.fxml");
        Sheet usual = (reframed == null ? base.map() : reframed.map()).sheet();
        ControlFactory.limit(name, strandline.document.labels.Label.MAX_CHARACTERS);
        name.setText(reframed == null ? SheetNameSuggester.suggested(base, box) : reframed.name());
        styleRow.getChildren().add(style);
        HBox.setHgrow(style, Priority.ALWAYS);
        Stream.of(name, style).forEach(control -> control.getParent().setDisable(reframed != null));
        paper.getItems().setAll(PaperSizes.names());
        paper.setValue(PaperSizes.nameOf(usual));
        paper.getEditor().setText(paper.getValue());
        portrait.setSelected(box.height() > 1.05 * box.width());
        Stream.of(
                        name.textProperty(),
                        paper.getEditor().textProperty(),
                        portrait.selectedProperty(),
                        style.valueProperty())
                .forEach(value -> value.subscribe((was, now) -> refresh(TYPING_PAUSE)));
        refresh(Duration.ZERO);
        session.context().scheduler().onUi(name::requestFocus);
        boolean go = DialogPrompts.form(
                        owner,
                        reframed == null ? "Detail sheet" : "Reframe",
                        reframed == null ? "Add the sheet" : "Reframe",
                        content,
                        problem.textProperty().isNotEmpty())
                .showAndWait()
                .orElse(false);
        painter.cancel();
        if (go) carryOut(wish(), previewed);
        return go;
    }

    private void carryOut(Wish wish, @Nullable Previewed ready) {
        OpenProject open = session.open();
        open.revise(wish.edit().title(), project -> {
            Project result = ready != null && ready.wish().equals(wish) && project.equals(base)
                    ? ready.result()
                    : granted(wish, project);
            return reframed == null ? result.on(result.named(wish.sheet()).id()) : result;
        });
    }

    private Wish wish() {
        String text = name.getText().strip();
        if (text.isEmpty()) throw new Refusal("The sheet needs a name.");
        String size = paper.getEditor().getText();
        return new Wish(
                reframed == null
                        ? new SheetEdit.AddDetail(text, box.at(0, 0), box.at(1, 1), size, portrait.isSelected())
                        : new SheetEdit.ReframeSheet(text, box.at(0, 0), box.at(1, 1), size, portrait.isSelected()),
                text,
                style.getValue());
    }

    private Project granted(Wish wish, Project project) {
        Project made = services.projectEditor().apply(project, wish.edit());
        if (wish.style().equals(SAME_STYLE)) return made;
        Project entered = made.on(made.named(wish.sheet()).id());
        return entered.with(services.mapEditor()
                        .restyle(entered.map(), services.styles().load(wish.style())))
                .on(project.focus());
    }

    private void refresh(Duration pause) {
        painter.cancel();
        try {
            Wish wish = wish();
            Sheet parent = base.map().sheet();
            DetailFraming.Fit fit =
                    DetailFraming.fit(parent, box, parent, paper.getEditor().getText(), portrait.isSelected());
            summary.setText(String.format(
                    Locale.ROOT,
                    "%.1f times larger; %s across.",
                    fit.zoom(),
                    Units.of(base.map()).distance(fit.paper().width() * parent.kilometresPerMm() / fit.zoom())));
            problem.setText("");
            picture.setOpacity(0.5);
            painter.start(
                    ui -> paint(wish, pause, ui), failure -> problem.setText(String.valueOf(failure.getMessage())));
        } catch (Refusal | IllegalArgumentException e) {
            summary.setText("");
            problem.setText(e.getMessage());
            picture.getChildren().clear();
        }
    }

    /** The next key press interrupts the pause, so that no sheet is made for half a name. */
    private void paint(Wish wish, Duration pause, Executor ui) {
        LockSupport.parkNanos(pause.toNanos());
        Project result = granted(wish, base);
        BufferedImage image = FxImages.thumbnail(
                services.drawingBuilder().draw(result.named(wish.sheet()).map()),
                2 * PREVIEW_WIDTH,
                2 * PREVIEW_HEIGHT);
        ui.execute(() -> {
            previewed = new Previewed(wish, result);
            picture.getChildren().setAll(FxImages.halved(image));
            picture.setOpacity(1);
        });
    }
}
