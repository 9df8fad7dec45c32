package strandline.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static strandline.Maps.id;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Window;
import org.controlsfx.control.NotificationPane;
import org.junit.jupiter.api.Test;
import strandline.Effort;
import strandline.Maps;
import strandline.document.barriers.BarrierChain;
import strandline.document.coastline.CoastGesture;
import strandline.document.labels.Label;
import strandline.editor.storage.UserSettings;
import strandline.editor.tools.ActiveTool;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.geometry.shapes.MeasuredLine;
import strandline.geometry.shapes.Region;
import strandline.geometry.shapes.RegionDifference;
import strandline.style.LabelRole;
import strandline.style.text.TextBlock;

class ToolsTest extends EditorRig {
    private double height(double x, double y) {
        return map().elevation().heights().at(new Point(x, y));
    }

    private double shoreLength() {
        return map().land().rings().stream().mapToDouble(Line::length).sum();
    }

    @Test
    void lassosAndBrushesMakeLandAndWaterOneStepEach() {
        tap("#tool-land-lasso");
        drag(30, 30, 70, 30, 70, 60, 30, 60);
        type(KeyCode.W);
        drag(140, 110, 180, 110, 160, 140);
        type(KeyCode.B).write("]]");
        drag(350, 40, 380, 60);
        type(KeyCode.E);
        tap("#exact");
        drag(240, 150, 280, 150);
        // The brush was enlarged on its land side, and is as large on its water side.
        assertThat(List.of(isLand(50, 45), isLand(160, 120), isLand(360, 58), isLand(260, 159), isLand(260, 162)))
                .containsExactly(true, false, true, false, true);
        assertThat(steps()).isEqualTo(4);
    }

    @Test
    @Effort.Thorough
    void redrawPushRoughenSmoothAndReroll() {
        type(KeyCode.D);
        drag(120, 80, 135, 55, 150, 80);
        type(KeyCode.P);
        drag(100, 150, 90, 150);
        assertThat(List.of(isLand(135, 70), isLand(93, 150))).containsExactly(true, true);
        double plain = shoreLength();
        type(KeyCode.G);
        drag(140, 220, 280, 220);
        double rough = shoreLength();
        type(KeyCode.S);
        drag(140, 220, 280, 220);
        assertThat(shoreLength()).isLessThan(rough - 5);
        assertThat(rough).isGreaterThan(plain + 5);
        Region before = map().land();
        type(KeyCode.O);
        drag(295, 110, 345, 110, 345, 190, 295, 190);
        assertThat(RegionDifference.between(before, map().land()))
                .anyMatch(box -> Math.abs(box.centre().x() - 320) > 0.5);
    }

    @Test
    void pointsAreDraggedInsertedAndDeleted() {
        type(KeyCode.N);
        drag(100, 80, 80, 60);
        assertThat(isLand(90, 70)).isTrue();
        assertThat(isLand(100, 72)).as("the neighbours have come along").isTrue();
        int corners = map().land().rings().get(0).size();
        doubleClick(new Point(321, 150));
        assertThat(map().land().rings().get(0).size()).isEqualTo(corners + 1);
        press(KeyCode.SHIFT);
        click(new Point(100, 220));
        release(KeyCode.SHIFT);
        assertThat(isLand(105, 215)).isFalse();
    }

    @Test
    @Effort.Thorough
    void aLockAndASketchSurviveANewSeed() {
        type(KeyCode.Q);
        drag(20, 20, 85, 20, 85, 70, 20, 70);
        assertThat(map().land().clipped(new Box(20, 20, 85, 70)).area()).isGreaterThan(2000);
        type(KeyCode.K);
        drag(10, 10, 50, 10, 50, 78, 10, 78);
        Box locked = new Box(11, 11, 49, 77);
        Region before = map().land();
        tap("#regenerate-coastline");
        assertThat(map().land().clipped(locked).area())
                .isCloseTo(before.clipped(locked).area(), within(0.5));
        assertThat(map().land()).isNotEqualTo(before);
    }

