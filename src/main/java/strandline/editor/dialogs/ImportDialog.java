package strandline.editor.dialogs;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.Sheet;
import strandline.editor.controls.Controls;
import strandline.editor.session.Latest;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.Pictures;
import strandline.io.Services;
import strandline.io.importing.ImportKind;
import strandline.io.importing.ImportRequest;
import strandline.io.importing.Importer;

/** Import: what to take the file as, with a preview of the map that results and whatever there is to know about it. */
public final class ImportDialog {
    private static final double PREVIEW_WIDTH = 500;
    private static final double PREVIEW_HEIGHT = 370;

    private final Services services;
    private final MapDocument open;
    private final Path file;
    private final String seed = Services.randomSeed();
    private final Latest importer;
    private final ObjectProperty<Optional<Choice>> ready = new SimpleObjectProperty<>(Optional.empty());

    @FXML
    private ComboBox<ImportKind> kind;

    @FXML
    private CheckBox into;

    @FXML
    private TextField seaLevel;

    @FXML
    private TextField heightRange;

    @FXML
    private StackPane picture;

    @FXML
    private TextArea notes;

    @FXML
    private Label problem;

    /** What to import, and the map that it gave in the preview. */
    public record Choice(ImportRequest request, MapDocument previewed) {
        /** The import made into a map as it is by then, which edits may have changed since the preview. */
        public MapDocument into(MapDocument map, Importer importer) {
            return map.equals(request.base())
                    ? previewed
                    : importer.run(request.onto(map)).map();
        }
    }

    public ImportDialog(MapSession session, MapDocument open, Path file) {
        services = session.services();
        importer = session.latest();
        this.open = open;
        this.file = file;
    }

    public Optional<Choice> show(Window owner) {
        Node content = Controls.load(this, "import.fxml");
        List<ImportKind> kinds = ImportKind.forFile(file);
        Controls.fill(kind, kinds, kinds.get(0), ImportKind::title);
        Stream.of(seaLevel, heightRange).forEach(field -> field.textProperty().subscribe(this::refresh));
        into.setOnAction(event -> refresh());
        kind.valueProperty().subscribe(chosen -> {
            into.setSelected(chosen.usuallyAddsToAMap());
            into.setDisable(chosen.needsMap());
            Stream.of(seaLevel, heightRange)
                    .forEach(field -> field.getParent().setDisable(chosen != ImportKind.HEIGHTMAP));
            refresh();
        });
        boolean go = DialogPrompts.form(
                        owner, "Import " + file.getFileName(), "Import", content, ready.map(Optional::isEmpty))
                .showAndWait()
                .orElse(false);
        importer.cancel();
        return go ? ready.get() : Optional.empty();
    }

    private void refresh() {
        ready.set(Optional.empty());
        problem.setText("");
        notes.clear();
        picture.getChildren().setAll(new ProgressIndicator());
        boolean fresh = !into.isSelected();
        ImportKind chosen = kind.getValue();
        String sea = given(seaLevel);
        String range = given(heightRange);
        importer.start(
                ui -> {
                    ImportRequest request = new ImportRequest(
                            file,
                            chosen,
                            fresh ? services.cartographer().blank(Sheet.A3, open.style(), seed) : open,
                            fresh,
                            fresh,
                            sea,
                            range,
                            Map.of());
                    Importer.Result result = services.importer().run(request);
                    BufferedImage image = Pictures.thumbnail(
                            services.draughtsman().draw(result.map()), 2 * PREVIEW_WIDTH, 2 * PREVIEW_HEIGHT);
                    Optional<Image> under = Optional.ofNullable(
                                    result.map().sheet().underlay())
                            .filter(any -> chosen == ImportKind.UNDERLAY)
                            .map(Pictures::of);
                    ui.execute(() -> {
                        ImageView view = Pictures.halved(image);
                        under.ifPresent(view::setImage);
                        view.setPreserveRatio(true);
                        picture.getChildren().setAll(view);
                        notes.setText(String.join("\n", result.notes()));
                        ready.set(Optional.of(new Choice(request, result.map())));
                    });
                },
                failure -> {
                    picture.getChildren().clear();
                    problem.setText(
                            failure instanceof Refusal
                                    ? failure.getMessage()
                                    : "The import failed unexpectedly: " + failure);
                });
    }

    private static @Nullable String given(TextField field) {
        return field.isDisabled() || field.getText().isBlank() ? null : field.getText();
    }
}
