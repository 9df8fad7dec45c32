package strandline.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.Tab;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Toggle;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import strandline.Effort;
import strandline.Maps;
import strandline.document.labels.Label;
import strandline.document.places.PlaceType;
import strandline.editor.storage.UserSettings;
import strandline.editor.viewport.Viewport;
import strandline.style.LabelRole;

/** The palette, the search, the side panel, the help and the keyboard. */
class ShellTest extends EditorRig {
    private static final String RELEASED_TOOLS =
            "V select, H pan, T text, M ruler, F4 detail, L land-lasso, W water-lasso, B land-brush, E water-brush, "
                    + "D redraw-shore, P push-and-pull, S smooth-shore, G roughen-shore, N points, O re-roll-stretch, K lock-area, "
                    + "Q sketch-coast, R raise, F lower, U smooth-ground, A flatten, I ridge, C barrier-chain, X inlet, Y river, J lake, "
                    + "1 paint-cover, 8 lasso-cover, 2 erase-cover, 3 symbol, F5 art, 4 place, Z landmark, 5 road, 6 paint-realm, "
                    + "9 lasso-realm, 0 fill-realm, 7 erase-realm, F6 journey, F7 explore";
    private static final String RELEASED_COMMANDS =
            "Shortcut+N New map, Shortcut+O Open, Shortcut+S Save, Shortcut+Shift+S Save as, Shortcut+I Import, "
                    + "Shortcut+E Export, Shortcut+P Print, Shortcut+Q Quit, Shortcut+Z Undo, Shortcut+Y Redo, Shortcut+F Find by name, "
                    + "F2 Rename, Shortcut+C Copy, Shortcut+V Paste, Shortcut+D Duplicate, Delete Delete, Shortcut+A Select all, "
                    + "Shortcut+R New world, Shortcut+Shift+R Re-roll, Shortcut+Equals Zoom in, Shortcut+Minus Zoom out, "
                    + "Shortcut+0 Fit, Shortcut+1 Actual size, Shortcut+Shift+P As players, F1 Keys";

    private String tool() {
        return onUi(() -> window.activeTool().activeProperty().get().card().id());
    }

    /** Sent straight to whatever has the focus, which is quicker than the robot and can stand for any keyboard. */
    private void key(KeyCode code, String text, boolean shift, boolean shortcut) {
        boolean mac = System.getProperty("os.name").startsWith("Mac");
        onUi(() -> {
            Event.fireEvent(
                    stage.getScene().getFocusOwner(),
                    new KeyEvent(
                            KeyEvent.KEY_PRESSED, "", text, code, shift, shortcut && !mac, false, shortcut && mac));
            return code;
        });
    }

    private void find(String words) {
        key(KeyCode.K, "k", false, true);
        interact(() -> ((TextField) stage.getScene().getFocusOwner()).setText(words));
        key(KeyCode.ENTER, "", false, false);
    }

    @Test
    void everyReleasedShortcutIsKeptAndZoomKeysWorkOnOtherKeyboards() {
        for (String pair : RELEASED_TOOLS.split(", ", -1)) {
            key(KeyCode.getKeyCode(pair.split(" ", 2)[0]), "", false, false);
            assertThat(tool()).isEqualTo(pair.split(" ", 2)[1]);
        }
        List<MenuItem> items = lookup(".menu-bar").queryAs(MenuBar.class).getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .toList();
        for (String pair : RELEASED_COMMANDS.split(", ", -1)) {
            KeyCombination keys = KeyCombination.valueOf(pair.split(" ", 2)[0]);
            assertThat(items)
                    .filteredOn(item -> keys.equals(item.getAccelerator()))
                    .singleElement()
                    .satisfies(
                            item -> assertThat(item.getText().replace("_", "")).startsWith(pair.split(" ", 2)[1]));
            assertThat(stage.getScene().getAccelerators()).containsKey(keys);
        }
        double scale = camera().scale();
        key(KeyCode.EQUALS, "=", false, true);
        key(KeyCode.PLUS, "+", false, true);
        key(KeyCode.DIGIT0, "=", true, true);
        key(KeyCode.ADD, "+", false, true);
        key(KeyCode.DIGIT6, "-", false, true);
        assertThat(camera().scale()).isCloseTo(scale * Math.pow(Viewport.ZOOM_STEP, 3), within(1e-9));
    }

