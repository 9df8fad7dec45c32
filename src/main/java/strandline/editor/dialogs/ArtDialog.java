package strandline.editor.dialogs;

import atlantafx.base.theme.Styles;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import strandline.document.Keyword;
import strandline.document.MapDocument;
import strandline.editor.controls.ControlFactory;
import strandline.editor.session.FilePicker;
import strandline.editor.session.JobQueue;
import strandline.editor.session.LatestOnlyJob;
import strandline.editor.session.MapSession;
import strandline.editor.storage.UserSettings;
import strandline.editor.viewport.FxImages;
import strandline.io.importing.art.ArtPack;
import strandline.io.importing.art.ArtPackPicture;
import strandline.io.project.InputFiles;

/** Browses art packs as thumbnails. What is chosen is taken up for the Art tool, or given to the style to draw with. */
public final class ArtDialog {
    private static final int THUMBNAIL_PX = 76;
    private static final int BATCH = 12;
    private static final int MOST_SHOWN = 600;
    private static final int MOST_HELD = 40;

    private final MapSession session;
    private final UserSettings settings;
    private final LatestOnlyJob opener;
    private final LatestOnlyJob painter;
    private final FlowPane tiles = new FlowPane(6, 6);
    private final Set<ArtPackPicture> picked = new LinkedHashSet<>();
    private @Nullable ArtPack pack;

    @FXML
    private ComboBox<Path> packs;

    @FXML
    private ListView<String> sets;

    @FXML
    private ScrollPane shelf;

    @FXML
    private Label status;

    @FXML
    private ComboBox<String> kind;

    @FXML
    private Button draw;

    public ArtDialog(MapSession session, UserSettings settings) {
        this.session = session;
        this.settings = settings;
        opener = session.latest();
        painter = session.latest();
    }

    /** Opens on a new pack, or else on the last one. {@code takeUp} is given the pictures to stamp, once they are read. */
    public void show(Window owner, Optional<Path> added, Consumer<List<ArtPack.Stamp>> takeUp) {
        Node content = ControlFactory.load(this, "art.fxml");
        tiles.setId("art-tiles");
        sets.getStyleClass().add(Styles.DENSE);
        tiles.setStyle("-fx-padding: 6");
        shelf.setContent(tiles);
        ControlFactory.fill(kind, ArtPack.kinds(), ArtPack.kinds().get(0), Keyword::title);
        ControlFactory.fill(packs, settings.packs(), null, path -> String.valueOf(path.getFileName()));
        packs.valueProperty().subscribe((was, now) -> open(now));
        sets.getSelectionModel().selectedItemProperty().subscribe((was, now) -> lay());
        ObservableValue<Boolean> nothing =
                sets.getSelectionModel().selectedItemProperty().isNull();
        draw.disableProperty().bind(nothing);
        status.setText(
                "Add a folder or zip of PNG, WebP or SVG symbols. It stays where it is; a project stores only the pictures that it uses.");
        added.or(() -> settings.packs().stream().findFirst()).ifPresent(this::choose);
        boolean go = DialogPrompts.form(owner, "Art packs", "Stamp or brush", content, nothing)
                .showAndWait()
                .orElse(false);
        opener.cancel();
        painter.cancel();
        ArtPack from = pack;
        if (!go || from == null) return;
        List<ArtPackPicture> pieces = chosen().stream().limit(MOST_HELD).toList();
        MapDocument map = session.map();
        session.switcher()
                .openingJobs()
                .run(new JobQueue.Job<List<ArtPack.Stamp>>(
                        new JobQueue.Activity("Reading the art", true),
                        () -> progress -> from.stamps(pieces, map, trouble -> {}),
                        takeUp,
                        session.context()::alarm));
    }

    private void choose(Path source) {
        Path whole = source.toAbsolutePath().normalize();
        if (!packs.getItems().contains(whole)) packs.getItems().add(0, whole);
        packs.setValue(whole);
    }

    private void open(@Nullable Path source) {
        pack = null;
        sets.getItems().clear();
        if (source == null) return;
        session.open().inputs().add(source, InputFiles.Content.OTHER);
        status.setText("Reading…");
        opener.start(
                ui -> {
                    ArtPack read = session.services().importer().pack(source);
                    ui.execute(() -> {
                        pack = read;
                        settings.rememberPack(source);
                        sets.getItems().setAll(read.sets());
                        sets.getSelectionModel().selectFirst();
                    });
                },
                failure -> status.setText(failure.getMessage()));
    }

    private List<ArtPackPicture> inTheSet() {
        String set = sets.getSelectionModel().getSelectedItem();
        return pack == null || set == null ? List.of() : pack.in(set);
    }

    private List<ArtPackPicture> chosen() {
        return picked.isEmpty() ? inTheSet() : List.copyOf(picked);
    }

    private void lay() {
        painter.cancel();
        picked.clear();
        tiles.getChildren().clear();
        ArtPack from = pack;
        List<ArtPackPicture> pieces = inTheSet().stream().limit(MOST_SHOWN).toList();
        if (from == null || pieces.isEmpty()) return;
        status.setText("Click pictures to use only those; with none chosen, the whole set is used.");
        ArtPack.likelyKind(pieces.get(0)).ifPresent(kind::setValue);
        MapDocument map = session.map();
        painter.start(
                ui -> {
                    for (int start = 0; start < pieces.size(); start += BATCH) {
                        for (ArtPack.Stamp stamp : from.stamps(
                                pieces.subList(start, Math.min(pieces.size(), start + BATCH)),
                                2 * THUMBNAIL_PX,
                                map,
                                trouble -> ui.execute(() -> status.setText(trouble)))) {
                            BufferedImage image = stamp.art().thumbnail(2 * THUMBNAIL_PX);
                            ui.execute(() -> tiles.getChildren().add(tile(stamp.piece(), image)));
                        }
                    }
                },
                failure -> status.setText(failure.getMessage()));
    }

    private Node tile(ArtPackPicture piece, BufferedImage image) {
        ToggleButton tile = new ToggleButton(piece.name(), FxImages.halved(image));
        tile.setMnemonicParsing(false);
        tile.setContentDisplay(ContentDisplay.TOP);
        tile.setAlignment(Pos.BOTTOM_CENTER);
        tile.setPrefSize(THUMBNAIL_PX + 36, THUMBNAIL_PX + 42);
        tile.getStyleClass().add("art-tile");
        tile.selectedProperty().subscribe((was, now) -> {
            if (now) picked.add(piece);
            else picked.remove(piece);
        });
        return tile;
    }

    @FXML
    void addFolder() {
        session.context().picker().folder("Add an art pack").ifPresent(this::choose);
    }

    @FXML
    void addZip() {
        session.context()
                .picker()
                .open("Add an art pack", new FilePicker.Kind("Zip", List.of("zip")))
                .ifPresent(this::choose);
    }

    @FXML
    void draw() {
        ArtPack from = pack;
        List<ArtPackPicture> pieces = chosen();
        String what = kind.getValue();
        if (from == null) return;
        session.open()
                .change("Draw each " + what + " from a pack", map -> from.drawing(what, pieces, map, trouble -> {}));
        status.setText("Every " + what + " on this sheet is now drawn from these.");
    }

    @FXML
    void drawUsual() {
        String what = kind.getValue();
        session.open()
                .change(
                        "Draw each " + what + " as usual",
                        map -> map.with(map.style().drawing(what, List.of())));
        status.setText("Every " + what + " on this sheet is now drawn with the style's own art.");
    }
}
