package strandline.editor.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import strandline.Effort;
import strandline.Maps;
import strandline.document.Refusal;
import strandline.editor.dialogs.ImportDialog;
import strandline.geometry.SeededRandom;
import strandline.io.export.ExportOptions;
import strandline.io.export.ProjectFormat;
import strandline.io.importing.ImportKind;
import strandline.io.importing.ImportRequest;

/**
 * A mapmaker who does anything at any moment, while jobs are slow or fail. The test keeps only what that person
 * believes, and holds the files and the screen to it.
 */
class NoWayToLoseWorkTest {
    private static final int SEQUENCES = Effort.of(12, 100);
    private static final int ACTIONS = 70;

    @TempDir
    Path folder;

    private SeededRandom random;
    private SwitcherRig rig;
    private int count;
    private boolean quit;
    private TextFieldViewModel field;
    private Belief belief;

    /** Edits that the mapmaker cancelled, or that failed before their eyes. */
    private final Set<String> lost = new HashSet<>();

    /** The mark that each file's own project carries. */
    private final Map<Path, String> owners = new LinkedHashMap<>();

    private final Map<Path, Set<String>> exports = new HashMap<>();

    /** What the mapmaker takes one open project to hold. */
    private final class Belief {
        final OpenProject open = rig.switcher.current();
        final Set<String> opened = Marks.of(open.project().map());
        final String owner = opened.stream()
                .filter(mark -> mark.startsWith("project"))
                .findFirst()
                .orElseThrow();
        final Deque<String> done = new ArrayDeque<>();
        final Deque<String> undone = new ArrayDeque<>();
        Set<String> givenUp;

        Set<String> marks() {
            return Stream.concat(opened.stream(), done.stream()).collect(Collectors.toSet());
        }

        String accepted(String mark) {
            done.push(mark);
            undone.clear();
            return mark;
        }

        void assertNothingIsLost() {
            assertThat(field.isUnfinished()).as("text is still being typed").isFalse();
            assertThat(Marks.of(open.project().map())).isEqualTo(marks());
            if (!marks().equals(givenUp))
                assertThat(open.fileProperty().get().map(Marks::in).orElse(opened))
                        .as("saved")
                        .isEqualTo(marks());
        }
    }

