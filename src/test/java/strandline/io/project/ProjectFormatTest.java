package strandline.io.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Maps;
import strandline.document.Edit;
import strandline.document.Keyword;
import strandline.document.Refusal;
import strandline.document.TaggedRecords;
import strandline.document.coastline.CoastGesture;
import strandline.document.elevation.HeightGesture;
import strandline.document.project.Project;
import strandline.document.sheet.Sheet;
import strandline.edit.sheets.ProjectEditor;
import strandline.style.Colour;
import strandline.style.Pen;
import strandline.style.Style;

class ProjectFormatTest {
    private static final Path FIXTURES = Path.of("src/test/resources/formats");

    @TempDir
    Path folder;

    static Stream<Path> projects() {
        return Stream.concat(
                Arrays.stream(new File("samples").listFiles(File::isFile))
                        .map(File::toPath)
                        .sorted(),
                Stream.of(FIXTURES.resolve("version-" + ProjectFiles.VERSION + ".json")));
    }

    @Test
    void thePublishedSchemaIsTheRecords() {
        assertThat(SchemaWriter.FILE)
                .as("run SchemaWriter, and raise the format version if old files no longer fit")
                .hasContent(SchemaWriter.text());
    }

    @ParameterizedTest
    @MethodSource("projects")
    void samplesAndFixturesFitTheSchemaAndOpenWhole(Path file) throws IOException {
        JsonNode stored = new ObjectMapper().readTree(file.toFile());
        assertThat(JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                        .getSchema(Files.readString(SchemaWriter.FILE))
                        .validate(stored))
                .isEmpty();
        Project project = Maps.SERVICES.projects().open(file);
        project.sheets().forEach(sheet -> Maps.assertSound(sheet.map()));
        Maps.SERVICES.projects().save(project, folder.resolve("again.json"));
        JsonNode again =
                new ObjectMapper().readTree(folder.resolve("again.json").toFile());
        // Another zlib may pack the same heights differently.
        Stream.of(stored, again)
                .forEach(tree -> tree.findParents("levels").forEach(field -> ((ObjectNode) field).remove("levels")));
        assertThat(again.equals(stored)).isTrue();
    }

    @Test
    void everyFormatVersionHasAFixtureAndTheNewestHoldsEveryKindOfThing() throws IOException {
        for (int version = 1; version <= ProjectFiles.VERSION; version++)
            assertThat(FIXTURES.resolve("version-" + version + ".json")).exists();
        assertThat(Files.readString(FIXTURES.resolve("version-" + ProjectFiles.VERSION + ".json")))
                .contains(Stream.of(
                                TaggedRecords.of(CoastGesture.class),
                                TaggedRecords.of(HeightGesture.class),
                                TaggedRecords.items())
                        .flatMap(List::stream)
                        .map(kind -> ":\"" + Keyword.of(kind) + "\"")
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, ProjectFiles.VERSION})
    void aTextEditorChangesNothing(int version) throws IOException {
        Path fixture = FIXTURES.resolve("version-" + version + ".json");
        var mapper = new ObjectMapper()
                .enable(SerializationFeature.INDENT_OUTPUT, SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
        String reformatted = mapper.writeValueAsString(mapper.readValue(fixture.toFile(), Object.class))
                .replace("\n", "\r\n");
        for (byte[] bytes : List.of(
                ("\uFEFF" + reformatted).getBytes(StandardCharsets.UTF_8),
                reformatted.getBytes(StandardCharsets.UTF_16),
                reformatted.getBytes("windows-1252"))) {
            assertThat(Maps.SERVICES.projects().open(Files.write(folder.resolve("edited.json"), bytes)))
                    .isEqualTo(Maps.SERVICES.projects().open(fixture));
        }
    }

    @Test
    void aScriptWithEveryOpAndEveryKeyStillRuns() {
        List<Edit> edits = Maps.SERVICES.scripts().read(Path.of("src/test/resources/scripts/every-op.json"));
        List<Edit> below =
                Maps.SERVICES.scripts().read(Path.of("src/test/resources/scripts/every-op-of-a-detail.json"));
        assertThat(Stream.concat(edits.stream(), below.stream()).map(Edit::op).distinct())
                .containsExactlyInAnyOrderElementsOf(
                        TaggedRecords.edits().stream().map(Keyword::of).toList());
        ProjectEditor projectEditor = Maps.SERVICES.projectEditor();
        Project project = projectEditor.apply(
                Project.of(Maps.MAP_EDITOR.create(new Sheet(140, 100, 1), Maps.STYLE, "1", Map.of())),
                edits,
                early -> {});
        project = projectEditor.apply(project.on(project.named("The Cove").id()), below, early -> {});
        assertThat(projectEditor.settled(project).sheets())
                .hasSize(2)
                .allSatisfy(sheet -> Maps.assertSound(sheet.map()));
    }

    private Style style(String name, String json) throws IOException {
        return Maps.SERVICES
                .styles()
                .load(Files.writeString(folder.resolve(name), json.replace('\'', '"'))
                        .toString());
    }

    @Test
    void aStyleExtendsAnotherAndTheProjectKeepsIt() throws IOException {
        style("base.json", "{'extends':'ink','shore':{'ink':{'width':0.9}}}");
        Style mine = style("mine.json", "{'extends':'base.json','shore':{'ink':{'colour':'#123456'}}}");
        assertThat(List.of(mine.name(), mine.shore().ink(), mine.sea()))
                .containsExactly(
                        "mine",
                        new Pen(Colour.parse("#123456"), 0.9),
                        Maps.SERVICES.styles().load("ink").sea());
        Files.delete(folder.resolve("mine.json"));
        assertThat(Maps.reopened(Maps.slab().with(mine)).style()).isEqualTo(mine);
    }

    @Test
    void aBadStyleIsRefusedWithTheKeyAtFault() {
        Map.of(
                        "'shore':{'ink':{'colour':'red'}}",
                        "shore.ink.colour",
                        "'sea':{'waterLnes':2}",
                        "'waterLnes'",
                        "'labels':{'bay':{'size':1}}",
                        "labels.bay",
                        "'frame':{'border':'neon'}",
                        "frame.border",
                        "\n\n'sea':{,",
                        "line 3")
                .forEach((part, key) -> assertThatThrownBy(() -> style("bad.json", "{'extends':'ink'," + part + "}"))
                        .isInstanceOf(Refusal.class)
                        .hasMessageContaining("bad.json")
                        .hasMessageContaining(key));
        assertThatThrownBy(() -> style("loop.json", "{'extends':'loop.json'}")).hasMessageContaining("extends itself");
    }

    @Test
    void aWholeNumberMayBeWrittenWithAPointButNotWithAFraction() {
        String text = new String(Maps.bytes(Maps.small()), StandardCharsets.UTF_8);
        String count = "(\"waterLines\": ?\\d+)";
        assertThat(Maps.SERVICES
                        .projects()
                        .parse(text.replaceFirst(count, "$1.0"), "test")
                        .map())
                .isEqualTo(Maps.reopened(Maps.small()));
        assertThatThrownBy(() -> Maps.SERVICES.projects().parse(text.replaceFirst(count, "$1.5"), "test"))
                .hasMessageContaining("whole number");
    }
}