    @Test
    void groundTools() {
        double start = height(150, 150);
        type(KeyCode.R);
        drag(140, 150, 160, 150);
        assertThat(height(150, 150)).isGreaterThan(start + 250);
        type(KeyCode.F);
        drag(140, 150, 160, 150);
        assertThat(height(150, 150)).isCloseTo(start, within(30.0));
        type(KeyCode.I);
        drag(220, 150, 260, 150);
        double crest = height(240, 150);
        assertThat(crest).isGreaterThan(height(240, 160) + 300);
        type(KeyCode.U);
        drag(220, 150, 260, 150);
        assertThat(height(240, 150)).isLessThan(crest - 50);
        type(KeyCode.A);
        drag(240, 180, 240, 140);
        assertThat(height(240, 150)).isEqualTo(height(240, 180));
    }

    @Test
    @Effort.Thorough
    void aChainIsDrawnCutAndReshapedByItsHandles() {
        type(KeyCode.C);
        drag(150, 76, 200, 76, 250, 76);
        Supplier<BarrierChain> chain = () -> map().barrierIslands().items().get(0);
        int islands = chain.get().islands().faces().size();
        Point middle = Maps.middle(chain.get());
        type(KeyCode.X);
        click(middle);
        assertThat(chain.get().islands().faces()).hasSize(islands + 1);
        click(middle.plus(0, 0.6));
        assertThat(chain.get().islands().faces()).hasSize(islands);
        type(KeyCode.V);
        drag(MouseButton.PRIMARY, List.of(chain.get().course().last(), new Point(290, 76)));
        assertThat(chain.get().bounds().maxX()).isGreaterThan(286);
        Point centre =
                new MeasuredLine(chain.get().course()).at(chain.get().course().length() / 2);
        double lagoon = chain.get().plan().lagoon();
        drag(MouseButton.PRIMARY, List.of(centre, centre.plus(0, -6)));
        // The mouse lands on whole pixels at both ends of the drag.
        assertThat(chain.get().plan().lagoon()).isCloseTo(lagoon + 6, within(0.5 + 2 / camera().scale()));
        Point rim = new MeasuredLine(chain.get().course())
                .at(chain.get().course().length() / 3)
                .plus(0, -0.8 - 8 / camera().scale());
        drag(MouseButton.PRIMARY, List.of(rim, rim.plus(0, -3)));
        assertThat(chain.get().plan().width()).isCloseTo(4.6, within(0.7));
        type(KeyCode.DELETE);
        assertThat(map().barrierIslands().items()).isEmpty();
    }

    @Test
    void aLabelIsAddedMovedAndShapedByItsHandles() {
        type(KeyCode.T);
        click(new Point(200, 40));
        enter("Here be wyrms");
        Supplier<Label> label = () -> map().labels().find(id("label-1")).orElseThrow();
        assertThat(label.get().text()).isEqualTo("Here be wyrms");
        type(KeyCode.V);
        drag(200, 40, 210, 50);
        assertThat(label.get().arc().at().distance(new Point(210, 50))).isLessThan(1);
        Label moved = label.get();
        TextBlock text = moved.set(Maps.SERVICES.typesetter(), Maps.STYLE);
        double pixel = 1 / camera().scale();
        double half = text.width() / 2 + 1 + 6 * pixel;
        double lift = text.height() / 2 + 1 + 8 * pixel;
        Map<Point, ToDoubleFunction<Label>> handles = Map.of(
                new Point(half, 0),
                one -> -one.arc().angle(),
                new Point(0, lift),
                one -> one.arc().bend(),
                new Point(half, -lift - 6 * pixel),
                Label::size,
                new Point(-half, 0),
                Label::spacing);
        handles.forEach((handle, value) -> {
            Point at = moved.arc().point(handle.x(), handle.y());
            drag(MouseButton.PRIMARY, List.of(at, at.plus(Math.signum(handle.x()) * 6, -4)));
            assertThat(value.applyAsDouble(label.get()))
                    .as("handle at %s", handle)
                    .isGreaterThan(value.applyAsDouble(moved) + 0.05);
            shortcut(KeyCode.Z);
        });
        assertThat(label.get()).isEqualTo(moved);
    }

