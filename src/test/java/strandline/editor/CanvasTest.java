package strandline.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Supplier;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuBar;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.paint.Color;
import org.junit.jupiter.api.Test;
import strandline.Effort;
import strandline.Maps;
import strandline.common.Lazy;
import strandline.document.ItemId;
import strandline.document.ItemShape;
import strandline.document.MapDocument;
import strandline.document.elevation.HeightField;
import strandline.document.places.PlaceItem;
import strandline.geometry.Box;
import strandline.geometry.Point;
import strandline.geometry.shapes.Region;

/** What the canvas shows before the button is let go, judged from its pixels. */
class CanvasTest extends EditorRig {
    private static final Lazy<MapDocument> MAP = new Lazy<>(() -> Maps.script(
            Maps.slab(),
            "[{'op': 'add-place', 'type': 'town', 'at': [130, 110], 'name': 'Halon', 'notes': 'Owes the guild', 'secret': true},"
                    + " {'op': 'add-place', 'type': 'town', 'at': [170, 190], 'name': 'Brede'}]"));

    @Override
    MapDocument first() {
        return MAP.get();
    }

    /** Call it on the UI thread. */
    private Color pixel(Point sheet) {
        Point view = window.viewport().camera().toView(sheet);
        return window.viewport().snapshot(null, null).getPixelReader().getColor((int) view.x(), (int) view.y());
    }

    private static double difference(Color one, Color other) {
        return Math.abs(one.getRed() - other.getRed())
                + Math.abs(one.getGreen() - other.getGreen())
                + Math.abs(one.getBlue() - other.getBlue());
    }

    private boolean shows(String picture) {
        return lookup(picture).queryAs(ImageView.class).getImage() != null;
    }

    private void toggle(String id) {
        interact(() -> lookup(node -> node instanceof MenuBar).queryAs(MenuBar.class).getMenus().stream()
                .flatMap(menu -> menu.getItems().stream())
                .filter(item -> id.equals(item.getId()))
                .map(CheckMenuItem.class::cast)
                .forEach(item -> item.setSelected(!item.isSelected())));
    }

    private Point brede() {
        return map().places()
                .find(Maps.id("place-2"), PlaceItem.Place.class)
                .orElseThrow()
                .at();
    }

    @Test
    void aLassoShowsItsShoreBeforeItIsLetGoAndEscapeTakesThatAway() {
        Point inside = new Point(64, 153);
        await(() -> window.viewport().isSettled());
        Color sea = onUi(() -> pixel(inside));
        type(KeyCode.L);
        hover(new Point(40, 120));
        press(MouseButton.PRIMARY);
        Maps.line(80, 120, 80, 160, 40, 160).points().forEach(this::hover);
        await(() -> window.viewport().preview().map().land().contains(new Point(48, 152)));
        assertThat(difference(onUi(() -> pixel(inside)), sea)).isGreaterThan(0.15);
        assertThat(map()).isSameAs(first());
        type(KeyCode.ESCAPE).release(MouseButton.PRIMARY);
        assertThat(onUi(() -> pixel(inside))).isEqualTo(sea);
    }

    @Test
    @Effort.Thorough
    void theReliefFollowsTheBrushAndTheEditGivesTheHeightsThatWereShown() {
        Point spot = new Point(240, 153);
        tap("#tool-level");
        await(() -> shows("#relief") && window.viewport().isSettled());
        Color before = onUi(() -> pixel(spot));
        hover(new Point(220, 150));
        press(MouseButton.PRIMARY);
        hover(new Point(280, 150));
        await(() -> window.viewport().preview().map().elevation().heights().at(spot) == 500);
        await(() -> difference(pixel(spot), before) > 0.05);
        HeightField shown =
                onUi(() -> window.viewport().preview().map().elevation().heights());
        assertThat(steps()).isZero();
        release(MouseButton.PRIMARY);
        assertThat(map().elevation().heights()).isEqualTo(shown);
        type(KeyCode.V);
        assertThat(onUi(() -> shows("#relief"))).isFalse();
        toggle("show-relief");
        await(() -> shows("#relief"));
        assertThat(map().hidden()).isEmpty();
    }

    @Test
    void hoveringPutsACardBesideAPlace() {
        Point town = new Point(130, 109);
        // In the card's padding, where it has no letters.
        Point beside = town.plus(new Point(22, 40).times(1 / camera().scale()));
        await(() -> window.viewport().isSettled());
        assertThat(onUi(() -> pixel(beside)).getBrightness()).isGreaterThan(0.3);
        hover(town);
        await(() -> pixel(beside).getBrightness() < 0.3);
        assertThat(selection()).isEmpty();
    }

    @Test
    void aLargeLandmassMovesOnlyByItsHandle() {
        Point bare = new Point(316, 216);
        click(bare);
        assertThat(map().coastline().landform(Maps.id(selection().get(0)))).isPresent();
        type(KeyCode.RIGHT);
        drag(316, 216, 300, 200);
        assertThat(steps()).isZero();
        click(bare);
        Point handle = first().land().bounds().grown(8 / camera().scale()).at(0, 0);
        drag(MouseButton.PRIMARY, List.of(handle, handle.plus(20, 0)));
        assertThat(map().land().bounds().minX()).isCloseTo(120, within(1.0));
    }

    @Test
    @Effort.Thorough
    void aDrawnAreaIsMovedByItsInsideAndReshapedByItsEdge() {
        interact(() -> window.session()
                .change(
                        "Draw",
                        map -> Maps.script(
                                map, "[{'op': 'add-drawing', 'shape': 'ellipse', 'path': [[220, 120], [280, 160]]}]")));
        ItemId id = Maps.id("drawing-1");
        Supplier<Box> box = () -> map().item(id).orElseThrow().bounds();
        Box drawn = box.get();
        Region area = ((ItemShape.Area) map().item(id).orElseThrow().shape()).region();
        Point edge = area.bounds().at(1, 0.5);
        click(edge);
        assertThat(selection()).containsExactly(id.text());
        drag(MouseButton.PRIMARY, List.of(drawn.centre(), drawn.centre().plus(0, 20)));
        assertThat(box.get().centre().distance(drawn.centre().plus(0, 20))).isLessThan(1);
        drag(MouseButton.PRIMARY, List.of(edge.plus(0, 20), edge.plus(15, 20)));
        assertThat(box.get().width()).isGreaterThan(drawn.width() + 10);
    }

    @Test
    void aTownLinesUpWithAnotherUnlessSnappingIsSuspendedOrOff() {
        Point nearly = new Point(130 + 2.5 / camera().scale(), 140);
        Runnable move = () -> drag(MouseButton.PRIMARY, List.of(new Point(170, 189), nearly.plus(0, -1)));
        move.run();
        assertThat(brede().x()).isCloseTo(130, within(0.002));
        shortcut(KeyCode.Z);
        map();
        press(KeyCode.SHORTCUT);
        move.run();
        release(KeyCode.SHORTCUT);
        Point free = brede();
        assertThat(free.x()).isBetween(130.3, 133.0);
        shortcut(KeyCode.Z);
        map();
        toggle("snapping");
        move.run();
        assertThat(brede()).isEqualTo(free);
    }
}
