package strandline.io.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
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
import strandline.Effort;
import strandline.Maps;
import strandline.cli.Run;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.document.places.PlaceItem;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.edit.sheets.Sheets;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.style.LabelRole;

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

    /** The party has seen the strait's western shore, but not Farhold, for which its sheet is named. */
    private static Project namedForFarhold() {
        Project project = Sheets.detail(Project.of(Evening.MAP.get()), "Farhold", new Box(75, 35, 165, 95), "A5");
        return project.on(project.named("Farhold").id());
    }

    @Test
    @Effort.Thorough
    void anUnexploredNameIsInNoSheetNameTitleBookmarkOrMetadata() throws IOException {
        Project project = namedForFarhold();
        assertThat(project.map().title()).isEqualTo("Farhold");
        assertThat(export(project, "map", TEXT_FORMATS, null))
                .anyMatch(note -> note.startsWith("The title “Farhold” is left out"));
        assertThat(formatsHolding("map", TEXT_FORMATS, "farhold")).isEmpty();
        assertThat(formatsHolding("map", TEXT_FORMATS, "sheet 2")).containsExactly("json", "pdf", "html", "zip");
    }

    @Test
    void aCropThatLeavesThePlaceOutDoesNotBringItsNameBack() throws IOException {
        List<String> formats = List.of("geojson", "svg");
        export(namedForFarhold(), "crop", formats, new Box(0, 0, 110, 140));
        assertThat(formatsHolding("crop", formats, "brême")).isEqualTo(formats);
        assertThat(formatsHolding("crop", formats, "farhold")).isEmpty();
    }

    @Test
    void theNameIsShownOnceThePlaceIsFoundOnAnySheet() throws IOException {
        Project project = namedForFarhold();
        Project top = project.on(project.sheets().get(0).id());
        Project found = top.with(Maps.script(top.map(), "[{'op':'explore','path':[[155,50]],'radius':8}]"))
                .on(project.focus());
        export(found, "map", List.of("json"), null);
        ProjectSheet detail = Maps.SERVICES
                .projects()
                .open(folder.resolve("map.json"))
                .sheets()
                .get(1);
        assertThat(List.of(detail.name(), detail.map().title())).containsOnly("Farhold");
    }

    @Test
    void aFileNameThatIsOfferedHoldsNoUnknownNameAndOneThatIsGivenIsWarnedOf() {
        Project project = namedForFarhold();
        ExportOptions players = new ExportOptions(
                ExportOptions.USUAL.pixels(),
                ExportOptions.USUAL.pages(),
                new ExportExtent(true, null, 1, Set.of(), false),
                false,
                false);
        assertThat(Exporter.suggestedName(project, "Wyrmhole campaign", players))
                .isEqualTo("Map - Sheet 2 for players");
        assertThat(Exporter.suggestedName(project, "Aster", players)).isEqualTo("Aster - Sheet 2 for players");
        assertThat(Exporter.suggestedName(project, "Wyrmhole", ExportOptions.USUAL))
                .isEqualTo("Wyrmhole - Farhold");
        assertThat(export(project, "to_farhold", List.of("csv"), null))
                .anyMatch(note -> note.startsWith("Warning: the file's name, to_farhold.csv,"));
    }

    @Test
    void aTitleMayNameTheIslandThatTheyStandOn() throws IOException {
        MapDocument whole = Maps.island();
        Label island = Maps.label(whole, LabelRole.ISLAND);
        Point lettered = island.bounds().centre();
        Point town = whole.places().all(PlaceItem.Place.class).stream()
                .filter(place -> place.type().isSettlement())
                .map(PlaceItem.Place::at)
                .filter(at -> at.distance(lettered) > 40
                        && whole.land().faceAt(at).equals(whole.land().largest()))
                .min(Comparator.comparingDouble(lettered::distance))
                .orElseThrow();
        MapDocument map = Maps.script(
                whole,
                "[{'op':'rename','id':'cartouche','name':'A Map of %s'},{'op':'explore','path':[[%s,%s]],'radius':8}]"
                        .formatted(island.name(), town.x(), town.y()));
        export(Project.of(map), "map", List.of("geojson"), null);
        assertThat(Files.readString(folder.resolve("map.geojson"))).contains("A Map of " + island.name());
    }

    @Test
    void anInsetHoldsNoNameFromBeyondItsFrame() throws IOException {
        Path referee = folder.resolve("referee.json");
        Path script = Files.writeString(folder.resolve("script.json"), """
    [{'op':'add-place','type':'town','at':[175,90],'name':'Yonder'},
     {'op':'add-road','path':[[135,35],[175,90]],'exact':true},
     {'op':'add-detail','name':'Headland','paper':'A5','from':[120,25],'to':[148,45]},
     {'op':'explore','path':[[130,33]],'radius':24},
     {'op':'add-inset','sheet':'Headland'}]""".replace('\'', '"'));
        Maps.SERVICES.projects().save(Project.of(Evening.MAP.get()), referee);
        Run.of("edit", referee, "--script", script, "-o", referee).succeeded();
        assertThat(text(referee)).contains("to yonder");
        export(Maps.SERVICES.projects().open(referee), "map", List.of("json"), null);
        assertThat(text(folder.resolve("map.json"))).contains("\"inset\":").doesNotContain("yonder", "farhold");
    }
}