    @Test
    @Effort.Thorough
    void islandsAreSelectedMovedScaledCopiedAndDeleted() {
        interact(() -> window.session().apply(new CoastGesture.AddLand(new Box(30, 30, 42, 42).outline(), true)));
        map();
        click(new Point(32, 32));
        drag(32, 32, 52, 32);
        assertThat(List.of(isLand(36, 36), isLand(56, 36))).containsExactly(false, true);
        Point corner = map().land()
                .faceAt(new Point(56, 36))
                .orElseThrow()
                .bounds()
                .grown(8 / camera().scale())
                .at(1, 1);
        drag(MouseButton.PRIMARY, List.of(corner, corner.plus(6, 6)));
        assertThat(isLand(64, 44)).isTrue();
        shortcut(KeyCode.C);
        hover(new Point(370, 250));
        shortcut(KeyCode.V);
        assertThat(isLand(370, 250)).isTrue();
        drag(15, 15, 90, 70);
        press(KeyCode.SHIFT);
        click(new Point(363, 243));
        release(KeyCode.SHIFT);
        assertThat(selection()).hasSizeGreaterThan(1);
        // The headless platform turns no click into a request for a menu.
        interact(() -> window.viewport()
                .fireEvent(new ContextMenuEvent(
                        ContextMenuEvent.CONTEXT_MENU_REQUESTED, 400, 400, 400, 400, false, null)));
        interact(() -> Window.getWindows().stream()
                .filter(ContextMenu.class::isInstance)
                .flatMap(menu -> ((ContextMenu) menu).getItems().stream())
                .filter(item -> item.getText().equals("Delete"))
                .findFirst()
                .orElseThrow()
                .fire());
        assertThat(map().land()).isEqualTo(first().land());
    }

    @Test
    void theRulerReadsWorldDistance() {
        type(KeyCode.M);
        drag(100, 50, 200, 50);
        assertThat(Double.parseDouble(onUi(() -> lookup("#noticePane")
                                .queryAs(NotificationPane.class)
                                .getText())
                        .split(" miles")[0]))
                .isCloseTo(62, within(1.0));
    }

    @Test
    void visitingEveryToolAndEscapingAStrokeChangesNothing() {
        lookup(".tool").queryAllAs(ToggleButton.class).forEach(button -> interact(button::fire));
        type(KeyCode.L);
        hover(new Point(20, 20));
        press(MouseButton.PRIMARY);
        List.of(new Point(60, 20), new Point(60, 60)).forEach(this::hover);
        type(KeyCode.ESCAPE).release(MouseButton.PRIMARY);
        assertThat(map()).isSameAs(first());
    }

    @Test
    void hiddenAndLockedThingsTakeNoClicks() {
        Point name = Maps.label(first(), LabelRole.SEA).arc().at();
        click(name);
        assertThat(selection()).hasSize(1);
        tap("#show-labels");
        map();
        click(name);
        assertThat(selection()).isEmpty();
        tap("#lock-coastline");
        map();
        type(KeyCode.E);
        drag(150, 150, 200, 150);
        type(KeyCode.V);
        click(new Point(120, 200));
        assertThat(selection()).isEmpty();
        assertThat(map().land()).isEqualTo(first().land());
    }

    @Test
    void aBrushHasTheSizeThatItWasLastUsedAtInTheNextRun() {
        type(KeyCode.B);
        write("]]]", 0);
        click(new Point(50, 150));
        Path settings = folder.resolve("settings");
        await(() -> !new UserSettings(settings).brushes().isEmpty());
        double radius = onUi(() -> {
            var tools = new ActiveTool(window.session(), window.viewport(), new UserSettings(settings));
            tools.groups().values().stream()
                    .flatMap(List::stream)
                    .filter(tool -> tool.card().key() == KeyCode.B)
                    .forEach(tools.activeProperty()::set);
            return tools.settings().millimetres();
        });
        assertThat(radius).isCloseTo(7 * Math.pow(1.25, 3), within(0.1));
    }

    @Test
    void aSmallNameIsDraggedByItsLettersThoughItsHandlesCrowdIt() {
        interact(() -> window.session()
                .change(
                        "Name",
                        map -> Maps.script(map, "[{'op': 'add-label', 'text': 'Ox', 'at': [200, 40], 'size': 6}]")));
        Label was = map().labels().find(id("label-1")).orElseThrow();
        interact(() -> window.viewport().zoom(0.3));
        interact(() -> window.session().selection().setAll(id("label-1")));
        Point end =
                new Point(200 + was.set(Maps.SERVICES.typesetter(), Maps.STYLE).width() / 2, 40);
        drag(MouseButton.PRIMARY, List.of(end, end.plus(30, 0), end.plus(60, 0)));
        Label now = map().labels().find(id("label-1")).orElseThrow();
        assertThat(now.arc().at().distance(new Point(260, 40))).isLessThan(4);
        assertThat(now.size()).isEqualTo(was.size());
    }
}
