package strandline.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import strandline.Effort;
import strandline.Maps;
import strandline.document.LayerId;
import strandline.document.coastline.CoastGesture;
import strandline.document.edits.SheetEdit;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceType;
import strandline.document.project.Project;
import strandline.editor.selection.ItemPicker;
import strandline.geometry.Box;
import strandline.geometry.Lattice;
import strandline.geometry.Point;
import strandline.io.export.ExportFormat;
import strandline.io.export.ExportFormats;

/** Detail sheets by mouse and keys. */
class SheetToolsTest extends EditorRig {
    private Project project() {
        map();
        return onUi(() -> window.session().project());
    }

    @Test
    @Effort.Thorough
    void aBoxBecomesASheetThatIsEnteredCorrectedRenamedDeletedAndBroughtBack() {
        type(KeyCode.F4);
        drag(70, 60, 100, 80, 150, 115);
        await(() -> lookup("#detail-preview ImageView").tryQuery().isPresent());
        fill("#detail-name", "Corner");
        tap("#proceed");
        await(() -> window.session().project().sheets().size() == 2);
        assertThat(project().sheet().name()).isEqualTo("Corner");
        assertThat(List.of(isLand(300, 200), isLand(60, 60))).containsExactly(true, false);

        interact(() -> window.session().apply(new CoastGesture.CarveWater(new Box(250, 80, 300, 200).outline(), true)));
        await(() -> lookup("#carry-up").query().isVisible());
        tap("#carry-up");
        map();
        tap("#up-sheet-1");
        await(() -> !window.session().map().isDetail());
        assertThat(isLand(125, 90)).isFalse();

        // A name or a piece of furniture under the pointer would be renamed instead.
        var picker = new ItemPicker(map(), Maps.SERVICES.typesetter(), LayerId.COASTLINE);
        Lattice inside = Lattice.covering(new Box(80, 68, 140, 108), 4);
        doubleClick(IntStream.range(0, inside.size())
                .mapToObj(inside::point)
                .filter(at -> picker.at(at, 6).isEmpty())
                .findFirst()
                .orElseThrow());
        await(() -> window.session().map().isDetail());
        tap("#tab-sheets");
        fill("#sheet-name", "Nook");
        type(KeyCode.ENTER);
        assertThat(map().title()).isEqualTo("Nook");
        Project whole = project();
        tap("#delete-sheet");
        assertThat(project().sheets()).hasSize(1);
        shortcut(KeyCode.Z);
        assertThat(project().holdsTheSameAs(whole)).isTrue();
    }

    @Test
    @Effort.Thorough
    void anExportFromThePlayersViewIsForPlayers() throws IOException {
        interact(() -> window.session()
                .apply(List.of(
                        new PlaceEdit.AddPlace(PlaceType.TOWN, new Point(150, 150), "Openby", null, false),
                        new PlaceEdit.AddPlace(PlaceType.TOWN, new Point(250, 150), "Hushby", null, true))));
        map();
        interact(() -> window.session().asPlayersProperty().set(true));
        tap("#export");
        interact(() -> lookup("#format")
                .<ExportFormat>queryComboBox()
                .setValue(ExportFormats.STANDARD.forFile(Path.of("map.geojson"))));
        nextFile = folder.resolve("seen.geojson");
        tap("#proceed");
        await(() -> Files.exists(nextFile));
        assertThat(Files.readString(nextFile)).contains("Openby").doesNotContain("Hushby");
    }

    @Test
    @Effort.Thorough
    void posterPagesGiveWayToAnAtlasAndComeBack() {
        interact(() -> window.session()
                .apply(new SheetEdit.AddDetail("Corner", new Point(70, 60), new Point(150, 115), null, null)));
        map();
        tap("#export");
        interact(() -> lookup("#pages").<String>queryComboBox().setValue("A4"));
        tap("#allSheets");
        assertThat(lookup("#summary").queryLabeled().getText()).contains("2 sheets");
        tap("#allSheets");
        assertThat(lookup("#summary").queryLabeled().getText()).contains("assembly sheet");
        type(KeyCode.ESCAPE);
    }
}
