package strandline.editor.dialogs;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.fxml.FXML;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import strandline.common.Scalars;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.Units;
import strandline.document.sheet.Sheet;
import strandline.editor.controls.ControlFactory;
import strandline.editor.session.LatestOnlyJob;
import strandline.editor.session.MapSession;
import strandline.editor.viewport.FxImages;
import strandline.geometry.Point;
import strandline.io.Services;
import strandline.io.importing.ImportChoiceOffer;
import strandline.io.importing.ImportKind;
import strandline.io.importing.ImportOverrides;
import strandline.io.importing.ImportRequest;
import strandline.io.importing.Importer;

/** Import: what to take each file as, with a preview of the map that results and whatever there is to know about it. */
public final class ImportDialog {
    private static final double PREVIEW_WIDTH = 560;
    private static final double PREVIEW_HEIGHT = 420;

    private final Services services;
    private final MapDocument open;
    private final Map<Path, ImportKind> files;
    private final String seed = Services.randomSeed();
    private final LatestOnlyJob importer;
    private final ImportChoices choices = new ImportChoices(this::refresh);
    private final ObjectProperty<Optional<Choice>> ready = new SimpleObjectProperty<>(Optional.empty());

    @FXML
    private VBox kinds;

    @FXML
    private CheckBox into;

    @FXML
    private TextField seaLevel;

    @FXML
    private TextField heightRange;

    @FXML
    private Label heightCaption;

    @FXML
    private VBox offered;

    @FXML
    private ToggleButton showSides;

    @FXML
    private ToggleButton showMap;

    @FXML
    private StackPane sides;

    @FXML
    private StackPane picture;

    @FXML
    private Label hint;

    @FXML
    private TextArea notes;

    @FXML
    private Label problem;

    /** What to import, and the map that it gave in the preview. */
    public record Choice(List<ImportRequest> requests, MapDocument previewed) {
        public boolean isFresh() {
            return requests.get(0).fresh();
        }

        /** The import made into a map as it is by then, which edits may have changed since the preview. */
        public MapDocument into(MapDocument map, Importer importer) {
            return map.equals(requests.get(0).base())
                    ? previewed
                    : importer.run(
                                    requests.stream()
                                            .map(request -> request.onto(map))
                                            .toList(),
                                    importChoiceOffer -> {})
                            .map();
        }
    }

    /** Each file comes with what it most likely is. */
    public ImportDialog(MapSession session, MapDocument open, Map<Path, ImportKind> files) {
        services = session.services();
        importer = session.latest();
        this.open = open;
        this.files = new LinkedHashMap<>(files);
    }

    public Optional<Choice> show(Window owner) {
        Node content = ControlFactory.load(this, "import.fxml");
        files.forEach((file, likely) -> {
            ComboBox<ImportKind> kind = ControlFactory.choice(
                    "Import as",
                    Stream.concat(Stream.of(likely), ImportKind.forFile(file).stream())
                            .distinct()
                            .filter(each -> each != ImportKind.PACK)
                            .toList(),
                    likely,
                    ImportKind::title,
                    chosen -> {
                        if (files.put(file, chosen) != chosen) rekind();
                    });
            kind.setId("kind");
            kind.setMaxWidth(Double.MAX_VALUE);
            Label name = new Label(String.valueOf(file.getFileName()));
            name.setMinWidth(120);
            name.setMaxWidth(120);
            HBox.setHgrow(kind, Priority.ALWAYS);
            kinds.getChildren().add(files.size() == 1 ? kind : new HBox(name, kind));
        });
        offered.getChildren().add(choices);
        heightCaption.setText("Heights, " + Units.of(open).heightUnit());
        Stream.of(seaLevel, heightRange).forEach(field -> field.textProperty().subscribe(this::refresh));
        into.setOnAction(event -> refresh());
        showSides.getToggleGroup().selectedToggleProperty().subscribe((was, now) -> {
            if (now == null) was.setSelected(true);
        });
        Stream.of(sides, hint).forEach(node -> node.visibleProperty().bind(showSides.selectedProperty()));
        picture.visibleProperty().bind(showMap.selectedProperty());
        rekind();
        boolean go = DialogPrompts.form(
                        owner, "Import " + title(files.keySet()), "Import", content, ready.map(Optional::isEmpty))
                .showAndWait()
                .orElse(false);
        importer.cancel();
        return go ? ready.get() : Optional.empty();
    }

