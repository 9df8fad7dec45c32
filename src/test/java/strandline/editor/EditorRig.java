package strandline.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.framework.junit5.ApplicationTest;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;
import strandline.Maps;
import strandline.document.ItemId;
import strandline.document.MapDocument;
import strandline.editor.session.FilePicker;
import strandline.editor.storage.UserFolders;
import strandline.editor.viewport.Camera;
import strandline.geometry.Point;
import strandline.io.Services;

/** A real editor window, driven by mouse and keys. Only the platform's file dialogs are stood in for. */
abstract class EditorRig extends ApplicationTest implements FilePicker {
    @TempDir
    Path folder;

    MainWindow window;
    Stage stage;
    /** What the next file dialog answers. */
    volatile Path nextFile;

    MapDocument first() {
        return Maps.slab();
    }

    Services services() {
        return Maps.SERVICES;
    }

    @Override
    public void start(Stage primary) {
        stage = new Stage();
        window = new MainWindow(
                services(), first(), stage, this, new UserFolders(folder.resolve("settings"), folder.resolve("state")));
        window.show();
    }

    @Override
    public void stop() {
        List.copyOf(Window.getWindows()).forEach(Window::hide);
    }

    @Override
    public Optional<Path> open(String title, Kind kind) {
        return Optional.ofNullable(nextFile);
    }

    @Override
    public Optional<Path> save(String title, String suggestedName, Kind kind) {
        return Optional.ofNullable(nextFile);
    }

    <T> T onUi(Callable<T> question) {
        return WaitForAsyncUtils.waitForAsyncFx(60_000, question);
    }

    void await(Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(40, TimeUnit.SECONDS, () -> onUi(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("The editor did not get there", e);
        }
    }

    /** The map once all work is done. */
    MapDocument map() {
        WaitForAsyncUtils.waitForFxEvents(2);
        await(() -> window.session().jobs().isIdle());
        return onUi(() -> window.session().map());
    }

    int steps() {
        map();
        return onUi(() -> window.session().historyProperty().get().position());
    }

    List<String> selection() {
        return onUi(
                () -> window.session().selection().stream().map(ItemId::text).toList());
    }

    Camera camera() {
        return onUi(() -> window.viewport().camera());
    }

    boolean isLand(double x, double y) {
        return map().land().contains(new Point(x, y));
    }

    /** Jumps the mouse to a point of the sheet. */
    void hover(Point sheet) {
        Point view = camera().toView(sheet);
        robotContext()
                .getMouseRobot()
                .move(onUi(() -> window.viewport().localToScreen(Math.rint(view.x()), Math.rint(view.y()))));
    }

    void click(Point sheet) {
        hover(sheet);
        clickOn(MouseButton.PRIMARY);
    }

    void doubleClick(Point sheet) {
        hover(sheet);
        // Sent together, since waiting for a busy machine between the clicks could part them.
        interact(() -> IntStream.range(0, 2).forEach(i -> {
            robotContext().getMouseRobot().pressNoWait(MouseButton.PRIMARY);
            robotContext().getMouseRobot().releaseNoWait(MouseButton.PRIMARY);
        }));
    }

    void drag(double... xy) {
        drag(MouseButton.PRIMARY, Maps.line(xy).points());
    }

    void drag(MouseButton button, List<Point> path) {
        hover(path.get(0));
        press(button);
        path.subList(1, path.size()).forEach(this::hover);
        release(button);
    }

    void tap(String query) {
        interact(() -> {}).clickOn(query, Motion.DIRECT);
    }

    void shortcut(KeyCode key) {
        push(KeyCode.SHORTCUT, key);
    }

    void fill(String field, String text) {
        tap(field);
        shortcut(KeyCode.A);
        write(text, 0);
    }

    void enter(String text) {
        write(text, 0).type(KeyCode.ENTER);
    }
}
