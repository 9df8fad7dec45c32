package strandline.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.geometry.VerticalDirection;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.image.PixelReader;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import org.testfx.util.WaitForAsyncUtils;
import strandline.Effort;
import strandline.Maps;
import strandline.common.Parallel;
import strandline.document.MapDocument;
import strandline.document.labels.Label;
import strandline.document.places.PlaceEdit;
import strandline.document.places.PlaceType;
import strandline.document.project.Project;
import strandline.draw.raster.PixelWindow;
import strandline.draw.raster.Rasteriser;
import strandline.editor.viewport.Camera;
import strandline.editor.viewport.Viewport;
import strandline.geometry.Point;
import strandline.geometry.shapes.Line;
import strandline.style.LabelRole;

class WindowTest extends EditorRig {
    @Test
    void theViewZoomsAtTheCursorAndPansThreeWays() {
        Point spot = new Point(120, 100);
        Camera fitted = camera();
        hover(spot);
        scroll(3, VerticalDirection.UP);
        assertThat(camera().scale()).isNotEqualTo(fitted.scale());
        assertThat(camera().toView(spot).distance(fitted.toView(spot))).isLessThan(2);
        for (KeyCode key : List.of(KeyCode.L, KeyCode.SPACE, KeyCode.H)) {
            Point corner = camera().corner();
            press(key);
            drag(key == KeyCode.L ? MouseButton.MIDDLE : MouseButton.PRIMARY, List.of(spot, spot.plus(10, 0)));
            release(key);
            assertThat(camera().corner().x() - corner.x()).as(key.name()).isCloseTo(10 * camera().scale(), within(2.0));
        }
        shortcut(KeyCode.DIGIT1);
        assertThat(camera().scale()).isCloseTo(onUi(Viewport::actualScale), within(1e-9));
        shortcut(KeyCode.DIGIT0);
        assertThat(camera()).isEqualTo(fitted);
        assertThat(steps()).isZero();
    }

    @Test
    void theScreenIsThePrintAlsoAfterAnEdit() {
        type(KeyCode.B);
        drag(40, 40, 130, 100);
        MapDocument map = map();
        type(KeyCode.V);
        await(() -> window.viewport().isSettled());
        Camera camera = camera();
        PixelReader screen = onUi(() -> window.viewport().snapshot(null, null).getPixelReader());
        PixelWindow view =
                new PixelWindow(Point.ZERO, camera.scale(), camera.scale(), 0, 0, (int) (420 * camera.scale()), (int)
                        (297 * camera.scale()));
        int[] print = Rasteriser.pixels(
                Rasteriser.paint(Maps.SERVICES.drawingBuilder().draw(map), view));
        assertThat(IntStream.range(0, print.length)
                        .filter(i -> Maps.difference(
                                        print[i],
                                        screen.getArgb(
                                                (int) Math.rint(camera.corner().x()) + i % view.width(),
                                                (int) Math.rint(camera.corner().y()) + i / view.width()))
                                > 24)
                        .count())
                .isLessThan(10);
    }

    @Test
    @Effort.Thorough
    void aSliderPreviewsGhostsThePreviousRoundAndCommitsOnce() {
        interact(() -> lookup("#generator").<String>queryComboBox().setValue("midpoint"));
        MapDocument before = map();
        WaitForAsyncUtils.waitForFxEvents();
        moveTo("#slider-rounds .thumb", Motion.DIRECT)
                .press(MouseButton.PRIMARY)
                .moveBy(-50, 0);
        await(() -> !window.session().shownProperty().get().land().equals(before.land())
                && !window.session().ghostProperty().get().isEmpty());
        assertThat(map()).isSameAs(before);
        release(MouseButton.PRIMARY);
        int rounds = (int) map().coastline().recipe().number("rounds", -1);
        assertThat(rounds).isBetween(1, 7);
        assertThat(steps()).isEqualTo(2);
        List<Line> previous = Maps.MAP_EDITOR
                .draftLand(before, Map.of("rounds", "" + (rounds - 1)))
                .rings();
        await(() -> window.session().ghostProperty().get().equals(previous));
    }

