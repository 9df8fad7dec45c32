package strandline.io.export.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import strandline.Effort;
import strandline.Maps;
import strandline.Tools;
import strandline.cli.Run;
import strandline.document.ItemId;
import strandline.document.edits.ItemEdit;
import strandline.document.labels.LabelEdit;
import strandline.document.places.PlaceItem;
import strandline.document.project.Project;
import strandline.edit.sheets.Sheets;
import strandline.geometry.Box;
import strandline.geometry.Point;

/** The printed atlas, read back as a reader's program would. */
class AtlasPdfTest {
    @TempDir
    Path folder;

    private Path saved(Project project) {
        Maps.SERVICES.projects().save(project, folder.resolve("atlas.json"));
        return folder.resolve("atlas.json");
    }

    private static String text(PDDocument pdf, int from, int to) throws IOException {
        var reader = new PDFTextStripper();
        reader.setStartPage(from);
        reader.setEndPage(to);
        return reader.getText(pdf);
    }

    private static Set<Integer> linkedFrom(PDDocument pdf, int page) throws IOException {
        Set<Integer> pages = new TreeSet<>();
        for (PDAnnotation note : pdf.getPage(page).getAnnotations())
            pages.add(((PDPageDestination) ((PDAnnotationLink) note).getDestination()).retrievePageNumber());
        return pages;
    }

    @Test
    @Effort.Thorough
    void itHasAKeyTheSheetsAndAnIndexAllLinkedAndNoSecrets() throws Exception {
        Box box = Sheets.pair(1).named("Cove").outline().orElseThrow();
        List<ItemId> inside = Sheets.pair(1).map().places().all(PlaceItem.Place.class).stream()
                .filter(place -> box.contains(place.at()))
                .map(PlaceItem::id)
                .toList();
        Project project = Sheets.detail(
                Sheets.pair(1),
                "Beside",
                Box.around(box.centre().plus(box.centre().x() < 150 ? 50 : -50, 0), 25, 17),
                "A5");
        project = Sheets.apply(
                project,
                new LabelEdit.Rename(inside.get(0), "Gullhaven"),
                new LabelEdit.Rename(inside.get(1), "Hushhush"),
                new ItemEdit.Describe(inside.get(1), "", true));
        Path file = folder.resolve("atlas.pdf");
        Run.of("export", saved(project), "--all-sheets", "--player", "--dpi", 72, "-o", file)
                .succeeded();
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            List<String> bookmarks = new ArrayList<>();
            for (PDOutlineItem item :
                    pdf.getDocumentCatalog().getDocumentOutline().children()) {
                bookmarks.add(item.getTitle() + " on " + pdf.getPages().indexOf(item.findDestinationPage(pdf)));
                for (PDOutlineItem child : item.children())
                    bookmarks.add(child.getTitle() + " on " + pdf.getPages().indexOf(child.findDestinationPage(pdf)));
            }
            assertThat(bookmarks)
                    .containsExactly("Key map on 0", "1 Main on 1", "2 Cove on 2", "3 Beside on 3", "Index on 4");
            assertThat(linkedFrom(pdf, 0)).containsExactly(1, 2, 3);
            assertThat(linkedFrom(pdf, 2)).as("the parent and the neighbour").containsExactly(1, 3);
            assertThat(linkedFrom(pdf, 4)).contains(1, 2);
            assertThat(pdf.getPage(3).getMediaBox().getWidth()).as("A5").isCloseTo(595.3f, within(1f));
            Point at = project.map()
                    .item(inside.get(0))
                    .map(place -> ((PlaceItem.Place) place).at())
                    .orElseThrow();
            double cell = 42 * project.map().sheet().detail();
            assertThat(text(pdf, 5, pdf.getNumberOfPages()))
                    .containsPattern("Gullhaven\\s*\\w+\\s*1 " + (char) ('A' + (int) (at.x() / cell))
                            + (1 + (int) (at.y() / cell)) + ",\\s*2 [A-Z]\\d");
            assertThat(text(pdf, 1, pdf.getNumberOfPages()).toLowerCase(Locale.ROOT))
                    .doesNotContain("hushhush");
        }
        Tools.run("qpdf", "--check", file);
    }

    @Test
    void aGazetteerCitesNoCellThatTheSheetDoesNotShow() throws IOException {
        Path file = saved(Project.of(Maps.small()));
        Path list = folder.resolve("places.csv");
        Run.of("export", file, "-o", list).succeeded();
        assertThat(list).content().doesNotContainPattern(",[A-Z]\\d+,");
        Run.of("export", file, "--grid", "square", "-o", list).succeeded();
        assertThat(list).content().containsPattern(",[A-Z]\\d+,");
    }

    @Test
    void theCommandsAddListAndReadSheets() {
        Path file = saved(Project.of(Maps.small()));
        Run.of("detail", file, "--region", "80,50,50,35", "--name", "Vale", "-o", file)
                .succeeded();
        assertThat(Run.of("sheets", file).succeeded().out()).containsSubsequence("Main", "\n  Vale");
        Run.of("export", file, "--sheet", "vale", "-o", folder.resolve("vale.svg"), "--dpi", 72)
                .succeeded();
        assertThat(folder.resolve("vale.svg")).content().contains("Vale");
        Run.of("export", file, "--sheet", "Dale", "-o", folder.resolve("dale.png"))
                .refusedWith(1, "Dale", "Vale");
    }
}
