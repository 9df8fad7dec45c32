package strandline.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static strandline.Maps.id;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.controlsfx.control.PropertySheet;
import org.junit.jupiter.api.Test;
import strandline.Effort;
import strandline.Maps;
import strandline.document.cover.CoverItem;
import strandline.document.places.PlaceItem;
import strandline.document.places.PlaceType;
import strandline.document.project.Project;
import strandline.document.rivers.WaterItem;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.io.export.ExportExtent;
import strandline.io.export.ExportFormats;
import strandline.io.export.ExportOptions;
import strandline.style.CoverKind;

class WorldToolsTest extends EditorRig {
    private <T> void choose(String id, T value) {
        interact(() -> lookup(id).<T>queryComboBox().setValue(value));
    }

    @Test
    void aRiverAndARoadAreDrawnAndThenBent() {
        type(KeyCode.Y);
        tap("#exact");
        drag(150, 150, 150, 190, 150, 230);
        Supplier<Line> river = () -> map().rivers()
                .find(id("river-1"), WaterItem.River.class)
                .orElseThrow()
                .course();
        assertThat(river.get().last().y()).isCloseTo(220, within(0.01));
        type(KeyCode.V);
        drag(150, 185, 160, 185);
        assertThat(river.get().bounds().maxX()).isCloseTo(160, within(1.0));
        type(KeyCode.DIGIT5);
        drag(200, 110, 240, 110, 280, 110);
        type(KeyCode.V);
        drag(240, 110, 240, 100);
        assertThat(map().places().find(id("road-1")).orElseThrow().bounds().minY())
                .isCloseTo(100, within(1.0));
    }

    @Test
    void coverIsPaintedErasedPlacedMovedAndScaled() {
        Supplier<List<CoverItem.Symbol>> here = () -> map().landCover().all(CoverItem.Symbol.class).stream()
                .filter(symbol -> symbol.at().distance(new Point(150, 150)) < 5)
                .toList();
        type(KeyCode.DIGIT1);
        choose("#option-cover", CoverKind.CONIFER);
        drag(140, 150, 160, 150);
        assertThat(here.get()).hasSizeGreaterThan(5).allMatch(symbol -> symbol.kind() == CoverKind.CONIFER);
        type(KeyCode.DIGIT2);
        drag(140, 150, 160, 150);
        assertThat(here.get()).isEmpty();
        type(KeyCode.DIGIT3);
        click(new Point(170, 150));
        map();
        type(KeyCode.V);
        drag(170, 148, 150, 148);
        CoverItem.Symbol mountain = here.get().get(0);
        Point handle = mountain.bounds().at(1, 1).plus(8 / camera().scale(), 8 / camera().scale());
        drag(MouseButton.PRIMARY, List.of(handle, handle.plus(4, 4)));
        assertThat(here.get().get(0).size()).isGreaterThan(1.5 * mountain.size());
    }

    @Test
    void aPlaceIsFoundedAndDescribed() {
        type(KeyCode.DIGIT4);
        click(new Point(200, 150));
        map();
        choose("#place-type", PlaceType.TOWER);
        map();
        fill("#notes", "Haunted");
        tap("Secret: leave it off players' maps");
        assertThat(map().places()
                        .find(id("place-1"), PlaceItem.Place.class)
                        .orElseThrow()
                        .type())
                .isEqualTo(PlaceType.TOWER);
        assertThat(map().info(id("place-1")))
                .matches(info -> info.secret() && info.notes().equals("Haunted"));
    }

    @Test
    void aTownClickedJustOffTheShoreIsFoundedOnLand() {
        type(KeyCode.DIGIT4);
        click(new Point(200, 79));
        assertThat(map().land()
                        .contains(map().places()
                                .find(id("place-1"), PlaceItem.Place.class)
                                .orElseThrow()
                                .at()))
                .isTrue();
    }

    @Test
    void aRealmIsFoundedEnlargedAndErased() {
        type(KeyCode.DIGIT6);
        tap("#new-realm");
        drag(130, 110, 170, 110);
        drag(170, 110, 170, 160);
        assertThat(map().realms().items())
                .singleElement()
                .matches(realm -> realm.claim().contains(new Point(170, 155)));
        type(KeyCode.DIGIT7);
        drag(160, 155, 180, 155);
        assertThat(map().realms().items().get(0).claim().contains(new Point(170, 155)))
                .isFalse();
    }

    @Test
    void furnitureMovesWithItsTitle() {
        Point at = first().furniture().find(id("cartouche")).orElseThrow().at();
        drag(MouseButton.PRIMARY, List.of(at, new Point(210, at.y())));
        assertThat(map().labelOf(id("cartouche")).orElseThrow().arc().at().x()).isCloseTo(210, within(1.0));
    }

    @Test
    @Effort.Thorough
    void aStyleIsChosenChangedAndSaved() {
        tap("Style");
        await(() -> lookup("#style-ink .image-view").tryQuery().isPresent());
        tap("#style-ink");
        assertThat(map().style().name()).isEqualTo("ink");
        tap("#customise");
        interact(() -> lookup("#style-values").queryAs(PropertySheet.class).setTitleFilter("swell"));
        fill("#style-shore-swell", "90");
        type(KeyCode.ENTER);
        assertThat(map().style().shore().swell()).isEqualTo(0.9);
        interact(() -> lookup("#style-values").queryAs(PropertySheet.class).setTitleFilter("drifts"));
        tap("#style-drawing-iceDrifts");
        assertThat(map().style().artOptions()).matches(art -> !art.iceDrifts() && art.sandyDunes());
        nextFile = folder.resolve("bold.json");
        tap("Save as…");
        await(() -> Files.exists(nextFile));
        assertThat(Maps.SERVICES.styles().load(nextFile.toString()))
                .matches(style -> style.name().equals("bold") && style.shore().swell() == 0.9);
    }

    @Test
    void anExportIsPreviewedAndDoesNotDependOnTheZoom() throws IOException {
        interact(() -> window.viewport().zoom(5));
        tap("#export");
        choose("#pages", "A4");
        assertThat(lookup("#summary").queryLabeled().getText()).contains("pages");
        choose("#format", ExportFormats.STANDARD.forFile(Path.of("map.png")));
        interact(() -> lookup("#size").queryTextInputControl().setText("40"));
        await(() -> lookup("#picture .image-view").tryQuery().isPresent());
        nextFile = folder.resolve("window.png");
        tap("#proceed");
        await(() -> Files.exists(nextFile));
        Maps.SERVICES
                .exporter()
                .export(
                        Project.of(first()),
                        List.of(folder.resolve("plain.png")),
                        new ExportOptions(
                                new ExportOptions.Pixels(40, null, null),
                                ExportOptions.USUAL.pages(),
                                ExportExtent.WHOLE,
                                false,
                                false),
                        share -> {});
        assertThat(Files.mismatch(nextFile, folder.resolve("plain.png"))).isEqualTo(-1);
    }

    @Test
    void aDroppedFileIsPreviewedImportedAndUndone() throws IOException {
        Path csv = Files.writeString(folder.resolve("towns.csv"), "name;x;y\nTor;200;150\nLost;?;?\n");
        interact(() -> window.files().dropped(csv));
        await(() -> lookup("#picture .image-view").tryQuery().isPresent());
        assertThat(lookup("#import-notes").queryTextInputControl().getText()).startsWith("Row 3");
        tap("#proceed");
        assertThat(map().labelOf(id("place-1")).orElseThrow().text()).isEqualTo("Tor");
        tap("#undoButton");
        assertThat(map()).isSameAs(first());
    }
}