    @Test
    @Effort.Thorough
    void editsAreListedRemovedAndFoundInTheHistory() {
        type(KeyCode.B);
        click(new Point(40, 40));
        click(new Point(380, 40));
        MapDocument both = map();
        tap("Edits");
        tap("#remove-coast-2");
        assertThat(List.of(isLand(40, 40), isLand(380, 40))).containsExactly(false, true);
        tap("History");
        interact(() -> lookup("#history").queryListView().getSelectionModel().select(2));
        assertThat(map()).isSameAs(both);
    }

    @Test
    void aLabelIsFoundByName() {
        Label sea = Maps.label(first(), LabelRole.SEA);
        shortcut(KeyCode.F);
        enter(sea.text().replace('’', '\'').toLowerCase(Locale.ROOT));
        assertThat(selection()).containsExactly(sea.id().text());
    }

    @Test
    @Effort.Thorough
    void theSheetDialogExtendsThePaper() {
        tap("#map-menu");
        tap("#sheet-item");
        fill("#left", "wide");
        assertThat(lookup("#proceed").query().isDisabled()).isTrue();
        fill("#left", "30");
        tap("#proceed");
        assertThat(map().land().bounds().minX()).isEqualTo(130);
    }

    @Test
    void slowWorkShowsProgressAndCanBeCancelled() {
        interact(() -> window.session().change("Endless", map -> {
            while (true) {
                Parallel.stopIfCancelled();
                java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
            }
        }));
        await(() -> lookup("#cancel-work").query().getParent().isVisible());
        tap("#cancel-work");
        assertThat(map()).isSameAs(first());
    }

    @Test
    void everyControlHasANameAndEveryToolFitsASmallScreen() {
        assertThat(lookup(node -> node instanceof ButtonBase
                                || node instanceof Slider
                                || node instanceof TextField
                                || node instanceof ComboBoxBase
                                || node instanceof ListView)
                        .queryAllAs(Node.class))
                .filteredOn(node -> !(node.getParent() instanceof ComboBoxBase)
                        && node.getStyleClass().stream().noneMatch(name -> name.contains("close-button")))
                .allMatch(node -> node.getAccessibleText() != null
                        || (node instanceof Labeled labeled
                                && !labeled.getText().isBlank()));
        assertThat(stage.getHeight()).isLessThanOrEqualTo(768);
        assertThat(lookup(".tool").queryAllAs(Node.class))
                .allMatch(tool -> tool.localToScene(tool.getBoundsInLocal()).getMaxY()
                        <= lookup("#statusBar").query().getLayoutY());
    }

    @Test
    void aSliderThatHasTheFocusFollowsUndo() {
        Slider slider = lookup("#slider-ruggedness").query();
        double was = onUi(slider::getValue);
        interact(slider::requestFocus).type(KeyCode.RIGHT);
        assertThat(steps()).isEqualTo(1);
        assertThat(onUi(slider::getValue)).isGreaterThan(was);
        press(KeyCode.CONTROL).type(KeyCode.Z);
        assertThat(steps()).isZero();
        release(KeyCode.CONTROL);
        assertThat(onUi(slider::getValue)).isEqualTo(was);
        assertThat(steps()).isZero();
    }

    @Test
    void undoAnswersTheWarningThatWasJustClicked() {
        interact(() ->
                window.session().apply(new PlaceEdit.AddPlace(PlaceType.TOWN, new Point(50, 50), "Wet", null, false)));
        await(() -> lookup("#misfits").query().isVisible());
        tap("#misfits");
        assertThat(lookup("#names").queryListView().getItems().get(0).toString())
                .contains("Wet is in the water");
        shortcut(KeyCode.Z);
        assertThat(steps()).isZero();
    }

    @Test
    void exactStrokeDoesNotFollowIntoAnotherMap() {
        type(KeyCode.B);
        tap("#exact");
        assertThat(lookup("#exact").queryAs(CheckBox.class).isSelected()).isTrue();
        interact(() -> window.switcher().begin("Making a map", () -> Project.of(first())));
        await(() -> !lookup("#exact").queryAs(CheckBox.class).isSelected());
    }
}
