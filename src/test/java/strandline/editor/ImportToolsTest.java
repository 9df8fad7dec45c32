package strandline.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static strandline.Maps.id;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import strandline.Effort;
import strandline.document.cover.CoverItem;
import strandline.geometry.Point;
import strandline.io.importing.art.ArtPackTest;

/** The import dialog's corrections, and art packs, by mouse and keys. */
class ImportToolsTest extends EditorRig {
    private void ready() {
        await(() -> lookup("#proceed")
                .tryQuery()
                .filter(button -> !button.isDisabled())
                .isPresent());
    }

    @Test
    @Effort.Thorough
    void aClickInThePreviewChangesAShapesSide() throws IOException {
        Path svg = Files.writeString(
                folder.resolve("a.svg"),
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 300 200'><path d='M70 70 140 40 220 60 240 120 100 155Z' fill='#8b5'/><circle cx='150' cy='100' r='20' fill='#69c'/></svg>");
        interact(() -> window.files().dropped(svg));
        ready();
        assertThat(lookup("#import-notes").queryTextInputControl().getText()).contains("1 shape (#6699cc) as water");
        tap("#sides-picture");
        ready();
        tap("#proceed");
        await(() -> window.session().map().sheet().projection() != null);
        assertThat(map().land().rings()).hasSize(1);
    }

    @Test
    @Effort.Thorough
    void columnsAreChosenAndAPackIsBrowsedStampedAndBrushed() throws IOException {
        Path table = Files.writeString(folder.resolve("a.csv"), "Wo,Rechts,y\nTor,200,150\n");
        interact(() -> window.files().dropped(table));
        await(() -> lookup("#column-x").tryQuery().isPresent());
        interact(() -> {
            lookup("#column-x").<String>queryComboBox().setValue("Rechts");
            lookup("#column-name").<String>queryComboBox().setValue("Wo");
        });
        ready();
        tap("#proceed");
        await(() -> window.session().map().info(id("place-1")).name().equals("Tor"));

        for (var entry : ArtPackTest.wonderdraft().entrySet()) {
            if (!entry.getKey().contains("Slabs")) continue;
            Files.createDirectories(folder.resolve(entry.getKey()).getParent());
            Files.write(folder.resolve(entry.getKey()), entry.getValue());
        }
        int before = steps();
        interact(() -> window.files().dropped(folder.resolve("Pack")));
        await(() -> lookup(".art-tile").queryAll().size() == 2);
        tap(".art-tile");
        tap("#proceed");
        await(() -> lookup("#choose-art").query().isVisible());
        click(new Point(150, 120));
        drag(220, 110, 250, 115, 290, 120);
        assertThat(map().landCover().all(CoverItem.Symbol.class).stream().filter(symbol -> symbol.art() != null))
                .hasSizeGreaterThan(10);
        assertThat(List.of(steps() - before, map().style().art().size())).containsExactly(2, 1);
        shortcut(KeyCode.Z);
        shortcut(KeyCode.Z);
        assertThat(map().style().art()).isEmpty();
    }
}