    @Test
    void theSearchAndThePaletteFindWhatANewcomerAsksFor() {
        find("cut a pass");
        assertThat(tool()).isEqualTo("pass");
        find("place a tower");
        assertThat(tool()).isEqualTo("place");
        assertThat(window.activeTool().settings().place().get()).isEqualTo(PlaceType.TOWER);
        find("draw a red arrow");
        assertThat(tool()).isEqualTo("draw-arrow");
        find("rainfall");
        assertThat(onUi(() -> stage.getScene().getFocusOwner().getId())).isEqualTo("field-rainfall");
        find("history");
        Label sea = Maps.label(first(), LabelRole.SEA);
        find(sea.name());
        assertThat(selection()).containsExactly(sea.id().text());
        assertThat(window.side().tabs())
                .filteredOn(Tab::isSelected)
                .extracting(Tab::getText)
                .containsExactly("Selection");
        find("as players");
        assertThat(window.session().asPlayersProperty().get()).isTrue();

        key(KeyCode.B, "b", false, false);
        interact(() -> window.activeTool().settings().radius().set(21));
        tap("#side-water");
        assertThat(window.activeTool().settings().millimetres()).isEqualTo(21);
        assertThat(tool()).isEqualTo("water-brush");
        tap("#tool-land-lasso");
        assertThat(tool()).isEqualTo("water-lasso");
    }

    @Test
    void tabReachesEveryControlAndEachHasAName() {
        for (Tab tab : window.side().tabs()) {
            interact(() -> window.side().show(tab));
            Set<Node> reached = new HashSet<>();
            while (reached.add(onUi(() -> stage.getScene().getFocusOwner()))) key(KeyCode.TAB, "", false, false);
            List<Node> controls =
                    onUi(() -> controls(stage.getScene().getRoot()).toList());
            assertThat(controls).hasSizeGreaterThan(60).allSatisfy(node -> {
                assertThat(node.getAccessibleText() != null
                                || (node instanceof Labeled labeled
                                        && !labeled.getText().isBlank()))
                        .as("%s has a name", node)
                        .isTrue();
                // The arrow keys move within a group of toggles.
                boolean grouped = node instanceof Toggle toggle
                        && toggle.getToggleGroup() != null
                        && toggle.getToggleGroup().getToggles().stream().anyMatch(reached::contains);
                assertThat(grouped || reached.contains(node))
                        .as("%s in %s is reached", node, tab.getText())
                        .isTrue();
            });
        }
    }

    private static Stream<Node> controls(Node node) {
        if (!node.isVisible() || node.isDisabled() || node instanceof MenuBar) return Stream.empty();
        if (Stream.of(ButtonBase.class, Slider.class, TextInputControl.class, ComboBoxBase.class, ListView.class)
                .anyMatch(type -> type.isInstance(node))) return Stream.of(node);
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(ShellTest::controls)
                : Stream.empty();
    }

    @Test
    @Effort.Thorough
    void theLayoutAndTheClosedFirstStepsAreRemembered() {
        assertThat(lookup("#first-steps").query().isVisible()).isFalse();
        find("first steps");
        tap("#step-correct");
        assertThat(tool()).isEqualTo("land-brush");
        tap("#dismiss-steps");
        double was = lookup(".side").query().getLayoutBounds().getWidth();
        moveTo(".side-edge", Motion.DIRECT)
                .press(MouseButton.PRIMARY)
                .moveBy(-80, 0)
                .release(MouseButton.PRIMARY);
        double now = lookup(".side").query().getLayoutBounds().getWidth();
        assertThat(now).isCloseTo(was + 80, within(4.0));
        await(() -> {
            UserSettings next = new UserSettings(folder.resolve("settings"));
            return next.sideWidthProperty().get() == now
                    && !next.firstStepsProperty().get();
        });
    }

    @Test
    @Effort.Thorough
    void theManualOpensAtTheKeysAndFollowsItsLinks() {
        key(KeyCode.F1, "", false, false);
        await(() -> lookup("Tools and shortcuts").tryQuery().isPresent());
        assertThat(lookup(".manual .scroll-pane").queryAs(ScrollPane.class).getVvalue())
                .isGreaterThan(0.3);
        interact(() -> lookup("pinned")
                .match(node -> node instanceof Hyperlink)
                .queryAs(Hyperlink.class)
                .fire());
        await(() -> lookup("Pinned and locked").tryQuery().isPresent());
        interact(() -> lookup("#manual-back").queryButton().fire());
        await(() -> lookup("Pinned and locked").tryQuery().isEmpty());
    }
}
