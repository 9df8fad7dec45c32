package strandline.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import org.junit.jupiter.api.Test;
import strandline.Effort;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.io.Services;
import strandline.io.export.Evening;
import strandline.io.export.ExportFormat;
import strandline.io.export.NameListFormat;

/** A newly registered format reaches the Export dialog with no change to it. */
class ExportFormatsDialogTest extends EditorRig {
    @Override
    MapDocument first() {
        return Evening.MAP.get();
    }

    @Override
    Services services() {
        Services usual = Maps.SERVICES;
        return new Services(
                usual.typesetter(),
                usual.mapEditor(),
                usual.projectEditor(),
                usual.drawingBuilder(),
                usual.projects(),
                usual.styles(),
                usual.scripts(),
                usual.importer(),
                NameListFormat.exporter());
    }

    @Test
    @Effort.Thorough
    void itIsListedShowsOnlyTheControlsThatItCanFollowAndIsWritten() throws IOException {
        tap("#export");
        ComboBox<ExportFormat> formats = lookup("#format").queryComboBox();
        assertThat(formats.getItems()).contains(NameListFormat.INSTANCE);
        interact(() -> formats.setValue(NameListFormat.INSTANCE));
        assertThat(lookup("#summary").queryLabeled().getText()).isEqualTo("One name a line.");
        assertThat(Stream.of("#days", "#player", "#hexKey", "#gazetteer", "#shop", "#heightmap", "#hideGrid")
                        .filter(id -> lookup(id).query().isVisible()))
                .containsExactly("#days", "#player");
        tap("#days");
        nextFile = folder.resolve("names.zip");
        tap("#proceed");
        await(() -> Files.exists(nextFile));
        assertThat(Files.readAllLines(nextFile)).startsWith("With days").contains("Aster", "Wyrmhole");
    }
}
