package strandline.io.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static strandline.Maps.id;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import strandline.Effort;
import strandline.Maps;
import strandline.cli.Run;
import strandline.document.Keyword;
import strandline.document.LayerId;
import strandline.document.MapDocument;
import strandline.document.Refusal;
import strandline.document.edits.MapEdit;
import strandline.document.labels.Label;
import strandline.document.project.Project;
import strandline.document.project.ProjectSheet;
import strandline.document.sheet.Sheet;
import strandline.draw.Drawn;
import strandline.draw.Mark;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Arc;
import strandline.io.files.TextFile;
import strandline.style.Asset;
import strandline.style.AssetStore;
import strandline.style.CoverKind;
import strandline.style.LabelRole;
import strandline.style.Style;

/** What later releases will lean on: sheets, one store, migrations, and defaults for what a file predates. */
class GrowingFormatTest {
    private static final Path VERSION_1 = Path.of("src/test/resources/formats/version-1.json");
    private static final ProjectFiles PROJECTS = Maps.SERVICES.projects();
    private static final MapDocument SEA = Maps.MAP_EDITOR.blank(new Sheet(60, 60, 1), Maps.STYLE);

    @TempDir
    Path folder;

    private static ObjectNode tree(MapDocument map) throws IOException {
        return (ObjectNode) new ObjectMapper().readTree(Maps.bytes(map));
    }

    private static MapDocument without(MapDocument map, String part, String key) throws IOException {
        ObjectNode file = tree(map);
        assertThat(((ObjectNode) file.at("/sheets/0/map/" + part)).remove(key)).isNotNull();
        return PROJECTS.parse(file.toString(), "test").map();
    }

    private static Asset noise(int bytes, long seed) {
        byte[] content = new byte[bytes];
        new Random(seed).nextBytes(content);
        return Asset.of(content);
    }

    @Test
    void thereIsAMigrationForEveryOlderVersion() {
        assertThat(Migration.CHAIN).hasSize(ProjectFiles.VERSION - 1);
    }

    @Test
    void aFileThatPredatesAKindOfCoverOrARoleStillOpensAndDraws() throws IOException {
        for (CoverKind kind : CoverKind.values())
            assertThat(without(SEA, "style/cover", Keyword.of(kind))
                            .style()
                            .look(kind)
                            .drawn())
                    .isTrue();
        for (LabelRole role : LabelRole.values())
            assertThat(without(SEA, "style/labels", Keyword.of(role))
                            .style()
                            .lettering(role)
                            .size())
                    .isPositive();
        assertThat(without(SEA, "style/cover", "palm").style().look(CoverKind.PALM))
                .isEqualTo(Maps.STYLE.look(CoverKind.BROADLEAF));

        ObjectNode style = (ObjectNode) tree(SEA).at("/sheets/0/map/style");
        style.putObject("cover");
        style.putObject("labels");
        Style bare = Maps.SERVICES
                .styles()
                .load(Files.writeString(folder.resolve("old.json"), style.toString())
                        .toString());
        MapDocument map = Maps.slab().with(bare);
        List<Point> anchors = map.labels().items().stream()
                .flatMap(label -> label.shown().stream())
                .map(Arc::at)
                .toList();
        assertThat(Drawn.marks(map, LayerId.LABELS, map.sheet().bounds()))
                .filteredOn(Mark.Text.class::isInstance)
                .map(Mark.Text.class::cast)
                .isNotEmpty()
                .allMatch(name -> name.colour().alpha() == 255
                        && name.outline().get().getBounds2D().getWidth() > 1)
                .map(name -> name.arc().at())
                .containsExactlyInAnyOrderElementsOf(anchors);
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"COASTLINE", "ELEVATION", "DRAWINGS"})
    void aProjectThatPredatesALayerOpensWithItEmptyAndCanGenerateIt(LayerId layer) throws IOException {
        MapDocument old = without(Maps.small(), "layers", layer.keyword());
        assertThat(old.layer(layer).items()).isEmpty();
        assertThat(Maps.reopened(Maps.apply(old, new MapEdit.RerollFrom(LayerId.ELEVATION, "2")))
                        .has(layer))
                .isFalse();
        assertThat(old.land()).isEqualTo(Maps.small().land());
        assertThat(Maps.pixels(Maps.reopened(old), 100)).isNotEmpty();
        assertThat(Maps.apply(old, new MapEdit.ChangeRecipes(layer, null, null))
                        .layer(layer)
                        .items())
                .isNotEmpty();
    }

    @Test
    void sheetsKeepTheirLinksAndShareOneStoreThroughAnEditOfTheFirst() throws IOException {
        Asset gull = noise(300, 1);
        Project project = new Project(
                List.of(
                        new ProjectSheet("a", "World", null, SEA),
                        new ProjectSheet("b", "Cove", new ProjectSheet.Parent("a", new Box(5, 5, 25, 25)), SEA)),
                new AssetStore(Map.of(), Map.of("gull", gull)));
        Path file = folder.resolve("atlas.json");
        PROJECTS.save(project, file);
        assertThat(file).content().containsOnlyOnce(gull.base64());

        Path script = Files.writeString(
                folder.resolve("edits.json"), "[{\"op\":\"add-label\",\"text\":\"Here\",\"at\":[30,30]}]");
        Run.of("edit", file, "--script", script, "-o", file).succeeded();
        Project edited = PROJECTS.open(file);
        assertThat(edited.map().labels().items()).hasSize(1);
        assertThat(edited.sheets().get(1).withBehind(false))
                .isEqualTo(project.sheets().get(1));
        assertThat(edited.sheets().get(1).map().style().art()).containsEntry("gull", gull);

        assertThatThrownBy(() -> PROJECTS.parse(
                        Files.readString(file).replace("\"sheet\": \"a\"", "\"sheet\": \"b\""), "Cannot open"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("no sheet before it");
    }

    @Test
    void theFirstSaveOverAnOlderFormatKeepsACopyForGood() throws IOException {
        Path file = Files.copy(VERSION_1, folder.resolve("isle.json"));
        for (int i = 0; i < 3; i++) PROJECTS.save(PROJECTS.open(file), file);
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("isle.json", "isle.json.bak", "isle.format-1.json");
        assertThat(folder.resolve("isle.format-1.json")).hasSameBinaryContentAs(VERSION_1);
    }

    @Test
    @Effort.Thorough
    void fiftyLargeSymbolsAreSavedAndOpened() {
        Map<String, Asset> art =
                IntStream.range(0, 50).boxed().collect(Collectors.toMap(i -> "symbol " + i, i -> noise(2 << 20, i)));
        Project heavy = Project.of(SEA.with(Maps.STYLE.with(new AssetStore(Map.of(), art))));
        Path file = folder.resolve("heavy.json");
        PROJECTS.save(heavy, file);
        assertThat(file.toFile().length()).isGreaterThan(TextFile.MAX_BYTES);
        assertThat(PROJECTS.open(file).equals(heavy)).isTrue();
    }

    @Test
    void aProjectThatCouldNotBeOpenedAgainReplacesNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("isle.json"), "the last good save");
        Label label = Label.unplaced(id("any"), LabelRole.NOTE, "Twice");
        assertThatThrownBy(() -> PROJECTS.save(Project.of(SEA.withItems(LayerId.LABELS, List.of(label, label))), file))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("could not be opened again")
                .hasMessageContaining("used twice");
        assertThat(folder.toFile().list()).containsExactly("isle.json");
        assertThat(file).hasContent("the last good save");
    }
}
