package strandline.editor.dialogs;

import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Units;
import strandline.document.sheet.PaperSizes;
import strandline.document.sheet.Sheet;
import strandline.edit.MapEditor;
import strandline.edit.WorldSize;
import strandline.editor.controls.ControlFactory;
import strandline.editor.session.LatestOnlyJob;
import strandline.editor.session.MapSession;
import strandline.editor.thumbnails.ThumbnailPicker;
import strandline.editor.viewport.FxImages;
import strandline.generate.coastline.CoastTemplate;
import strandline.io.Services;
import strandline.io.project.StyleFiles;
import strandline.style.Style;

/** New Map: generate from a gallery of seeds, draw on open sea, or import. */
public final class NewMapDialog {
    private static final String DRAWING =
            "You start on open sea with Sketch coast in hand. Rough strokes become coasts, ranges, rivers and roads, and nothing is added unasked. Any layer can be switched later to generate around what you drew.";
    private static final String IMPORTING =
            "Create asks for a file: GeoJSON or SVG for a coast, a grey picture for heights, a scan of a sketch, or a table of places.";
    private static final int THUMBNAILS = 8;
    private static final int COLUMNS = 4;
    private static final double THUMBNAIL_WIDTH = 204;
    private static final double THUMBNAIL_HEIGHT = 146;

    private final Services services;
    private final LatestOnlyJob painter;
    private final ComboBox<String> style;
    private final Units usualUnits;
    private final ToggleGroup chosen = new ToggleGroup();

    @FXML
    private ComboBox<CoastTemplate> template;

    @FXML
    private ComboBox<String> paper;

    @FXML
    private CheckBox portrait;

    @FXML
    private StackPane styleSlot;

    @FXML
    private ComboBox<Units> units;

    @FXML
    private TextField seed;

    @FXML
    private TextField across;

    @FXML
    private GridPane gallery;

    @FXML
    private Label problem;

    @FXML
    private ToggleGroup way;

    @FXML
    private ToggleButton generate;

    @FXML
    private ToggleButton draw;

    @FXML
    private ToggleButton bring;

    @FXML
    private Node choices;

    @FXML
    private Node seeds;

    @FXML
    private Label explanation;

    public NewMapDialog(MapSession session) {
        services = session.services();
        painter = session.latest();
        style = ThumbnailPicker.ofStyles(session, StyleFiles.BUNDLED);
        usualUnits = Units.of(session.map());
    }

    /** Hands on the work of making the chosen map, or starts an import, unless the mapmaker gives up. */
    public void show(Window owner, Consumer<Supplier<MapDocument>> make, Runnable importFile) {
        Node content = ControlFactory.load(this, "new-map.fxml");
        ControlFactory.fill(
                template,
                List.of(CoastTemplate.values()),
                CoastTemplate.ISLAND,
                option -> option == CoastTemplate.SKETCH ? "From my sketch" : Keyword.title(option));
        way.selectedToggleProperty().subscribe((was, now) -> {
            if (now == null) way.selectToggle(was);
        });
        Stream.of(gallery, seeds)
                .forEach(part -> part.visibleProperty()
                        .bind(generate.selectedProperty()
                                .or(problem.textProperty()
                                        .isNotEmpty()
                                        .and(new SimpleBooleanProperty(part.equals(seeds))))));
        template.disableProperty().bind(generate.selectedProperty().not());
        choices.disableProperty().bind(bring.selectedProperty());
        explanation
                .textProperty()
                .bind(way.selectedToggleProperty()
                        .map(chosen -> chosen.equals(draw) ? DRAWING : chosen.equals(bring) ? IMPORTING : ""));
        explanation.visibleProperty().bind(generate.selectedProperty().not());
        styleSlot.getChildren().add(style);
        ControlFactory.fill(units, List.of(Units.values()), usualUnits, Keyword::title);
        paper.getItems().setAll(PaperSizes.names());
        paper.setValue("A3");
        across.promptTextProperty()
                .bind(Bindings.createStringBinding(
                        () -> units.getValue()
                                .distance(
                                        (draw.isSelected() ? CoastTemplate.ISLAND : template.getValue()).kilometres()),
                        units.valueProperty(),
                        template.valueProperty(),
                        draw.selectedProperty()));
        shuffle();
        Stream.of(
                        template.valueProperty(),
                        across.textProperty(),
                        units.valueProperty(),
                        paper.valueProperty(),
                        portrait.selectedProperty(),
                        style.valueProperty())
                .forEach(value -> value.subscribe((was, now) -> paint()));
        boolean create = DialogPrompts.form(
                        owner,
                        "New map",
                        "Create",
                        content,
                        problem.textProperty().isNotEmpty())
                .showAndWait()
                .orElse(false);
        painter.cancel();
        if (create && bring.isSelected()) importFile.run();
        if (!create || bring.isSelected()) return;
        Sheet sheet = PaperSizes.sheet(paper.getValue(), portrait.isSelected());
        String styleName = style.getValue();
        String word = seed.getText();
        Map<String, String> settings = draw.isSelected() ? MapEditor.drawnOnly(size()) : settings();
        make.accept(() -> services.mapEditor().create(sheet, services.styles().load(styleName), word, settings));
    }

