package strandline.editor.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import strandline.Maps;
import strandline.document.edits.SheetEdit;
import strandline.document.project.Project;
import strandline.editor.models.StyleViewModel;
import strandline.editor.storage.EarlierVersion;
import strandline.geometry.Point;
import strandline.io.export.ExportOptions;
import strandline.io.export.tables.CsvFormat;

/** The editor among other files: backups, recovery copies, what it imported, and what other programs write. */
class BackupsAndRecoveryTest {
    @TempDir
    Path folder;

    private SwitcherRig rig;
    private Path file;
    private final List<String> questions = new ArrayList<>();

    @BeforeEach
    void openAProject() {
        file = Marks.saved(folder, "A");
        start();
        open(file);
    }

    private void start() {
        rig = new SwitcherRig(Marks.SEA, folder.resolve("state"));
        rig.confirms = question -> !questions.add(question);
    }

    private void open(Path path) {
        rig.switcher.open(path);
        rig.scheduler.settle();
    }

    private void edit(String mark) {
        rig.session.apply(Marks.writing(mark));
        rig.scheduler.settle();
    }

    private void save() {
        rig.session.open().save(written -> {});
        rig.scheduler.settle();
    }

    private void anotherProgramSaves() {
        Maps.SERVICES.projects().save(Project.of(Marks.with(Marks.SEA, "theirs")), file);
    }

    /** The editor gets no chance to write anything more. */
    private void crashAndRecover() {
        rig.switcher.context().recovery().close();
        start();
        rig.answer = () -> Prompts.Unsaved.SAVE;
        rig.switcher.offerRecovery();
        rig.scheduler.settle();
    }

    @ParameterizedTest
    @ValueSource(strings = {"A.json.bak", "A.json.earlier-3.bak", "A.format-1.json"})
    void aBackupOpensAsAnUntitledCopy(String name) throws IOException {
        Path backup = Files.copy(file, folder.resolve(name));
        open(backup);
        assertThat(rig.session.open().fileProperty().get()).isEmpty();
        edit("work");
        rig.nextFile = () -> folder.resolve("new.json");
        save();
        assertThat(List.of(Marks.in(backup), Marks.in(folder.resolve("new.json"))))
                .containsExactly(Set.of("A"), Set.of("A", "work"));
    }

    @Test
    void recoveredWorkAsksBeforeReplacingAVersionThatItWasNotBasedOn() {
        anotherProgramSaves();
        // Their version is older than the recovery copy.
        assertThat(file.toFile().setLastModified(1_500_000_000_000L)).isTrue();
        edit("mine");
        rig.scheduler.letTimePass();
        crashAndRecover();
        crashAndRecover();
        assertThat(Marks.of(rig.map())).containsExactly("A", "mine");
        save();
        assertThat(questions).singleElement().asString().contains("changed by another program");
        assertThat(Marks.in(file)).containsExactly("theirs");
    }

    @Test
    void recoveredWorkIsSavedUnaskedOverTheVersionThatItWasBasedOn() {
        edit("saved");
        save();
        edit("mine");
        rig.scheduler.letTimePass();
        crashAndRecover();
        save();
        assertThat(questions).isEmpty();
        assertThat(Marks.in(file)).containsExactly("A", "mine", "saved");
    }

    @Test
    void aCommandThatFinishesJustAsASaveBeginsIsNotOverwritten() {
        edit("mine");
        rig.session.open().save(written -> {});
        rig.scheduler.runUi();
        anotherProgramSaves();
        rig.scheduler.settle();
        assertThat(rig.errors).singleElement().asString().contains("not saved");
        assertThat(Marks.in(file)).containsExactly("theirs");
        assertThat(rig.session.open().changedProperty().get()).isTrue();
    }

    @Test
    void anImportAndTheFirstEditOfANewMapHaveARecoveryCopyAtOnce() {
        rig.switcher.adopt(Project.of(Marks.with(Marks.SEA, "imported")), List.of());
        rig.scheduler.settle();
        crashAndRecover();
        assertThat(Marks.of(rig.map())).containsExactly("imported");

        rig.answer = () -> Prompts.Unsaved.DISCARD;
        rig.switcher.begin("New", () -> Project.of(Marks.SEA));
        rig.scheduler.settle();
        edit("first");
        crashAndRecover();
        assertThat(Marks.of(rig.map())).containsExactly("first");
    }

