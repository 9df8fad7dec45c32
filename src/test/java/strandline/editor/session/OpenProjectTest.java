package strandline.editor.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import strandline.editor.storage.RecoveryCopies;
import strandline.io.export.ExportOptions;
import strandline.io.export.ProjectFormat;
import strandline.io.files.FileStamp;

/** Single stories of slow work, each in the one order that matters. */
class OpenProjectTest {
    @TempDir
    Path folder;

    private SwitcherRig rig;
    private Path a;
    private Path b;

    @BeforeEach
    void openA() {
        rig = new SwitcherRig(Marks.SEA, folder.resolve("state"));
        a = Marks.saved(folder, "A");
        b = Marks.saved(folder, "B");
        rig.switcher.open(a);
        rig.scheduler.settle();
    }

    private List<Path> copies() {
        return Stream.ofNullable(folder.resolve("state/recovery").toFile().listFiles())
                .flatMap(Arrays::stream)
                .map(File::toPath)
                .filter(file -> file.toString().endsWith(".json"))
                .toList();
    }

    @Test
    void aSlowExportHoldsUpNeitherEditingNorOpeningAndWritesItsSnapshot() {
        Path exported = folder.resolve("out.json");
        rig.nextFile = () -> exported;
        rig.switcher.exports().export(rig.session.open(), new ProjectFormat(), ExportOptions.USUAL);
        rig.switcher.open(b);
        rig.scheduler.finishNewest();
        rig.session.apply(Marks.writing("stroke"));
        rig.scheduler.finishNewest();
        rig.session.open().save(written -> {});
        rig.scheduler.runUi();
        rig.scheduler.finishNewest();
        assertThat(exported).doesNotExist();
        rig.scheduler.settle();
        assertThat(List.of(Marks.in(a), Marks.in(b), Marks.in(exported)))
                .containsExactly(Set.of("A"), Set.of("B", "stroke"), Set.of("A"));
    }

    @Test
    void anEditWhileTheOldProjectIsSavedIsSavedTooWithoutAskingTwice() {
        rig.session.apply(Marks.writing("first"));
        rig.scheduler.settle();
        rig.answer = () -> Prompts.Unsaved.SAVE;
        rig.switcher.open(b);
        rig.scheduler.finishNewest();
        rig.answer = () -> Prompts.Unsaved.CANCEL;
        rig.session.apply(Marks.writing("second"));
        assertThat(Marks.of(rig.map())).containsExactly("B");
        assertThat(Marks.in(a)).containsExactly("A", "first", "second");
    }

    @Test
    void workForAClosedProjectLandsNowhereAndSaysSo() {
        OpenProject old = rig.session.open();
        rig.switcher.open(b);
        rig.scheduler.settle();
        old.change("Late", map -> Marks.with(map, "late"));
        old.save(written -> {});
        assertThat(List.of(Marks.of(rig.map()), Marks.in(a))).containsExactly(Set.of("B"), Set.of("A"));
        assertThat(rig.notices).singleElement().asString().contains("Late", "closed");
    }

    @Test
    void anUndoOfCancelledWorkUndoesNothingElse() {
        rig.session.apply(Marks.writing("good"));
        rig.scheduler.settle();
        rig.session.apply(Marks.writing("slow"));
        rig.session.undo();
        rig.session.jobs().cancel();
        assertThat(Marks.of(rig.map())).containsExactly("A", "good");
    }

    @Test
    void anExportCannotReplaceTheOpenProject() {
        rig.nextFile = () -> a;
        rig.switcher.exports().export(rig.session.open(), new ProjectFormat(), ExportOptions.USUAL);
        rig.scheduler.settle();
        assertThat(rig.errors).singleElement().asString().contains("own file");
        assertThat(folder.resolve("A.json.bak")).doesNotExist();
    }

    @Test
    void autosaveHasTheTextThatIsBeingTypedAndLeavesTheTypistAlone() {
        var field = new TextFieldViewModel(rig.pendingTextEdits);
        field.show("", text -> List.of(Marks.writing(text)), rig.session::apply);
        field.textProperty().set("half a wo");
        rig.scheduler.letTimePass();
        assertThat(copies())
                .singleElement()
                .satisfies(copy -> assertThat(Marks.in(copy)).containsExactly("A", "half a wo"));
        assertThat(field.isUnfinished()).isTrue();

        rig.session.open().save(written -> {});
        rig.scheduler.letTimePass();
        assertThat(Marks.in(a)).containsExactly("A", "half a wo");
        assertThat(copies()).isEmpty();
    }

    @Test
    void autosaveReportsAnyFailureOnceAndCarriesOn() {
        RecoveryCopies recoveryCopies = rig.switcher.context().recovery();
        for (int i = 0; i < 2; i++)
            recoveryCopies.keep(
                    () -> {
                        throw new IllegalStateException("planted");
                    },
                    Optional.empty(),
                    FileStamp.NONE);
        assertThat(rig.errors).singleElement().asString().contains("planted");
        rig.session.apply(Marks.writing("later"));
        rig.scheduler.settle();
        rig.scheduler.letTimePass();
        assertThat(copies()).hasSize(1);
    }
}