    static IntStream seeds() {
        return IntStream.range(0, SEQUENCES);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachFileHoldsItsOwnProjectAndEveryEditIsSavedShownOrGivenUp(int seed) throws IOException {
        begin(seed);
        for (int i = 0; i < ACTIONS && !quit; i++) {
            act();
            for (int steps = random.roll(0, seed % 7); steps > 0; steps--) rig.scheduler.step(random, false);
        }
        rig.scheduler.settle();

        if (!quit)
            assertThat(Marks.of(rig.session.shownProperty().get()))
                    .as("on screen")
                    .isEqualTo(belief.marks());
        owners.forEach((file, owner) -> {
            if (Files.exists(file))
                assertThat(Marks.in(file))
                        .filteredOn(mark -> mark.startsWith("project"))
                        .containsExactly(owner);
        });
        exports.forEach((file, marks) -> assertThat(Marks.in(file))
                .as("exported")
                .isEqualTo(marks.stream().filter(mark -> !lost.contains(mark)).collect(Collectors.toSet())));
        assertThat(rig.errors)
                .allMatch(
                        error -> error instanceof Refusal || error.getMessage().equals("planted"));
    }

    private void begin(int seed) {
        random = new SeededRandom(seed);
        rig = new SwitcherRig(Marks.with(Marks.SEA, "project new"), folder.resolve("state"));
        for (String name : List.of("project a", "project b")) owners.put(Marks.saved(folder, name), name);
        belief = new Belief();
        field = new TextFieldViewModel(rig.pendingTextEdits);
        rig.switcher.currentProperty().subscribe((was, now) -> {
            belief.assertNothingIsLost();
            belief = new Belief();
            now.fileProperty()
                    .get()
                    .ifPresent(file -> assertThat(belief.opened).as("opened").isEqualTo(Marks.in(file)));
        });
        rig.answer = () -> {
            Prompts.Unsaved answer = random.pick(List.of(
                    Prompts.Unsaved.SAVE, Prompts.Unsaved.SAVE, Prompts.Unsaved.DISCARD, Prompts.Unsaved.CANCEL));
            if (answer == Prompts.Unsaved.DISCARD) belief.givenUp = Marks.of(rig.session.map());
            whileTheDialogIsUp();
            return answer;
        };
        rig.nextFile = this::anyNewFile;
    }

    private void whileTheDialogIsUp() {
        for (int steps = random.roll(0, 4); steps > 0; steps--) rig.scheduler.step(random, true);
    }

    private Path anyNewFile() {
        Path file = folder.resolve("saved " + ++count + ".json");
        owners.put(file, belief.owner);
        whileTheDialogIsUp();
        return random.chance(0.15) ? null : random.chance(0.15) ? folder.resolve("no such folder/map.json") : file;
    }

    private void act() throws IOException {
        OpenProject open = rig.switcher.current();
        String mark = "edit " + ++count;
        switch (random.roll(0, 17)) {
            case 0, 1, 2, 3 -> open.change(belief.accepted(mark), map -> Marks.with(map, mark));
            case 4 -> fail(open, mark);
            case 5 -> type(mark);
            case 6 -> importSymbol(open, mark);
            case 7, 8 -> travel(belief.done, belief.undone, open::undo);
            case 9 -> travel(belief.undone, belief.done, open::redo);
            case 10, 11 -> cancel(open);
            case 12 -> open.save(written -> {});
            case 13 -> open.saveAs(written -> {});
            case 14 -> export(open);
            case 15, 16 -> rig.switcher.open(random.pick(List.copyOf(owners.keySet())));
            default -> {
                if (random.chance(0.6)) rig.switcher.openingJobs().cancel();
                else
                    rig.switcher.quit(() -> {
                        belief.assertNothingIsLost();
                        assertThat(exports.keySet()).allMatch(Files::exists);
                        quit = true;
                    });
            }
        }
    }

    private void lose(String mark) {
        lost.add(mark);
        belief.done.remove(mark);
        belief.undone.remove(mark);
    }

    private void fail(OpenProject open, String mark) {
        RuntimeException failure = random.chance(0.5) ? new Refusal(mark) : new IllegalStateException("planted");
        open.change(belief.accepted(mark), map -> {
            throw failure;
        });
        // A step behind it in the queue runs just when the failure is shown.
        open.jobs().then(() -> lose(mark));
    }

    private void type(String mark) {
        field.show(
                "",
                text -> List.of(Marks.writing(text)),
                edits -> rig.session.apply(belief.accepted(field.textProperty().get()), edits));
        field.textProperty().set(mark);
    }

    /** The preview is made on the map as it is shown, though strokes may be queued. */
    private void importSymbol(OpenProject open, String mark) throws IOException {
        Path picture = folder.resolve(mark + ".png");
        ImageIO.write(new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB), "png", picture.toFile());
        var request =
                new ImportRequest(picture, ImportKind.SYMBOL, open.project().map(), false, false, null, null, Map.of());
        var choice = new ImportDialog.Choice(
                List.of(request), Maps.SERVICES.importer().run(request).map());
        open.change(belief.accepted(mark), map -> choice.into(map, Maps.SERVICES.importer()));
    }

    private void travel(Deque<String> from, Deque<String> to, Runnable command) {
        rig.pendingTextEdits.commit();
        if (from.isEmpty()) return;
        to.push(from.pop());
        command.run();
    }

    private void cancel(OpenProject open) {
        JobQueue.Activity activity = open.jobs().activityProperty().get();
        if (activity.cancellable()) lose(activity.title());
        open.jobs().cancel();
    }

    private void export(OpenProject open) {
        Path file = folder.resolve("export " + ++count + ".json");
        rig.nextFile = () -> file;
        rig.switcher.exports().export(open, new ProjectFormat(), ExportOptions.USUAL);
        rig.nextFile = this::anyNewFile;
        exports.put(file, belief.marks());
    }
}