    private Map<String, String> settings() {
        Map<String, String> settings = size();
        settings.put("coastline.template", Keyword.of(template.getValue()));
        return settings;
    }

    /** The size of the world and its units. A size that names no other unit is in the chosen one. */
    private Map<String, String> size() {
        Units unit = units.getValue();
        Map<String, String> settings =
                new HashMap<>(Map.of(LayerId.FURNITURE.keyword() + "." + Units.SETTING, Keyword.of(unit)));
        if (!across.getText().isBlank())
            settings.put(
                    WorldSize.ACROSS, across.getText().strip().replaceFirst("(?<=\\d)$", " " + unit.distanceUnit()));
        return settings;
    }

    @FXML
    void shuffle() {
        gallery.getChildren().clear();
        chosen.getToggles().clear();
        for (int i = 0; i < THUMBNAILS; i++) {
            String word = Services.randomSeed();
            StackPane frame = new StackPane();
            frame.setMinSize(THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
            ToggleButton button = new ToggleButton(word, frame);
            button.setContentDisplay(ContentDisplay.TOP);
            button.setAccessibleText("Seed " + word);
            button.getStyleClass().addAll("thumbnail", "card");
            button.setToggleGroup(chosen);
            button.setOnAction(event -> {
                button.setSelected(true);
                seed.setText(word);
            });
            gallery.add(button, i % COLUMNS, i / COLUMNS);
        }
        ((ToggleButton) gallery.getChildren().get(0)).fire();
        paint();
    }

    @FXML
    void copySeed() {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, seed.getText()));
    }

    @FXML
    void seedTyped() {
        chosen.selectToggle(null);
    }

    private void paint() {
        List<ToggleButton> buttons =
                gallery.getChildren().stream().map(ToggleButton.class::cast).toList();
        List<String> seeds = buttons.stream().map(ToggleButton::getText).toList();
        buttons.forEach(
                button -> ((StackPane) button.getGraphic()).getChildren().clear());
        problem.setText("");
        String size = paper.getValue();
        boolean upright = portrait.isSelected();
        String styleName = style.getValue();
        Map<String, String> settings = settings();
        painter.start(
                ui -> {
                    Sheet sheet = PaperSizes.sheet(size, upright);
                    Style look = services.styles().load(styleName);
                    for (int i = 0; i < THUMBNAILS; i++) {
                        MapDocument map = services.mapEditor()
                                .draftThrough(LayerId.COASTLINE, sheet, look, seeds.get(i), settings)
                                .withHidden(Set.of(LayerId.ELEVATION));
                        BufferedImage image = FxImages.thumbnail(
                                services.drawingBuilder().draw(map), 2 * THUMBNAIL_WIDTH, 2 * THUMBNAIL_HEIGHT);
                        StackPane frame = (StackPane) buttons.get(i).getGraphic();
                        ui.execute(() -> frame.getChildren().setAll(FxImages.halved(image)));
                    }
                },
                failure -> problem.setText(String.valueOf(failure.getMessage())));
    }
}