    public static String title(Collection<Path> files) {
        return files.size() == 1 ? String.valueOf(files.iterator().next().getFileName()) : files.size() + " files";
    }

    private void rekind() {
        Collection<ImportKind> chosen = files.values();
        into.setSelected(chosen.stream().allMatch(ImportKind::usuallyAddsToAMap));
        into.setDisable(into.isSelected() && chosen.stream().anyMatch(ImportKind::needsMap));
        for (TextField field : List.of(seaLevel, heightRange)) {
            field.getParent().setVisible(chosen.contains(ImportKind.HEIGHTMAP));
            field.getParent().setManaged(chosen.contains(ImportKind.HEIGHTMAP));
        }
        choices.reset(chosen);
        showSides.getParent().setVisible(false);
        showMap.setSelected(true);
        refresh();
    }

    private void refresh() {
        ready.set(Optional.empty());
        problem.setText("");
        notes.clear();
        picture.getChildren().setAll(new ProgressIndicator());
        boolean fresh = !into.isSelected();
        Map<Path, ImportKind> chosen = new LinkedHashMap<>(files);
        String sea = given(seaLevel);
        String range = inMetres(given(heightRange), Units.of(open));
        ImportOverrides answers = choices.value();
        importer.start(
                ui -> {
                    MapDocument base = fresh ? services.mapEditor().blank(Sheet.A3, open.style(), seed) : open;
                    List<ImportRequest> requests = chosen.entrySet().stream()
                            .map(file -> new ImportRequest(
                                    file.getKey(), file.getValue(), base, fresh, fresh, sea, range, Map.of(), answers))
                            .toList();
                    Importer.Result result = services.importer()
                            .run(requests, importChoiceOffer -> ui.execute(() -> show(importChoiceOffer)));
                    BufferedImage image = FxImages.thumbnail(
                            services.drawingBuilder().draw(result.map()), 2 * PREVIEW_WIDTH, 2 * PREVIEW_HEIGHT);
                    Optional<Image> under = Optional.ofNullable(
                                    result.map().sheet().underlay())
                            .filter(any -> chosen.containsValue(ImportKind.UNDERLAY))
                            .map(FxImages::of);
                    ui.execute(() -> {
                        ImageView view = FxImages.halved(image);
                        under.ifPresent(view::setImage);
                        view.setPreserveRatio(true);
                        picture.getChildren().setAll(view);
                        notes.setText(String.join("\n", result.notes()));
                        ready.set(Optional.of(new Choice(requests, result.map())));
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

    private void show(ImportChoiceOffer importChoiceOffer) {
        if (!(importChoiceOffer instanceof ImportChoiceOffer.Sides found)) {
            // One file's layers or columns would be asked of every other.
            if (files.size() == 1) choices.show(importChoiceOffer);
            return;
        }
        ImageView view = new ImageView(FxImages.of(found.picture()));
        view.setId("sides-picture");
        view.setPreserveRatio(true);
        view.setFitWidth(PREVIEW_WIDTH);
        view.setFitHeight(PREVIEW_HEIGHT);
        view.setCursor(Cursor.HAND);
        view.setOnMouseClicked(click -> choices.flip(new Point(
                click.getX() / view.getLayoutBounds().getWidth(),
                click.getY() / view.getLayoutBounds().getHeight())));
        sides.getChildren().setAll(view);
        if (!showSides.getParent().isVisible()) showSides.setSelected(true);
        showSides.getParent().setVisible(true);
    }

    private static @Nullable String given(TextField field) {
        return !field.getParent().isVisible() || field.getText().isBlank() ? null : field.getText();
    }

    /** The importer takes metres, which the text may also name itself. What is not a number is passed on as typed, for it to refuse. */
    static @Nullable String inMetres(@Nullable String range, Units units) {
        if (range == null || units.isMetric() || range.contains("m")) return range;
        return Pattern.compile("\\d+(\\.\\d+)?")
                .matcher(range)
                .replaceAll(
                        number -> Scalars.plain(Scalars.rounded(units.toMetres(Double.parseDouble(number.group())))));
    }
}
