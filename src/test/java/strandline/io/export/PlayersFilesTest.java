package strandline.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.document.project.Project;
import strandline.edit.sheets.Sheets;
import strandline.geometry.Box;

/** Reads every format that holds text, for names that players must not learn. */
class PlayersFilesTest {
    private static final List<String> TEXT_FORMATS = List.of("json", "geojson", "svg", "pdf", "html", "csv", "zip");

    @TempDir
    Path folder;

    /** All the text in a file, with a PDF's metadata and bookmarks and the names in a zip. */
    private static String text(Path file) throws IOException {
        StringBuilder all = new StringBuilder();
        if (file.toString().endsWith(".pdf")) {
            try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
                all.append(new PDFTextStripper().getText(pdf))
                        .append(pdf.getDocumentInformation().getTitle());
                PDDocumentOutline bookmarks = pdf.getDocumentCatalog().getDocumentOutline();
                if (bookmarks != null) addBookmarks(bookmarks, all);
            }
        } else if (file.toString().endsWith(".zip")) {
            try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
                for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry())
                    all.append(entry.getName()).append(new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        } else {
            all.append(Files.readString(file));
        }
        return all.toString().toLowerCase(Locale.ROOT);
    }

    private static void addBookmarks(PDOutlineNode parent, StringBuilder all) {
        for (PDOutlineItem item : parent.children())
            addBookmarks(item, all.append(item.getTitle()).append('\n'));
    }

    /** Writes a file called {@code name} in each format, and returns what the referee is told. */
    private List<String> export(Project project, String name, List<String> formats, Box region) {
        ExportOptions options = new ExportOptions(
                new ExportOptions.Pixels(10, null, 20),
                new ExportOptions.Pages(null, 0, 0, true).ofAllSheets(region == null),
                new ExportExtent(true, region, 1, Set.of(), false),
                false,
                false);
        return Maps.SERVICES
                .exporter()
                .export(
                        project,
                        formats.stream()
                                .map(format -> folder.resolve(name + "." + format))
                                .toList(),
                        options,
                        share -> {});
    }

    private List<String> formatsHolding(String name, List<String> formats, String word) throws IOException {
        List<String> holding = new ArrayList<>();
        for (String format : formats)
            if (text(folder.resolve(name + "." + format)).contains(word)) holding.add(format);
        return holding;
    }

    @Test
    void aSecretNameInsideALongerWordIsWithheldAndAShortOneIsWarnedOf() throws IOException {
        MapDocument map = Maps.script(Evening.MAP.get(), """
    [{'op':'add-place','type':'cave','at':[70,85],'name':'Ash','secret':true},
     {'op':'add-place','type':'village','at':[60,40],'name':'Upperwyrmholeton'},
     {'op':'add-place','type':'village','at':[30,80],'name':'Ashford'},
     {'op':'describe','id':'place-1','playerNotes':'A WYRMHOLEAN spy'},
     {'op':'describe','id':'place-2','playerNotes':'Kelp is washed ashore'},
     {'op':'add-label','text':'Wÿrmholean Marches','at':[55,60]}]""");
        Project project = Sheets.detail(Project.of(map), "Wyrmholeside", new Box(20, 35, 92, 86), "A5");
        List<String> notes = export(project.on(project.sheets().get(0).id()), "map", TEXT_FORMATS, null);
        assertThat(formatsHolding("map", TEXT_FORMATS, "rmhole")).isEmpty();
        assertThat(formatsHolding("map", TEXT_FORMATS, "ashford")).isEqualTo(TEXT_FORMATS);
        assertThat(formatsHolding("map", TEXT_FORMATS, "washed ashore")).contains("json", "geojson", "html", "zip");
        assertThat(notes)
                .filteredOn(note -> note.contains("secret"))
                .containsExactly("Warning: players can read “Ashford”, which may give away the secret “Ash”.");
    }
}