    @Test
    void startingAndOpeningRemoveWhatAKillLeft() throws IOException {
        Path recovery = Files.createDirectories(folder.resolve("state/recovery"));
        String stem = ".strandline-1-" + new UUID(1, 1);
        for (Path each : List.of(folder, recovery))
            for (String ending : List.of(".tmp", ".lock")) Files.createFile(each.resolve(stem + ending));
        Files.createFile(recovery.resolve("dead.lock"));
        crashAndRecover();
        open(file);
        assertThat(recovery).isEmptyDirectory();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("A.json", "state");
    }

    @Test
    void neitherExportingNorSavingReplacesWhatWasImported() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "mine");
        Path shapes = Files.writeString(folder.resolve("shapes.json"), "mine");
        rig.switcher.adopt(Project.of(Marks.SEA), List.of(table, shapes));
        rig.scheduler.settle();
        rig.nextFile = () -> table;
        rig.switcher.exports().export(rig.session.open(), new CsvFormat(), ExportOptions.USUAL);
        rig.nextFile = () -> shapes;
        rig.switcher.exports().saveStyle(rig.session.open(), FilePicker.Kind.PROJECT);
        save();
        assertThat(rig.errors).hasSize(3).allMatch(error -> error.getMessage().contains("made from"));
        assertThat(List.of(table, shapes)).allSatisfy(input -> assertThat(input).hasContent("mine"));
    }

    @Test
    void aStyleCanBeSavedOverItsOwnFileButNotOverTheOneThatItExtends() throws IOException {
        Path base = Files.writeString(folder.resolve("base.json"), "{\"extends\": \"ink\"}");
        Path look = Files.writeString(folder.resolve("look.json"), "{\"extends\": \"base.json\"}");
        StyleViewModel styles = new StyleViewModel(rig.session);
        styles.use(look.toString());
        for (Path target : List.of(look, base)) {
            rig.nextFile = () -> target;
            styles.saveAs();
            rig.scheduler.settle();
        }
        assertThat(rig.errors).singleElement().asString().contains("base.json");
        assertThat(look).content().doesNotContain("extends");
    }

    @Test
    void restoringCanBeUndoneAndSavingItKeepsWhatItReplaced() {
        for (String mark : List.of("b", "c")) {
            edit(mark);
            save();
        }
        edit("unsaved");
        List<EarlierVersion> versions =
                EarlierVersion.list(file, rig.session.open().project(), Maps.SERVICES.projects());
        assertThat(versions)
                .extracting(version -> version.contents().replaceFirst(".*: ", ""))
                .containsExactly(
                        "1 sheet, 0 places, 2 labels, 2 hand edits", "1 sheet, 0 places, 1 label, 1 hand edit");
        assertThat(versions.get(0).differences()).contains("labels").doesNotContain("coast");
        rig.session.open().restore(versions.get(1));
        assertThat(Marks.of(rig.map())).containsExactly("A");
        save();
        assertThat(Marks.in(folder.resolve("A.json.bak"))).containsExactly("A", "b", "c");

        rig.session.open().restore(versions.get(0));
        assertThat(Marks.of(rig.map())).containsExactly("A");
        assertThat(rig.notices).singleElement().asString().contains("choose again");
        rig.session.undo();
        assertThat(Marks.of(rig.map())).containsExactly("A", "b", "c", "unsaved");
    }

    @Test
    void aVersionFromBeforeTheShownSheetExistedCanBeRestored() {
        rig.session
                .open()
                .revise(
                        "Add",
                        project -> Maps.SERVICES
                                .projectEditor()
                                .apply(
                                        project,
                                        new SheetEdit.AddDetail(
                                                "Bay", new Point(10, 10), new Point(35, 35), "60x60mm", null)));
        save();
        rig.session.open().enter(rig.session.open().project().named("Bay").id());
        rig.scheduler.settle();
        rig.session
                .open()
                .restore(EarlierVersion.list(file, rig.session.open().project(), Maps.SERVICES.projects())
                        .get(0));
        rig.scheduler.settle();
        assertThat(rig.session.open().project().sheets()).hasSize(1);
        rig.session.undo();
        rig.scheduler.settle();
        assertThat(rig.session.open().project().sheet().name()).isEqualTo("Bay");
        assertThat(rig.errors).isEmpty();
    }
}
