package strandline.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Maps;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.document.labels.LabelEdit;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.sheet.Sheet;
import strandline.geometry.Point;

/** No command replaces a file that it reads with less, and every change in place still works. */
class InputsAreKeptTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeInputs() throws IOException {
        MapDocument sea = Maps.MAP_EDITOR.blank(new Sheet(120, 100, 1), Maps.STYLE);
        for (String text : List.of("older", "old", "kept"))
            Maps.SERVICES
                    .projects()
                    .save(
                            Project.of(Maps.apply(
                                    sea, new LabelEdit.AddLabel(text, new Point(25, 25), null, null, false))),
                            folder.resolve("p.json"));
        Files.copy(folder.resolve("p.json"), folder.resolve("p.format-1.json"));
        Files.writeString(
                folder.resolve("script.json"), "[{\"op\": \"add-label\", \"text\": \"added\", \"at\": [60, 60]}]");
        Files.writeString(folder.resolve("base.json"), "{\"extends\": \"ink\"}");
        Files.writeString(folder.resolve("look.json"), "{\"extends\": \"base.json\"}");
        Files.writeString(folder.resolve("t.csv"), "name,x,y,mine\nAsh,50,50,only here\n");
        for (String name : List.of("coast.shp", "coast.dbf", "shop.icc", "q.json", "q.json.bak"))
            Files.writeString(folder.resolve(name), "[]");
        Files.createDirectories(folder.resolve("pack"));
        ImageIO.write(
                new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB),
                "png",
                folder.resolve("pack/tree.png").toFile());
    }

    /** A word with ~ holds a path in the folder. */
    private Run run(String command) {
        return Run.of(Arrays.stream(command.split(" "))
                .map(word -> word.replace("~", folder + "/"))
                .toArray());
    }

    private void assertRefusedWithNothingWritten(String command) throws IOException {
        Map<Path, Integer> before = checksums();
        run(command).refusedWith(1, "Cannot write", "choose another name");
        assertThat(checksums()).isEqualTo(before);
    }

    private Map<Path, Integer> checksums() throws IOException {
        Map<Path, Integer> sums = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList())
                sums.put(file, Arrays.hashCode(Files.readAllBytes(file)));
        }
        return sums;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "export ~p.json --player -o ~p.json",
                "export ~p.json --player -o ~fine.svg -o ~pack/../p.json",
                "export ~p.json --region 0,0,60,60 -o ~p.json",
                "edit ~p.json --script ~script.json --player -o ~p.json",
                "import ~t.csv --into ~p.json --player -o ~p.json",
                "export ~p.json.bak --player -o ~p.json",
                "export ~p.json -o ~p.format-1.json",
                "edit ~p.json --script ~script.json -o ~script.json",
                "edit ~p.json --script ~q.json.bak -o ~q.json",
                "export ~p.json --style ~look.json -o ~look.json",
                "new --style ~look.json -o ~base.json",
                "new --set labels.words=@~t.csv -o ~t.csv",
                "import ~t.csv -o ~t.csv",
                "import ~pack --into ~p.json -o ~pack/tree.png"
            })
    void anOutputThatWouldLoseAnInputIsRefused(String command) throws IOException {
        assertRefusedWithNothingWritten(command);
    }

    @Test
    void soIsOneThatNamesTheInputByAnotherPath() throws IOException {
        assumeTrue(!System.getProperty("os.name").startsWith("Windows"));
        Files.createSymbolicLink(folder.resolve("here"), folder);
        Files.createLink(folder.resolve("hard.json"), folder.resolve("p.json"));
        Map<String, String> links = Map.of(
                "soft.json",
                "p.json",
                "p.svg",
                "p.json",
                "bak.svg",
                "p.json.bak",
                "older.json",
                "p.json.earlier-1.bak",
                "table.csv",
                "coast.dbf",
                "shop.pdf",
                "shop.icc");
        for (var link : links.entrySet())
            Files.createSymbolicLink(folder.resolve(link.getKey()), Path.of(link.getValue()));
        String relative = Path.of("")
                .toAbsolutePath()
                .relativize(folder.resolve("p.json"))
                .toString();
        for (String output :
                List.of("~here/p.json", "~hard.json", "~soft.json", "~p.svg", "~bak.svg", "~older.json", relative))
            assertRefusedWithNothingWritten("export ~p.json --player -o " + output);
        assertRefusedWithNothingWritten("export ~soft.json -o ~bak.svg");
        assertRefusedWithNothingWritten("import ~coast.shp -o ~table.csv");
        assertRefusedWithNothingWritten("export ~p.json --press ~shop.icc -o ~shop.pdf");
    }

    @Test
    void anotherLetterCaseIsRefusedJustWhereTheDiskTakesItForTheSameFile() throws IOException {
        if (Files.exists(folder.resolve("P.JSON")))
            assertRefusedWithNothingWritten("export ~p.json --player -o ~P.JSON");
        else run("export ~p.json --player -o ~P.JSON").succeeded();
    }

    @Test
    void changesInPlaceKeepTheWholeProject() {
        for (String command : List.of(
                "edit ~p.json --script ~script.json -o ~p.json",
                "regenerate ~p.json --layer furniture --seed 2 -o ~p.json",
                "import ~t.csv --positions sheet --into ~p.json -o ~p.json",
                "export ~p.json --layers rivers -o ~p.json",
                "detail ~p.json --name Bay --region 10,10,50,40 -o ~p.json",
                "export ~p.json --sheet Bay --region 0,0,60,60 -o ~p.json"))
            run(command).succeeded();
        Project project = Maps.SERVICES.projects().open(folder.resolve("p.json"));
        assertThat(project.sheets()).extracting(ProjectSheet::name).containsExactly("Main", "Bay");
        assertThat(project.sheets()).allMatch(sheet -> sheet.map().sheet().height() == 100);
        assertThat(project.map().labels().items()).extracting(Label::text).contains("kept", "added", "Ash");
    }

    @Test
    void aBackupCanBeWrittenOverItsProject() {
        run("export ~p.json.bak -o ~p.json").succeeded();
        assertThat(Stream.of("p.json", "p.json.bak")
                        .map(name -> Maps.SERVICES
                                .projects()
                                .open(folder.resolve(name))
                                .map()
                                .labels()
                                .items()
                                .get(0)
                                .text()))
                .containsExactly("old", "kept");
    }
}
